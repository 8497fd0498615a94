import { dirname, sep } from "node:path";
import * as vscode from "vscode";
import { fileName } from "../models";
import { withoutIcons } from "../plainText";

const SUFFIXES = ["xlsx", "xlsm", "csv", "tsv", "json", "dzn"];
const MOST_FILES = 2000;

interface FileItem extends vscode.QuickPickItem {
  readonly uri?: string;
}

/** Asks for the URIs of a model's data files. Nothing, if the user gives up. */
export async function pickData(
  model: vscode.Uri,
  chosen: readonly string[],
): Promise<string[] | undefined> {
  const picked = await vscode.window.showQuickPick(candidates(model, chosen), {
    title: `Data files for ${fileName(model)}`,
    placeHolder: "Tick the files to read in place of the model's own, or none to read those",
    canPickMany: true,
    matchOnDescription: true,
  });
  if (picked === undefined) return undefined;
  const listed = picked.flatMap(({ uri }) => uri ?? []);
  if (listed.length === picked.length) return listed;
  const others = await vscode.window.showOpenDialog({
    title: `Data files for ${fileName(model)}`,
    defaultUri: model.scheme === "file" ? vscode.Uri.joinPath(model, "..") : undefined,
    canSelectMany: true,
    filters: { Data: SUFFIXES },
  });
  return others && [...listed, ...others.map((uri) => uri.toString())];
}

/** The chosen files, then those of the workspace, with the model's folder first. */
async function candidates(model: vscode.Uri, chosen: readonly string[]): Promise<FileItem[]> {
  const found = await vscode.workspace.findFiles(
    `**/*.{${SUFFIXES.join(",")}}`,
    "**/{node_modules,.*}/**",
    MOST_FILES,
  );
  const isFar = ({ fsPath }: vscode.Uri) => Number(!fsPath.startsWith(dirname(model.fsPath) + sep));
  const others = found
    // Excel keeps a lock file of this name beside each workbook that it has open.
    .filter((uri) => !chosen.includes(uri.toString()) && !fileName(uri).startsWith("~$"))
    .sort((a, b) => isFar(a) - isFar(b) || a.path.localeCompare(b.path));
  return [
    ...chosen.map((uri) => ({ ...itemOf(vscode.Uri.parse(uri)), picked: true })),
    { label: "$(folder-opened) Browse for other files…", alwaysShow: true },
    ...others.map(itemOf),
  ];
}

function itemOf(uri: vscode.Uri): FileItem {
  const folder = dirname(vscode.workspace.asRelativePath(uri));
  return {
    label: withoutIcons(fileName(uri)),
    description: folder === "." ? undefined : withoutIcons(folder),
    uri: uri.toString(),
  };
}
