import * as vscode from "vscode";
import { State } from "vscode-languageclient/node";
import type { Client } from "./client";
import { isData } from "./dataNames";
import { DataSync } from "./dataSync";
import { fileName, isModel } from "./models";
import type { Scenarios } from "./scenarios";

/**
 * Sends the server the unsaved text of data files. They stay out of the client's document selector,
 * which would also make the server a provider of hover, completion and formatting for JSON.
 */
export class DataDocuments implements vscode.Disposable {
  private sync: DataSync | undefined;
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly scenarios: Scenarios) {
    this.subscriptions = vscode.Disposable.from(
      scenarios.onDidChange(() => {
        this.update();
      }),
      vscode.workspace.onDidOpenTextDocument((document) => {
        this.changed(document);
      }),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        this.changed(document);
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.changed(document);
      }),
    );
  }

  /** A server that has just started, or started again, knows no document. */
  attach(client: Client): void {
    const notify = (method: string, params: object) => {
      client.sendNotification(method, params).catch((error: unknown) => {
        client.error("A data file did not reach the server.", error);
      });
    };
    client.onDidChangeState(({ newState }) => {
      this.sync = newState === State.Running ? new DataSync(notify) : undefined;
      this.update();
    });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private changed(document: vscode.TextDocument): void {
    if (isModel(document) || isData(document.uri)) this.update();
  }

  private update(): void {
    const open = vscode.workspace.textDocuments.filter((document) => !document.isClosed);
    const data = open.filter((document) => isData(document.uri) && !isModel(document));
    this.sync?.update(
      data.length === 0 ? [] : open.filter(isModel).map((model) => model.getText()),
      data.map((document) => ({
        uri: document.uri.toString(),
        name: fileName(document.uri),
        version: document.version,
        getText: () => document.getText(),
      })),
      this.scenarios.dataFiles(),
    );
  }
}
