import { PURGE_STEP, purgeAfterRelease } from "../deploy/cache-purge.js";
import { readCurrentState, readReleases } from "../deploy/current-state.js";
import { unchanged } from "../deploy/results.js";
import { applyRollback, nameOf, planRollback, type RollbackPlan } from "../deploy/rollback.js";
import { bestEffort } from "../github/client.js";
import { type PullRequest, pullRequestMergedAs } from "../github/repository.js";
import { type AppResult, type CommandResult, combine, planned, summarize } from "../report/result.js";
import { requireProject } from "../resolve/project.js";
import { remember } from "../system/promises.js";
import { openComment } from "./comment.js";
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

/** The pull requests whose merges were taken back no longer say "in production". */
async function updateComments(run: Run, plans: readonly RollbackPlan[], results: readonly AppResult[]): Promise<void> {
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
    await openComment(run, "production", pr).finish({ apps: undone.filter((result) => result.commit === commit) });
  }
}
