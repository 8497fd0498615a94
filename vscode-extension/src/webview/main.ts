import type { ToPanel } from "../solution/messages";
import { button, element, withAttributes } from "./dom";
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
const editedNotice = [
  element("span", "", "The model has been edited since this solve."),
  button("link", "Solve again", () => {
    send({ type: "solve" });
  }),
];
const problems = element("div");
const values = element("div", "values");
const root = element("main", "", header.root, edited, problems, plot.root, values, statistics.root);
root.dataset.testid = "solution";
document.body.append(root);

let shownProblems = "";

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
      // What has not changed is left alone, since it may have the focus.
      if (state.edited !== edited.hasChildNodes()) {
        edited.replaceChildren(...(state.edited ? editedNotice : []));
      }
      if (JSON.stringify(state.problems) !== shownProblems) {
        shownProblems = JSON.stringify(state.problems);
        problems.replaceChildren(problemList(state.problems));
      }
      break;
    }
    case "copied":
      header.announce(`Copied as ${message.format}`);
  }
});

send({ type: "ready" });
