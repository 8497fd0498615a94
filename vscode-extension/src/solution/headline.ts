import { distanceText } from "./changes";
import type { Answer, State } from "./messages";
import { blamedPins } from "./pins";
import type { Standing } from "./reply";
import { bestText, exact, standingText } from "./score";

export interface Headline {
  readonly tone: "busy" | "good" | "bad" | "unsure";
  readonly title: string;
  readonly detail: string;
}

/** The server's progress between a refutation and its explanation. */
const EXPLAINING = "No solution; looking for the conflict";

/** The status line. It claims no more than the search has shown. */
export function headline(state: State): Headline {
  const standing = state.standings.at(-1);
  if (state.stopping)
    return { tone: "busy", title: "Stopping", detail: standing ? standingText(standing) : "" };
  if (state.answer) return answered(state.answer);
  if (state.question.kind !== "solve") return unanswered(state);
  if (state.detail === EXPLAINING)
    return { tone: "busy", title: "No solution", detail: "Looking for the conflict…" };
  if (state.nearness) return near(state.nearness, state);
  if (state.basis.from?.use === "near" && state.stage === "running")
    return { tone: "busy", title: "Staying near", detail: `${state.detail}…` };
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

function near(nearness: NonNullable<State["nearness"]>, { standings, proved }: State): Headline {
  const standing = standings.at(-1);
  const doubt = proved || !nearness.nearest ? "" : ", and one as near may do better";
  const proof = nearness.nearest ? "No plan is nearer." : "A nearer plan may exist.";
  return {
    tone: nearness.nearest ? "good" : "unsure",
    title: distanceText(nearness),
    detail: standing?.objective
      ? `${proof} Its goals come to ${bestText(standing)}${doubt}.`
      : proof,
  };
}

function answered({ status, summary, proved }: Answer): Headline {
  // The server's sentence may begin with a headline of its own.
  const says = (tone: Headline["tone"], title: string) => {
    const rest = summary.replace(/^(Repaired|No repair helps): /, "");
    return { tone, title, detail: `${rest.charAt(0).toUpperCase()}${rest.slice(1)}.` };
  };
  switch (status) {
    case "repaired":
      return proved ? says("good", "Least repair") : says("unsure", "Best repair so far");
    case "solvable":
      return says("good", "Nothing to repair");
    case "unsatisfiable":
      return says("bad", "No repair helps");
    case "impossible":
      return summary === "It is impossible"
        ? { tone: "bad", title: "Impossible", detail: "No solution meets the condition." }
        : says("bad", "Impossible");
    case "costs":
      return says(proved ? "good" : "unsure", "Possible, at a cost");
    case "free":
      return says(proved ? "good" : "unsure", "Possible");
    default:
      return says("unsure", "Unknown");
  }
}

function unanswered({ question, stage, detail }: State): Headline {
  const isRepair = question.kind === "repair";
  switch (stage) {
    case "running":
      return {
        tone: "busy",
        title: isRepair ? "Repairing" : "Asking why not",
        detail: `${detail.charAt(0).toUpperCase()}${detail.slice(1)}…`,
      };
    case "invalid":
      return isRepair
        ? { tone: "bad", title: "Cannot repair the model", detail: "There are errors." }
        : { tone: "bad", title: "Cannot answer", detail: "The condition or the model has errors." };
    case "failed":
      return { tone: "bad", title: "The search failed", detail };
    default:
      return {
        tone: "unsure",
        title: "Stopped",
        detail: "The search ended before it had an answer.",
      };
  }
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

function withOptimum(state: State, standing: Standing): Headline {
  const { tone, title, detail } = withSolution(state, "best ");
  const { stage, count } = state;
  const isOpen = stage === "paused" && count > 1;
  return {
    tone: tone === "unsure" ? "good" : tone,
    title: `Optimal: ${bestText(standing)}`,
    detail: isOpen ? `${title} of ${count} found so far.` : `${title}. ${detail}`,
  };
}

function withoutSolution({ stage, detail, problems }: State): Headline {
  const blamed = blamedPins(problems).length;
  if (blamed > 0 && (stage === "unsatisfiable" || stage === "invalid")) {
    return {
      tone: "bad",
      title:
        stage === "invalid"
          ? "A pin does not fit the model"
          : blamed === 1
            ? "A pin cannot hold"
            : "The pins conflict",
      detail: `Remove ${blamed === 1 ? "the one that is" : "one of those that are"} marked, and solve again.`,
    };
  }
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
