import type { Entry, Leaf } from "../../solution/reply";
import { isSet } from "../../solution/values";
import { copiedAs } from "../copying";
import { element } from "../dom";
import { asSpot, withChange } from "../marks";
import { chips } from "./chips";
import { coloured } from "./colour";

const CHIPS_PER_CELL = 20;

/** Where in its entry a value lies. With a member, the value says whether the set there has it. */
export interface Place {
  readonly path: readonly string[];
  readonly member?: string;
}

/** Fills an element with a value. */
export function leaf<T extends HTMLElement>(drawn: T, entry: Entry, place: Place, value: Leaf): T {
  copiedAs(drawn, value);
  if (value === null) {
    drawn.append(element("span", "absent", "undefined"));
    return drawn;
  }
  if (isSet(value)) {
    drawn.append(chips(entry, place.path, value, CHIPS_PER_CELL));
    return withChange(drawn, entry.name, place.path);
  }
  drawn.append(String(value));
  if (typeof value === "string") coloured(drawn, entry, value);
  return asSpot(drawn, entry, { name: entry.name, ...place, value });
}

/** A Boolean is drawn as a mark, and keeps its word for screen readers. */
export function cell(entry: Entry, place: Place, value: Leaf | undefined): HTMLTableCellElement {
  if (value === undefined) return element("td", "missing");
  const look = typeof value === "boolean" ? `mark ${String(value)}` : "";
  return leaf(element("td", look), entry, place, value);
}

export function label(text: string, scope: "row" | "col"): HTMLTableCellElement {
  const made = element("th", "", text);
  made.scope = scope;
  return made;
}
