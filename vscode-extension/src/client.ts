import type * as vscode from "vscode";
import { CloseAction, type ErrorHandler, LanguageClient } from "vscode-languageclient/node";
import { currentSettings } from "./currentSettings";
import { MODELS, REPAIR_COMMAND, SCENARIO_COMMAND, SOLVE_COMMAND } from "./models";
import type { Scenario } from "./scenario/collection";

export interface ClientOptions {
  readonly java: string;
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  readonly log: vscode.OutputChannel;
  readonly dataFiles: vscode.FileSystemWatcher;
  /** Those in force, by the URI of the model. */
  readonly scenarios: () => ReadonlyMap<string, Scenario>;
  /** Called when a server that once ran has crashed too often to be restarted. */
  readonly onGiveUp: () => void;
}

/** The language client, reporting its failures to the log alone. */
export class Client extends LanguageClient {
  private hasRun = false;

  constructor(private readonly options: ClientOptions) {
    super(
      "setm",
      "setm",
      { command: options.java, args: [...options.args], options: { env: options.env } },
      {
        documentSelector: MODELS,
        outputChannel: options.log,
        synchronize: { fileEvents: options.dataFiles },
        // A function, so that a server which starts again gets the setting as it is then.
        initializationOptions: () => ({
          status: true,
          solveCommand: SOLVE_COMMAND,
          repairCommand: REPAIR_COMMAND,
          scenarioCommand: SCENARIO_COMMAND,
          scenarios: Object.fromEntries(options.scenarios()),
          search: { seconds: currentSettings().searchSeconds },
        }),
        initializationFailedHandler: () => false,
      },
    );
  }

  override async start(): Promise<void> {
    await super.start();
    // The base class can resolve although the process ended before it answered.
    if (!this.isRunning()) throw new Error("The server ended while it was starting.");
    this.hasRun = true;
  }

  // The base class raises several notices for one failure, with the server's text as Markdown.
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }

  override createDefaultErrorHandler(maxRestartCount?: number): ErrorHandler {
    const standard = super.createDefaultErrorHandler(maxRestartCount);
    return {
      error: (error, message, count) => standard.error(error, message, count),
      closed: async () => {
        // A server that cannot start once will not start on the fifth try.
        if (!this.hasRun) return { action: CloseAction.DoNotRestart };
        const verdict = await standard.closed();
        if (verdict.action === CloseAction.DoNotRestart) this.options.onGiveUp();
        return { ...verdict, handled: true };
      },
    };
  }
}
