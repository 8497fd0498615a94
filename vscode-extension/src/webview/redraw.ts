import type { Child } from "./dom";
import { focusSpot } from "./spotInput";

const FOCUSABLE = "button, summary, .spot, [tabindex='0']";

/** Replaces what a part shows. Its tables stay scrolled, and the focus stays at its position. */
export function replaceInPlace(part: HTMLElement, children: readonly Child[]): void {
  const all = (selector: string) => [...part.querySelectorAll<HTMLElement>(selector)];
  const { activeElement } = document;
  const hasFocus = document.hasFocus() && part.contains(activeElement);
  const focused = hasFocus ? all(FOCUSABLE).findIndex((one) => one === activeElement) : -1;
  const scrolled = new Map(
    all(".scroll")
      .filter((one) => one.scrollLeft > 0 || one.scrollTop > 0)
      .map((one) => [one.ariaLabel, { left: one.scrollLeft, top: one.scrollTop }]),
  );
  part.replaceChildren(...children);
  for (const one of all(".scroll")) {
    const position = scrolled.get(one.ariaLabel);
    if (position) one.scrollTo(position);
  }
  if (focused < 0) return;
  const controls = all(FOCUSABLE);
  const successor = controls[focused] ?? controls.at(-1);
  if (successor?.matches(".spot")) focusSpot(successor, { preventScroll: true });
  else successor?.focus({ preventScroll: true });
}
