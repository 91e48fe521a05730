// What production and a preview do alike: each app is one service, with its jobs.

import { BranchlineError } from "../../errors/error.js";
import type { Rollout } from "../rollout.js";
import { toAppUrl } from "../shared/addresses.js";
import type { App, AppState, AppType, PastRelease } from "../target.js";
import type { ProjectClient, Snapshot } from "./api/project.js";
import { variablesOf } from "./api/project.js";
import type { Service } from "./api/schemas.js";
import { deployService } from "./deploy/start.js";
import { typeOf } from "./resources/app-type.js";
import { deploys, hasSucceeded, isDeploy, isPaused, liveJob, toRelease } from "./resources/jobs.js";
import { readSize } from "./resources/size.js";

/** `type` is what a service that is still to be created would be. */
export function stateOf(snapshot: Snapshot | undefined, type?: AppType): AppState {
  if (!snapshot) return { url: undefined, live: undefined, variables: new Map(), isWorker: type === "worker" };
  const { service, jobs } = snapshot;
  const live = liveJob(jobs);
  const isWorker = typeOf(service) === "worker";
  return {
    url: isWorker ? undefined : toAppUrl(service.external_sd_url),
    customUrl: toAppUrl(service.custom_url),
    isWorker,
    live: live && toRelease(live, service.registry_url !== undefined),
    variables: variablesOf(service),
  };
}

/** With the service's own settings, for an app that declares any. */
export async function withSize(
  project: ProjectClient,
  app: App,
  service: Service | undefined,
  state: AppState,
): Promise<AppState> {
  return app.serviceSettings && service ? { ...state, serviceSettings: await readSize(project, service) } : state;
}

export function historyOf(project: ProjectClient, snapshot: Snapshot | undefined): PastRelease[] {
  const jobs = snapshot?.jobs ?? [];
  const paused = isPaused(jobs) ? jobs.filter(isDeploy).find(hasSucceeded) : undefined;
  return jobs.filter(isDeploy).map((job) => ({
    ...toRelease(job, snapshot?.service.registry_url !== undefined),
    wasLive: hasSucceeded(job),
    isStopped: job === paused,
    ...(project.images.has(job.id) && { image: project.images.get(job.id) }),
  }));
}

/** Deploys the release's image again. */
export async function restoreRelease(
  project: ProjectClient,
  serviceId: string,
  release: PastRelease,
): Promise<Rollout> {
  const seen = await project.snapshot(serviceId);
  if (!seen.service.registry_url) throw cannotRestoreCommit();
  const { image } = release;
  const live = liveJob(seen.jobs);
  const isReusedTag = image && !image.includes("@") && live && live.id !== release.id && deploys(live, { image });
  if (!image || isReusedTag) {
    throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
      summary: "The earlier image cannot be deployed again.",
      why: image ? `The live release has the same tag as ${image}.` : "There is no record of which image it was.",
      fix: "Deploy it by its digest with `image`, and give every build a tag of its own.",
    });
  }
  return deployService(project, { seen, fields: { registry_url: image }, expected: { image }, mayFollow: false });
}

export function cannotRestoreCommit(): BranchlineError {
  return new BranchlineError("FEATURE_UNAVAILABLE", {
    summary: "Partiri's API cannot bring back an earlier commit.",
    why: "It deploys only the head of the service's branch. Only releases made with `image` can be rolled back.",
    fix: "Redeploy the earlier job in Partiri's dashboard, or revert the commit.",
  });
}
