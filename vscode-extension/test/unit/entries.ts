// Values as the server describes them, written briefly.
import type { Entry, ListValue, Member, SetValue, Value } from "../../src/solution/reply";
import { descend, isList } from "../../src/solution/values";

const START = { line: 0, character: 0 };

export function set(...members: Member[]): SetValue {
  return { members };
}

/** A list numbered from 1. */
export function list(...entries: Value[]): ListValue {
  return { labels: entries.map((_, i) => String(i + 1)), entries };
}

export function labelled(entries: Record<string, Value>): ListValue {
  return { labels: Object.keys(entries), entries: Object.values(entries) };
}

export function square(side: number, at: (row: number, column: number) => Value): ListValue {
  const indices = Array.from({ length: side }, (_, i) => i);
  return list(...indices.map((row) => list(...indices.map((column) => at(row, column)))));
}

export function entry(name: string, value: Value, rest: Partial<Entry> = {}): Entry {
  const location = { uri: "untitled:model", range: { start: START, end: START } };
  const axes = axesOf(value);
  return { name, value, axes, location, shown: false, documentation: "", kind: "int", ...rest };
}

function axesOf(value: Value, depth = 0): string[][] {
  const lists = descend(value, depth)
    .map((found) => found.value)
    .filter(isList);
  if (lists.length === 0) return [];
  return [[...new Set(lists.flatMap((one) => one.labels))], ...axesOf(value, depth + 1)];
}
