// What the extension and its webview tell each other.
import type { Pin } from "./pins";
import type { Basis, Question } from "./question";
import type { Bend, Location, Problem, Reply, Solution, Standing, Statistics } from "./reply";
import type { Spot } from "./spots";

/** How the search stands. After `exhausted`, every solution has been found. */
export type Stage =
  | "running"
  | "paused"
  | "exhausted"
  | "answered"
  | "unsatisfiable"
  | "unknown"
  | "stopped"
  | "invalid"
  | "failed";

/** What came of a repair, or of "why not". */
export interface Answer {
  readonly status: Reply["status"];
  readonly summary: string;
  /** Whether more time could not improve on it. */
  readonly proved: boolean;
  readonly bends: readonly Bend[];
}

export interface State {
  readonly question: Question;
  readonly basis: Basis;
  readonly answer?: Answer;
  readonly stage: Stage;
  /** What the search is doing while it runs, or why it failed. */
  readonly detail: string;
  /** How many solutions have been found, and which of them is shown, from 1. */
  readonly count: number;
  readonly current: number;
  readonly edited: boolean;
  readonly problems: readonly Problem[];
  readonly stats?: Statistics;
  /** The course of an optimisation, up to where it stands now. Empty without an objective. */
  readonly standings: readonly Standing[];
  /** What the server has proved of the objective, if anything. */
  readonly proved?: "optimal" | "unbounded" | "unattained";
  /** Whether the search has been told to stop, and has yet to answer. */
  readonly stopping: boolean;
  /** After a search near a plan: how far it has moved, and whether that is proved to be the least. */
  readonly nearness?: { readonly distance: string; readonly nearest: boolean };
  /** Whether the search was cut short, and has a plan that more time may improve. */
  readonly canContinue: boolean;
}

/** A search, and what the user has done since. */
export interface PanelState extends State {
  readonly pins: readonly Pin[];
  /** Whether they differ from those that the search was given. */
  readonly pinsChanged: boolean;
  /** Whose plan is on screen: the search's answer, its best so far, or that of the search before. */
  readonly shown?: "answer" | "soFar" | "earlier";
  readonly canGoBack: boolean;
}

export type ToPanel =
  | { readonly type: "state"; readonly state: PanelState }
  | { readonly type: "values"; readonly model: string; readonly solution?: Solution }
  | { readonly type: "notice"; readonly text: string };

export type Format = "JSON" | "CSV";

export const PLAN_FORMATS = { xlsx: "Workbook", html: "Web page", csv: "CSV table", json: "JSON" };
export type PlanFormat = keyof typeof PLAN_FORMATS;

export type SpotAction = Pin["kind"] | "whyNot" | "change";

export type FromPanel =
  | { readonly type: "ready" | "previous" | "next" | "stop" }
  | { readonly type: "solve" | "repair" | "whyNot" | "again" | "continue" | "back" }
  | { readonly type: "solveAgain"; readonly near: boolean }
  | { readonly type: "spot"; readonly action: SpotAction; readonly spot: Spot }
  | { readonly type: "unpin"; readonly condition: string }
  | { readonly type: "unpinAll" | "writePins" }
  | { readonly type: "save"; readonly format: PlanFormat }
  | { readonly type: "keep"; readonly name: string; readonly kept: boolean }
  | { readonly type: "copy"; readonly format: Format }
  | { readonly type: "reveal"; readonly location: Location };
