// A browser's own copy of a table drops its empty corner, and puts each chip on a line of its own.
import type { Leaf } from "../solution/reply";
import { toTsv } from "../solution/tsv";

type Row = (Leaf | undefined)[];

const values = new WeakMap<Element, Leaf>();

/** Notes the value that an element stands for, of which it may show only a part. */
export function copiedAs<T extends Element>(drawn: T, value: Leaf): T {
  values.set(drawn, value);
  return drawn;
}

export function listenToCopying(root: HTMLElement): void {
  document.addEventListener("copy", (event) => {
    const selection = getSelection();
    if (!selection?.rangeCount || !event.clipboardData) return;
    const rows = selectedRows(root, selection.getRangeAt(0));
    if (rows.length === 0) return;
    event.clipboardData.setData("text/plain", toTsv(rows));
    event.preventDefault();
  });
  root.addEventListener("keydown", (event) => {
    const isSelectAll = (event.ctrlKey || event.metaKey) && event.key === "a";
    const table = document.activeElement?.closest(".scroll")?.querySelector("table");
    if (!isSelectAll || !table) return;
    getSelection()?.selectAllChildren(table);
    event.preventDefault();
    // Else VS Code would select the whole page.
    event.stopPropagation();
  });
}

/** Nothing, unless the selection reaches across cells. Of several parts, each gets its name. */
function selectedRows(root: HTMLElement, range: Range): Row[] {
  const touches = (part: Element) => range.intersectsNode(part);
  const parts = [...root.querySelectorAll("table, .value, .body > .chips")].filter(touches);
  const tables = parts.filter((part) => part instanceof HTMLTableElement);
  const cells = tables.flatMap((table) => [...table.querySelectorAll("td, th")]).filter(touches);
  if (cells.length < 2) return [];
  return parts.flatMap((part, i): Row[] => {
    const gap = i === 0 ? [] : [[]];
    if (!(part instanceof HTMLTableElement)) {
      return [...gap, [part.closest("section")?.dataset.name, values.get(part)]];
    }
    const rows = tableRows(part, touches);
    return parts.length === 1 ? rows : [...gap, [part.getAttribute("aria-label")], ...rows];
  });
}

/** The cells before the selection's start stay as empty ones, so that the columns line up. */
function tableRows(table: HTMLTableElement, touches: (part: Element) => boolean): Row[] {
  const rows = [...table.rows].filter(touches).map((row) => [...row.cells]);
  return rows
    .filter((cells) => cells.some(touches))
    .map((cells) =>
      (rows.length === 1 ? cells.filter(touches) : cells).map((cell) =>
        touches(cell) ? (values.get(cell) ?? cell.textContent) : undefined,
      ),
    );
}
