import * as vscode from "vscode";
import { DataDocuments } from "./dataDocuments";
import { isModel } from "./models";
import { JAVA_HOME_SETTING, Server } from "./server";
import { SEARCH_SECONDS_SETTING } from "./settings";
import { SolveCommand } from "./solveCommand";
import { StatusBar } from "./statusBar";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("setm");
  const dataFiles = vscode.workspace.createFileSystemWatcher("**/*.{json,csv,tsv,dzn}");
  const dataDocuments = new DataDocuments();
  const statusBar = new StatusBar();
  const server = new Server(context.asAbsolutePath("server/setm.jar"), log, dataFiles, (client) => {
    dataDocuments.attach(client);
    statusBar.attach(client);
  });
  running = server;

  context.subscriptions.push(
    log,
    dataFiles,
    dataDocuments,
    statusBar,
    new SolveCommand(context.extensionUri, server, dataFiles),
    vscode.workspace.onDidOpenTextDocument((document) => {
      if (isModel(document)) server.startOnce();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(JAVA_HOME_SETTING)) server.restart();
      else if (change.affectsConfiguration(SEARCH_SECONDS_SETTING)) server.sendSettings();
    }),
  );

  // A model that is only highlighted activates the extension too, and needs no Java.
  if (vscode.workspace.textDocuments.some(isModel)) server.startOnce();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
