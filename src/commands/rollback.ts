import { DEPLOYING_ACTIONS } from "../config/job.js";
import { describePurge, purgeAfterRelease } from "../deploy/cache-purge.js";
import { readCurrentState, readReleases } from "../deploy/current-state.js";
import { describeHold, placeHold, requireRecordsForHold } from "../deploy/hold.js";
import { unchanged } from "../deploy/results.js";
import { applyRollback, nameOf } from "../deploy/rollback.js";
import { planRollback, type RollbackPlan } from "../deploy/rollback-plan.js";
import { bestEffort } from "../github/client.js";
import { type PullRequest, pullRequestMergedAs } from "../github/repository.js";
import { type AppResult, type CommandResult, combine, planned, summarize } from "../report/result.js";
import { requireProject } from "../resolve/project.js";
import { remember } from "../system/promises.js";
import { openComment } from "./comment.js";
import { confirmCrossedMigrations } from "./crossed-migrations.js";
import { mergesBetween, pullRequestsOf } from "./earlier-merges.js";
import { onTarget, type Run } from "./run.js";

export async function rollback(run: Run): Promise<CommandResult> {
  const { inputs, reporter } = run;
  return onTarget(run, await requireProject(run), async (context) => {
    const { target } = context;
    const states = await readCurrentState(target);
    const apps = await Promise.all(
      states.map(async (state) => ({ ...state, history: await readReleases(target, state.app) })),
    );
    const plans = planRollback(apps, { ...inputs, run: run.workflow?.run, eventCommit: eventCommitOf(run) });
    if (inputs.hold) requireRecordsForHold(context);
    // A rollback that is only being finished has moved the traffic already.
    const moves = apps.flatMap(({ app, history }, index) => {
      const { to, finishes } = plans[index] as RollbackPlan;
      return to && !finishes ? { app, history, to } : [];
    });
    await confirmCrossedMigrations(run, context, moves);
    if (inputs["dry-run"]) return describePlans(run, target.host.name, plans);

    if (inputs.hold) await placeHold(context, plans);
    const results = await reporter.group("Roll back", () =>
      Promise.all(
        plans.map((plan) =>
          plan.to
            ? applyRollback(context, plan, plan.to, "rollback")
            : unchanged({ ...plan, commit: plan.live?.commit }),
        ),
      ),
    );
    const notes = inputs.hold ? [describeHold(target.host.name)] : [];
    await updateComments(run, plans, results, notes);
    const result = { ...summarize(results), reason: reasonToStay(plans), notes };
    return result.outcome === "rolled-back" ? combine(result, await purgeAfterRelease(run, results)) : result;
  });
}

/** On an event that deploys a commit, a rollback is about that commit, as a step under `if: failure()` is. */
function eventCommitOf({ workflow }: Run): string | undefined {
  const { name, trigger } = workflow?.event ?? {};
  if (trigger?.kind === "push") return name === "push" ? trigger.commit : undefined;
  if (trigger?.kind !== "pull-request") return undefined;
  const { pr, action } = trigger;
  return action === "closed" || DEPLOYING_ACTIONS.includes(action) ? (pr.mergeCommit ?? pr.headCommit) : undefined;
}

function reasonToStay(plans: readonly RollbackPlan[]): string | undefined {
  return plans.some(({ to }) => to) ? undefined : plans[0]?.reason;
}

function describePlans(run: Run, environment: string, plans: readonly RollbackPlan[]): CommandResult {
  const { inputs } = run;
  const hold = inputs.hold ? [`Put ${environment} on hold`] : [];
  const moves = plans.flatMap(({ app, to }) => (to ? `Roll ${app.name} back to ${nameOf(to)}` : []));
  const purge = moves.length > 0 && inputs.purge ? [describePurge(run)] : [];
  return { ...planned([...hold, ...moves, ...purge]), reason: reasonToStay(plans) };
}

/** The pull requests whose merges were taken back no longer say "in production". */
async function updateComments(
  run: Run,
  plans: readonly RollbackPlan[],
  results: readonly AppResult[],
  notes: string[],
): Promise<void> {
  const { github, reporter } = run;
  if (!github || !run.inputs.comment) return;
  const ranges = new Map<string, Promise<PullRequest[]>>();
  const pulls = new Map<string | undefined, number>();
  const undone: AppResult[] = [];
  for (const [index, result] of results.entries()) {
    // Also when `unchanged`: the run that did the rollback may have died before it could tell.
    const commits = result.error ? [] : (plans[index]?.undoneCommits ?? []);
    const [base, head] = [result.commit, commits[0]];
    const between = async (): Promise<PullRequest[]> =>
      base && head ? pullRequestsOf(run, await mergesBetween(run, base, head)) : [];
    const merged = await remember(ranges, `${base}...${head}`, between);
    for (const { mergeCommit, number } of merged) pulls.set(mergeCommit, number);
    for (const commit of new Set([...commits, ...merged.map(({ mergeCommit }) => mergeCommit)])) {
      undone.push({ ...result, outcome: "rolled-back", commit, servingCommit: result.commit });
    }
  }
  for (const commit of new Set(undone.flatMap((result) => result.commit ?? []))) {
    const loss = "The pull request that was rolled back could not be found.";
    const pr =
      pulls.get(commit) ?? (await bestEffort(reporter, loss, () => pullRequestMergedAs(github, commit)))?.number;
    await openComment(run, "production", pr).finish({
      apps: undone.filter((result) => result.commit === commit),
      notes,
    });
  }
}
