import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { label, PATIENCE_MILLIS, scenarioItem, type Status, Statuses } from "../../src/status";

const URI = "untitled:model";

function bar(t: TestContext) {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const statuses = new Statuses(() => undefined);
  const receive = (version: number, state: Status["state"]) => {
    statuses.receive({ uri: URI, version, state, text: state, detail: "" });
  };
  const shownAfter = (millis: number) => {
    t.mock.timers.tick(millis);
    return statuses.get(URI)?.state;
  };
  receive(1, "solvable");
  return { statuses, receive, shownAfter };
}

test("the scenario's item names it as text, and tells what it holds", () => {
  const status: Status = { uri: URI, version: 1, state: "solvable", text: "", detail: "" };
  assert.equal(scenarioItem(status).text, "$(layers) No scenario");
  const item = scenarioItem({ ...status, scenario: { name: "$(zap)", summary: "n = 2" } });
  assert.equal(item.text, "$(layers) \\$(zap)");
  assert.match(item.tooltip, /analysed with n = 2/);
});

test("a verdict shows at once", (t) => {
  const { receive, shownAfter } = bar(t);
  receive(2, "analysing");
  receive(2, "unsatisfiable");
  assert.equal(shownAfter(0), "unsatisfiable");
  assert.equal(shownAfter(PATIENCE_MILLIS), "unsatisfiable");
});

test("errors show only when the typing pauses", (t) => {
  const { receive, shownAfter } = bar(t);
  for (const version of [2, 3, 4]) {
    receive(version, "invalid");
    assert.equal(shownAfter(PATIENCE_MILLIS - 1), "solvable");
  }
  assert.equal(shownAfter(1), "invalid");
});

test("long work shows its latest stage", (t) => {
  const { receive, shownAfter } = bar(t);
  receive(2, "analysing");
  assert.equal(shownAfter(PATIENCE_MILLIS), "analysing");
  receive(2, "searching");
  assert.equal(shownAfter(0), "searching");
});

test("a word on an older text is ignored", (t) => {
  const { receive, shownAfter } = bar(t);
  receive(3, "unique");
  receive(2, "unsatisfiable");
  assert.equal(shownAfter(PATIENCE_MILLIS), "unique");
});

test("a closed model leaves nothing behind", (t) => {
  const { statuses, receive, shownAfter } = bar(t);
  receive(2, "searching");
  statuses.forget(URI);
  assert.equal(shownAfter(PATIENCE_MILLIS), undefined);
  receive(1, "unique");
  assert.equal(shownAfter(0), "unique");
});

test("the server's text never becomes an icon", () => {
  const status = { uri: URI, version: 1, state: "solvable", text: "$(bug)", detail: "" } as const;
  assert.equal(label(status), "$(check) setm: \\$(bug)");
});
