import assert from "node:assert/strict";
import { PassThrough } from "node:stream";
import { type TestContext, test } from "node:test";
import {
  CancellationToken,
  CancellationTokenSource,
  createProtocolConnection,
  ExecuteCommandRequest,
  LSPErrorCodes,
  ResponseError,
  WorkDoneProgress,
} from "vscode-languageserver-protocol/node";
import { serverSearch } from "../../src/solveRequest";

const ANSWER = { status: "satisfiable", problems: [] };

function connect(t: TestContext, limits = { timeLimit: 0, threads: 0 }) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const client = createProtocolConnection(down, up);
  const server = createProtocolConnection(up, down);
  for (const end of [client, server]) {
    end.listen();
    t.after(() => {
      end.dispose();
    });
  }
  const progress: string[] = [];
  const standings: unknown[] = [];
  const search = serverSearch(client, "untitled:Untitled-1", limits);
  const solve = (token = CancellationToken.None) =>
    search.first(
      token,
      (message) => progress.push(message),
      (standing) => standings.push(standing),
    );
  return { client, server, progress, standings, search, solve };
}

test("each request names the document", async (t) => {
  const { server, search, solve } = connect(t);
  const requests: unknown[] = [];
  server.onRequest(ExecuteCommandRequest.type, (params) => {
    requests.push([params.command, params.arguments]);
    return ANSWER;
  });
  assert.deepEqual(await solve(), ANSWER);
  search.stop();
  search.end();
  await search.next(
    CancellationToken.None,
    () => undefined,
    () => undefined,
  );
  assert.deepEqual(requests, [
    ["setm.solve", ["untitled:Untitled-1", { view: true }]],
    ["setm.stopSearch", ["untitled:Untitled-1"]],
    ["setm.endSearch", ["untitled:Untitled-1"]],
    ["setm.nextSolution", ["untitled:Untitled-1"]],
  ]);
});

for (const [question, command, asked] of [
  [{ kind: "repair", keep: ["cover"] }, "setm.repair", { keep: ["cover"] }],
  [{ kind: "whyNot", condition: "x = 3" }, "setm.whyNot", { condition: "x = 3" }],
] as const) {
  test(`${command} gets what is asked, and the limits`, async (t) => {
    const { client, server } = connect(t);
    let request: unknown;
    server.onRequest(ExecuteCommandRequest.type, (params) => {
      request = [params.command, params.arguments];
      return { status: "unknown", problems: [] };
    });
    const ignore = () => undefined;
    const search = serverSearch(client, "untitled:m", { timeLimit: 2, threads: 0 }, question);
    await search.first(CancellationToken.None, ignore, ignore);
    assert.deepEqual(request, [command, ["untitled:m", { view: true, timeLimit: 2, ...asked }]]);
  });
}

test("the time limit and the threads go with the first request", async (t) => {
  const { server, solve } = connect(t, { timeLimit: 2.5, threads: 3 });
  let options: unknown;
  server.onRequest(ExecuteCommandRequest.type, (params) => {
    options = params.arguments?.[1];
    return ANSWER;
  });
  await solve();
  assert.deepEqual(options, { view: true, timeLimit: 2.5, threads: 3 });
});

test("progress messages for this request are passed on in order", async (t) => {
  const { server, progress, solve } = connect(t);
  server.onRequest(ExecuteCommandRequest.type, async ({ workDoneToken = "" }) => {
    const { type } = WorkDoneProgress;
    await server.sendProgress(type, workDoneToken, {
      kind: "begin",
      title: "Solving",
      message: "reducing",
    });
    await server.sendProgress(type, "another", { kind: "report", message: "elsewhere" });
    await server.sendProgress(type, workDoneToken, { kind: "report", message: "searching" });
    await server.sendProgress(type, workDoneToken, { kind: "end" });
    return ANSWER;
  });
  await solve();
  assert.deepEqual(progress, ["reducing", "searching"]);
});

test(
  "cancelling reaches the server, and does not wait for its reply",
  { timeout: 300_000 },
  async (t) => {
    const { server, solve } = connect(t);
    const source = new CancellationTokenSource();
    const cancelledOnServer = new Promise((resolve) => {
      server.onRequest(ExecuteCommandRequest.type, (_, token) => {
        token.onCancellationRequested(resolve);
        source.cancel();
        return new Promise(() => undefined);
      });
    });
    assert.equal(await solve(source.token), undefined);
    await cancelledOnServer;
  },
);

test("a solve that is cancelled before it starts is never sent", async (t) => {
  const { server, solve } = connect(t);
  const handler = t.mock.fn(() => ANSWER);
  server.onRequest(ExecuteCommandRequest.type, handler);
  assert.equal(await solve(CancellationToken.Cancelled), undefined);
  await solve();
  assert.equal(handler.mock.callCount(), 1);
});

test("RequestCancelled is no failure", async (t) => {
  const { server, solve } = connect(t);
  server.onRequest(
    ExecuteCommandRequest.type,
    () => new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled"),
  );
  assert.equal(await solve(), undefined);
});

test("any other error is a failure", async (t) => {
  const { server, solve } = connect(t);
  server.onRequest(
    ExecuteCommandRequest.type,
    () => new ResponseError(LSPErrorCodes.RequestFailed, "out of memory"),
  );
  await assert.rejects(solve(), /out of memory/);
});

test("a reply of another shape is refused", async (t) => {
  const { server, solve } = connect(t);
  for (const reply of [
    null,
    "done",
    [],
    { status: "satisfiable" },
    { status: "?", problems: [] },
  ]) {
    server.onRequest(ExecuteCommandRequest.type, () => reply);
    await assert.rejects(solve(), /neither an answer nor a list of errors/);
  }
});

test("a lost connection is a failure in the user's words", async (t) => {
  const { client, server, solve } = connect(t);
  server.onRequest(ExecuteCommandRequest.type, () => {
    client.dispose();
  });
  await assert.rejects(solve(), /The server stopped before it answered/);
});

test("a solve that replaces another gets its own standings, and only those", async (t) => {
  const { server, standings, solve } = connect(t);
  let requests = 0;
  server.onRequest(ExecuteCommandRequest.type, async ({ workDoneToken = "" }) => {
    if (++requests === 1) return ANSWER;
    await server.sendNotification("setm/standing", { objective: "9" });
    await server.sendProgress(WorkDoneProgress.type, workDoneToken, { kind: "begin", title: "" });
    await server.sendNotification("setm/standing", { objective: "5" });
    return ANSWER;
  });
  const source = new CancellationTokenSource();
  const replaced = solve(source.token);
  source.cancel();
  await Promise.all([replaced, solve()]);
  assert.deepEqual(standings, [{ objective: "5" }]);
});
