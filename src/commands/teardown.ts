// The commands that remove previews: `teardown` removes a branch's, and `sweep` all that are no longer wanted.

import pLimit from "p-limit";
import { SCRATCH } from "../config/job.js";
import { findBehind } from "../deploy/behind.js";
import { readCurrentState } from "../deploy/current-state.js";
import { withAllAppsLocked } from "../deploy/lock.js";
import { BranchlineError, describeError, hasCode, isInterruption } from "../errors/error.js";
import { productionKey } from "../github/deployments/record.js";
import { type BranchFacts, hasRequiredLabel, listBranchFacts, type PullRequest } from "../github/repository.js";
import type { Project, StoredPreview } from "../platforms/platform.js";
import { previewKey } from "../platforms/shared/names.js";
import { type CommandResult, combine, type Facts, failure, planned, skip, withFacts } from "../report/result.js";
import { inEnvironment } from "../report/status.js";
import { resolveAllApps } from "../resolve/apps.js";
import { listPreviews } from "../resolve/previews.js";
import { findProject, type ResolvedProject, requireProject } from "../resolve/project.js";
import { historyOf, resolveTarget } from "../resolve/target.js";
import { plural } from "../system/text.js";
import { findReasonToKeep, isEmpty, removePreview, rethrowAsRemoval } from "../teardown/remove.js";
import { planSweep, type SweepDecision } from "../teardown/sweep-plan.js";
import { openComment } from "./comment.js";
import { reportSwept } from "./commit-status.js";
import { describeTarget, onTarget, type PreviewRun, type Run, type TargetWork } from "./run.js";

interface PlannedPreview extends SweepDecision {
  preview: StoredPreview;
  pr: PullRequest | undefined;
}

/** Each preview costs two writes or more, and GitHub allows 80 a minute. */
const MOST_UPDATED_ON_GITHUB = 25;

export async function teardown(run: PreviewRun): Promise<CommandResult> {
  const { inputs, job } = run;
  const branch = job.previewBranch;
  const reasonToKeep = job.followsEvent && (await findReasonToKeep(run, branch, job.pr));
  if (reasonToKeep) return skip(reasonToKeep);

  const project = await findProjectToClear(run);
  const preview = project?.host.preview(branch);
  return withFacts({ project, target: preview && describeTarget(job, preview.name) }, async () => {
    if (inputs["dry-run"])
      return planned([(await preview?.exists()) ? `Remove the preview ${preview?.name}` : "Remove nothing"]);
    if (!project || !job.isCommented) return removeAndReport(run, project);
    // A deploy notices a close by itself, but not this command, so the two take turns.
    const removeInTurn: TargetWork = (context) =>
      withAllAppsLocked(context, () => removeAndReport(run, project, { isLocked: true }));
    return onTarget(run, project, removeInTurn, async () => []);
  });
}

async function removeAndReport(
  run: PreviewRun,
  project: ResolvedProject | undefined,
  options?: { isLocked: boolean },
): Promise<CommandResult> {
  const branch = run.job.previewBranch;
  const removal = project ? await removePreview(run, project, branch, options) : { removed: [] };
  await openComment(run, "preview").finish({ removal });
  return isEmpty(removal)
    ? { outcome: "unchanged", reason: `\`${branch}\` has no preview.` }
    : { outcome: "removed", removal };
}

export async function sweep(run: Run): Promise<CommandResult> {
  const project = await findProjectToClear(run);
  return withFacts({ project, ...(project && (await checkProduction(run, project))) }, async () => {
    // Previews are listed before GitHub is asked, so that none can be newer than GitHub's answer.
    const plans = await planAll(run, project ? await listPreviews(run, project) : []);
    const due = plans.filter(({ remove }) => remove);
    const kept = plans.filter(({ remove }) => !remove).map(({ preview, reason }) => ({ name: preview.name, reason }));
    if (run.inputs["dry-run"])
      return { ...planned(due.map(({ preview, reason }) => `Remove ${preview.name}: ${reason}`)), kept };
    if (!project || due.length === 0) return { outcome: "ok", kept, removed: [] };
    const title = `Remove ${plural(due.length, "preview")}`;
    return { ...(await run.reporter.group(title, () => removeAll(run, project, due))), kept };
  });
}

/** On a fresh runner, the machine that held the previews is gone, so a missing project is no error there. */
function findProjectToClear(run: Run): Promise<ResolvedProject | undefined> {
  return run.platform.hostsOnThisMachine ? findProject(run) : requireProject(run);
}

