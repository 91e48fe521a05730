import { poll } from "../../system/deadline.js";
import type { Api } from "./api.js";
import type { Service } from "./schemas.js";

const ATTEMPTS = 2;
const READ_BACK_PACE = { firstMs: 200, mostMs: 1000, forMs: 3000 };

/**
 * Writes what `changesFor` finds wanting in the service, until it reads back so: a yes may take effect late, or never.
 * Returns the service as last read, for the caller to judge.
 */
export async function updateService(
  api: Api,
  current: Service,
  changesFor: (service: Service) => object,
): Promise<Service> {
  let service = current;
  const isDone = (): boolean => Object.keys(changesFor(service)).length === 0;
  for (let attempt = 0; attempt < ATTEMPTS && !isDone(); attempt++) {
    await api.updateService(service.id, changesFor(service));
    await poll(async () => {
      service = await api.service(service.id);
      return isDone() || undefined;
    }, READ_BACK_PACE);
  }
  return service;
}
