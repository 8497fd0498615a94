import * as vscode from "vscode";
import { asConstraints, type Pin, withPin } from "./solution/pins";

/** The pins of each open model. They outlast a solve, and the panel. */
export class ModelPins {
  private readonly byModel = new Map<string, readonly Pin[]>();

  of(model: vscode.Uri): readonly Pin[] {
    return this.byModel.get(model.toString()) ?? [];
  }

  conditions(model: vscode.Uri): string[] {
    return this.of(model).map(({ condition }) => condition);
  }

  add(model: vscode.Uri, pin: Pin): void {
    this.byModel.set(model.toString(), withPin(this.of(model), pin));
  }

  remove(model: vscode.Uri, condition: string): void {
    const others = this.of(model).filter((pin) => pin.condition !== condition);
    this.byModel.set(model.toString(), others);
  }

  clear(model: vscode.Uri): void {
    this.byModel.delete(model.toString());
  }

  /** Moves them to the end of the model's text, in one edit that Undo takes back. */
  async write(model: vscode.Uri): Promise<vscode.Range> {
    const document = await vscode.workspace.openTextDocument(model);
    const text = document.getText();
    const end = document.positionAt(text.length);
    const edit = new vscode.WorkspaceEdit();
    edit.insert(model, end, asConstraints(this.of(model), text));
    if (!(await vscode.workspace.applyEdit(edit))) {
      throw new Error("The model could not be edited, so its pins stay in the panel.");
    }
    this.clear(model);
    return new vscode.Range(end, document.positionAt(document.getText().length));
  }
}
