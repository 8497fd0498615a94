// The arithmetic of the plot of the best value and its bound over time.
import { type Axis, shareOf } from "./axis";
import type { Standing } from "./reply";
import { exact, standingText } from "./score";
import { duration } from "./wording";

export interface Point {
  readonly seconds: number;
  readonly value: number;
}

/** A value this many times as far from the final ones as is typical is left off the scale. */
const OUTLIER = 8;

/** The share of the time that counts as early. */
const EARLY = 0.1;
const MARGIN = 0.08;

/** The moments at which one of the two lines moves. */
export function series(standings: readonly Standing[], line: "objective" | "bound"): Point[] {
  return standings.flatMap((standing, i) => {
    const text = standing[line];
    if (!text || text === standings[i - 1]?.[line]) return [];
    const [above, below = "1"] = text.split("/");
    return [{ seconds: standing.seconds, value: Number(above) / Number(below) }];
  });
}

/** Holds the end of each line, and all else but the early values that would flatten the rest. */
export function valueAxis(lines: readonly (readonly Point[])[], now: number): Axis {
  const ends = lines.flatMap((line) => line.slice(-1)).map(({ value }) => value);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const distance = (value: number) => Math.max(low - value, value - high);
  const values = lines.flat().map(({ value }) => value);
  const distances = values
    .map(distance)
    .filter((one) => one > 0)
    .sort((a, b) => a - b);
  const median = distances[(distances.length - 1) >> 1] ?? 0;
  // A first descent may have most of the points, and yet take next to none of the time.
  const lasting = lines.flatMap((line) =>
    line.filter((_, i) => (line[i + 1]?.seconds ?? now) >= EARLY * now),
  );
  const farthest = Math.max(0, ...lasting.map(({ value }) => distance(value)));
  const typical = Math.max(
    high - low,
    farthest > 0 || high > low ? Math.min(median, farthest) : median,
  );
  const shown = values.filter((value) => distance(value) <= OUTLIER * typical);
  const [from, to] = [Math.min(...shown), Math.max(...shown)];
  // The margin must outlast rounding, however large the values are.
  const margin = Math.max(MARGIN * (to - from) || 1, Math.abs(to) * 1e-12);
  return { from: from - margin, to: to + margin };
}

/** Where a point lies in a square of side 1, from its top left. One off the scale lies just outside. */
export function place(
  { seconds, value }: Point,
  time: Axis,
  values: Axis,
): { x: number; y: number } {
  return {
    x: shareOf(time, seconds),
    y: Math.min(1.1, Math.max(-0.1, 1 - shareOf(values, value))),
  };
}

/** An SVG path in that square, which keeps each value until the next, and the last to the end. */
export function stepPath(line: readonly Point[], time: Axis, values: Axis): string {
  const steps = line.map((point, i) => {
    const { x, y } = place(point, time, values);
    const [across, down] = [Number(x.toFixed(4)), Number(y.toFixed(4))];
    return i === 0 ? `M${across} ${down}` : `H${across}V${down}`;
  });
  return steps.length === 0 ? "" : `${steps.join("")}H1`;
}

/** What the plot shows, for those who cannot see it. */
export function plotText(standings: readonly Standing[]): string {
  const first = standings.find(({ objective }) => objective);
  const last = standings.at(-1);
  const sentences = ["The best value and its bound over time."];
  if (first?.objective) {
    sentences.push(
      `The first solution had ${exact(first.objective)}, after ${duration(first.seconds)}.`,
    );
  }
  if (last) sentences.push(`${standingText(last)}, after ${duration(last.seconds)}.`);
  return sentences.join(" ");
}
