import { BranchlineError } from "../../errors/error.js";
import { writeOnce } from "../../http/write-once.js";
import { poll } from "../../system/deadline.js";
import { isActive, isKilled, isRemoval, WAITING_PACE } from "./jobs.js";
import { type Quote, requireConsent } from "./quote.js";
import { hasStatus, unless } from "./refusals.js";
import type { Service } from "./schemas.js";
import { oldestFirst, type Scope } from "./scope.js";

/** Longer than usual, because sending a create again too soon costs a month. */
const CREATE_LAG_MS = 4000;
const REMOVAL_MS = 120_000;

/**
 * Creates the quoted service, or takes the one that another run has just made.
 * `find` reads afresh the services that would do.
 */
export async function createService(
  scope: Scope,
  quote: Quote,
  find: () => Promise<Service[]>,
  env?: Service["env"],
): Promise<Service> {
  const findOldest = async (): Promise<Service | undefined> => (await find()).toSorted(oldestFirst)[0];
  const existing = await findOldest();
  if (existing) return existing;
  requireConsent(scope, [quote]);
  let madeId: string | undefined;
  const create = async (): Promise<Service> => {
    const service = await scope.api.createService({ ...quote.body, fk_project: scope.projectId, env });
    madeId = service.id;
    return service;
  };
  const made = await writeOnce(create, findOldest, CREATE_LAG_MS).catch(async (error: unknown) => {
    const rival = hasStatus(error, 400, 409, 422) && (await findOldest());
    if (!rival) throw error;
    return rival;
  });
  // Partiri may not enforce unique names. The oldest stays, and whoever made another takes it back.
  const kept = (await findOldest()) ?? made;
  if (madeId !== undefined && kept.id !== madeId) {
    scope.context.log.warn(`Two runs created ${quote.name} at once, and Partiri may charge for both.`);
    await removeService(scope, made);
  }
  return kept;
}

/** Deletes a service and waits until it is gone. */
export async function removeService({ api, context }: Scope, { id, name }: Service): Promise<void> {
  await poll(async () => {
    try {
      await api.deleteService(id);
      return true;
    } catch (error) {
      if (!hasStatus(error, 409)) throw error;
      context.log.progress(`Waiting for a job on ${name} to end`);
      const jobs = await unless([404], api.jobs(id));
      return !jobs || isKilled(jobs) || jobs.some((job) => isRemoval(job) && isActive(job)) || undefined;
    }
  }, WAITING_PACE);

  const isGone = async (): Promise<true | undefined> => {
    if (!(await unless([404], api.service(id)))) return true;
    return isKilled((await unless([404], api.jobs(id))) ?? []) || undefined;
  };
  if (await poll(isGone, { ...WAITING_PACE, forMs: REMOVAL_MS })) return;
  throw new BranchlineError("REMOVE_FAILED", {
    summary: `The service ${name} is still there.`,
    why: "Partiri accepted the deletion but has not carried it out.",
    fix: "Run `command: teardown` again, or delete it in Partiri's dashboard before it is charged another month.",
    retryable: true,
  });
}
