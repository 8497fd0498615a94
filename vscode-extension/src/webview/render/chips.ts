import type { Entry, Member, SetValue } from "../../solution/reply";
import { chipsOf, memberText, WHOLE_SET } from "../../solution/values";
import { number } from "../../solution/wording";
import { button, element } from "../dom";
import { asSpot } from "../marks";
import { coloured } from "./colour";

const MORE_AT_ONCE = 1000;

/** A chip for each member or long run. Of a large set, the rest come on request. */
export function chips(
  entry: Entry,
  path: readonly string[],
  { members }: SetValue,
  atFirst: number,
): HTMLElement {
  if (members.length === 0) return element("span", "absent", "empty");
  const all = chipsOf(members);
  const list = element("ul", "chips");
  const chip = (member: Member) => {
    const text = memberText(member);
    const drawn = coloured(element("li", "", text), entry, text);
    return asSpot(drawn, entry, { name: entry.name, path, member, value: true });
  };
  const extend = (from: number, to: number) => {
    const added = all.slice(from, to).map(chip);
    list.append(...added);
    if (to < all.length) {
      const rest = element("li", "more");
      rest.append(
        button("link", `${number(all.length - to)} more`, () => {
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
  extend(0, all.length <= WHOLE_SET ? WHOLE_SET : atFirst);
  return list;
}
