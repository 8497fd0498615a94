import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The absolute path of something in this checkout. */
export function inProject(...path: string[]): string {
  return join(ROOT, ...path);
}

/** The launcher, which is how users start the server. */
export const SETM = inProject("setm");

export function packagedExtension(): string {
  const vsix = inProject("vscode-extension/target/setm.vsix");
  if (!existsSync(vsix)) throw new Error(`${vsix} is missing. Build it with: mvn package`);
  return vsix;
}
