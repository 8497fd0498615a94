import * as vscode from "vscode";
import { ExecuteCommandRequest, State } from "vscode-languageclient/node";
import type { Client } from "./client";
import { fileName } from "./models";
import { afterMove, type Collection, EMPTY, inForce, type Scenario } from "./scenario/collection";

const STORAGE_KEY = "scenarios";

/** Remembers each model's scenarios for the workspace, and tells the server which are in force. */
export class Scenarios implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  /** Gives a model whose scenario, or one of whose chosen files, has changed. */
  readonly onDidChange = this.changes.event;

  private models: ReadonlyMap<string, Collection>;
  private client: Client | undefined;
  private watchers: vscode.Disposable;
  private readonly subscriptions = vscode.Disposable.from(
    this.changes,
    vscode.workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) {
        this.replace(afterMove(this.models, oldUri.toString(), newUri.toString()));
      }
    }),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) this.fileChanged(document.uri);
    }),
    // The next untitled buffer gets the same URI.
    vscode.workspace.onDidCloseTextDocument(({ isUntitled, uri }) => {
      if (isUntitled) this.update(uri, () => EMPTY);
    }),
  );

  constructor(private readonly storage: vscode.Memento) {
    this.models = new Map(Object.entries(storage.get<Record<string, Collection>>(STORAGE_KEY, {})));
    this.watchers = this.watch();
  }

  attach(client: Client): void {
    this.client = client;
  }

  dispose(): void {
    this.watchers.dispose();
    this.subscriptions.dispose();
  }

  of(model: vscode.Uri): Collection {
    return this.models.get(model.toString()) ?? EMPTY;
  }

  /** By the URI of the model. */
  inForce(): Map<string, Scenario> {
    return new Map(
      [...this.models].flatMap(([model, collection]) => {
        const scenario = inForce(collection);
        return scenario ? [[model, scenario]] : [];
      }),
    );
  }

  /** The URIs of the files that the scenarios in force read. */
  dataFiles(): string[] {
    return [...new Set([...this.inForce().values()].flatMap(({ data }) => data))];
  }

  update(model: vscode.Uri, change: (last: Collection) => Collection): void {
    const models = new Map(this.models).set(model.toString(), change(this.of(model)));
    this.replace(new Map([...models].filter(([, { all }]) => all.length > 0)));
  }

  private replace(models: ReadonlyMap<string, Collection>): void {
    const before = this.inForce();
    this.models = models;
    void this.storage.update(STORAGE_KEY, Object.fromEntries(models));
    const after = this.inForce();
    this.watchers.dispose();
    this.watchers = this.watch();
    for (const model of new Set([...before.keys(), ...after.keys()])) {
      if (JSON.stringify(before.get(model)) === JSON.stringify(after.get(model))) continue;
      this.send(model, after.get(model));
      this.changes.fire(vscode.Uri.parse(model));
    }
  }

  /** A server that is not running gets them all when it starts. */
  private send(model: string, scenario: Scenario | undefined): void {
    const { client } = this;
    if (client === undefined || client.state === State.Stopped) return;
    const params = { command: "setm.setScenario", arguments: [model, scenario ?? null] };
    client.sendRequest(ExecuteCommandRequest.type, params).catch((error: unknown) => {
      client.error("A scenario did not reach the server.", error);
    });
  }

  /** A chosen file may lie outside the workspace, where nothing else is watched. */
  private watch(): vscode.Disposable {
    const watchers = this.dataFiles().map((text) => {
      const file = vscode.Uri.parse(text);
      const glob = fileName(file).replace(/[*[\]{}]/g, "?");
      const pattern = new vscode.RelativePattern(vscode.Uri.joinPath(file, ".."), glob);
      const watcher = vscode.workspace.createFileSystemWatcher(pattern);
      for (const event of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete]) {
        event((uri) => {
          this.fileChanged(uri);
        });
      }
      return watcher;
    });
    return vscode.Disposable.from(...watchers);
  }

  private fileChanged(file: vscode.Uri): void {
    for (const [model, { data }] of this.inForce()) {
      if (data.includes(file.toString())) this.changes.fire(vscode.Uri.parse(model));
    }
  }
}
