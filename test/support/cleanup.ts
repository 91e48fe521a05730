import { AsyncLocalStorage } from "node:async_hooks";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

type Cleanup = () => unknown;

const ofTest = new AsyncLocalStorage<Cleanup[]>();
const ofFile: Cleanup[] = [];

/** Runs after the current test, or after the file when there is none. The last one added runs first. */
export function onCleanup(cleanup: Cleanup): void {
  (ofTest.getStore() ?? ofFile).push(cleanup);
}

/** Runs every one, even after a failure. A script calls it with no argument, to end all that it has set up. */
export async function cleanUp(cleanups = ofFile): Promise<void> {
  const cleanup = cleanups.pop();
  if (!cleanup) return;
  try {
    await cleanup();
  } finally {
    await cleanUp(cleanups);
  }
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

export function temporaryFolder(): string {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), "branchline-")));
  onCleanup(() => removeFolder(folder));
  return folder;
}

export function withCleanup(test: () => Promise<void>): Promise<void> {
  const cleanups: Cleanup[] = [];
  return ofTest.run(cleanups, test).finally(() => cleanUp(cleanups));
}
