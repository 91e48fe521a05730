// A preview keeps its database across pushes, so it never gets a change to a migration that it has applied.
// Its records therefore keep a hash of each of the branch's migrations, as it was when it first ran.

import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { isMigration, matcherOf } from "../source/migrations.js";
import { isInside } from "../system/paths.js";
import { listSome } from "../system/text.js";
import type { DeployContext } from "./context.js";
import type { CurrentState } from "./current-state.js";
import { migrationOnRecord } from "./migration.js";

const MOST_FILES = 100;

/** Warns of those that have changed since, and returns what the next record should hold. */
export async function trackAppliedMigrations(
  { repository: { root }, reporter }: DeployContext,
  { app, live, records }: CurrentState,
  { newMigrations, isReset }: { newMigrations: readonly string[]; isReset: boolean },
): Promise<Record<string, string> | undefined> {
  // A teardown leaves its records, and takes the database away.
  const last = records.find((record) => (record.state === "healthy" ? live : migrationOnRecord(record) === "applied"));
  const applied = isReset ? {} : (last?.migrations ?? {});
  const files = [...new Set([...Object.keys(applied), ...newMigrations])].filter(isMigration);
  const hashes: Record<string, string> = {};
  const changed: string[] = [];
  for (const path of files.filter(matcherOf(root, app.migrations)).slice(0, MOST_FILES)) {
    const now = await hashFile(root, path);
    const first = applied[path] ?? now;
    if (first) hashes[path] = first;
    if (first !== now) changed.push(`\`${path}\``);
  }
  if (changed.length > 0) {
    reporter.warn(
      `The preview has already applied ${listSome(changed)}, which this branch has since edited or deleted, so its database is out of date. \`reset\` starts the preview's database again.`,
    );
  }
  return Object.keys(hashes).length > 0 ? hashes : undefined;
}

async function hashFile(root: string, path: string): Promise<string | undefined> {
  const file = join(root, path);
  const content = isInside(root, file) ? await readFile(file).catch(() => undefined) : undefined;
  return content && createHash("sha256").update(content).digest("hex").slice(0, 12);
}
