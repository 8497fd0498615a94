import assert from "node:assert/strict";
import { test } from "node:test";
import { withoutRepeats } from "../../src/solution/conflict";
import type { Note } from "../../src/solution/reply";

function note(message: string): Note {
  const start = { line: 0, character: 0 };
  return { message, location: { uri: "untitled:model", range: { start, end: start } } };
}

test("a conflict keeps every member, and each note once", () => {
  const names = ["a", "b", "c"];
  const conflict = names.map((name) => ({
    ...note(name),
    severity: "error",
    related: names.filter((other) => other !== name).map(note),
  }));
  assert.deepEqual(
    withoutRepeats(conflict).map(({ message, related }) => [message, related]),
    [
      ["a", [note("b"), note("c")]],
      ["b", [note("a")]],
      ["c", []],
    ],
  );
});

function at(line: number, message: string): Note {
  const start = { line, character: 0 };
  return { message, location: { uri: "untitled:model", range: { start, end: start } } };
}

test("a shortage is told once, with the notes of all its members", () => {
  const [needs, allows] = [at(1, "needs 56"), at(2, "allows 50")];
  const shortage = [
    { ...at(1, "6 short"), severity: "error", related: [allows] },
    { ...at(2, "6 short"), severity: "error", related: [needs] },
  ];
  assert.deepEqual(withoutRepeats(shortage), [{ ...shortage[0], related: [allows, needs] }]);
});

test("the same mistake in two places is listed twice", () => {
  const mistakes = [1, 2].map((line) => ({
    ...at(line, "no name"),
    severity: "error",
    related: [],
  }));
  assert.deepEqual(withoutRepeats(mistakes), mistakes);
});
