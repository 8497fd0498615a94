import { randomUUID } from "node:crypto";
import {
  ErrorCodes,
  type ExecuteCommandParams,
  ExecuteCommandRequest,
  LSPErrorCodes,
  type ProtocolConnection,
  ResponseError,
  WorkDoneProgress,
} from "vscode-languageserver-protocol";
import type { Settings } from "./settings";
import { AFRESH, type Basis, type Question, SOLVE } from "./solution/question";
import { readReply, type Reply, type Solution, type Standing } from "./solution/reply";
import type { Search, Step } from "./solution/session";

type Connection = Pick<ProtocolConnection, "sendRequest" | "onProgress" | "onNotification">;

const STANDING_NOTIFICATION = "setm/standing";
const PLAN_NOTIFICATION = "setm/plan";

/**
 * The search of a document, which the server keeps paused between solutions. The time limit is in
 * seconds for each solution. Zero is no limit, for the time as for the threads.
 */
export function serverSearch(
  connection: Connection,
  uri: string,
  { timeLimit, threads }: Pick<Settings, "timeLimit" | "threads">,
  question: Question = SOLVE,
  { pins, from }: Basis = AFRESH,
): Search {
  const { kind, ...asked } = question;
  const options = {
    view: true,
    ...asked,
    ...(pins.length > 0 && { pins }),
    ...(from && { from }),
    ...(timeLimit > 0 && { timeLimit }),
    ...(threads > 0 && { threads }),
  };
  const first = { command: `setm.${kind}`, arguments: [uri, options] };
  const next = { command: "setm.nextSolution", arguments: [uri] };
  const tell = (command: string) => () => {
    // A server that cannot be reached has no search left to end.
    connection
      .sendRequest(ExecuteCommandRequest.type, { command, arguments: [uri] })
      .catch(() => undefined);
  };
  return {
    first: (...step) => request(connection, first, ...step),
    next: (...step) => request(connection, next, ...step),
    stop: tell("setm.stopSearch"),
    end: tell("setm.endSearch"),
  };
}

/** Has the server write a plan that it keeps. The file's extension gives the format. */
export async function savePlan(
  connection: Connection,
  uri: string,
  options: { plan: string; file: string; only?: string },
): Promise<void> {
  const params = { command: "setm.savePlan", arguments: [uri, options] };
  await connection.sendRequest(ExecuteCommandRequest.type, params);
}

/**
 * Asks the server for a solution. Gives nothing once cancelled, without waiting for the
 * server to wind down. A language client sends its pending edits ahead of any request, so the
 * server solves the text that the user sees.
 */
async function request(
  connection: Connection,
  command: ExecuteCommandParams,
  ...[token, onProgress, onStanding, onPlan]: Parameters<Step>
): Promise<Reply | undefined> {
  if (token.isCancellationRequested) return undefined;
  const workDoneToken = randomUUID();
  let hasBegun = false;
  const listeners = [
    connection.onProgress(WorkDoneProgress.type, workDoneToken, ({ message }) => {
      hasBegun = true;
      if (message) onProgress(message);
    }),
    connection.onNotification(STANDING_NOTIFICATION, (standing: Standing) => {
      // Until this request's progress begins, a standing is that of the search before it.
      if (hasBegun) onStanding(standing);
    }),
    connection.onNotification(PLAN_NOTIFICATION, (best: Solution) => {
      if (hasBegun) onPlan?.(best);
    }),
  ];
  const stopListening = () => {
    for (const listener of listeners.splice(0)) listener.dispose();
  };
  const cancelled = new Promise<undefined>((resolve) => {
    listeners.push(
      token.onCancellationRequested(() => {
        // A notification has one listener, so doing this later would remove the next search's.
        stopListening();
        resolve(undefined);
      }),
    );
  });
  try {
    const params = { ...command, workDoneToken };
    const reply = connection.sendRequest(ExecuteCommandRequest.type, params, token);
    return await Promise.race([reply.then(readReply), cancelled]);
  } catch (error) {
    if (error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled) {
      return undefined;
    }
    if (error instanceof ResponseError && error.code === ErrorCodes.PendingResponseRejected) {
      throw new Error("The server stopped before it answered.", { cause: error });
    }
    throw error;
  } finally {
    stopListening();
  }
}
