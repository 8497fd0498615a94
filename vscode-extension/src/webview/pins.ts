import type { FromPanel, PanelState } from "../solution/messages";
import type { Pin } from "../solution/pins";
import { button, type Child, element, withAttributes } from "./dom";
import { send } from "./host";

export interface PinList extends Pick<PanelState, "pins" | "pinsChanged"> {
  /** The conditions of the pins that the errors name. */
  readonly blamed: readonly string[];
  /** Whether those errors are mistakes, and no conflict. */
  readonly isInvalid: boolean;
}

export function pinList({ pins, pinsChanged, blamed, isInvalid }: PinList): Child[] {
  const note = element("span", "shape", pinsChanged ? "Solve again to apply the changes." : "");
  const title = element("h2", "", "Pins");
  if (pins.length === 0) return pinsChanged ? [element("div", "heading", title, note)] : [];
  const controls = element(
    "div",
    "controls",
    link("Write into the model", { type: "writePins" }),
    link("Remove all", { type: "unpinAll" }),
  );
  const fault = isInvalid ? "does not fit" : "in conflict";
  const items = pins.map((pin) => item(pin, blamed.includes(pin.condition) ? fault : ""));
  return [
    element("div", "heading", title, note, controls),
    withAttributes(element("ul", "", ...items), { "aria-label": "Pins" }),
  ];
}

function item({ kind, condition }: Pin, fault: string): HTMLElement {
  const label = `Remove ${condition}`;
  const remove = withAttributes(link("×", { type: "unpin", condition }), {
    "aria-label": label,
    title: label,
  });
  const blame = fault ? [element("strong", "", fault)] : [];
  const made = element(
    "li",
    fault ? "blamed" : "",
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
