import { expect, onTestFinished, test, vi } from "vitest";
import { RedactingLog } from "../../src/system/log.js";
import { Secrets } from "../../src/variables/secrets.js";

test("a group breaks a long silence, and only that", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const lines: string[] = [];
  const log = new RedactingLog({ line: (text) => lines.push(text), startGroup() {}, endGroup() {} }, new Secrets());
  await log.group("Deploy", async () => {
    vi.advanceTimersByTime(15_000);
    log.progress("building");
    vi.advanceTimersByTime(45_000);
  });
  log.info("done");
  vi.advanceTimersByTime(60_000);
  expect(lines).toEqual(["building", "Still at work after 35 s", "Still at work after 55 s", "done"]);
});
