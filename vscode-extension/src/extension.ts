import * as vscode from "vscode";
import { AnswerView } from "./answerView";
import { isModel } from "./models";
import { JAVA_HOME_SETTING, Server } from "./server";
import { SolveCommand } from "./solveCommand";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("setm");
  const dataFiles = vscode.workspace.createFileSystemWatcher("**/*.json");
  const server = new Server(context.asAbsolutePath("server/setm.jar"), log, dataFiles);
  const answers = new AnswerView();
  const solve = new SolveCommand(server, answers);
  running = server;

  context.subscriptions.push(
    log,
    dataFiles,
    answers,
    // The language client registers the server's own `setm.solve`, so this needs another id.
    vscode.commands.registerCommand("setm.solveModel", (target: unknown) => solve.run(target)),
    vscode.workspace.onDidOpenTextDocument((document) => {
      if (isModel(document)) server.startOnce();
    }),
    vscode.workspace.onDidCloseTextDocument((document) => {
      solve.cancel(document.uri);
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(JAVA_HOME_SETTING)) server.restart();
    }),
  );

  // A restored answer activates the extension too, and needs no Java.
  if (vscode.workspace.textDocuments.some(isModel)) server.startOnce();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
