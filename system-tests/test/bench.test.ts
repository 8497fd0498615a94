import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { keystrokes } from "../src/bench/keystrokes";
import { minizinc } from "../src/bench/minizinc";
import {
  GOLFERS,
  type Model,
  MODELS,
  offsetAfter,
  SUDOKU,
  textOf,
  TOURNAMENT,
} from "../src/bench/models";
import { RETYPINGS } from "../src/bench/retypings";
import { percentile } from "../src/bench/timing";
import { inProject, SETM } from "../src/support/paths";
import { run } from "../src/support/programs";
import { scratchFolder } from "../src/support/scratch";

const BENCH = inProject("bench/typing");

/** Both languages read this. It keeps 240 of the 21,600 tournaments of six teams. */
const FIRST_WEEK = "constraint Match[1, 1] = {1, 2}; constraint Match[1, 2] = {3, 4};";

const SMALL: [model: Model, variable: string, narrowing?: string][] = [
  [{ ...GOLFERS, params: { groups: 2, perGroup: 2, weeks: 3 } }, "Group"],
  [{ ...TOURNAMENT, params: { n: 6 } }, "Match", FIRST_WEEK],
  [SUDOKU, "Places"],
];

/** Each solution as the members of its sets, in a form that both tools can be brought to. */
function normal(solutions: Record<string, unknown>[], variable: string): string[] {
  return solutions.map((solution) => JSON.stringify(solution[variable])).sort();
}

function expandSets(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || !("set" in value)) return value;
  return (value.set as (number | [number, number])[]).flatMap((entry) =>
    typeof entry === "number"
      ? [entry]
      : Array.from({ length: entry[1] - entry[0] + 1 }, (_, i) => entry[0] + i),
  );
}

for (const [model, variable, narrowing] of SMALL) {
  test(`MiniZinc's ${model.name} has the same solutions as the example`, async () => {
    const file = inProject("examples", `${model.name}.setm`);
    const params = Object.entries(model.params).flatMap(([name, n]) => ["-D", `${name}=${n}`]);
    const options = ["--all-solutions", "--output-mode", "json"];
    if (narrowing !== undefined) {
      const extra = join(scratchFolder(), "narrowing.mzn");
      writeFileSync(extra, narrowing);
      options.push(extra);
      params.push("--with", narrowing);
    }
    const ours = JSON.parse(await run(SETM, ["solve", "--all", "--json", file, ...params])) as {
      solutions: Record<string, unknown>[];
    };
    const theirs = (await minizinc(model, ...options))
      .split("----------")
      .slice(0, -1)
      .map((text) => JSON.parse(text, expandSets) as Record<string, unknown>);

    assert.notEqual(ours.solutions.length, 0);
    assert.deepEqual(normal(theirs, variable), normal(ours.solutions, variable));
  });
}

for (const model of MODELS) {
  test(`typing into ${model.name} changes one character a key, and comes back to the model`, () => {
    const original = textOf(model);
    const keys = keystrokes(model);
    const texts: string[] = [];
    for (let text = original; texts.length < 200; texts.push(text)) {
      const key = keys.next().value;
      assert.ok(key.removed <= 1 && key.text.length <= 1);
      const next = text.slice(0, key.offset) + key.text + text.slice(key.offset + key.removed);
      assert.notEqual(next, text);
      text = next;
    }
    assert.ok(texts.includes(original + model.constraint(1, 1)));
    assert.ok(texts.includes(original));
  });
}

test("a percentile is taken by nearest rank", () => {
  const samples = Array.from({ length: 20 }, (_, i) => ({ ms: 20 - i }));
  assert.equal(percentile(samples, 50), 10);
  assert.equal(percentile(samples, 95), 19);
  assert.equal(percentile([{ ms: 7 }], 95), 7);
});

test("a short run of the benchmark fills its three tables", async () => {
  const options = "--model sudoku --keys 40 --warm-up 1 --requests 2 --edits 3 --every 2 --pace 0";
  const tables = await run(BENCH, options.split(" "));

  assert.match(tables, /^\| Sudoku (\| [\d.,]+ ){7}\|$/m);
  assert.match(tables, /^\| idle \| hover (\| [\d.,]+ ){2}\| 2 \|$/m);
  assert.match(tables, /^\| grounding another \| completion (\| [\d.,]+ ){2}\| 2 \|$/m);
  assert.match(tables, /^\| 3 \| [\d.,]+ \|$/m);
});

for (const { name, after, characters } of RETYPINGS) {
  test(`the character that is retyped in ${name} is in its last constraint`, () => {
    const file = inProject("bench/models/planning", `${name}.setm`);
    const text = name === TOURNAMENT.name ? textOf(TOURNAMENT) : readFileSync(file, "utf8");
    const offset = offsetAfter(text, after);

    assert.equal(text.charAt(offset), characters.at(-1));
    assert.ok(offset > text.lastIndexOf("\nconstraint "));
  });
}

test("keys in the last constraint are timed beside the start of Java", async () => {
  const options = "--part last --model tournament --keys 3 --warm-up 1 --pace 0";
  assert.match(
    await run(BENCH, options.split(" ")),
    /^\| tournament, 14 teams (\| [\d.,]+ ){4}\|$/m,
  );
});

test("the benchmark names a bad option", async () => {
  await assert.rejects(run(BENCH, ["--keys", "many"]), /--keys takes a whole number/);
  await assert.rejects(run(BENCH, ["--part", "speed"]), /There is no part "speed"/);
});
