import assert from "node:assert/strict";
import { test } from "node:test";
import {
  adding,
  afterMove,
  choosing,
  deleting,
  EMPTY,
  inForce,
  nameRefusal,
  renaming,
  valueOf,
  withData,
  withValue,
} from "../../src/scenario/collection";
import { menu, parameterRows, stepOf } from "../../src/scenario/menu";

const WARD = "file:///plans/data/the%20ward.xlsx";
const SICK = renaming(withData(withValue(EMPTY, "weeks", " 4 "), [WARD, WARD]), "sick");
const WEEKS = [{ name: "weeks", declaration: "param weeks;" }];

test("the first change starts a scenario, and later ones go into it", () => {
  assert.equal(inForce(withValue(EMPTY, "weeks", "4"))?.name, "Scenario 1");
  assert.deepEqual(SICK, {
    all: [{ name: "sick", data: [WARD], parameters: { weeks: "4" } }],
    chosen: "sick",
  });
});

test("a blank value is removed, and starts no scenario", () => {
  assert.deepEqual(inForce(withValue(SICK, "weeks", " "))?.parameters, {});
  assert.equal(withData(withValue(EMPTY, "weeks", ""), []), EMPTY);
});

test("a new scenario is a copy, whose changes leave the first alone", () => {
  const both = withValue(adding(SICK, "long"), "weeks", "8");
  assert.deepEqual(inForce(both), { name: "long", data: [WARD], parameters: { weeks: "8" } });
  assert.deepEqual(inForce(choosing(both, "sick")), inForce(SICK));
  assert.deepEqual(deleting(both), { all: SICK.all });
});

test("a change with no scenario in force overwrites none", () => {
  const { all } = withValue(choosing(withValue(EMPTY, "n", "1")), "n", "2");
  assert.deepEqual(
    all.map(({ name, parameters }) => [name, parameters]),
    [
      ["Scenario 1", { n: "1" }],
      ["Scenario 2", { n: "2" }],
    ],
  );
});

test("a name is neither empty nor another's", () => {
  assert.match(nameRefusal(SICK, "") ?? "", /needs a name/);
  assert.match(nameRefusal(SICK, "sick") ?? "", /already/);
  assert.equal(nameRefusal(SICK, "sick", "sick"), undefined);
});

test("a parameter may be named like a property of every object", () => {
  assert.equal(valueOf(inForce(SICK), "constructor"), undefined);
  assert.equal(valueOf(inForce(withValue(SICK, "__proto__", "1")), "__proto__"), "1");
});

test("scenarios follow a model and its data when their folder moves", () => {
  const models = new Map([
    ["file:///plans/m.setm", SICK],
    ["file:///plans2/m.setm", SICK],
  ]);
  const moved = afterMove(models, "file:///plans", "file:///old");
  assert.deepEqual([...moved.keys()].sort(), ["file:///old/m.setm", "file:///plans2/m.setm"]);
  assert.deepEqual(moved.get("file:///old/m.setm")?.all[0]?.data, [
    "file:///old/data/the%20ward.xlsx",
  ]);
});

test("the menu marks the scenario in force, and shows what it holds", () => {
  const marked = (collection: typeof SICK) =>
    menu(collection, WEEKS)
      .filter(({ label }) => label.startsWith("$(check)"))
      .map(({ label, description }) => [label, description]);
  assert.deepEqual(marked(SICK), [["$(check) sick", "the ward.xlsx, weeks = 4"]]);
  assert.deepEqual(marked(choosing(SICK)), [["$(check) No scenario", "the model's own data"]]);
  assert.deepEqual(marked(renaming(SICK, "$(zap)"))[0]?.[0], "$(check) \\$(zap)");
});

test("a value whose parameter has gone can still be reached", () => {
  assert.deepEqual(
    parameterRows(inForce(SICK), []).map(({ action }) => action),
    [{ step: "value", parameter: "weeks" }],
  );
});

test("a command's argument can ask for a value or for data, and never deletes", () => {
  assert.deepEqual(stepOf({ step: "value", parameter: "n" }), { step: "value", parameter: "n" });
  assert.deepEqual(stepOf({ step: "data" }), { step: "data" });
  for (const other of [undefined, null, 3, { step: "delete" }]) {
    assert.deepEqual(stepOf(other), { step: "menu" });
  }
});
