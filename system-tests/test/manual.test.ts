import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { inProject, SETM } from "../src/support/paths";
import { scratchFolder } from "../src/support/scratch";

// Runs the manual. A fence with `title=NAME` is saved under that name. A `setm` fence must have no
// error, an `sh` fence must succeed, and a `console` fence must print what it shows.

const PAGES = [
  "README.md",
  "examples/README.md",
  ...readdirSync(inProject("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** These build, install or measure, or need a cluster. */
const NOT_RUN = /^(mvn|code|ln|unzip|bench\/\S+) |mpirun|SLURM/;

function shell(script: string, cwd: string): { status: number | null; output: string } {
  const env = { ...process.env, PATH: cwd + delimiter + (process.env.PATH ?? "") };
  const options = { cwd, env, encoding: "utf8", timeout: 300_000, maxBuffer: 1 << 28 } as const;
  const { status, stdout } = spawnSync("bash", ["-ec", `exec 2>&1\n${script}`], options);
  return { status, output: stdout };
}

/** Without times, and without the progress that only a slow machine reports. */
function steady(output: string): string {
  return output.replace(/ \([\d.]+ s\)|^[\d.]+ s: .*\n/gm, "").trim();
}

/** What `explain` says depends on how far its search gets in a few seconds, unless it has more. */
function patient(command: string): string {
  return command.replace(/^setm explain (?!.*--time-limit)/, "$&--time-limit=240 ");
}

function runFence(language: string, text: string, file: string, folder: string): void {
  if (language === "setm") {
    const { status, output } = shell(`setm check --time-limit 0 ${file}`, folder);
    assert.equal(status, 0, text + output);
  } else if (language === "sh") {
    const lines = text.split("\n").filter((line) => !NOT_RUN.test(line));
    const { status, output } = shell(lines.join("\n"), folder);
    assert.equal(status, 0, text + output.slice(-2000));
  } else if (language === "console") {
    for (const exchange of text.split(/^\$ /m).slice(1)) {
      const [command = "", ...shown] = exchange.split("\n");
      const { output } = shell(patient(command), folder);
      assert.equal(steady(output), steady(shown.join("\n")), command);
    }
  }
}

for (const page of PAGES) {
  const markdown = readFileSync(inProject(page), "utf8");

  test(`the models and commands of ${page} run`, () => {
    const folder = scratchFolder();
    cpSync(inProject("examples"), join(folder, "examples"), { recursive: true });
    symlinkSync(SETM, join(folder, "setm"));
    cpSync(inProject("minizinc"), join(folder, "minizinc"), { recursive: true });
    for (const fence of markdown.matchAll(/^```(\w*)(?: title=(\S+))?\n(.*?)^```$/gms)) {
      const [, language = "", file = "untitled", text = ""] = fence;
      assert.notEqual(language, "", `this fence names no language:\n${text}`);
      writeFileSync(join(folder, file), text);
      runFence(language, text, file, folder);
    }
  });

  test(`the links of ${page} lead somewhere`, () => {
    const prose = markdown.replace(/```.*?```|`[^`\n]*`/gs, "");
    for (const [, path = "", anchor] of prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = path === "" ? inProject(page) : inProject(dirname(page), path);
      assert.ok(existsSync(target), path);
      if (anchor !== undefined) assert.ok(anchorsOf(target).includes(anchor), `${path}#${anchor}`);
    }
  });
}

function anchorsOf(page: string): string[] {
  return [...readFileSync(page, "utf8").matchAll(/^#+ (.*)$/gm)].map(([, title = ""]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}
