import * as vscode from "vscode";

/** The documents that the server analyses. */
export const MODELS = [
  { language: "setm", scheme: "file" },
  { language: "setm", scheme: "untitled" },
];

export function isModel(document: vscode.TextDocument): boolean {
  return vscode.languages.match(MODELS, document) > 0;
}

export function fileName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf("/") + 1);
}
