import assert from "node:assert/strict";
import { test } from "node:test";
import {
  column,
  gridOf,
  hasMembershipGrid,
  inReadingOrder,
  membershipGrid,
  slices,
  type Table,
} from "../../src/solution/layout";
import { memberTexts } from "../../src/solution/values";
import { shapeOf } from "../../src/solution/wording";
import { entry, labelled, list, set, square } from "./entries";

function cells({ rows, columns, row }: Table) {
  return rows.map((_, index) => columns.map(row(index)));
}

test("an array has a table of its last two dimensions for each index before them", () => {
  const days = labelled({ mon: list(list("1", "2")), tue: list(list("3", "4")) });
  assert.deepEqual(
    slices(entry("x", days)).map(({ path, table }) => [path, cells(table)]),
    [
      [["mon"], [["1", "2"]]],
      [["tue"], [["3", "4"]]],
    ],
  );
});

test("a ragged row keeps each cell under its own label", () => {
  const ragged = entry("x", list(labelled({ a: "1", b: "2" }), labelled({ b: "3" })));
  assert.deepEqual(
    slices(ragged).flatMap(({ table }) => cells(table)),
    [
      ["1", "2"],
      [undefined, "3"],
    ],
  );
  assert.equal(shapeOf(ragged), "3 integers");
});

test("a list has an entry on each row", () => {
  const table = column(entry("age", labelled({ ana: "7", bo: null })));
  assert.deepEqual(table.rows, ["ana", "bo"]);
  assert.deepEqual(cells(table), [["7"], [null]]);
});

test("a membership grid has a column for all that the sets may hold", () => {
  const grid = membershipGrid(entry("S", list(set(["2", "3"]), set()), { universe: [["1", "3"]] }));
  assert.deepEqual(grid.columns, ["1", "2", "3"]);
  assert.deepEqual(cells(grid), [
    [false, true, true],
    [false, false, false],
  ]);
});

test("a lone set's row has its name", () => {
  const grid = membershipGrid(entry("Cooks", set("bo"), { universe: ["ana", "bo"] }));
  assert.deepEqual(grid.rows, ["Cooks"]);
  assert.deepEqual(cells(grid), [[false, true]]);
});

test("only sets of a listable universe have a membership grid", () => {
  assert.equal(hasMembershipGrid(entry("S", set(), { universe: [["1", "10000"]] })), true);
  assert.equal(hasMembershipGrid(entry("S", set(), { universe: [["0", "10000"]] })), false);
  assert.equal(hasMembershipGrid(entry("S", set(), { universe: [] })), false);
  assert.equal(hasMembershipGrid(entry("x", list("1"))), false);
});

test("short values make a grid, which has boxes if it is like a Sudoku", () => {
  const gridOfSquare = (...args: Parameters<typeof square>) => gridOf(entry("g", square(...args)));
  const shifted = (row: number, column: number) => String(((row + column) % 9) + 1);
  const distinct = (row: number, column: number) => String(9 * row + column);
  const long = () => "1000";
  assert.deepEqual(gridOfSquare(9, shifted), { box: 3 });
  assert.deepEqual(gridOfSquare(8, shifted), {});
  assert.deepEqual(gridOfSquare(9, distinct), {});
  assert.equal(gridOfSquare(9, long), undefined);
  assert.equal(gridOf(entry("x", list("1"))), undefined);
});

test("`show` values come first, and the rest keeps the model's order", () => {
  const entries = ["b", "Z", "a", "Y"].map((name) => entry(name, "0", { shown: name < "a" }));
  assert.equal(
    inReadingOrder(entries)
      .map(({ name }) => name)
      .join(""),
    "ZYba",
  );
});

test("a long run of members is one chip", () => {
  const members = memberTexts([
    ["-1", "1"],
    ["5", "9223372036854775807"],
  ]);
  assert.deepEqual(members, ["-1", "0", "1", "5..9223372036854775807"]);
});

test("a list of tuples is a table of its fields, and never a grid", () => {
  const rows = entry("rows", list(list("a", "1"), list("b", "2")), { kind: "tuple" });
  assert.equal(gridOf(rows), undefined);
  assert.equal(slices(rows)[0]?.table.row(1)("1"), "b");
  assert.equal(shapeOf(rows), "2 × 2 fields");
});
