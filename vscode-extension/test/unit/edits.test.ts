import assert from "node:assert/strict";
import { test } from "node:test";
import { afterEdits } from "../../src/solution/edits";
import type { Range } from "../../src/solution/reply";

function on(line: number, from: number, to: number): Range {
  return { start: { line, character: from }, end: { line, character: to } };
}

const NAME = on(2, 4, 9);

for (const [what, range, text, expected] of [
  ["a new line above", on(0, 0, 0), "// note\r\n", on(3, 4, 9)],
  ["a line break before it", on(2, 3, 4), "\n  ", on(3, 2, 7)],
  ["typing at its start", on(2, 4, 4), "ab", on(2, 6, 11)],
  ["typing at its end", on(2, 9, 9), "ab", NAME],
  ["an edit below", on(3, 0, 5), "", NAME],
  ["the deletion of its line's text", on(2, 0, 20), "", on(2, 0, 0)],
] as const) {
  test(`a link follows ${what}`, () => {
    assert.deepEqual(afterEdits(NAME, [{ range, text }]), expected);
  });
}
