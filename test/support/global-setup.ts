// Prepares the environment that all workers inherit.
import { chmodSync, existsSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { removeFolder } from "./cleanup.js";

export function setup() {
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
