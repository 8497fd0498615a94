// What the extension and its webview tell each other.
import type { Location, Problem, Solution, Standing, Statistics } from "./reply";

/** How the search stands. After `exhausted`, every solution has been found. */
export type Stage =
  | "running"
  | "paused"
  | "exhausted"
  | "unsatisfiable"
  | "unknown"
  | "stopped"
  | "invalid"
  | "failed";

export interface State {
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
  | { readonly type: "ready" | "solve" | "previous" | "next" | "stop" }
  | { readonly type: "copy"; readonly format: Format }
  | { readonly type: "reveal"; readonly location: Location };
