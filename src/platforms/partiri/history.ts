import { BranchlineError } from "../../errors/error.js";
import type { PastRelease, Rollout } from "../target.js";
import { deployService } from "./deploy.js";
import { hasSucceeded, isDeploy, liveJob, ships, toRelease } from "./jobs.js";
import type { Scope, Snapshot } from "./scope.js";

export function historyOf(scope: Scope, snapshot: Snapshot | undefined): PastRelease[] {
  return (snapshot?.jobs ?? []).filter(isDeploy).map((job) => ({
    ...toRelease(job, snapshot?.service.registry_url !== undefined),
    wasLive: hasSucceeded(job),
    ...(scope.images.has(job.id) && { image: scope.images.get(job.id) }),
  }));
}

/** Deploys the release's image again. */
export async function restoreRelease(scope: Scope, serviceId: string, release: PastRelease): Promise<Rollout> {
  const seen = await scope.snapshot(serviceId);
  if (!seen.service.registry_url) throw cannotRestoreCommit();
  const { image } = release;
  const live = liveJob(seen.jobs);
  const isReusedTag = image && !image.includes("@") && live && live.id !== release.id && ships(live, { image });
  if (!image || isReusedTag) {
    throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
      summary: "The earlier image cannot be deployed again.",
      why: image ? `The live release has the same tag as ${image}.` : "There is no record of which image it was.",
      fix: "Deploy it by its digest with `image`, and give every build a tag of its own.",
    });
  }
  return deployService(scope, { seen, fields: { registry_url: image }, expected: { image }, mayFollow: false });
}

export function cannotRestoreCommit(): BranchlineError {
  return new BranchlineError("FEATURE_UNAVAILABLE", {
    summary: "Partiri's API cannot bring back an earlier commit.",
    why: "It deploys only the head of the service's branch. Only releases made with `image` can be rolled back.",
    fix: "Redeploy the earlier job in Partiri's dashboard, or revert the commit.",
  });
}
