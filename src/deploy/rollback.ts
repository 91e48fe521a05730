// Plans a rollback, and brings the earlier release back under the lock and on record like any other.

import type { Inputs } from "../config/inputs/definition.js";
import { BranchlineError, describeError, hasCode } from "../errors/error.js";
import type { DeploymentRecord } from "../github/deployments/record.js";
import { endedRollout, type Rollout } from "../platforms/rollout.js";
import type { AppResult } from "../report/result.js";
import { needs } from "../resolve/apps.js";
import { withGrace } from "../system/deadline.js";
import { inOrder } from "../system/promises.js";
import { isSameCommit, shortCommit } from "../system/text.js";
import type { DeployContext } from "./context.js";
import { type CurrentState, readCurrentState } from "./current-state.js";
import { chooseFallback, finishRollout, startRollback } from "./finish-rollout.js";
import { HealthCheck } from "./health/check.js";
import { withAppLock } from "./lock.js";
import type { KnownRelease, ReleaseHistory } from "./release-history.js";
import { rollOut } from "./rollout.js";

interface AppHistory extends CurrentState {
  history: ReleaseHistory;
}

export interface RollbackPlan extends CurrentState {
  /** Absent when the app stays as it is. */
  to: KnownRelease | undefined;
  /** The commits that production stops serving. */
  undoneCommits: string[];
  /** The traffic has moved to `to` already, and only the check and the record are missing. */
  finishes?: Pick<DeploymentRecord, "replaces">;
}

const MOST_UNDONE_COMMITS = 5;

export function planRollback(apps: readonly AppHistory[], { to, force }: Pick<Inputs, "to" | "force">): RollbackPlan[] {
  if (apps.every(({ history }) => history.releases.length === 0)) {
    throw new BranchlineError("NO_DEPLOYMENTS", {
      summary: "There is nothing to roll back.",
      why: "Production has no releases.",
      fix: "Check `project` and `app`, or promote first.",
    });
  }
  const lastMoves = apps.map(findLastRollback);
  // Run again, a rollback that died finishes its work, and does not go back once more.
  const resumed = lastMoves.some((move) => move?.finishes) && lastMoves.map((move) => move?.to);
  const targets = to ? chooseNamed(apps, to, force) : resumed || choosePrevious(apps);
  return apps.map((current, index) => {
    const [target, last, origin] = [targets[index], lastMoves[index], originOfLive(current)];
    if (last && last.to === target) return last.finishes ? last : { ...last, to: undefined };
    const stay = { ...current, to: undefined, undoneCommits: [] };
    if (!target) return stay;
    if (current.history.originOf(target) === origin) return findUnrecordedMove(current, target) ?? stay;
    return { ...current, to: target, undoneCommits: undoneBy(current.history, origin, target) };
  });
}

/** The move that put the live release there, if the latest record is of a rollback that took effect. */
function findLastRollback(current: AppHistory): RollbackPlan | undefined {
  const { records, live, history } = current;
  const [last] = records;
  const [from, to, now] = [last?.replaces?.id, last?.restores, live?.id].map((id) => history.find(id));
  if (last?.kind !== "rollback" || last.state === "failed" || !to || !now || now === from) return undefined;
  const isCopy = history.originOf(now) === history.originOf(to) || (now.image !== undefined && now.image === to.image);
  if (last.deploymentId ? last.deploymentId !== now.id : !isCopy) return undefined;
  const finishes = last.state === "healthy" ? undefined : last;
  return { ...current, to, undoneCommits: undoneBy(history, from, to), finishes };
}

/** `to` is live, but our records show another release, as after a rollback that could not reach GitHub. */
function findUnrecordedMove(current: AppHistory, to: KnownRelease): RollbackPlan | undefined {
  const { records, history } = current;
  const record = records.find(({ state, deploymentId }) => state === "healthy" && deploymentId);
  const from = history.find(record?.deploymentId);
  if (!record || !from || history.originOf(from) === history.originOf(to)) return undefined;
  const replaces = { id: from.id, commit: record.commit, fingerprint: record.fingerprint };
  return { ...current, to, undoneCommits: undoneBy(history, from, to), finishes: { replaces } };
}

/** A move forwards, to a release that was rolled back before, undoes nothing. */
function undoneBy(history: ReleaseHistory, from: KnownRelease | undefined, to: KnownRelease): string[] {
  const origin = from && history.originOf(from);
  const isBackwards = origin && history.originOf(to).createdAt <= origin.createdAt;
  return isBackwards ? origin.commits.slice(0, MOST_UNDONE_COMMITS) : [];
}

function originOfLive({ history, live }: AppHistory): KnownRelease | undefined {
  const known = history.find(live?.id);
  return known && history.originOf(known);
}

