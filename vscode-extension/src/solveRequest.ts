import { randomUUID } from "node:crypto";
import {
  type CancellationToken,
  ErrorCodes,
  ExecuteCommandRequest,
  LSPErrorCodes,
  type ProtocolConnection,
  ResponseError,
  WorkDoneProgress,
} from "vscode-languageserver-protocol";
import { readSolveResult, type SolveResult } from "./solveResult";

/**
 * Asks the server to solve a document. Gives nothing once cancelled, without waiting for the
 * server to wind down. A language client sends its pending edits ahead of any request, so the
 * server solves the text that the user sees.
 */
export async function requestSolve(
  connection: Pick<ProtocolConnection, "sendRequest" | "onProgress">,
  uri: string,
  token: CancellationToken,
  onProgress: (message: string) => void,
): Promise<SolveResult | undefined> {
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
    const params = { command: "setm.solve", arguments: [uri, { text: true }], workDoneToken };
    const reply = connection.sendRequest(ExecuteCommandRequest.type, params, token);
    return await Promise.race([reply.then(readSolveResult), cancelled]);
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
