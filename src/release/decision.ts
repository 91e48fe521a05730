import { BranchlineError } from "../errors/error.js";
import type { CommitOrder } from "../github/order.js";
import type { Attempt } from "../github/record.js";
import type { Site } from "../resolve/site.js";
import type { Run } from "../run/run.js";
import { isSameCommit, shortCommit } from "../system/text.js";
import type { VariablePlan } from "../variables/plan.js";
import type { Content } from "./content.js";
import { loadTimeline, type Survey } from "./survey.js";

export type Decision =
  { action: "deploy" | "keep" } | { action: "skip"; reason: string } | { action: "refuse"; error: BranchlineError };

export interface Case extends Survey {
  content: Content;
  variables: VariablePlan;
  /** The runs that this one has just waited for. */
  waitedFor: readonly Attempt[];
}

/** What to do about one app: the same answer for a dry run and a real one. */
export async function decideApp(run: Run, site: Site, order: CommitOrder, facts: Case): Promise<Decision> {
  const { commit } = run.job;
  const isThisRelease = (attempt: Attempt): boolean =>
    attempt.kind === "release" &&
    isSameCommit(attempt.commit, commit) &&
    (attempt.fingerprint ?? facts.content.fingerprint) === facts.content.fingerprint;
  // `force` is spent once another event of the same commit has just deployed it.
  const twin = facts.waitedFor.find(
    (attempt) => isThisRelease(attempt) && ["healthy", "failed"].includes(attempt.state),
  );
  const isForced = run.inputs.force && !twin;
  const isKept = !isForced && isAlreadyLive(commit, facts);
  if (isKept && isSameCommit(commit, facts.live?.commit)) return { action: "keep" };

  const newer = await findNewer(site, order, commit, facts);
  if (newer) return { action: "skip", reason: `A newer commit, ${shortCommit(newer)}, has already been deployed.` };
  if (isKept) return { action: "keep" };
  if (isForced || site.target.role === "preview") return { action: "deploy" };

  if (await wasRolledBack(site, commit, facts)) {
    return { action: "skip", reason: "This release was rolled back. Merge a fix, or set `force` to ship it again." };
  }
  const failed =
    twin?.state === "failed" ? twin : facts.attempts.find((attempt) => isThisRelease(attempt) && attempt.restored);
  return failed ? { action: "refuse", error: failedBefore(failed) } : { action: "deploy" };
}

function isAlreadyLive(commit: string | undefined, { live, content, variables, state, attempts }: Case): boolean {
  if (!live || state.defect || live.fingerprint !== content.fingerprint) return false;
  if (variables.isEmpty) return true;
  // A value that cannot be read back counts as changed, unless this is another event for the release that wrote it.
  const isOnlyUnreadable =
    variables.added.length + variables.removed.length === 0 &&
    variables.changed.every((name) => state.variables.get(name) === null);
  const lastEnded = attempts.find((attempt) => attempt.state !== "open");
  return isOnlyUnreadable && isSameCommit(commit, live.commit) && (!lastEnded || lastEnded.deploymentId === live.id);
}

async function findNewer(
  site: Site,
  order: CommitOrder,
  commit: string | undefined,
  { live, attempts }: Case,
): Promise<string | undefined> {
  // The record only points: with nothing live, it holds nothing back.
  if (!live) return undefined;
  const released = attempts.filter(
    ({ kind, state }) =>
      kind === "release" && (state === "healthy" || (site.target.role === "preview" && state === "failed")),
  );
  for (const other of new Set([live.commit, ...released.map((attempt) => attempt.commit)])) {
    if (await order.isSuperseded(commit, other)) return other;
  }
  return undefined;
}

async function wasRolledBack(
  site: Site,
  commit: string | undefined,
  { app, live, content, attempts }: Case,
): Promise<boolean> {
  if (!live) return false;
  // In a monorepo, a later commit that leaves the app alone must not bring the same content back.
  const isThis = (release: { commit?: string; fingerprint?: string } | undefined): boolean =>
    release?.fingerprint === content.fingerprint || isSameCommit(release?.commit, commit);
  if (attempts.some(({ state }) => state === "healthy")) {
    return attempts.some(({ kind, state, replaces }) => kind === "rollback" && state === "healthy" && isThis(replaces));
  }
  const left = (await loadTimeline(site, app)).rolledBackFrom(live);
  return left.some((release) => release.isHealthy !== false && release.fingerprint === content.fingerprint);
}

function failedBefore(attempt: Attempt): BranchlineError {
  return new BranchlineError(attempt.code ?? "DEPLOY_FAILED", {
    summary: `${attempt.app} already failed at ${shortCommit(attempt.commit)}, so it was not deployed again.`,
    why: `Another run tried the same commit and variables${attempt.restored ? ", and rolled it back" : ""}. Its log has the cause.`,
    fix: "Merge a fix, or set `force` to try the same commit again.",
    meta: { runId: attempt.run?.id },
  });
}
