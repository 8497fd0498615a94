/** What the panel shows the answer to. */
export type Question =
  | { readonly kind: "solve" }
  | { readonly kind: "repair"; readonly keep: readonly string[] }
  | { readonly kind: "whyNot"; readonly condition: string };

export const SOLVE: Question = { kind: "solve" };
export const REPAIR: Question = { kind: "repair", keep: [] };

export const PANEL_TITLES = { solve: "Solution", repair: "Repair", whyNot: "Why not" };

/** The same repair, with one more constraint that may not bend, or one less. */
export function keeping(question: Question, name: string, kept: boolean): Question {
  const others = question.kind === "repair" ? question.keep.filter((one) => one !== name) : [];
  return { kind: "repair", keep: kept ? [...others, name] : others };
}
