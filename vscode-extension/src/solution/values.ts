import type { Leaf, ListValue, Member, SetValue, Value } from "./reply";

/** Shorter runs of integers read better written out. */
const SHORTEST_RANGE = 8n;

/** A set of up to so many members is shown whole, with a chip for each. */
export const WHOLE_SET = 60;

export function isList(value: Value | undefined): value is ListValue {
  return typeof value === "object" && value !== null && "entries" in value;
}

export function isSet(value: Value | undefined): value is SetValue {
  return typeof value === "object" && value !== null && "members" in value;
}

export interface Located<T> {
  readonly path: readonly string[];
  readonly value: T;
}

/** What lies this many indices deep, row by row. */
export function descend(value: Value, depth: number): Located<Value>[] {
  const found: Located<Value>[] = [];
  const visit = (inner: Value, path: readonly string[]) => {
    if (path.length === depth || !isList(inner)) found.push({ path, value: inner });
    else
      inner.entries.forEach((entry, i) => {
        visit(entry, [...path, inner.labels[i] ?? ""]);
      });
  };
  visit(value, []);
  return found;
}

export function leaves(value: Value): Located<Leaf>[] {
  return descend(value, Infinity).filter((found): found is Located<Leaf> => !isList(found.value));
}

export function countLeaves(value: Value): number {
  return isList(value) ? value.entries.reduce((sum, entry) => sum + countLeaves(entry), 0) : 1;
}

export function sizeOf(members: readonly Member[]): bigint {
  return members.reduce(
    (size, member) =>
      size + (typeof member === "string" ? 1n : BigInt(member[1]) - BigInt(member[0]) + 1n),
    0n,
  );
}

/** Every member. Ask for the size first: a range may hold billions. */
export function eachMember(members: readonly Member[]): string[] {
  return members.flatMap((member) =>
    typeof member === "string"
      ? member
      : Array.from({ length: Number(sizeOf([member])) }, (_, i) =>
          String(BigInt(member[0]) + BigInt(i)),
        ),
  );
}

/** The members for a reader: one by one, but a long run as `low..high`. */
export function memberTexts(members: readonly Member[]): string[] {
  return inRuns(members).map(memberText);
}

export function memberText(member: Member): string {
  return typeof member === "string" ? member : `${member[0]}..${member[1]}`;
}

/** What each chip of a set stands for. */
export function chipsOf(members: readonly Member[]): Member[] {
  return sizeOf(members) <= WHOLE_SET ? eachMember(members) : inRuns(members);
}

function inRuns(members: readonly Member[]): Member[] {
  return members.flatMap<Member>((member) =>
    sizeOf([member]) >= SHORTEST_RANGE ? [member] : eachMember([member]),
  );
}

/** A test of membership that does not list the ranges. */
export function membership(members: readonly Member[]): (label: string) => boolean {
  const names = new Set(members.filter((member) => typeof member === "string"));
  const ranges = members.flatMap((member) =>
    typeof member === "string" ? [] : { low: BigInt(member[0]), high: BigInt(member[1]) },
  );
  if (ranges.length === 0) return (label) => names.has(label);
  return (label) => {
    const number = BigInt(label);
    return ranges.some(({ low, high }) => low <= number && number <= high);
  };
}
