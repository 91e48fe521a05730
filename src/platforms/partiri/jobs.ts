import { BranchlineError, hasCode, isInterruption } from "../../errors/error.js";
import { hasStatus } from "../../http/replies.js";
import { asUnclear, writeOnce } from "../../http/writes.js";
import { poll, sleep, timeLeft } from "../../system/deadline.js";
import { shortCommit } from "../../system/text.js";
import type { Evidence, Rollout, RolloutStatus } from "../rollout.js";
import { toAppUrl } from "../shared/addresses.js";
import { showsCrash } from "../shared/evidence.js";
import { gatherEvidence } from "./logs.js";
import type { SizeFields } from "./pricing.js";
import { LISTING_LAG, POLLING, type ProjectClient, type Snapshot, updateService } from "./project-client.js";
import type { Fields, Job, JobType, Service } from "./schemas.js";
import {
  changesTo,
  deploys,
  type Expected,
  hasSucceeded,
  isActive,
  isDeploy,
  isPaused,
  isSameSetting,
  typeOf,
} from "./service.js";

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

const OTHERS_TRIGGERS = ["deploy_hook", "github_push", "rollback", "preview"];
const JOB_LAG_MS = 60_000;

/** The call returns no id, so ours is the new job that nothing else started. */
export async function findNewJob(
  { api }: ProjectClient,
  { service, jobs }: Snapshot,
  type: JobType,
): Promise<Job | undefined> {
  const isOurs = (job: Job): boolean =>
    job.type === type && !OTHERS_TRIGGERS.includes(job.trigger ?? "") && !jobs.some(({ id }) => id === job.id);
  return (await api.jobs(service.id)).findLast(isOurs);
}

export async function requestJob(project: ProjectClient, before: Snapshot, type: JobType): Promise<Job> {
  const find = (): Promise<Job | undefined> => findNewJob(project, before, type);
  let sent = 0;
  const send = async (): Promise<"accepted"> => {
    sent++;
    await project.api.queueJob(before.service.id, type).catch(async (error: unknown) => {
      // The job in the way may be that of our own unanswered call.
      if (sent === 1 || !hasStatus(error, 409) || !(await find())) throw error;
    });
    return "accepted";
  };
  const answer = await writeOnce<Job | "accepted">(send, find).catch((error: unknown) => {
    throw isInterruption(error) ? asUnclear(error) : error;
  });
  if (answer !== "accepted") return answer;
  const job = await poll(find, { ...POLLING, forMs: JOB_LAG_MS }).catch((error: unknown) => {
    throw asUnclear(error);
  });
  if (job) return job;
  throw new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `Partiri accepted the ${type} but lists no job for it.`,
    why: "Without its job, nothing shows whether it took effect.",
    fix: "Look at the service in Partiri's dashboard, then run it again.",
    unclear: true,
  });
}

export async function runJob(project: ProjectClient, { id, name }: Service, type: "pause" | "unpause"): Promise<void> {
  await project.waitUntilIdle(id);
  const job = await requestJob(project, await project.snapshot(id), type);
  const findEnded = async (): Promise<Job | undefined> => {
    project.context.log.progress(`${name}: waiting for Partiri's ${type} job`);
    return (await project.api.jobs(id)).find((each) => each.id === job.id && !isActive(each));
  };
  const ended = await poll(findEnded, POLLING);
  if (hasSucceeded(ended)) return;
  throw new BranchlineError("DEPLOY_FAILED", {
    summary: `Partiri did not ${type} ${name}.`,
    why: `Its job ended as ${ended.status}.`,
    fix: "Read the job's log in Partiri's dashboard, then run it again.",
  });
}

/** How long a job's `deploy_ref` and a new service's address may trail its success. */
const DETAILS_LAG = { ...POLLING, forMs: 5000 };

const UNSEEN_WORKER =
  "Partiri does not say whether a worker keeps running, so only a crash in its log is noticed. `smoke-command` can check more.";

export interface FollowedJob {
  serviceId: string;
  job: Job;
  expected: Expected;
  earlierJobs: readonly Job[];
  isPublic: boolean;
  readJobs(): Promise<Job[]>;
  readUrl(): Promise<string | undefined>;
  /** The image that the service is set to, where it can run one. */
  readImage?(): Promise<string | undefined>;
}

