import * as vscode from "vscode";
import { State } from "vscode-languageclient/node";
import type { Client } from "./client";
import { columnsShowing } from "./columns";
import { currentSettings } from "./currentSettings";
import { documentInView, isModel, REPAIR_COMMAND, SOLVE_COMMAND, WHY_NOT_COMMAND } from "./models";
import { messageOf, showError } from "./notices";
import type { Server } from "./server";
import { withoutRepeats } from "./solution/conflict";
import { toCsv } from "./solution/csv";
import { toJson } from "./solution/json";
import type { Format, FromPanel } from "./solution/messages";
import { keeping, PANEL_TITLES, type Question, REPAIR, SOLVE } from "./solution/question";
import { Session } from "./solution/session";
import { SolutionPanel } from "./solutionPanel";
import { SolvedModel } from "./solvedModel";
import { serverSearch } from "./solveRequest";

interface Solve {
  readonly model: SolvedModel;
  readonly session: Session;
}

/**
 * "Solve model", the repair and "why not", and all that their panel asks for. There is one panel,
 * and one search at a time.
 */
export class SolveCommand implements vscode.Disposable {
  private panel: SolutionPanel | undefined;
  private solve: Solve | undefined;
  private lastCondition = "";
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly server: Server,
    dataFiles: vscode.FileSystemWatcher,
  ) {
    const following =
      <T>(tell: (model: SolvedModel, event: T) => void) =>
      (event: T) => {
        if (this.solve !== undefined) tell(this.solve.model, event);
        this.refresh();
      };
    const fileChanged = following<vscode.Uri>((model, uri) => {
      model.fileChanged(uri);
    });
    this.subscriptions = vscode.Disposable.from(
      vscode.commands.registerCommand(SOLVE_COMMAND, (target: unknown) => this.run(target, SOLVE)),
      vscode.commands.registerCommand(REPAIR_COMMAND, (target: unknown) =>
        this.run(target, REPAIR),
      ),
      vscode.commands.registerCommand(WHY_NOT_COMMAND, (target: unknown) => this.askWhyNot(target)),
      vscode.commands.registerCommand("setm.showNextSolution", () => this.solve?.session.next()),
      vscode.commands.registerCommand("setm.stopSolving", () => this.solve?.session.stop()),
      vscode.workspace.onDidChangeTextDocument(
        following((model, event) => {
          model.follow(event);
        }),
      ),
      vscode.workspace.onDidOpenTextDocument(
        following((model, text) => {
          model.compareWith(text);
        }),
      ),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        if (this.solve?.model.is(uri)) this.solve.session.end();
      }),
      vscode.languages.onDidChangeDiagnostics(() => {
        this.refresh();
      }),
      dataFiles.onDidChange(fileChanged),
      dataFiles.onDidCreate(fileChanged),
      dataFiles.onDidDelete(fileChanged),
    );
  }

  attach(client: Client): void {
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped) this.solve?.session.serverStopped();
    });
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.panel?.dispose();
  }

  private async askWhyNot(target: unknown): Promise<void> {
    const document = await modelAt(target);
    if (document === undefined) return;
    const condition = await vscode.window.showInputBox({
      title: "Why not…",
      prompt: "A condition on the model's variables, as you would write it in a constraint.",
      placeHolder: "rota[Ann, 3] = Off",
      value: this.lastCondition,
      ignoreFocusOut: true,
    });
    if (!condition?.trim()) return;
    this.lastCondition = condition;
    await this.run(document.uri, { kind: "whyNot", condition });
  }

  private async run(target: unknown, question: Question): Promise<void> {
    const document = await modelAt(target);
    const client = document && (await this.server.connect());
    if (document === undefined || client === undefined) return;

    this.solve?.session.end();
    const address = client.code2ProtocolConverter.asUri(document.uri);
    const search = serverSearch(client, address, currentSettings(), question);
    const onChange = () => {
      this.refresh();
    };
    const session = new Session(search, onChange, question);
    this.solve = { model: new SolvedModel(document), session };
    this.panel ??= this.openPanel(document.uri);
    this.panel.reveal(document.uri, PANEL_TITLES[question.kind]);
    await session.start();
  }

  private openPanel(model: vscode.Uri): SolutionPanel {
    const onMessage = (message: FromPanel) => {
      if (this.solve === undefined) return;
      this.obey(message, this.solve).catch((error: unknown) => {
        showError(messageOf(error));
      });
    };
    offerPanelCommands(true);
    return new SolutionPanel(this.extension, model, onMessage, () => {
      offerPanelCommands(false);
      const closed = this.solve;
      this.panel = this.solve = undefined;
      closed?.session.end();
    });
  }

  private async obey(message: FromPanel, { model, session }: Solve): Promise<void> {
    switch (message.type) {
      case "ready":
        this.refresh();
        return;
      case "previous":
      case "next":
      case "stop":
        return session[message.type]();
      case "solve":
        return this.run(model.uri, SOLVE);
      case "repair":
        return this.run(model.uri, REPAIR);
      case "whyNot":
        return this.askWhyNot(model.uri);
      case "again":
        return this.run(model.uri, session.question);
      case "keep":
        return this.run(model.uri, keeping(session.question, message.name, message.kept));
      case "copy":
        return this.copy(session, message.format);
      case "reveal": {
        const { uri, range } = model.locate(message.location);
        const [viewColumn = vscode.ViewColumn.One] = [uri, model.uri].flatMap(columnsShowing);
        await vscode.window.showTextDocument(uri, { viewColumn, selection: range });
      }
    }
  }

  private async copy({ solution }: Session, format: Format): Promise<void> {
    if (solution === undefined) return;
    const { values } = solution;
    await vscode.env.clipboard.writeText(format === "JSON" ? toJson(values) : toCsv(values));
    this.panel?.post({ type: "copied", format });
  }

  private refresh(): void {
    if (this.solve === undefined) return;
    const { model, session } = this.solve;
    const { state, solution } = session;
    // The editor's own search may narrow the conflict further, and the panel keeps in step with it.
    const conflict = state.stage === "unsatisfiable" ? model.underlined() : [];
    const problems = withoutRepeats(conflict.length > 0 ? conflict : state.problems);
    this.panel?.update(model.uri, { ...state, problems, edited: model.edited }, solution);
  }
}

/** The title bar passes a URI, and a code lens its text. The palette and the key pass nothing. */
async function modelAt(target: unknown): Promise<vscode.TextDocument | undefined> {
  const uri = typeof target === "string" ? vscode.Uri.parse(target) : target;
  const document =
    uri instanceof vscode.Uri ? await vscode.workspace.openTextDocument(uri) : documentInView();
  if (document !== undefined && isModel(document)) return document;
  showError("Open a .setm file, or an untitled buffer whose language is setm, to solve it.");
  return undefined;
}

/** The manifest lists the panel's commands in the palette under this condition. */
function offerPanelCommands(offered: boolean): void {
  void vscode.commands.executeCommand("setContext", "setm.hasSolutionPanel", offered);
}
