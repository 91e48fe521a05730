import { lacksLabel } from "../config/job.js";
import { findPreviewCommit } from "../deploy/checkout.js";
import { hasCode } from "../errors/error.js";
import { bestEffort } from "../github/client.js";
import { hasRequiredLabel, type PullRequest } from "../github/pull-request.js";
import { getPullRequest, openPullRequestsOf } from "../github/repository.js";
import { type CommandResult, combine, type Facts, skip, withFacts } from "../report/result.js";
import type { ResolvedProject } from "../resolve/project.js";
import { withGrace } from "../system/deadline.js";
import { prefetch, readAhead } from "../system/promises.js";
import { shortCommit } from "../system/text.js";
import { findReasonToKeep, LATE_REMOVAL_MS, removePreview } from "../teardown/remove.js";
import { finishComment, loadContents, lookForProject, releaseApps } from "./release-steps.js";
import { openComment, type PreviewRun } from "./run.js";

/** A close after a read as recent as this starts a run that comes after ours. */
const FRESH_READ_MS = 1000;

export async function deploy(started: PreviewRun): Promise<CommandResult> {
  const { inputs, job, reporter } = started;
  const contents = loadContents(started);

  // An event can be weeks old by the time it runs. That is rare, so the resolver does not wait to hear of it.
  const lookup = job.pr && lookForProject(started);
  const reading = readPullRequest(started);
  const naming = prefetch(reading.then((now) => findPreviewCommit(started, now?.headCommit)));
  const [pr, found] = await Promise.all([reading, lookup?.catch(() => undefined)]);
  if (pr && !pr.isOpen) return { ...skip("The pull request is closed."), project: found };
  if (!hasRequiredLabel(job.pr ?? pr, inputs.label)) return { ...skip(lacksLabel(inputs.label).skip), project: found };

  const commit = await naming.catch(() => job.commit);
  const followsBranch = job.followsBranch && commit === job.commit;
  const run = { ...started, job: { ...job, commit, followsBranch, pr: job.pr ?? pr } };
  const comment = openComment(run, "preview").listen();
  // What the report needs is read while the last record is written.
  const reread = readAhead(() => readPullRequest(run), FRESH_READ_MS);
  reporter.on("finishing", () => {
    comment.prefetch();
    if (pr) reread.prefetch();
  });

  const { project, result } = await releaseApps(
    run,
    naming.then(() => lookup ?? lookForProject(run)),
    contents,
  );
  if (!project || !pr || !result.apps || inputs["dry-run"] || hasCode(result.error, "CANCELED")) {
    return finishComment(run, comment, result);
  }
  const now = (await reread.get()) ?? pr;
  const removed = await removeIfUnwanted(run, project, { before: pr, now }, result);
  return finishComment(run, comment, removed ?? combine(result, await findMovedHead(run, now, result)));
}

/** The pull request as it is now; failing that, as the event had it. */
async function readPullRequest({
  github,
  job,
  inputs,
  commits,
  reporter,
}: PreviewRun): Promise<PullRequest | undefined> {
  if (!github) return job.pr;
  const current = await bestEffort(reporter, "The pull request could not be read.", async () => {
    if (job.pr) return getPullRequest(github, job.pr.number);
    const open = await openPullRequestsOf(github, job.previewBranch);
    return open.find((pr) => hasRequiredLabel(pr, inputs.label)) ?? open[0];
  });
  if (current && current.headCommit === job.commit) commits.noteHead(current.branch, current.headCommit);
  return current ?? job.pr;
}

/** The teardown for a close may have come and gone while we were deploying. */
async function removeIfUnwanted(
  run: PreviewRun,
  project: ResolvedProject,
  { before, now }: { before: PullRequest; now: PullRequest },
  result: CommandResult,
): Promise<CommandResult | undefined> {
  const lostLabel = hasRequiredLabel(before, run.inputs.label) && !hasRequiredLabel(now, run.inputs.label);
  if ((now.isOpen && !lostLabel) || (await findReasonToKeep(run, before.branch, now))) return undefined;
  await run.background.finish();
  return withFacts({ ...result, error: undefined }, async () => ({
    outcome: "removed",
    removal: await withGrace(LATE_REMOVAL_MS, () => removePreview(run, project, before.branch)),
    apps: result.apps?.map(({ name, rowKey, commit }) => ({ name, rowKey, commit, outcome: "removed" })),
    reason: `The pull request ${now.isOpen ? "lost its label" : "was closed"} during the deploy.`,
  }));
}

/** A preview that serves this run's commit is not up to date once the branch has gone further. */
async function findMovedHead(
  { job, commits }: PreviewRun,
  pr: PullRequest,
  { outcome, apps = [] }: CommandResult,
): Promise<Facts> {
  const { commit, followsBranch, previewBranch: branch } = job;
  const isServed = outcome === "deployed" || outcome === "unchanged";
  if (!isServed || !commit || !followsBranch || pr.headCommit === commit) return {};
  commits.forgetHeads();
  const head =
    (await commits.headOf({ role: "preview", branch, pr: pr.number, followsBranch }, commit)) ?? pr.headCommit;
  if (head === commit) return {};
  return {
    behind: apps.map(({ name }) => ({ app: name, commit, head })),
    notes: [`The branch has moved on to \`${shortCommit(head)}\`, which this run did not deploy.`],
  };
}
