import assert from "node:assert/strict";
import { test } from "node:test";
import { ticks } from "../../src/solution/axis";
import { plotText, series, stepPath, valueAxis } from "../../src/solution/plot";
import type { Standing } from "../../src/solution/reply";
import { exact, gapText } from "../../src/solution/score";
import { MOST_STANDINGS, withStanding } from "../../src/solution/standings";

function at(seconds: number, objective: string | null, bound?: string): Standing {
  return { seconds, sense: "minimize", objective, bound };
}

function line(...values: number[]) {
  return values.map((value, seconds) => ({ seconds, value }));
}

test("a line has a point for each change, fractions too", () => {
  const standings = [at(0, null, "1"), at(1, "7/2", "1"), at(2, "7/2", "2"), at(3, "-3")];
  assert.deepEqual(series(standings, "objective"), [
    { seconds: 1, value: 3.5 },
    { seconds: 3, value: -3 },
  ]);
});

test("a path keeps each value until the next, and enters from just off the scale", () => {
  const path = stepPath(line(1e18, 8, 5), { from: 0, to: 4 }, { from: 0, to: 10 });
  assert.equal(path, "M0 -0.1H0.25V0.2H0.5V0.5H1");
});

test("early huge values do not flatten the rest", () => {
  const { from, to } = valueAxis([line(1e9, 450, 440, 431), line(-1e6, 420, 429)], 5);
  assert.ok(from > 410 && from < 420 && to > 450 && to < 460, `${from}..${to}`);
});

test("a long first descent gives way once it is a small part of the time", () => {
  const lines = [line(9000, 8000, 7000, 6000, 5000, 431), line(429)];
  assert.ok(valueAxis(lines, 6).to > 9000);
  assert.ok(valueAxis(lines, 600).to < 440);
});

test("a steady descent is shown whole, and so is a wide gap", () => {
  assert.ok(valueAxis([line(100, 80, 60, 51, 50), line(50)], 5).to > 100);
  assert.ok(valueAxis([line(1002, 1001, 1000), line(0)], 5).from < 0);
});

test("a single value has room around it, however large", () => {
  for (const value of [0, -5, 2 ** 62]) {
    const axis = valueAxis([line(value), []], 5);
    assert.ok(axis.from < value && value < axis.to);
    assert.notDeepEqual(ticks(axis, 6), []);
  }
});

test("ticks are round, and whole if they must be", () => {
  assert.deepEqual(ticks({ from: 0, to: 0.35 }, 5), [0, 0.1, 0.2, 0.3]);
  assert.deepEqual(ticks({ from: -7, to: 12 }, 4), [-5, 0, 5, 10]);
  assert.deepEqual(ticks({ from: -0.1, to: 1.1 }, 6, 1), [0, 1]);
});

test("many standings are thinned evenly, and keep both ends", () => {
  let kept: Standing[] = [];
  for (let i = 0; i <= 20_000; i++) {
    kept = withStanding(kept, at(i / 100, String(-i)));
    assert.ok(kept.length <= MOST_STANDINGS);
  }
  assert.deepEqual([kept[0]?.objective, kept.at(-1)?.objective], ["0", "-20000"]);
  assert.ok(kept.every(({ seconds }, i) => seconds - (kept[i - 1]?.seconds ?? 0) < 2));
});

test("a gap is rounded up, and a value not at all", () => {
  assert.deepEqual([0, 0.07, 0.0701, 1 / 3, 1e-9, 2].map(gapText), [
    "0%",
    "7%",
    "7.1%",
    "34%",
    "0.0000001%",
    "200%",
  ]);
  assert.deepEqual(["9007199254740993", "-7/2"].map(exact), ["9,007,199,254,740,993", "-7/2"]);
});

test("the plot has a text that gives its first and last figures", () => {
  assert.equal(
    plotText([at(0, null, "1"), at(0.5, "9", "1"), at(2, "4", "3")]),
    "The best value and its bound over time. The first solution had 9, after 500 ms. Best 4, bound 3, after 2.00 s.",
  );
});
