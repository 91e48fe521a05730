import { setTimeout as delay } from "node:timers/promises";

/** Repeats an assertion until it holds. Unlike `vi.waitFor`, it waits on the test's own clock. */
export async function until<T>(assertion: () => T, timeout = 30_000): Promise<Awaited<T>> {
  for (const endsAt = Date.now() + timeout; ; await delay(50)) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() >= endsAt) throw error;
    }
  }
}
