import { inReadingOrder } from "../solution/layout";
import type { Entry } from "../solution/reply";
import { countLeaves, isList, isSet } from "../solution/values";
import { shapeOf } from "../solution/wording";
import { button, element, withAttributes } from "./dom";
import { choice, send } from "./host";
import { paged } from "./pager";
import { leaf } from "./render/leaf";
import { RENDERERS } from "./render/renderers";
import { CELLS_PER_PAGE } from "./render/table";

const PER_PAGE = 200;

/** Once this many cells are drawn, further arrays start folded. */
const MOST_CELLS = 2 * CELLS_PER_PAGE;

export function sections(values: readonly Entry[]): HTMLElement[] {
  if (values.length === 0) return [element("p", "absent", "The model has no variables to show.")];
  const entries = inReadingOrder(values);
  const pages = { noun: "Names", total: entries.length, size: PER_PAGE, page: choice("names") };
  const draw = (from: number, to: number) => {
    let cells = 0;
    const drawn = entries.slice(from, to).map((entry) => {
      const unfolded = cells < MOST_CELLS;
      cells += Math.min(countLeaves(entry.value), CELLS_PER_PAGE);
      const made = section(entry, unfolded);
      made.dataset.name = entry.name;
      return made;
    });
    return element("div", "sections", ...drawn);
  };
  return [paged(pages, draw)];
}

function section(entry: Entry, unfolded: boolean): HTMLElement {
  const { value } = entry;
  if (!isList(value) && !isSet(value)) {
    const drawn = leaf(element("div", "value"), entry, { path: [] }, value);
    if (entry.written)
      withAttributes(drawn, { tabindex: "0", role: "button", "aria-haspopup": "menu" });
    return element("section", "single", ...title(entry), " ", drawn);
  }
  const renderers = RENDERERS.filter((renderer) => renderer.suits(entry));
  const picked = choice("renderer", entry.name);
  const open = choice("open", entry.name);
  const isOpen = () => Boolean(open.get() ?? unfolded);
  const body = element("div", "body");
  const fold = button("fold", "", () => {
    open.set(Number(!isOpen()));
    draw();
  });
  withAttributes(fold, { "aria-label": `Values of ${entry.name}` });
  const toggles = renderers.map((renderer) =>
    button("", renderer.name, () => {
      picked.set(RENDERERS.indexOf(renderer));
      open.set(1);
      draw();
    }),
  );
  function draw(): void {
    const renderer =
      renderers.find((one) => RENDERERS.indexOf(one) === picked.get()) ?? renderers[0];
    toggles.forEach((toggle, index) => {
      toggle.setAttribute("aria-pressed", String(renderers[index] === renderer));
    });
    fold.setAttribute("aria-expanded", String(isOpen()));
    body.replaceChildren(isOpen() && renderer ? renderer.draw(entry) : "");
  }
  draw();
  const heading = element(
    "div",
    "heading",
    fold,
    ...title(entry),
    element("span", "shape", shapeOf(entry)),
  );
  if (toggles.length > 1) {
    const group = { role: "group", "aria-label": `How to draw ${entry.name}` };
    heading.append(withAttributes(element("div", "toggle", ...toggles), group));
  }
  return element("section", "", heading, body);
}

function title({ name, location, documentation, shown }: Entry): HTMLElement[] {
  const link = button("link", name, () => {
    send({ type: "reveal", location });
  });
  link.title = `${documentation}\n\nGo to the declaration`.trim();
  return [element("h2", "", link), ...(shown ? [element("span", "badge", "show")] : [])];
}
