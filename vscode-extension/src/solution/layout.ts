// How values are arranged in rows and columns. Nothing here draws.
import type { Entry, Leaf, Value } from "./reply";
import {
  countLeaves,
  descend,
  eachMember,
  isList,
  isSet,
  leaves,
  membership,
  sizeOf,
} from "./values";

const MOST_MEMBERSHIP_COLUMNS = 10_000n;
const WIDEST_GRID_CELL = 3;
const BOX_SIDES = [2, 3, 4, 5, 6];

/** Cells are worked out on demand, as only a page of them is drawn. */
export interface Table {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** The cells of a row by their column's label. A ragged row lacks some. */
  readonly row: (index: number) => (column: string) => Leaf | undefined;
}

/** The last two dimensions of an array, under the indices before them. */
export interface Slice {
  readonly path: readonly string[];
  readonly table: Table;
}

export function slices(entry: Entry): Slice[] {
  const columns = entry.axes.at(-1) ?? [];
  return descend(entry.value, entry.axes.length - 2).map(({ path, value }) => {
    const { labels, entries } = isList(value) ? value : { labels: [], entries: [] };
    return { path, table: { rows: labels, columns, row: (index) => byLabel(entries[index]) } };
  });
}

function byLabel(row: Value | undefined): (label: string) => Leaf | undefined {
  const cells = new Map(isList(row) ? row.labels.map((label, i) => [label, row.entries[i]]) : []);
  return (label) => {
    const cell = cells.get(label);
    return isList(cell) ? undefined : cell;
  };
}

/** A list with an entry on each row. */
export function column(entry: Entry): Table {
  const cells = leaves(entry.value);
  return {
    rows: entry.axes[0] ?? [],
    columns: [entry.name],
    row: (index) => () => cells[index]?.value,
  };
}

export function hasMembershipGrid({ universe, value }: Entry): boolean {
  if (universe === undefined || value === null || countLeaves(value) === 0) return false;
  return universe.length > 0 && sizeOf(universe) <= MOST_MEMBERSHIP_COLUMNS;
}

/** A row for each set, and a column for all that the sets may hold. */
export function membershipGrid(entry: Entry): Table {
  const sets = leaves(entry.value);
  return {
    rows: sets.map(({ path }) => (path.length === 0 ? entry.name : path.join(", "))),
    columns: eachMember(entry.universe ?? []),
    row: (index) => {
      const set = sets[index]?.value;
      return membership(isSet(set) ? set.members : []);
    },
  };
}

export interface Grid {
  /** The side of the boxes that a heavier line sets apart. */
  readonly box?: number;
}

/**
 * Whether the array is drawn as square cells: it has short values, under numbered columns. It has
 * boxes if its side is a square number, with no more symbols than that and a blank.
 */
export function gridOf(entry: Entry): Grid | undefined {
  const [rows, columns] = entry.axes.slice(-2);
  if (rows === undefined || columns === undefined || entry.universe !== undefined) return undefined;
  if (entry.kind === "tuple") return undefined;
  if (entry.kind === "bool") return {};
  const cells = leaves(entry.value);
  const symbols = new Set(cells.map(({ value }) => value));
  const isShort = (text: Leaf) => typeof text === "string" && text.length <= WIDEST_GRID_CELL;
  if (![...symbols].every(isShort) || !columns.every((label) => /^-?\d+$/.test(label))) {
    return undefined;
  }
  const side = rows.length;
  const isSquare = columns.length === side && cells.length % (side * side) === 0;
  const box = BOX_SIDES.find((one) => one * one === side);
  return isSquare && symbols.size <= side + 1 && box !== undefined ? { box } : {};
}

/** `show` values come first, and otherwise the order is the model's. */
export function inReadingOrder(entries: readonly Entry[]): Entry[] {
  return entries.toSorted((a, b) => Number(b.shown) - Number(a.shown));
}
