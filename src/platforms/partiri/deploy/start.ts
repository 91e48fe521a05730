import { BranchlineError, hasCode } from "../../../errors/error.js";
import { hasStatus } from "../../../http/replies.js";
import { asUnclear } from "../../../http/writes.js";
import { poll, sleep, timeLeft } from "../../../system/deadline.js";
import type { Rollout } from "../../rollout.js";
import { toAppUrl } from "../../shared/addresses.js";
import type { ProjectClient, Snapshot } from "../api/project.js";
import type { Fields, Job, Service } from "../api/schemas.js";
import { LISTING_LAG, POLLING, updateService } from "../api/writes.js";
import { typeOf } from "../resources/app-type.js";
import { findNewJob, requestJob, runJob } from "../resources/job-request.js";
import { deploys, type Expected, isActive, isDeploy, isPaused } from "../resources/jobs.js";
import { changesTo } from "../resources/settings.js";
import type { SizeFields } from "../resources/size.js";
import { followJob } from "../rollout.js";

const COOLDOWN_MS = 11 * 60_000;
/** A 409 may come a moment before the job that causes it is listed. */
const UNEXPLAINED_REFUSALS = 3;

export interface JobRequest {
  /** The service when it was last looked at. Jobs that had ended by then are not followed. */
  seen: Snapshot;
  fields: Fields;
  /** Only what differs. */
  size?: SizeFields;
  expected: Expected;
  mayFollow: boolean;
}

/** Gives the service its settings and starts one deploy job, or follows one that ships the same. */
export async function deployService(project: ProjectClient, request: JobRequest): Promise<Rollout> {
  const { api } = project;
  const { id } = request.seen.service;
  // Whether a deploy ends a pause is unconfirmed.
  const wasPaused = isPaused(request.seen.jobs);
  if (wasPaused) await runJob(project, request.seen.service, "unpause");
  const { job, before } = await startJob(project, request).catch((error: unknown) => {
    // The old version serves again, so the service is not as it was.
    throw wasPaused ? asUnclear(error) : error;
  });
  return followJob(project, {
    serviceId: id,
    job,
    expected: request.expected,
    earlierJobs: before.jobs,
    readJobs: () => api.jobs(id),
    readImage: async () => (await api.service(id)).registry_url,
    isPublic: typeOf(before.service) === "web",
    readUrl: async () => toAppUrl(before.service.external_sd_url ?? (await api.service(id)).external_sd_url),
  });
}

async function startJob(project: ProjectClient, request: JobRequest): Promise<{ job: Job; before: Snapshot }> {
  const { id } = request.seen.service;
  const ended = new Set(request.seen.jobs.filter((job) => !isActive(job)).map((job) => job.id));
  let { mayFollow } = request;
  for (let refusals = 1; ; refusals++) {
    const { before, twin } = await poll(async () => {
      const before = await project.snapshot(id);
      mayFollow &&= Object.keys(changesTo(before.service, request.fields)).length === 0;
      const latest = before.jobs.find(isDeploy);
      const isTwin =
        latest && !ended.has(latest.id) && latest.status !== "canceled" && deploys(latest, request.expected);
      if (mayFollow && isTwin) return { before, twin: latest };
      if (!before.jobs.some(isActive)) return { before };
      project.context.log.progress("Waiting for another job on Partiri to end");
      return undefined;
    }, POLLING);
    if (twin) {
      project.context.log.info(`Partiri is deploying ${twin.deploy_ref} already; following that job.`);
      return { job: twin, before };
    }
    try {
      const { replica_count, ...pod } = request.size ?? {};
      await applySettings(project, before.service, { ...request.fields, ...pod });
      const queued = await scale(project, before, replica_count);
      return { job: queued ?? (await requestJob(project, before, "deploy")), before };
    } catch (error) {
      await waitOut(project, error, before.jobs, refusals);
    }
  }
}

/** A job does not say which settings it took, so none starts until they read back. */
async function applySettings({ api }: ProjectClient, before: Service, fields: Partial<Service>): Promise<void> {
  const after = await updateService(api, before, (service) => changesTo(service, fields));
  const wrong = Object.keys(changesTo(after, fields));
  if (wrong.length === 0) return;
  throw new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `Partiri did not keep the settings of ${before.name}, so nothing was deployed.`,
    why: `These read back differently: ${wrong.join(", ")}.`,
    fix: "Check that nothing else is changing the service, then run it again.",
  });
}

/** A new count queues a deploy by itself, so it is written last, and that job is ours. */
async function scale(
  project: ProjectClient,
  before: Snapshot,
  count: SizeFields["replica_count"],
): Promise<Job | undefined> {
  if (!count || count === before.service.replica_count) return undefined;
  try {
    await applySettings(project, before.service, { replica_count: count });
    return await poll(() => findNewJob(project, before, "deploy"), LISTING_LAG);
  } catch (error) {
    throw hasStatus(error, 400, 402, 403, 409, 422) ? error : asUnclear(error);
  }
}

/** Waits after a refusal that passes by itself: a rival job, or the cooldown after a deploy. Throws any other. */
async function waitOut(
  { context }: ProjectClient,
  error: unknown,
  jobs: readonly Job[],
  refusals: number,
): Promise<void> {
  if (!(hasStatus(error, 409) || hasCode(error, "RATE_LIMITED")) || error.details.unclear) throw error;
  const isCoolingDown = jobs.some(
    (job) => isDeploy(job) && Date.now() - (job.updated_at || job.created_at) < COOLDOWN_MS,
  );
  const mayBeRival = hasStatus(error, 409) && refusals <= UNEXPLAINED_REFUSALS;
  const asked = Number(error.details.meta?.retryAfterSeconds ?? 0) * 1000;
  const pause = Math.max(asked, Math.min(100 * 2 ** refusals, 15_000));
  if (!(isCoolingDown || mayBeRival) || pause > Math.min(timeLeft(), COOLDOWN_MS)) throw error;
  context.log.progress("Waiting for Partiri to accept another deploy");
  await sleep(pause);
}
