import * as vscode from "vscode";
import { DidChangeConfigurationNotification, State } from "vscode-languageclient/node";
import { Client } from "./client";
import { collectorOf, findJava } from "./java";
import { type Button, commandButton, messageOf, showError } from "./notices";
import { searchSeconds } from "./settings";

export const JAVA_HOME_SETTING = "setm.java.home";

/** The life of the server process. Starts and stops take turns, so there is never more than one. */
export class Server {
  private client: Client | undefined;
  private wanted = false;
  private lastTurn: Promise<unknown> = Promise.resolve();

  readonly showOutput: Button = {
    title: "Show output",
    press: () => {
      this.log.show(true);
    },
  };

  private readonly retry: Button = { title: "Try again", press: () => this.connect() };

  constructor(
    private readonly jar: string,
    private readonly log: vscode.OutputChannel,
    private readonly dataFiles: vscode.FileSystemWatcher,
    private readonly onNewClient: (client: Client) => void,
  ) {}

  /** Starts the server unless that was tried before, so that not every file repeats a failure. */
  startOnce(): void {
    if (!this.wanted) void this.connect();
  }

  /** A running client, started if need be; or nothing, after the user has been told why. */
  connect(): Promise<Client | undefined> {
    this.wanted = true;
    return this.inTurn(async () => {
      try {
        if (this.client === undefined || this.client.state === State.Stopped) {
          await this.discardClient();
          this.client = await this.createClient();
          if (this.client !== undefined) this.onNewClient(this.client);
        }
        await this.client?.start();
        return this.client;
      } catch (error) {
        this.log.appendLine(messageOf(error));
        showError(
          "The setm server did not start. Its output says why.",
          this.showOutput,
          this.retry,
        );
        return undefined;
      }
    });
  }

  restart(): void {
    if (!this.wanted) return;
    void this.stop();
    void this.connect();
  }

  sendSettings(): void {
    this.inTurn(async () => {
      if (!this.client?.isRunning()) return;
      await this.client.sendNotification(DidChangeConfigurationNotification.type, {
        settings: { setm: { searchSeconds: searchSeconds() } },
      });
    }).catch((error: unknown) => {
      this.log.appendLine(messageOf(error));
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.discardClient());
  }

  private inTurn<T>(step: () => Promise<T>): Promise<T> {
    const turn = this.lastTurn.then(step, step);
    this.lastTurn = turn;
    return turn;
  }

  private async createClient(): Promise<Client | undefined> {
    const setting = vscode.workspace.getConfiguration().get(JAVA_HOME_SETTING);
    const java = await findJava({
      setting: typeof setting === "string" ? setting : "",
      env: process.env,
      platform: process.platform,
    });
    if ("problem" in java) {
      const open = commandButton(
        "Open setting",
        "workbench.action.openSettings",
        JAVA_HOME_SETTING,
      );
      showError(java.problem, open, this.retry);
      return undefined;
    }
    this.log.appendLine(`Starting the server with ${java.executable}`);
    return new Client({
      java: java.executable,
      collector: await collectorOf(java.executable),
      jar: this.jar,
      log: this.log,
      dataFiles: this.dataFiles,
      onGiveUp: () => {
        showError(
          "The setm server keeps stopping. Its output says why.",
          this.showOutput,
          this.retry,
        );
      },
    });
  }

  private async discardClient(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // After a crash the client keeps its diagnostics, which would stand beside the next client's.
    client?.diagnostics?.clear();
    try {
      await client?.dispose();
    } catch (error) {
      this.log.appendLine(messageOf(error));
    }
  }
}
