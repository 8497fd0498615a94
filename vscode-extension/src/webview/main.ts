import type { ToPanel } from "../solution/messages";
import type { Question } from "../solution/question";
import { answerParts } from "./answer";
import { button, type Child, element, withAttributes } from "./dom";
import { drawings } from "./drawings/drawings";
import { Header } from "./header";
import { chooseFor, send } from "./host";
import { Plot } from "./plot";
import { problemList } from "./problems";
import { sections } from "./sections";
import { Statistics } from "./statistics";

const header = new Header();
const plot = new Plot();
const statistics = new Statistics();
const edited = withAttributes(element("div", "edited"), { role: "status" });
const answer = element("div");
const problems = element("div");
const values = element("div", "values");
const root = element(
  "main",
  "",
  header.root,
  edited,
  answer,
  problems,
  plot.root,
  values,
  statistics.root,
);
root.dataset.testid = "solution";
document.body.append(root);

const shown = new Map<HTMLElement, string>();

/** What has not changed is left alone, since it may have the focus. */
function redraw<T>(part: HTMLElement, content: T, draw: (content: T) => Child[]): void {
  const key = JSON.stringify([content]);
  if (shown.get(part) !== key) part.replaceChildren(...draw(content));
  shown.set(part, key);
}

function editedNotice(kind: Question["kind"]): Child[] {
  const link = (text: string, type: "solve" | "again") =>
    button("link", text, () => {
      send({ type });
    });
  return kind === "solve"
    ? [
        element("span", "", "The model has been edited since this solve."),
        link("Solve again", "solve"),
      ]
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
      values.replaceChildren(
        ...(solution ? [...drawings(solution), ...sections(solution.values)] : []),
      );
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
      redraw(problems, state.problems, (all) => [problemList(all)]);
      break;
    }
    case "copied":
      header.announce(`Copied as ${message.format}`);
  }
});

send({ type: "ready" });
