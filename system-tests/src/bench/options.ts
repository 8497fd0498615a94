import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { type Model, MODELS } from "./models";
import { type Retyping, RETYPINGS } from "./retypings";

const PARTS = ["keys", "last", "requests", "heap"] as const;
const NAMES = [...new Set([...MODELS, ...RETYPINGS].map(({ name }) => name))];
export type Part = (typeof PARTS)[number];

export interface Options {
  readonly parts: readonly Part[];
  readonly models: readonly Model[];
  readonly retypings: readonly Retyping[];
  readonly from: string | undefined;
  readonly keys: number;
  readonly warmUp: number;
  readonly requests: number;
  readonly edits: number;
  readonly every: number;
  readonly paceMs: number;
}

export const USAGE = `Usage: bench/typing [OPTION...]
  --part NAME    ${PARTS.join(", ")}; may be repeated (all)
  --model NAME   ${NAMES.join(", ")}; may be repeated (all)
  --from FOLDER  type into FOLDER/NAME/model.setm in place of generated planning models
  --keys N       keystrokes measured in each model (300)
  --warm-up N    keystrokes before any are measured (100)
  --requests N   hovers, and completions, in each situation (100)
  --edits N      keystrokes in the part "heap" (2000)
  --every N      keystrokes between two looks at the heap (250)
  --pace MS      the least time from one keystroke or request to the next (120)
SETM_JAVA_OPTS reaches the server.`;

/** The options, or nothing if help was asked for. Bad usage throws. */
export function parseOptions(args: string[]): Options | undefined {
  const { values } = parseArgs({
    args,
    options: {
      help: { type: "boolean" },
      part: { type: "string", multiple: true },
      model: { type: "string", multiple: true },
      from: { type: "string" },
      keys: { type: "string", default: "300" },
      "warm-up": { type: "string", default: "100" },
      requests: { type: "string", default: "100" },
      edits: { type: "string", default: "2000" },
      every: { type: "string", default: "250" },
      pace: { type: "string", default: "120" },
    },
  });
  if (values.help) return undefined;

  const count = (
    name: Exclude<keyof typeof values, "help" | "part" | "model" | "from">,
    least: number,
  ) => {
    if (/^\d+$/.test(values[name]) && Number(values[name]) >= least) return Number(values[name]);
    throw new Error(`--${name} takes a whole number from ${least}, not "${values[name]}".`);
  };
  const names =
    values.model?.map((name) => (NAMES.includes(name) ? name : no("model", name))) ?? NAMES;
  return {
    parts: values.part?.map((name) => PARTS.find((p) => p === name) ?? no("part", name)) ?? PARTS,
    models: MODELS.filter(({ name }) => names.includes(name)),
    retypings: RETYPINGS.filter(({ name }) => names.includes(name)),
    from:
      values.from === undefined
        ? undefined
        : resolve(process.env.SETM_BENCH_DIR ?? ".", values.from),
    keys: count("keys", 1),
    warmUp: count("warm-up", 0),
    requests: count("requests", 1),
    edits: count("edits", 1),
    every: count("every", 1),
    paceMs: count("pace", 0),
  };
}

function no(kind: string, name: string): never {
  throw new Error(`There is no ${kind} "${name}".`);
}
