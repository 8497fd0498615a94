import assert from "node:assert/strict";
import { test } from "node:test";
import { byline } from "../../src/solution/headline";
import { statisticsRows } from "../../src/solution/wording";

const STATS = { seconds: 2, phases: { searching: 2 } };

test("the engine that answered is named beside the headline and in the statistics", () => {
  const stats = { ...STATS, method: "cp-sat" };
  assert.equal(byline({ stats }), "Engine: cp-sat");
  assert.deepEqual(statisticsRows(stats), [
    ["Engine", "cp-sat"],
    ["Searching", "2.00 s"],
  ]);
});

test("no engine is named before there is a reply, or if the reply names none", () => {
  assert.equal(byline({}), "");
  assert.equal(byline({ stats: STATS }), "");
  assert.deepEqual(statisticsRows(STATS), [["Searching", "2.00 s"]]);
});
