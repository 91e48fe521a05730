// Whether the checkout is the commit that the report will name.

import { readdirSync } from "node:fs";
import type { RunContext } from "../config/load.js";
import type { Workflow } from "../config/workflow.js";
import { BranchlineError } from "../errors/error.js";
import type { Source } from "../source/source.js";
import { isSameCommit, listSome, shortCommit } from "../system/text.js";
import type { DeployContext } from "./context.js";

const INSTALL_GIT = "Install Git before `actions/checkout`.";

/** The commit itself, a test merge of it, or a commit that an earlier step made on top of it. */
export async function isCheckoutOf({ checkout, git }: RunContext, commit: string): Promise<boolean> {
  return isSameCommit(checkout?.commit, commit) || (await git.parents()).includes(commit);
}

export async function checkProductionSource(context: RunContext): Promise<void> {
  const { platform, job, checkout, workflow, git, reporter } = context;
  if (!readsCheckout(context) || !job.commit) return;
  const commit = shortCommit(job.commit);
  // With no Git, `actions/checkout` unpacks an archive of the event's commit.
  const isArchive = !checkout && workflow !== undefined && readdirSync(context.repository.root).length > 0;
  if (isArchive && isSameCommit(workflow.commit, job.commit)) {
    return reporter.warn(describeUnchecked(job.commit));
  }
  if (!isSameCommit(checkout?.commit, job.commit)) {
    const advice = adviseCheckout(
      workflow,
      job.commit,
      "Run `actions/checkout` before this step, and leave its `ref` unset.",
    );
    throw new BranchlineError("PROMOTE_SOURCE_INVALID", {
      summary: `The checkout is not ${commit}, the commit to promote.`,
      why: checkout?.commit ? `It is ${shortCommit(checkout.commit)}.` : "There is no Git checkout at `path`.",
      fix: isArchive ? `${INSTALL_GIT} ${advice}` : advice,
    });
  }
  if (platform.source === "upload" && (await git.hasEdits())) {
    reporter.warn(`The checkout has edits that are not in ${commit}, and they are released too.`);
  }
}

/** Under `act` somebody is trying a workflow on a laptop, and the checkout is a copy of their working folder. */
export async function confirmEditsUnderAct(
  context: RunContext,
  contents: readonly { source: Source | undefined }[],
): Promise<void> {
  if (context.environment.ACT !== "true" || context.inputs.yes) return;
  const why = await findEdits(context, contents);
  if (!why) return;
  throw new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: "Under `act`, this promote could ship uncommitted edits.",
    why,
    fix: "Commit or stash the edits, set `dry-run` and `yes` to see the plan, or set `yes` alone to ship them.",
  });
}

async function findEdits(
  context: RunContext,
  contents: readonly { source: Source | undefined }[],
): Promise<string | undefined> {
  const unknown = readsCheckout(context) ? `Git cannot say whether the checkout has any. ${INSTALL_GIT}` : undefined;
  const edited = context.checkout && (await context.git.listEdits());
  if (!edited) return unknown;
  const files = contents.flatMap(({ source }) => source?.files ?? []);
  const paths = new Set([...edited, ...files.filter(({ isTracked }) => !isTracked).map(({ path }) => path)]);
  return paths.size > 0 ? `These files differ from the commit: ${listSome([...paths])}.` : undefined;
}

/** The commit that the preview will show. `head` is the pull request's, as it is now. */
export async function findPreviewCommit(context: RunContext, head: string | undefined): Promise<string | undefined> {
  const { platform, job, checkout, workflow, git, reporter } = context;
  const { commit } = job;
  const found = checkout ? checkout.commit : workflow?.commit;
  // A comment's run has fetched that very commit.
  if (job.isCommented || !readsCheckout(context) || !commit || !found || isSameCommit(found, commit)) return commit;
  const mismatch = `The checkout is ${shortCommit(found)}, not the branch's head ${shortCommit(commit)}.`;
  const fix = adviseCheckout(workflow, commit, "Give `actions/checkout` that commit as its `ref`.");
  const isUploaded = platform.source === "upload";
  const isPlainCheckout = found === workflow?.commit;

  // The branch was checked out by name, and has moved since the event.
  if (checkout && isUploaded && isSameCommit(found, head)) return found;
  if (await isCheckoutOf(context, commit)) return commit;
  if (isPlainCheckout && workflow.event.name === "pull_request") {
    if (isUploaded) await requireFreshTestMerge(context, found, commit, head);
    return commit;
  }
  if (!checkout) {
    reporter.warn(describeUnchecked(commit));
    return commit;
  }
  if (isPlainCheckout && isUploaded) {
    const why = `Under ${workflow.event.name}, a plain checkout takes other code than the preview should show.`;
    throw new BranchlineError("USAGE_ERROR", { summary: mismatch, why, fix });
  }
  reporter.warn(`${mismatch} ${fix}`);
  return isUploaded && !(await git.isAncestor(commit, found)) ? found : commit;
}

/** An earlier step of a comment's run has only the default branch to build an image from. */
export async function checkImagesOfComment({ job, target }: DeployContext): Promise<void> {
  if (!job.isCommented) return;
  for (const { name, inputs } of target.apps.filter((app) => app.inputs.image)) {
    const records = await target.history.all(name);
    if (records.some(({ image, commit }) => image === inputs.image && isSameCommit(commit, job.commit))) continue;
    throw new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
      summary: `The image of ${name} may not be that of ${shortCommit(job.commit ?? "")}, so nothing was deployed.`,
      why: "A comment starts the workflow on the default branch, and no earlier run has deployed this image for that commit.",
      fix: "Push to a branch of this repository, or re-run the pull request's own workflow.",
    });
  }
}

/** On `pull_request`, a plain checkout is GitHub's test merge, which can be that of another push. */
async function requireFreshTestMerge(
  { checkout, commits }: RunContext,
  merge: string,
  commit: string,
  head: string | undefined,
): Promise<void> {
  const relation = await commits.relate(merge, commit);
  // Git has shown that the commit is no parent of it, so only a merge further up can hold it as the head.
  const holdsIt = checkout ? relation === "ahead" && isSameCommit(head, commit) : (relation ?? "ahead") === "ahead";
  if (holdsIt) return;
  throw new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
    summary: `The checkout does not show ${shortCommit(commit)}, so nothing was deployed.`,
    why: `GitHub gave this run the test merge of another push, ${shortCommit(merge)}. A re-run gets the same one.`,
    fix: "Push again, or give `actions/checkout` the `ref` `github.event.pull_request.head.sha`.",
  });
}

function adviseCheckout(workflow: Workflow | undefined, commit: string, usual: string): string {
  if (!workflow) return `Run \`git checkout ${shortCommit(commit)}\` first.`;
  return workflow.event.name === "workflow_run"
    ? "Give `actions/checkout` the `ref` `github.event.workflow_run.head_sha`."
    : usual;
}

function describeUnchecked(commit: string): string {
  return `With no Git to ask, the files are taken to be those of ${shortCommit(commit)}. ${INSTALL_GIT}`;
}

function readsCheckout({ apps, checkout, platform }: RunContext): boolean {
  return apps.some((app) => !app.inputs.image) && (checkout !== undefined || platform.source === "upload");
}
