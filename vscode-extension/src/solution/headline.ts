import type { State } from "./messages";

export interface Headline {
  readonly tone: "busy" | "good" | "bad" | "unsure";
  readonly title: string;
  readonly detail: string;
}

/** The status line. It claims no more than the search has shown. */
export function headline(state: State): Headline {
  return state.count === 0 ? withoutSolution(state) : withSolution(state);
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

function withSolution({ stage, detail, count, current }: State): Headline {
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
        detail: count === 1 ? "There is no other solution." : "There are no more solutions.",
      };
    case "failed":
    case "invalid":
      return { tone: "bad", title, detail: `The search could not go on. ${detail}`.trim() };
    default:
      return { tone: "unsure", title, detail: `${found}The search was stopped.` };
  }
}
