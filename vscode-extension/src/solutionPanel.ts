import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { columnAfter, columnsShowing } from "./columns";
import { fileName } from "./models";
import type { FromPanel, PanelState, ToPanel } from "./solution/messages";
import { page } from "./solution/page";
import type { Solution } from "./solution/reply";

/** The webview beside the model. VS Code unloads a hidden one, so it is told everything again. */
export class SolutionPanel {
  private readonly panel: vscode.WebviewPanel;
  private sent: { solution: Solution | undefined; isEarlier: boolean; state: string } | undefined;

  constructor(
    extension: vscode.Uri,
    model: vscode.Uri,
    onMessage: (message: FromPanel) => void,
    onClose: () => void,
  ) {
    const files = vscode.Uri.joinPath(extension, "dist", "webview");
    this.panel = vscode.window.createWebviewPanel(
      "setm.solution",
      "Solution",
      { viewColumn: columnAfter(columnsShowing(model)[0]), preserveFocus: true },
      {
        enableScripts: true,
        enableForms: false,
        enableFindWidget: true,
        localResourceRoots: [files],
      },
    );
    const { webview } = this.panel;
    const url = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(files, name)).toString();
    webview.onDidReceiveMessage((message: FromPanel) => {
      if (message.type === "ready") this.sent = undefined;
      onMessage(message);
    });
    this.panel.onDidDispose(onClose);
    webview.html = page({
      script: url("main.js"),
      style: url("main.css"),
      origins: webview.cspSource,
      nonce: randomUUID(),
    });
  }

  /** Shows the panel where the user last put it, unless it would cover the model. */
  reveal(model: vscode.Uri, title: string): void {
    this.panel.title = `${title}: ${fileName(model)}`;
    if (this.panel.visible) return;
    const [modelColumn] = columnsShowing(model);
    const own = this.panel.viewColumn;
    this.panel.reveal(
      own === undefined || own === modelColumn ? columnAfter(modelColumn) : own,
      true,
    );
  }

  /** Sends only what has changed: the values may be large, and this is called on every keystroke. */
  update(model: vscode.Uri, state: PanelState, solution: Solution | undefined): void {
    const before = this.sent;
    const isEarlier = state.shown === "earlier";
    this.sent = { solution, isEarlier, state: JSON.stringify(state) };
    if (before === undefined || before.solution !== solution || before.isEarlier !== isEarlier) {
      // An earlier plan's changes would be taken for those of the search that has none yet.
      const drawn = solution && isEarlier ? { ...solution, changes: undefined } : solution;
      this.post({ type: "values", model: model.toString(), solution: drawn });
    }
    if (before?.state !== this.sent.state) this.post({ type: "state", state });
  }

  post(message: ToPanel): void {
    void this.panel.webview.postMessage(message);
  }

  dispose(): void {
    this.panel.dispose();
  }
}
