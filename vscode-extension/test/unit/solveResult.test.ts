import assert from "node:assert/strict";
import { test } from "node:test";
import { readSolveResult } from "../../src/solveResult";

function diagnostic(severity: string, file: string, line: number, message: string) {
  return { file, line, column: 1, severity, code: "some-code", message };
}

function summary(...diagnostics: unknown[]): string {
  const result = readSolveResult({ diagnostics, text: "" });
  assert.ok(result.kind === "errors");
  return result.summary;
}

test("every status is an answer, with or without warnings", () => {
  const diagnostics = [diagnostic("warning", "m.setm", 1, "declared twice")];
  for (const status of ["satisfiable", "unsatisfiable", "unknown"]) {
    assert.deepEqual(readSolveResult({ status, diagnostics, text: "x = 1;\n" }), {
      kind: "answer",
      text: "x = 1;\n",
    });
  }
});

test("the summary gives the first error and counts the others, but no warning", () => {
  assert.equal(
    summary(
      diagnostic("warning", "/a/m.setm", 1, "declared twice"),
      diagnostic("error", "/a/m.setm", 3, "`B` is not declared"),
      diagnostic("error", "/a/m.setm", 4, "`C` is not declared"),
    ),
    "m.setm:3: `B` is not declared (and 1 more)",
  );
});

test("an error in the data names the data file", () => {
  assert.equal(
    summary(diagnostic("error", "C:\\a\\d.json", 2, "not a set")),
    "d.json:2: not a set",
  );
});

test("errors without a place or a message still give a summary", () => {
  assert.equal(summary({ severity: "error", message: "too large" }), "too large");
  assert.equal(summary(null, { severity: "error" }), "The model has errors.");
});

test("the text of errors becomes a comment, so that it is not read as values", () => {
  const { text } = readSolveResult({ diagnostics: [], text: "m.setm:1:5: error: bad\r\nint x;\n" });
  assert.equal(text, "// m.setm:1:5: error: bad\n// int x;\n");
});

test("a reply of another shape is refused", () => {
  for (const reply of [null, "done", [], { status: "satisfiable" }, { text: "x = 1;" }]) {
    assert.throws(() => readSolveResult(reply), /neither an answer nor a list of errors/);
  }
});
