import type { State } from "../solution/messages";
import type { Bend } from "../solution/reply";
import { button, type Child, element, withAttributes } from "./dom";
import { choice, send } from "./host";
import { paged } from "./pager";
import { linkTo } from "./problems";

const PER_PAGE = 50;
const MOST_CASES = 6;

/** What was asked beyond "solve", and what a repair has bent. */
export function answerParts({ question, answer }: Pick<State, "question" | "answer">): Child[] {
  const parts: Child[] = [];
  if (question.kind === "whyNot") {
    const change = button("link", "Ask another", () => {
      send({ type: "whyNot" });
    });
    parts.push(
      element("p", "question", "Why not ", element("code", "", question.condition), "? ", change),
    );
  } else if (question.kind === "repair" && question.keep.length > 0) {
    parts.push(element("p", "question", "Kept as written:", ...question.keep.map(kept)));
  }
  const bends = answer?.bends ?? [];
  if (bends.length > 0) {
    const pages = { noun: "Bends", total: bends.length, size: PER_PAGE, page: choice("bends") };
    const label = { "aria-label": "Bent constraints" };
    parts.push(
      paged(pages, (from, to) =>
        withAttributes(element("ul", "bends", ...bends.slice(from, to).map(bent)), label),
      ),
    );
  }
  return parts;
}

function kept(name: string): HTMLElement {
  const release = button("link", "Let it bend", () => {
    send({ type: "keep", name, kept: false });
  });
  withAttributes(release, { "aria-label": `Let ${name} bend` });
  return element("span", "kept", " ", element("code", "", name), " ", release);
}

function bent({ name, total, cases, location }: Bend): HTMLElement {
  const subject = name === null ? "A constraint" : element("code", "", name);
  const amount = element("strong", "", total);
  const told = element("span", "", subject, " is missed by ", amount, " ", linkTo(location));
  const details = cases.filter((one) => one !== `by ${total}`);
  return element("li", "", element("div", "bend", told, keep(name)), ...caseList(details));
}

function keep(name: string | null): HTMLElement {
  if (name === null) return element("span", "shape", "Give it a name to keep it.");
  const control = button("", "Keep and try again", () => {
    send({ type: "keep", name, kept: true });
  });
  return withAttributes(control, { "aria-label": `Keep ${name} and try again` });
}

function caseList(cases: readonly string[]): HTMLElement[] {
  const list = (some: readonly string[]) =>
    element("ul", "", ...some.map((one) => element("li", "", one)));
  if (cases.length <= MOST_CASES + 1) return cases.length > 0 ? [list(cases)] : [];
  const more = element("summary", "", `${cases.length - MOST_CASES} more`);
  return [
    list(cases.slice(0, MOST_CASES)),
    element("details", "", more, list(cases.slice(MOST_CASES))),
  ];
}
