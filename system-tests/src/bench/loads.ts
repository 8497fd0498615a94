import { CancellationTokenSource } from "vscode-languageserver-protocol/node.js";
import type { Document } from "./document";
import { offsetAfter, UNSOLVED_GOLFERS } from "./models";

/** Work that occupies the server while requests are timed. Both kinds need a golfers document. */
export interface Load {
  /** Starts the work, unless it is running. */
  sustain(): Promise<void>;
  stop(): Promise<void>;
}

export const NO_LOAD: Load = { sustain: () => Promise.resolve(), stop: () => Promise.resolve() };

/** "Solve model" on an open problem. */
export async function solving(golfers: Document): Promise<Load> {
  const restore = await change(golfers, UNSOLVED_GOLFERS);
  await golfers.searched();
  const cancel = new CancellationTokenSource();
  let outcome: string | undefined;
  const solve = golfers.solve(cancel.token).then(JSON.stringify, String);
  void solve.then((text) => (outcome = text));
  const sustain = () =>
    outcome === undefined
      ? Promise.resolve()
      : Promise.reject(new Error(`The solve ended before the requests did: ${outcome}`));
  return {
    sustain,
    stop: async () => {
      await sustain();
      cancel.cancel();
      await solve;
      await restore();
    },
  };
}

/** Grounding at 180 weeks, which has a million pairs of groups. An edit starts it again. */
export async function grounding(golfers: Document): Promise<Load> {
  let weeks = 180;
  const restore = await change(golfers, { weeks });
  return {
    sustain: async () => {
      if (!golfers.isBeingAnalysed) await change(golfers, { weeks: ++weeks });
    },
    stop: restore,
  };
}

/** Gives what undoes the change, and waits until the server is at rest again. */
async function change(
  golfers: Document,
  params: Readonly<Record<string, number>>,
): Promise<() => Promise<void>> {
  const before = golfers.text;
  for (const [name, value] of Object.entries(params)) {
    const offset = offsetAfter(golfers.text, `param ${name} = `);
    const removed = golfers.text.indexOf(";", offset) - offset;
    await golfers.edit({ offset, removed, text: String(value) });
  }
  return async () => {
    await golfers.edit({ offset: 0, removed: golfers.text.length, text: before });
    await golfers.searched();
  };
}
