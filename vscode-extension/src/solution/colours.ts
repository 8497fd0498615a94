import type { Entry } from "./reply";

/** More colours than this cannot be told apart. */
const MOST_COLOURS = 24;
const EVENLY_SPREAD = 8;
const GOLDEN_ANGLE = 137.5;

/** A turn of the colour wheel, in degrees, for one of so many things. A few share it evenly. */
export function turnOf(position: number, count: number): number {
  return (position * (count <= EVENLY_SPREAD ? 360 / count : GOLDEN_ANGLE)) % 360;
}

/** An enum value's turn follows from its place in the enum, so it is the same in every plan. */
export function enumTurn({ enumeration = [] }: Entry, value: string): number | undefined {
  const position = enumeration.length <= MOST_COLOURS ? enumeration.indexOf(value) : -1;
  return position < 0 ? undefined : turnOf(position, enumeration.length);
}
