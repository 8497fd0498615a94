import assert from "node:assert/strict";
import { test } from "node:test";
import { toJson } from "../../src/solution/json";
import { entry, labelled, list, set } from "./entries";

test("each kind of value has its JSON form", () => {
  const text = toJson([
    entry("n", "-3"),
    entry("half", "1/2", { kind: "real" }),
    entry("on", list(true, false), { kind: "bool" }),
    entry("S", labelled({ a: set(["1", "3"]), b: set() })),
    entry('say "hi"', set("1", 'a"b'), { kind: "enum" }),
    entry("none", null),
  ]);
  assert.deepEqual(JSON.parse(text), {
    n: -3,
    half: "1/2",
    on: [true, false],
    S: [[1, 2, 3], []],
    'say "hi"': ["1", 'a"b'],
    none: null,
  });
});

test("a 64-bit integer keeps every digit", () => {
  assert.match(toJson([entry("n", "9223372036854775807")]), /"n": 9223372036854775807\n/);
});

test("a set too large to list is written as ranges", () => {
  assert.deepEqual(JSON.parse(toJson([entry("S", set(["1", "4000000000"]))])), {
    S: { set: [[1, 4_000_000_000]] },
  });
});

test("a model without variables gives an empty object", () => {
  assert.deepEqual(JSON.parse(toJson([])), {});
});
