// The arithmetic of a Gantt chart.
import type { Axis } from "./axis";
import { turnOf } from "./colours";
import type { Schedule, Task } from "./reply";
import { exact } from "./score";
import { number } from "./wording";

/** A task, and the parts of the capacity that it holds from its start to its end. */
export interface Bar {
  readonly task: Task;
  readonly start: number;
  readonly end: number;
  readonly bands: readonly Axis[];
}

/**
 * Stacks the tasks under the capacity, the earliest and then the longest first. Tasks that fit a
 * capacity need not fit it as rectangles, so one that finds no gap wide enough is split.
 */
export function stack({ capacity, tasks }: Schedule): Bar[] {
  const bars = tasks
    .map((task) => {
      const start = Number(task.start);
      return { task, start, end: start + Number(task.duration), bands: [] as Axis[] };
    })
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const takesRoom = (bar: Bar) => bar.end > bar.start && Number(bar.task.demand) > 0;
  const leaving = bars.filter(takesRoom).sort((a, b) => b.end - a.end);
  let gaps: Axis[] = [{ from: 0, to: Number(capacity) }];
  for (const bar of bars) {
    while ((leaving.at(-1)?.end ?? Infinity) <= bar.start) {
      gaps = joined([...gaps, ...(leaving.pop()?.bands ?? [])]);
    }
    if (takesRoom(bar)) [bar.bands, gaps] = take(gaps, Number(bar.task.demand));
    else bar.bands = [{ from: 0, to: 0 }];
  }
  return bars;
}

function take(gaps: readonly Axis[], demand: number): [taken: Axis[], left: Axis[]] {
  const whole = gaps.find(({ from, to }) => to - from >= demand);
  const taken: Axis[] = [];
  const left: Axis[] = [];
  let wanted = demand;
  for (const gap of gaps) {
    const part = whole === undefined || gap === whole ? Math.min(wanted, gap.to - gap.from) : 0;
    wanted -= part;
    if (part > 0) taken.push({ from: gap.from, to: gap.from + part });
    if (gap.from + part < gap.to) left.push({ from: gap.from + part, to: gap.to });
  }
  return [taken, left];
}

function joined(gaps: readonly Axis[]): Axis[] {
  const all: Axis[] = [];
  for (const gap of gaps.toSorted((a, b) => a.from - b.from)) {
    const last = all.at(-1);
    if (last?.to === gap.from) all[all.length - 1] = { from: last.from, to: gap.to };
    else all.push(gap);
  }
  return all;
}

/** From the first start to the last end. */
export function timeAxis(schedules: readonly Schedule[]): Axis {
  let [from, to] = [Infinity, -Infinity];
  for (const { start, duration } of schedules.flatMap(({ tasks }) => tasks)) {
    from = Math.min(from, Number(start));
    to = Math.max(to, Number(start) + Number(duration));
  }
  return from > to ? { from: 0, to: 1 } : { from, to: Math.max(to, from + 1) };
}

/** How much of the capacity a row shows: all of it, unless that would flatten the tasks. */
export function rowTop({ capacity }: Schedule, bars: readonly Bar[]): number {
  const peak = bars.flatMap(({ bands }) => bands).reduce((most, { to }) => Math.max(most, to), 1);
  return Math.max(1, Number(capacity) > 4 * peak ? peak : Number(capacity));
}

/** For each group, a turn of the colour wheel in degrees.  */
export function hues(schedules: readonly Schedule[]): Map<string, number> {
  const groups = new Set(schedules.flatMap(({ tasks }) => tasks.map(({ group }) => group)));
  return new Map([...groups].map((group, i) => [group, turnOf(i, groups.size)]));
}

/** "start[desk, 2]: 8 to 14, duration 6, demand 1". */
export function taskText({ name, start, duration, demand }: Task): string {
  const end = number(BigInt(start) + BigInt(duration));
  return `${name}: ${exact(start)} to ${end}, duration ${exact(duration)}, demand ${exact(demand)}`;
}

/** A task's row, and its place in that row. */
export type Spot = readonly [row: number, index: number];

/** Where a key leads from a task: along its row, or to the nearest start in the next row with tasks. */
export function moved(
  rows: readonly (readonly Bar[])[],
  [row, index]: Spot,
  key: string,
): Spot | undefined {
  const bars = rows[row] ?? [];
  const into = (other: number): Spot => {
    const start = bars[index]?.start ?? 0;
    const distances = rows[other]?.map((bar) => Math.abs(bar.start - start));
    return distances
      ? [other, distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))]
      : [row, index];
  };
  switch (key) {
    case "ArrowLeft":
      return [row, Math.max(0, index - 1)];
    case "ArrowRight":
      return [row, Math.min(bars.length - 1, index + 1)];
    case "Home":
      return [row, 0];
    case "End":
      return [row, bars.length - 1];
    case "ArrowUp":
      return into(rows.findLastIndex((other, i) => i < row && other.length > 0));
    case "ArrowDown":
      return into(rows.findIndex((other, i) => i > row && other.length > 0));
    default:
      return undefined;
  }
}
