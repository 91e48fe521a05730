import type { Rollout } from "../platforms/rollout.js";
import type { Seed, Stamp } from "../platforms/target.js";
import type { AppResult } from "../report/result.js";
import type { VariablePlan, Variables } from "../variables/plan.js";
import type { DeployContext } from "./context.js";
import { previousCommitOf } from "./current-state.js";
import { finishRollout } from "./finish-rollout.js";
import { HealthCheck } from "./health/check.js";
import { checkWhatStaysLive, findLossBySkip, keepLive, lacksChecks } from "./keep-live.js";
import { type RecordDetails, type StandDown, type Turn, withAppLock } from "./lock.js";
import { migrationOf } from "./migration.js";
import { findHead } from "./order.js";
import { makePlan, type PlannedApp, planWrite } from "./plan-input.js";
import { failedBefore, skipped, spellLogsCommand, stoodDown } from "./results.js";
import { type RolloutResult, rollOut } from "./rollout.js";
import { changedSettings, describeSettings } from "./settings.js";
import { confirmVariableLosses } from "./variable-loss.js";
import {
  type Addresses,
  addressesOf,
  changesOf,
  fillInVariables,
  warnOfStaleAddress,
  writeVariables,
} from "./variables.js";

/** What the apps of one release share. */
export interface SharedSteps {
  openTarget(): Promise<Addresses>;
  standDown: StandDown;
  /** Hears of a result before it is recorded. */
  onEnd?(result: AppResult): void;
}

/** Carries out one app's plan. */
export async function apply(context: DeployContext, planned: PlannedApp, shared: SharedSteps): Promise<AppResult> {
  const { plan } = planned;
  const { standDown, onEnd } = shared;
  if (plan.action === "skip") return { ...skipped(planned, plan.reason), isHeld: plan.isHeld };
  if (standDown.successor) return stoodDown(planned, standDown.successor);

  // A release that is on record for this commit needs no new record, and so no lock.
  const kept = isOnRecord(planned) ? await keepLive(context, planned) : undefined;
  if (kept) onEnd?.(kept);
  const change = { planned, details: describeRelease(planned), standDown, onEnd };
  const result = kept ?? (await withAppLock(context, change, (turn) => applyInTurn(context, planned, turn, shared)));
  return { previousCommit: previousCommitOf(planned), ...result };
}

async function applyInTurn(
  context: DeployContext,
  planned: PlannedApp,
  turn: Turn,
  { standDown, openTarget }: SharedSteps,
): Promise<AppResult> {
  if (standDown.successor) return stoodDown(turn.current, standDown.successor);
  const current = turn.isPlanStale ? await planAgain(context, planned, turn) : planned;
  const { plan } = current;
  const previousCommit = previousCommitOf(current);
  if (plan.action === "skip") return { ...skipped(current, plan.reason), isHeld: plan.isHeld, previousCommit };

  const isKnownDown = isOnRecord(planned) && !turn.isPlanStale;
  const kept = plan.action === "keep" && !isKnownDown ? await keepLive(context, current, turn.lock) : undefined;
  const withoutDeploy = kept ?? failedBefore(current);
  if (withoutDeploy) return { ...withoutDeploy, previousCommit };

  confirmVariableLosses(context, [{ ...current, plan: plan.variables }]);
  // Another app of the run may have stood down meanwhile.
  if (standDown.successor) return stoodDown(current, standDown.successor);
  standDown.begin();
  const before = plan.action === "keep" ? distrustUnchecked(context, current) : current;
  const result = await deployApp(context, before, turn, openTarget);
  return { ...(await checkWhatStaysLive(context, before, result, turn.lock)), previousCommit };
}

async function deployApp(
  context: DeployContext,
  current: PlannedApp,
  { lock }: Turn,
  openTarget: SharedSteps["openTarget"],
): Promise<AppResult> {
  const { app, data } = current;
  // 1. See how the live release answers, and open the target.
  const [baseline, addresses] = await Promise.all([new HealthCheck(context, current).measureBaseline(), openTarget()]);
  // 2. Write the variables that differ.
  const declared = fillInVariables(context, app, addresses, "final");
  const { variables, variablesHash } = planWrite(context, current, declared);
  await writeVariables(context, app, variables);
  // 3. Deploy, with the seed if it is due. Check the release, and give it the traffic.
  const deploy = (seed?: Seed): Promise<Rollout> => startDeployment(context, current, declared, variables, seed);
  const start = (): Promise<Rollout> => data?.withSeed(app, deploy) ?? deploy();
  const rollout = await rollOut(context, current, { kind: "release", baseline, lock, stamp: stampOf(current), start });
  // 4. Stop or roll back a release that has failed.
  const url = current.url ?? addresses.get(app) ?? undefined;
  return finishDeploy(context, { ...current, url, variablesHash }, rollout, variables);
}

