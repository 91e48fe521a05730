import { BranchlineError } from "../../errors/error.js";
import { poll, sleep } from "../../system/deadline.js";
import { shortCommit } from "../../system/text.js";
import type { Rollout, Settled } from "../target.js";
import { gatherEvidence } from "./evidence.js";
import { type Expected, hasSucceeded, isActive, isDeploy, ships } from "./jobs.js";
import { WAITING_PACE } from "./pace.js";
import type { Job } from "./schemas.js";
import type { Scope } from "./scope.js";
import { isSameSetting } from "./settings.js";

/** How long a job's `deploy_ref` and a new service's address may trail its success. */
const DETAILS_PACE = { ...WAITING_PACE, forMs: 5000 };

export interface Watch {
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

export function followJob(scope: Scope, watch: Watch): Rollout {
  const read = async (): Promise<Job> => {
    const find = async (): Promise<Job | undefined> => (await watch.readJobs()).find(({ id }) => id === watch.job.id);
    const job = await poll(find, DETAILS_PACE);
    if (job) return job;
    throw new BranchlineError("DEPLOYMENT_NOT_FOUND", {
      summary: "Partiri no longer lists the deploy job.",
      why: `The job ${watch.job.id} vanished before it ended.`,
      fix: "Look at the service in Partiri's dashboard, then run it again.",
    });
  };
  return {
    id: watch.job.id,
    async settle() {
      const startedAt = Date.now();
      // A job names only a tag. The rest of the image is what the service pointed at as the job began.
      const image = "image" in watch.expected ? await watch.readImage?.() : undefined;
      let { job } = watch;
      while (isActive(job)) {
        scope.context.log.progress(`Partiri's deploy job is ${job.status.replaceAll("_", " ")}`);
        await sleep(pollPause(Date.now() - startedAt, watch.earlierJobs));
        job = await read();
      }
      return hasSucceeded(job) ? judgeSuccess(watch, job, image, read) : failure(job);
    },
    // Partiri shows no state of a running pod, so only a probe of the address can notice a crash.
    findCrash: async () => undefined,
    evidence: () => gatherEvidence(scope, watch.serviceId, watch.job.id, watch.readJobs),
    // A job cannot be cancelled, so it is harmless only once it has failed.
    async abandon() {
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
  { expected, isPublic, readUrl }: Watch,
  job: Job,
  image: string | undefined,
  read: () => Promise<Job>,
): Promise<Settled> {
  if ("image" in expected) {
    if (!isSameSetting("registry_url", image, expected.image)) {
      return failed(`Something else set the service to ${image ?? "no image"} as it was deployed.`, "Run it again.");
    }
    if (job.deploy_ref && !ships(job, expected)) {
      return failed(`Partiri deployed ${job.deploy_ref}, not ${expected.image}.`, "Run it again.");
    }
  } else if (expected.commit) {
    const ref = job.deploy_ref ?? (await poll(async () => (await read()).deploy_ref, DETAILS_PACE));
    if (!ref) return failed("Partiri does not say which commit it deployed.", "Check it in Partiri's dashboard.");
    if (!ships({ ...job, deploy_ref: ref }, expected)) {
      return failed(
        `Partiri deploys the branch's head, which was ${shortCommit(ref)} and not ${shortCommit(expected.commit)}. ` +
          `${shortCommit(ref)} has gone live.`,
        "Run it on the branch's latest pushed commit.",
      );
    }
  }
  if (!isPublic) return { state: "live", url: undefined };
  const url = await poll(readUrl, DETAILS_PACE);
  return url ? { state: "live", url } : failed("Partiri gave the service no address to check.", "Run it again.");
}

function failure({ status }: Job): Settled {
  if (status === "canceled") return failed("The deploy job was cancelled on Partiri.", "Run it again.");
  return failed(
    `Partiri's deploy job ${status === "timed_out" ? "timed out" : "failed"}. ` +
      "Its API does not say whether the build, the start or the health check is to blame.",
    "Read the job's log in Partiri's dashboard. The app must listen on `PORT`, and its health check answer 200.",
  );
}

function failed(why: string, fix: string): Settled {
  return { state: "failed", stage: "deploy", why, fix };
}
