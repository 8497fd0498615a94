import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { cp, mkdir, mkdtemp, readFile, rename, rm, symlink } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { inProject } from "../support/paths";
import { program, run } from "../support/programs";

const MANIFEST = inProject("system-tests/code-server");
const PACKAGE = "node_modules/code-server";
/** Without this native module, every channel of the Output view stays empty. */
const LOGGER = "@vscode/spdlog";

/**
 * The script that starts code-server, which is VS Code's workbench and extension host in a browser.
 * Installing it takes minutes, so it is kept in the user's cache, once for each lock file.
 */
export async function codeServerEntry(): Promise<string> {
  const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "setm");
  const lock = await readFile(join(MANIFEST, "package-lock.json"));
  const key = createHash("sha256")
    .update(lock)
    .update(process.versions.modules)
    .update(LOGGER)
    .digest("hex");
  const home = join(cache, `code-server-${key.slice(0, 12)}`);
  if (!existsSync(home)) {
    console.error(`Installing code-server in ${home}, which takes a few minutes.`);
    await mkdir(cache, { recursive: true });
    // An install that is cut short must not pass for a whole one.
    const draft = await mkdtemp(`${home}-draft-`);
    try {
      await install(draft);
      if (!existsSync(home)) await rename(draft, home);
    } finally {
      await rm(draft, { recursive: true, force: true });
    }
  }
  return join(home, PACKAGE, "out/node/entry.js");
}

/** The packages' own scripts download programs from outside npm, so this does their work. */
async function install(folder: string): Promise<void> {
  for (const tool of ["g++", "make", "python3"] as const) program(tool);
  const ripgrep = program("rg");
  const env = {
    ...process.env,
    npm_config_nodedir: nodeWithHeaders(),
    npm_config_build_from_source: "true",
  };
  const npm = (cwd: string, ...args: string[]) => run("npm", args, { cwd, env });

  await cp(MANIFEST, folder, { recursive: true });
  await npm(folder, "ci", "--prefer-offline");
  await npm(folder, "rebuild", "--ignore-scripts=false", "argon2");

  const vscode = join(folder, PACKAGE, "lib/vscode");
  await npm(vscode, "install", "--omit=dev", "--ignore-scripts", "--prefer-offline", "--no-audit");
  await npm(vscode, "rebuild", "--ignore-scripts=false", LOGGER);
  await symlink("node_modules", join(vscode, "node_modules.asar"));
  const bin = join(vscode, "node_modules/@vscode/ripgrep/bin");
  await mkdir(bin, { recursive: true });
  await symlink(ripgrep, join(bin, "rg"));
}

function nodeWithHeaders(): string {
  const prefix = dirname(dirname(process.execPath));
  if (!existsSync(join(prefix, "include/node/node.h"))) {
    throw new Error(
      `Node's headers are not in ${prefix}/include. With Debian's Node: apt-get install libnode-dev`,
    );
  }
  return prefix;
}
