import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A new folder, which goes when the process ends, even if it has been made read-only. */
export function scratchFolder(prefix = "setm-"): string {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  process.on("exit", () => {
    execFileSync("chmod", ["-R", "u+w", folder]);
    rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}
