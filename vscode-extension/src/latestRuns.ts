import { CancellationTokenSource } from "vscode-languageserver-protocol";

/** At most one live run for each key: starting another cancels the one before. */
export class LatestRuns {
  private readonly live = new Map<string, CancellationTokenSource>();

  async run(
    key: string,
    task: (source: CancellationTokenSource) => PromiseLike<void>,
  ): Promise<void> {
    this.cancel(key);
    const source = new CancellationTokenSource();
    this.live.set(key, source);
    try {
      await task(source);
    } finally {
      if (this.live.get(key) === source) this.live.delete(key);
    }
  }

  cancel(key: string): void {
    this.live.get(key)?.cancel();
  }
}
