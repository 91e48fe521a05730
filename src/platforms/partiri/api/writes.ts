import { hasStatus } from "../../../http/replies.js";
import { writeUntilShown } from "../../shared/writes.js";
import type { PartiriApi } from "./client.js";
import type { Service } from "./schemas.js";
export const POLLING = { firstMs: 200, mostMs: 1000 };
/** How long something that this run has created may take to show. */
export const LISTING_LAG = { ...POLLING, forMs: 6000 };
/** How long to look for what a run beside this one may be creating. */
export const RIVAL_LAG = { firstMs: 250, mostMs: 500, forMs: 1000 };

const READ_LAG = { firstMs: 200, mostMs: 1000, forMs: 3000 };

/**
 * Writes what `changesFor` finds wanting in the service, until it reads back so: a yes may take effect late, or never.
 * Returns the service as last read, for the caller to judge.
 */
export async function updateService(
  api: PartiriApi,
  current: Service,
  changesFor: (service: Service) => object,
): Promise<Service> {
  let service = current;
  const isDone = (): boolean => Object.keys(changesFor(service)).length === 0;
  const write = (): Promise<unknown> => api.updateService(service.id, changesFor(service));
  const shows = async (): Promise<boolean> => {
    service = await api.service(service.id);
    return isDone();
  };
  if (!isDone()) await writeUntilShown([write, write], shows, () => READ_LAG);
  return service;
}

/** Partiri has no one status for a name that is taken. */
export function isConflict(error: unknown): boolean {
  return hasStatus(error, 400, 409, 422);
}
