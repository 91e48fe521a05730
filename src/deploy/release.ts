// Releases every app of a step to one target.

import pLimit from "p-limit";
import { toBranchlineError } from "../errors/error.js";
import type { AppIntent } from "../platforms/target.js";
import { type AppResult, type CommandResult, combine, planned, skip, summarize, withFacts } from "../report/result.js";
import { needs } from "../resolve/apps.js";
import { inOrder, once } from "../system/promises.js";
import { trackAppliedMigrations } from "./applied-migrations.js";
import { apply, type SharedSteps } from "./apply.js";
import { Backup } from "./backup.js";
import { checkImagesOfComment } from "./checkout.js";
import type { Content } from "./content.js";
import type { DeployContext } from "./context.js";
import { previousCommitOf, readCurrentState } from "./current-state.js";
import { type DataSteps, prepareData } from "./data.js";
import { checkForkPreview } from "./fork.js";
import { isClientError } from "./health/probe.js";
import { findHold } from "./hold.js";
import { StandDown } from "./lock.js";
import { checkWhatIsLeft, hasPreDeploy } from "./migration.js";
import { findHead, warnIfOffBranch } from "./order.js";
import { makePlan, type PlannedApp } from "./plan-input.js";
import { failed, failedBefore, skipped, untouched } from "./results.js";
import { undoIfHalfway } from "./rollback.js";
import { changedSettings, describeSettings, findDnsRecords } from "./settings.js";
import { confirmPreDeploy } from "./shared-data.js";
import { confirmVariableLosses } from "./variable-loss.js";
import {
  type Addresses,
  addressesOf,
  changesOf,
  describeChanges,
  fillInVariables,
  refuseBlindPrune,
  withServedAddresses,
} from "./variables.js";

const APPS_AT_ONCE = 16;

interface ReleaseOptions {
  isReset: boolean;
  isDryRun: boolean;
  backUp: boolean;
  /** The migration files that a preview's branch has added or edited. */
  newMigrations?: readonly string[];
}

/** Plans the release, and unless this is a dry run, carries that plan out. */
export async function release(
  context: DeployContext,
  contents: readonly Content[],
  { isReset, isDryRun, backUp, newMigrations = [] }: ReleaseOptions,
): Promise<CommandResult> {
  const { target } = context;
  const states = await readCurrentState(target);
  const addresses = addressesOf(states);
  const known = states.map((state, index) => ({
    ...state,
    content: contents[index] as Content,
    addresses,
    isHeld: states.some(({ records }) => findHold(records)),
    waitedFor: [],
  }));
  const intents = known.map(({ app, content }) => ({
    app,
    variables: fillInVariables(context, app, addresses, "for a plan"),
    source: content.source,
  }));
  for (const state of states) refuseBlindPrune(target, state);
  await checkImagesOfComment(context);
  const ofFork = await checkForkPreview(context, intents);
  const [{ steps, notes: ofPlatform }, head] = await Promise.all([target.host.preflight(intents), findHead(context)]);
  const notes = [...ofFork, ...ofPlatform];
  const data = await prepareData(context, intents, isReset);
  await confirmPreDeploy(context, intents);
  const backup =
    backUp && target.host.role === "production" ? new Backup(context, target.host, target.commit) : undefined;

  const result = await withFacts({ notes }, async () => {
    const apps = await Promise.all(
      known.map(async (app, index) => {
        const appliedMigrations = await trackAppliedMigrations(context, app, { newMigrations, isReset });
        const migrates = await hasPreDeploy(context, intents[index] as AppIntent);
        return makePlan(context, { ...app, data, appliedMigrations, hasPreDeploy: migrates }, head);
      }),
    );
    // A promote that is known to fail halfway is not begun.
    if (apps.some(({ plan }) => plan.action === "refuse")) {
      const reason = "Not deployed, because another app of this commit has already failed.";
      const results = apps.map((app) => failedBefore(app) ?? skipped(app, reason));
      return summarize(await checkWhatIsLeft(context, apps, results));
    }
    // A database is not emptied if one of its apps would not migrate it afterwards.
    const [obstacle] = data?.isReset ? apps.flatMap(({ plan }) => (plan.action === "skip" ? plan.reason : [])) : [];
    if (obstacle) return skip(obstacle);
    confirmVariableLosses(
      context,
      apps.flatMap((app) => (app.plan.action === "deploy" ? { ...app, plan: app.plan.variables } : [])),
    );
    if (apps.some(({ plan }) => plan.action !== "skip")) await warnIfOffBranch(context, head);
    const opening = { intents, notes, backup, data };
    if (isDryRun) return describePlan(target.host.name, apps, steps, opening);
    const title = `${target.host.role === "production" ? "Promote" : "Deploy"} ${apps.map(({ app }) => app.name).join(", ")}`;
    return context.reporter.group(title, () => applyAll(context, apps, opening));
  });
  return backup && !isDryRun ? combine(result, { notes: backup.explainAbsence() }) : result;
}

interface Opening {
  intents: readonly AppIntent[];
  notes: readonly string[];
  backup: Backup | undefined;
  data: DataSteps | undefined;
}

