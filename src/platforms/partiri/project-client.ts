import { hasStatus } from "../../http/replies.js";
import { poll } from "../../system/deadline.js";
import type { PlatformContext } from "../platform.js";
import { writeUntilShown } from "../shared/writes.js";
import type { PartiriApi } from "./api.js";
import { isNamedLikePreview, MARK_VARIABLE } from "./ownership.js";
import type { Job, Region, Service } from "./schemas.js";
import { deploys, isActive, isDeploy } from "./service.js";

/** A service and its jobs, read together. */
export interface Snapshot {
  service: Service;
  jobs: Job[];
}

/** One project, as everything that works inside it needs it. */
export class ProjectClient {
  /** By job. A job names only a tag, so its image is known only if we saw the service point at it. */
  readonly images = new Map<string, string>();
  private listed: Service[] | undefined;

  constructor(
    readonly api: PartiriApi,
    readonly context: PlatformContext,
    readonly projectId: string,
    readonly workspaceId: () => Promise<string>,
  ) {}

  /** As last listed. */
  async services(): Promise<Service[]> {
    return this.listed ?? this.refresh();
  }

  async refresh(): Promise<Service[]> {
    this.listed = await this.api.services(this.projectId);
    return this.listed;
  }

  async snapshot(id: string): Promise<Snapshot> {
    const [service, jobs] = await Promise.all([this.api.service(id), this.api.jobs(id)]);
    const [image, latest] = [service.registry_url, jobs.find(isDeploy)];
    if (image && latest && deploys(latest, { image }) && !this.images.has(latest.id)) this.images.set(latest.id, image);
    return { service, jobs };
  }

  /** Partiri runs one job at a time on a service. */
  async waitUntilIdle(service: string): Promise<void> {
    await poll(async () => {
      const active = (await this.api.jobs(service)).find(isActive);
      if (!active) return true;
      this.context.log.progress(`Waiting for another ${active.type} job on Partiri to end`);
      return undefined;
    }, POLLING);
  }
}

/** Not a preview: neither Partiri's own, nor one that Branchline made for any repository. */
export function isDurable(service: Service): boolean {
  return !service.fk_parent_service && !isNamedLikePreview(service.name);
}

export function regionOf(service: Service): string | undefined {
  return service.replicas?.find((replica) => replica.is_primary)?.fk_region;
}

export function isRegionNamed({ id, name, label }: Region, wanted: string | undefined): boolean {
  return [id, name, label].some((text) => text && text.toLowerCase() === wanted?.toLowerCase());
}

export function variablesOf(service: Service): Map<string, string> {
  return new Map((service.env ?? []).filter(({ key }) => key !== MARK_VARIABLE).map(({ key, value }) => [key, value]));
}

/** The order in which runs that made the same service at once agree on which to keep. */
export function oldestFirst(one: Service, other: Service): number {
  return one.created_at - other.created_at || one.id.localeCompare(other.id);
}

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
