import { BranchlineError } from "../../errors/error.js";
import { hasStatus, unlessStatus } from "../../http/replies.js";
import { writeOnce } from "../../http/writes.js";
import { poll } from "../../system/deadline.js";
import { orFindRival } from "../shared/writes.js";
import { type Quote, requireConsent } from "./pricing.js";
import {
  isConflict,
  LISTING_LAG,
  oldestFirst,
  POLLING,
  type ProjectClient,
  RIVAL_LAG,
  updateService,
} from "./project-client.js";
import { Definition, type Service } from "./schemas.js";
import { changeable, changesTo, isActive, isKilled, isRemoval } from "./service.js";

/** Longer than usual, because sending a create again too soon costs a month. */
const CREATE_LAG_MS = 4000;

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
    return listedWith && !found.some(({ id }) => id === listedWith.id) ? undefined : found.toSorted(oldestFirst)[0];
  };
  const existing = await findOldest();
  if (existing) return existing;
  requireConsent(project, [quote]);
  const body = { ...quote.body, fk_project: project.projectId, ...(env.length > 0 && { env }) };
  const madeId = await buy(project, body, findOldest);
  const made = madeId === undefined ? undefined : await complete(project, madeId, quote, env);

  // Partiri may not enforce unique names. Once ours is listed, so is any older one. That stays, and ours is taken back.
  const kept = (await poll(() => findOldest(made), LISTING_LAG)) ?? made;
  if (!kept) throw neverAppeared(quote);
  if (!made || kept.id === made.id) return made ?? kept;
  project.context.log.warn(`Two runs created ${quote.name} at once, and Partiri may charge for both.`);
  await removeService(project, made);
  return kept;
}

/** Gives the new service's id only when it is beyond doubt this run's own. */
async function buy(
  { api }: ProjectClient,
  body: object,
  find: () => Promise<Service | undefined>,
): Promise<string | undefined> {
  let id: string | undefined;
  const create = async (): Promise<void> => {
    id = await api.createService(body);
  };
  await writeOnce<unknown>(create, find, CREATE_LAG_MS).catch(orFindRival(isConflict, find, RIVAL_LAG));
  return id;
}

/** Reads the new service back, and writes what it lacks. Without its mark, no teardown would ever find a preview. */
async function complete(
  { api }: ProjectClient,
  id: string,
  quote: Quote,
  env: NonNullable<Service["env"]>,
): Promise<Service> {
  const created = await poll(() => unlessStatus([404], api.service(id)), LISTING_LAG);
  if (!created) throw neverAppeared(quote);
  const { github, auto_deploy } = quote.body;
  const sent = Object.entries({ ...changeable(Definition.parse(quote.body)), auto_deploy });
  const wanted = Object.fromEntries(sent.filter(([, value]) => value !== undefined));
  const changesFor = (service: Service): object => {
    const stored = service.env ?? [];
    const missing = env.filter(({ key }) => !stored.some((entry) => entry.key === key));
    return { ...changesTo(service, wanted), ...(missing.length > 0 && { env: [...stored, ...missing] }) };
  };
  if (github && !created.github_repo_id) throw incomplete(quote, ["github"]);
  const service = await updateService(api, created, changesFor);
  const lacking = Object.keys(changesFor(service));
  if (lacking.length > 0) throw incomplete(quote, lacking);
  return service;
}

function incomplete({ name }: Quote, fields: readonly string[]): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `Partiri created the service ${name}, but not as asked.`,
    why: `These read back differently: ${fields.join(", ")}.`,
    fix: "Delete the service in Partiri's dashboard, before it is charged another month.",
    retryable: false,
  });
}

function neverAppeared({ name }: Quote): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `Partiri accepted the service ${name} but does not show it.`,
    why: "It may have been charged for, so it was not asked for again.",
    fix: "Look for it in Partiri's dashboard, then run it again.",
    unclear: true,
  });
}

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
