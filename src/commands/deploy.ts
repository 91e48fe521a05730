import { lacksLabel } from "../config/job.js";
import { checkPreviewSource } from "../deploy/content.js";
import { hasCode } from "../errors/error.js";
import { bestEffort } from "../github/client.js";
import { hasRequiredLabel, type PullRequest } from "../github/pull-request.js";
import { getPullRequest, openPullRequestsOf } from "../github/repository.js";
import { type CommandResult, skip, withFacts } from "../report/result.js";
import type { ResolvedProject } from "../resolve/project.js";
import { withGrace } from "../system/deadline.js";
import { findReasonToKeep, LATE_REMOVAL_MS, removePreview } from "../teardown/remove.js";
import { finishComment, loadContents, lookForProject, releaseApps } from "./release-steps.js";
import { openComment, type PreviewRun } from "./run.js";

export async function deploy(started: PreviewRun): Promise<CommandResult> {
  const { inputs, job, reporter } = started;
  const contents = loadContents(started);
  await checkPreviewSource(started, reporter);

  // An event can be weeks old by the time it runs. That is rare, so the resolver does not wait to hear of it.
  const lookup = job.pr && lookForProject(started);
  const [pr, found] = await Promise.all([readPullRequest(started), lookup?.catch(() => undefined)]);
  if (pr && !pr.isOpen) return { ...skip("The pull request is closed."), project: found };
  const run = { ...started, job: { ...job, pr: job.pr ?? pr } };
  if (!hasRequiredLabel(run.job.pr, inputs.label)) return { ...skip(lacksLabel(inputs.label).skip), project: found };

  const comment = openComment(run, "preview").listen();
  const { project, result } = await releaseApps(run, lookup ?? lookForProject(run), contents);
  return finishComment(run, comment, project && pr ? await removeIfUnwanted(run, project, pr, result) : result);
}

/** The pull request as it is now; failing that, as the event had it. */
async function readPullRequest({ github, job, inputs, reporter }: PreviewRun): Promise<PullRequest | undefined> {
  if (!github) return job.pr;
  const current = await bestEffort(reporter, "The pull request could not be read.", async () => {
    if (job.pr) return getPullRequest(github, job.pr.number);
    const open = await openPullRequestsOf(github, job.previewBranch);
    return open.find((pr) => hasRequiredLabel(pr, inputs.label)) ?? open[0];
  });
  return current ?? job.pr;
}

/** The teardown for a close may have come and gone while we were deploying. */
async function removeIfUnwanted(
  run: PreviewRun,
  project: ResolvedProject,
  before: PullRequest,
  result: CommandResult,
): Promise<CommandResult> {
  const { outcome, apps, error } = result;
  if (!apps || run.inputs["dry-run"] || outcome === "unchanged" || hasCode(error, "CANCELED")) return result;
  const now = (await readPullRequest(run)) ?? before;
  const lostLabel = hasRequiredLabel(before, run.inputs.label) && !hasRequiredLabel(now, run.inputs.label);
  if ((now.isOpen && !lostLabel) || (await findReasonToKeep(run, before.branch, now))) return result;
  return withFacts({ ...result, error: undefined }, async () => ({
    outcome: "removed",
    removal: await withGrace(LATE_REMOVAL_MS, () => removePreview(run, project, before.branch)),
    apps: apps.map(({ name, rowKey, commit }) => ({ name, rowKey, commit, outcome: "removed" })),
    reason: `The pull request ${now.isOpen ? "lost its label" : "was closed"} during the deploy.`,
  }));
}
