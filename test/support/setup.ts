// Gives each test a clock of its own, and makes whatever it sets up end with it, concurrent or not.
import { afterAll, afterEach, aroundEach, vi } from "vitest";
import { cleanUp, withCleanup } from "./cleanup.js";
import { awaitImportsWith, skippedMs, stopSkipping, withVirtualTime } from "./clock.js";

awaitImportsWith(vi.dynamicImportSettled);
aroundEach((test) => withVirtualTime(() => withCleanup(test)));
afterAll(() => cleanUp());

// A test's timeout also holds for skipped time. Otherwise a wait that must not happen would go unnoticed.
afterEach(({ task }) => {
  stopSkipping();
  if (skippedMs() > task.timeout) throw new Error(`The test waited for ${skippedMs()} ms, which is over its timeout.`);
});
