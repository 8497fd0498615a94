import * as vscode from "vscode";

export const SEARCH_SECONDS_SETTING = "setm.searchSeconds";

/** VS Code hands over whatever the settings file holds, of any type. */
export function searchSeconds(): number {
  const settings = vscode.workspace.getConfiguration();
  const seconds = settings.get(SEARCH_SECONDS_SETTING);
  return typeof seconds === "number"
    ? Math.max(0, seconds)
    : Number(settings.inspect(SEARCH_SECONDS_SETTING)?.defaultValue);
}
