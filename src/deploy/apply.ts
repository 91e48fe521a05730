import { toBranchlineError } from "../errors/error.js";
import type { DeploymentLock } from "../github/deployments/lock.js";
import type { Seed } from "../platforms/data.js";
import type { Rollout } from "../platforms/rollout.js";
import type { AppResult } from "../report/result.js";
import { prefetch } from "../system/promises.js";
import type { VariablePlan, Variables } from "../variables/plan.js";
import type { DeployContext } from "./context.js";
import { previousCommitOf } from "./current-state.js";
import { confirmUnchanged, findLossBySkip } from "./keep-live.js";
import { type RecordDetails, record, requestLock, waitForLock } from "./lock.js";
import { makePlan, type PlannedApp, planWrite } from "./plan-input.js";
import { failed, finishRollout, refusalOf, skipped, stoodDown } from "./results.js";
import { type RolloutResult, startRollout, switchTraffic, verify } from "./rollout.js";
import { changedSettings, describeSettings } from "./settings.js";
import type { StandDown } from "./stand-down.js";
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
  /** Hears that the app's last request is on its way. */
  onLastRequest?(app: string): void;
  /** Hears of a result before it is recorded. */
  onEnd?(result: AppResult): void;
}

/** Carries out one app's plan. */
export async function apply(context: DeployContext, planned: PlannedApp, shared: SharedSteps): Promise<AppResult> {
  const { app, plan } = planned;
  const { openTarget, standDown, onLastRequest } = shared;
  if (plan.action === "skip") return skipped(planned, plan.reason);
  if (standDown.successor) return stoodDown(planned, standDown.successor);
  const liveCheck = prefetch(confirmUnchanged(context, planned));
  // A release that is on record for this commit needs no new record, and so no lock.
  if (plan.action === "keep" && plan.isOnRecord) {
    onLastRequest?.(app.name);
    const unchangedResult = await liveCheck;
    if (unchangedResult) return end(context, shared, planned, unchangedResult);
  }

  // 1. Lock, and plan again, since another run may have come first.
  const lock = await requestLock(context, planned, describeRelease(planned));
  if (plan.action === "keep") onLastRequest?.(app.name);
  let current = planned;
  let result: AppResult | undefined;
  try {
    current = { ...planned, ...(await waitForLock(context.target, lock, planned, standDown)) };
    await liveCheck;
    if (!standDown.successor) {
      current = await planAgain(context, planned, current);
      result = await resultWithoutDeploy(context, current, isSameLiveRelease(planned, current) && liveCheck);
    }
    if (standDown.successor) result ??= stoodDown(current, standDown.successor);
    if (!result) {
      standDown.begin();
      const health = context.checkHealth(current);
      health.compareWithLive();
      health.judgeTraffic(context.target.host);
      // 2. Open the target.
      const addresses = await openTarget();
      // 3. Write the variables that differ.
      const declared = fillInVariables(context, app, addresses, "final");
      const { variables, variablesHash } = planWrite(context, current, declared);
      await writeVariables(context, app, variables);
      // 4. Deploy, with the settings that differ and the seed if it is due.
      const deploy = (seed?: Seed): Promise<Rollout> => deployApp(context, current, declared, variables, seed);
      const started = await startRollout(() => planned.data?.withSeed(app, deploy) ?? deploy());
      // 5. Verify.
      const verified = await verify(context, health, started, { smoke: true, bake: planned.role === "production" });
      // 6. Switch traffic, where the platform has not.
      const rollout = await switchTraffic(context, health, verified, lock);
      const url = current.url ?? addresses.get(app) ?? undefined;
      result = await finishDeploy(context, { ...current, url, variablesHash }, rollout, variables);
      result.traffic = health.traffic?.report;
    }
  } catch (error) {
    result = failed(current, { error: toBranchlineError(error) });
  }
  // 7. Record.
  return end(context, shared, current, result, lock);
}

async function end(
  { author }: Pick<DeployContext, "author">,
  { onEnd, onLastRequest }: SharedSteps,
  current: PlannedApp,
  result: AppResult,
  lock?: DeploymentLock,
): Promise<AppResult> {
  onEnd?.(result);
  const recording = record(lock, result);
  // Nothing builds on the record of an app that is unchanged, so the report need not wait for it.
  if (result.outcome === "unchanged") author.background.add(recording);
  else {
    onLastRequest?.(result.name);
    await recording;
  }
  return { ...result, previousCommit: previousCommitOf(current) };
}

function planAgain(context: DeployContext, planned: PlannedApp, current: PlannedApp): Promise<PlannedApp> {
  const hasNews = current.waitedFor.length > 0 || current.records[0]?.recordId !== planned.records[0]?.recordId;
  if (hasNews) context.commits.forgetHeads();
  return makePlan(context, { ...current, addresses: new Map([...planned.addresses, ...addressesOf([current])]) });
}

function describeRelease({ app, content, plan }: PlannedApp): RecordDetails {
  const { hash: contentHash, fingerprint } = content;
  const variables = [...plan.variables.write.managedNames];
  const settings = changedSettings(plan)?.map(({ name }) => name);
  return { kind: "release", contentHash, fingerprint, image: app.settings.image, variables, settings };
}

function isSameLiveRelease(planned: PlannedApp, current: PlannedApp): boolean {
  return planned.plan.action === "keep" && current.waitedFor.length === 0 && current.live?.id === planned.live?.id;
}

/** Nothing when a deploy is needed. `liveCheck` is an earlier `confirmUnchanged` that still holds. */
async function resultWithoutDeploy(
  context: Pick<DeployContext, "checkHealth" | "reporter">,
  current: PlannedApp,
  liveCheck: Promise<AppResult | undefined> | false,
): Promise<AppResult | undefined> {
  const { plan } = current;
  if (plan.action === "skip") return skipped(current, plan.reason);
  if (plan.action === "keep") return liveCheck || confirmUnchanged(context, current);
  return refusalOf(current);
}

function deployApp(
  { target, reporter }: Pick<DeployContext, "target" | "reporter">,
  { app, commit, content, plan, records, defect }: PlannedApp,
  declared: Variables,
  written: VariablePlan,
  seed: Seed | undefined,
): Promise<Rollout> {
  for (const step of describeSettings(app.name, plan.settings)) reporter.info(step);
  reporter.info(`${app.name}: deploying to ${target.host.name}${defect ? `, since ${defect}` : ""}`);
  return target.host.deploy({
    app,
    variables: declared,
    source: content.source,
    stamp: { commit, fingerprint: content.fingerprint },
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
      `The new variables of ${app.name} stay stored in production, and its next release will get them.`,
    );
  }
  const settings = rollout.state === "not-started" ? undefined : changedSettings(before.plan);
  if (role === "production" && result.outcome !== outcome && settings) {
    context.reporter.warn(`The new settings of ${app.name} may stay stored in production, for its next release.`);
  }
  const logsCommand =
    result.error && result.deploymentId ? context.logsCommand(app, result.deploymentId, result.log?.kind) : undefined;
  return {
    ...result,
    settings,
    logsCommand,
    variables: changesOf(written),
    ...(result.outcome === outcome && { variablesHash }),
  };
}
