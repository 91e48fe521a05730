// Decides what a run says in the status `branchline/preview`.

import type { RunRequest } from "../config/load.js";
import { bestEffort } from "../github/client.js";
import { reportStatus, type StatusReport } from "../github/commit-status.js";
import {
  getPullRequest,
  hasRequiredLabel,
  hostedBranchOf,
  listPreviewUsers,
  type PullRequest,
} from "../github/repository.js";
import { COMMANDS } from "../report/commands.js";
import type { Reporter } from "../report/reporter.js";
import type { CommandResult } from "../report/result.js";
import { rowKeyOf } from "../report/row.js";
import { isSameCommit, shortHash } from "../system/text.js";
import { readPullRequest } from "./pull-request.js";
import type { JobContext } from "./run.js";

/** What a status needs. A run that is skipped has this too. */
type Step = Pick<
  JobContext,
  "github" | "workflow" | "productionBranch" | "inputs" | "platform" | "postStep" | "reporter"
> & {
  apps: readonly Pick<JobContext["apps"][number], "inputs">[];
};

interface Subject extends Pick<StatusReport, "verdict" | "previewUrl"> {
  commit: string | undefined;
  branch: string;
  /** A removal takes every app of the preview, whichever step has deployed it. */
  isRemoval?: boolean;
}

const UNREAD = "It could not be told whether the pull request needs a preview, so its status is left as it is.";

/** From here on, the post step ends the status if the run does not. Only a deploy makes it pending. */
export async function beginStatus(context: JobContext): Promise<void> {
  const { command, commit, pr, previewBranch: branch } = context.job;
  if (branch === undefined) return;
  if (COMMANDS[command].deploys) return send(context, { commit, branch, verdict: "working" });
  if (!pr?.isOpen) return;
  if (COMMANDS[command].startsOrStops) owe(context, { commit, branch, verdict: "stopped" });
  if (command === "teardown") owe(context, { commit, branch, verdict: "absent", isRemoval: true });
}

export async function finishStatus(context: JobContext, result: CommandResult): Promise<void> {
  const { previewBranch: branch } = context.job;
  if (!postsStatus(context) || branch === undefined) return;
  const judged = await judge(context, result);
  if (judged) await send(context, { ...judged, branch });
  else context.postStep.oweCommitStatus(undefined);
}

/** Returns nothing if the run has left the preview as it was. */
async function judge(context: JobContext, result: CommandResult): Promise<Omit<Subject, "branch"> | undefined> {
  const { job } = context;
  const { deploys, startsOrStops } = COMMANDS[job.command];
  // A pull request that has lost its label loses its preview, during a deploy or by a teardown.
  const isRemoval = job.command === "teardown" || result.outcome === "removed";
  if (deploys && !isRemoval) return { commit: job.commit, ...judgeDeploy(context, result) };
  const touched = result.apps?.filter(({ hasStoodDown }) => !hasStoodDown) ?? [];
  if (!isRemoval && !(startsOrStops && touched.length > 0)) return undefined;

  const pr = await readPullRequest(context);
  const commit = deploys ? job.commit : (pr?.headCommit ?? job.commit);
  const isStopped = job.command === "pause" || result.error !== undefined;
  if (!isRemoval) return { commit, verdict: isStopped ? "stopped" : "started" };
  if (pr && (await needsNoPreview(context, pr))) return { commit, verdict: "unneeded", isRemoval };
  // A teardown leaves a closed pull request its last status, as a record.
  return deploys || (pr?.isOpen && result.outcome !== "skipped") ? { commit, verdict: "absent", isRemoval } : undefined;
}

/** For a sweep that has removed the preview of an open pull request. */
export async function reportSwept(context: JobContext, pr: PullRequest): Promise<void> {
  const verdict = hasRequiredLabel(pr, context.inputs.label) ? "absent" : "unneeded";
  await send(context, { commit: pr.headCommit, branch: hostedBranchOf(pr), verdict, isRemoval: true });
}

