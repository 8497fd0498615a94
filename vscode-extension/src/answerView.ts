import * as vscode from "vscode";
import { fileName } from "./models";

const SCHEME = "setm-answer";
const NO_ANSWER = '// Run "Solve model" on the model to see its answer here.\n';

/** One read-only document for each model, holding its latest answer. */
export class AnswerView implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly texts = new Map<string, string>();
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;

  private readonly subscriptions = vscode.Disposable.from(
    this.changes,
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.texts.delete(uri.toString())),
  );

  provideTextDocumentContent(answer: vscode.Uri): string {
    return this.texts.get(answer.toString()) ?? NO_ANSWER;
  }

  update(model: vscode.Uri, text: string): void {
    const answer = answerUri(model);
    this.texts.set(answer.toString(), text);
    this.changes.fire(answer);
  }

  /** Shows the answer where the user last put it, or else beside the model, which keeps the focus. */
  async reveal(model: vscode.Uri): Promise<void> {
    const answer = answerUri(model);
    const [modelColumn] = columnsShowing(model);
    const viewColumn =
      columnsShowing(answer).find((column) => column !== modelColumn) ?? columnAfter(modelColumn);
    await vscode.window.showTextDocument(answer, {
      viewColumn,
      preserveFocus: true,
      preview: false,
    });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}

// The file extension selects the answer language. The query parts models that share a name.
function answerUri(model: vscode.Uri): vscode.Uri {
  const name = fileName(model).replace(/\.setm$/, "");
  return vscode.Uri.from({ scheme: SCHEME, path: `/${name}.setm-answer`, query: model.toString() });
}

// `Beside` alone would follow the focus, which may have moved during a long solve.
function columnAfter(column: vscode.ViewColumn | undefined): vscode.ViewColumn {
  if (column === undefined) return vscode.ViewColumn.Beside;
  // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- columns are numbered in order
  return column + 1;
}

/** The columns that have a tab for the document, the active one first. */
function columnsShowing(uri: vscode.Uri): vscode.ViewColumn[] {
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const isWanted = ({ input }: vscode.Tab) =>
    input instanceof vscode.TabInputText && input.uri.toString() === uri.toString();
  return [activeTabGroup, ...all]
    .filter((group) => group.tabs.some(isWanted))
    .map((group) => group.viewColumn);
}
