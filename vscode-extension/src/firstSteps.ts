import * as vscode from "vscode";

/** The walkthrough's pages speak of this model. */
const FIRST_MODEL = `// Two sets of numbers. Hover over a name to see what it can still be.

set A of 1..6 size 2;
set B of 1..6;

constraint inside: A subset B;
constraint small: B subset {2, 3, 5};
`;

/** The commands that open the walkthrough and its model. */
export function firstSteps(extensionId: string): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand("setm.firstSteps", () =>
      vscode.commands.executeCommand(
        "workbench.action.openWalkthrough",
        `${extensionId}#firstSteps`,
      ),
    ),
    vscode.commands.registerCommand("setm.newModel", async () => {
      const model = { language: "setm", content: FIRST_MODEL };
      await vscode.window.showTextDocument(await vscode.workspace.openTextDocument(model));
    }),
  );
}
