import type * as vscode from "vscode";
import { DidChangeConfigurationNotification, State } from "vscode-languageclient/node";
import { Client, type ClientOptions } from "./client";
import { currentSettings } from "./currentSettings";
import { collectorOf, environmentOf, findJava } from "./java";
import { javaOptions } from "./javaOptions";
import { type Button, commandButton, messageOf, showError } from "./notices";
import { JAVA_HOME_SETTING } from "./settings";

export const SHOW_LOG_COMMAND = "setm.showLog";

/** The life of the server process. Starts and stops take turns, so there is never more than one. */
export class Server {
  private client: Client | undefined;
  private wanted = false;
  private lastTurn: Promise<unknown> = Promise.resolve();

  private readonly showLog = commandButton("Show log", SHOW_LOG_COMMAND);
  private readonly retry: Button = { title: "Try again", press: () => this.connect() };

  constructor(
    private readonly jar: string,
    private readonly log: vscode.OutputChannel,
    private readonly dataFiles: vscode.FileSystemWatcher,
    private readonly scenarios: ClientOptions["scenarios"],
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
        showError("The setm server did not start. Its log says why.", this.showLog, this.retry);
        return undefined;
      }
    });
  }

  async restart(): Promise<void> {
    await Promise.all([this.stop(), this.connect()]);
  }

  /** A server that nothing has needed yet will read the settings when it starts. */
  restartIfWanted(): void {
    if (this.wanted) void this.restart();
  }

  sendSettings(): void {
    this.inTurn(async () => {
      if (!this.client?.isRunning()) return;
      await this.client.sendNotification(DidChangeConfigurationNotification.type, {
        settings: { setm: { searchSeconds: currentSettings().searchSeconds } },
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
    const settings = currentSettings();
    const java = await findJava({
      setting: settings.javaHome,
      env: process.env,
      platform: process.platform,
    });
    if ("problem" in java) {
      const open = commandButton(
        "Open setting",
        "workbench.action.openSettings",
        JAVA_HOME_SETTING,
      );
      this.log.appendLine(java.problem);
      showError(java.problem, open, this.retry);
      return undefined;
    }
    const options = javaOptions(settings);
    const collector = await collectorOf(java.executable, options);
    const args = [...collector, ...options, "-jar", this.jar, "lsp"];
    this.log.appendLine(`Starting the server: ${java.executable} ${args.join(" ")}`);
    return new Client({
      java: java.executable,
      args,
      env: await environmentOf(java.executable, process.env),
      log: this.log,
      dataFiles: this.dataFiles,
      scenarios: this.scenarios,
      onGiveUp: () => {
        // Nothing would take these marks away as the text changes.
        this.client?.diagnostics?.clear();
        showError("The setm server keeps stopping. Its log may say why.", this.showLog, this.retry);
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
