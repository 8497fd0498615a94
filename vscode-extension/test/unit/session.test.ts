import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { headline } from "../../src/solution/headline";
import { type Basis, continuing, SOLVE } from "../../src/solution/question";
import type { Reply, Standing } from "../../src/solution/reply";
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

function sessionOf(step: Step, basis?: Basis) {
  const search = { first: step, next: mock.fn(step), stop: mock.fn(), end: mock.fn() };
  const changed = mock.fn();
  const session = new Session(search, changed, SOLVE, basis);
  const shown = () => {
    const { title, detail } = headline({ ...session.state, edited: false });
    return `${title}: ${detail}`;
  };
  return { session, search, shown, changed, x: () => session.solution?.values[0]?.value };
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

test("a search is ended once, and a late answer is ignored", async () => {
  const { session, search, shown, x } = replying(solution("1"));
  const started = session.start();
  session.end();
  session.end();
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

const OPEN: Standing = {
  seconds: 1,
  sense: "minimize",
  objective: "431",
  bound: "429",
  gap: 2 / 431,
};
const CLOSED: Standing = { ...OPEN, seconds: 2, objective: "429", gap: 0 };

test("Stop waits for the best solution, and gives its gap", async () => {
  const { session, search, shown, x } = sessionOf((_token, _onProgress, onStanding) => {
    onStanding(OPEN);
    return Promise.resolve({ ...solution("7"), paused: false, standing: OPEN });
  });
  const started = session.start();
  assert.equal(shown(), "Minimising: Best 431, bound 429, gap 0.47%");
  session.stop();
  assert.match(shown(), /^Stopping/);
  await started;
  assert.equal(shown(), "Not proved optimal: Best 431, bound 429, gap 0.47%");
  assert.equal(x(), "7");
  assert.deepEqual([search.stop.mock.callCount(), search.end.mock.callCount()], [1, 0]);
});

test("a second Stop does not wait", async () => {
  const { session, shown, x } = replying(solution("1"));
  const started = session.start();
  session.stop();
  session.stop();
  assert.match(shown(), /^Stopped/);
  await started;
  assert.equal(x(), undefined);
});

test("an answer that crosses Stop is kept, and its search is freed", async () => {
  const { session, search, shown } = replying(solution("1"));
  const started = session.start();
  session.stop();
  await started;
  assert.equal(shown(), "Solution 1: The search was stopped.");
  assert.equal(search.end.mock.callCount(), 1);
});

test("a gap of 0 is not called optimal unless the server says so", async () => {
  const { session, shown } = replying({ ...solution("1"), paused: false, standing: CLOSED });
  await session.start();
  assert.equal(shown(), "Not proved optimal: Best 429, bound 429, gap 0%");
});

test("Next steps through the best solutions, and leaves the plot alone", async () => {
  const { session, shown } = replying(
    { ...solution("1"), status: "optimal", standing: CLOSED },
    { ...END, status: "optimal", standing: { ...CLOSED, seconds: 9 } },
  );
  await session.start();
  assert.equal(shown(), "Optimal: 429: Solution 1. There may be more.");
  await session.next();
  assert.equal(shown(), "Optimal: 429: Solution 1 of 1. There is no other best solution.");
  assert.deepEqual(session.state.standings, [CLOSED]);
});

test("a flood of standings causes one redraw", (t) => {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const { session, changed } = sessionOf((_token, _onProgress, onStanding) => {
    for (let i = 0; i < 5000; i++) onStanding({ ...OPEN, seconds: i });
    return new Promise(() => undefined);
  });
  void session.start();
  changed.mock.resetCalls();
  t.mock.timers.runAll();
  assert.equal(changed.mock.callCount(), 1);
});

test("an objective with no best value says why", async () => {
  const standing: Standing = { seconds: 1, sense: "minimize", objective: "1/2" };
  const unbounded = replying({ ...solution("1"), status: "unbounded", paused: false, standing });
  await unbounded.session.start();
  assert.equal(
    unbounded.shown(),
    "Unbounded: The objective can fall without limit. This solution has 1/2.",
  );
  const unattained = replying({
    ...solution("1"),
    status: "unattained",
    standing: { ...standing, bound: "0" },
  });
  const expected =
    "No best solution: The objective comes as near to 0 as you like, but never reaches it. This solution has 1/2.";
  await unattained.session.start();
  assert.equal(unattained.shown(), expected);
});

for (const status of ["unbounded", "unattained"] as const) {
  test(`an ${status} objective has no next solution, and its search is freed`, async () => {
    const { session, search, x } = replying({ ...solution("1"), status, standing: OPEN });
    await session.start();
    assert.equal(session.state.stage, "stopped");
    await session.next();
    assert.equal(x(), "1");
    assert.deepEqual([search.next.mock.callCount(), search.end.mock.callCount()], [0, 1]);
  });
}

test("a paused search is lost with its server, and its solutions stay", async () => {
  const { session, search, shown, x } = replying(solution("1"), solution("2"));
  await session.start();
  session.serverStopped();
  await session.next();
  assert.equal(
    shown(),
    "Solution 1: The search could not go on. The server stopped. Solve the model again.",
  );
  assert.equal(x(), "1");
  assert.equal(search.next.mock.callCount(), 0);
});

test("a running search does not wait for a server that has stopped", () => {
  const { session, shown } = sessionOf(() => new Promise(() => undefined));
  void session.start();
  session.serverStopped();
  assert.equal(shown(), "Solving failed: The server stopped. Solve the model again.");
});

test("a search that has ended keeps its verdict when the server stops", async () => {
  const { session, shown } = replying({ ...END, status: "unsatisfiable" });
  await session.start();
  session.serverStopped();
  assert.match(shown(), /^No solution/);
});

test("the best plan so far is shown, and stays when the search is ended", () => {
  const { session, x } = sessionOf((_token, _onProgress, onStanding, onPlan) => {
    onStanding(OPEN);
    onPlan?.({ values: [entry("x", "5")] });
    return new Promise(() => undefined);
  });
  void session.start();
  assert.deepEqual([x(), session.state.canContinue], ["5", false]);
  session.end();
  assert.deepEqual([x(), session.state.canContinue], ["5", true]);
});

test("a proved optimum leaves nothing to continue", async () => {
  const { session } = replying({ ...solution("1"), status: "optimal", standing: CLOSED });
  await session.start();
  session.end();
  assert.equal(session.state.canContinue, false);
});

test("the plot starts afresh at each priority", async () => {
  const second = { ...OPEN, priority: 1, levels: ["3", "431"] };
  const { session, shown } = sessionOf((_token, _onProgress, onStanding) => {
    onStanding({ ...OPEN, priority: 2 });
    return Promise.resolve({ ...solution("1"), paused: false, standing: second });
  });
  await session.start();
  assert.deepEqual(session.state.standings, [second]);
  assert.equal(shown(), "Not proved optimal: Best [3, 431], bound 429 at priority 1, gap 0.47%");
});

for (const [nearest, expected] of [
  [true, "2 changes: No plan is nearer."],
  [false, "2 changes: A nearer plan may exist."],
] as const) {
  test(`a search near a plan says "${expected}"`, async () => {
    const changes = { distance: "2", list: [] };
    const reply = { ...solution("1"), paused: false, changes, nearest };
    const { session, shown } = sessionOf(() => Promise.resolve(reply), {
      pins: [],
      from: { plan: "a", use: "near" },
    });
    await session.start();
    assert.equal(shown(), expected);
    assert.equal(session.state.canContinue, !nearest);
    assert.deepEqual(continuing(session.basis, "b"), { plan: "b", use: "near", resume: true });
  });
}

test("a conflict among pins is called so", async () => {
  const note = (pin: string) => ({ message: "", location: null, pin });
  const problems = [{ ...note("x = 1"), severity: "error", related: [note("y = 1")] }];
  const { session, shown } = replying({ ...END, status: "unsatisfiable", problems });
  await session.start();
  assert.match(shown(), /^The pins conflict/);
});
