import assert from "node:assert/strict";
import { test } from "node:test";
import { changeText, memberChange } from "../../src/solution/changes";
import { enumTurn } from "../../src/solution/colours";
import { asConstraints, type Pin, pinOn, withPin } from "../../src/solution/pins";
import { alternativesTo, conditionOn, type Spot } from "../../src/solution/spots";
import { toTsv } from "../../src/solution/tsv";
import { chipsOf } from "../../src/solution/values";
import { entry, labelled, list, set } from "./entries";

const ROTA = entry("rota", labelled({ "Bo Li": list("Off"), "d'Or’s": list("Off") }), {
  kind: "enum",
  enumeration: ["1", "Off", "Late"],
  written: { name: "rota", axes: [["'Bo Li'", null], ["1"]], values: ["'1'", "Off", "Late"] },
});
const CELL: Spot = { name: "rota", path: ["Bo Li", "1"], value: "Off" };

const SETS = entry("S", list(set(["1", "90"]), set()), {
  written: { name: "S", axes: [["1", "2"]], values: [] },
});
const CHIP: Spot = { name: "S", path: ["1"], member: "7", value: true };

test("a label is quoted by its own type, though another has the same text", () => {
  assert.equal(conditionOn(ROTA, { ...CELL, value: "1" }, true), "rota['Bo Li', 1] = '1'");
  assert.equal(conditionOn(ROTA, CELL, false), "rota['Bo Li', 1] != Off");
});

test("what a model cannot write has no condition", () => {
  assert.equal(conditionOn(ROTA, { ...CELL, path: ["d'Or’s", "1"] }, true), undefined);
  assert.equal(conditionOn({ ...ROTA, written: undefined }, CELL, true), undefined);
});

test("a member, an absent member, a run and a Boolean are pinned and forbidden", () => {
  const both = (spot: Spot) => [true, false].map((holds) => conditionOn(SETS, spot, holds));
  assert.deepEqual(both(CHIP), ["7 in S[1]", "7 not in S[1]"]);
  assert.deepEqual(both({ ...CHIP, value: false }), ["7 not in S[1]", "7 in S[1]"]);
  assert.deepEqual(both({ ...CHIP, member: ["1", "90"] }), [
    "{1..90} subset S[1]",
    "disjoint({1..90}, S[1])",
  ]);
  assert.deepEqual(both({ name: "S", path: ["2"], value: false }), ["not S[2]", "S[2]"]);
});

test("the alternatives are the other values, or the other sets", () => {
  assert.deepEqual(
    alternativesTo(ROTA, CELL).map(({ value }) => value),
    ["1", "Late"],
  );
  assert.deepEqual(
    alternativesTo(SETS, CHIP).map((spot) => conditionOn(SETS, spot, true)),
    ["7 not in S[1]", "7 in S[2]"],
  );
});

test("the last word on a cell counts, but several values may be forbidden", () => {
  let pins: Pin[] = [];
  const add = (kind: Pin["kind"], value: string) => {
    const pin = pinOn(ROTA, { ...CELL, value }, kind);
    assert.ok(pin);
    pins = withPin(pins, pin);
    return pins.map(({ condition }) => condition.replace(/^.*\] /, ""));
  };
  assert.deepEqual(add("pin", "Off"), ["= Off"]);
  assert.deepEqual(add("forbid", "Off"), ["!= Off"]);
  assert.deepEqual(add("forbid", "Off"), ["!= Off"]);
  assert.deepEqual(add("forbid", "Late"), ["!= Off", "!= Late"]);
  assert.deepEqual(add("pin", "Late"), ["= Late"]);
});

test("pins are written after a blank line, even behind a comment", () => {
  const pins: Pin[] = [{ kind: "pin", key: "", condition: "x = 1" }];
  for (const model of ["int x; // end", "int x; // end\n", "int x; // end\n\n"]) {
    assert.equal(model + asConstraints(pins, model), "int x; // end\n\nconstraint x = 1;\n");
  }
});

test("only the members that have moved are marked", () => {
  const change = {
    name: "S",
    path: ["1"],
    gained: [["7", "8"] as const],
    lost: [["95", "95"] as const],
  };
  assert.equal(changeText(change), "gains 7, 8; loses 95");
  assert.equal(memberChange(change, CHIP), "Newly a member");
  assert.equal(memberChange(change, { ...CHIP, member: ["1", "90"] }), "Newly a member");
  assert.equal(memberChange(change, { ...CHIP, member: "9" }), undefined);
  assert.equal(memberChange(change, { ...CHIP, member: "95", value: false }), "No longer a member");
});

test("a small enum has a colour for each value, and a large one has none", () => {
  assert.deepEqual(
    ["1", "Off", "Late"].map((value) => enumTurn(ROTA, value)),
    [0, 120, 240],
  );
  const enumeration = Array.from({ length: 25 }, (_, i) => `v${i}`);
  assert.equal(enumTurn({ ...ROTA, enumeration }, "v1"), undefined);
});

test("a small set has a chip for each member, and a large one for each run", () => {
  assert.equal(chipsOf([["1", "60"]]).length, 60);
  assert.deepEqual(
    chipsOf([
      ["1", "60"],
      ["70", "71"],
    ]),
    [["1", "60"], "70", "71"],
  );
});

test("a copied table keeps its columns, and its text stays text", () => {
  assert.equal(
    toTsv([
      [undefined, "1", "-2"],
      ["a\tb", set("x", "y"), true],
    ]),
    "\t1\t-2\na b\t{x, y}\ttrue\n",
  );
  for (const text of ["=1+1", "@a", "-x", "007", "1/3", "1e5", "Mar 1", '"a', "9007199254740993"]) {
    assert.equal(toTsv([[text]]), `'${text}\n`);
  }
  assert.equal(toTsv([["Mark", "N01"]]), "Mark\tN01\n");
});
