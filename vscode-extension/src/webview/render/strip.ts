import type { Entry } from "../../solution/reply";
import { leaves } from "../../solution/values";
import { element } from "../dom";
import { choice } from "../host";
import { paged } from "../pager";
import { cell, label } from "./leaf";
import { scrolling } from "./table";

const PER_PAGE = 1000;
const LONGEST_LINE = 12;
const WRAPPED_LINE = 10;

/** A numbered list, written across with each index above its value. A long one wraps. */
export function strip(entry: Entry): HTMLElement {
  const { name, kind, value } = entry;
  const all = leaves(value);
  const width = all.length <= LONGEST_LINE ? LONGEST_LINE : WRAPPED_LINE;
  const pages = {
    noun: "Entries",
    total: all.length,
    size: PER_PAGE,
    page: choice("Entries", name),
  };
  return paged(pages, (from, to) => {
    const made = element("table", `strip ${kind}`);
    for (let start = from; start < to; start += width) {
      const line = all.slice(start, Math.min(to, start + width));
      const labels = element("tr", "", ...line.map(({ path }) => label(path.join(), "col")));
      const cells = element(
        "tr",
        "",
        ...line.map((one) => cell(entry, { path: one.path }, one.value)),
      );
      made.append(element("tbody", "", labels, cells));
    }
    return scrolling(name, made);
  });
}
