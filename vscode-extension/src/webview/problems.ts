import type { Location, Note, Problem } from "../solution/reply";
import { placeOf } from "../solution/wording";
import { button, type Child, element, withAttributes } from "./dom";
import { choice, send } from "./host";
import { paged } from "./pager";

const PER_PAGE = 50;

export function problemList(problems: readonly Problem[]): Child {
  if (problems.length === 0) return "";
  const errorsFirst = problems.toSorted(
    (a, b) => Number(b.severity === "error") - Number(a.severity === "error"),
  );
  const pages = {
    noun: "Problems",
    total: problems.length,
    size: PER_PAGE,
    page: choice("problems"),
  };
  return paged(pages, (from, to) =>
    withAttributes(element("ul", "problems", ...errorsFirst.slice(from, to).map(item)), {
      "aria-label": "Problems",
    }),
  );
}

function item(problem: Problem): HTMLElement {
  const made = element(
    "li",
    "",
    element("span", "severity", problem.severity),
    " ",
    ...line(problem),
  );
  made.dataset.severity = problem.severity;
  const notes = problem.related.map((note) => element("li", "", ...line(note)));
  if (notes.length > 0) made.append(element("ul", "", ...notes));
  return made;
}

/** Messages put a model's own words in backquotes. */
function line({ message, location }: Note): Child[] {
  const parts = message
    .split(/`([^`]*)`/)
    .map((part, i) => (i % 2 ? element("code", "", part) : part));
  return location === null ? parts : [...parts, " ", linkTo(location)];
}

export function linkTo(location: Location): HTMLElement {
  return button("link", placeOf(location), () => {
    send({ type: "reveal", location });
  });
}
