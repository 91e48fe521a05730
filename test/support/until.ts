import { vi } from "vitest";

/** Repeats an assertion until it holds. `expect.poll` loses track of its test when several run at once. */
export function until(assertion: () => unknown): Promise<unknown> {
  return vi.waitFor(assertion, { timeout: 60_000, interval: 50 });
}
