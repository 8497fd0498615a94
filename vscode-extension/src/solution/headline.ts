import type { State } from "./messages";
import type { Standing } from "./reply";
import { exact, standingText } from "./score";

export interface Headline {
  readonly tone: "busy" | "good" | "bad" | "unsure";
  readonly title: string;
  readonly detail: string;
}

/** The status line. It claims no more than the search has shown. */
export function headline(state: State): Headline {
  const standing = state.standings.at(-1);
  if (state.stopping)
    return { tone: "busy", title: "Stopping", detail: standing ? standingText(standing) : "" };
  if (state.count === 0) return (standing && optimising(state, standing)) ?? withoutSolution(state);
  if (standing === undefined) return withSolution(state);
  if (state.proved === undefined)
    return { tone: "unsure", title: "Not proved optimal", detail: standingText(standing) };
  return state.proved === "optimal"
    ? withOptimum(state, standing)
    : withoutOptimum(state, standing);
}

/** What stands beside the status line: the engine that gave the last answer, by its `--json` name. */
export function byline({ stats }: Pick<State, "stats">): string {
  return stats?.method ? `Engine: ${stats.method}` : "";
}

function withoutOptimum({ proved }: State, { sense, objective, bound }: Standing): Headline {
  const shown = `This solution has ${exact(objective ?? "")}.`;
  return proved === "unbounded"
    ? {
        tone: "unsure",
        title: "Unbounded",
        detail: `The objective can ${sense === "minimize" ? "fall" : "rise"} without limit. ${shown}`,
      }
    : {
        tone: "unsure",
        title: "No best solution",
        detail: `The objective comes as near to ${exact(bound ?? "")} as you like, but never reaches it. ${shown}`,
      };
}

function optimising({ stage }: State, standing: Standing): Headline | undefined {
  const detail = standingText(standing);
  if (stage === "stopped") return { tone: "unsure", title: "Stopped", detail };
  if (stage !== "running") return undefined;
  return {
    tone: "busy",
    title: standing.sense === "minimize" ? "Minimising" : "Maximising",
    detail,
  };
}

function withOptimum(state: State, { objective }: Standing): Headline {
  const { tone, title, detail } = withSolution(state, "best ");
  const { stage, count } = state;
  const isOpen = stage === "paused" && count > 1;
  return {
    tone: tone === "unsure" ? "good" : tone,
    title: `Optimal: ${exact(objective ?? "")}`,
    detail: isOpen ? `${title} of ${count} found so far.` : `${title}. ${detail}`,
  };
}

function withoutSolution({ stage, detail }: State): Headline {
  switch (stage) {
    case "running":
      return { tone: "busy", title: "Solving", detail: `${detail}…` };
    case "unsatisfiable":
      return { tone: "bad", title: "No solution", detail: "The constraints cannot all hold." };
    case "invalid":
      return { tone: "bad", title: "Cannot solve the model", detail: "It has errors." };
    case "failed":
      return { tone: "bad", title: "Solving failed", detail };
    default:
      return {
        tone: "unsure",
        title: stage === "stopped" ? "Stopped" : "Unknown",
        detail: "The search ended before it found a solution or ruled one out.",
      };
  }
}

function withSolution({ stage, detail, count, current }: State, best = ""): Headline {
  const title = `Solution ${current}`;
  const found = count > 1 ? `${count} found so far. ` : "";
  switch (stage) {
    case "running":
      return { tone: "busy", title, detail: "Searching for another…" };
    case "paused":
      return { tone: "good", title, detail: `${found}There may be more.` };
    case "exhausted":
      return {
        tone: "good",
        title: `${title} of ${count}`,
        detail:
          count === 1
            ? `There is no other ${best}solution.`
            : `There are no more ${best}solutions.`,
      };
    case "failed":
    case "invalid":
      return { tone: "bad", title, detail: `The search could not go on. ${detail}`.trim() };
    default:
      return { tone: "unsure", title, detail: `${found}The search was stopped.` };
  }
}
