// Vitest ends its workers with a signal, so the archives that runs in them leave for their exit would stay for ever.
import { chmodSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { removeFolder } from "./cleanup.js";

export function setup() {
  const folder = mkdtempSync(join(tmpdir(), "bl-"));
  // PostgreSQL runs as another user, who must get through to its own folder.
  chmodSync(folder, 0o711);
  Object.assign(process.env, { TMPDIR: folder, TEMP: folder, TMP: folder });
  return () => removeFolder(folder);
}
