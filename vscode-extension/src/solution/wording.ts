import type { Entry, Location, Statistics } from "./reply";
import { countLeaves, isSet, sizeOf } from "./values";

const NOUNS = { int: "integer", real: "rational", bool: "Boolean", enum: "value", tuple: "field" };

export function number(value: number | bigint): string {
  return value.toLocaleString("en-US");
}

export function counted(count: number | bigint, noun: string): string {
  return `${number(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

/** "9 × 9 integers", "3 members", or nothing for a single value. */
export function shapeOf({ value, axes, kind, universe }: Entry): string {
  if (isSet(value)) return counted(sizeOf(value.members), "member");
  if (axes.length === 0 || value === null) return "";
  const noun = universe === undefined ? NOUNS[kind] : "set";
  const count = countLeaves(value);
  const sides = axes.map((axis) => axis.length);
  const isFull = count > 0 && sides.reduce((a, b) => a * b) === count;
  return isFull && sides.length > 1
    ? `${sides.map(number).join(" × ")} ${noun}s`
    : counted(count, noun);
}

/** "model.setm:3". */
export function placeOf({ uri, range }: Location): string {
  const name = uri.replace(/^.*[/:]/, "");
  return `${name.replace(/(%[\dA-F]{2})+/gi, decoded)}:${range.start.line + 1}`;
}

function decoded(escapes: string): string {
  const bytes = escapes
    .split("%")
    .slice(1)
    .map((hex) => parseInt(hex, 16));
  return new TextDecoder().decode(Uint8Array.from(bytes));
}

export function duration(seconds: number): string {
  return seconds < 1 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`;
}

export function statisticsRows(stats: Statistics): (readonly [string, string])[] {
  const times = Object.entries(stats.phases).map(
    ([phase, seconds]) =>
      [phase.charAt(0).toUpperCase() + phase.slice(1), duration(seconds)] as const,
  );
  const sizes = Object.entries({
    Variables: stats.unknowns,
    Constraints: stats.constraints,
    "SAT variables": stats.variables,
    Clauses: stats.clauses,
  }).flatMap(([name, size]) => (size === undefined ? [] : [[name, number(size)] as const]));
  const engine = stats.method ? [["Engine", stats.method] as const] : [];
  return [...engine, ...times, ...sizes];
}
