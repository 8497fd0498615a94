import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { headline } from "../../src/solution/headline";
import type { Reply } from "../../src/solution/reply";
import { Session, type Step } from "../../src/solution/session";
import { entry } from "./entries";

const END: Reply = {
  status: "satisfiable",
  complete: true,
  paused: false,
  stats: { seconds: 0, phases: {} },
  problems: [],
};

function solution(x: string): Reply {
  return { ...END, complete: false, paused: true, values: [entry("x", x)] };
}

function sessionOf(step: Step) {
  const search = { first: step, next: mock.fn(step), end: mock.fn() };
  const session = new Session(search, () => undefined);
  const shown = () => {
    const { title, detail } = headline({ ...session.state, edited: false });
    return `${title}: ${detail}`;
  };
  return { session, search, shown, x: () => session.values?.[0]?.value };
}

function replying(...replies: Reply[]) {
  return sessionOf(() => Promise.resolve(replies.shift()));
}

test("the last solution stays when the search has no more", async () => {
  const { session, shown, x } = replying(solution("1"), solution("2"), END);
  await session.start();
  assert.equal(shown(), "Solution 1: There may be more.");
  await session.next();
  await session.next();
  assert.equal(shown(), "Solution 2 of 2: There are no more solutions.");
  assert.equal(x(), "2");
});

test("solutions already found are revisited without the server", async () => {
  const { session, search, x } = replying(solution("1"), solution("2"));
  await session.start();
  await session.next();
  session.previous();
  session.previous();
  assert.equal(x(), "1");
  await session.next();
  assert.equal(x(), "2");
  assert.equal(search.next.mock.callCount(), 1);
});

test("pressing Next twice while the search runs asks once", async () => {
  const { session, search } = replying(solution("1"), solution("2"), solution("3"));
  await session.start();
  await Promise.all([session.next(), session.next()]);
  assert.equal(search.next.mock.callCount(), 1);
});

test("stopping ends the search once, and a late answer is ignored", async () => {
  const { session, search, shown, x } = replying(solution("1"));
  const started = session.start();
  session.stop();
  session.stop();
  await started;
  assert.match(shown(), /^Stopped/);
  assert.equal(x(), undefined);
  assert.equal(search.end.mock.callCount(), 1);
});

test("a search cut short does not claim that there are no more solutions", async () => {
  const { session, shown } = replying(solution("1"), { ...END, complete: false });
  await session.start();
  await session.next();
  assert.equal(shown(), "Solution 1: The search was stopped.");
});

for (const [status, title] of [
  ["unsatisfiable", /^No solution/],
  ["unknown", /^Unknown/],
  ["invalid", /^Cannot solve/],
] as const) {
  test(`the status ${status} has its own headline`, async () => {
    const { session, shown } = replying({ ...END, status });
    await session.start();
    assert.match(shown(), title);
  });
}

test("progress shows while the search runs, and then its failure", async () => {
  const { session, shown } = sessionOf((_, onProgress) => {
    onProgress("Encoding");
    return Promise.reject(new Error("Out of memory."));
  });
  const started = session.start();
  assert.equal(shown(), "Solving: Encoding…");
  await started;
  assert.equal(shown(), "Solving failed: Out of memory.");
});
