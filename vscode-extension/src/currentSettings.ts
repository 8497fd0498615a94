import * as vscode from "vscode";
import { readSettings, type Settings } from "./settings";

/** VS Code leaves out what a workspace may not set, by the scopes and the list in the manifest. */
export function currentSettings(): Settings {
  const configuration = vscode.workspace.getConfiguration();
  return readSettings((name) => configuration.get(name));
}
