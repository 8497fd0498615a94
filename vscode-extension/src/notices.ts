import * as vscode from "vscode";
import { plainText } from "./plainText";

export interface Button {
  readonly title: string;
  readonly press: () => unknown;
}

/** Shows an error without waiting for it to be dismissed. The message may quote a model. */
export function showError(message: string, ...buttons: Button[]): void {
  void vscode.window
    .showErrorMessage(plainText(message), ...buttons)
    .then((button) => button?.press());
}

export function commandButton(title: string, command: string, ...args: unknown[]): Button {
  return { title, press: () => vscode.commands.executeCommand(command, ...args) };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
