import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { eventually } from "../support/eventually";

export interface ServerProcess {
  readonly pid: number;
  readonly args: readonly string[];
}

/** The Java process of one workbench, known by the scratch folder that holds its jar. */
export class LanguageServer {
  constructor(private readonly home: string) {}

  /** Waits until there is exactly one process, and it is not the one given. */
  running(replaced?: ServerProcess): Promise<ServerProcess> {
    return eventually(async () => {
      const [only, ...others] = await this.processes();
      assert.ok(only, "No server runs.");
      assert.deepEqual(others, [], "Several servers run.");
      assert.notEqual(only.pid, replaced?.pid, "The old server still runs.");
      return only;
    });
  }

  /** Sends the server a signal, and gives the process that got it. */
  async signal(signal: "SIGKILL" | "SIGSTOP"): Promise<ServerProcess> {
    const server = await this.running();
    process.kill(server.pid, signal);
    return server;
  }

  async processes(): Promise<ServerProcess[]> {
    const pids = (await readdir("/proc")).filter((name) => /^\d+$/.test(name));
    const all = await Promise.all(
      pids.map(async (pid) => {
        // A process may end between the listing and the reading.
        const line = await readFile(`/proc/${pid}/cmdline`, "utf8").catch(() => "");
        return { pid: Number(pid), args: line.split("\0") };
      }),
    );
    const isOwnJar = (arg: string) => arg.startsWith(`${this.home}/`) && arg.endsWith("/setm.jar");
    return all.filter(({ args }) => args.some(isOwnJar));
  }
}
