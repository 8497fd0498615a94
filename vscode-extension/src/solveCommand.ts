import * as vscode from "vscode";
import type { CancellationTokenSource } from "vscode-languageserver-protocol";
import type { AnswerView } from "./answerView";
import { LatestRuns } from "./latestRuns";
import { fileName, isModel } from "./models";
import { commandButton, messageOf, showError } from "./notices";
import { plainText } from "./plainText";
import type { Server } from "./server";
import { requestSolve } from "./solveRequest";

const EDITED_NOTE =
  "// The model was edited during this solve. Solve it again to bring this up to date.\n";

/** "Solve model". */
export class SolveCommand {
  private readonly runs = new LatestRuns();

  constructor(
    private readonly server: Server,
    private readonly answers: AnswerView,
  ) {}

  /** The title bar passes its editor's URI; the palette and the key mean the active editor. */
  async run(target: unknown): Promise<void> {
    const model =
      target instanceof vscode.Uri
        ? await vscode.workspace.openTextDocument(target)
        : vscode.window.activeTextEditor?.document;
    if (model === undefined || !isModel(model)) {
      showError("Open a .setm file, or an untitled buffer whose language is setm, to solve it.");
      return;
    }
    try {
      await this.runs.run(model.uri.toString(), (source) => this.solveWithProgress(model, source));
    } catch (error) {
      showError(
        `Solving ${fileName(model.uri)} failed: ${messageOf(error)}`,
        this.server.showOutput,
      );
    }
  }

  cancel(model: vscode.Uri): void {
    this.runs.cancel(model.toString());
  }

  private solveWithProgress(
    model: vscode.TextDocument,
    source: CancellationTokenSource,
  ): Thenable<void> {
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: plainText(`Solving ${fileName(model.uri)}`),
      cancellable: true,
    };
    return vscode.window.withProgress(options, (progress, cancelButton) => {
      cancelButton.onCancellationRequested(() => {
        source.cancel();
      });
      return this.solve(model, source.token, (message) => {
        progress.report({ message: plainText(message) });
      });
    });
  }

  private async solve(
    model: vscode.TextDocument,
    token: vscode.CancellationToken,
    onProgress: (message: string) => void,
  ): Promise<void> {
    const client = await this.server.connect();
    if (client === undefined) return;
    const version = model.version;
    const uri = client.code2ProtocolConverter.asUri(model.uri);
    const result = await requestSolve(client, uri, token, onProgress);
    if (result === undefined) return;

    // Errors replace the last answer too, or it would pass for this model's.
    this.answers.update(model.uri, (model.version === version ? "" : EDITED_NOTE) + result.text);
    if (result.kind === "answer") {
      await this.answers.reveal(model.uri);
    } else {
      const problems = commandButton("Show problems", "workbench.action.problems.focus");
      showError(`Cannot solve the model. ${result.summary}`, problems);
    }
  }
}
