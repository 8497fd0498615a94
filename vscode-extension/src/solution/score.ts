// An optimisation's figures, in words.
import type { Standing } from "./reply";
import { number } from "./wording";

/** "1,250" or "7/2", with every digit. */
export function exact(value: string): string {
  return /^-?\d+$/.test(value) ? number(BigInt(value)) : value;
}

/** Two digits, rounded up as in the terminal, so that an open gap never reads as 0%. */
export function gapText(gap: number): string {
  if (gap <= 0) return "0%";
  const [digits = "", exponent = ""] = gap.toExponential(12).split("e");
  const rounded = Number(`${Math.ceil(Number(`${digits}e1`))}e${Number(exponent) + 1}`);
  return `${rounded.toLocaleString("en-US", { maximumSignificantDigits: 2 })}%`;
}

/** "431", or "[1, 47]" for several priorities. */
export function bestText({ objective, levels }: Standing): string {
  return levels ? `[${levels.join(", ")}]` : exact(objective ?? "");
}

/** "Best 431, bound 429, gap 0.47%". */
export function standingText(standing: Standing): string {
  const { objective, bound, gap, priority } = standing;
  const parts = [objective ? `Best ${bestText(standing)}` : "No solution yet"];
  if (bound)
    parts.push(`bound ${exact(bound)}${priority === undefined ? "" : ` at priority ${priority}`}`);
  if (typeof gap === "number") parts.push(`gap ${gapText(gap)}`);
  return parts.join(", ");
}
