import pLimit from "p-limit";
import { hasCode, toBranchlineError } from "../errors/error.js";
import type { Outcome } from "../report/report.js";
import type { Site } from "../resolve/site.js";
import { type Bulletin, commitOrder } from "../run/bulletin.js";
import type { Run } from "../run/run.js";
import { once } from "../system/once.js";
import { shortCommit } from "../system/text.js";
import type { Content } from "./content.js";
import { type AppPlan, type Batch, planApp, releaseApp } from "./release-app.js";
import { type AppResult, failed, skipped, untouched } from "./ship.js";
import { survey } from "./survey.js";
import { undoPromote } from "./undo.js";
import { type Addresses, changesOf, describeChanges, refuseBlindPrune, render } from "./variables.js";

const APPS_AT_ONCE = 16;
const PLANNED_OUTCOMES = { deploy: "planned", keep: "unchanged", skip: "skipped", refuse: "failed" } as const;

/** Plans a release of every app, and unless this is a dry run, carries that plan out. */
export async function release(run: Run, site: Site, loading: Promise<Content[]>, bulletin: Bulletin): Promise<Outcome> {
  const [surveys, contents] = await Promise.all([survey(site, site.apps), loading]);
  const addresses = surveys.map(({ state }) => state.url);
  const intents = site.apps.map((app, index) => ({
    app,
    variables: render(run, site, app, addresses, false),
    source: contents[index]?.source,
  }));
  for (const { app, state } of surveys) refuseBlindPrune(run, app, state);
  const { steps, notes } = await site.target.preflight(intents);
  run.draft.note(...notes);

  const open = once(async (): Promise<Addresses> => {
    await backUp(run, site);
    return site.target.open(intents);
  });
  const batch: Batch = { run, site, order: commitOrder(run, site.target.role), addresses, open, served: new Map() };
  const plans = await Promise.all(surveys.map((one, index) => planApp(batch, one, contents[index] as Content)));

  // A promote that is known to fail halfway is not begun.
  if (plans.some(({ decision }) => decision.action === "refuse"))
    return conclude(
      run,
      plans.map((plan) => refusal(batch, plan)),
    );
  if (run.inputs["dry-run"]) return describePlan(batch, plans, steps);

  for (const plan of plans) {
    if (plan.decision.action === "deploy")
      bulletin.show(plan.app, untouched(site, plan, run.job.commit, "planned"), "deploying");
  }
  const title = `${site.target.role === "production" ? "Promote" : "Deploy"} ${site.apps.map((app) => app.name).join(", ")}`;
  const results = await run.log.group(title, async () =>
    undoIfHalfway(batch, plans, await releaseInOrder(batch, plans, bulletin)),
  );
  return conclude(run, results);
}

/** Reports each app, and gives the run's outcome: the first failure, else the most that happened. */
export function conclude(run: Run, results: readonly AppResult[]): Outcome {
  run.draft.result.apps = results.map(({ report }) => report);
  const errors = results.flatMap(({ error }) => error ?? []);
  if (errors[0]) throw errors.find((error) => hasCode(error, "CANCELED")) ?? errors[0];
  const outcomes = results.map(({ report }) => report.outcome);
  const outcome = outcomes.find((one) => one !== "unchanged" && one !== "skipped");
  if (outcome || !outcomes.includes("skipped")) return outcome ?? "unchanged";
  return run.draft.skip(results.find(({ report }) => report.outcome === "skipped")?.report.reason ?? "");
}

async function backUp(run: Run, { target }: Site): Promise<void> {
  if (target.role !== "production" || !run.inputs.backup) return;
  run.log.info("Backing up production");
  run.draft.note(...((await target.backUp?.(`branchline-${shortCommit(run.job.commit ?? "manual")}`)) ?? []));
}

async function planBackup(run: Run, { target }: Site): Promise<string[]> {
  if (target.role !== "production" || !run.inputs.backup) return [];
  return [...((await target.checkBackup?.()) ?? []), "Back up production"];
}

/** All at once, except that an app waits for those that it needs. */
async function releaseInOrder(batch: Batch, plans: readonly AppPlan[], bulletin: Bulletin): Promise<AppResult[]> {
  const { run, site } = batch;
  const limit = pLimit(APPS_AT_ONCE);
  const heldBack = new Set<AppPlan>();
  let unfinished = plans.length;
  const releases = new Map(plans.map((plan) => [plan, once(() => releaseAfterNeeds(plan))]));

  async function releaseAfterNeeds(plan: AppPlan): Promise<AppResult> {
    const needed = plans.filter(({ app }) => plan.app.needs.includes(app.key ?? ""));
    await Promise.all(needed.map((other) => releases.get(other)?.()));
    const obstacle = needed.find((other) => heldBack.has(other));
    const result = obstacle
      ? skipped(site, plan, run.job.commit, `Not deployed, because it needs ${obstacle.app.name}, which was not.`)
      : await limit(() => releaseApp(batch, plan)).catch((error: unknown) =>
          failed(run, site, plan, run.job.commit, { error: toBranchlineError(error) }),
        );
    if (obstacle || result.error) heldBack.add(plan);
    // The last one's row goes out with the final report, and so do those of apps that end at once.
    if (--unfinished > 0 && plan.decision.action === "deploy") bulletin.show(plan.app, result.report);
    return result;
  }

  return Promise.all([...releases.values()].map((start) => start()));
}

async function undoIfHalfway(
  { run, site }: Batch,
  plans: readonly AppPlan[],
  results: AppResult[],
): Promise<AppResult[]> {
  const cause = results.find(({ error }) => error);
  if (!cause || results.some(({ error }) => hasCode(error, "CANCELED"))) return results;
  const undos: (() => Promise<AppResult>)[] = plans.map((plan, index) =>
    once(async (): Promise<AppResult> => {
      const result = results[index] as AppResult;
      // The reverse of the way in: an app goes back only after those that need it.
      await Promise.all(plans.map((other, at) => other.app.needs.includes(plan.app.key ?? "") && undos[at]?.()));
      return result.report.outcome === "promoted" ? undoPromote(run, site, plan, result, cause.report.name) : result;
    }),
  );
  return Promise.all(undos.map((undo) => undo()));
}

function refusal({ run, site }: Batch, plan: AppPlan): AppResult {
  return plan.decision.action === "refuse"
    ? failed(run, site, plan, run.job.commit, plan.decision)
    : skipped(site, plan, run.job.commit, "Not deployed, because another app of this commit has already failed.");
}

async function describePlan(
  { run, site }: Batch,
  plans: readonly AppPlan[],
  opening: readonly string[],
): Promise<Outcome> {
  run.draft.result.apps = plans.map((plan) => ({
    ...untouched(site, plan, run.job.commit, PLANNED_OUTCOMES[plan.decision.action]),
    reason: plan.decision.action === "skip" ? plan.decision.reason : undefined,
    variables: changesOf(plan.variables),
  }));
  const deploying = plans.filter(({ decision }) => decision.action === "deploy");
  return run.draft.planned([
    ...(deploying.length > 0 ? [...(await planBackup(run, site)), ...opening] : ["Deploy nothing"]),
    ...deploying.flatMap(({ app, variables }) => [
      ...describeChanges(app.name, variables),
      `Deploy ${app.name} to ${site.target.name}`,
    ]),
  ]);
}
