import { randomUUID } from "node:crypto";
import {
  type CancellationToken,
  ErrorCodes,
  type ExecuteCommandParams,
  ExecuteCommandRequest,
  LSPErrorCodes,
  type ProtocolConnection,
  ResponseError,
  WorkDoneProgress,
} from "vscode-languageserver-protocol";
import { readReply, type Reply } from "./solution/reply";
import type { Search } from "./solution/session";

type Connection = Pick<ProtocolConnection, "sendRequest" | "onProgress">;

/** The search of a document, which the server keeps paused between solutions. */
export function serverSearch(connection: Connection, uri: string): Search {
  const solve = { command: "setm.solve", arguments: [uri, { view: true }] };
  const next = { command: "setm.nextSolution", arguments: [uri] };
  const end = { command: "setm.endSearch", arguments: [uri] };
  return {
    first: (token, onProgress) => request(connection, solve, token, onProgress),
    next: (token, onProgress) => request(connection, next, token, onProgress),
    end: () => {
      // A server that cannot be reached has no search left to free.
      connection.sendRequest(ExecuteCommandRequest.type, end).catch(() => undefined);
    },
  };
}

/**
 * Asks the server for a solution. Gives nothing once cancelled, without waiting for the
 * server to wind down. A language client sends its pending edits ahead of any request, so the
 * server solves the text that the user sees.
 */
async function request(
  connection: Connection,
  command: ExecuteCommandParams,
  token: CancellationToken,
  onProgress: (message: string) => void,
): Promise<Reply | undefined> {
  if (token.isCancellationRequested) return undefined;
  const workDoneToken = randomUUID();
  const listeners = [
    connection.onProgress(WorkDoneProgress.type, workDoneToken, ({ message }) => {
      if (message) onProgress(message);
    }),
  ];
  const cancelled = new Promise<undefined>((resolve) => {
    listeners.push(
      token.onCancellationRequested(() => {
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
    for (const listener of listeners) listener.dispose();
  }
}
