import { withoutIcons } from "./plainText";

export const STATUS_NOTIFICATION = "setm/status";

export interface Status {
  readonly uri: string;
  readonly version: number;
  readonly state: keyof typeof ICONS;
  readonly text: string;
  readonly detail: string;
  /** The one that the model was analysed with. */
  readonly scenario?: { readonly name: string; readonly summary: string };
}

const ICONS = {
  analysing: "loading~spin",
  searching: "loading~spin",
  solvable: "check",
  unique: "check-all",
  unsatisfiable: "circle-slash",
  undecided: "question",
  invalid: "error",
};

/** Work that ends sooner than this is not worth a change of the status bar. */
export const PATIENCE_MILLIS = 700;

export function label({ state, text }: Status): string {
  return `$(${ICONS[state]}) setm: ${withoutIcons(text)}`;
}

/** The item beside the verdict, which says what the verdict is about. */
export function scenarioItem({ scenario }: Status): {
  name: string;
  text: string;
  tooltip: string;
} {
  const name = scenario?.name ?? "No scenario";
  const about = scenario?.summary
    ? `The model is analysed with ${scenario.summary}.`
    : "The model is analysed with its own data.";
  return {
    name,
    text: `$(layers) ${withoutIcons(name)}`,
    tooltip: `${about}\nClick to choose data files and values.`,
  };
}

export function hasProblems({ state }: Status): boolean {
  return state === "unsatisfiable" || state === "invalid";
}

function isBusy({ state }: Status): boolean {
  return state === "analysing" || state === "searching";
}

interface Tracked {
  shown: Status;
  latest: Status;
  timer?: NodeJS.Timeout;
}

/**
 * What to show for each model. A verdict shows at once. Work in progress and errors, which come and
 * go with every keystroke, show only once a text has stood for a moment.
 */
export class Statuses {
  private readonly models = new Map<string, Tracked>();

  constructor(private readonly onChange: () => void) {}

  get(uri: string): Status | undefined {
    return this.models.get(uri)?.shown;
  }

  receive(status: Status): void {
    const model = this.models.get(status.uri) ?? { shown: status, latest: status };
    if (status.version < model.latest.version) return;
    this.models.set(status.uri, model);
    const isNewText = status.version > model.latest.version;
    model.latest = status;
    const show = () => {
      clearTimeout(model.timer);
      model.timer = undefined;
      model.shown = model.latest;
      this.onChange();
    };
    const isPassing = isBusy(status) || status.state === "invalid";
    if (
      !isPassing ||
      (!isNewText && model.timer === undefined && isBusy(model.shown)) ||
      model.shown === status
    ) {
      show();
    } else if (isNewText || model.timer === undefined) {
      clearTimeout(model.timer);
      model.timer = setTimeout(show, PATIENCE_MILLIS);
    }
  }

  forget(uri: string): void {
    clearTimeout(this.models.get(uri)?.timer);
    if (this.models.delete(uri)) this.onChange();
  }

  clear(): void {
    for (const uri of this.models.keys()) this.forget(uri);
  }
}