async function planAgain(
  context: DeployContext,
  planned: PlannedApp,
  { current, waitedFor }: Turn,
): Promise<PlannedApp> {
  const addresses = new Map([...planned.addresses, ...addressesOf([current])]);
  const head = await findHead(context);
  return makePlan(context, { ...planned, ...current, addresses, waitedFor }, head);
}

function isOnRecord({ plan }: PlannedApp): boolean {
  return plan.action === "keep" && plan.isOnRecord;
}

/** A release that does not answer, and may never have, is no fallback for its own redeploy. */
function distrustUnchecked(context: DeployContext, current: PlannedApp): PlannedApp {
  const { live } = current;
  if (!live || live.isHealthy !== undefined || !lacksChecks(context, current)) return current;
  return { ...current, live: { ...live, isHealthy: false, isUnchecked: true } };
}

function stampOf({ commit, content }: PlannedApp): Stamp {
  return { commit, fingerprint: content.fingerprint };
}

function describeRelease({ app, content, plan, hasPreDeploy, appliedMigrations }: PlannedApp): RecordDetails {
  const { hash: contentHash, fingerprint } = content;
  const variables = [...plan.variables.write.managedNames];
  const variableSources = app.variableSources.declaring;
  const settings = changedSettings(plan)?.map(({ name }) => name);
  const data = { preDeploy: hasPreDeploy && plan.action === "deploy", migrations: appliedMigrations };
  return {
    kind: "release",
    contentHash,
    fingerprint,
    image: app.settings.image,
    variables,
    variableSources,
    settings,
    ...data,
  };
}

async function startDeployment(
  { target, reporter }: DeployContext,
  current: PlannedApp,
  declared: Variables,
  written: VariablePlan,
  seed: Seed | undefined,
): Promise<Rollout> {
  const { app, content, plan, records, redeployReason } = current;
  for (const step of describeSettings(app.name, plan.settings)) reporter.info(step);
  reporter.info(`${app.name}: deploying to ${target.host.name}${redeployReason ? `, since ${redeployReason}` : ""}`);
  return (await target.host.app(app)).deploy({
    app,
    variables: declared,
    source: content.source,
    stamp: stampOf(current),
    mayFollow: written.isEmpty && plan.settings.length === 0 && plan.action === "deploy" && !app.inputs.force,
    lastHealthyId: records.find(({ state }) => state === "healthy")?.deploymentId,
    seed,
  });
}

async function finishDeploy(
  context: DeployContext,
  before: PlannedApp,
  rollout: RolloutResult,
  written: VariablePlan,
): Promise<AppResult> {
  const { app, role, url, variablesHash } = before;
  const outcome = role === "production" ? "promoted" : "deployed";
  const result = await finishRollout(context, before, rollout, outcome, (skip) =>
    findLossBySkip(context, before, written, skip),
  );
  if (!result.error && result.platformUrl && url && result.platformUrl !== url) warnOfStaleAddress(context, app);
  if (role === "production" && result.outcome !== outcome && !written.isEmpty) {
    context.reporter.warn(
      `The new variables of ${app.name} stay stored in ${context.target.host.name}, and its next release will get them.`,
    );
  }
  const settings = rollout.state === "not-started" ? undefined : changedSettings(before.plan);
  if (role === "production" && result.outcome !== outcome && settings) {
    context.reporter.warn(
      `The new settings of ${app.name} may stay stored in ${context.target.host.name}, for its next release.`,
    );
  }
  const logsCommand =
    result.error && result.deploymentId
      ? spellLogsCommand(context, app, result.deploymentId, result.log?.kind)
      : undefined;
  const preDeploy = migrationOf(rollout, before.hasPreDeploy ?? before.appliedMigrations !== undefined);
  return {
    ...result,
    preDeploy,
    migration: before.hasPreDeploy && result.error && preDeploy ? { state: preDeploy } : undefined,
    settings,
    logsCommand,
    variables: changesOf(written),
    ...(result.outcome === outcome && { variablesHash }),
  };
}
