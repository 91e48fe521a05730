import { BranchlineError } from "../../errors/error.js";
import { poll, sleep } from "../../system/deadline.js";
import { shortCommit } from "../../system/text.js";
import type { Evidence, Rollout, RolloutStatus } from "../rollout.js";
import { showsCrash } from "../shared/evidence.js";
import type { ProjectClient } from "./api/project.js";
import type { Job } from "./api/schemas.js";
import { POLLING } from "./api/writes.js";
import { deploys, type Expected, hasSucceeded, isActive, isDeploy } from "./resources/jobs.js";
import { gatherEvidence } from "./resources/logs.js";
import { isSameSetting } from "./resources/settings.js";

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
