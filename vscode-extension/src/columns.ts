import * as vscode from "vscode";

/** The columns that have a tab for the document, the active one first. */
export function columnsShowing(uri: vscode.Uri): vscode.ViewColumn[] {
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const isWanted = ({ input }: vscode.Tab) =>
    input instanceof vscode.TabInputText && input.uri.toString() === uri.toString();
  return [activeTabGroup, ...all]
    .filter((group) => group.tabs.some(isWanted))
    .map((group) => group.viewColumn);
}

// `Beside` alone would follow the focus, which may be in the panel.
export function columnAfter(column: vscode.ViewColumn | undefined): vscode.ViewColumn {
  if (column === undefined) return vscode.ViewColumn.Beside;
  // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- columns are numbered in order
  return column + 1;
}
