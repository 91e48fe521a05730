import { hasCode } from "../errors/error.js";
import { bestEffort } from "../github/best-effort.js";
import { getPullRequest, pullRequestsOf } from "../github/pulls.js";
import { createHome, loadContents, lookForHome } from "../release/arrive.js";
import { checkPreviewSource } from "../release/checkout.js";
import { release } from "../release/release.js";
import { findReasonToKeep, removePreview } from "../release/remove-preview.js";
import type { Outcome } from "../report/report.js";
import { type Home, previewSite } from "../resolve/site.js";
import { Bulletin } from "../run/bulletin.js";
import type { Run } from "../run/run.js";
import { withGrace } from "../system/deadline.js";
import { once } from "../system/once.js";
import { lacksLabel, SCRATCH } from "../trigger/decide.js";
import { type PullRequest, passesGate } from "../trigger/pull-request.js";

const REMOVAL_MS = 5 * 60_000;

export async function deploy(run: Run): Promise<Outcome> {
  const { draft, inputs, job } = run;
  const branch = job.previewBranch ?? SCRATCH;
  const loading = loadContents(run);
  const look = once(() => lookForHome(run));
  await checkPreviewSource(run);

  // An event can be weeks old by the time it runs. That is rare, so the resolver does not wait to hear of it.
  const [pr] = await Promise.all([readPullRequest(run, branch), job.pr && Promise.allSettled([look()])]);
  if (pr && !pr.isOpen) return draft.skip("The pull request is closed.");
  job.pr ??= pr;
  if (!passesGate(job.pr, inputs.label)) return draft.skip(lacksLabel(inputs.label).skip);

  const bulletin = new Bulletin(run, "preview", job.pr?.number);
  return bulletin.covering(async () => {
    const home = (await look()) ?? (await createHome(run, loading));
    if (!home) return "planned";
    const released = release(run, await previewSite(run, home, branch), loading, bulletin);
    if (inputs["dry-run"]) return released;
    const mayHaveMadeIt = await released.then(
      (outcome) => outcome !== "unchanged",
      (error: unknown) => draft.result.apps.length > 0 && !hasCode(error, "CANCELED"),
    );
    return mayHaveMadeIt && pr && (await removeIfUnwanted(run, home, pr, bulletin)) ? "removed" : released;
  });
}

/** The pull request as it is now; failing that, as the event had it. */
async function readPullRequest(run: Run, branch: string): Promise<PullRequest | undefined> {
  const { github, job, inputs, log } = run;
  if (!github) return job.pr;
  const current = await bestEffort(log, "The pull request could not be read.", async () => {
    if (job.pr) return getPullRequest(github, job.pr.number);
    const open = await pullRequestsOf(github, branch, "open");
    return open.find((pr) => passesGate(pr, inputs.label)) ?? open[0];
  });
  return current ?? job.pr;
}

/** The teardown for a close may have come and gone while we were deploying. */
async function removeIfUnwanted(run: Run, home: Home, before: PullRequest, bulletin: Bulletin): Promise<boolean> {
  const { draft, inputs } = run;
  const now = (await readPullRequest(run, before.branch)) ?? before;
  const lostLabel = passesGate(before, inputs.label) && !passesGate(now, inputs.label);
  if ((now.isOpen && !lostLabel) || (await findReasonToKeep(run, before.branch, now))) return false;
  await withGrace(REMOVAL_MS, () => removePreview(run, home, before.branch, bulletin));
  draft.result.apps = draft.result.apps.map(({ name, commit }) => ({ name, commit, outcome: "removed" }));
  draft.result.reason = `The pull request ${now.isOpen ? "lost its label" : "was closed"} during the deploy.`;
  return true;
}
