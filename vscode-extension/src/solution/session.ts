import { type CancellationToken, CancellationTokenSource } from "vscode-languageserver-protocol";
import type { Answer, Stage, State } from "./messages";
import { AFRESH, type Basis, type Question, SOLVE } from "./question";
import type { Reply, Solution, Standing } from "./reply";
import { withStanding } from "./standings";

/** News of a running search is passed on at most this often. */
const NEWS_MILLIS = 100;

/** Gives nothing if it was cancelled. */
export type Step = (
  token: CancellationToken,
  onProgress: (message: string) => void,
  onStanding: (standing: Standing) => void,
  onPlan?: (best: Solution) => void,
) => Promise<Reply | undefined>;

/** One search on the server. */
export interface Search {
  readonly first: Step;
  readonly next: Step;
  /** Makes the running step answer with what it has. */
  readonly stop: () => void;
  readonly end: () => void;
}

/** One question to one model: the solutions so far, and which of them the user is looking at. */
export class Session {
  private readonly solutions: Solution[] = [];
  private readonly cancellation = new CancellationTokenSource();
  private current = 0;
  private soFar: Solution | undefined;
  private stage: Stage = "running";
  private detail = "";
  private last: Reply | undefined;
  private standings: readonly Standing[] = [];
  private proved: State["proved"];
  private answer: Answer | undefined;
  private stopping = false;
  private news: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly search: Search,
    private readonly onChange: () => void,
    readonly question: Question = SOLVE,
    readonly basis: Basis = AFRESH,
  ) {}

  get state(): Omit<State, "edited"> {
    const { question, answer, stage, detail, current, last, standings, proved, stopping } = this;
    const count = this.solutions.length;
    const { problems = [], stats } = last ?? {};
    const search = { stage, detail, stats, standings, proved, stopping };
    const { basis, nearness, canContinue } = this;
    return { question, basis, answer, current, count, problems, nearness, canContinue, ...search };
  }

  /** Until there is an answer, this is the best plan so far. */
  get solution(): Solution | undefined {
    return this.solutions[this.current - 1] ?? this.soFar;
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

  /** Asks a running search for the best that it has. Asking again does not wait for that. */
  stop(): void {
    if (this.stage === "running" && !this.stopping) {
      this.stopping = true;
      this.search.stop();
      this.onChange();
    } else {
      this.end();
    }
  }

  /** Ends the search at once. The solutions that it has given stay. */
  end(): void {
    if (!this.isAlive) return;
    this.cancellation.cancel();
    this.search.end();
    this.enter("stopped");
  }

  /** The search is gone with its server. A request to a server that hung is never answered. */
  serverStopped(): void {
    if (!this.isAlive) return;
    this.cancellation.cancel();
    this.enter("failed", "The server stopped. Solve the model again.");
  }

  private get nearness(): State["nearness"] {
    const distance = this.solution?.changes?.distance;
    const isNear = this.basis.from?.use === "near" && this.stage !== "running";
    return isNear && distance !== undefined && this.stage !== "failed"
      ? { distance, nearest: this.last?.nearest === true }
      : undefined;
  }

  private get canContinue(): boolean {
    const isOpen = this.standings.length > 0 && this.proved === undefined;
    const wasCut = this.question.kind === "solve" && this.stage === "stopped";
    return wasCut && this.solution !== undefined && (isOpen || this.nearness?.nearest === false);
  }

  private get isAlive(): boolean {
    return this.stage === "running" || this.stage === "paused";
  }

  private async ask(step: Step, detail: string): Promise<void> {
    const { token } = this.cancellation;
    this.enter("running", detail);
    try {
      const reply = await step(
        token,
        (message) => {
          if (this.stage !== "running") return;
          this.detail = message;
          this.changeSoon();
        },
        (standing) => {
          if (this.stage !== "running") return;
          this.record(standing);
          this.changeSoon();
        },
        (best) => {
          if (this.stage !== "running") return;
          this.soFar = best;
          this.changeSoon();
        },
      );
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
    const { status, values, standing, paused, complete, summary, bends = [] } = reply;
    if (standing !== undefined) this.record(standing);
    if (values !== undefined) {
      this.current = this.solutions.push({ ...reply, values });
      this.soFar = undefined;
    }
    if (summary !== undefined && status !== "invalid") {
      this.answer = { status, summary, proved: complete, bends };
      this.enter("answered");
      return;
    }
    const hasNoBest = status === "unbounded" || status === "unattained";
    const isProof = status === "optimal" || hasNoBest;
    if (isProof) this.proved = status;
    // An answer that crossed the request to stop leaves a search that can find no more.
    if (this.stopping && (paused || status === "unknown")) this.end();
    // Where no solution is the best, there is no other best one to step to.
    else if (hasNoBest && paused) this.end();
    else if (status === "unsatisfiable" || status === "unknown" || status === "invalid")
      this.enter(status);
    else this.enter(paused ? "paused" : complete ? "exhausted" : "stopped");
  }

  /** The optimisation is over with its first solution. The rest only lists others as good. */
  private record(standing: Standing): void {
    if (this.solutions.length === 0) this.standings = withStanding(this.standings, standing);
  }

  private changeSoon(): void {
    this.news ??= setTimeout(() => {
      this.news = undefined;
      this.onChange();
    }, NEWS_MILLIS);
  }

  private show(solution: number): void {
    this.current = solution;
    this.onChange();
  }

  private enter(stage: Stage, detail = ""): void {
    clearTimeout(this.news);
    this.news = undefined;
    this.stopping = false;
    this.stage = stage;
    this.detail = detail;
    this.onChange();
  }
}
