import { BranchlineError, describeError, hasCode, toBranchlineError } from "../errors/error.js";
import { bestEffort } from "../github/best-effort.js";
import { pullRequestsOf } from "../github/pulls.js";
import { previewKey } from "../platforms/preview-name.js";
import type { Removal } from "../platforms/target.js";
import { type Home, previewLedger } from "../resolve/site.js";
import type { Bulletin } from "../run/bulletin.js";
import type { Run } from "../run/run.js";
import { formatDuration } from "../system/duration.js";
import { type PullRequest, passesGate } from "../trigger/pull-request.js";

/** Why a preview that an event calls for removing must stay for now, if it must. */
export async function findReasonToKeep(
  run: Run,
  branch: string,
  pr: PullRequest | undefined,
): Promise<string | undefined> {
  const { github, inputs, log } = run;
  if (inputs.retention > 0 && !pr?.isOpen) {
    return `The preview is kept for ${formatDuration(inputs.retention)}; \`sweep\` then removes it.`;
  }
  // A deleted branch has no pull request that could still use the preview.
  if (!github || !pr) return undefined;
  const loss = "It could not be checked whether another pull request uses the preview.";
  const open = await bestEffort(log, loss, () =>
    pullRequestsOf(github, branch, "open").catch((error: unknown) => {
      // A token that may never look must not keep every preview for ever.
      if (!hasCode(error, "PERMISSION_DENIED", "AUTH_REQUIRED")) throw error;
      log.warn(`${loss} ${describeError(error)}`);
      return [];
    }),
  );
  if (!open) return "The preview is kept, because GitHub could not say whether it is in use. `sweep` will see to it.";
  // A merged pull request cannot be open, whatever a lagging list says. A closed one may have been reopened.
  const user = open.find((other) => passesGate(other, inputs.label) && !(pr.isMerged && other.number === pr.number));
  return user && `The preview is kept, because pull request ${user.number} is open on the same branch.`;
}

/** Removes a branch's preview and closes what GitHub shows of it. Returns whether there was one. */
export async function removePreview(run: Run, home: Home, branch: string, bulletin: Bulletin): Promise<boolean> {
  const removal = await home.host.preview(branch).remove().catch(rethrowAsRemoval);
  if (removal.removed.length > 0) run.draft.result.removed = removal.removed;
  if (removal.pending?.length) run.draft.result.pending = removal.pending;
  bulletin.previewRemoved(removal);
  await previewLedger(run, home, previewKey(run.repository.key, branch)).retireAll();
  return !isEmpty(removal);
}

export function isEmpty({ removed, pending = [] }: Removal): boolean {
  return removed.length + pending.length === 0;
}

export function rethrowAsRemoval(fault: unknown): never {
  if (!hasCode(fault, "PLATFORM_UNAVAILABLE")) throw fault;
  const { summary, why, meta } = toBranchlineError(fault).details;
  throw new BranchlineError("REMOVE_FAILED", {
    summary: "The preview could not be removed.",
    why: `${summary} ${why}`,
    fix: "Run it again, or leave it to a scheduled `command: sweep`.",
    meta,
    retryable: true,
  });
}
