import type { Patch, Piece, Tiling, TilingDrawing } from "../../solution/reply";
import { pieceAfter, pieceText } from "../../solution/tiling";
import { counted } from "../../solution/wording";
import { element, svg, withAttributes, withStyle } from "../dom";
import { choice } from "../host";
import { paged } from "../pager";

const BOXES_PER_PAGE = 10;

/** A section for each box, with its layers side by side. */
export function tilings(all: readonly Tiling[]): HTMLElement {
  const pages = { noun: "Boxes", total: all.length, size: BOXES_PER_PAGE, page: choice("tiling") };
  return paged(pages, (from, to) => element("div", "", ...all.slice(from, to).map(section)));
}

function section({ box, drawing }: Tiling): HTMLElement {
  const size = box.join(" × ");
  const shape = drawing
    ? `${counted(drawing.pieces.length, "piece")} in ${size}`
    : `${size} is too large to draw`;
  const heading = element(
    "div",
    "heading",
    element("h2", "", "Tiling"),
    element("span", "shape", shape),
  );
  return element("section", "drawing tiling", heading, ...(drawing ? board(drawing, shape) : []));
}

function board(drawing: TilingDrawing, shape: string): HTMLElement[] {
  const { pieces, layers } = drawing;
  const parts = pieces.map((): SVGElement[] => []);
  const figures = layers.map((patches, index) => {
    const drawn = patches.flatMap((patch) => {
      const piece = pieces[patch.piece];
      if (piece === undefined) return [];
      const part = outlined(patch, piece);
      parts[patch.piece]?.push(part);
      return [part];
    });
    return layer(drawing, drawn, layers.length > 1 ? `Layer ${index + 1}` : "");
  });
  const root = withAttributes(element("div", "layers", ...figures), {
    role: "application",
    tabindex: "0",
    "aria-label": `${shape}. The arrow keys move among them.`,
  });
  const readout = withAttributes(element("div", "readout"), { "aria-live": "polite" });
  followPieces(root, pieces, parts, readout);
  return [root, ...legend(pieces), readout];
}

function layer({ rows, columns }: TilingDrawing, parts: SVGElement[], name: string): HTMLElement {
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${columns} ${rows}`, "aria-hidden": "true" },
    svg("rect", { width: String(columns), height: String(rows) }),
    ...parts,
  );
  const caption = name === "" ? "" : element("figcaption", "shape", name);
  return withStyle(element("figure", "", caption, picture), {
    "--columns": String(columns),
    "--longest": String(Math.max(rows, columns)),
  });
}

function outlined({ outline, row, column }: Patch, piece: Piece): SVGElement {
  const part = svg(
    "g",
    { class: "piece" },
    svg("title", {}, pieceText(piece)),
    svg("path", { d: outline }),
    svg("text", { x: String(column + 0.5), y: String(row + 0.66) }, piece.mark),
  );
  return withStyle(part, paint(piece.colour));
}

/** Twelve hues. Those next to each other on the wheel differ in strength too. */
function paint(colour: number): Record<string, string> {
  return { "--turn": String(150 * colour), "--strength": colour % 2 === 0 ? "40%" : "60%" };
}

function legend(pieces: readonly Piece[]): HTMLElement[] {
  if (pieces.every(({ mark, label }) => mark === label)) return [];
  const items = pieces.map(({ mark, label, colour }) =>
    withStyle(element("li", "", element("span", "mark", mark), label), paint(colour)),
  );
  return [withAttributes(element("ul", "legend", ...items), { "aria-label": "Pieces" })];
}

/** Picks out one piece in all layers, by the keyboard or a click, and spells it out. */
function followPieces(
  root: HTMLElement,
  pieces: readonly Piece[],
  parts: readonly (readonly SVGElement[])[],
  readout: HTMLElement,
): void {
  let current = 0;
  function pick(index: number): void {
    const piece = pieces[index];
    if (piece === undefined) return;
    for (const part of parts[current] ?? []) part.classList.remove("picked");
    for (const part of parts[index] ?? []) part.classList.add("picked");
    current = index;
    readout.textContent = pieceText(piece);
  }
  root.addEventListener("focus", () => {
    pick(current);
  });
  root.addEventListener("blur", () => {
    readout.replaceChildren();
  });
  root.addEventListener("pointerdown", ({ target }) => {
    if (target instanceof Node)
      pick(parts.findIndex((own) => own.some((part) => part.contains(target))));
  });
  root.addEventListener("keydown", (event) => {
    const isPlain = !(event.altKey || event.ctrlKey || event.metaKey);
    const next = isPlain ? pieceAfter(event.key, current, pieces.length) : undefined;
    if (next === undefined) return;
    event.preventDefault();
    pick(next);
  });
}
