import type { Entry, Leaf } from "./reply";
import { isSet, leaves, memberTexts } from "./values";

/** A line for each value, with a column for each index, so that any shapes make one table. */
export function toCsv(entries: readonly Entry[]): string {
  const depth = entries.reduce((most, entry) => Math.max(most, entry.axes.length), 0);
  const indices = Array.from({ length: depth }, (_, i) => i);
  const header = ["name", ...indices.map((i) => `index ${i + 1}`), "value"];
  const rows = entries.flatMap((entry) =>
    leaves(entry.value).map(({ path, value }) => [
      entry.name,
      ...indices.map((i) => path[i] ?? ""),
      leafText(value),
    ]),
  );
  return [header, ...rows].map((row) => `${row.map(field).join(",")}\r\n`).join("");
}

export function leafText(leaf: Leaf): string {
  return isSet(leaf) ? `{${memberTexts(leaf.members).join(", ")}}` : String(leaf ?? "");
}

/**
 * Where a formula could begin. A spreadsheet that parts cells at semicolons or tabs, as it does in
 * some locales and on pasting, does not see our quotes, so a cell can also start inside a text.
 */
const BEFORE_FORMULA = /(?<=^|[;\t\r\n])(?=[\s"\p{C}]*[=+\-@＝＋－＠])/gu;

export function withoutFormulas(text: string): string {
  return text.replace(BEFORE_FORMULA, "'");
}

/**
 * A spreadsheet takes text that starts with `=`, `+`, `-` or `@` for a formula, and `1/3` for a
 * date, quoted or not. An apostrophe in front keeps it text.
 */
function field(text: string): string {
  if (/^-?\d+$/.test(text)) return text;
  const inert = withoutFormulas(text).replace(/^(?=[\t\r\n]|\d+\/\d+$)/, "'");
  return /[",;\s]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
