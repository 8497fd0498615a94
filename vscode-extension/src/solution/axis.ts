/** The stretch of numbers that a chart shows. `from` is below `to`. */
export interface Axis {
  readonly from: number;
  readonly to: number;
}

/** 0 at the axis's start, and 1 at its end. */
export function shareOf({ from, to }: Axis, value: number): number {
  return (value - from) / (to - from);
}

/** Round values on an axis, at most `most` steps apart from first to last. */
export function ticks({ from, to }: Axis, most: number, leastStep = 0): number[] {
  const rough = Math.max((to - from) / most, leastStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(from / step);
  const all = Array.from({ length: most + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(15)),
  );
  return [...new Set(all)].filter((value) => value >= from && value <= to);
}

export function tickText(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 15 });
}
