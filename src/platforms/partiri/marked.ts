import pLimit from "p-limit";
import { toAppUrl } from "../../http/address.js";
import type { StoredPreview } from "../platform.js";
import { previewKey } from "../preview-name.js";
import { isDeploy, isKilled, liveJob, toRelease } from "./jobs.js";
import { isNamedLikePreview, type Mark, namePrefix, readMark } from "./mark.js";
import { unless } from "./refusals.js";
import { removeService } from "./remove.js";
import type { Service } from "./schemas.js";
import type { Scope, Snapshot } from "./scope.js";

/** Partiri does not publish its rate limits, so stay modest. */
const READS_AT_ONCE = 4;

export type Marked = Snapshot & { mark: Mark };

/** Those of the listed services that bear our mark for this repository and are still alive. */
export async function findMarked(scope: Scope, listed: readonly Service[]): Promise<Marked[]> {
  const limit = pLimit(READS_AT_ONCE);
  const candidates = listed.filter(({ name }) => isNamedLikePreview(name));
  try {
    const found = await limit.map(candidates, (service) => unless([404], readMarked(scope, service)));
    return found.filter((each) => each !== undefined);
  } finally {
    limit.clearQueue();
  }
}

async function readMarked({ api, context }: Scope, listed: Service): Promise<Marked | undefined> {
  const service = listed.env?.length ? listed : await api.service(listed.id);
  const mark = readMark(context.repository.key, service);
  if (mark.kind === "newer") context.log.warn(`A newer Branchline made the service ${service.name}; it is left alone.`);
  if (mark.kind !== "ours") return undefined;
  const jobs = await api.jobs(service.id);
  return isKilled(jobs) ? undefined : { service, jobs, mark };
}

export async function removeMarked(scope: Scope, marked: readonly Marked[]): Promise<string[]> {
  // Each one is paid for, so one refusal must not cut the others short.
  const results = await Promise.allSettled(marked.map(({ service }) => removeService(scope, service)));
  for (const result of results) if (result.status === "rejected") throw result.reason;
  return marked.map(({ service }) => `service ${service.name}`);
}

/** One preview for each branch, however many apps it has. */
export async function listPreviews(scope: Scope): Promise<StoredPreview[]> {
  const repository = scope.context.repository.key;
  const byBranch = new Map<string, Marked[]>();
  for (const marked of await findMarked(scope, await scope.refresh())) {
    byBranch.set(marked.mark.branch, [...(byBranch.get(marked.mark.branch) ?? []), marked]);
  }
  return [...byBranch].map(([branch, services]) => ({
    name: namePrefix(repository, branch),
    key: previewKey(repository, branch),
    branch,
    activeAt: new Date(Math.max(...services.map(lastActivity)) || Date.now()),
    describe: async () => services.map(describe),
    remove: async () => ({ removed: await removeMarked(scope, services) }),
  }));
}

function lastActivity({ service, jobs }: Snapshot): number {
  return jobs.find(isDeploy)?.created_at ?? service.created_at;
}

function describe({ service, jobs, mark }: Marked): Awaited<ReturnType<StoredPreview["describe"]>>[number] {
  const job = liveJob(jobs);
  const live = job && toRelease(job, service.registry_url !== undefined);
  const url = toAppUrl(service.external_sd_url);
  return { app: mark.app, url, deploymentId: live?.id, commit: live?.commit, createdAt: live?.createdAt };
}
