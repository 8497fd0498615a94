import type { Table } from "../../solution/layout";
import type { Entry } from "../../solution/reply";
import { element, withAttributes } from "../dom";
import { choice } from "../host";
import { paged } from "../pager";
import { cell, label, type Place } from "./leaf";

export const CELLS_PER_PAGE = 10_000;
const SETS_PER_PAGE = 500;
const COLUMNS_PER_PAGE = 100;
const ROWS_PER_PAGE = 200;

export interface TableStyle {
  readonly name: string;
  readonly entry: Entry;
  readonly kind: Entry["kind"];
  readonly place: (row: number, column: string) => Place;
  readonly look: "table" | "grid" | "column";
  readonly hasSets?: boolean;
  readonly box?: number | undefined;
  readonly caption?: string | undefined;
}

export function cellsPerPage(hasSets = false): number {
  return hasSets ? SETS_PER_PAGE : CELLS_PER_PAGE;
}

/** A table with a label on each row and column, a page at a time in both directions. */
export function table(content: Table, style: TableStyle): HTMLElement {
  const pages = (noun: string, total: number, size: number) => ({
    noun,
    total,
    size,
    page: choice(noun, style.name),
  });
  const width = Math.min(content.columns.length, COLUMNS_PER_PAGE);
  const height = Math.min(ROWS_PER_PAGE, Math.floor(cellsPerPage(style.hasSets) / width));
  return paged(pages("Columns", content.columns.length, width), (left, right) =>
    paged(pages("Rows", content.rows.length, height), (top, bottom) =>
      scrolling(style.name, page(content, style, content.columns.slice(left, right), top, bottom)),
    ),
  );
}

/** The keyboard can reach it, to scroll a table that is larger than the panel. */
export function scrolling(name: string, drawn: HTMLTableElement): HTMLElement {
  drawn.setAttribute("aria-label", name);
  const attributes = { tabindex: "0", role: "group", "aria-label": name };
  return withAttributes(element("div", "scroll", drawn), attributes);
}

function page(
  content: Table,
  { entry, place, look, kind, hasSets, box, caption }: TableStyle,
  columns: readonly string[],
  top: number,
  bottom: number,
): HTMLTableElement {
  const made = element("table", `${look} ${hasSets ? "sets" : kind}`);
  if (caption !== undefined) made.append(element("caption", "", caption));
  if (look !== "column") {
    const labels = columns.map((text) => label(text, "col"));
    made.append(element("thead", "", element("tr", "", element("th"), ...labels)));
    made.classList.toggle("upright", look === "grid" && columns.some((text) => text.length > 3));
  }
  const rows = content.rows.slice(top, bottom).map((text, i) => {
    const at = content.row(top + i);
    const cells = columns.map((column) => cell(entry, place(top + i, column), at(column)));
    const row = element("tr", "", label(text, "row"), ...cells);
    if (box !== undefined) outlineBoxes(row, cells, top + i, box);
    return row;
  });
  made.classList.toggle("boxed", box !== undefined);
  made.append(element("tbody", "", ...rows));
  return made;
}

function outlineBoxes(row: Element, cells: readonly Element[], index: number, box: number): void {
  row.classList.toggle("box-end", (index + 1) % box === 0);
  cells.forEach((one, i) => one.classList.toggle("box-end", (i + 1) % box === 0));
}
