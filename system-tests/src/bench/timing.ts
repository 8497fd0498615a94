import { setTimeout as sleep } from "node:timers/promises";

export interface Timed<T> {
  readonly ms: number;
  readonly result: T;
}

/** Times an action, and then rests until `paceMs` have passed since it began. */
export async function timed<T>(action: () => Promise<T>, paceMs = 0): Promise<Timed<T>> {
  const start = performance.now();
  const result = await action();
  const ms = performance.now() - start;
  if (ms < paceMs) await sleep(paceMs - ms);
  return { ms, result };
}

/** By nearest rank: the least time that `percent` of the samples do not exceed. NaN of none. */
export function percentile(samples: readonly { ms: number }[], percent: number): number {
  const sorted = samples.map((sample) => sample.ms).sort((a, b) => a - b);
  return sorted[Math.ceil((percent * sorted.length) / 100) - 1] ?? NaN;
}
