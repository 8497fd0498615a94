import { execFile, type ExecFileOptions } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";

/** The Debian package that holds each program. */
const PACKAGES = {
  cadical: "cadical",
  chromium: "chromium",
  "g++": "g++",
  java: "default-jdk-headless",
  jcmd: "default-jdk-headless",
  make: "make",
  minizinc: "minizinc",
  nvim: "neovim",
  parallel: "parallel",
  pngquant: "pngquant",
  python3: "python3",
  rg: "ripgrep",
  soffice: "libreoffice-calc",
  unzip: "unzip",
};

/** Where a program is on the PATH. If it is not, this throws and says how to get it. */
export function program(name: keyof typeof PACKAGES): string {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(isExecutable);
  if (found === undefined) {
    throw new Error(`${name} is not on the PATH. On Debian: apt-get install ${PACKAGES[name]}`);
  }
  return found;
}

/** Runs a program to its end and gives its output. A failure throws, with all that it printed. */
export async function run(
  file: string,
  args: readonly string[],
  options: Pick<ExecFileOptions, "cwd" | "env"> = {},
): Promise<string> {
  const limits = { timeout: 30 * 60_000, maxBuffer: 1 << 28 };
  const running = promisify(execFile)(file, args, { ...limits, ...options });
  running.child.stdin?.end();
  try {
    return (await running).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout ?? ""}`.trim());
  }
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
