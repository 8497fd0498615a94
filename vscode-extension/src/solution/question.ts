/** What the panel shows the answer to. */
export type Question =
  | { readonly kind: "solve" }
  | { readonly kind: "repair"; readonly keep: readonly string[] }
  | { readonly kind: "whyNot"; readonly condition: string };

/** A plan that the server keeps, and what a search does with it beyond marking the changes. */
export interface Origin {
  readonly plan: string;
  readonly use: "compare" | "start" | "near";
  /** Goes on from the plan, near the one that the plan's own search was to stay near. */
  readonly resume?: true;
}

/** What a question is asked under. */
export interface Basis {
  readonly pins: readonly string[];
  readonly from?: Origin;
}

export const AFRESH: Basis = { pins: [] };

/** How to go on from the best plan of a search that was stopped. */
export function continuing({ from }: Basis, plan: string): Origin {
  return from?.use === "near" ? { plan, use: "near", resume: true } : { plan, use: "start" };
}

export const SOLVE: Question = { kind: "solve" };
export const REPAIR: Question = { kind: "repair", keep: [] };

export const PANEL_TITLES = { solve: "Solution", repair: "Repair", whyNot: "Why not" };

/** The same repair, with one more constraint that may not bend, or one less. */
export function keeping(question: Question, name: string, kept: boolean): Question {
  const others = question.kind === "repair" ? question.keep.filter((one) => one !== name) : [];
  return { kind: "repair", keep: kept ? [...others, name] : others };
}
