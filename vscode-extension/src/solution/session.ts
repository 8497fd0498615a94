import { type CancellationToken, CancellationTokenSource } from "vscode-languageserver-protocol";
import type { Stage, State } from "./messages";
import type { Entry, Reply } from "./reply";

/** Gives nothing if it was cancelled. */
export type Step = (
  token: CancellationToken,
  onProgress: (message: string) => void,
) => Promise<Reply | undefined>;

/** One search on the server. */
export interface Search {
  readonly first: Step;
  readonly next: Step;
  readonly end: () => void;
}

/** One solve of one model: the solutions so far, and which of them the user is looking at. */
export class Session {
  private readonly solutions: (readonly Entry[])[] = [];
  private readonly cancellation = new CancellationTokenSource();
  private current = 0;
  private stage: Stage = "running";
  private detail = "";
  private last: Reply | undefined;

  constructor(
    private readonly search: Search,
    private readonly onChange: () => void,
  ) {}

  get state(): Omit<State, "edited"> {
    const { stage, detail, current, last } = this;
    const count = this.solutions.length;
    return { stage, detail, current, count, problems: last?.problems ?? [], stats: last?.stats };
  }

  get values(): readonly Entry[] | undefined {
    return this.solutions[this.current - 1];
  }

  start(): Promise<void> {
    return this.ask(this.search.first, "Reading the model");
  }

  /** Goes forward among the solutions found, and from the last of them on with the search. */
  async next(): Promise<void> {
    if (this.current < this.solutions.length) this.show(this.current + 1);
    else if (this.stage === "paused") await this.ask(this.search.next, "Searching");
  }

  previous(): void {
    if (this.current > 1) this.show(this.current - 1);
  }

  /** Ends the search for good. Its solutions stay. */
  stop(): void {
    if (this.stage !== "running" && this.stage !== "paused") return;
    this.cancellation.cancel();
    this.search.end();
    this.enter("stopped");
  }

  private async ask(step: Step, detail: string): Promise<void> {
    const { token } = this.cancellation;
    this.enter("running", detail);
    try {
      const reply = await step(token, (message) => {
        if (this.stage === "running") this.enter("running", message);
      });
      if (token.isCancellationRequested) return;
      if (reply === undefined) this.enter("stopped");
      else this.take(reply);
    } catch (error) {
      if (token.isCancellationRequested) return;
      this.enter("failed", error instanceof Error ? error.message : String(error));
    }
  }

  private take(reply: Reply): void {
    this.last = reply;
    if (reply.values !== undefined) this.current = this.solutions.push(reply.values);
    if (reply.status !== "satisfiable") this.enter(reply.status);
    else this.enter(reply.paused ? "paused" : reply.complete ? "exhausted" : "stopped");
  }

  private show(solution: number): void {
    this.current = solution;
    this.onChange();
  }

  private enter(stage: Stage, detail = ""): void {
    this.stage = stage;
    this.detail = detail;
    this.onChange();
  }
}
