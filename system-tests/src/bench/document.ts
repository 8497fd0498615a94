import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import { inProject } from "../support/paths";
import type { Edit } from "./keystrokes";
import { offsetAfter } from "./models";
import type { Session } from "./session";

/** A text that is open in a session. */
export class Document {
  private constructor(
    private readonly session: Session,
    private readonly content: TextDocument,
  ) {}

  /** Opens a valid model, and waits until it is reduced. */
  static async open(
    session: Session,
    name: string,
    text: string,
    file = inProject("examples", `${name}.setm`),
  ): Promise<Document> {
    const uri = pathToFileURL(file).href;
    const document = new Document(session, TextDocument.create(uri, "setm", 1, text));
    await session.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
      textDocument: { uri, languageId: "setm", version: 1, text },
    });
    if ((await document.reduced()) === "invalid") throw new Error(`${name} has an error.`);
    return document;
  }

  get text(): string {
    return this.content.getText();
  }

  get isBeingAnalysed(): boolean {
    return this.session.state(this.content.uri, this.content.version) === "analysing";
  }

  edit({ offset, removed, text }: Edit): Promise<void> {
    const { content } = this;
    const range = { start: content.positionAt(offset), end: content.positionAt(offset + removed) };
    const contentChanges = [{ range, text }];
    TextDocument.update(content, contentChanges, content.version + 1);
    return this.session.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
      textDocument: { uri: content.uri, version: content.version },
      contentChanges,
    });
  }

  /** Waits for the reduced diagnostics of the current text, and gives the state after them. */
  reduced(): Promise<string> {
    return this.session.stateAfter(this.content.uri, this.content.version, ["analysing"]);
  }

  /** Waits for the background search too. */
  searched(): Promise<string> {
    const { uri, version } = this.content;
    return this.session.stateAfter(uri, version, ["analysing", "searching"]);
  }

  /** Asks for the hover just after some text, and says whether there was one. */
  async hover(after: string): Promise<boolean> {
    const { connection } = this.session;
    return (await connection.sendRequest(lsp.HoverRequest.type, this.place(after))) !== null;
  }

  /** Asks for the completions just after some text, and says whether there were any. */
  async complete(after: string): Promise<boolean> {
    const { connection } = this.session;
    const answer = await connection.sendRequest(lsp.CompletionRequest.type, this.place(after));
    return (Array.isArray(answer) ? answer : (answer?.items ?? [])).length > 0;
  }

  solve(token: lsp.CancellationToken): Promise<unknown> {
    const params = { command: "setm.solve", arguments: [this.content.uri] };
    return this.session.connection.sendRequest(lsp.ExecuteCommandRequest.type, params, token);
  }

  private place(after: string): lsp.TextDocumentPositionParams {
    const position = this.content.positionAt(offsetAfter(this.text, after));
    return { textDocument: { uri: this.content.uri }, position };
  }
}