/** Takes back the last promote. Apps that it left unchanged stay where they are. */
function choosePrevious(apps: readonly AppHistory[]): (KnownRelease | undefined)[] {
  const origins = apps.map(originOfLive);
  const [latest] = origins
    .filter((origin) => origin !== undefined)
    .sort((one, other) => +other.createdAt - +one.createdAt);
  return apps.map(({ app, live, history }, index) => {
    const origin = origins[index];
    const cameWithLatest = origin === latest || isSameCommit(origin?.commits.at(-1), latest?.commits.at(-1));
    if (origin && !cameWithLatest) return undefined;
    const previous = history.previousHealthy(live);
    if (previous || (!live && latest)) return previous;
    throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
      summary: `${app.name} has no earlier release to go back to.`,
      why: "The platform keeps none that is known to have been live and healthy.",
      fix: "Name a deployment in `to`, or revert the commit and merge that.",
    });
  });
}

function chooseNamed(apps: readonly AppHistory[], to: string, force: boolean): (KnownRelease | undefined)[] {
  const targets = apps.map(({ history }) => history.findNamed(to));
  if (targets.every((target) => target === undefined)) {
    throw new BranchlineError("DEPLOYMENT_NOT_FOUND", {
      summary: `Production has no release \`${to}\`.`,
      why: "None that the platform still keeps has that id or commit.",
      fix: "Set `to` to a deployment id, or to at least 7 characters of a commit that was promoted. `releases` lists them.",
    });
  }
  if (!force && targets.some((target) => target?.isHealthy === false)) {
    throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
      summary: `\`${to}\` never became healthy.`,
      why: "Our record of it ends in a failure.",
      fix: "Choose another release in `to`, or set `force` to try it all the same.",
    });
  }
  return targets;
}

export function nameOf(release: KnownRelease): string {
  return release.commit ? `${shortCommit(release.commit)} (${release.id})` : release.id;
}

export function applyRollback(
  context: DeployContext,
  before: CurrentState & Pick<RollbackPlan, "finishes">,
  to: KnownRelease,
  kind: "rollback" | "undo",
): Promise<AppResult> {
  const { reporter } = context;
  const { app, records, finishes } = before;
  const { id: restores, fingerprint, image } = to;
  const variables = records[0]?.variables ?? [];
  const details = { kind, fingerprint, image, restores, replaces: finishes?.replaces, variables };
  // GitHub wants a commit even for a release that was made by hand.
  const planned = { ...before, commit: to.commit ?? before.commit };

  return withAppLock(context, { planned, details }, async ({ current, lock }) => {
    if (current.live?.id !== planned.live?.id) throw changedMeanwhile(app.name);
    reporter.info(`${app.name}: rolling back to ${nameOf(to)}`);
    // An older release may rightly have no home page, so its own record counts first.
    const baseline = to.homeStatus ?? (await new HealthCheck(context, current).measureBaseline());
    // A release that has the traffic already goes through the same checks as a new one.
    const start = async (): Promise<Rollout> =>
      finishes ? endedRollout(current.live?.id, { state: "live", url: current.url }) : startRollback(context, app, to);
    const ended = await rollOut(context, current, { kind, baseline, lock, to, start });
    return finishRollout(context, { ...current, commit: to.commit }, ended, "rolled-back");
  });
}

/** Takes back the apps that were promoted when another has failed. */
export async function undoIfHalfway(
  context: DeployContext,
  apps: readonly CurrentState[],
  results: AppResult[],
): Promise<AppResult[]> {
  const cause = results.find(({ error }) => error);
  if (!cause || results.some(({ error }) => hasCode(error, "CANCELED"))) return results;
  // The reverse of the way in: an app goes back only after those that need it.
  return inOrder(
    apps,
    (app, other) => needs(other, app),
    async (app) => {
      const result = results[apps.indexOf(app)] as AppResult;
      return result.outcome === "promoted" ? undoPromote(context, app, result, cause.name) : result;
    },
  );
}

/** If the promote cannot be taken back, the result says what is live. */
async function undoPromote(
  context: DeployContext,
  before: CurrentState,
  promoted: AppResult,
  cause: string,
): Promise<AppResult> {
  const { target, reporter } = context;
  const { app, live } = before;
  const stays = (why: string): AppResult => {
    reporter.warn(`${app.name} stays on the new commit although ${cause} failed. ${why}`);
    return promoted;
  };
  return withGrace(app.inputs.timeout, async (): Promise<AppResult> => {
    const isNew = live && live.id !== promoted.deploymentId;
    const previous = isNew && (await chooseFallback(target, before, promoted.deploymentId));
    if (!previous) return stays("It has no earlier release to go back to.");
    const [current] = await readCurrentState({ ...target, apps: [app] });
    if (!current || current.live?.id !== promoted.deploymentId) return stays("Another run has changed it since.");
    const result = { ...(await applyRollback(context, current, previous, "undo")), commit: promoted.commit };
    if (result.error) return result.production === "unknown" ? result : stays(describeError(result.error));
    return {
      ...result,
      reason: `Rolled back because ${cause} failed.`,
      servingCommit: previous.commit,
      production: "restored",
    };
  }).catch((error: unknown) => stays(describeError(error)));
}

function changedMeanwhile(app: string): BranchlineError {
  return new BranchlineError("ROLLBACK_UNAVAILABLE", {
    summary: `${app} was not rolled back.`,
    why: "Another run changed it while this one waited.",
    fix: "Look at `command: status`, then run the rollback again, with `to` if need be.",
    retryable: true,
  });
}
