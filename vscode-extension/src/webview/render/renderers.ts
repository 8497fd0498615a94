import { column, hasMembershipGrid, membershipGrid } from "../../solution/layout";
import type { Entry } from "../../solution/reply";
import { countLeaves, isSet, leaves } from "../../solution/values";
import { copiedAs } from "../copying";
import { element } from "../dom";
import { chips } from "./chips";
import { matrices } from "./matrices";
import { strip } from "./strip";
import { table } from "./table";

/** One way to draw a set or an array. */
export interface Renderer {
  /** On the button that picks it. */
  readonly name: string;
  readonly suits: (entry: Entry) => boolean;
  readonly draw: (entry: Entry) => HTMLElement;
}

const CHIPS_PER_SET = 200;

/** The first that suits an entry draws it, and the user can pick any other that does. */
export const RENDERERS: readonly Renderer[] = [
  { name: "Table", suits: (entry) => entry.universe === undefined, draw: byShape },
  { name: "Chips", suits: (entry) => entry.universe !== undefined, draw: byShape },
  { name: "Grid", suits: hasMembershipGrid, draw: byMembership },
];

function byShape(entry: Entry): HTMLElement {
  const { name, value, axes, universe } = entry;
  if (isSet(value)) {
    const drawn = copiedAs(chips(entry, [], value, CHIPS_PER_SET), value);
    if (entry.written && value.members.length > 0) {
      drawn.tabIndex = 0;
      drawn.ariaLabel = `Members of ${name}`;
    }
    return drawn;
  }
  if (countLeaves(value) === 0) return element("span", "absent", "no entries");
  if (axes.length > 1) return matrices(entry);
  const hasSets = universe !== undefined;
  const isNumbered = axes[0]?.every((label) => /^-?\d+$/.test(label));
  const place = (row: number) => ({ path: [axes[0]?.[row] ?? ""] });
  return isNumbered && !hasSets
    ? strip(entry)
    : table(column(entry), { name, entry, place, hasSets, kind: entry.kind, look: "column" });
}

function byMembership(entry: Entry): HTMLElement {
  const name = `Members of ${entry.name}`;
  const sets = leaves(entry.value);
  const place = (row: number, member: string) => ({ path: sets[row]?.path ?? [], member });
  return table(membershipGrid(entry), { name, entry, place, kind: "bool", look: "grid" });
}
