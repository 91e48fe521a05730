import { isEmbedded } from "../platforms/index.js";
import { findReasonToKeep, removePreview } from "../release/remove-preview.js";
import type { Outcome } from "../report/report.js";
import { findHome, reportTarget, requireHome } from "../resolve/site.js";
import { Bulletin } from "../run/bulletin.js";
import type { Run } from "../run/run.js";
import { SCRATCH } from "../trigger/decide.js";

export async function teardown(run: Run): Promise<Outcome> {
  const { draft, inputs, job } = run;
  const branch = job.previewBranch ?? SCRATCH;
  // Given by name with the pull request still open, the command is an order rather than an event's conclusion.
  const followsEvent = inputs.command === "auto" || (job.pr?.isOpen === false && inputs.pr === undefined);
  const reasonToKeep = followsEvent && (await findReasonToKeep(run, branch, job.pr));
  if (reasonToKeep) return draft.skip(reasonToKeep);

  const bulletin = new Bulletin(run, "preview", job.pr?.number);
  // On a fresh runner, the machine that held the preview is gone, and the preview with it.
  const home = isEmbedded(run.definition) ? await findHome(run) : await requireHome(run);
  const target = home?.host.preview(branch);
  if (target) reportTarget(run, target);
  if (inputs["dry-run"])
    return draft.planned([(await target?.exists()) ? `Remove the preview ${target?.name}` : "Remove nothing"]);

  if (!home) bulletin.previewRemoved();
  const hadPreview = home && (await removePreview(run, home, branch, bulletin));
  await bulletin.conclude();
  if (hadPreview) return "removed";
  draft.result.reason = `\`${branch}\` has no preview.`;
  return "unchanged";
}
