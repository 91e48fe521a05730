// Starts a service's jobs, which deploy, pause or unpause it, and follows them to their end.

import { BranchlineError, hasCode, isInterruption } from "../../errors/error.js";
import { isApiError } from "../../http/api-error.js";
import { asUnclear } from "../../http/writes.js";
import { poll, sleep, timeLeft } from "../../system/deadline.js";
import { shortCommit } from "../../system/text.js";
import type { Evidence, Rollout, RolloutStatus } from "../rollout.js";
import { toAppUrl } from "../shared/addresses.js";
import { showsCrash } from "../shared/evidence.js";
import { gatherEvidence } from "./logs.js";
import { type ProjectClient, updateService, writeOnce, writes } from "./project-client.js";
import type { Fields, Job, JobType, Service, SizeFields } from "./schemas.js";
import {
  changesTo,
  deploys,
  type Expected,
  hasSucceeded,
  isActive,
  isDeploy,
  isPaused,
  isSameSetting,
  type Snapshot,
  typeOf,
} from "./service.js";
import { ACCEPTED_JOB_LAG, COOLDOWN_MS, DEPLOY_POLLING, DEPLOY_RETRY, LISTING_LAG, POLLING } from "./timings.js";

/** A 409 may come a moment before the job that causes it is listed. */
const UNEXPLAINED_CONFLICTS = 3;
/** A job with one of these triggers was not started through the API. */
const OTHERS_TRIGGERS = ["deploy_hook", "github_push", "rollback", "preview"];
const UNSEEN_WORKER =
  "Partiri does not say whether a worker keeps running, so only a crash in its log is noticed. `smoke-command` can check more.";

interface DeployJob {
  /** This is the service as it was last read. Jobs that had ended by then are not followed. */
  seen: Snapshot;
  fields: Fields;
  /** The size holds only the fields that differ. */
  size?: SizeFields;
  expected: Expected;
  mayFollow: boolean;
}

interface FollowedJob {
  serviceId: string;
  job: Job;
  expected: Expected;
  isPublic: boolean;
  readJobs(): Promise<Job[]>;
  readUrl(): Promise<string | undefined>;
}

/** Gives the service its settings and starts one deploy job, or follows one that ships the same. */
export async function deployService(project: ProjectClient, request: DeployJob): Promise<Rollout> {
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
    readJobs: () => api.jobs(id),
    isPublic: typeOf(before.service) === "web",
    readUrl: async () => toAppUrl(before.service.external_sd_url ?? (await api.service(id)).external_sd_url),
  });
}

async function startJob(project: ProjectClient, request: DeployJob): Promise<{ job: Job; before: Snapshot }> {
  const { id } = request.seen.service;
  const ended = new Set(request.seen.jobs.filter((job) => !isActive(job)).map((job) => job.id));
  let { mayFollow } = request;
  for (let attempt = 1; ; attempt++) {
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
      const { fk_pod, replica_count } = request.size ?? {};
      await applySettings(project, before.service, request.fields);
      if (fk_pod && fk_pod !== before.service.fk_pod) await resize(project, before.service, { fk_pod });
      const queued = await scale(project, before, replica_count);
      return { job: queued ?? (await requestJob(project, before, "deploy")), before };
    } catch (error) {
      await waitOut(project, error, before.jobs, attempt);
    }
  }
}

/** A job does not say which settings it took, so none starts until they read back. */
async function applySettings({ api }: ProjectClient, before: Service, fields: Fields): Promise<void> {
  const changesFor = (service: Service): object => changesTo(service, fields);
  const notKept = (service: Service): BranchlineError =>
    new BranchlineError("PLATFORM_UNAVAILABLE", {
      summary: `Partiri did not keep the settings of ${before.name}, so nothing was deployed.`,
      why: `These read back differently: ${Object.keys(changesFor(service)).join(", ")}.`,
      fix: "Check that nothing else is changing the service, then run it again.",
    });
  await updateService(api, before, changesFor, notKept);
}

async function resize({ api }: ProjectClient, { id, name }: Service, size: SizeFields): Promise<void> {
  await writeOnce(`a new size of ${name}`, {
    write: () => api.resizeService(id, size),
    find: async () => Object.keys(changesTo(await api.service(id), size)).length === 0 || undefined,
  });
}

/** A new replica count queues a deploy by itself, so it is written last, and that job is ours. */
async function scale(
  project: ProjectClient,
  before: Snapshot,
  count: SizeFields["replica_count"],
): Promise<Job | undefined> {
  if (!count || count === before.service.replica_count) return undefined;
  await resize(project, before.service, { replica_count: count });
  return poll(() => findNewJob(project, before, "deploy"), LISTING_LAG).catch((error: unknown) => {
    throw asUnclear(error);
  });
}

