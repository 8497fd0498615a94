// The words and the keys of a tiling's drawing.
import type { Piece } from "./reply";
import { counted } from "./wording";

const MOST_CELLS_NAMED = 30;

/** "L: cells 1, 2, 3, 11". */
export function pieceText({ label, cells }: Piece): string {
  return cells.length > MOST_CELLS_NAMED
    ? `${label}: ${counted(cells.length, "cell")}`
    : `${label}: ${cells.length === 1 ? "cell" : "cells"} ${cells.join(", ")}`;
}

/** The piece that a key leads to, or nothing if the key is not one that moves. */
export function pieceAfter(key: string, current: number, count: number): number | undefined {
  switch (key) {
    case "ArrowRight":
    case "ArrowDown":
      return Math.min(count - 1, current + 1);
    case "ArrowLeft":
    case "ArrowUp":
      return Math.max(0, current - 1);
    case "Home":
      return 0;
    case "End":
      return count - 1;
    default:
      return undefined;
  }
}
