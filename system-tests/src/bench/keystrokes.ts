import { type Model, offsetAfter, textOf } from "./models";

export interface Edit {
  readonly offset: number;
  readonly removed: number;
  readonly text: string;
}

const DIGITS = 7;
const CHANGES = 24;

/**
 * Endless typing. Each round types a constraint at the end of the model, changes digits in place,
 * and deletes the constraint again. Rounds start from different digits.
 */
export function* keystrokes(model: Model): Generator<Edit, never> {
  const original = textOf(model);
  const end = original.length;
  const own = offsetAfter(original, model.ownDigit.after);
  const digit = (count: number) => (count % DIGITS) + 1;

  for (let round = 0; ; round++) {
    const variant = (step: number) =>
      model.constraint(digit(round + Math.ceil(step / 2)), digit(3 * round + Math.floor(step / 2)));
    const line = variant(0);
    for (let i = 0; i < line.length; i++) {
      yield { offset: end + i, removed: 0, text: line.charAt(i) };
    }
    for (let step = 1; step <= CHANGES; step++) {
      const [before, after] = [variant(step - 1), variant(step)];
      const changed = before.split("").findIndex((character, i) => character !== after[i]);
      yield { offset: end + changed, removed: 1, text: after.charAt(changed) };
      if (step % 6 === 0) {
        const text = step % 12 === 0 ? original.charAt(own) : model.ownDigit.other;
        yield { offset: own, removed: 1, text };
      }
    }
    for (let i = line.length - 1; i >= 0; i--) {
      yield { offset: end + i, removed: 1, text: "" };
    }
  }
}
