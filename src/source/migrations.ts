// Tells an app's migration files by their paths. Their content is never interpreted.

import { foldersAbove, Globs, globIn, pathFrom } from "./paths.js";
import type { Watch } from "./source.js";

/** Tools keep these files beside the migrations, and rewrite them whenever one is added. */
const COMPANION =
  /(?:^|\/)(?:_journal\.json|migration_lock\.toml|atlas\.sum|[^/]+\.prisma|schema\.(?:rb|ts)|structure\.sql|__init__\.py|env\.py|script\.py\.mako|max_migration\.txt|[^/]+ModelSnapshot\.cs|\.snapshot[^/]*\.json|\.gitkeep|\.keep|readme[^/]*)$/i;

/** Returns a test for the files that the `migrations` input names, or whose folder it does. Paths start at `root`. */
export function matcherOf(root: string, migrations: readonly Watch[]): (path: string) => boolean {
  if (migrations.length === 0) return () => false;
  const globs = globsOf(root, migrations);
  return (path) => globs.matches(path, ...foldersAbove(path));
}

export function globsOf(root: string, migrations: readonly Watch[]): Globs {
  return new Globs(migrations.map(({ from, glob }) => globIn(pathFrom(root, from), glob)));
}

/** Says whether a file that `migrations` names is one that must not change once a database has applied it. */
export function isMigration(path: string): boolean {
  return !COMPANION.test(path);
}
