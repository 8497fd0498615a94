// How a plan differs from the one before it, in words.
import type { Change, Changes, Member } from "./reply";
import type { Spot } from "./spots";
import { membership, memberTexts } from "./values";
import { counted } from "./wording";

/** "No change", "6 changes". */
export function distanceText({ distance }: Pick<Changes, "distance">): string {
  return distance === "0" ? "No change" : counted(BigInt(distance), "change");
}

/** "rota[Ann, 3]". */
export function changedName({ name, path }: Change): string {
  return path.length === 0 ? name : `${name}[${path.join(", ")}]`;
}

/** "Late → Off", or "gains Bo; loses Cy". */
export function changeText(change: Change): string {
  if ("from" in change) return `${String(change.from)} → ${String(change.to)}`;
  const part = (verb: string, members: readonly Member[]) =>
    members.length === 0 ? [] : [`${verb} ${memberTexts(members).join(", ")}`];
  return [...part("gains", change.gained), ...part("loses", change.lost)].join("; ");
}

/** What to say at a member of a set that has changed. Nothing, if this member has stayed. */
export function memberChange(change: Change, { member, value }: Spot): string | undefined {
  if ("from" in change || member === undefined) return undefined;
  const moved = value === true ? change.gained : change.lost;
  const hasMoved =
    typeof member === "string"
      ? membership(moved)(member)
      : moved.some((run) => typeof run !== "string" && overlap(run, member));
  if (!hasMoved) return undefined;
  return value === true ? "Newly a member" : "No longer a member";
}

function overlap(one: readonly [string, string], other: readonly [string, string]): boolean {
  return BigInt(one[0]) <= BigInt(other[1]) && BigInt(other[0]) <= BigInt(one[1]);
}
