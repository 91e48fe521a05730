// Whether the checkout is the commit that the report will name.
import { BranchlineError } from "../errors/error.js";
import type { Run } from "../run/run.js";
import { isSameCommit, shortCommit } from "../system/text.js";

function readsCheckout({ apps, checkout, definition }: Run): boolean {
  return apps.some((app) => !app.inputs.image) && (checkout !== undefined || definition.source === "upload");
}

export async function checkProductionSource(run: Run): Promise<void> {
  const { checkout, job } = run;
  if (!readsCheckout(run) || !job.commit) return;
  if (!isSameCommit(checkout?.commit, job.commit)) {
    throw new BranchlineError("PROMOTE_SOURCE_INVALID", {
      summary: `The checkout is not ${shortCommit(job.commit)}, the commit to promote.`,
      why: checkout?.commit ? `It is ${shortCommit(checkout.commit)}.` : "There is no Git checkout at `path`.",
      fix: "Run `actions/checkout` before this step, and leave its `ref` unset.",
    });
  }
  if (run.definition.source === "upload" && (await run.git.hasEdits())) {
    run.log.warn(`The checkout has edits that are not in ${shortCommit(job.commit)}, and they go to production too.`);
  }
}

export async function checkPreviewSource(run: Run): Promise<void> {
  const { checkout, job, workflow } = run;
  if (!readsCheckout(run) || !job.commit || !checkout?.commit || isSameCommit(checkout.commit, job.commit)) return;
  const isPlainCheckout = checkout.commit === workflow?.commit;
  // On `pull_request`, a plain checkout is the head merged into its base.
  if (isPlainCheckout && workflow.event.name === "pull_request") return;
  if ((await run.git.parents()).includes(job.commit)) return;

  const summary = `The checkout is ${shortCommit(checkout.commit)}, not the branch's head ${shortCommit(job.commit)}.`;
  const fix = "Give `actions/checkout` that commit as its `ref`.";
  if (!isPlainCheckout || run.definition.source !== "upload") return run.log.warn(`${summary} ${fix}`);
  const why = `Under ${workflow.event.name}, a plain checkout takes other code than the preview should show.`;
  throw new BranchlineError("USAGE_ERROR", { summary, why, fix });
}
