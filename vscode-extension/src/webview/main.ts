import type { PanelState, ToPanel } from "../solution/messages";
import { blamedPins } from "../solution/pins";
import type { Question } from "../solution/question";
import { answerParts } from "./answer";
import { listenToCopying } from "./copying";
import { button, type Child, element, withAttributes } from "./dom";
import { drawings } from "./drawings/drawings";
import { Header } from "./header";
import { chooseFor, send } from "./host";
import { useChanges, usePins } from "./marks";
import { whenNoMenu } from "./menu";
import { outcome } from "./outcome";
import { pinList } from "./pins";
import { Plot } from "./plot";
import { problemList } from "./problems";
import { replaceInPlace } from "./redraw";
import { sections } from "./sections";
import { listenToSpots } from "./spotInput";
import { Statistics } from "./statistics";

const header = new Header();
const plot = new Plot();
const statistics = new Statistics();
const edited = withAttributes(element("div", "edited"), { role: "status" });
const answer = element("div");
const problems = element("div");
const pins = element("div", "pins");
const whose = element("p", "earlier");
const values = element("div", "values");
const root = element(
  "main",
  "",
  header.root,
  edited,
  answer,
  pins,
  problems,
  whose,
  values,
  plot.root,
  statistics.root,
);
root.dataset.testid = "solution";
document.body.append(root);
listenToSpots(values);
listenToCopying(values);

interface PlanNotice extends Pick<PanelState, "shown" | "canGoBack"> {
  readonly isRunning: boolean;
}

const drawn = new Map<HTMLElement, string>();

/** What has not changed is left alone, since it may have the focus. */
function redraw<T>(part: HTMLElement, content: T, draw: (content: T) => Child[]): void {
  const key = JSON.stringify([content]);
  if (drawn.get(part) !== key) replaceInPlace(part, draw(content));
  drawn.set(part, key);
}

function link(text: string, type: "solve" | "again" | "back"): HTMLElement {
  return button("link", text, () => {
    send({ type });
  });
}

/** Says which plan is drawn, where that is not simply the one that was asked for. */
function planNotice({ shown, isRunning, canGoBack }: PlanNotice): Child[] {
  if (shown === "soFar") return ["This is the best plan so far."];
  if (shown !== "earlier") return canGoBack ? [link("Back to the plan before", "back")] : [];
  return ["This is still the plan from before. ", isRunning ? "" : link("Back to it", "back")];
}

function editedNotice(kind: Question["kind"]): Child[] {
  return kind === "solve"
    ? [element("span", "", "The model has been edited since this solve.")]
    : [
        element("span", "", "The model has been edited since this answer."),
        link("Solve it", "solve"),
        link(kind === "repair" ? "Repair again" : "Ask again", "again"),
      ];
}

window.addEventListener("message", ({ data: message }: MessageEvent<ToPanel>) => {
  switch (message.type) {
    case "values": {
      const { model, solution } = message;
      chooseFor(model);
      whenNoMenu(() => {
        useChanges(solution?.changes?.list ?? []);
        replaceInPlace(
          values,
          solution
            ? [...outcome(solution), ...drawings(solution), ...sections(solution.values)]
            : [],
        );
      });
      break;
    }
    case "state": {
      const { state } = message;
      header.update(state);
      plot.update(state);
      statistics.update(state.stats);
      redraw(edited, state.edited && state.question.kind, (kind) =>
        kind ? editedNotice(kind) : [],
      );
      redraw(answer, { question: state.question, answer: state.answer }, answerParts);
      const { shown, canGoBack, pinsChanged } = state;
      usePins(state.pins);
      const faults = { blamed: blamedPins(state.problems), isInvalid: state.stage === "invalid" };
      redraw(pins, { pins: state.pins, pinsChanged, ...faults }, pinList);
      redraw(whose, { shown, canGoBack, isRunning: state.stage === "running" }, planNotice);
      redraw(problems, state.problems, (all) => [problemList(all)]);
      break;
    }
    case "notice":
      header.announce(message.text);
  }
});

send({ type: "ready" });
