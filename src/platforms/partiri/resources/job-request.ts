import { BranchlineError, isInterruption } from "../../../errors/error.js";
import { hasStatus } from "../../../http/replies.js";
import { asUnclear, writeOnce } from "../../../http/writes.js";
import { poll } from "../../../system/deadline.js";
import type { ProjectClient, Snapshot } from "../api/project.js";
import type { Job, JobType, Service } from "../api/schemas.js";
import { POLLING } from "../api/writes.js";
import { hasSucceeded, isActive } from "./jobs.js";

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
