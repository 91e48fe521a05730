import { expect, test, vi } from "vitest";
import { Reporter } from "../../src/report/reporter.js";
import { Secrets } from "../../src/variables/secrets.js";
import { onCleanup } from "../support/cleanup.js";

test("a group breaks a long silence, and only that", async () => {
  vi.useFakeTimers();
  onCleanup(() => void vi.useRealTimers());
  const lines: string[] = [];
  const log = new Reporter(new Secrets()).on("line", (text) => lines.push(text));
  await log.group("Deploy", async () => {
    vi.advanceTimersByTime(15_000);
    log.progress("building");
    vi.advanceTimersByTime(45_000);
  });
  log.info("done");
  vi.advanceTimersByTime(60_000);
  expect(lines).toEqual(["building", "Still at work after 35 s", "Still at work after 55 s", "done"]);
});
