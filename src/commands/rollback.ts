import { BranchlineError } from "../errors/error.js";
import { bestEffort } from "../github/best-effort.js";
import { pullRequestMergedAs } from "../github/pulls.js";
import { purgeAfterRelease } from "../release/cache-purge.js";
import { conclude } from "../release/release.js";
import { nameOf, restoreApp } from "../release/restore-app.js";
import { chooseMoves, type Move } from "../release/rollback-plan.js";
import { type AppResult, unchanged } from "../release/ship.js";
import { loadTimeline, survey } from "../release/survey.js";
import type { Outcome } from "../report/report.js";
import { productionSite, requireHome } from "../resolve/site.js";
import { Bulletin } from "../run/bulletin.js";
import type { Run } from "../run/run.js";

export async function rollback(run: Run): Promise<Outcome> {
  const { draft, inputs } = run;
  const site = await productionSite(run, await requireHome(run));
  const surveys = await survey(site, site.apps);
  const histories = await Promise.all(
    surveys.map(async (one) => ({ ...one, timeline: await loadTimeline(site, one.app) })),
  );
  if (histories.every(({ timeline }) => timeline.releases.length === 0)) {
    throw new BranchlineError("NO_DEPLOYMENTS", {
      summary: "There is nothing to roll back.",
      why: "Production has no releases.",
      fix: "Check `project` and `app`, or promote first.",
    });
  }
  const moves = chooseMoves(histories, inputs);
  if (inputs["dry-run"]) {
    const steps = moves.flatMap(({ app, to }) => (to ? `Roll ${app.name} back to ${nameOf(to)}` : []));
    return draft.planned(steps.length > 0 && inputs.purge ? [...steps, "Purge production's cache"] : steps);
  }

  const results = await run.log.group("Roll back", () =>
    Promise.all(
      moves.map((move) =>
        move.to ? restoreApp(run, site, move, move.to, "rollback") : unchanged(site, move, move.live?.commit),
      ),
    ),
  );
  await tellPullRequest(run, moves, results);
  const outcome = conclude(run, results);
  if (outcome === "rolled-back") await purgeAfterRelease(run);
  return outcome;
}

/** The pull request whose merge was taken back no longer says "in production". */
async function tellPullRequest(run: Run, moves: readonly Move[], results: readonly AppResult[]): Promise<void> {
  const { github, log } = run;
  const undone = moves.flatMap((move, index) => {
    const report = results[index]?.report;
    if (!report || report.outcome === "failed") return [];
    // Also when `unchanged`: the run that did the rollback may have died before it could tell.
    return move.undoneCommits.map((commit) => ({ app: move.app, commit, report }));
  });
  if (!github || !run.inputs.comment) return;
  for (const commit of new Set(undone.map((row) => row.commit))) {
    const rows = undone.filter((row) => row.commit === commit);
    const pr = await bestEffort(log, "The pull request that was rolled back could not be found.", () =>
      pullRequestMergedAs(github, commit),
    );
    const bulletin = new Bulletin(run, "production", pr?.number);
    for (const { app, report } of rows) {
      bulletin.show(app, { ...report, outcome: "rolled-back", commit, servingCommit: report.commit });
    }
    await bulletin.conclude();
  }
}
