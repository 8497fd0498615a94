import type { FromPanel } from "../solution/messages";

interface Saved {
  readonly model: string;
  readonly choices: readonly (readonly [string, number])[];
}

declare function acquireVsCodeApi(): {
  postMessage(message: FromPanel): void;
  getState(): Saved | undefined;
  setState(state: Saved): void;
};

const api = acquireVsCodeApi();
let model = api.getState()?.model ?? "";
const choices = new Map(api.getState()?.choices);

export function send(message: FromPanel): void {
  api.postMessage(message);
}

/** A page or a way of drawing that the user has picked. It outlasts the solution that it was for. */
export interface Choice {
  readonly get: () => number | undefined;
  readonly set: (value: number) => void;
}

export function choice(...names: string[]): Choice {
  const key = JSON.stringify(names);
  return {
    get: () => choices.get(key),
    set: (value) => {
      choices.set(key, value);
      api.setState({ model, choices: [...choices] });
    },
  };
}

/** The choices made for another model are dropped. */
export function chooseFor(current: string): void {
  if (current !== model) choices.clear();
  model = current;
}
