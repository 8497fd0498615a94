import type { Entry, Member, Value } from "./reply";
import { eachMember, isList, isSet, leaves, sizeOf } from "./values";

/** A value whose sets have more members than this, in all, gets ranges as data files have them. */
const MOST_LISTED = 1_000_000n;

/**
 * One entry of `solutions`, as `setm solve --json` prints it and `setm verify` reads it. It is
 * written as text, because `JSON.stringify` has no way to keep a 64-bit integer exact.
 */
export function toJson(entries: readonly Entry[]): string {
  const fields = entries.map((entry) => `\n  ${JSON.stringify(entry.name)}: ${valueJson(entry)}`);
  return `{${fields.join(",")}\n}\n`;
}

function valueJson(entry: Entry): string {
  const sets = leaves(entry.value)
    .map(({ value }) => value)
    .filter(isSet);
  const listed = sets.reduce((sum, set) => sum + sizeOf(set.members), 0n) <= MOST_LISTED;
  const scalar = (text: string) => (entry.kind === "int" ? text : JSON.stringify(text));
  const range = (member: Member) => (typeof member === "string" ? scalar(member) : list(member));
  const write = (value: Value): string => {
    if (isList(value)) return list(value.entries.map(write));
    if (!isSet(value)) return typeof value === "string" ? scalar(value) : String(value);
    return listed
      ? list(eachMember(value.members).map(scalar))
      : `{"set": ${list(value.members.map(range))}}`;
  };
  return write(entry.value);
}

function list(items: readonly string[]): string {
  return `[${items.join(", ")}]`;
}
