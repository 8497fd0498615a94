import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inProject } from "../support/paths";
import { program, run } from "../support/programs";
import { Document } from "./document";
import { offsetAfter, textOf, TOURNAMENT } from "./models";
import type { Options } from "./options";
import { type Retyping, RETYPINGS } from "./retypings";
import { Session } from "./session";
import { figure, printTable } from "./table";
import { percentile, timed } from "./timing";

const HEADINGS = ["model", "median (ms)", "p95 (ms)", "java -version (ms)", "median / java"];
const JAVA_RUNS = 11;

/** From a keystroke in the last constraint to reduced diagnostics, beside the start of Java. */
export async function measureLast(options: Options): Promise<void> {
  const { retypings, keys, warmUp, from } = options;
  if (retypings.length === 0) return;
  console.log(`From a keystroke in the last constraint: ${keys} keys, after ${warmUp}.\n`);
  const scratch = await mkdtemp(join(tmpdir(), "setm-typing-"));
  try {
    if (from === undefined && retypings.some(isPlanning)) await generate(scratch);
    await printTable(HEADINGS, async (print) => {
      for (const retyping of retypings) {
        const java = await javaMs();
        const samples = await retype(retyping, from ?? scratch, options);
        const median = percentile(samples, 50);
        const times = [median, percentile(samples, 95), java].map((ms) => figure(ms, 1));
        print(retyping.title, ...times, figure(median / java, 2));
      }
    });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

function isPlanning({ name }: Retyping): boolean {
  return name !== TOURNAMENT.name;
}

async function generate(folder: string): Promise<void> {
  const names = RETYPINGS.filter(isPlanning).map(({ name }) => name);
  const choice = ["--scales", "1", "--models", `^(${names.join("|")})$`];
  await run(inProject("bench/planning"), ["--write", folder, ...choice]);
}

async function retype(retyping: Retyping, folder: string, { keys, warmUp, paceMs }: Options) {
  const { name, after, characters } = retyping;
  const file = isPlanning(retyping) ? join(folder, name, "model.setm") : undefined;
  const text = file === undefined ? textOf(TOURNAMENT) : await readFile(file, "utf8");
  const offset = offsetAfter(text, after);
  return Session.with(async (session) => {
    const document = await Document.open(session, name, text, file);
    const samples = [];
    for (let key = 0; key < warmUp + keys; key++) {
      const press = async () => {
        const character = characters.charAt(key % characters.length);
        await document.edit({ offset, removed: 1, text: character });
        if ((await document.reduced()) === "invalid") throw new Error(`A key broke ${name}.`);
      };
      samples.push(await timed(press, paceMs));
    }
    return samples.slice(warmUp);
  });
}

async function javaMs(): Promise<number> {
  const samples = [];
  while (samples.length < JAVA_RUNS) {
    samples.push(await timed(() => run(program("java"), ["-version"])));
  }
  return percentile(samples, 50);
}
