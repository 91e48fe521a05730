import type { CommitOrder } from "../github/order.js";
import type { ResolvedApp } from "../resolve/apps.js";
import type { Site } from "../resolve/site.js";
import type { Run } from "../run/run.js";
import { ahead } from "../system/ahead.js";
import { isSameCommit } from "../system/text.js";
import type { Content } from "./content.js";
import { type Case, type Decision, decideApp } from "./decision.js";
import { explainSickness } from "./failure.js";
import { isStillHealthy, runSmokeTest } from "./health.js";
import { findLossBySkip } from "./platform-skip.js";
import { type AppResult, failed, ship, skipped, unchanged } from "./ship.js";
import type { Survey } from "./survey.js";
import { type Intention, inTurn, type Turn } from "./turn.js";
import { type Addresses, changesOf, planFor, render, syncVariables, warnOfStaleAddress } from "./variables.js";

export interface AppPlan extends Case {
  decision: Decision;
}

/** What the apps of one run share. */
export interface Batch {
  run: Run;
  site: Site;
  order: CommitOrder;
  /** The addresses that existed at the start. */
  addresses: Addresses;
  /** Backs up and opens the target, once, for whichever app first turns out to need it. */
  open(): Promise<Addresses>;
  /** Where the apps that this run has released answer. An address can differ from what was promised before. */
  served: Map<ResolvedApp, string>;
}

export async function planApp(
  batch: Batch,
  survey: Survey,
  content: Content,
  waitedFor: Turn["waitedFor"] = [],
): Promise<AppPlan> {
  const { run, site, order, addresses } = batch;
  const declared = render(run, site, survey.app, addresses, false);
  const facts = {
    ...survey,
    content,
    waitedFor,
    variables: planFor(survey.app, declared, survey.state, survey.attempts),
  };
  return { ...facts, decision: await decideApp(run, site, order, facts) };
}

/** Carries out one app's plan, which is made again if another run came first. */
export async function releaseApp(batch: Batch, plan: AppPlan): Promise<AppResult> {
  const { run, site } = batch;
  const { commit } = run.job;
  const { decision, content, attempts, live } = plan;
  if (decision.action === "skip") return skipped(site, plan, commit, decision.reason);

  // A release that is already on record for this commit needs no new record, and so no turn.
  const [last] = attempts;
  const isOnRecord = last?.state === "healthy" && last.deploymentId === live?.id && isSameCommit(last.commit, commit);
  const confirming = decision.action === "keep" ? ahead(confirmLive(batch, plan)) : undefined;
  const kept = isOnRecord && (await confirming);
  if (kept) return kept;

  const intention: Intention = {
    kind: "release",
    commit,
    contentHash: content.hash,
    fingerprint: content.fingerprint,
    image: plan.app.settings.image,
    variables: [...plan.variables.write.managedNames],
  };
  return inTurn(run, site, plan, intention, async (turn) => {
    const confirmed = await confirming;
    const addresses = batch.addresses.map((url, index) => (site.apps[index] === plan.app ? turn.now.state.url : url));
    const current = await planApp({ ...batch, addresses }, turn.now, content, turn.waitedFor);
    if (current.decision.action === "skip") return skipped(site, current, commit, current.decision.reason);
    if (current.decision.action === "refuse") return failed(run, site, current, commit, current.decision);
    const isChecked = confirming && turn.waitedFor.length === 0 && current.live?.id === live?.id;
    const stillLive = current.decision.action === "keep" && (isChecked ? confirmed : await confirmLive(batch, current));
    return stillLive || deployApp(batch, current, turn);
  });
}

/** "Unchanged" is a claim of health too. Nothing is returned when the live release needs replacing after all. */
async function confirmLive({ run, site }: Batch, plan: AppPlan): Promise<AppResult | undefined> {
  const { app, state } = plan;
  if (!(await isStillHealthy(run, app, state.url))) {
    run.log.info(`${app.name}: nothing has changed, but the live release is not healthy`);
    return undefined;
  }
  const sickness = await runSmokeTest(run, app, state.url);
  if (sickness)
    return failed(run, site, plan, run.job.commit, await explainSickness(run, app.name, undefined, sickness));
  run.log.info(`${app.name}: unchanged`);
  return unchanged(site, plan, run.job.commit);
}

async function deployApp({ run, site, open, served }: Batch, plan: AppPlan, { ticket }: Turn): Promise<AppResult> {
  const { app, content, decision } = plan;
  const { commit } = run.job;
  const promised = await open();
  const addresses = site.apps.map((each, index) => served.get(each) ?? promised[index]);
  const url = addresses[site.apps.indexOf(app)];
  const declared = render(run, site, app, addresses, true);
  const variables = planFor(app, declared, plan.state, plan.attempts);
  await syncVariables(run, site, app, variables);

  const { defect } = plan.state;
  run.log.info(`${app.name}: deploying to ${site.target.name}${defect ? `, since ${defect}` : ""}`);
  const request = {
    app,
    variables: declared,
    source: content.source,
    stamp: { commit, fingerprint: content.fingerprint },
    mayFollow: variables.isEmpty && decision.action === "deploy" && !run.inputs.force,
    lastHealthyId: plan.attempts.find(({ state }) => state === "healthy")?.deploymentId,
  };
  const isProduction = site.target.role === "production";
  const result = await ship(run, site, {
    before: { ...plan, state: { ...plan.state, url } },
    commit,
    outcome: isProduction ? "promoted" : "deployed",
    smoke: true,
    ticket,
    start: () => site.target.deploy(request),
    findLossBySkip: (isWatched) => findLossBySkip(run, site, { ...plan, variables }, isWatched),
  });
  if (!result.error && result.report.url && url && result.report.url !== url) {
    served.set(app, result.report.url);
    warnOfStaleAddress(run, site, app);
  }
  if (isProduction && result.report.outcome !== "promoted" && !variables.isEmpty) {
    run.log.warn(`The new variables of ${app.name} stay stored in production, and its next release will get them.`);
  }
  return { ...result, report: { ...result.report, variables: changesOf(variables) } };
}
