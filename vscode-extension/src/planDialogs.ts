// What VS Code asks on the panel's behalf.
import { homedir } from "node:os";
import * as vscode from "vscode";
import { fileName } from "./models";
import { withoutIcons } from "./plainText";
import { PLAN_FORMATS, type PlanFormat } from "./solution/messages";
import type { Entry, Solution } from "./solution/reply";
import { alternativesTo, conditionOn, type Spot } from "./solution/spots";

const NUMBER = { int: /^-?\d+$/, real: /^-?\d+(\.\d+|\/[1-9]\d*)?$/ };

export async function askCondition(value: string): Promise<string | undefined> {
  const condition = await vscode.window.showInputBox({
    title: "Why not…",
    prompt: "A condition on the model's variables, as you would write it in a constraint.",
    placeHolder: "rota[Ann, 3] = Off",
    value,
    ignoreFocusOut: true,
  });
  return condition?.trim() ? condition : undefined;
}

/** What the user would rather have than a spot's value. */
export async function askAlternative(
  title: string,
  entry: Entry,
  spot: Spot,
): Promise<Spot | undefined> {
  if (typeof spot.value === "string" && entry.kind !== "enum") return askNumber(title, entry, spot);
  const items = alternativesTo(entry, spot).flatMap((other) => {
    const condition = conditionOn(entry, other, true);
    return condition === undefined ? [] : { label: withoutIcons(condition), other };
  });
  if (items.length === 1) return items[0]?.other;
  const placeHolder = `In place of ${conditionOn(entry, spot, true) ?? spot.name}`;
  return (await vscode.window.showQuickPick(items, { title, placeHolder }))?.other;
}

async function askNumber(title: string, entry: Entry, spot: Spot): Promise<Spot | undefined> {
  const [form, advice] =
    entry.kind === "real"
      ? [NUMBER.real, "Write a number, such as 2.5 or 1/3."]
      : [NUMBER.int, "Write a whole number."];
  const value = await vscode.window.showInputBox({
    title,
    placeHolder: `A number in place of ${conditionOn(entry, spot, true) ?? spot.name}`,
    validateInput: (text) => (form.test(text.trim()) ? undefined : advice),
  });
  return value === undefined ? undefined : { ...spot, value: value.trim() };
}

export interface PlanFile {
  readonly file: vscode.Uri;
  /** The one array that a CSV file holds. */
  readonly only?: string;
}

export async function askPlanFile(
  model: vscode.Uri,
  { values }: Solution,
  format: PlanFormat,
): Promise<PlanFile | undefined> {
  let only: string | undefined;
  if (format === "csv" && values.length > 1) {
    const items = values.map(({ name }) => ({ label: withoutIcons(name), name }));
    const placeHolder = "A CSV file holds one table. Which one?";
    only = (await vscode.window.showQuickPick(items, { title: "Save as CSV", placeHolder }))?.name;
    if (only === undefined) return undefined;
  }
  const folder =
    model.scheme === "file"
      ? vscode.Uri.joinPath(model, "..")
      : (vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir()));
  const name = `${fileName(model).replace(/\.setm$/, "")}-plan.${format}`;
  const file = await vscode.window.showSaveDialog({
    title: "Save the plan",
    defaultUri: vscode.Uri.joinPath(folder, name),
    filters: { [PLAN_FORMATS[format]]: [format] },
  });
  return file && { file, only };
}
