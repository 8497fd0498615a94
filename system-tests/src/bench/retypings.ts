import { TOURNAMENT } from "./models";

/** One character of a model's last constraint, which each key replaces by the next of a cycle. */
export interface Retyping {
  readonly name: string;
  readonly title: string;
  /** The text before the character. */
  readonly after: string;
  /** Each gives a valid constraint that differs from the one before. The last is the model's own. */
  readonly characters: string;
}

/** All but the tournament are models of bench/planning. */
export const RETYPINGS: readonly Retyping[] = [
  {
    name: "exams",
    title: "exams",
    after: "oneAtATime: forall a, b in Exam where a ",
    characters: "><",
  },
  { name: "reviewers", title: "reviewers", after: "for p in Paper) in ", characters: "5436" },
  { name: "rota", title: "rota", after: "min(nights(n) for n in Nurse) <= ", characters: "3452" },
  {
    name: TOURNAMENT.name,
    title: TOURNAMENT.title,
    after: TOURNAMENT.ownDigit.after,
    characters: "21",
  },
];
