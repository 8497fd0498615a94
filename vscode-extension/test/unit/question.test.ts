import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { headline } from "../../src/solution/headline";
import { keeping, type Question, REPAIR, SOLVE } from "../../src/solution/question";
import type { Reply } from "../../src/solution/reply";
import { Session } from "../../src/solution/session";
import { entry } from "./entries";

const WHY_NOT: Question = { kind: "whyNot", condition: "x = 3" };
const START = { line: 4, character: 0 };
const BEND = {
  name: "limit",
  total: "6",
  cases: ["by 6 with p = Ann"],
  location: { uri: "untitled:m", range: { start: START, end: START } },
};

function asking(question: Question, progress: string, reply: Partial<Reply>) {
  const stats = { seconds: 0, phases: {} };
  const whole: Reply = {
    status: "unknown",
    complete: true,
    paused: false,
    stats,
    problems: [],
    ...reply,
  };
  const first = (_: unknown, onProgress: (message: string) => void) => {
    onProgress(progress);
    return Promise.resolve(whole);
  };
  const search = { first, next: mock.fn(first), stop: mock.fn(), end: mock.fn() };
  const session = new Session(search, mock.fn(), question);
  const shown = () => {
    const { tone, title, detail } = headline({ ...session.state, edited: false });
    return `${tone} / ${title} / ${detail}`;
  };
  return { session, search, shown };
}

test("a repair shows its progress, and then its plan and what it bent", async () => {
  const { session, search, shown } = asking(REPAIR, "total 8, bound 6", {
    status: "repaired",
    summary: "Repaired: the constraints are missed by 6 in all, which is the least",
    values: [entry("x", "1")],
    bends: [BEND],
  });
  const started = session.start();
  assert.equal(shown(), "busy / Repairing / Total 8, bound 6…");
  await started;
  assert.equal(
    shown(),
    "good / Least repair / The constraints are missed by 6 in all, which is the least.",
  );
  assert.deepEqual(session.state.answer?.bends, [BEND]);
  assert.equal(session.solution?.values[0]?.value, "1");
  await session.next();
  assert.equal(search.next.mock.callCount(), 0);
});

test("Stop waits for the best repair, which is not called the least", async () => {
  const { session, search, shown } = asking(REPAIR, "Searching", {
    status: "repaired",
    complete: false,
    summary: "Missed by 8",
    values: [entry("x", "1")],
  });
  const started = session.start();
  session.stop();
  await started;
  assert.equal(shown(), "unsure / Best repair so far / Missed by 8.");
  assert.equal(session.state.count, 1);
  assert.deepEqual([search.stop.mock.callCount(), search.end.mock.callCount()], [1, 0]);
});

for (const [question, status, expected] of [
  [REPAIR, "solvable", "good / Nothing to repair / So."],
  [REPAIR, "unsatisfiable", "bad / No repair helps / So."],
  [REPAIR, "unknown", "unsure / Unknown / So."],
  [REPAIR, "invalid", "bad / Cannot repair the model / There are errors."],
  [WHY_NOT, "impossible", "bad / Impossible / So."],
  [WHY_NOT, "costs", "good / Possible, at a cost / So."],
  [WHY_NOT, "free", "good / Possible / So."],
  [WHY_NOT, "invalid", "bad / Cannot answer / The condition or the model has errors."],
] as const) {
  test(`${question.kind} has a headline for ${status}`, async () => {
    const { session, shown } = asking(question, "Searching", { status, summary: "so" });
    await session.start();
    assert.equal(shown(), expected);
    assert.notEqual(session.state.stage, "unsatisfiable");
  });
}

test("a solve says that there is no solution while it looks for the conflict", async () => {
  const progress = "No solution; looking for the conflict";
  const { session, shown } = asking(SOLVE, progress, { status: "unsatisfiable" });
  const started = session.start();
  assert.equal(shown(), "busy / No solution / Looking for the conflict…");
  session.stop();
  await started;
  assert.equal(shown(), "bad / No solution / The constraints cannot all hold.");
});

test("constraints are kept once each, and can be let go", () => {
  const both = keeping(keeping(keeping(REPAIR, "a", true), "b", true), "a", true);
  assert.deepEqual(both, { kind: "repair", keep: ["b", "a"] });
  assert.deepEqual(keeping(both, "b", false), { kind: "repair", keep: ["a"] });
});
