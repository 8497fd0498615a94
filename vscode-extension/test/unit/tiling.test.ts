import assert from "node:assert/strict";
import { test } from "node:test";
import { pieceAfter, pieceText } from "../../src/solution/tiling";

test("a piece is spelled out by its cells, or by their number if they are many", () => {
  const text = (cells: number[]) => pieceText({ label: "long one", mark: "1", colour: 0, cells });
  assert.equal(text([7]), "long one: cell 7");
  assert.equal(text([1, 2, 11]), "long one: cells 1, 2, 11");
  assert.equal(text(Array.from({ length: 31 }, (_, i) => i + 1)), "long one: 31 cells");
});

test("keys move among the pieces and stop at the ends", () => {
  const from = (current: number) =>
    ["ArrowLeft", "ArrowRight", "Home", "End", "Tab"].map((key) => pieceAfter(key, current, 3));
  assert.deepEqual(from(0), [0, 1, 0, 2, undefined]);
  assert.deepEqual(from(2), [1, 2, 0, 2, undefined]);
});
