// Chooses where a rollback goes. Plain data goes in and plain data comes out.

import type { Inputs } from "../config/inputs/definition.js";
import { BranchlineError } from "../errors/error.js";
import type { DeploymentRecord } from "../github/deployments/record.js";
import { isSameCommit, shortCommit } from "../system/text.js";
import type { CurrentState } from "./current-state.js";
import type { KnownRelease, ReleaseHistory } from "./release-history.js";

interface AppHistory extends CurrentState {
  history: ReleaseHistory;
}

export interface RollbackPlan extends CurrentState {
  /** Absent when the app stays as it is. */
  to: KnownRelease | undefined;
  /** Why it stays, if that is for the run's own earlier work. */
  reason?: string;
  /** The commits that production stops serving. */
  undoneCommits: string[];
  /** The traffic has moved to `to` already, and only the check and the record are missing. */
  finishes?: Pick<DeploymentRecord, "replaces">;
}

interface RollbackRequest extends Pick<Inputs, "to" | "force"> {
  /** The workflow run, if there is one. */
  run?: DeploymentRecord["run"];
  /** The commit that the run's event has pushed or merged. */
  eventCommit?: string;
}

const MOST_UNDONE_COMMITS = 5;

export function planRollback(apps: readonly AppHistory[], request: RollbackRequest): RollbackPlan[] {
  const { to, force } = request;
  if (apps.every(({ history }) => history.releases.length === 0)) {
    throw new BranchlineError("NO_DEPLOYMENTS", {
      summary: "There is nothing to roll back.",
      why: "No release has been made there.",
      fix: "Check `project` and `app`, or promote first.",
    });
  }
  const lastMoves = apps.map(findLastRollback);
  // Run again, a rollback that died finishes its work, and does not go back once more.
  const resumed = lastMoves.some((move) => move?.finishes) && lastMoves.map((move) => move?.to);
  const reason = to || resumed ? undefined : findReasonToStay(apps, request);
  const unfinished = reason && apps.map((app, index) => findFailedTarget(app, request) ?? lastMoves[index]?.to);
  const targets = to ? chooseNamed(apps, to, force) : resumed || unfinished || choosePrevious(apps);
  return apps.map((current, index) => {
    const [target, last, origin] = [targets[index], lastMoves[index], originOfLive(current)];
    if (last && last.to === target) return last.finishes ? last : { ...last, to: undefined, reason };
    const stay = { ...current, to: undefined, undoneCommits: [], reason };
    if (!target) return stay;
    if (current.history.originOf(target) === origin) return findUnrecordedMove(current, target) ?? stay;
    return { ...current, to: target, undoneCommits: undoneBy(current.history, origin, target) };
  });
}

/**
 * A workflow run goes back at most once, and a run that has tried a release takes back no other.
 * A merge starts two runs, so what the other has undone counts too.
 */
function findReasonToStay(apps: readonly AppHistory[], request: RollbackRequest): string | undefined {
  const { run, eventCommit } = request;
  const records = apps.flatMap(({ history }) => history.records);
  const isOfRun = (record: DeploymentRecord): boolean => run !== undefined && record.run?.id === run.id;
  const releases = records.filter(
    (record) => record.kind === "release" && (isOfRun(record) || isSameCommit(record.commit, eventCommit)),
  );
  if (apps.some((app) => releases.some((record) => hasMadeLive(record, app)))) return undefined;

  const isOurs = (record: DeploymentRecord): boolean =>
    isOfRun(record) || releases.some((release) => release.run && release.run.id === record.run?.id);
  if (records.some((record) => record.kind === "rollback" && record.state === "healthy" && isOurs(record)))
    return "This run has rolled back already. To go further back, set `to` or start a new run.";
  if (releases.some((record) => isOfRun(record) || record.state !== "healthy"))
    return "No release of this run is live, so there is nothing to roll back. To go back all the same, set `to`.";
  if (releases.length === 0) refuseUnrecorded(apps, request);
  return undefined;
}

function hasMadeLive(record: DeploymentRecord, current: AppHistory): boolean {
  const origin = record.app === current.app.name ? originOfLive(current) : undefined;
  if (!origin) return false;
  if (origin.isUnchecked && !record.deploymentId) return record.state === "open" || record.state === "dropped";
  // A promote that changes nothing records the release that it has found.
  return record.deploymentId === origin.id && isSameCommit(record.commit, origin.commits.at(-1));
}

/** Throws where the records cannot show that going back is what the run means. */
function refuseUnrecorded(apps: readonly AppHistory[], { run, eventCommit, force }: RollbackRequest): void {
  const served = apps.flatMap(({ live }) => live?.commit ?? []);
  const isBlindRerun = run && run.attempt > 1 && apps.every(({ history }) => history.records.length === 0);
  const wasNeverTried = eventCommit && served.length > 0 && !served.some((commit) => isSameCommit(commit, eventCommit));
  if (force || !(isBlindRerun || wasNeverTried)) return;
  throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
    summary: "Nothing was rolled back.",
    why: wasNeverTried
      ? `This run's commit, ${shortCommit(eventCommit)}, is not live, so a rollback would undo an earlier release.`
      : "This is a re-run, and no record says whether its first attempt has rolled back already.",
    fix: "To go back all the same, set `to` or `force`, or start the workflow by hand.",
  });
}

/** Where the run's own rollback of the app was going, if that failed and the app has not changed since. */
function findFailedTarget(
  { records: [last], history }: AppHistory,
  { run }: RollbackRequest,
): KnownRelease | undefined {
  const hasFailed = last?.kind === "rollback" && last.state !== "healthy" && last.run?.id === run?.id;
  return hasFailed ? history.find(last.restores) : undefined;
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
      summary: `There is no release \`${to}\` to go back to.`,
      why: "None that the platform still keeps has that id or commit.",
      fix: "Set `to` to a deployment id, or to at least 7 characters of a commit that was promoted. `releases` lists them.",
    });
  }
  if (!force && targets.some((target) => target?.isHealthy === false)) {
    throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
      summary: `\`${to}\` never became healthy.`,
      why: "Its GitHub Deployment says that it failed.",
      fix: "Choose another release in `to`, or set `force` to try it all the same.",
    });
  }
  return targets;
}
