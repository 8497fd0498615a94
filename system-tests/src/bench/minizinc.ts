import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inProject } from "../support/paths";
import { program, run } from "../support/programs";
import type { Model } from "./models";
import { percentile, timed } from "./timing";

const RUNS = 5;

/** Runs MiniZinc, with Gecode's library, on its version of a model. */
export function minizinc(model: Model, ...options: string[]): Promise<string> {
  const data = Object.entries(model.params).flatMap(([name, value]) => ["-D", `${name}=${value}`]);
  const file = inProject("bench/minizinc", `${model.name}.mzn`);
  return run(program("minizinc"), ["--solver", "gecode", ...options, ...data, file]);
}

/** The median time to compile a model, after one run that fills the file cache. */
export async function compileMs(model: Model): Promise<number> {
  const scratch = await mkdtemp(join(tmpdir(), "setm-minizinc-"));
  const compile = () => minizinc(model, "-c", "--no-output-ozn", "--fzn", join(scratch, "m.fzn"));
  try {
    await compile();
    const samples = [];
    while (samples.length < RUNS) samples.push(await timed(compile));
    return percentile(samples, 50);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
