import assert from "node:assert/strict";
import { test } from "node:test";
import { withoutRepeatedNotes } from "../../src/solution/conflict";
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
    withoutRepeatedNotes(conflict).map(({ message, related }) => [message, related]),
    [
      ["a", [note("b"), note("c")]],
      ["b", [note("a")]],
      ["c", []],
    ],
  );
});
