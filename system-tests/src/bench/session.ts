import { type ChildProcessByStdio, spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import type { Readable, Writable } from "node:stream";
import * as lsp from "vscode-languageserver-protocol/node.js";
import { PATIENCE_MS } from "../support/eventually";
import { SETM } from "../support/paths";

export interface Status {
  readonly uri: string;
  readonly version: number;
  readonly state: string;
}

const CAPABILITIES: lsp.ClientCapabilities = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true, versionSupport: true },
    hover: { contentFormat: ["markdown"] },
    completion: { completionItem: { snippetSupport: true, documentationFormat: ["markdown"] } },
  },
};

/** One server, started by the launcher, and the connection to it. */
export class Session {
  readonly connection: lsp.ProtocolConnection;
  private readonly statuses = new Map<string, Status>();
  private readonly events = new EventEmitter();
  private readonly ended = new AbortController();

  private constructor(private readonly server: ChildProcessByStdio<Writable, Readable, null>) {
    this.connection = lsp.createProtocolConnection(server.stdout, server.stdin);
    this.connection.onNotification("setm/status", (status: Status) => {
      this.statuses.set(status.uri, status);
      this.events.emit("status");
    });
    server.once("exit", () => {
      this.ended.abort();
      this.connection.dispose();
    });
    this.connection.listen();
  }

  /** Gives `use` a new server, and ends the server afterwards. */
  static async with<T>(use: (session: Session) => Promise<T>): Promise<T> {
    const server = spawn(SETM, ["lsp"], { stdio: ["pipe", "pipe", "inherit"] });
    const exited = once(server, "exit");
    try {
      const session = new Session(server);
      await session.connection.sendRequest(lsp.InitializeRequest.type, {
        processId: process.pid,
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- The protocol still requires it.
        rootUri: null,
        capabilities: CAPABILITIES,
        initializationOptions: { status: true },
      });
      await session.connection.sendNotification(lsp.InitializedNotification.type, {});
      return await use(session);
    } finally {
      server.kill();
      await exited;
    }
  }

  /** The launcher replaces itself with Java, so this is Java's process. */
  get pid(): string {
    return String(this.server.pid);
  }

  /** The last state reported for a version. Until there is one, it is being analysed. */
  state(uri: string, version: number): string {
    const status = this.statuses.get(uri);
    return status?.version === version ? status.state : "analysing";
  }

  /** Waits for a version to be in none of the given states, and gives the one that it is in. */
  async stateAfter(uri: string, version: number, passing: readonly string[]): Promise<string> {
    const deadline = setTimeout(() => {
      this.ended.abort();
    }, PATIENCE_MS);
    try {
      while (passing.includes(this.state(uri, version))) {
        await once(this.events, "status", { signal: this.ended.signal });
      }
      return this.state(uri, version);
    } catch {
      throw new Error(`The server ended or fell silent while ${this.state(uri, version)} ${uri}.`);
    } finally {
      clearTimeout(deadline);
    }
  }
}
