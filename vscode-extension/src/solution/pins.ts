import type { Entry, Problem } from "./reply";
import { conditionOn, keyOf, type Spot } from "./spots";

/** A value that the user wants, or does not want, in every plan from now on. */
export interface Pin {
  readonly kind: "pin" | "forbid";
  /** Of its spot. */
  readonly key: string;
  readonly condition: string;
}

export function pinOn(entry: Entry, spot: Spot, kind: Pin["kind"]): Pin | undefined {
  const condition = conditionOn(entry, spot, kind === "pin");
  return condition === undefined ? undefined : { kind, key: keyOf(spot), condition };
}

/** The last word on a spot counts, except that several of its values may be forbidden. */
export function withPin(pins: readonly Pin[], added: Pin): Pin[] {
  const stays = ({ key, kind, condition }: Pin) =>
    condition !== added.condition &&
    (key !== added.key || (kind === "forbid" && added.kind === "forbid"));
  return [...pins.filter(stays), added];
}

/** The conditions of the pins that errors are about. */
export function blamedPins(problems: readonly Problem[]): string[] {
  const errors = problems.filter(({ severity }) => severity === "error");
  return [
    ...new Set(
      errors.flatMap((error) => [error, ...error.related]).flatMap(({ pin }) => pin ?? []),
    ),
  ];
}

/** What to append to a model's text, so that it holds the pins itself. */
export function asConstraints(pins: readonly Pin[], model: string): string {
  const gap = /(^|\n\r?\n)$/.test(model) ? "" : model.endsWith("\n") ? "\n" : "\n\n";
  return gap + pins.map(({ condition }) => `constraint ${condition};\n`).join("");
}
