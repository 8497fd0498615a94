import assert from "node:assert/strict";
import { test } from "node:test";
import type { CancellationToken } from "vscode-languageserver-protocol";
import { LatestRuns } from "../../src/latestRuns";

function start(runs: LatestRuns, key: string) {
  const tokens: CancellationToken[] = [];
  const ended = runs.run(key, ({ token }) => {
    tokens.push(token);
    return new Promise((resolve) => token.onCancellationRequested(resolve));
  });
  return { ended, isCancelled: () => tokens[0]?.isCancellationRequested };
}

test("a second run cancels the first of its key, and no other", () => {
  const runs = new LatestRuns();
  const started = [start(runs, "a"), start(runs, "b"), start(runs, "a")];
  assert.deepEqual(
    started.map((run) => run.isCancelled()),
    [true, false, false],
  );
});

test("a run can still be cancelled after the one that it replaced has ended", async () => {
  const runs = new LatestRuns();
  const first = start(runs, "a");
  const second = start(runs, "a");
  await first.ended;
  runs.cancel("a");
  assert.equal(second.isCancelled(), true);
});
