// A rollback brings back code and leaves the schema, so it says which migrations the earlier code will meet.

import pLimit from "p-limit";
import { findBackupOf } from "../deploy/backup.js";
import { type DeployContext, requireYes } from "../deploy/context.js";
import { findMigrationsSince, hasPreDeploy } from "../deploy/migration.js";
import type { KnownRelease, ReleaseHistory } from "../deploy/release-history.js";
import { nameOf } from "../deploy/rollback.js";
import type { Problem } from "../errors/error.js";
import { bestEffort } from "../github/client.js";
import { StickyComment } from "../github/comment/sticky.js";
import { describeBackup } from "../report/migration.js";
import type { Row } from "../report/row.js";
import type { ResolvedApp } from "../resolve/apps.js";
import { matcherOf } from "../source/migrations.js";
import { remember } from "../system/promises.js";
import { isSameCommit, listSome } from "../system/text.js";
import { mergesBetween } from "./earlier-merges.js";
import type { Run } from "./run.js";

interface Move {
  app: ResolvedApp;
  history: ReleaseHistory;
  to: KnownRelease;
}

type Comments = { pr: number; rows: Row[] }[];

const MOST_NAMED_FILES = 10;
const COMMENTS_AT_ONCE = 4;

/** Warns of every migration that is crossed. Without `yes`, it throws for one that a rehearsal has found unsafe. */
export async function confirmCrossedMigrations(
  run: Run,
  context: DeployContext,
  moves: readonly Move[],
): Promise<void> {
  const ranges = new Map<string, Promise<Comments>>();
  const findProblems = async (move: Move): Promise<Problem[]> => {
    const [base, head] = [move.to.commit, await warnOfMigrations(context, move)];
    const comments =
      base && head ? await remember(ranges, `${base}...${head}`, () => readComments(run, base, head)) : [];
    return comments.flatMap(({ pr, rows }) => {
      const unsafe = rows.find(({ name, rehearsal }) => name === move.app.name && rehearsal?.rollback === "unsafe");
      return unsafe ? describeUnsafe(move, pr, unsafe.rehearsal?.files ?? []) : [];
    });
  };
  const problems = (await Promise.all(moves.map(findProblems))).flat();
  requireYes(context, "the rollback", problems);
}

/** Returns the last commit that may have migrated, if there was anything to warn of. */
async function warnOfMigrations(context: DeployContext, { app, history, to }: Move): Promise<string | undefined> {
  const { commits, repository, target, reporter } = context;
  const isListed = app.migrations.length > 0;
  const hasOneNow = await hasPreDeploy(context, { app, variables: new Map(), source: undefined });
  // With `migrations` the files decide, since an app may also migrate as it starts.
  const later = findMigrationsSince(history, to, (hadPreDeploy) => isListed || Boolean(hadPreDeploy ?? hasOneNow));
  if (later.length === 0) return undefined;

  const head = later.find(({ commit }) => commit)?.commit;
  const isSame = isSameCommit(to.commit, head);
  const changed =
    isListed && to.commit && head ? (isSame ? [] : await commits.changedFiles(to.commit, head)) : undefined;
  const files = changed?.filter(matcherOf(repository.root, app.migrations));
  if (files?.length === 0) return undefined;

  const since = `since ${nameOf(to)} of ${app.name}`;
  const what = files
    ? `These migrations have come ${since}: ${listSome(
        files.map((path) => `\`${path}\``),
        MOST_NAMED_FILES,
      )}.`
    : `A pre-deploy command has run ${since}, or may have.`;
  const backup = await findBackupOf(target, later.at(-1)?.commit);
  reporter.warn(
    `${what} A rollback undoes no migration, so the earlier code will meet the schema as it is now.${backup ? ` ${describeBackup(backup)}` : ""}`,
  );
  return head;
}

/** A pull request's comment keeps the verdict of its last rehearsal. */
async function readComments(run: Run, base: string, head: string): Promise<Comments> {
  const { github, reporter } = run;
  if (!github || isSameCommit(base, head)) return [];
  const numbers = (await mergesBetween(run, base, head)).flatMap(({ pr }) => pr?.number ?? []);
  const loss = "The verdict of a pull request's rehearsal could not be read.";
  return pLimit(COMMENTS_AT_ONCE).map(numbers, async (pr) => ({
    pr,
    rows: (await bestEffort(reporter, loss, () => new StickyComment(github, pr, reporter).readRows())) ?? [],
  }));
}

function describeUnsafe({ app }: Move, pr: number, files: readonly string[]): Problem {
  const named = files.length > 0 ? ` (${listSome(files.map((path) => `\`${path}\``))})` : "";
  return {
    message: `The rehearsal of pull request ${pr} found its migration${named} unsafe: the earlier code of ${app.name} fails on the new schema.`,
    fix: "Merge a fix instead, or change the schema back first. To roll back all the same, set `yes`.",
  };
}
