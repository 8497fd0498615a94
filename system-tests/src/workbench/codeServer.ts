import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { eventually } from "../support/eventually";
import { run } from "../support/programs";
import { codeServerEntry } from "./install";

export interface CodeServer {
  readonly url: string;
  stop(): Promise<void>;
}

/** Starts code-server on the loopback address with one extension. All its state is in `home`. */
export async function startCodeServer(
  home: string,
  vsix: string,
  settings: Record<string, unknown>,
  trusted: boolean,
): Promise<CodeServer> {
  await mkdir(join(home, "data/User"), { recursive: true });
  await writeFile(join(home, "data/User/settings.json"), JSON.stringify(settings));
  await writeFile(join(home, "config.yaml"), "auth: none\n");
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: "{}",
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    // These would change the port, or hand the work to the editor whose terminal this is.
    PORT: undefined,
    CODE_SERVER_HOST: undefined,
    CODE_SERVER_PARENT_PID: undefined,
    VSCODE_IPC_HOOK_CLI: undefined,
  };
  const command = [
    await codeServerEntry(),
    `--config=${join(home, "config.yaml")}`,
    `--user-data-dir=${join(home, "data")}`,
    `--extensions-dir=${join(home, "extensions")}`,
    "--disable-telemetry",
    "--disable-update-check",
  ];
  await run(process.execPath, [...command, "--install-extension", vsix], { env });

  const serve = ["--bind-addr=127.0.0.1:0", "--disable-proxy"];
  if (trusted) serve.push("--disable-workspace-trust");
  // In a process group of its own, so that the extension host and Java end with it.
  const child = spawn(process.execPath, [...command, ...serve], { env, detached: true });
  const exited = once(child, "exit");
  const kill = () => {
    if (child.pid !== undefined && child.exitCode === null) process.kill(-child.pid, "SIGKILL");
  };
  process.once("exit", kill);
  const stop = async () => {
    process.off("exit", kill);
    kill();
    await exited;
  };

  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk: Buffer) => (output += chunk.toString()));
  }
  const url = await eventually(() => {
    const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
    if (address === undefined && child.exitCode === null) throw new Error("Not listening yet.");
    return address;
  }).catch(() => undefined);
  if (url === undefined) {
    await stop();
    throw new Error(`code-server did not start:\n${output}`);
  }
  return { url, stop };
}
