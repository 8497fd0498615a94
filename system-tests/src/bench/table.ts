/** Prints a Markdown table, each row as soon as it is measured. */
export async function printTable(
  headings: readonly string[],
  rows: (print: (...cells: string[]) => void) => Promise<void>,
): Promise<void> {
  const print = (...cells: string[]) => {
    console.log(`| ${cells.join(" | ")} |`);
  };
  print(...headings);
  console.log(`|${"---|".repeat(headings.length)}`);
  await rows(print);
  console.log();
}

export function figure(value: number, decimals = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return Number.isNaN(value) ? "" : value.toLocaleString("en", digits);
}
