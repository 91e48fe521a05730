// Creates and deletes services. Creating one costs a month's fee, so it must never be bought twice.

import { BranchlineError } from "../../errors/error.js";
import { isApiError, unless } from "../../http/api-error.js";
import { poll } from "../../system/deadline.js";
import { type Quote, requireConsent } from "./pricing.js";
import { type ProjectClient, updateService, writeOnce } from "./project-client.js";
import { Definition, type Service } from "./schemas.js";
import { changeable, changesTo, isActive, isKilled, isRemoval, oldestOf } from "./service.js";
import { IGNORED_REMOVAL_MS, LISTING_LAG, POLLING, REMOVAL_LAG } from "./timings.js";

const REMOVAL_ATTEMPTS = 3;

/**
 * Creates the quoted service, or takes the one that another run has just made.
 * `find` reads afresh the services that would do.
 */
export async function createService(
  project: ProjectClient,
  quote: Quote,
  find: () => Promise<Service[]>,
  env: NonNullable<Service["env"]> = [],
): Promise<Service> {
  const findOldest = async (listedWith?: Service): Promise<Service | undefined> => {
    const found = await find();
    return listedWith && !found.some(({ id }) => id === listedWith.id) ? undefined : oldestOf(found);
  };
  const existing = await findOldest();
  if (existing) return existing;
  requireConsent(project, [quote]);
  const body = { ...quote.body, fk_project: project.projectId, ...(env.length > 0 && { env }) };
  // The id is set only when the new service is beyond doubt this run's own.
  let madeId: string | undefined;
  const write = async (): Promise<void> => {
    madeId = await project.api.createService(body);
  };
  const findMade = (): Promise<Service | undefined> =>
    madeId === undefined ? findOldest() : project.api.service(madeId).catch(unless("absent"));
  const found = await writeOnce(`the service ${quote.name}`, { write, find: findMade, isUnique: true });
  if (madeId === undefined) return found;
  const made = await complete(project, found, quote, env);

  // Partiri may not enforce unique names. Once ours is listed, so is any older one. That stays, and ours is taken back.
  const kept = (await poll(() => findOldest(made), LISTING_LAG)) ?? made;
  if (kept.id === made.id) return made;
  project.context.log.warn(`Two runs created ${quote.name} at once, and Partiri may charge for both.`);
  await removeService(project, made);
  return kept;
}

/** Writes what the new service lacks. No teardown would find a preview without its ownership tag. */
async function complete(
  { api }: ProjectClient,
  created: Service,
  quote: Quote,
  env: NonNullable<Service["env"]>,
): Promise<Service> {
  const { github, auto_deploy } = quote.body;
  const sent = Object.entries({ ...changeable(Definition.parse(quote.body)), auto_deploy });
  const wanted = Object.fromEntries(sent.filter(([, value]) => value !== undefined));
  const changesFor = (service: Service): object => {
    const stored = service.env ?? [];
    const missing = env.filter(({ key }) => !stored.some((entry) => entry.key === key));
    return { ...changesTo(service, wanted), ...(missing.length > 0 && { env: [...stored, ...missing] }) };
  };
  if (github && !created.github_repo_id) throw incomplete(quote, ["github"]);
  return updateService(api, created, changesFor, (service) => incomplete(quote, Object.keys(changesFor(service))));
}

function incomplete({ name }: Quote, fields: readonly string[]): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `Partiri created the service ${name}, but not as asked.`,
    why: `These read back differently: ${fields.join(", ")}.`,
    fix: "Delete the service in Partiri's dashboard, before it is charged another month.",
    retryable: false,
  });
}

/** Deletes a service and waits until it is gone. */
export async function removeService(project: ProjectClient, service: Service): Promise<void> {
  const { api } = project;
  await requestRemoval(project, service);
  let [attempts, sentAt] = [1, Date.now()];
  const isGone = async (): Promise<boolean | undefined> => {
    if (!(await api.service(service.id).catch(unless("absent")))) return true;
    const jobs = (await api.jobs(service.id).catch(unless("absent"))) ?? [];
    if (isKilled(jobs)) return true;
    if (jobs.some(isActive) || Date.now() - sentAt < IGNORED_REMOVAL_MS) return undefined;
    // A deletion may also go on without a listed job, so only a failed one ends the wait early.
    if (attempts === REMOVAL_ATTEMPTS) return jobs[0] && isRemoval(jobs[0]) ? false : undefined;
    await api.deleteService(service.id).catch(unless(400, 409));
    [attempts, sentAt] = [attempts + 1, Date.now()];
    return undefined;
  };
  if (await poll(isGone, REMOVAL_LAG)) return;
  throw new BranchlineError("REMOVE_FAILED", {
    summary: `The service ${service.name} is still there.`,
    why: "Partiri accepted the deletion but has not carried it out.",
    fix: "Run `command: teardown` again, or delete it in Partiri's dashboard before it is charged another month.",
    retryable: true,
  });
}

/** Partiri refuses a deletion while a job is at work, which may be somebody else's removal. */
async function requestRemoval({ api, context }: ProjectClient, { id, name }: Service): Promise<void> {
  await poll(async () => {
    try {
      await api.deleteService(id);
      return true;
    } catch (error) {
      if (!isApiError(error, "conflict")) throw error;
      context.log.progress(`Waiting for a job on ${name} to end`);
      const jobs = await api.jobs(id).catch(unless("absent"));
      return !jobs || isKilled(jobs) || jobs.some((job) => isRemoval(job) && isActive(job)) || undefined;
    }
  }, POLLING);
}
