// No rollback undoes a pre-deploy command. This tells whether one has run, and what a failure has then left serving.

import { type ErrorCode, hasCode } from "../errors/error.js";
import type { DeploymentRecord } from "../github/deployments/record.js";
import type { AppIntent, HasPreDeploy } from "../platforms/target.js";
import { describeOutage } from "../report/migration.js";
import type { AppResult } from "../report/result.js";
import type { MigrationReport } from "../report/schema.js";
import { withGrace } from "../system/deadline.js";
import { findBackupOf } from "./backup.js";
import type { DeployContext } from "./context.js";
import type { CurrentState } from "./current-state.js";
import { HealthCheck, recordedStatus } from "./health/check.js";
import type { KnownRelease, ReleaseHistory } from "./release-history.js";
import type { RolloutResult } from "./rollout.js";

type MigrationState = MigrationReport["state"];
type Deployed = CurrentState & { hasPreDeploy?: HasPreDeploy };

/** A run that has ended in one of these never got as far as its pre-deploy command. */
const BEFORE_PRE_DEPLOY: readonly ErrorCode[] = [
  "BUILD_FAILED",
  "ENV_SYNC_FAILED",
  "ENV_INVALID",
  "BACKUP_FAILED",
  "CONFIRMATION_REQUIRED",
];
const PROBE_MS = 40_000;
/** A cancelled run has only a few seconds, and needs most of them for its report. */
const PROBE_AFTER_CANCEL_MS = 1000;

/** Says whether a deploy to production runs a pre-deploy command, wherever that is set. */
export async function hasPreDeploy(
  { target: { host } }: DeployContext,
  intent: AppIntent,
): Promise<HasPreDeploy | undefined> {
  if (host.role !== "production") return undefined;
  return Boolean(intent.app.settings.preDeployCommand) || ((await host.hasOwnPreDeploy?.(intent)) ?? false);
}

/** Says how far the pre-deploy command of a rollout has got. */
export function migrationOf(ended: RolloutResult, hasPreDeploy: HasPreDeploy): MigrationState {
  const state = hasPreDeploy ? progressOf(ended) : undefined;
  return state && hasPreDeploy === "maybe" ? "maybe-applied" : state;
}

function progressOf(ended: RolloutResult): MigrationState {
  switch (ended.state) {
    case "skipped":
      return undefined;
    case "not-started":
      // A platform that stages its releases is prepared on the runner, before it is asked to start one.
      return ended.isStaged || ended.mayHaveStarted ? "maybe-applied" : undefined;
    case "failed":
      if (ended.stage === "install" || ended.stage === "build") return undefined;
      return ended.traffic === "moved" || (ended.stage && ended.stage !== "pre-deploy" && ended.stage !== "deploy")
        ? "applied"
        : "maybe-applied";
    default:
      return "applied";
  }
}

/** Works like `migrationOf`, for the run behind a record. */
export function migrationOnRecord({ kind, state, code, hasMigrated }: DeploymentRecord): MigrationState {
  if (kind !== "release" || (code && BEFORE_PRE_DEPLOY.includes(code))) return undefined;
  return state === "healthy" || hasMigrated ? "applied" : "maybe-applied";
}

/**
 * After a failed promote, probes every app if a migration may have outlasted its release: this run's, or an earlier
 * failed one's. `attempts` are the apps' results before any was taken back.
 */
export async function checkWhatIsLeft(
  context: DeployContext,
  apps: readonly Deployed[],
  results: AppResult[],
  attempts: readonly AppResult[] = results,
): Promise<AppResult[]> {
  const { target, reporter, inputs } = context;
  if (!apps.some((app) => app.hasPreDeploy) || !results.some(({ error }) => error)) return results;
  const isCancelled = results.some(({ error }) => hasCode(error, "CANCELED"));
  const migrations = await Promise.all(
    apps.map(async (app, index) => {
      const state = app.hasPreDeploy ? attempts[index]?.preDeploy : undefined;
      return (
        (isCancelled ? undefined : await findEarlierMigration(context, app, state)) ?? { state, commit: app.commit }
      );
    }),
  );
  const first = migrations.find(({ state }) => state);
  if (!first) return results;

  const [backup, ...probes] = await Promise.all([
    inputs.backup && !isCancelled ? findBackupOf(target, first.commit) : undefined,
    ...apps.map((app, index) => probe(context, app, results[index] as AppResult, isCancelled)),
  ]);
  return results.map((ended, index) => {
    const result = { ...ended, migration: { state: migrations[index]?.state, ...probes[index], backup } };
    const outage = describeOutage(result, target.host.name);
    if (outage) reporter.alert(outage);
    return result;
  });
}

/** The first of the failed promotes since the last healthy one has the backup that matters. */
async function findEarlierMigration(
  { target, postStep }: DeployContext,
  { app }: Deployed,
  own: MigrationState,
): Promise<{ state: MigrationState; commit: string | undefined } | undefined> {
  const failed = (await target.history.recent(app.name)).filter(
    (record) =>
      record.preDeploy && record.state !== "healthy" && record.owner !== postStep.owner && migrationOnRecord(record),
  );
  const states = [own, ...failed.map(migrationOnRecord)];
  const first = failed.at(-1);
  return first && { state: states.includes("applied") ? "applied" : "maybe-applied", commit: first.commit };
}

async function probe(
  context: DeployContext,
  before: CurrentState,
  result: AppResult,
  isCancelled: boolean,
): Promise<Pick<MigrationReport, "serving" | "why">> {
  const url = result.platformUrl ?? before.url;
  if (!url || !result.url) return {};
  const health = new HealthCheck(context, before, { smoke: false, bake: false, baseline: recordedStatus(before) });
  try {
    const failure = await withGrace(isCancelled ? PROBE_AFTER_CANCEL_MS : PROBE_MS, () =>
      health.recheck(url, isCancelled ? 0 : undefined),
    );
    return failure ? { serving: "unhealthy", why: failure.why } : { serving: "healthy" };
  } catch {
    return {};
  }
}

/**
 * Lists the releases that came after `to`, failed ones included, and may have run a pre-deploy command. The newest is
 * first. `counts` decides for each, given what is on record of its having had one.
 */
export function findMigrationsSince(
  history: ReleaseHistory,
  to: KnownRelease,
  counts: (hadPreDeploy: boolean | undefined) => boolean,
): { commit?: string }[] {
  const { records, releases } = history;
  const origin = history.originOf(to);
  const own = records.findLastIndex(({ deploymentId }) => deploymentId === origin.id);
  const later = own >= 0 ? records.slice(0, own) : records.filter(({ createdAt }) => createdAt > +origin.createdAt);
  const recorded = later.filter(
    (record) => record.deploymentId !== origin.id && migrationOnRecord(record) && counts(record.preDeploy),
  );
  const unrecorded = releases
    .slice(0, releases.indexOf(origin))
    .filter(
      ({ id, restores, ranPreDeploy }) =>
        !restores && !records.some(({ deploymentId }) => deploymentId === id) && counts(ranPreDeploy),
    );
  return [...recorded, ...unrecorded].sort((one, other) => +other.createdAt - +one.createdAt);
}
