import { leafText, withoutFormulas } from "./csv";
import type { Leaf } from "./reply";

/** A spreadsheet keeps 15 digits, and drops leading zeros. */
const PLAIN_INTEGER = /^(0|-?[1-9]\d{0,14})$/;

/** What a spreadsheet may read as a number, an amount, a time or a date. */
const CONVERTED =
  /^\s*([(.,$€£]*\d|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s./-]*\d|['"])/i;

/** Rows as a spreadsheet takes them from the clipboard. A cell that is undefined stays empty. */
export function toTsv(rows: readonly (readonly (Leaf | undefined)[])[]): string {
  return rows
    .map((row) => `${row.map((cell) => field(leafText(cell ?? null))).join("\t")}\n`)
    .join("");
}

function field(text: string): string {
  if (PLAIN_INTEGER.test(text)) return text;
  const inert = withoutFormulas(text.replace(/[\t\r\n]+/g, " "));
  return !inert.startsWith("'") || text.startsWith("'") ? inert.replace(CONVERTED, "'$&") : inert;
}
