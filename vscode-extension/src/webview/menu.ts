import { button, element, withAttributes, withStyle } from "./dom";

export interface MenuItem {
  readonly text: string;
  readonly choose: () => void;
}

const GAP = 2;

let afterClosing: (() => void) | undefined;
let closeOpenMenu: (() => void) | undefined;

/** Opens a menu beside an element, which gets the focus back afterwards. */
export function openMenu(anchor: HTMLElement, title: string, items: readonly MenuItem[]): void {
  closeOpenMenu?.();
  const controls = items.map(({ text, choose }) =>
    withAttributes(
      button("", text, () => {
        close(true);
        choose();
      }),
      { role: "menuitem", tabindex: "-1" },
    ),
  );
  const heading = withAttributes(element("div", "menu-title", title), { "aria-hidden": "true" });
  const menu = withAttributes(element("div", "menu", heading, ...controls), {
    role: "menu",
    tabindex: "-1",
    "aria-label": title,
  });
  const listeners = new AbortController();
  const { signal } = listeners;

  function close(refocus = false): void {
    listeners.abort();
    closeOpenMenu = undefined;
    if (refocus) anchor.focus({ preventScroll: true });
    menu.remove();
    anchor.classList.remove("open");
    // The click that closes a menu must still find what it was aimed at.
    const waiting = afterClosing;
    if (waiting)
      setTimeout(() => {
        if (afterClosing === waiting) whenNoMenu(waiting);
      }, 300);
  }

  function onKey(event: KeyboardEvent): void {
    const at = controls.findIndex((one) => one === document.activeElement);
    const moves: Partial<Record<string, number>> = {
      ArrowDown: (at + 1) % controls.length,
      ArrowUp: Math.max(at, 0) - 1,
      Home: 0,
      End: -1,
    };
    const to = moves[event.key];
    if (to !== undefined) controls.at(to)?.focus();
    else if (event.key === "Escape" || event.key === "Tab") close(true);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  closeOpenMenu = close;
  menu.addEventListener("keydown", onKey);
  menu.addEventListener(
    "focusout",
    ({ relatedTarget }) => {
      if (!(relatedTarget instanceof Node && menu.contains(relatedTarget))) close();
    },
    { signal },
  );
  anchor.classList.add("open");
  document.body.append(menu);
  placeBeside(menu, anchor.getBoundingClientRect());
  controls[0]?.focus({ preventScroll: true });
}

/** Puts off a redrawing while a menu is open. A later one takes its place. */
export function whenNoMenu(redraw: () => void): void {
  afterClosing = closeOpenMenu && redraw;
  if (!closeOpenMenu) redraw();
}

function placeBeside(menu: HTMLElement, anchor: DOMRect): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const { width, height } = menu.getBoundingClientRect();
  const fitsBelow = anchor.bottom + GAP + height <= clientHeight;
  const top = fitsBelow ? anchor.bottom + GAP : Math.max(0, anchor.top - GAP - height);
  const left = Math.max(0, Math.min(anchor.left, clientWidth - width - GAP));
  withStyle(menu, { top: `${top + scrollY}px`, left: `${left + scrollX}px` });
}
