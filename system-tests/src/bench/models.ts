import { readFileSync } from "node:fs";
import { inProject } from "../support/paths";

/** An example at one size, and what is typed into it. Its name is that of its files. */
export interface Model {
  readonly name: string;
  readonly title: string;
  readonly params: Readonly<Record<string, number>>;
  /** The constraint that is typed, with two digits that are then changed. Both are from 1 to 7. */
  constraint(first: number, second: number): string;
  /** The text before a digit of the model itself, and another digit that can stand there. */
  readonly ownDigit: { readonly after: string; readonly other: string };
}

export const GOLFERS: Model = {
  name: "golfers",
  title: "golfers 8-4-7",
  params: { groups: 8, perGroup: 4, weeks: 7 },
  constraint: (player, week) => `constraint ${player} in Group[${week}, 1];`,
  ownDigit: { after: "Group[w, h]| <= ", other: "2" },
};

/** Nobody knows whether these golfers have a schedule, so a search for one does not end. */
export const UNSOLVED_GOLFERS = { groups: 10, perGroup: 6, weeks: 9 };

export const TOURNAMENT: Model = {
  name: "tournament",
  title: "tournament, 14 teams",
  params: { n: 14 },
  constraint: (team, period) => `constraint ${team} in Match[9, ${period}];`,
  ownDigit: { after: "Match[w, q]| <= ", other: "2" },
};

export const SUDOKU: Model = {
  name: "sudoku",
  title: "Sudoku",
  params: {},
  constraint: (column, digit) => `constraint 7${column} not in Places[${digit}];`,
  ownDigit: { after: "param given = [\n  [", other: "0" },
};

export const MODELS = [GOLFERS, TOURNAMENT, SUDOKU];

/** The example's text with the model's parameters written into it. */
export function textOf(model: Model): string {
  let text = readFileSync(inProject("examples", `${model.name}.setm`), "utf8");
  for (const [name, value] of Object.entries(model.params)) {
    const declaration = new RegExp(`^param ${name} = \\d+;`, "m");
    if (!declaration.test(text)) throw new Error(`${model.name}.setm has no parameter ${name}.`);
    text = text.replace(declaration, `param ${name} = ${value};`);
  }
  return text;
}

export function offsetAfter(text: string, prefix: string): number {
  const start = text.indexOf(prefix);
  if (start < 0) throw new Error(`The model no longer has "${prefix}".`);
  return start + prefix.length;
}
