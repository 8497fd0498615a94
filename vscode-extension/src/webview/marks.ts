// Which element shows which spot of the plan, and the marks of pins and changes on them.
import { changeText, memberChange } from "../solution/changes";
import type { Pin } from "../solution/pins";
import type { Change, Entry } from "../solution/reply";
import { keyOf, type Spot } from "../solution/spots";

export interface Target {
  readonly entry: Entry;
  readonly spot: Spot;
}

const targets = new WeakMap<Element, Target>();
let pins: readonly Pin[] = [];
let changes = new Map<string, Change>();

export function targetOf(drawn: Element): Target | undefined {
  return targets.get(drawn);
}

export function pinsAt(spot: Spot): Pin[] {
  if (pins.length === 0) return [];
  const key = keyOf(spot);
  return pins.filter((pin) => pin.key === key);
}

/** Makes an element offer its spot's menu, if the entry is a variable. */
export function asSpot<T extends HTMLElement>(drawn: T, entry: Entry, spot: Spot): T {
  if (!entry.written) return drawn;
  targets.set(drawn, { entry, spot });
  drawn.classList.add("spot");
  markPins(drawn, spot);
  return withChange(drawn, spot.name, spot.path, spot.member === undefined ? undefined : spot);
}

/** Marks a value, a whole set, or one member, if it differs from the plan before. */
export function withChange<T extends HTMLElement>(
  drawn: T,
  name: string,
  path: readonly string[],
  member?: Spot,
): T {
  const change = changes.size === 0 ? undefined : changes.get(keyOf({ name, path }));
  const text = change && (member ? memberChange(change, member) : changeText(change));
  if (text !== undefined) {
    drawn.classList.add("changed");
    drawn.title = text;
  }
  return drawn;
}

/** For what is drawn from now on. */
export function useChanges(list: readonly Change[]): void {
  changes = new Map(list.map((change) => [keyOf(change), change]));
}

export function usePins(current: readonly Pin[]): void {
  if (JSON.stringify(current) === JSON.stringify(pins)) return;
  pins = current;
  for (const drawn of document.querySelectorAll<HTMLElement>(".spot")) {
    const target = targets.get(drawn);
    drawn.removeAttribute("data-pin");
    drawn.removeAttribute("aria-description");
    if (target) markPins(drawn, target.spot);
  }
}

function markPins(drawn: HTMLElement, spot: Spot): void {
  const own = pinsAt(spot);
  if (own[0] === undefined) return;
  drawn.dataset.pin = own[0].kind;
  drawn.setAttribute("aria-description", `Pinned: ${own.map((pin) => pin.condition).join(", ")}`);
}
