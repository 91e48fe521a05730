// One release can hold several merges: those of a merge queue's push, and those whose own runs stood down or failed.

import pLimit from "p-limit";
import { bestEffort } from "../github/client.js";
import { listMerges, type Merge, type PullRequest } from "../github/repository.js";
import { type AppResult, type CommandResult, combine, type Facts } from "../report/result.js";
import type { ResolvedProject } from "../resolve/project.js";
import { isSameCommit, listSome, plural, shortCommit } from "../system/text.js";
import { removeEarlierPreview } from "../teardown/remove.js";
import { openComment } from "./comment.js";
import type { Run } from "./run.js";

/** Each pull request costs two writes or more, and GitHub allows 80 a minute. */
const MOST_PULL_REQUESTS = 25;
const PULL_REQUESTS_AT_ONCE = 4;
const MOST_NAMED = 20;

/** Returns the merges that production lacked, newest first, or none if that is just the run's own commit. */
export async function findMerges(run: Run, result: CommandResult): Promise<Merge[]> {
  const { job, workflow, checkout, git } = run;
  const { commit } = job;
  const [parent] = isSameCommit(checkout?.commit, commit) ? await git.parents() : [];
  const bases = appsToTellOf(result).flatMap(({ previousCommit }) => previousCommit ?? workflow?.event.before ?? []);
  const distant = [...new Set(bases)].filter((base) => !isSameCommit(base, parent) && !isSameCommit(base, commit));
  const ranges = await Promise.all(distant.map((base) => (commit ? mergesBetween(run, base, commit) : [])));
  const [longest = []] = ranges.sort((one, other) => other.length - one.length);
  return longest.length > 1 ? longest : [];
}

/** Returns the apps to report on earlier pull requests: all if all are live or held, or else those known not to be. */
function appsToTellOf({ apps = [], error, outcome }: CommandResult): AppResult[] {
  if (outcome === "planned") return apps.filter((app) => app.outcome !== "skipped");
  if (error)
    return apps.filter((app) => app.error && (app.production === "unchanged" || app.production === "restored"));
  return apps.every((app) => app.outcome === "promoted" || app.outcome === "unchanged" || app.isHeld) ? apps : [];
}

/** Tells each pull request how the release ended. Returns what was removed, or would be. */
export function finishEarlierMerges(
  run: Run,
  merges: readonly Merge[],
  released: CommandResult,
  removeFrom: ResolvedProject | undefined,
): Promise<Facts[]> {
  const notes =
    released.error || released.outcome === "skipped"
      ? []
      : [`It was released with the later commit \`${shortCommit(run.job.commit ?? "")}\`.`];
  return pLimit(PULL_REQUESTS_AT_ONCE).map(pullRequestsOf(run, merges), async (pr) => {
    const facts = removeFrom ? await removeEarlierPreview(run, removeFrom, pr) : {};
    await openComment(run, "production", pr.number, { isEarlierMerge: true }).finish(
      [{ notes }, facts].reduce(combine, released),
    );
    return { removal: facts.removal, plan: facts.plan };
  });
}

export async function mergesBetween(
  { github, productionBranch, reporter }: Run,
  base: string,
  head: string,
): Promise<Merge[]> {
  const loss = "The other pull requests of this release could not be looked up.";
  return (github && (await bestEffort(reporter, loss, () => listMerges(github, productionBranch, base, head)))) ?? [];
}

/** Returns as many of the merges' pull requests as GitHub's rate limit lets us update. */
export function pullRequestsOf({ reporter }: Run, merges: readonly Merge[]): PullRequest[] {
  const pulls = merges.flatMap(({ pr }) => pr ?? []);
  if (pulls.length > MOST_PULL_REQUESTS) {
    const older = plural(pulls.length - MOST_PULL_REQUESTS, "older pull request");
    reporter.warn(`To stay within GitHub's rate limit, the comments and previews of ${older} were left as they are.`);
  }
  return pulls.slice(0, MOST_PULL_REQUESTS);
}

export function describeNotLive(merges: readonly Merge[]): Facts {
  if (merges.length === 0) return {};
  const names = merges.map(({ commit, pr }) =>
    pr ? `pull request ${pr.number} (${shortCommit(commit)})` : shortCommit(commit),
  );
  return {
    notLive: merges.map(({ commit, pr }) => ({ commit, pr: pr?.number })),
    notes: [`These merges are not live: ${listSome(names, MOST_NAMED)}.`],
  };
}
