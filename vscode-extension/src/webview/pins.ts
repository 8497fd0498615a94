import type { FromPanel, PanelState } from "../solution/messages";
import type { Pin } from "../solution/pins";
import { button, type Child, element, withAttributes } from "./dom";
import { send } from "./host";

export interface PinList extends Pick<PanelState, "pins" | "pinsChanged"> {
  /** The conditions of the pins that the errors name. */
  readonly blamed: readonly string[];
}

export function pinList({ pins, pinsChanged, blamed }: PinList): Child[] {
  const note = element("span", "shape", pinsChanged ? "Solve again to apply the changes." : "");
  const title = element("h2", "", "Pins");
  if (pins.length === 0) return pinsChanged ? [element("div", "heading", title, note)] : [];
  const controls = element(
    "div",
    "controls",
    link("Write into the model", { type: "writePins" }),
    link("Remove all", { type: "unpinAll" }),
  );
  const items = pins.map((pin) => item(pin, blamed.includes(pin.condition)));
  return [
    element("div", "heading", title, note, controls),
    withAttributes(element("ul", "", ...items), { "aria-label": "Pins" }),
  ];
}

function item({ kind, condition }: Pin, isBlamed: boolean): HTMLElement {
  const label = `Remove ${condition}`;
  const remove = withAttributes(link("×", { type: "unpin", condition }), {
    "aria-label": label,
    title: label,
  });
  const blame = isBlamed ? [element("strong", "", "cannot hold")] : [];
  const made = element(
    "li",
    isBlamed ? "blamed" : "",
    element("code", "", condition),
    ...blame,
    remove,
  );
  made.dataset.kind = kind;
  return made;
}

function link(text: string, message: FromPanel): HTMLButtonElement {
  return button("link", text, () => {
    send(message);
  });
}
