import { availableParallelism, cpus, loadavg } from "node:os";
import { SETM } from "../support/paths";
import { program, run } from "../support/programs";
import { measureHeap } from "./heapPart";
import { measureKeys } from "./keysPart";
import { measureLast } from "./lastPart";
import { type Options, parseOptions, USAGE } from "./options";
import { measureRequests } from "./requestsPart";
import { figure } from "./table";

const MEASURES = {
  keys: measureKeys,
  last: measureLast,
  requests: measureRequests,
  heap: measureHeap,
};

async function measure(options: Options): Promise<void> {
  if (options.parts.includes("keys")) program("minizinc");
  if (options.parts.includes("heap")) program("jcmd");
  const load = figure(loadavg()[0] ?? NaN, 1);
  // The launcher builds the jar and the class data, which must not overlap a measurement.
  await run(SETM, ["--prepare"]);
  await run(SETM, ["--prepare", "lsp"]);

  const processor = cpus()[0]?.model ?? "an unknown processor";
  console.log(`${availableParallelism()} cores of ${processor}, at a load of ${load}.\n`);
  for (const part of options.parts) await MEASURES[part](options);
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options === undefined) console.log(USAGE);
  else await measure(options);
} catch (error) {
  console.error(`bench/typing: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
}
