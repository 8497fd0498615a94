import * as vscode from "vscode";
import { State } from "vscode-languageclient/node";
import type { Client } from "./client";
import { columnsShowing } from "./columns";
import { currentSettings } from "./currentSettings";
import { ModelPins } from "./modelPins";
import {
  documentInView,
  fileName,
  isModel,
  REPAIR_COMMAND,
  SOLVE_COMMAND,
  WHY_NOT_COMMAND,
} from "./models";
import { messageOf, showError } from "./notices";
import { askAlternative, askCondition, askPlanFile } from "./planDialogs";
import type { Server } from "./server";
import { withoutRepeats } from "./solution/conflict";
import { toCsv } from "./solution/csv";
import { toJson } from "./solution/json";
import type { Format, FromPanel, PlanFormat, SpotAction } from "./solution/messages";
import { pinOn } from "./solution/pins";
import {
  continuing,
  keeping,
  type Origin,
  PANEL_TITLES,
  type Question,
  REPAIR,
  SOLVE,
} from "./solution/question";
import { Session } from "./solution/session";
import { conditionOn, type Spot } from "./solution/spots";
import { SolutionPanel } from "./solutionPanel";
import { SolvedModel } from "./solvedModel";
import { savePlan, serverSearch } from "./solveRequest";

interface Solve {
  readonly model: SolvedModel;
  readonly session: Session;
  /** The search whose plan this one began from. That plan is shown until this has its own. */
  readonly earlier?: Solve;
}

/** How a search goes on from the plan of another. */
interface Sequel {
  readonly earlier: Solve;
  readonly from: Origin;
}

/**
 * "Solve model", the repair and "why not", and all that their panel asks for. There is one panel,
 * and one search at a time.
 */