/** Waits after an error that passes by itself, as another job or the cooldown after a deploy does. Throws any other. */
async function waitOut(
  { context }: ProjectClient,
  error: unknown,
  jobs: readonly Job[],
  attempt: number,
): Promise<void> {
  if (!(isApiError(error, "conflict") || hasCode(error, "RATE_LIMITED")) || error.details.unclear) throw error;
  const isCoolingDown = jobs.some(
    (job) => isDeploy(job) && Date.now() - (job.updated_at || job.created_at) < COOLDOWN_MS,
  );
  const mayBeRival = isApiError(error, "conflict") && attempt <= UNEXPLAINED_CONFLICTS;
  const asked = Number(error.details.meta?.retryAfterSeconds ?? 0) * 1000;
  const pause = Math.max(asked, Math.min(DEPLOY_RETRY.firstMs * 2 ** (attempt - 1), DEPLOY_RETRY.mostMs));
  if (!(isCoolingDown || mayBeRival) || pause > Math.min(timeLeft(), COOLDOWN_MS)) throw error;
  context.log.progress("Waiting for Partiri to accept another deploy");
  await sleep(pause);
}

/** Queueing a job returns no id, so ours is the new job that nothing else started. */
async function findNewJob(
  { api }: ProjectClient,
  { service, jobs }: Snapshot,
  type: JobType,
): Promise<Job | undefined> {
  const isOurs = (job: Job): boolean =>
    job.type === type && !OTHERS_TRIGGERS.includes(job.trigger ?? "") && !jobs.some(({ id }) => id === job.id);
  return (await api.jobs(service.id)).findLast(isOurs);
}

async function requestJob(project: ProjectClient, before: Snapshot, type: JobType): Promise<Job> {
  const find = (): Promise<Job | undefined> => findNewJob(project, before, type);
  const write = async (): Promise<"accepted"> => {
    await project.api.queueJob(before.service.id, type);
    return "accepted";
  };
  const answer = await writes.create<Job | "accepted">({ write, find }).catch((error: unknown) => {
    throw isInterruption(error) ? asUnclear(error) : error;
  });
  if (answer !== "accepted") return answer;
  const job = await poll(find, ACCEPTED_JOB_LAG).catch((error: unknown) => {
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

export function followJob(project: ProjectClient, followed: FollowedJob): Rollout {
  const read = async (): Promise<Job> => {
    const find = async (): Promise<Job | undefined> =>
      (await followed.readJobs()).find(({ id }) => id === followed.job.id);
    const job = await poll(find, LISTING_LAG);
    if (job) return job;
    throw new BranchlineError("DEPLOYMENT_NOT_FOUND", {
      summary: "Partiri no longer lists the deploy job.",
      why: `The job ${followed.job.id} vanished before it ended.`,
      fix: "Look at the service in Partiri's dashboard, then run it again.",
    });
  };
  const findEnded = async (): Promise<Job | undefined> => {
    const job = await read();
    if (!isActive(job)) return job;
    project.context.log.progress(`Partiri's deploy job is ${job.status.replaceAll("_", " ")}`);
    return undefined;
  };
  const evidence = (): Promise<Evidence> =>
    gatherEvidence(project, followed.serviceId, followed.job.id, followed.readJobs);
  return {
    id: followed.job.id,
    async wait() {
      const { serviceId, expected } = followed;
      // A job names only a tag. The rest of the image is what the service pointed at as the job began.
      const image = "image" in expected ? (await project.api.service(serviceId)).registry_url : undefined;
      const job = isActive(followed.job) ? await poll(findEnded, DEPLOY_POLLING) : followed.job;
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
    const ref = job.deploy_ref ?? (await poll(async () => (await read()).deploy_ref, LISTING_LAG));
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
  const url = await poll(readUrl, LISTING_LAG);
  return url ? { state: "live", url } : failed("Partiri gave the service no address to check.", "Run it again.");
}

function failure({ status }: Job): RolloutStatus {
  if (status === "canceled") return failed("The deploy job was cancelled on Partiri.", "Run it again.");
  return failed(
    `Partiri's deploy job ${status === "timed_out" ? "timed out" : "failed"}. ` +
      "Its API does not say whether the build, the pre-deploy command, the start or the health check is to blame.",
    "Read the job's log in Partiri's dashboard. Each command must succeed, the app must listen on `PORT`, and its health check must answer 200.",
  );
}

function failed(why: string, fix: string): RolloutStatus {
  return { state: "failed", stage: "deploy", why, fix };
}
