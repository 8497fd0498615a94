// The mouse and the keys on cells and chips. A table or a set is one stop for the Tab key.
import type { SpotAction } from "../solution/messages";
import { conditionOn } from "../solution/spots";
import { send } from "./host";
import { pinsAt, targetOf } from "./marks";
import { type MenuItem, openMenu } from "./menu";

const GROUP = ".scroll, .body > .chips";

export function listenToSpots(root: HTMLElement): void {
  for (const type of ["click", "contextmenu"]) {
    root.addEventListener(type, (event) => {
      if (!selectsAcross()) offer(event);
    });
  }
  root.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof HTMLElement)) return;
    if (key === "Enter" || key === " ") offer(event);
    const next = event.shiftKey ? undefined : neighbour(target, key);
    if (next) {
      event.preventDefault();
      focusSpot(next);
    }
  });
}

export function focusSpot(drawn: HTMLElement, options?: FocusOptions): void {
  if (!drawn.hasAttribute("tabindex")) drawn.tabIndex = -1;
  drawn.focus(options);
}

/** A drag across cells ends with a click too, and a right click on them is to copy them. */
function selectsAcross(): boolean {
  const selection = getSelection();
  return selection !== null && selection.anchorNode !== selection.focusNode;
}

function offer(event: Event): void {
  const drawn = event.target instanceof Element ? event.target.closest<HTMLElement>(".spot") : null;
  const target = drawn && targetOf(drawn);
  if (!target) return;
  event.preventDefault();
  const { entry, spot } = target;
  const condition = conditionOn(entry, spot, true);
  const item = (text: string, action: SpotAction): MenuItem => ({
    text,
    choose: () => {
      send({ type: "spot", action, spot });
    },
  });
  const removals = pinsAt(spot).map((pin) => ({
    text: `Remove ${pin.condition}`,
    choose: () => {
      send({ type: "unpin", condition: pin.condition });
    },
  }));
  focusSpot(drawn, { preventScroll: true });
  openMenu(drawn, condition ?? spot.name, [
    item("Pin", "pin"),
    item("Forbid", "forbid"),
    item("Why not…", "whyNot"),
    item("Change to…", "change"),
    ...removals,
  ]);
}

/** Where a key leads from a spot, or from the table or set around the spots. */
function neighbour(from: HTMLElement, key: string): HTMLElement | undefined {
  const group = from.closest(GROUP);
  if (!group || !/^(Arrow|Home$|End$)/.test(key)) return undefined;
  const all = spotsIn(group);
  const at = all.indexOf(from);
  if (at < 0) return from === group ? all[0] : undefined;
  const line = spotsIn(from.closest("tr") ?? group);
  switch (key) {
    case "ArrowLeft":
      return all[at - 1] ?? from;
    case "ArrowRight":
      return all[at + 1] ?? from;
    case "Home":
      return line[0];
    case "End":
      return line.at(-1);
    default:
      return vertically(from, key === "ArrowDown" ? all.slice(at + 1) : all.slice(0, at).reverse());
  }
}

/** The spot in the next line that is nearest across. Chips wrap, so this goes by what is drawn. */
function vertically(from: HTMLElement, beyond: readonly HTMLElement[]): HTMLElement {
  const own = from.getBoundingClientRect();
  const isLevel = (a: DOMRect, b: DOMRect) => Math.abs(a.top - b.top) < a.height / 2;
  let best: { spot: HTMLElement; box: DOMRect } | undefined;
  for (const spot of beyond) {
    const box = spot.getBoundingClientRect();
    if (isLevel(own, box)) continue;
    if (best && !isLevel(best.box, box)) break;
    if (!best || Math.abs(box.left - own.left) < Math.abs(best.box.left - own.left)) {
      best = { spot, box };
    }
  }
  return best?.spot ?? from;
}

function spotsIn(part: Element): HTMLElement[] {
  return [...part.querySelectorAll<HTMLElement>(".spot")];
}