export class SolveCommand implements vscode.Disposable {
  private panel: SolutionPanel | undefined;
  private solve: Solve | undefined;
  private lastCondition = "";
  private readonly pins = new ModelPins();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly server: Server,
    dataFiles: vscode.FileSystemWatcher,
  ) {
    const following =
      <T>(tell: (model: SolvedModel, event: T) => void) =>
      (event: T) => {
        for (const one of [this.solve, this.solve?.earlier]) if (one) tell(one.model, event);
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
        this.pins.clear(uri);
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

  /** A model's scenario has changed, so its plan is out of date. */
  inputsChanged(model: vscode.Uri): void {
    for (const one of [this.solve, this.solve?.earlier])
      if (one?.model.is(model)) one.model.inputsChanged();
    this.refresh();
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.panel?.dispose();
  }

  private async askWhyNot(target: unknown, sequel?: Sequel): Promise<void> {
    const document = await modelAt(target);
    const condition = document && (await askCondition(this.lastCondition));
    if (document === undefined || condition === undefined) return;
    await this.run(document.uri, { kind: "whyNot", condition }, sequel);
  }

  private async run(target: unknown, question: Question, sequel?: Sequel): Promise<void> {
    const document = await modelAt(target);
    const client = document && (await this.server.connect());
    if (document === undefined || client === undefined) return;

    this.solve?.session.end();
    const address = client.code2ProtocolConverter.asUri(document.uri);
    if (question.kind === "whyNot") this.lastCondition = question.condition;
    const basis = { pins: this.pins.conditions(document.uri), from: sequel?.from };
    const search = serverSearch(client, address, currentSettings(), question, basis);
    const onChange = () => {
      this.refresh();
    };
    const session = new Session(search, onChange, question, basis);
    const earlier = sequel && { model: sequel.earlier.model, session: sequel.earlier.session };
    this.solve = { model: new SolvedModel(document), session, earlier };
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

  private async obey(message: FromPanel, solve: Solve): Promise<void> {
    const { model, session, earlier } = solve;
    const { from } = session.basis;
    const asBefore = earlier && from && { earlier, from };
    switch (message.type) {
      case "ready":
        break;
      case "previous":
      case "next":
      case "stop":
        return session[message.type]();
      case "solve":
        return this.run(model.uri, SOLVE);
      case "repair":
        return this.run(model.uri, REPAIR);
      case "whyNot":
        return this.askWhyNot(model.uri, asBefore);
      case "again":
        return this.run(model.uri, session.question, asBefore);
      case "solveAgain":
        return this.run(
          model.uri,
          SOLVE,
          sequelTo(solve, (plan) => ({ plan, use: message.near ? "near" : "compare" })),
        );
      case "continue":
        return this.run(
          model.uri,
          SOLVE,
          sequelTo(solve, (plan) => continuing(session.basis, plan)),
        );
      case "back":
        if (earlier === undefined) return;
        session.end();
        this.solve = earlier;
        this.panel?.reveal(model.uri, PANEL_TITLES[earlier.session.question.kind]);
        break;
      case "spot":
        await this.act(solve, message.action, message.spot);
        break;
      case "unpin":
        this.pins.remove(model.uri, message.condition);
        break;
      case "unpinAll":
        this.pins.clear(model.uri);
        break;
      case "writePins":
        await select(new vscode.Location(model.uri, await this.pins.write(model.uri)), model.uri);
        break;
      case "save":
        return this.save(onScreen(solve), message.format);
      case "keep":
        return this.run(model.uri, keeping(session.question, message.name, message.kept));
      case "copy":
        return this.copy(onScreen(solve).session, message.format);
      case "reveal":
        return select(model.locate(message.location), model.uri);
    }
    this.refresh();
  }

  private async act(solve: Solve, action: SpotAction, spot: Spot): Promise<void> {
    const { model, session } = onScreen(solve);
    const entry = session.solution?.values.find(({ name, shown }) => name === spot.name && !shown);
    if (entry === undefined) return;
    if (conditionOn(entry, spot, true) === undefined) {
      throw new Error(
        "A model cannot write this label, as it has both kinds of apostrophe or a control character. Rename it in the data.",
      );
    }
    if (action === "whyNot") {
      const other = await askAlternative("Why not…", entry, spot);
      const condition = other && conditionOn(entry, other, true);
      if (condition === undefined) return;
      const sequel = sequelTo(solve, (plan) => ({ plan, use: "near" }));
      return this.run(model.uri, { kind: "whyNot", condition }, sequel);
    }
    const wanted = action === "change" ? await askAlternative("Change to…", entry, spot) : spot;
    const pin = wanted && pinOn(entry, wanted, action === "forbid" ? "forbid" : "pin");
    if (pin) this.pins.add(model.uri, pin);
  }

  private async save({ model, session }: Solve, format: PlanFormat): Promise<void> {
    const { solution } = session;
    if (solution?.plan === undefined) return;
    const target = await askPlanFile(model.uri, solution, format);
    const client = target && (await this.server.connect());
    if (target === undefined || client === undefined) return;
    const address = (uri: vscode.Uri) => client.code2ProtocolConverter.asUri(uri);
    const { file, only } = target;
    await savePlan(client, address(model.uri), { plan: solution.plan, file: address(file), only });
    this.panel?.post({ type: "notice", text: `Saved ${fileName(file)}` });
  }

  private async copy({ solution }: Session, format: Format): Promise<void> {
    if (solution === undefined) return;
    const { values } = solution;
    await vscode.env.clipboard.writeText(format === "JSON" ? toJson(values) : toCsv(values));
    this.panel?.post({ type: "notice", text: `Copied as ${format}` });
  }

  private refresh(): void {
    if (this.solve === undefined) return;
    const { model, session, earlier } = this.solve;
    const { state } = session;
    const { solution } = onScreen(this.solve).session;
    // The editor's own search may narrow the conflict further, and the panel keeps in step with it.
    const conflict = state.stage === "unsatisfiable" ? model.underlined() : [];
    const problems = withoutRepeats(conflict.length > 0 ? conflict : state.problems);
    const whose = state.count > 0 ? "answer" : session.solution ? "soFar" : "earlier";
    const desk = {
      edited: model.edited,
      pins: this.pins.of(model.uri),
      pinsChanged: this.pins.conditions(model.uri).join("\n") !== state.basis.pins.join("\n"),
      shown: solution && whose,
      canGoBack: earlier !== undefined,
    } as const;
    this.panel?.update(model.uri, { ...state, problems, ...desk }, solution);
  }
}

/** The search whose plan the panel shows. */
function onScreen(solve: Solve): Solve {
  return solve.session.solution === undefined ? (solve.earlier ?? solve) : solve;
}

function sequelTo(solve: Solve, origin: (plan: string) => Origin): Sequel | undefined {
  const earlier = onScreen(solve);
  const plan = earlier.session.solution?.plan;
  return plan === undefined ? undefined : { earlier, from: origin(plan) };
}

async function select({ uri, range }: vscode.Location, model: vscode.Uri): Promise<void> {
  const [viewColumn = vscode.ViewColumn.One] = [uri, model].flatMap(columnsShowing);
  await vscode.window.showTextDocument(uri, { viewColumn, selection: range });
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
