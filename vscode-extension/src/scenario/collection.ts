/** Data files and values for one model, in the shape that the server takes. */
export interface Scenario {
  readonly name: string;
  /** URIs. If there are any, they replace the files that the model names. */
  readonly data: readonly string[];
  /** An expression for each of some parameters and enums. */
  readonly parameters: Readonly<Record<string, string>>;
}

/** A model's scenarios, and the name of the one in force. */
export interface Collection {
  readonly all: readonly Scenario[];
  readonly chosen?: string;
}

export const EMPTY: Collection = { all: [] };

export function inForce({ all, chosen }: Collection): Scenario | undefined {
  return all.find(({ name }) => name === chosen);
}

export function valueOf(scenario: Scenario | undefined, parameter: string): string | undefined {
  return new Map(Object.entries(scenario?.parameters ?? {})).get(parameter);
}

/** With no name, the model goes back to its own data. */
export function choosing({ all }: Collection, name?: string): Collection {
  return { all, chosen: name };
}

/** Adds a copy of the scenario in force, and chooses it. */
export function adding(collection: Collection, name: string): Collection {
  const added = { data: [], parameters: {}, ...inForce(collection), name };
  return { all: [...collection.all, added], chosen: name };
}

export function deleting(collection: Collection): Collection {
  return { all: collection.all.filter(({ name }) => name !== collection.chosen) };
}

export function renaming(collection: Collection, name: string): Collection {
  return changing(collection, (scenario) => ({ ...scenario, name }));
}

export function withData(collection: Collection, data: readonly string[]): Collection {
  if (data.length === 0 && inForce(collection) === undefined) return collection;
  return changing(collection, (scenario) => ({ ...scenario, data: [...new Set(data)] }));
}

/** A blank value gives the parameter back to the data and the model. */
export function withValue(collection: Collection, parameter: string, text: string): Collection {
  const value = text.trim();
  if (value === "" && inForce(collection) === undefined) return collection;
  return changing(collection, (scenario) => {
    const values = new Map(Object.entries(scenario.parameters));
    if (value === "") values.delete(parameter);
    else values.set(parameter, value);
    return { ...scenario, parameters: Object.fromEntries(values) };
  });
}

/** Changes the scenario in force, or a new one if none is. */
function changing(collection: Collection, change: (last: Scenario) => Scenario): Collection {
  const last = inForce(collection);
  if (last === undefined) return changing(adding(collection, freeName(collection)), change);
  const changed = change(last);
  return { all: collection.all.map((one) => (one === last ? changed : one)), chosen: changed.name };
}

export function freeName({ all }: Collection): string {
  for (let number = 1; ; number++) {
    const name = `Scenario ${String(number)}`;
    if (!all.some((one) => one.name === name)) return name;
  }
}

/** Why a scenario cannot have this name. `own` is the name that it has now. */
export function nameRefusal({ all }: Collection, name: string, own?: string): string | undefined {
  if (name === "") return "A scenario needs a name.";
  const isTaken = name !== own && all.some((one) => one.name === name);
  return isTaken ? "This model has a scenario of that name already." : undefined;
}

/** The scenarios of all models, by URI, after a file or a folder has been moved. */
export function afterMove(
  models: ReadonlyMap<string, Collection>,
  from: string,
  to: string,
): Map<string, Collection> {
  const isMoved = (uri: string) => uri === from || uri.startsWith(`${from}/`);
  const moved = (uri: string) => (isMoved(uri) ? to + uri.slice(from.length) : uri);
  // A moved model comes last, so that its scenarios replace those of one that it overwrites.
  const ordered = [...models].sort(([a], [b]) => Number(isMoved(a)) - Number(isMoved(b)));
  return new Map(
    ordered.map(([model, { all, chosen }]) => [
      moved(model),
      { all: all.map((one) => ({ ...one, data: one.data.map(moved) })), chosen },
    ]),
  );
}
