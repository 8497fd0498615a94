import { enumTurn } from "../../solution/colours";
import type { Entry } from "../../solution/reply";
import { withStyle } from "../dom";

/** Gives an element the colour of the enum value that it shows, if that has one. */
export function coloured<T extends HTMLElement>(drawn: T, entry: Entry, value: string): T {
  const turn = enumTurn(entry, value);
  if (turn === undefined) return drawn;
  drawn.classList.add("coloured");
  return withStyle(drawn, { "--turn": String(turn) });
}
