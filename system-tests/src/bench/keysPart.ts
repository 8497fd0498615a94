import { compileMs } from "./minizinc";
import type { Options } from "./options";
import { Session } from "./session";
import { figure, printTable } from "./table";
import { percentile } from "./timing";
import { Typist } from "./typist";

const FIRST_KEYS = 4;

const HEADINGS = [
  "model",
  "median (ms)",
  "p95 (ms)",
  "valid keys",
  "their p95 (ms)",
  "p95 from key 5 (ms)",
  "MiniZinc (ms)",
  "that / MiniZinc",
];

/** From a keystroke to reduced diagnostics, beside the time that MiniZinc takes to compile. */
export async function measureKeys({ models, keys, warmUp, paceMs }: Options): Promise<void> {
  if (models.length === 0) return;
  console.log(`From a keystroke to reduced diagnostics: ${keys} keys, after ${warmUp}.\n`);
  await printTable(HEADINGS, async (print) => {
    for (const model of models) {
      const compile = await compileMs(model);
      const { cold, warm } = await Session.with(async (session) => {
        const typist = await Typist.open(session, model, paceMs);
        return { cold: await typist.type(warmUp), warm: await typist.type(keys) };
      });
      const early = percentile([...cold, ...warm].slice(FIRST_KEYS), 95);
      const valid = warm.filter((sample) => sample.result !== "invalid");
      print(
        model.title,
        figure(percentile(warm, 50), 1),
        figure(percentile(warm, 95), 1),
        figure(valid.length),
        figure(percentile(valid, 95), 1),
        figure(early, 1),
        figure(compile),
        figure(early / compile, 2),
      );
    }
  });
}
