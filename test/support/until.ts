import { vi } from "vitest";

/** Repeats an assertion until it holds. `expect.poll` loses track of its test when several run at once. */
export function until(assertion: () => unknown, timeout = 30_000): Promise<unknown> {
  return vi.waitFor(assertion, { timeout, interval: 50 });
}
