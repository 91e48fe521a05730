import { describeError } from "../errors/error.js";
import { bestEffort } from "../github/best-effort.js";
import { pullRequestMergedAs } from "../github/pulls.js";
import { createHome, loadContents, lookForHome } from "../release/arrive.js";
import { purgeAfterRelease } from "../release/cache-purge.js";
import { checkProductionSource } from "../release/checkout.js";
import { release } from "../release/release.js";
import { findReasonToKeep, removePreview } from "../release/remove-preview.js";
import type { Outcome } from "../report/report.js";
import { type Home, productionSite } from "../resolve/site.js";
import { Bulletin } from "../run/bulletin.js";
import type { Run } from "../run/run.js";
import { poll, withGrace } from "../system/deadline.js";
import type { PullRequest } from "../trigger/pull-request.js";

const REMOVAL_MS = 5 * 60_000;
/** GitHub can take a moment to tie a merge to its pull request. */
const MERGE_LAG_MS = 2000;

export async function promote(run: Run): Promise<Outcome> {
  const { draft, inputs, job } = run;
  const loading = loadContents(run);
  const bulletin = new Bulletin(run, "production", job.pr?.number);
  // Production never waits for this, nor depends on it.
  const searching = findMergedPullRequest(run, bulletin, MERGE_LAG_MS);

  return bulletin.covering(async () => {
    let home: Home | undefined;
    let outcome: Outcome;
    try {
      await checkProductionSource(run);
      home = (await lookForHome(run)) ?? (await createHome(run, loading));
      if (!home) return "planned";
      outcome = await release(run, await productionSite(run, home), loading, bulletin);
    } catch (error) {
      if (await searching) draft.nextSteps.push("The pull request's preview is left as it was.");
      throw error;
    }
    const pr = (await searching) ?? (await findMergedPullRequest(run, bulletin, 0));
    if (outcome === "promoted") await purgeAfterRelease(run);
    if (inputs["dry-run"] && inputs.purge) draft.planned(["Purge production's cache"]);
    if (pr) await removeMergedPreview(run, home, pr, bulletin);
    return outcome;
  });
}

async function findMergedPullRequest(run: Run, bulletin: Bulletin, forMs: number): Promise<PullRequest | undefined> {
  const { github, job, log } = run;
  const { commit } = job;
  if (job.pr || !github || !commit) return job.pr;
  job.pr = await bestEffort(log, "The merged pull request could not be looked up.", () =>
    poll(() => pullRequestMergedAs(github, commit), { firstMs: 600, mostMs: 1400, forMs }),
  );
  bulletin.address(job.pr?.number);
  return job.pr;
}

/** Production is healthy by now, so a preview that will not go only warns. */
async function removeMergedPreview(run: Run, home: Home, pr: PullRequest, bulletin: Bulletin): Promise<void> {
  if (pr.branch === run.productionBranch) return;
  const reasonToKeep = await findReasonToKeep(run, pr.branch, pr);
  if (reasonToKeep) return run.draft.note(reasonToKeep);
  if (run.inputs["dry-run"]) return void run.draft.planned([`Remove the preview of ${pr.branch}, if it has one`]);
  await withGrace(REMOVAL_MS, () => removePreview(run, home, pr.branch, bulletin)).catch((error: unknown) => {
    run.log.warn(`REMOVE_FAILED: the preview of ${pr.branch} is still there. ${describeError(error)}`);
  });
}
