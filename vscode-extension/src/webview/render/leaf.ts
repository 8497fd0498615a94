import type { Leaf } from "../../solution/reply";
import { isSet } from "../../solution/values";
import { type Child, element } from "../dom";
import { chips } from "./chips";

const CHIPS_PER_CELL = 20;

export function leaf(value: Leaf): Child {
  if (value === null) return element("span", "absent", "undefined");
  return isSet(value) ? chips(value, CHIPS_PER_CELL) : String(value);
}

/** A Boolean is drawn as a mark, and keeps its word for screen readers. */
export function cell(value: Leaf | undefined): HTMLTableCellElement {
  if (value === undefined) return element("td", "missing");
  return element("td", typeof value === "boolean" ? `mark ${String(value)}` : "", leaf(value));
}

export function label(text: string, scope: "row" | "col"): HTMLTableCellElement {
  const made = element("th", "", text);
  made.scope = scope;
  return made;
}
