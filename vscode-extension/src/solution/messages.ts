// What the extension and its webview tell each other.
import type { Question } from "./question";
import type { Bend, Location, Problem, Reply, Solution, Standing, Statistics } from "./reply";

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
}

export type ToPanel =
  | { readonly type: "state"; readonly state: State }
  | { readonly type: "values"; readonly model: string; readonly solution?: Solution }
  | { readonly type: "copied"; readonly format: Format };

export type Format = "JSON" | "CSV";

export type FromPanel =
  | { readonly type: "ready" | "previous" | "next" | "stop" }
  | { readonly type: "solve" | "repair" | "whyNot" | "again" }
  | { readonly type: "keep"; readonly name: string; readonly kept: boolean }
  | { readonly type: "copy"; readonly format: Format }
  | { readonly type: "reveal"; readonly location: Location };