/** A sweep runs on a schedule, so it is the one run that can notice a merge which started none. */
async function checkProduction(run: Run, project: ResolvedProject): Promise<Facts> {
  const environment = run.inputs["production-environment"];
  const records = await run.earlierRuns.newest(productionKey(environment));
  if (!records.some((record) => record.project.id === project.id)) return {};
  try {
    const target = await resolveTarget(run, project, project.host.production(), resolveAllApps);
    return await findBehind(run, target, await readCurrentState(target));
  } catch (error) {
    if (!isInterruption(error))
      run.reporter.warn(
        `${inEnvironment("Production could not be compared with its branch.", environment)} ${describeError(error)}`,
      );
    return {};
  }
}

async function planAll(
  { github, inputs, earlierRuns }: Run,
  previews: readonly StoredPreview[],
): Promise<PlannedPreview[]> {
  if (previews.length === 0) return [];
  if (!github) {
    throw new BranchlineError("AUTH_REQUIRED", {
      summary: "`sweep` cannot tell which previews are still wanted.",
      why: "It asks GitHub for the pull requests and branches, and this run has no access.",
      fix: "Pass `github-token`.",
    });
  }
  const repositoryKeys = await earlierRuns.findKeys();
  const keysOf = (branch: string): string[] => repositoryKeys.map((key) => previewKey(key, branch));
  const keys = previews.map((preview) => preview.key);
  const since = new Date(Math.min(...previews.map((preview) => Number(preview.activeAt))));
  const branches = await listBranchFacts(github, keys, keysOf, since);
  return previews
    .toSorted((one, other) => Number(other.activeAt) - Number(one.activeAt))
    .map((preview) => {
      const facts = branches.get(preview.key) as BranchFacts;
      const known = { ...preview, isScratch: keysOf(SCRATCH).includes(preview.key) };
      const pr = facts.open.find((one) => hasRequiredLabel(one, inputs.label)) ?? facts.open[0] ?? facts.closed;
      return { ...planSweep(known, facts, inputs, github.now()), preview, pr };
    });
}

/** A preview that this sweep does not reach is found again by the next. */
async function removeAll(run: Run, project: Project, due: readonly PlannedPreview[]): Promise<CommandResult> {
  const { platform, reporter } = run;
  const [removed, pending]: [string[], string[]] = [[], []];
  const updates: Promise<unknown>[] = [];
  let firstFailure: unknown;
  let cutShortBy: unknown;
  await pLimit(platform.removalsAtOnce ?? 1).map(due, async ({ preview, reason, pr }) => {
    if (cutShortBy) return;
    try {
      const removal = await preview.remove().catch(rethrowAsRemoval);
      // The preview was deployed again in the meantime, or another run has finished removing it.
      if (preview.isPending && isEmpty(removal)) return;
      const left = removal.pending?.join(", ");
      reporter.info(left ? `Not deleted yet, of ${preview.name}: ${left}` : `Removed ${preview.name}: ${reason}`);
      (left ? pending : removed).push(preview.name);
      if (updates.length === MOST_UPDATED_ON_GITHUB) return;
      const comment = openComment(run, "preview", pr?.number);
      updates.push(
        Promise.all([
          comment.finish({ removal }),
          historyOf(run, project, preview.key).retireAll(run.postStep),
          pr?.isOpen && reportSwept(run, pr),
        ]),
      );
    } catch (error) {
      if (isInterruption(error) || hasCode(error, "RATE_LIMITED")) cutShortBy = error;
      else {
        reporter.warn(`${preview.name} is still there. ${describeError(error)}`);
        firstFailure ??= error;
      }
    }
  });
  await Promise.all(updates);

  const handled = removed.length + pending.length;
  if (handled > updates.length) {
    const older = plural(handled - updates.length, "older preview");
    reporter.warn(
      `To stay within GitHub's rate limit, the comments and Deployments of ${older} were left as they are.`,
    );
  }
  if (cutShortBy) {
    reporter.warn(
      `${plural(due.length - handled, "preview")} will have to wait for the next sweep. ${describeError(cutShortBy)}`,
    );
  }
  // Running out of requests or time after some progress is what a large sweep expects.
  const error = (handled === 0 || hasCode(cutShortBy, "CANCELED") ? cutShortBy : undefined) ?? firstFailure;
  const result: CommandResult = { outcome: "removed", removed, pending: pending.length > 0 ? pending : undefined };
  return error ? combine(result, failure(error)) : result;
}
