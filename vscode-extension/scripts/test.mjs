// Runs the tests in test/<suite>. Node 20 reads no TypeScript, so they are bundled first.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { build } from "esbuild";

const suite = process.argv[2] ?? "unit";
const outdir = `target/test/${suite}`;
const tests = readdirSync(`test/${suite}`).filter((name) => name.endsWith(".test.ts"));

await build({
  entryPoints: tests.map((name) => `test/${suite}/${name}`),
  outdir,
  bundle: true,
  packages: "external",
  platform: "node",
  sourcemap: "inline",
});

const bundles = tests.map((name) => `${outdir}/${name.replace(/\.ts$/, ".js")}`);
const options = ["--enable-source-maps", "--test", "--test-reporter=spec"];
const { status } = spawnSync(process.execPath, [...options, ...bundles], { stdio: "inherit" });
process.exitCode = status ?? 1;
