// What the server answers with the option `view`, as docs/solve-protocol.md describes it.

export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export interface Location {
  readonly uri: string;
  readonly range: Range;
}

export interface Note {
  readonly message: string;
  /** Null for a text that is in no document, such as the condition of "why not". */
  readonly location: Location | null;
  /** The condition of the pin that it is about. */
  readonly pin?: string;
}

export interface Problem extends Note {
  readonly severity: string;
  readonly code?: string;
  readonly related: readonly Note[];
}

/** An enum value, or the integers from one end to the other. */
export type Member = string | readonly [string, string];

export interface SetValue {
  readonly members: readonly Member[];
}

export interface ListValue {
  readonly labels: readonly string[];
  readonly entries: readonly Value[];
}

/** Numbers are strings, because 64-bit integers do not fit a `number`. Null is "undefined". */
export type Leaf = string | boolean | null | SetValue;
export type Value = Leaf | ListValue;

/** How a model writes an entry's name, `axes` and `enumeration`. Null is a label that it cannot. */
export interface Spelling {
  readonly name: string;
  readonly axes: readonly (readonly (string | null)[])[];
  readonly values: readonly (string | null)[];
}

/** A variable or a `show` value. */
export interface Entry {
  readonly name: string;
  readonly shown: boolean;
  readonly location: Location;
  readonly documentation: string;
  /** Of the innermost values, or of their members if they are sets. A tuple's fields are the last axis. */
  readonly kind: "int" | "real" | "bool" | "enum" | "tuple";
  /** For each dimension, every label that occurs in it. */
  readonly axes: readonly (readonly string[])[];
  /** What the sets may hold. It is there only if the innermost values are sets. */
  readonly universe?: readonly Member[];
  /** All the values of the enum, if `kind` is that. */
  readonly enumeration?: readonly string[];
  /** Only a variable has this. */
  readonly written?: Spelling;
  readonly value: Value;
}

export interface Statistics {
  readonly seconds: number;
  readonly phases: Readonly<Record<string, number>>;
  /** The engine that gave the answer, such as "cp-sat". */
  readonly method?: string;
  readonly unknowns?: number;
  readonly constraints?: number;
  readonly variables?: number;
  readonly clauses?: number;
}

/** Where an optimisation stands. A value is an integer or a fraction, such as "7/2". */
export interface Standing {
  readonly seconds: number;
  readonly sense: "minimize" | "maximize";
  readonly objective?: string | null;
  readonly bound?: string | null;
  readonly gap?: number | null;
  /** With several priorities: the one that the figures above are of, and the best value of each. */
  readonly priority?: number;
  readonly levels?: readonly string[];
}

export interface Task {
  readonly name: string;
  readonly group: string;
  readonly start: string;
  readonly duration: string;
  readonly demand: string;
}

/** The tasks of one `cumulative`. */
export interface Schedule {
  readonly name: string;
  readonly capacity: string;
  readonly tasks: readonly Task[];
}

export interface Piece {
  readonly label: string;
  /** What is written on it: its label, or a number. */
  readonly mark: string;
  /** From 0 to 11. */
  readonly colour: number;
  readonly cells: readonly number[];
}

/** Cells of one piece that hang together within one layer. */
export interface Patch {
  readonly piece: number;
  /** An SVG path, in which a cell is 1 by 1. */
  readonly outline: string;
  /** The cell that takes the mark. */
  readonly row: number;
  readonly column: number;
}

export interface TilingDrawing {
  readonly rows: number;
  readonly columns: number;
  readonly pieces: readonly Piece[];
  readonly layers: readonly (readonly Patch[])[];
}

/** The pieces that are `placed` in one box. A box that is too large has no drawing. */
export interface Tiling {
  readonly box: readonly string[];
  readonly drawing?: TilingDrawing;
}

/** A variable that differs from the plan before. */
export type Change = { readonly name: string; readonly path: readonly string[] } & (
  | { readonly from: string | boolean; readonly to: string | boolean }
  | { readonly gained: readonly Member[]; readonly lost: readonly Member[] }
);

export interface Changes {
  readonly list: readonly Change[];
  readonly distance: string;
}

/** What a goal comes to in a solution. */
export interface Goal {
  readonly name: string | null;
  readonly kind: "minimize" | "maximize" | "prefer";
  readonly priority: number;
  /** Such as "costs 4: 2 of 120 not met". */
  readonly summary: string;
  readonly location: Location;
  /** How many wishes are not met, and the costliest of them. */
  readonly unmet: number;
  readonly broken: readonly { readonly text: string; readonly weight: string }[];
}

/** The values, and what is drawn of the solution as a whole. */
export interface Solution {
  /** The name under which the server keeps it. */
  readonly plan?: string;
  readonly changes?: Changes;
  readonly goals?: readonly Goal[];
  readonly values: readonly Entry[];
  readonly schedules?: readonly Schedule[];
  readonly tilings?: readonly Tiling[];
}

/** A constraint that a repair misses. */
export interface Bend {
  readonly name: string | null;
  readonly total: string;
  /** Such as "by 2 with p = Ann". */
  readonly cases: readonly string[];
  readonly location: Location;
}

const STATUSES = [
  "optimal",
  "unbounded",
  "unattained",
  "satisfiable",
  "unsatisfiable",
  "unknown",
  "invalid",
  "repaired",
  "solvable",
  "impossible",
  "costs",
  "free",
] as const;

export interface Reply extends Partial<Solution> {
  readonly status: (typeof STATUSES)[number];
  readonly complete: boolean;
  readonly paused: boolean;
  readonly stats: Statistics;
  readonly problems: readonly Problem[];
  readonly standing?: Standing;
  /** Only after a search near a plan: whether it is proved that no solution is nearer. */
  readonly nearest?: boolean;
  /** Only the answer of a repair or of "why not" has these. */
  readonly summary?: string;
  readonly bends?: readonly Bend[];
}

/** The server ships with the extension, so a reply is only told apart from other replies. */
export function readReply(reply: unknown): Reply {
  const { status, problems } = (reply ?? {}) as Partial<Reply>;
  if (status === undefined || !STATUSES.includes(status) || !Array.isArray(problems)) {
    throw new Error("The server's reply is neither an answer nor a list of errors.");
  }
  return reply as Reply;
}