/** For a deploy that finds, before it begins, that its pull request is closed or lacks the label. */
export async function reportUnwanted(context: JobContext, pr: PullRequest | undefined): Promise<void> {
  const { commit, previewBranch: branch = "" } = context.job;
  if (pr && postsStatus(context) && (await needsNoPreview(context, pr)))
    await send(context, { commit, branch, verdict: "unneeded" });
}

/** A required status must not block for ever a pull request that gets no preview, nor a merge queue. */
export async function reportSkip({ ci, specs, choice, ...request }: RunRequest, reporter: Reporter): Promise<void> {
  const step = { ...ci, ...request, reporter, apps: specs, platform: choice?.platform };
  const { github, workflow } = ci;
  const { asked, comment } = request;
  const { name: eventName, trigger } = workflow?.event ?? {};
  if (!github || !postsStatus(step) || (asked !== "auto" && asked !== "deploy")) return;
  if (trigger?.kind === "other" && trigger.isMergeQueue)
    return send(step, { commit: trigger.commit, branch: trigger.branch ?? "", verdict: "unneeded" });

  const ofEvent = trigger?.kind === "pull-request" ? trigger.pr : undefined;
  // A fork's own run may not write.
  if (ofEvent?.isFork && eventName !== "pull_request_target") return;
  const pr = comment ? await bestEffort(reporter, UNREAD, () => getPullRequest(github, comment.pr)) : ofEvent;
  if (!pr || !(await needsNoPreview(step, pr))) return;
  await send(step, { commit: pr.headCommit, branch: hostedBranchOf(pr), verdict: "unneeded" });
}

function judgeDeploy(
  { job }: JobContext,
  { error, apps = [] }: CommandResult,
): Pick<Subject, "verdict" | "previewUrl"> {
  if (error) return { verdict: error.code === "CANCELED" ? "cancelled" : "failed" };
  const isServed = apps.every(
    ({ outcome, commit }) => (outcome === "deployed" || outcome === "unchanged") && isSameCommit(commit, job.commit),
  );
  if (!isServed || apps.length === 0) return { verdict: "absent" };
  return { verdict: job.trust === "fork" ? "fork" : "ready", previewUrl: apps.find(({ url }) => url)?.url };
}

/** An event can be out of date, and another pull request on the same branch may want the preview. */
async function needsNoPreview(step: Step, pr: PullRequest): Promise<boolean> {
  const { github, inputs, productionBranch, reporter } = step;
  const isUnwanted = (one: PullRequest): boolean =>
    one.branch === productionBranch || (one.isFork && !inputs["fork-previews"]) || !hasRequiredLabel(one, inputs.label);
  if (!github || !pr.isOpen || !isUnwanted(pr)) return false;
  const open = await bestEffort(reporter, UNREAD, () => listPreviewUsers(github, hostedBranchOf(pr), pr));
  return open?.every(isUnwanted) ?? false;
}

function postsStatus({ inputs }: Step): boolean {
  return inputs["commit-status"] && !inputs["dry-run"];
}

async function send(context: Step, subject: Subject): Promise<void> {
  const { github, postStep, reporter } = context;
  const { verdict } = subject;
  const report = owe(context, verdict === "working" ? { ...subject, verdict: "cancelled" } : subject);
  const isSent = github && report && (await reportStatus(github, { ...report, verdict }, reporter));
  if (isSent && verdict !== "working") postStep.oweCommitStatus(undefined);
}

/** Saves the report for the post step, and returns it. */
function owe(context: Step, { commit, branch, isRemoval, ...said }: Subject): StatusReport | undefined {
  const { github, platform, inputs, apps, workflow, postStep } = context;
  if (!github || !commit || !postsStatus(context)) return undefined;
  const appKeys = apps.map((app) => rowKeyOf(app.inputs)).sort();
  const step =
    shortHash(5, platform?.name ?? "", inputs.project ?? "", branch) + (isRemoval ? "" : shortHash(5, ...appKeys));
  const report = { ...said, commit, step, runUrl: workflow?.url };
  postStep.oweCommitStatus(report);
  return report;
}
