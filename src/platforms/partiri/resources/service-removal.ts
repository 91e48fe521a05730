import { BranchlineError } from "../../../errors/error.js";
import { hasStatus, unlessStatus } from "../../../http/replies.js";
import { poll } from "../../../system/deadline.js";
import type { ProjectClient } from "../api/project.js";
import type { Service } from "../api/schemas.js";
import { POLLING } from "../api/writes.js";
import { isActive, isKilled, isRemoval } from "./jobs.js";

const REMOVAL_MS = 120_000;
const ATTEMPTS = 3;
/** With no job to show for it after this long, a deletion has done nothing. */
const QUIET_MS = 2000;

/** Deletes a service and waits until it is gone. */
export async function removeService(project: ProjectClient, service: Service): Promise<void> {
  const { api } = project;
  await requestRemoval(project, service);
  let [attempts, sentAt] = [1, Date.now()];
  const isGone = async (): Promise<boolean | undefined> => {
    if (!(await unlessStatus([404], api.service(service.id)))) return true;
    const jobs = (await unlessStatus([404], api.jobs(service.id))) ?? [];
    if (isKilled(jobs)) return true;
    if (jobs.some(isActive) || Date.now() - sentAt < QUIET_MS) return undefined;
    // A deletion may also go on without a listed job, so only a failed one ends the wait early.
    if (attempts === ATTEMPTS) return jobs[0] && isRemoval(jobs[0]) ? false : undefined;
    await unlessStatus([400, 409], api.deleteService(service.id));
    [attempts, sentAt] = [attempts + 1, Date.now()];
    return undefined;
  };
  if (await poll(isGone, { ...POLLING, forMs: REMOVAL_MS })) return;
  throw new BranchlineError("REMOVE_FAILED", {
    summary: `The service ${service.name} is still there.`,
    why: "Partiri accepted the deletion but has not carried it out.",
    fix: "Run `command: teardown` again, or delete it in Partiri's dashboard before it is charged another month.",
    retryable: true,
  });
}

/** Partiri refuses while a job is at work, which may be somebody else's removal. */
async function requestRemoval({ api, context }: ProjectClient, { id, name }: Service): Promise<void> {
  await poll(async () => {
    try {
      await api.deleteService(id);
      return true;
    } catch (error) {
      if (!hasStatus(error, 409)) throw error;
      context.log.progress(`Waiting for a job on ${name} to end`);
      const jobs = await unlessStatus([404], api.jobs(id));
      return !jobs || isKilled(jobs) || jobs.some((job) => isRemoval(job) && isActive(job)) || undefined;
    }
  }, POLLING);
}
