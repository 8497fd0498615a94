import * as vscode from "vscode";
import { ExecuteCommandRequest } from "vscode-languageclient/node";
import { documentInView, fileName, isModel, SCENARIO_COMMAND } from "./models";
import { showError } from "./notices";
import { plainText } from "./plainText";
import {
  adding,
  choosing,
  type Collection,
  deleting,
  freeName,
  inForce,
  nameRefusal,
  renaming,
  valueOf,
  withData,
  withValue,
} from "./scenario/collection";
import { pickData } from "./scenario/dataPicker";
import { menu, type Parameter, parameterRows, type Row, type Step, stepOf } from "./scenario/menu";
import type { Scenarios } from "./scenarios";
import type { Server } from "./server";

/** For a file that is analysed as a part of another model, this is that model. */
interface Subject {
  readonly model: vscode.Uri;
  readonly parameters: readonly Parameter[];
  readonly collection: Collection;
}

type Change = (last: Collection) => Collection;

/** The commands that ask the user for a scenario, or for a change to it. */
export function scenarioCommands(server: Server, scenarios: Scenarios): vscode.Disposable {
  const run = async (target: unknown, step: Step) => {
    const subject = await subjectAt(target, server, scenarios);
    const change = subject && (await ask(step, subject));
    if (subject && change) scenarios.update(subject.model, change);
  };
  const { registerCommand } = vscode.commands;
  return vscode.Disposable.from(
    registerCommand(SCENARIO_COMMAND, (target: unknown, step: unknown) =>
      run(target, stepOf(step)),
    ),
    registerCommand("setm.chooseData", (target: unknown) => run(target, { step: "data" })),
    registerCommand("setm.setParameter", (target: unknown) => run(target, { step: "value" })),
  );
}

/** The status bar passes a URI, a quick fix its text, and the palette nothing. */
async function subjectAt(
  target: unknown,
  server: Server,
  scenarios: Scenarios,
): Promise<Subject | undefined> {
  const uri = typeof target === "string" ? vscode.Uri.parse(target) : target;
  const document =
    uri instanceof vscode.Uri ? await vscode.workspace.openTextDocument(uri) : documentInView();
  if (document === undefined || !isModel(document)) {
    showError("Open a .setm file to choose its scenario.");
    return undefined;
  }
  const client = await server.connect();
  if (client === undefined) return undefined;
  const reply = (await client.sendRequest(ExecuteCommandRequest.type, {
    command: "setm.parameters",
    arguments: [client.code2ProtocolConverter.asUri(document.uri)],
  })) as { model: string; parameters: Parameter[] };
  const model = client.protocol2CodeConverter.asUri(reply.model);
  return { model, parameters: reply.parameters, collection: scenarios.of(model) };
}

/** Nothing, if the user gives up. */
async function ask(action: Step, subject: Subject): Promise<Change | undefined> {
  const { model, parameters, collection } = subject;
  const current = inForce(collection);
  switch (action.step) {
    case "menu":
      return pick(menu(collection, parameters), "Choose a scenario, or what to change", subject);
    case "choose":
      return (last) => choosing(last, action.name);
    case "data": {
      const data = await pickData(model, current?.data ?? []);
      return data && ((last) => withData(last, data));
    }
    case "value":
      return action.parameter === undefined
        ? pickParameter(subject)
        : askValue(action.parameter, subject);
    case "new":
      return askName(collection, undefined, adding);
    case "rename":
      return askName(collection, current?.name, renaming);
    case "delete": {
      const question = plainText(`Delete the scenario "${current?.name ?? ""}"?`);
      const options = { modal: true, detail: "Its data files stay as they are." };
      return (await vscode.window.showWarningMessage(question, options, "Delete")) && deleting;
    }
  }
}

async function pick(rows: Row[], hint: string, subject: Subject): Promise<Change | undefined> {
  const picked = await vscode.window.showQuickPick(
    rows.map((row) => (row.action ? row : { ...row, kind: vscode.QuickPickItemKind.Separator })),
    { title: `Scenario of ${fileName(subject.model)}`, placeHolder: hint },
  );
  return picked?.action && ask(picked.action, subject);
}

async function pickParameter(subject: Subject): Promise<Change | undefined> {
  const rows = parameterRows(inForce(subject.collection), subject.parameters);
  if (rows.length > 0) return pick(rows, "Choose a parameter", subject);
  showError(`${fileName(subject.model)} has no parameters.`);
  return undefined;
}

async function askValue(name: string, subject: Subject): Promise<Change | undefined> {
  const declaration = subject.parameters.find((one) => one.name === name)?.declaration;
  const value = await vscode.window.showInputBox({
    title: `Value of ${name}`,
    value: valueOf(inForce(subject.collection), name),
    placeHolder: declaration,
    prompt:
      "Write it as the model would: 8, [3, 4, 5] or {Ann, Bo}. Leave it empty to remove it from the scenario.",
    ignoreFocusOut: true,
  });
  return value === undefined ? undefined : (last) => withValue(last, name, value);
}

async function askName(
  collection: Collection,
  own: string | undefined,
  change: (last: Collection, name: string) => Collection,
): Promise<Change | undefined> {
  const name = await vscode.window.showInputBox({
    title: "Name of the scenario",
    value: own ?? freeName(collection),
    validateInput: (text) => nameRefusal(collection, text.trim(), own),
  });
  return name === undefined ? undefined : (last) => change(last, name.trim());
}
