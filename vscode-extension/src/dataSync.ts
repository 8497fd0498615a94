import {
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
} from "vscode-languageserver-protocol";
import { mayRead } from "./dataNames";

export interface DataDocument {
  readonly uri: string;
  readonly name: string;
  readonly version: number;
  readonly getText: () => string;
}

/** Keeps the server's copies of the open data files that open models may read, and of no others. */
export class DataSync {
  private readonly versions = new Map<string, number>();

  constructor(private readonly notify: (method: string, params: object) => void) {}

  /** `chosen` has the URIs of the files of the scenarios. */
  update(
    models: readonly string[],
    data: readonly DataDocument[],
    chosen: readonly string[] = [],
  ): void {
    const wanted = data.filter(
      ({ uri, name }) => chosen.includes(uri) || models.some((model) => mayRead(model, name)),
    );
    for (const uri of this.versions.keys()) {
      if (wanted.some((document) => document.uri === uri)) continue;
      this.versions.delete(uri);
      this.notify(DidCloseTextDocumentNotification.method, { textDocument: { uri } });
    }
    for (const document of wanted) this.send(document);
  }

  private send({ uri, version, getText }: DataDocument): void {
    const known = this.versions.get(uri);
    this.versions.set(uri, version);
    if (known === undefined) {
      this.notify(DidOpenTextDocumentNotification.method, {
        textDocument: { uri, languageId: "json", version, text: getText() },
      });
    } else if (known !== version) {
      this.notify(DidChangeTextDocumentNotification.method, {
        textDocument: { uri, version },
        contentChanges: [{ text: getText() }],
      });
    }
  }
}
