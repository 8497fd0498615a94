import type { SetValue } from "../../solution/reply";
import { memberTexts } from "../../solution/values";
import { number } from "../../solution/wording";
import { button, element } from "../dom";

const MORE_AT_ONCE = 1000;

/** A chip for each member or long run, the first few at once and the rest on request. */
export function chips({ members }: SetValue, atFirst: number): HTMLElement {
  if (members.length === 0) return element("span", "absent", "empty");
  const texts = memberTexts(members);
  const list = element("ul", "chips");
  const extend = (from: number, to: number) => {
    const added = texts.slice(from, to).map((text) => element("li", "", text));
    list.append(...added);
    if (to < texts.length) {
      const rest = element("li", "more");
      rest.append(
        button("link", `${number(texts.length - to)} more`, () => {
          rest.remove();
          const [first] = extend(to, to + MORE_AT_ONCE);
          first?.setAttribute("tabindex", "-1");
          first?.focus();
        }),
      );
      list.append(rest);
    }
    return added;
  };
  extend(0, atFirst);
  return list;
}
