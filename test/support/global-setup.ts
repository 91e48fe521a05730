// Prepares the environment that all workers inherit.
import { chmodSync, existsSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { BROWSER } from "./browser.js";
import { removeFolder } from "./cleanup.js";

export function setup() {
  if (!BROWSER) {
    console.warn(
      "No Chrome or Chromium was found, so the tests that open pages are skipped: those named `in a browser`, in test/pages, test/flows/pages.test.ts and test/slow. Install one, or set CHROME_PATH.",
    );
  }

  // Each call of Git looks through the whole `PATH`, to which npm adds many folders that do not exist.
  const folders = new Set(process.env.PATH?.split(delimiter));
  process.env.PATH = [...folders].filter((each) => existsSync(each)).join(delimiter);

  // Vitest ends its workers with a signal, so the archives that runs in them leave for their exit would stay for ever.
  const folder = mkdtempSync(join(tmpdir(), "bl-"));
  // PostgreSQL runs as another user, who must get through to its own folder.
  chmodSync(folder, 0o711);
  Object.assign(process.env, { TMPDIR: folder, TEMP: folder, TMP: folder });
  return () => removeFolder(folder);
}
