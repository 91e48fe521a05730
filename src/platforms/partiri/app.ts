// What production and a preview do alike: each app is one service, with its jobs.

import { BranchlineError } from "../../errors/error.js";
import { hasStatus } from "../../http/replies.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { Metrics, Sample } from "../operations.js";
import { endedRollout, type Rollout } from "../rollout.js";
import { toAppUrl } from "../shared/addresses.js";
import type { AppOperations } from "../shared/legacy-app.js";
import { addUp } from "../shared/metrics.js";
import type { App, AppIntent, AppState, AppType, DeployRequest, PastRelease } from "../target.js";
import { deployService, runJob } from "./jobs.js";
import { readLog } from "./logs.js";
import { MARK_VARIABLE } from "./ownership.js";
import { type Quote, readSize } from "./pricing.js";
import { type ProjectClient, type Snapshot, updateService, variablesOf } from "./project-client.js";
import type { Service } from "./schemas.js";
import { deploys, hasSucceeded, isDeploy, isPaused, liveJob, toRelease, typeOf } from "./service.js";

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

export function operateOnPartiri(project: ProjectClient, snapshot: Snapshot): AppOperations {
  const { service } = snapshot;
  return {
    readLog: (release, query) => readLog(project, snapshot, release, query),
    readMetrics: (since) => readMetrics(project, service, since),
    pause: () => runJob(project, service, "pause").then(() => true),
    async resume(release) {
      await runJob(project, service, "unpause");
      const url = typeOf(service) === "web" ? toAppUrl(service.external_sd_url) : undefined;
      return endedRollout(release, { state: "live", url });
    },
  };
}

async function readMetrics(project: ProjectClient, service: Service, since: number): Promise<Metrics> {
  const period = { start: Math.floor(since / 1000), end: Math.ceil(Date.now() / 1000) };
  const read = async (of: "cpu" | "memory", scale: number): Promise<Sample[]> =>
    addUp(
      (await project.api.usage(service.id, of, period)).flat().map(([time, value]) => [time * 1000, value * scale]),
    );
  const [cpu, memory, size] = await Promise.all([read("cpu", 1), read("memory", 2 ** -20), readSize(project, service)]);
  const pods = (size.replicas ?? 1) * (service.replicas?.length || 1);
  return { cpu, memory, memoryLimit: size.memory && size.memory * pods };
}

/** A write replaces the whole list and has no version check, so read just before it and check just after. */
export async function writeVariables(project: ProjectClient, serviceId: string, write: VariableWrite): Promise<void> {
  // A job under way might take the old values or the new, and nobody could tell which.
  await project.waitUntilIdle(serviceId);
  const changesFor = (service: Service): object =>
    wrongNames(service, write).length > 0 ? { env: merge(service, write) } : {};
  const before = await project.api.service(serviceId);
  const after = await updateService(project.api, before, changesFor).catch((error: unknown) => {
    if (!hasStatus(error, 400, 413, 422)) throw error;
    throw new BranchlineError("ENV_SYNC_FAILED", {
      ...error.details,
      summary: "Partiri refused the variables.",
      fix: "Correct the variable that it names, in `env` or `env-file`.",
    });
  });
  const wrong = wrongNames(after, write);
  if (wrong.length === 0) return;
  throw new BranchlineError("ENV_SYNC_FAILED", {
    summary: "Partiri did not keep the variables as written.",
    why: `These read back differently: ${wrong.join(", ")}.`,
    fix: "Check that nothing else is writing them. Encode a value of several lines, in base64 for example.",
  });
}

function wrongNames(service: Service, { set, remove }: VariableWrite): string[] {
  const stored = variablesOf(service);
  return [
    ...[...set].filter(([name, value]) => stored.get(name) !== value).map(([name]) => name),
    ...remove.filter((name) => stored.has(name)),
  ];
}

function merge(service: Service, { set, remove }: VariableWrite): Service["env"] {
  const kept = (service.env ?? []).filter(
    ({ key }) => key === MARK_VARIABLE || !(set.has(key) || remove.includes(key)),
  );
  return [...kept, ...[...set].map(([key, value]) => ({ key, value }))];
}

export interface PreviewCheck {
  /** The service to create, if any. */
  quote?: Quote;
  note: string;
}

/** One app's part of a branch's preview. */
export interface AppPreview {
  inspect(app: App): Promise<AppState>;
  check(intent: AppIntent): Promise<PreviewCheck>;
  open(app: App): Promise<string | undefined>;
  writeVariables(write: VariableWrite): Promise<void>;
  deploy(request: DeployRequest): Promise<Rollout>;
  history(): Promise<PastRelease[]>;
  restore(release: PastRelease): Promise<Rollout>;
  operate(): Promise<AppOperations>;
}