/** Releases the apps at the same time, except that an app waits for those that it needs. */
async function applyAll(context: DeployContext, apps: readonly PlannedApp[], opening: Opening): Promise<CommandResult> {
  const { target, reporter } = context;
  const notes = [...opening.notes];
  const ended: AppResult[] = [];
  const heldBack = new Set<PlannedApp>();
  const limit = pLimit(APPS_AT_ONCE);

  // The target is opened once, for whichever app first turns out to need it.
  const open = once(async () => {
    notes.push(...((await opening.backup?.take()) ?? []));
    notes.push(...((await opening.data?.empty()) ?? []));
    const urls = await target.host.open(opening.intents);
    return addressesOf(apps.map((app, index) => ({ ...app, url: urls[index] })));
  });
  const openTarget = async (): Promise<Addresses> => withServedAddresses(await open(), ended);
  const standDown = new StandDown(context.commits, target);
  // `force` asks for this very run's release, and the next run may find nothing to do.
  if (apps.some(({ app }) => app.inputs.force)) standDown.begin();
  const shared: SharedSteps = {
    openTarget,
    standDown,
    onEnd: (result) => reporter.emit("appEnded", { result, notes }),
  };

  for (const app of apps.filter(({ plan }) => plan.action === "deploy")) {
    // This is what the row says if the run is killed.
    const migration = app.hasPreDeploy ? ({ state: "maybe-applied" } as const) : undefined;
    reporter.emit("app", { result: { ...untouched(app, "planned"), migration }, state: "deploying", notes });
  }
  const results = await inOrder(apps, needs, async (app, needed) => {
    const obstacle = needed.find((other) => heldBack.has(other));
    const result = obstacle
      ? skipped(app, `Not deployed, because it needs ${obstacle.app.name}, which was not.`)
      : await limit(() => apply(context, app, shared)).catch((error: unknown) =>
          failed(app, { error: toBranchlineError(error) }),
        );
    if (obstacle || result.error) heldBack.add(app);
    notes.push(...describeClientError(result));
    // The last one's row goes out with the final report, and so do those of apps that end at once.
    if (ended.push(result) < apps.length && app.plan.action === "deploy") reporter.emit("app", { result, notes });
    return result;
  });
  const final = results.some(({ error }) => error)
    ? results
    : await inOrder(apps, needs, (app) => redeployIfOutdated(context, app, results, { openTarget, standDown }));
  const settled = await checkWhatIsLeft(context, apps, await undoIfHalfway(context, apps, final), results);
  return combine({ ...summarize(settled), notes }, await findDnsRecords(context, settled));
}

/** A green row would otherwise hide that the address shows an error. */
function describeClientError({ name, homeStatus }: AppResult): string[] {
  const advice = "If that is meant, set `health-path` to a route that answers 2xx.";
  return isClientError(homeStatus) ? [`${name} answers \`GET /\` with HTTP ${homeStatus}. ${advice}`] : [];
}

async function describePlan(
  targetName: string,
  apps: readonly PlannedApp[],
  creation: readonly string[],
  { backup, data }: Opening,
): Promise<CommandResult> {
  const outcomes = { deploy: "planned", keep: "unchanged", skip: "skipped", refuse: "failed" } as const;
  const results = apps.map(({ plan, ...app }) => ({
    ...untouched(app, outcomes[plan.action]),
    reason: plan.action === "skip" ? plan.reason : undefined,
    variables: changesOf(plan.variables),
    settings: plan.action === "deploy" ? changedSettings(plan) : undefined,
    previousCommit: previousCommitOf(app),
  }));
  const deploys = apps
    .filter(({ plan }) => plan.action === "deploy")
    .flatMap(({ app, plan }) => [
      ...describeChanges(app.name, plan.variables),
      ...describeSettings(app.name, plan.settings),
      `Deploy ${app.name} to ${targetName}`,
    ]);
  return withFacts({ apps: results }, async () => {
    if (deploys.length === 0) return planned(["Deploy nothing"]);
    const backingUp = (await backup?.describe()) ?? [];
    const [emptying = [], seeding = []] = (await data?.describe()) ?? [];
    return planned([...backingUp, ...emptying, ...creation, ...deploys, ...seeding]);
  });
}

/**
 * An app that refers to another's variable may have been kept, or have started, before the run wrote that variable.
 * It is deployed once more if the platform shows that it has the old value. `results` are those of all the apps.
 */
async function redeployIfOutdated(
  context: DeployContext,
  planned: PlannedApp,
  results: readonly AppResult[],
  shared: SharedSteps,
): Promise<AppResult> {
  const { target } = context;
  const first = results.find(({ name }) => name === planned.app.name) as AppResult;
  if (first.outcome === "skipped" || !mayBeOutdated(context, planned, results)) return first;
  const redeploy = async (): Promise<AppResult> => {
    const [current] = await readCurrentState({ ...target, apps: [planned.app] });
    if (!current?.redeployReason) return first;
    const [addresses, head] = await Promise.all([shared.openTarget(), findHead(context)]);
    return apply(context, await makePlan(context, { ...planned, ...current, addresses }, head), shared);
  };
  const again = await redeploy().catch((error: unknown) => failed(planned, { error: toBranchlineError(error) }));
  // The release that a failure leaves live may be this run's first.
  const isStillChanged = again.error && first.production === "changed" && again.production !== "unknown";
  const changed = isStillChanged && { production: first.production, servingCommit: first.commit };
  return {
    ...again,
    previousCommit: first.previousCommit,
    variables: first.variables ?? again.variables,
    settings: first.settings ?? again.settings,
    ...changed,
  };
}

function mayBeOutdated(context: DeployContext, planned: PlannedApp, results: readonly AppResult[]): boolean {
  const { app, variables: stored, addresses } = planned;
  const values = new Map([...stored, ...fillInVariables(context, app, addresses, "for a plan")]).values();
  const references = [...values].filter((value) => value?.includes("{{"));
  const written = results.filter(({ name, variables }) => variables && describeChanges(name, variables).length > 0);
  return written.some(({ name }) => name !== app.name && references.some((value) => value?.includes(name)));
}
