import assert from "node:assert/strict";
import { copyFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inProject, packagedExtension } from "../src/support/paths";
import { program, run } from "../src/support/programs";
import { scratchFolder } from "../src/support/scratch";

const cache = scratchFolder();

async function unpackedReadOnly(zip: string): Promise<string> {
  const folder = scratchFolder("mes modèles ");
  await run(program("unzip"), ["-q", zip, "-d", folder]);
  await run("chmod", ["-R", "a-w", folder]);
  return folder;
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
}

/** CP-SAT must prove the optimum itself, which it cannot unless its native libraries load. */
async function assertSolvesOnCpSat(
  file: string,
  first: string[],
  env: NodeJS.ProcessEnv,
): Promise<void> {
  const model = join(scratchFolder(), "job-shop.setm");
  copyFileSync(inProject("examples/job-shop.setm"), model);
  const args = [...first, "solve", model, "--engine", "cp-sat", "--json"];
  const answer = JSON.parse(await run(file, args, { cwd: "/", env })) as {
    status: string;
    stats: { method: string };
  };
  assert.equal(answer.status, "optimal");
  assert.equal(answer.stats.method, "cp-sat");
}

test("the archive runs read-only, under a path with spaces and accents", async () => {
  const target = inProject("server/target");
  const zip = readdirSync(target).find((name) => /^setm-.*\.zip$/.test(name)) ?? "setm.zip";
  const release = zip.replace(".zip", "");
  const home = join(await unpackedReadOnly(join(target, zip)), release);
  const before = filesIn(home);
  const setm = join(home, "bin/setm");
  const env = { ...process.env, LC_ALL: "C", XDG_CACHE_HOME: cache };
  const golfers = join(home, "examples/golfers.setm");

  await run(setm, ["--prepare"], { env });
  assert.match(await run(setm, ["solve", golfers], { cwd: "/", env }), /Found 1 solution/);
  assert.equal(await run(setm, ["--version"], { env }), `${release.replace("-", " ")}\n`);
  const nowhere = { ...env, XDG_CACHE_HOME: join(golfers, "no folder") };
  assert.match(await run(setm, ["solve", golfers], { env: nowhere }), /Found 1 solution/);
  await assertSolvesOnCpSat(setm, [], env);

  const solvers = { env: { ...env, MZN_SOLVER_PATH: join(home, "minizinc") } };
  const knapsack = ["--solver", "setm", inProject("system-tests/test/minizinc/knapsack.mzn")];
  assert.match(await run(program("minizinc"), knapsack, solvers), /==========/);
  assert.ok(
    (await run(program("minizinc"), ["--solvers"], solvers)).includes(release.replace("-", " ")),
  );

  assert.ok(before.includes("bin/setm.cmd"));
  assert.deepEqual(filesIn(home), before);
});

test("so does the server in the extension", async () => {
  const folder = await unpackedReadOnly(packagedExtension());
  const before = filesIn(folder);
  const jar = before.find((name) => name.endsWith("setm.jar")) ?? "setm.jar";
  const args = ["-jar", join(folder, jar), "solve", inProject("examples/golfers.setm")];
  const env = { ...process.env, LC_ALL: "C.UTF-8" };

  assert.match(await run("java", args, { cwd: "/", env }), /Found 1 solution/);
  await assertSolvesOnCpSat("java", ["-jar", join(folder, jar)], env);
  assert.deepEqual(filesIn(folder), before);
});
