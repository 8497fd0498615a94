// The cells and chips of a plan, and the conditions that speak of them.
import type { Entry, Member } from "./reply";
import { isSet, leaves } from "./values";

/** One value of a variable, or whether a set has a member. A member may be a run of integers. */
export interface Spot {
  readonly name: string;
  readonly path: readonly string[];
  readonly member?: Member;
  readonly value: string | boolean;
}

/** The same in every plan. */
export function keyOf({ name, path, member }: Omit<Spot, "value">): string {
  return JSON.stringify([name, path, member]);
}

/** That a spot has its value, or that it has not. Nothing, if a model cannot write that. */
export function conditionOn(entry: Entry, spot: Spot, holds: boolean): string | undefined {
  const { member, value } = spot;
  const subject = subjectOf(entry, spot.path);
  if (subject === undefined) return undefined;
  if (typeof value === "string") {
    const written = valueText(entry, value);
    return written && `${subject} ${holds ? "=" : "!="} ${written}`;
  }
  const isTrue = value === holds;
  if (member === undefined) return isTrue ? subject : `not ${subject}`;
  if (typeof member !== "string") {
    const run = `{${member[0]}..${member[1]}}`;
    return isTrue ? `${run} subset ${subject}` : `disjoint(${run}, ${subject})`;
  }
  const written = valueText(entry, member);
  return written && `${written} ${isTrue ? "in" : "not in"} ${subject}`;
}

/** What else could be: an enum's other values, the opposite truth, or a member in another set. */
export function alternativesTo(entry: Entry, spot: Spot): Spot[] {
  if (typeof spot.value === "string") {
    const others = entry.enumeration?.filter((value) => value !== spot.value) ?? [];
    return others.map((value) => ({ ...spot, value }));
  }
  const opposite = { ...spot, value: !spot.value };
  if (spot.member === undefined || !spot.value) return [opposite];
  const elsewhere = leaves(entry.value)
    .filter(({ value }) => isSet(value))
    .map(({ path }) => ({ ...spot, path }))
    .filter((other) => keyOf(other) !== keyOf(spot));
  return [opposite, ...elsewhere];
}

function subjectOf({ written, axes }: Entry, path: readonly string[]): string | undefined {
  if (!written) return undefined;
  const indices = path.map((label, i) => written.axes[i]?.[axes[i]?.indexOf(label) ?? -1]);
  if (!indices.every(Boolean)) return undefined;
  return path.length === 0 ? written.name : `${written.name}[${indices.join(", ")}]`;
}

function valueText({ enumeration, written }: Entry, value: string): string | undefined {
  return enumeration ? (written?.values[enumeration.indexOf(value)] ?? undefined) : value;
}
