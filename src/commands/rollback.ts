import { PURGE_STEP, purgeAfterRelease } from "../deploy/cache-purge.js";
import { readCurrentState, readReleases } from "../deploy/current-state.js";
import { unchanged } from "../deploy/results.js";
import { applyRollback, nameOf } from "../deploy/rollback/apply.js";
import { planRollback, type RollbackPlan } from "../deploy/rollback/plan.js";
import { bestEffort } from "../github/client.js";
import { pullRequestMergedAs } from "../github/repository.js";
import { type AppResult, type CommandResult, combine, planned, summarize } from "../report/result.js";
import { requireProject } from "../resolve/project.js";
import { onTarget, openComment, type Run } from "./run.js";

export async function rollback(run: Run): Promise<CommandResult> {
  const { inputs, reporter } = run;
  return onTarget(run, await requireProject(run), async (context) => {
    const { target } = context;
    const states = await readCurrentState(target);
    const apps = await Promise.all(
      states.map(async (state) => ({ ...state, history: await readReleases(target, state.app) })),
    );
    const plans = planRollback(apps, inputs);
    if (inputs["dry-run"]) {
      const steps = plans.flatMap(({ app, to }) => (to ? `Roll ${app.name} back to ${nameOf(to)}` : []));
      return planned(steps.length > 0 && inputs.purge ? [...steps, PURGE_STEP] : steps);
    }

    const results = await reporter.group("Roll back", () =>
      Promise.all(
        plans.map((plan) =>
          plan.to
            ? applyRollback(context, plan, plan.to, "rollback")
            : unchanged({ ...plan, commit: plan.live?.commit }),
        ),
      ),
    );
    await updateComments(run, plans, results);
    const result = summarize(results);
    return result.outcome === "rolled-back" ? combine(result, await purgeAfterRelease(run, results)) : result;
  });
}

/** The pull request whose merge was taken back no longer says "in production". */
async function updateComments(run: Run, plans: readonly RollbackPlan[], results: readonly AppResult[]): Promise<void> {
  const { github, reporter } = run;
  if (!github || !run.inputs.comment) return;
  const undone = results.flatMap((result, index): AppResult[] => {
    // Also when `unchanged`: the run that did the rollback may have died before it could tell.
    const commits = result.error ? [] : (plans[index]?.undoneCommits ?? []);
    return commits.map((commit) => ({ ...result, outcome: "rolled-back", commit, servingCommit: result.commit }));
  });
  for (const commit of new Set(undone.flatMap((result) => result.commit ?? []))) {
    const pr = await bestEffort(reporter, "The pull request that was rolled back could not be found.", () =>
      pullRequestMergedAs(github, commit),
    );
    await openComment(run, "production", pr?.number).finish({
      apps: undone.filter((result) => result.commit === commit),
    });
  }
}
