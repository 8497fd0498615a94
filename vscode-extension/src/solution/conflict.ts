import type { Problem } from "./reply";

/** Each member of a conflict names all the others, and a list of them needs each note only once. */
export function withoutRepeatedNotes(problems: readonly Problem[]): Problem[] {
  const seen = new Set<string>();
  return problems.map((problem) => ({
    ...problem,
    related: problem.related.filter((note) => {
      const key = JSON.stringify(note);
      const isNew = !seen.has(key);
      seen.add(key);
      return isNew;
    }),
  }));
}
