import type { Position, Range } from "./reply";

export interface Edit {
  readonly range: Range;
  readonly text: string;
}

/** Where a range lies after edits, so that a link still leads to its place. */
export function afterEdits(range: Range, edits: readonly Edit[]): Range {
  return edits.reduce((before, edit) => {
    const start = moved(before.start, edit, 0);
    const end = moved(before.end, edit, 1);
    return { start, end: compare(end, start) < 0 ? start : end };
  }, range);
}

/** Text typed right at a range's start goes before it, and at its end, after it. */
function moved(position: Position, { range, text }: Edit, isEnd: 0 | 1): Position {
  if (compare(position, range.start) < isEnd) return position;
  if (compare(position, range.end) < 0) return range.start;
  const lines = text.split(/\r\n?|\n/);
  const line = range.start.line + lines.length - 1;
  const character = (lines.length > 1 ? 0 : range.start.character) + (lines.at(-1) ?? "").length;
  return position.line === range.end.line
    ? { line, character: character + position.character - range.end.character }
    : { line: line + position.line - range.end.line, character: position.character };
}

function compare(a: Position, b: Position): number {
  return a.line - b.line || a.character - b.character;
}
