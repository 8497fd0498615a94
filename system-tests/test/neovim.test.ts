import assert from "node:assert/strict";
import { copyFile, mkdtemp, readFile, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { PATIENCE_MS } from "../src/support/eventually";
import { inProject, SETM } from "../src/support/paths";
import { program, run } from "../src/support/programs";

interface Seen {
  errors: { line: string; message: string }[];
  hover: string;
  errorsInNewFile: { message: string }[];
  errorsInScenarios: string[];
  servers: number;
}

async function documentedSetUp(): Promise<string> {
  const page = await readFile(inProject("docs/neovim.md"), "utf8");
  const snippets = [...page.matchAll(/^```lua\n(.*?)^```/gms)].map((block) => block[1]);
  assert.ok(snippets.length > 0, "docs/neovim.md has no Lua block.");
  return snippets.join("\n");
}

test("Neovim, set up as the manual says, gets diagnostics, hover and scenarios", async (t) => {
  const nvim = program("nvim");
  const home = await mkdtemp(join(tmpdir(), "setm-neovim-"));
  t.after(() => rm(home, { recursive: true, force: true }));
  await writeFile(join(home, "init.lua"), await documentedSetUp());
  await copyFile(inProject("examples/picnic.setm"), join(home, "picnic.setm"));
  await copyFile(inProject("system-tests/test/neovim.lua"), join(home, "session.lua"));
  await writeFile(join(home, "sized.setm"), "param n: int;\nset S of 1..3 size n;\n");
  await writeFile(join(home, "two.json"), '{"n": 2}');
  await symlink(SETM, join(home, "setm"));
  await run(SETM, ["check", "picnic.setm"], { cwd: home });

  const env = {
    ...process.env,
    PATH: `${home}${delimiter}${process.env.PATH ?? ""}`,
    PATIENCE_MS: String(PATIENCE_MS),
    XDG_CACHE_HOME: home,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    XDG_STATE_HOME: home,
  };
  const args = ["--headless", "-n", "-u", "init.lua", "picnic.setm", "-c", "luafile session.lua"];
  const seen = JSON.parse(await run(nvim, args, { cwd: home, env })) as Seen;

  const typed = seen.errors.find((error) => error.line === "constraint bo not in Cooks;");
  assert.ok(typed, `The contradiction is not among ${JSON.stringify(seen.errors)}`);
  assert.match(typed.message, /Cooks|no solution/i);
  assert.match(seen.hover, /Those who stay and cook/);
  assert.match(seen.hover, /must hold.*\bbo\b/i);
  assert.match(seen.hover, /fayIsAway/);
  assert.match(seen.errorsInNewFile[0]?.message ?? "", /nobody/);
  const missing = "`n` has no value; give it one here, in a data file, or in a scenario";
  assert.deepEqual(seen.errorsInScenarios, [
    missing,
    "scenario `custom` has `n = two`: `two` is not declared",
    missing,
  ]);
  assert.equal(seen.servers, 1);
});
