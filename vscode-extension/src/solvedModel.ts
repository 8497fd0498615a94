import * as vscode from "vscode";
import { isData, isModelFile, isWorkbook, mayRead } from "./dataNames";
import { fileName } from "./models";
import { afterEdits, type Edit } from "./solution/edits";
import type { Location, Problem } from "./solution/reply";

/** A model as it was when its solve began, and what has become of it since. */
export class SolvedModel {
  readonly uri: vscode.Uri;
  private readonly text: string;
  private readonly edits: Edit[] = [];
  private textDiffers = false;
  private dataChanged = false;

  constructor(document: vscode.TextDocument) {
    this.uri = document.uri;
    this.text = document.getText();
  }

  get edited(): boolean {
    return this.textDiffers || this.dataChanged;
  }

  is(uri: vscode.Uri): boolean {
    return uri.toString() === this.uri.toString();
  }

  follow({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length === 0) return;
    if (this.is(document.uri)) {
      for (const change of contentChanges) this.edits.push(change);
      this.compareWith(document);
    } else {
      this.fileChanged(document.uri);
    }
  }

  compareWith(document: vscode.TextDocument): void {
    if (!this.is(document.uri)) return;
    this.textDiffers = document.getText() !== this.text;
    // After an undo, the places are exactly where they were.
    if (!this.textDiffers) this.edits.length = 0;
  }

  /** Its scenario has changed, or a file that the scenario names. */
  inputsChanged(): void {
    this.dataChanged = true;
  }

  fileChanged(uri: vscode.Uri): void {
    const isInput = isData(uri) || isWorkbook(uri) || (isModelFile(uri) && !this.is(uri));
    this.dataChanged ||= isInput && mayRead(this.text, fileName(uri));
  }

  /** The errors that the editor underlines, which speak of this text while it is unedited. */
  underlined(): Problem[] {
    if (this.edited) return [];
    return vscode.languages
      .getDiagnostics(this.uri)
      .filter((one) => one.source === "setm" && one.severity === vscode.DiagnosticSeverity.Error)
      .map(({ message, range, relatedInformation = [] }) => ({
        severity: "error",
        message,
        location: plain(new vscode.Location(this.uri, range)),
        related: relatedInformation.map((note) => ({
          message: note.message,
          location: plain(note.location),
        })),
      }));
  }

  /** Where a place of the solved text is now. */
  locate(location: Location): vscode.Location {
    const uri = vscode.Uri.parse(location.uri);
    const { start, end } = this.is(uri) ? afterEdits(location.range, this.edits) : location.range;
    const range = new vscode.Range(start.line, start.character, end.line, end.character);
    return new vscode.Location(uri, range);
  }
}

// VS Code's own classes do not survive the trip to a webview.
function plain({ uri, range }: vscode.Location): Location {
  const position = ({ line, character }: vscode.Position) => ({ line, character });
  return { uri: uri.toString(), range: { start: position(range.start), end: position(range.end) } };
}
