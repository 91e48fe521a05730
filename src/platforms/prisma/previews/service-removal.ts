import { hasCode } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { currentSignal, poll, withDeadline } from "../../../system/deadline.js";
import { finishAll } from "../../../system/promises.js";
import type { ProjectClient } from "../api/project.js";
import type { Service } from "../api/schemas.js";
import { Deployments } from "../resources/deployments.js";
import { SERVICE_DELETION_MS, SERVICE_DELETION_RETRIES } from "../timings.js";

/** Stops and deletes services, and returns those that Prisma has let go. A stop can hold one for over an hour. */
export async function deleteServices(project: ProjectClient, services: readonly Service[]): Promise<Service[]> {
  await finishAll(services.map((service) => stopService(project, service)));
  const deleted: Service[] = [];
  const remove = async (service: Service): Promise<void> => {
    const params = { path: { serviceId: service.id } };
    const attempt = (): Promise<true | undefined> =>
      project.api.client
        .DELETE("/v1/services/{serviceId}", { params })
        .catch(unless("absent"))
        .then(() => true, unless("conflict"));
    if (await poll(attempt, SERVICE_DELETION_RETRIES)) deleted.push(service);
  };
  await withDeadline(SERVICE_DELETION_MS, currentSignal(), () => finishAll(services.map(remove))).catch(
    (error: unknown) => {
      currentSignal().throwIfAborted();
      if (!hasCode(error, "TIMED_OUT")) throw error;
    },
  );
  return deleted;
}

/** A deletion that is refused can leave deployments running, so they are stopped first. */
async function stopService(project: ProjectClient, service: Service): Promise<void> {
  project.context.log.progress(`Removing the service ${service.name}`);
  const deployments = new Deployments(project, service);
  await deployments.stopAll((await deployments.active().catch(unless("absent"))) ?? []);
}
