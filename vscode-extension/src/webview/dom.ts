export type Child = Node | string;

/** Strings become text nodes, so nothing from a model is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className !== "") made.className = className;
  made.append(...children);
  return made;
}

export function svg(
  tag: keyof SVGElementTagNameMap,
  attributes: Record<string, string>,
  ...children: Child[]
): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  made.append(...children);
  return withAttributes(made, attributes);
}

/** The content security policy refuses a `style` attribute, but lets a script set each property. */
export function withStyle<T extends ElementCSSInlineStyle>(
  made: T,
  properties: Record<string, string>,
): T {
  for (const [name, value] of Object.entries(properties)) made.style.setProperty(name, value);
  return made;
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(4)}%`;
}

export function withAttributes<T extends Element>(made: T, attributes: Record<string, string>): T {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

export function button(className: string, text: string, press: () => void): HTMLButtonElement {
  const made = element("button", className, text);
  made.type = "button";
  made.addEventListener("click", () => {
    if (made.getAttribute("aria-disabled") !== "true") press();
  });
  return made;
}

/** Unlike `disabled`, this leaves the keyboard's focus on a button that has just been pressed. */
export function enable(control: HTMLButtonElement, enabled: boolean): void {
  control.setAttribute("aria-disabled", String(!enabled));
}
