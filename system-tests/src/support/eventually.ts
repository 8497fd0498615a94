import { setTimeout as sleep } from "node:timers/promises";

/** How long anything may take. It ends a wait that is hopeless, and measures nothing. */
export const PATIENCE_MS = Number(process.env.SETM_PATIENCE_SECONDS ?? 180) * 1000;

/** Repeats an attempt until it does not throw. When patience ends, its last error stands. */
export async function eventually<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(200);
    }
  }
}
