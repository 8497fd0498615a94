import * as vscode from "vscode";
import { State } from "vscode-languageclient/node";
import type { Client } from "./client";
import { documentInView, isModel, SCENARIO_COMMAND, SOLVE_COMMAND } from "./models";
import {
  hasProblems,
  label,
  scenarioItem,
  type Status,
  STATUS_NOTIFICATION,
  Statuses,
} from "./status";

/** Tells whether the model in the active editor can be solved, and in which scenario. */
export class StatusBar implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    "status",
    vscode.StatusBarAlignment.Left,
  );
  private readonly scenario = vscode.window.createStatusBarItem(
    "scenario",
    vscode.StatusBarAlignment.Left,
    -1,
  );
  private readonly statuses = new Statuses(() => {
    this.draw();
  });
  private readonly subscriptions = vscode.Disposable.from(
    this.item,
    this.scenario,
    vscode.window.onDidChangeActiveTextEditor(() => {
      this.draw();
    }),
    vscode.window.onDidChangeVisibleTextEditors(() => {
      this.draw();
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => {
      this.statuses.forget(uri.toString());
    }),
  );

  constructor() {
    this.item.name = "setm";
    this.scenario.name = "setm scenario";
  }

  attach(client: Client): void {
    client.onNotification(STATUS_NOTIFICATION, (status: Status) => {
      const uri = client.protocol2CodeConverter.asUri(status.uri).toString();
      // A last word on a closed model would outrank the versions that it has when it opens again.
      const isOpen = vscode.workspace.textDocuments.some((one) => one.uri.toString() === uri);
      if (isOpen) this.statuses.receive({ ...status, uri });
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped) this.statuses.clear();
    });
  }

  dispose(): void {
    this.statuses.clear();
    this.subscriptions.dispose();
  }

  private draw(): void {
    const document = documentInView();
    const status =
      document && isModel(document) ? this.statuses.get(document.uri.toString()) : undefined;
    if (document === undefined || status === undefined) {
      this.item.hide();
      this.scenario.hide();
      return;
    }
    const command = hasProblems(status)
      ? { title: "show the problems", command: "workbench.action.problems.focus" }
      : { title: "solve the model", command: SOLVE_COMMAND, arguments: [document.uri] };
    this.item.text = label(status);
    this.item.tooltip = `${status.detail}\nClick to ${command.title}.`;
    this.item.accessibilityInformation = { label: `setm: ${status.text}`, role: "button" };
    this.item.command = command;
    this.item.show();

    const { name, text, tooltip } = scenarioItem(status);
    this.scenario.text = text;
    this.scenario.tooltip = tooltip;
    this.scenario.accessibilityInformation = { label: `Scenario: ${name}`, role: "button" };
    this.scenario.command = {
      title: "choose a scenario",
      command: SCENARIO_COMMAND,
      arguments: [document.uri],
    };
    this.scenario.show();
  }
}
