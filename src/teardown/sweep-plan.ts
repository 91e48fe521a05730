import type { Inputs } from "../config/inputs/definition.js";
import { type BranchFacts, hasRequiredLabel } from "../github/repository.js";
import { formatDuration } from "../system/time.js";

export interface SweepDecision {
  remove: boolean;
  reason: string;
}

export function planSweep(
  preview: { activeAt: Date; isScratch: boolean; isPending?: boolean },
  { branch, open, closed }: BranchFacts,
  { retention, ttl, label }: Pick<Inputs, "retention" | "ttl" | "label">,
  now: number,
): SweepDecision {
  // Whatever called for the teardown, what it has left is of no use.
  if (preview.isPending) return { remove: true, reason: "its teardown is unfinished" };
  const inUse = (reason: string): SweepDecision => {
    const idleMs = now - Number(preview.activeAt);
    const hasExpired = ttl !== undefined && idleMs > ttl;
    return hasExpired
      ? { remove: true, reason: `it has had no deploy for ${formatDuration(idleMs)}` }
      : { remove: false, reason };
  };
  const endedAt = (time: Date, reason: string): SweepDecision => {
    const leftMs = Number(time) + retention - now;
    return retention > 0 && leftMs > 0
      ? { remove: false, reason: `${reason}; it is retained for ${formatDuration(leftMs)} more` }
      : { remove: true, reason };
  };

  const user = open.find((pr) => hasRequiredLabel(pr, label));
  if (user) return inUse(`pull request ${user.number} is open`);
  if (open[0]) return { remove: true, reason: `pull request ${open[0].number} lacks the label` };

  // A branch can live on after its pull request, with pushes that deploy it again.
  const hasMovedOn =
    branch?.commit && branch.commit.sha !== closed?.headCommit && Number(preview.activeAt) > Number(closed?.closedAt);
  if (closed && !hasMovedOn)
    return endedAt(closed.closedAt ?? preview.activeAt, `pull request ${closed.number} is closed`);
  if (branch) return inUse("its branch exists");
  return preview.isScratch ? inUse("it belongs to no branch") : endedAt(preview.activeAt, "its branch is gone");
}
