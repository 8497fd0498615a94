import type { Note, Problem } from "./reply";

/**
 * Each member of a conflict names all the others, and those of a shortage have one message. A list
 * of them needs each message and each note only once.
 */
export function withoutRepeats(problems: readonly Problem[]): Problem[] {
  const seen = new Set<string>();
  const isNew = (note: Note) => {
    const key = JSON.stringify([note.message, note.location]);
    return !seen.has(key) && Boolean(seen.add(key));
  };
  const listed: Problem[] = [];
  for (const problem of problems) {
    if (isToldAlready(problem, listed)) continue;
    const related = problem.related.filter(isNew);
    const at = listed.findIndex((one) => one.message === problem.message && linksTo(one, problem));
    const same = listed[at];
    if (same === undefined) listed.push({ ...problem, related });
    else listed[at] = { ...same, related: [...same.related, ...related] };
  }
  return listed;
}

/** A pin has no place to link to, so its own entry adds nothing to one that names it. */
function isToldAlready({ pin, code }: Problem, listed: readonly Problem[]): boolean {
  const namesIt = ({ related }: Problem) => related.some((note) => note.pin === pin);
  return pin !== undefined && code === "conflict" && listed.some(namesIt);
}

function linksTo({ related }: Problem, { location }: Note): boolean {
  return related.some((note) => JSON.stringify(note.location) === JSON.stringify(location));
}
