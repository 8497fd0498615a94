import { column, hasMembershipGrid, membershipGrid } from "../../solution/layout";
import type { Entry } from "../../solution/reply";
import { countLeaves, isSet } from "../../solution/values";
import { element } from "../dom";
import { chips } from "./chips";
import { matrices } from "./matrices";
import { strip } from "./strip";
import { table } from "./table";

export interface Renderer {
  readonly name: string;
  readonly draw: (entry: Entry) => HTMLElement;
}

/** The ways to draw a set or an array, the usual one first. The user can toggle between them. */
export function renderersFor(entry: Entry): readonly [Renderer, ...Renderer[]] {
  const usual = { name: entry.universe === undefined ? "Table" : "Chips", draw: byShape };
  return hasMembershipGrid(entry) ? [usual, { name: "Grid", draw: byMembership }] : [usual];
}

function byShape(entry: Entry): HTMLElement {
  const { name, value, axes, universe } = entry;
  if (isSet(value)) return chips(value, 200);
  if (countLeaves(value) === 0) return element("span", "absent", "no entries");
  if (axes.length > 1) return matrices(entry);
  const hasSets = universe !== undefined;
  const isNumbered = axes[0]?.every((label) => /^-?\d+$/.test(label));
  return isNumbered && !hasSets
    ? strip(entry)
    : table(column(entry), { name, hasSets, kind: entry.kind, look: "column" });
}

function byMembership(entry: Entry): HTMLElement {
  const name = `Members of ${entry.name}`;
  return table(membershipGrid(entry), { name, kind: "bool", look: "grid" });
}
