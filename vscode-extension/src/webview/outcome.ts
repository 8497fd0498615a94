// What is said above a plan: what it changes, and what its goals cost.
import { changedName, changeText, distanceText } from "../solution/changes";
import type { Change, Changes, Goal, Solution } from "../solution/reply";
import { exact } from "../solution/score";
import { number } from "../solution/wording";
import { type Child, element, withAttributes } from "./dom";
import { choice } from "./host";
import { paged } from "./pager";
import { linkTo } from "./problems";

const PER_PAGE = 20;

export function outcome({ changes, goals = [] }: Solution): HTMLElement[] {
  // The headline has the value of an only objective.
  const hasGoals = goals.length > 1 || goals[0]?.kind === "prefer";
  return [...(changes ? [changeList(changes)] : []), ...(hasGoals ? [goalList(goals)] : [])];
}

function changeList(changes: Changes): HTMLElement {
  const title = `${distanceText(changes)} from the plan before`;
  const line = (change: Change) => [
    element("code", "", changedName(change)),
    ` ${changeText(change)}`,
  ];
  return element("div", "changes", folded([title], "Changes", "", changes.list, line));
}

function goalList(goals: readonly Goal[]): HTMLElement {
  const isRanked = goals.some(({ priority }) => priority !== goals[0]?.priority);
  const items = goals
    .toSorted((a, b) => b.priority - a.priority)
    .map((goal) => {
      const { name, kind, priority, summary, location, broken, unmet } = goal;
      const told = [
        element("code", "", name ?? kind),
        ` ${summary} `,
        element("span", "shape", isRanked ? `priority ${number(priority)} ` : ""),
        linkTo(location),
      ];
      const line = ({ text, weight }: Goal["broken"][number]) => [
        text === "" ? "Not met" : element("code", "", text),
        ` costs ${exact(weight)}`,
      ];
      const wishes = folded(told, "Wishes", name ?? "", broken, line);
      if (unmet > broken.length) {
        wishes.append(
          element("p", "absent", `${number(unmet - broken.length)} more are not listed.`),
        );
      }
      return element("li", "", wishes);
    });
  const list = withAttributes(element("ul", "", ...items), { "aria-label": "Goals" });
  return element("section", "drawing goals", element("h2", "", "Goals"), list);
}

/** A line that opens into a list, if there is anything to list. It stays open in the next plan. */
function folded<T>(
  title: Child[],
  noun: string,
  name: string,
  items: readonly T[],
  line: (item: T) => Child[],
): HTMLElement {
  if (items.length === 0) return element("div", "unfolding", ...title);
  const pages = { noun, total: items.length, size: PER_PAGE, page: choice(noun, name) };
  const list = paged(pages, (from, to) =>
    element("ul", "", ...items.slice(from, to).map((one) => element("li", "", ...line(one)))),
  );
  const made = element("details", "", element("summary", "", ...title), list);
  const open = choice("unfolded", noun, name);
  made.open = Boolean(open.get());
  made.addEventListener("toggle", () => {
    open.set(Number(made.open));
  });
  return made;
}
