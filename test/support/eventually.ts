import { setTimeout as sleep } from 'node:timers/promises';

/** Only a bound on a hang. It is below jest's own, so that a failure says what was waited for. */
export const PATIENCE_MS = 45_000;

/** Repeats `check` until it stops throwing, and gives its result. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(20)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
