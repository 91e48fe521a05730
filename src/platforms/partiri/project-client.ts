import { BranchlineError, isInterruption } from "../../errors/error.js";
import { isApiError, unless } from "../../http/api-error.js";
import { type Creation, isUnclear, Writes } from "../../http/writes.js";
import { poll } from "../../system/deadline.js";
import type { PlatformContext } from "../platform.js";
import type { PartiriApi } from "./api.js";
import type { NativePreviews, Pod, Service } from "./schemas.js";
import { deploys, isActive, isDeploy, type Snapshot } from "./service.js";
import { LOST_WRITE_MS, POLLING, READ_LAG, RIVAL_LAG, SENT_ONCE_LAG } from "./timings.js";

export const writes = new Writes({
  service: "Partiri",
  lostWriteMs: LOST_WRITE_MS,
  // Partiri has no one status for a name that is taken.
  rivalLag: (error) => (isApiError(error, "invalid", "conflict") ? RIVAL_LAG : undefined),
  readLag: () => READ_LAG,
  dropsWrites: true,
});

/** Reads one project, and remembers what this run has seen of it. */
export class ProjectClient {
  /** The images by job id. A job names only a tag, so its image is known only if we saw the service point at it. */
  readonly images = new Map<string, string>();
  private listed: Service[] | undefined;

  constructor(
    readonly api: PartiriApi,
    readonly context: PlatformContext,
    readonly projectId: string,
    readonly workspaceId: () => Promise<string>,
  ) {}

  /** Returns the services as they were last listed. */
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

  async pods(): Promise<Pod[]> {
    return this.api.pods(await this.workspaceId());
  }

  /** Returns Partiri's own previews of the service, if it makes them. */
  async findNativePreviews({ id, previews_enabled }: Service): Promise<NativePreviews | undefined> {
    const previews = previews_enabled ? await this.api.nativePreviews(id).catch(unless("absent")) : undefined;
    return previews?.available && previews.settings.enabled ? previews : undefined;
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

/**
 * Writes what `changesFor` finds wrong with the service, and returns the service once it reads back right.
 * If it never does, `notKept` makes the error from the service as last read.
 */
export async function updateService(
  api: PartiriApi,
  current: Service,
  changesFor: (service: Service) => object,
  notKept: (service: Service) => BranchlineError,
): Promise<Service> {
  let service = current;
  const isRight = (): boolean => Object.keys(changesFor(service)).length === 0;
  if (isRight()) return service;
  await writes.ensure({
    action: `change the service ${service.name}`,
    failsAs: "PLATFORM_UNAVAILABLE",
    write: () => api.updateService(service.id, changesFor(service)),
    async isApplied() {
      service = await api.service(service.id);
      return isRight();
    },
    onMissing() {
      throw notKept(service);
    },
  });
  return service;
}

/**
 * Makes a write that costs money or cannot be undone, and returns what `find` shows of it. Partiri may carry one out
 * long after its reply was lost, so it is never sent again. `subject` completes "Partiri was asked for".
 */
export async function writeOnce<T>(
  subject: string,
  { write, find, isUnique }: { write(): Promise<void> } & Pick<Creation<T>, "find" | "isUnique">,
): Promise<T> {
  let isAccepted = false;
  const send = async (): Promise<undefined> => {
    await write();
    isAccepted = true;
  };
  try {
    const creation = { write: send, find, isUnique, isSentOnce: true, lagMs: SENT_ONCE_LAG.forMs };
    const found = (await writes.create<T | undefined>(creation)) ?? (await poll(find, SENT_ONCE_LAG));
    if (found !== undefined) return found;
  } catch (error) {
    const mayLand = error instanceof BranchlineError && (isAccepted || isUnclear(error) || isInterruption(error));
    throw mayLand ? notShown(subject, error) : error;
  }
  throw notShown(subject);
}

function notShown(subject: string, cause?: BranchlineError): BranchlineError {
  return new BranchlineError(cause?.code ?? "PLATFORM_UNAVAILABLE", {
    summary: `Partiri was asked for ${subject}, and does not show it yet.`,
    why: `${cause?.details.why ?? "It accepted the request."} It may still be carried out, so it was not sent again.`,
    fix:
      "Wait until Partiri's dashboard shows it, or for five minutes, and then run it again. " +
      "That run uses what it finds, but an earlier one could ask a second time.",
    meta: cause?.details.meta,
    retryable: false,
    unclear: true,
  });
}
