import * as vscode from "vscode";

// The language client registers the server's own commands, so these need other ids.
export const SOLVE_COMMAND = "setm.solveModel";
export const REPAIR_COMMAND = "setm.repairModel";
export const WHY_NOT_COMMAND = "setm.askWhyNot";
export const SCENARIO_COMMAND = "setm.chooseScenario";

/** The documents that the server analyses. */
export const MODELS = [
  { language: "setm", scheme: "file" },
  { language: "setm", scheme: "untitled" },
];

export function isModel(document: vscode.TextDocument): boolean {
  return vscode.languages.match(MODELS, document) > 0;
}

/** The active document. While a panel or the walkthrough has the focus, it is a model in view. */
export function documentInView(): vscode.TextDocument | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return (activeTextEditor ?? visibleTextEditors.find((one) => isModel(one.document)))?.document;
}

export function fileName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf("/") + 1);
}