export function followJob(project: ProjectClient, followed: FollowedJob): Rollout {
  const read = async (): Promise<Job> => {
    const find = async (): Promise<Job | undefined> =>
      (await followed.readJobs()).find(({ id }) => id === followed.job.id);
    const job = await poll(find, DETAILS_LAG);
    if (job) return job;
    throw new BranchlineError("DEPLOYMENT_NOT_FOUND", {
      summary: "Partiri no longer lists the deploy job.",
      why: `The job ${followed.job.id} vanished before it ended.`,
      fix: "Look at the service in Partiri's dashboard, then run it again.",
    });
  };
  const evidence = (): Promise<Evidence> =>
    gatherEvidence(project, followed.serviceId, followed.job.id, followed.readJobs);
  return {
    id: followed.job.id,
    async wait() {
      const startedAt = Date.now();
      // A job names only a tag. The rest of the image is what the service pointed at as the job began.
      const image = "image" in followed.expected ? await followed.readImage?.() : undefined;
      let { job } = followed;
      while (isActive(job)) {
        project.context.log.progress(`Partiri's deploy job is ${job.status.replaceAll("_", " ")}`);
        await sleep(pollPause(Date.now() - startedAt, followed.earlierJobs));
        job = await read();
      }
      return hasSucceeded(job) ? judgeSuccess(followed, job, image, read) : failure(job);
    },
    // Partiri shows no state of a running pod. A probe notices a web app's crash; a worker has only its log.
    async findCrash() {
      if (followed.isPublic) return undefined;
      project.context.log.warn(UNSEEN_WORKER);
      const { log } = await evidence();
      return showsCrash(log) ? "Its log shows that it ended with an uncaught error." : undefined;
    },
    evidence,
    // A job cannot be cancelled, so it is harmless only once it has failed.
    async cancel() {
      const job = await read();
      return !isActive(job) && !hasSucceeded(job);
    },
  };
}

/** Slow while the quickest earlier deploy was still far from done, and under a second from then on. */
export function pollPause(elapsedMs: number, earlierJobs: readonly Job[]): number {
  const durations = earlierJobs
    .filter(isDeploy)
    .filter(hasSucceeded)
    .map((job) => job.updated_at - job.created_at);
  const quietMs = durations.length > 0 ? 0.7 * Math.min(...durations) - elapsedMs : 0;
  return Math.min(100 + elapsedMs / 4, Math.max(800, Math.min(quietMs / 2, 3000)));
}

async function judgeSuccess(
  { expected, isPublic, readUrl }: FollowedJob,
  job: Job,
  image: string | undefined,
  read: () => Promise<Job>,
): Promise<RolloutStatus> {
  if ("image" in expected) {
    if (!isSameSetting("registry_url", image, expected.image)) {
      return failed(`Something else set the service to ${image ?? "no image"} as it was deployed.`, "Run it again.");
    }
    if (job.deploy_ref && !deploys(job, expected)) {
      return failed(`Partiri deployed ${job.deploy_ref}, not ${expected.image}.`, "Run it again.");
    }
  } else if (expected.commit) {
    const ref = job.deploy_ref ?? (await poll(async () => (await read()).deploy_ref, DETAILS_LAG));
    if (!ref) return failed("Partiri does not say which commit it deployed.", "Check it in Partiri's dashboard.");
    if (!deploys({ ...job, deploy_ref: ref }, expected)) {
      return failed(
        `Partiri deploys the branch's head, which was ${shortCommit(ref)} and not ${shortCommit(expected.commit)}. ` +
          `${shortCommit(ref)} has gone live.`,
        "Run it on the branch's latest pushed commit.",
      );
    }
  }
  if (!isPublic) return { state: "live", url: undefined };
  const url = await poll(readUrl, DETAILS_LAG);
  return url ? { state: "live", url } : failed("Partiri gave the service no address to check.", "Run it again.");
}

function failure({ status }: Job): RolloutStatus {
  if (status === "canceled") return failed("The deploy job was cancelled on Partiri.", "Run it again.");
  return failed(
    `Partiri's deploy job ${status === "timed_out" ? "timed out" : "failed"}. ` +
      "Its API does not say whether the build, the start or the health check is to blame.",
    "Read the job's log in Partiri's dashboard. The app must listen on `PORT`, and its health check answer 200.",
  );
}

function failed(why: string, fix: string): RolloutStatus {
  return { state: "failed", stage: "deploy", why, fix };
}
