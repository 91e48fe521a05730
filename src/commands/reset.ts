import { BranchlineError } from "../errors/error.js";
import { type CommandResult, failure } from "../report/result.js";
import { requireProject } from "../resolve/project.js";
import { deploy } from "./deploy.js";
import type { PreviewRun } from "./run.js";

/** A forced deploy, which empties the preview's database once it has its turn. */
export async function reset(run: PreviewRun): Promise<CommandResult> {
  const { previewBranch: branch, pr } = run.job;
  const project = await requireProject(run);
  if (!(await project.host.preview(branch, pr?.number).exists())) {
    const fix = "Set `branch` or `pr` to a preview that `status` lists, or run `deploy` first.";
    const details = { summary: "There is nothing to reset.", why: `\`${branch}\` has no preview.`, fix };
    return { ...failure(new BranchlineError("NO_DEPLOYMENTS", details)), project };
  }
  const result = await deploy({
    ...run,
    apps: run.apps.map((app) => ({ ...app, inputs: { ...app.inputs, force: true } })),
  });
  if (result.error || result.outcome === "planned") return result;
  const skipped = result.apps?.find(({ outcome }) => outcome !== "deployed");
  if (result.outcome === "deployed" && !skipped) return { ...result, outcome: "ok" };
  const error = new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
    summary: `The preview of \`${branch}\` was not reset.`,
    why: result.reason ?? skipped?.reason ?? "It was not deployed.",
    fix: "Run `reset` on the head of a branch that `deploy` would preview.",
  });
  return { ...result, ...failure(error), reason: undefined };
}
