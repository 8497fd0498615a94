import { CancellationTokenSource } from "vscode-languageserver-protocol/node.js";
import type { Document } from "./document";
import { offsetAfter } from "./models";

/** Work that occupies the server while requests are timed. Both kinds need a golfers document. */
export interface Load {
  /** Starts the work, unless it is running. */
  sustain(): Promise<void>;
  stop(): Promise<void>;
}

export const NO_LOAD: Load = { sustain: () => Promise.resolve(), stop: () => Promise.resolve() };

/** "Solve model" at 10 weeks, the most that 32 golfers can play, which takes a search very long. */
export async function solving(golfers: Document): Promise<Load> {
  const restore = await changeWeeks(golfers, 10);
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
  const restore = await changeWeeks(golfers, weeks);
  return {
    sustain: async () => {
      if (!golfers.isBeingAnalysed) await changeWeeks(golfers, ++weeks);
    },
    stop: restore,
  };
}

/** Gives what undoes the change, and waits until the server is at rest again. */
async function changeWeeks(golfers: Document, weeks: number): Promise<() => Promise<void>> {
  const offset = offsetAfter(golfers.text, "param weeks = ");
  const write = (text: string) =>
    golfers.edit({ offset, removed: golfers.text.indexOf(";", offset) - offset, text });
  const before = golfers.text.slice(offset, golfers.text.indexOf(";", offset));
  await write(String(weeks));
  return async () => {
    await write(before);
    await golfers.searched();
  };
}
