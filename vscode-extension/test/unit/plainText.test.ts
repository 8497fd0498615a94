import assert from "node:assert/strict";
import { test } from "node:test";
import { plainText } from "../../src/plainText";

test("no link survives", () => {
  assert.equal(
    plainText("'[a](command:one)' and '[[b]](file:two)' are not declared"),
    "'[a] (command:one)' and '[[b]] (file:two)' are not declared",
  );
});

test("the notation of models is left alone", () => {
  const message = "`Group[1, 2]` needs max(x[i]) members of {1..3} \\ S";
  assert.equal(plainText(message), message);
});
