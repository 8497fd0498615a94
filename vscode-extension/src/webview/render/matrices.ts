import { gridOf, slices } from "../../solution/layout";
import type { Entry } from "../../solution/reply";
import { element } from "../dom";
import { choice } from "../host";
import { paged } from "../pager";
import { cellsPerPage, table } from "./table";

const TABLES_PER_PAGE = 100;

/** An array of two or more dimensions: a table of the last two, for each index of the others. */
export function matrices(entry: Entry): HTMLElement {
  const all = slices(entry);
  const grid = gridOf(entry);
  const hasSets = entry.universe !== undefined;
  const cells = entry.axes.slice(-2).reduce((product, axis) => product * axis.length, 1);
  const size = Math.max(1, Math.min(TABLES_PER_PAGE, Math.floor(cellsPerPage(hasSets) / cells)));
  const pages = { noun: "Tables", total: all.length, size, page: choice("Tables", entry.name) };
  return paged(pages, (from, to) => {
    const tables = all.slice(from, to).map(({ path, table: content }) => {
      const caption = path.length === 0 ? undefined : `${entry.name}[${path.join(", ")}]`;
      const name = caption ?? entry.name;
      const look = grid === undefined ? "table" : "grid";
      const place = (row: number, column: string) => ({
        path: [...path, content.rows[row] ?? "", column],
      });
      return table(content, {
        name,
        entry,
        place,
        caption,
        look,
        hasSets,
        kind: entry.kind,
        box: grid?.box,
      });
    });
    return element("div", "tables", ...tables);
  });
}
