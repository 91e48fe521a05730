import { toAppUrl } from "../../http/address.js";
import type { PlatformContext } from "../platform.js";
import type { AppState } from "../target.js";
import type { Api } from "./api.js";
import { isDeploy, liveJob, ships, toRelease } from "./jobs.js";
import { isNamedLikePreview, MARK_VARIABLE } from "./mark.js";
import type { Job, Region, Service } from "./schemas.js";

/** A service and its jobs, read together. */
export interface Snapshot {
  service: Service;
  jobs: Job[];
}

/** One project, as everything that works inside it needs it. */
export class Scope {
  /** By job. A job names only a tag, so its image is known only if we saw the service point at it. */
  readonly images = new Map<string, string>();
  private listed: Service[] | undefined;

  constructor(
    readonly api: Api,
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
    if (image && latest && ships(latest, { image }) && !this.images.has(latest.id)) this.images.set(latest.id, image);
    return { service, jobs };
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

export function stateOf(snapshot: Snapshot | undefined): AppState {
  if (!snapshot) return { url: undefined, live: undefined, variables: new Map() };
  const { service, jobs } = snapshot;
  const live = liveJob(jobs);
  return {
    url: toAppUrl(service.external_sd_url),
    live: live && toRelease(live, service.registry_url !== undefined),
    variables: variablesOf(service),
  };
}

/** The order in which runs that made the same service at once agree on which to keep. */
export function oldestFirst(one: Service, other: Service): number {
  return one.created_at - other.created_at || one.id.localeCompare(other.id);
}
