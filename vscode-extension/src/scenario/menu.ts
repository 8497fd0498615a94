import { withoutIcons } from "../plainText";
import { type Collection, inForce, type Scenario, valueOf } from "./collection";

/** A name that a scenario can give a value, as the server lists it. */
export interface Parameter {
  readonly name: string;
  readonly declaration: string;
}

export type Step =
  | { readonly step: "menu" | "data" | "new" | "rename" | "delete" }
  | { readonly step: "choose"; readonly name?: string }
  | { readonly step: "value"; readonly parameter?: string };

/** A row of a quick pick. One with no action is a heading. */
export interface Row {
  readonly label: string;
  readonly description?: string;
  readonly action?: Step;
}

/** The scenarios to switch between, and then what can be changed in the one in force. */
export function menu(collection: Collection, parameters: readonly Parameter[]): Row[] {
  const current = inForce(collection);
  const mark = (scenario?: Scenario) => (scenario === current ? "$(check)" : "$(blank)");
  const upkeep: Row[] = [
    { label: "" },
    { label: "$(edit) Rename this scenario…", action: { step: "rename" } },
    { label: "$(trash) Delete this scenario", action: { step: "delete" } },
  ];
  return [
    { label: "switch to" },
    {
      label: `${mark()} No scenario`,
      description: "the model's own data",
      action: { step: "choose" },
    },
    ...collection.all.map((scenario): Row => ({
      label: `${mark(scenario)} ${withoutIcons(scenario.name)}`,
      description: withoutIcons(summary(scenario)),
      action: { step: "choose", name: scenario.name },
    })),
    {
      label: "$(add) New scenario…",
      description: current && "a copy of this one",
      action: { step: "new" },
    },
    { label: current ? "change this scenario" : "start a scenario" },
    {
      label: "$(files) Data files…",
      description: withoutIcons(current?.data.map(baseName).join(", ") ?? ""),
      action: { step: "data" },
    },
    ...parameterRows(current, parameters),
    ...(current ? upkeep : []),
  ];
}

/** A value whose parameter has left the model is listed too, so that it can be removed. */
export function parameterRows(
  scenario: Scenario | undefined,
  parameters: readonly Parameter[],
): Row[] {
  const gone = Object.keys(scenario?.parameters ?? {})
    .filter((name) => !parameters.some((one) => one.name === name))
    .map((name) => ({ name, declaration: "not a parameter of the model" }));
  return [...parameters, ...gone].map(({ name, declaration }) => {
    const value = valueOf(scenario, name);
    return {
      label: `$(symbol-constant) ${withoutIcons(value === undefined ? name : `${name} = ${value}`)}`,
      description: withoutIcons(declaration),
      action: { step: "value", parameter: name },
    };
  });
}

function summary({ data, parameters }: Scenario): string {
  const values = Object.entries(parameters).map(([name, value]) => `${name} = ${value}`);
  return [...data.map(baseName), ...values].join(", ");
}

function baseName(uri: string): string {
  return decodeURIComponent(uri.slice(uri.lastIndexOf("/") + 1));
}

/** What a quick fix asks for. Anything else, such as what a menu passes, leads to the menu. */
export function stepOf(argument: unknown): Step {
  const { step, parameter } = (argument ?? {}) as { step?: unknown; parameter?: unknown };
  if (step === "value" && typeof parameter === "string") return { step, parameter };
  return { step: step === "data" ? step : "menu" };
}
