import { parseArgs } from "node:util";
import { type Model, MODELS } from "./models";

const PARTS = ["keys", "requests", "heap"] as const;
export type Part = (typeof PARTS)[number];

export interface Options {
  readonly parts: readonly Part[];
  readonly models: readonly Model[];
  readonly keys: number;
  readonly warmUp: number;
  readonly requests: number;
  readonly edits: number;
  readonly every: number;
  readonly paceMs: number;
}

export const USAGE = `Usage: bench/typing [OPTION...]
  --part NAME    ${PARTS.join(", ")}; may be repeated (all)
  --model NAME   for the part "keys": ${MODELS.map((m) => m.name).join(", ")}; may be repeated (all)
  --keys N       keystrokes measured in each model (300)
  --warm-up N    keystrokes before the parts "keys" and "requests" measure (100)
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
      keys: { type: "string", default: "300" },
      "warm-up": { type: "string", default: "100" },
      requests: { type: "string", default: "100" },
      edits: { type: "string", default: "2000" },
      every: { type: "string", default: "250" },
      pace: { type: "string", default: "120" },
    },
  });
  if (values.help) return undefined;

  const count = (name: Exclude<keyof typeof values, "help" | "part" | "model">, least: number) => {
    if (/^\d+$/.test(values[name]) && Number(values[name]) >= least) return Number(values[name]);
    throw new Error(`--${name} takes a whole number from ${least}, not "${values[name]}".`);
  };
  return {
    parts: values.part?.map((name) => PARTS.find((p) => p === name) ?? no("part", name)) ?? PARTS,
    models:
      values.model?.map((name) => MODELS.find((m) => m.name === name) ?? no("model", name)) ??
      MODELS,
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
