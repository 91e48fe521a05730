import { type CommandResult, planned, skip, withFacts } from "../report/result.js";
import { findProject, requireProject } from "../resolve/project.js";
import { findReasonToKeep, isEmpty, removePreview } from "../teardown/remove.js";
import { describeTarget, openComment, type PreviewRun } from "./run.js";

export async function teardown(run: PreviewRun): Promise<CommandResult> {
  const { inputs, job } = run;
  const branch = job.previewBranch;
  const reasonToKeep = job.followsEvent && (await findReasonToKeep(run, branch, job.pr));
  if (reasonToKeep) return skip(reasonToKeep);

  // On a fresh runner, the machine that held the preview is gone, and the preview with it.
  const project = run.platform.hostsOnThisMachine ? await findProject(run) : await requireProject(run);
  const preview = project?.host.preview(branch);
  return withFacts({ project, target: preview && describeTarget(job, preview.name) }, async () => {
    if (inputs["dry-run"])
      return planned([(await preview?.exists()) ? `Remove the preview ${preview?.name}` : "Remove nothing"]);
    const removal = project ? await removePreview(run, project, branch) : { removed: [] };
    await openComment(run, "preview").finish({ removal });
    return isEmpty(removal)
      ? { outcome: "unchanged", reason: `\`${branch}\` has no preview.` }
      : { outcome: "removed", removal };
  });
}
