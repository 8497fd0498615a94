import assert from "node:assert/strict";
import { test } from "node:test";
import { hues, moved, rowTop, stack, taskText, timeAxis } from "../../src/solution/gantt";
import type { Schedule } from "../../src/solution/reply";

type Figures = [start: number, duration: number, demand: number];

function schedule(capacity: number, ...figures: Figures[]): Schedule {
  const tasks = figures.map(([start, duration, demand], i) => ({
    name: `s[${i}]`,
    group: String(i),
    start: String(start),
    duration: String(duration),
    demand: String(demand),
  }));
  return { name: "busy", capacity: String(capacity), tasks };
}

function bands(of: Schedule): string[] {
  return stack(of).map((bar) => bar.bands.map(({ from, to }) => `${from}-${to}`).join(" "));
}

test("a task takes the room of those that have just ended", () => {
  assert.deepEqual(bands(schedule(3, [2, 1, 3], [0, 2, 1], [0, 2, 2])), ["0-1", "1-3", "0-3"]);
});

test("a task is split only if no gap holds it", () => {
  const before: Figures[] = [
    [0, 2, 1],
    [1, 5, 1],
    [2, 1, 2],
  ];
  assert.equal(bands(schedule(4, ...before)).at(-1), "2-4");
  assert.equal(bands(schedule(3, ...before)).at(-1), "0-1 2-3");
});

test("a task without duration or demand takes no room", () => {
  assert.deepEqual(bands(schedule(1, [0, 0, 9], [0, 4, 0], [0, 4, 1])), ["0-0", "0-1", "0-0"]);
});

test("1,000 tasks get their demands under the capacity, and never overlap", () => {
  const figures = Array.from({ length: 1000 }, (_, i): Figures => [
    (i * 37) % 211,
    1 + (i % 13),
    1 + (i % 5),
  ]);
  const load = (time: number) =>
    figures.reduce(
      (sum, [start, length, demand]) => sum + (start <= time && time < start + length ? demand : 0),
      0,
    );
  const capacity = Math.max(...figures.map(([start]) => load(start)));
  const cells = stack(schedule(capacity, ...figures)).flatMap(({ task, start, end, bands }) => {
    const levels = bands.flatMap(({ from, to }) =>
      Array.from({ length: to - from }, (_, i) => from + i),
    );
    assert.equal(levels.length, Number(task.demand));
    assert.ok(levels.every((level) => level >= 0 && level < capacity));
    return levels.flatMap((level) =>
      Array.from({ length: end - start }, (_, i) => `${start + i} ${level}`),
    );
  });
  assert.equal(new Set(cells).size, cells.length);
});

test("the axis spans every row, and is never empty", () => {
  assert.deepEqual(timeAxis([schedule(1, [-2, 1, 1]), schedule(1, [5, 4, 1])]), {
    from: -2,
    to: 9,
  });
  assert.deepEqual(timeAxis([schedule(1, [3, 0, 1])]), { from: 3, to: 4 });
  assert.deepEqual(timeAxis([schedule(1)]), { from: 0, to: 1 });
});

test("a row reaches its capacity, unless that is far above the tasks", () => {
  const tops = [5, 1e9]
    .map((capacity) => schedule(capacity, [0, 1, 2]))
    .map((one) => rowTop(one, stack(one)));
  assert.deepEqual(tops, [5, 2]);
});

test("a group has one colour in every row", () => {
  const rows = [schedule(1, [0, 1, 1]), schedule(1, [0, 1, 1], [1, 1, 1])];
  assert.deepEqual(
    [...hues(rows)],
    [
      ["0", 0],
      ["1", 180],
    ],
  );
});

test("a task's text is exact", () => {
  assert.equal(
    taskText({ name: "s", group: "s", start: "9007199254740992", duration: "1", demand: "2" }),
    "s: 9,007,199,254,740,992 to 9,007,199,254,740,993, duration 1, demand 2",
  );
});

test("keys move along a row, pass empty rows and stop at the edges", () => {
  const rows = [
    schedule(1, [0, 1, 1], [8, 1, 1]),
    schedule(1),
    schedule(1, [1, 1, 1], [7, 1, 1], [20, 1, 1]),
  ].map(stack);
  assert.deepEqual(
    ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "Tab"].map((key) =>
      moved(rows, [0, 1], key),
    ),
    [[0, 0], [0, 1], [0, 1], [2, 1], [0, 0], undefined],
  );
});
