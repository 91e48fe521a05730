// Whether a commit may replace the live one. A skip needs proof, and a run that can prove nothing fails.

import { BranchlineError } from "../errors/error.js";
import { HEAD_LAG } from "../github/timings.js";
import { poll } from "../system/deadline.js";
import { isSameCommit, shortCommit } from "../system/text.js";
import type { DeployContext } from "./context.js";
import { commitsToCompare, isUpToDate, type PlanInput } from "./plan.js";

type Order = Pick<PlanInput, "newerCommit" | "rewrittenTo">;

const VERSION_TAG = /^(\D*)(\d+(?:\.\d+)+)$/;
/** Git keeps a commit's time to the second. */
const COMMIT_TIME_STEP_MS = 1000;

/** Reads the head of the target's branch. A head from before the run's commit is believed only with proof of a force-push. */
export async function findHead(context: DeployContext): Promise<string | undefined> {
  const { commits, target } = context;
  const { ref, commit } = target;
  const read = async (): Promise<{ head: string | undefined } | undefined> => {
    const branch = { ...ref, head: await commits.headOf(ref, commit) };
    if (!commit || !(await commits.mayTrail(branch, commit))) return branch;
    return (await hasHadItsTurn(context, commit)) || (await commits.hasMovedOn(branch, commit)) ? branch : undefined;
  };
  const branch = await poll(read, { ...HEAD_LAG, isTimeLimit: true });
  if (branch) return branch.head;
  throw new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `GitHub does not show ${shortCommit(commit ?? "")} on \`${ref.branch}\`, so nothing was deployed.`,
    why: "It still gives an earlier commit as the head. Either its answer is stale, or a force-push has dropped this commit.",
    fix: "Run it again. If the commit was dropped on purpose, there is nothing to do.",
  });
}

/** An earlier release of the commit has seen it on the branch, so no read can still trail its push. */
async function hasHadItsTurn({ target }: DeployContext, commit: string): Promise<boolean> {
  const records = (await Promise.all(target.apps.map(({ name }) => target.history.all(name)))).flat();
  return records.some(
    (record) => record.kind === "release" && record.state !== "open" && isSameCommit(record.commit, commit),
  );
}

/** `head` comes from `findHead`. It throws where the commit could be older than the live one, unless there is `force`. */
export async function findOrder(
  context: DeployContext,
  app: string,
  input: PlanInput,
  head: string | undefined,
): Promise<Order> {
  const { commits, target, github } = context;
  const { role, commit, live } = input;
  const branch = { ...target.ref, head };
  const [newerCommit, rewrittenTo] = await Promise.all([
    commits.findNewer(branch, commit, commitsToCompare(input)),
    commits.findRewrite(branch, commit),
  ]);
  if (newerCommit || rewrittenTo) return { newerCommit, rewrittenTo };
  if (!commit || !live?.commit || isUpToDate(input) || input.force) return {};
  // A preview that no event has asked for is whatever the person at the keyboard has checked out.
  if (role === "preview" && !(github && branch.followsBranch)) return {};
  if (isSameCommit(commit, head) || isSameCommit(live.commit, commits.replacedHead)) return {};

  const relation = await commits.relate(commit, live.commit);
  if (relation === "ahead" || relation === "identical") return {};
  if (relation === "diverged") {
    if (context.job.isDetached) return orderReleaseLines(context, app, commit, live.commit);
    // The live commit is then the one that has left the branch, or was never on it.
    if (head && (await commits.relate(commit, head)) !== "diverged") return {};
  }
  if (await isMadeAfter(context, live.createdAt)) return {};
  throw new BranchlineError(github && !relation ? "PLATFORM_UNAVAILABLE" : "BRANCH_NOT_DEPLOYABLE", {
    summary: `${shortCommit(commit)} may be older than ${shortCommit(live.commit)}, which is live, so it was not deployed.`,
    why: relation
      ? "Neither commit is an ancestor of the other."
      : "Neither the checkout nor GitHub could say which came first.",
    fix: "Run it again, or give the checkout the history of both commits. To deploy it all the same, set `force`.",
  });
}

/** Tags on different release branches have no ancestry. The records and the tags' versions may still order them. */
async function orderReleaseLines(
  { target, workflow, reporter }: DeployContext,
  app: string,
  commit: string,
  liveCommit: string,
): Promise<Order> {
  const released = (await target.history.all(app)).filter(
    ({ kind, state }) => kind === "release" && state === "healthy",
  );
  const [own, ofLive] = [commit, liveCommit].map((one) => released.find((record) => isSameCommit(record.commit, one)));
  if (own && ofLive && own.recordId < ofLive.recordId) return { newerCommit: liveCommit };
  const tag = workflow?.event.tag;
  if (isLowerVersion(tag, ofLive?.tag)) {
    throw new BranchlineError("PROMOTE_SOURCE_INVALID", {
      summary: `\`${tag}\` is a lower version than \`${ofLive?.tag}\`, which is live.`,
      why: "Neither commit is an ancestor of the other, so this release could undo later work.",
      fix: "Set `force` to release it all the same.",
    });
  }
  reporter.warn(`${shortCommit(commit)} does not include ${shortCommit(liveCommit)}, which ${app} served until now.`);
  return {};
}

function isLowerVersion(tag = "", than = ""): boolean {
  const [[, prefix, version], [, otherPrefix, otherVersion]] = [
    VERSION_TAG.exec(tag) ?? [],
    VERSION_TAG.exec(than) ?? [],
  ];
  if (!version || !otherVersion || prefix !== otherPrefix) return false;
  return version.localeCompare(otherVersion, "en", { numeric: true }) < 0;
}

/** A commit that did not exist when the live release began cannot be older. The clock never proves the opposite. */
async function isMadeAfter({ git, checkout }: DeployContext, time: Date): Promise<boolean> {
  const madeAt = checkout && (await git.committedAt());
  return madeAt !== undefined && +madeAt + COMMIT_TIME_STEP_MS > +time;
}

/** The next merge would replace such a release with one that lacks its changes. */
export async function warnIfOffBranch(context: DeployContext, onGitHub: string | undefined): Promise<void> {
  const { commits, git, target, job, workflow, reporter } = context;
  const { ref, commit } = target;
  if (ref.role !== "production" || job.followsBranch || !commit) return;
  const head = onGitHub ?? (job.isDetached ? await git.headOf(ref.branch) : undefined);
  const relation = head && (await commits.relate(commit, head));
  if (relation !== "ahead" && relation !== "diverged") return;
  const subject = workflow?.event.tag ? `The tag \`${workflow.event.tag}\`` : `The commit ${shortCommit(commit)}`;
  reporter.warn(`${subject} is not on \`${ref.branch}\`. Merge it there, or a later release will lack its changes.`);
}
