import { number } from "../solution/wording";
import { button, element, enable, withAttributes } from "./dom";
import type { Choice } from "./host";

export interface Pages {
  /** "Rows". */
  readonly noun: string;
  readonly total: number;
  readonly size: number;
  readonly page: Choice;
}

/** Draws one page of many items, with buttons for the others. One page needs no buttons. */
export function paged(
  { noun, total, size, page }: Pages,
  draw: (from: number, to: number) => HTMLElement,
): HTMLElement {
  if (total <= size) return draw(0, total);
  const last = Math.ceil(total / size) - 1;
  const current = () => Math.min(page.get() ?? 0, last);
  const place = withAttributes(element("span"), { "aria-live": "polite" });
  const content = element("div");
  const moves = [
    { sign: "«", name: "First", target: () => 0 },
    { sign: "‹", name: "Earlier", target: () => Math.max(0, current() - 1) },
    { sign: "›", name: "Later", target: () => Math.min(last, current() + 1) },
    { sign: "»", name: "Last", target: () => last },
  ].map(({ sign, name, target }) => {
    const control = button("quiet", sign, () => {
      page.set(target());
      show();
    });
    const label = `${name} ${noun.toLowerCase()}`;
    return { target, control: withAttributes(control, { "aria-label": label, title: label }) };
  });
  function show(): void {
    const from = current() * size;
    const to = Math.min(total, from + size);
    place.textContent = `${noun} ${number(from + 1)}–${number(to)} of ${number(total)}`;
    for (const { control, target } of moves) enable(control, target() !== current());
    content.replaceChildren(draw(from, to));
  }
  show();
  const controls = element("div", "pager", ...moves.map(({ control }) => control), place);
  return element("div", "", controls, content);
}
