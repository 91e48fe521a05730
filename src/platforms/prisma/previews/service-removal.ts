import { hasCode } from "../../../errors/error.js";
import { currentSignal, poll, withDeadline } from "../../../system/deadline.js";
import { finishAll } from "../../../system/promises.js";
import type { ProjectClient } from "../api/project.js";
import { allow, isRefused } from "../api/refusal.js";
import type { Service } from "../api/schemas.js";
import { Deployments } from "../resources/deployments.js";

const MOST_WAIT_MS = 20_000;
/** Prisma itself waits about 15 s for the stops before it refuses, so only a quick refusal is asked again. */
const RETRIES = { firstMs: 250, mostMs: 1000, forMs: 5000, isTimeLimit: true };

/** Stops and deletes services, and returns those that Prisma has let go. A stop can hold one for over an hour. */
export async function deleteServices(project: ProjectClient, services: readonly Service[]): Promise<Service[]> {
  await finishAll(services.map((service) => stopService(project, service)));
  const deleted: Service[] = [];
  const remove = async (service: Service): Promise<void> => {
    const params = { path: { serviceId: service.id } };
    const attempt = (): Promise<true | undefined> =>
      isDeleted(project.api.client.DELETE("/v1/services/{serviceId}", { params }));
    if (await poll(attempt, RETRIES)) deleted.push(service);
  };
  await withDeadline(MOST_WAIT_MS, currentSignal(), () => finishAll(services.map(remove))).catch((error: unknown) => {
    currentSignal().throwIfAborted();
    if (!hasCode(error, "TIMED_OUT")) throw error;
  });
  return deleted;
}

/** A deletion that is refused can leave deployments running, so they are stopped first. */
async function stopService(project: ProjectClient, service: Service): Promise<void> {
  project.context.log.progress(`Removing the service ${service.name}`);
  const deployments = new Deployments(project, service);
  await deployments.stopAll((await deployments.active().catch(allow(404))) ?? []);
}

/** Nothing while something still holds it. */
export function isDeleted(deletion: Promise<unknown>): Promise<true | undefined> {
  return deletion.then(
    () => true,
    (error: unknown) => (isRefused(error, 404) ? true : allow(409)(error)),
  );
}
