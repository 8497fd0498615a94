import * as vscode from "vscode";
import { DataDocuments } from "./dataDocuments";
import { firstSteps } from "./firstSteps";
import { isModel } from "./models";
import { scenarioCommands } from "./scenarioCommands";
import { Scenarios } from "./scenarios";
import { Server, SHOW_LOG_COMMAND } from "./server";
import { LAUNCH_SETTINGS, SEARCH_SECONDS_SETTING } from "./settings";
import { SolveCommand } from "./solveCommand";
import { StatusBar } from "./statusBar";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("setm");
  const dataFiles = vscode.workspace.createFileSystemWatcher(
    "**/*.{json,csv,tsv,dzn,xlsx,xlsm,setm}",
  );
  const scenarios = new Scenarios(context.workspaceState);
  const dataDocuments = new DataDocuments(scenarios);
  const statusBar = new StatusBar();
  const jar = context.asAbsolutePath("server/setm.jar");
  const inForce = () => scenarios.inForce();
  const server = new Server(jar, log, dataFiles, inForce, (client) => {
    scenarios.attach(client);
    dataDocuments.attach(client);
    statusBar.attach(client);
    solveCommand.attach(client);
  });
  const solveCommand = new SolveCommand(context.extensionUri, server, dataFiles);
  running = server;

  context.subscriptions.push(
    log,
    dataFiles,
    dataDocuments,
    statusBar,
    solveCommand,
    scenarios,
    scenarioCommands(server, scenarios),
    scenarios.onDidChange((model) => {
      solveCommand.inputsChanged(model);
    }),
    firstSteps(context.extension.id),
    vscode.commands.registerCommand("setm.restartServer", () => server.restart()),
    vscode.commands.registerCommand(SHOW_LOG_COMMAND, () => {
      log.show(true);
    }),
    vscode.workspace.onDidOpenTextDocument((document) => {
      if (isModel(document)) server.startOnce();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (LAUNCH_SETTINGS.some((name) => change.affectsConfiguration(name)))
        server.restartIfWanted();
      else if (change.affectsConfiguration(SEARCH_SECONDS_SETTING)) server.sendSettings();
    }),
  );

  // A model that is only highlighted activates the extension too, and needs no Java.
  if (vscode.workspace.textDocuments.some(isModel)) server.startOnce();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
