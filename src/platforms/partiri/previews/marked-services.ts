import pLimit from "p-limit";
import { unlessStatus } from "../../../http/replies.js";
import { finishAll } from "../../../system/promises.js";
import type { ServedApp, StoredPreview } from "../../platform.js";
import { previewKey } from "../../shared/names.js";
import type { ProjectClient, Snapshot } from "../api/project.js";
import type { Service } from "../api/schemas.js";
import { isDeploy, isKilled } from "../resources/jobs.js";
import { removeService } from "../resources/service-removal.js";
import { stateOf } from "../target.js";
import { isNamedLikePreview, type Mark, namePrefix, readMark } from "./marks.js";

/** Partiri does not publish its rate limits, so stay modest. */
const READS_AT_ONCE = 4;

export type Marked = Snapshot & { mark: Mark };

/** Those of the listed services that bear our mark for this repository and are still alive. */
export async function findMarked(project: ProjectClient, listed: readonly Service[]): Promise<Marked[]> {
  const limit = pLimit(READS_AT_ONCE);
  const candidates = listed.filter(({ name }) => isNamedLikePreview(name));
  try {
    const found = await limit.map(candidates, (service) => unlessStatus([404], readMarked(project, service)));
    return found.filter((each) => each !== undefined);
  } finally {
    limit.clearQueue();
  }
}

async function readMarked({ api, context }: ProjectClient, listed: Service): Promise<Marked | undefined> {
  const service = listed.env?.length ? listed : await api.service(listed.id);
  const mark = readMark(context.repository.key, service);
  if (mark.kind === "newer") context.log.warn(`A newer Branchline made the service ${service.name}; it is left alone.`);
  if (mark.kind !== "ours") return undefined;
  const jobs = await api.jobs(service.id);
  return isKilled(jobs) ? undefined : { service, jobs, mark };
}

export async function removeMarked(project: ProjectClient, marked: readonly Marked[]): Promise<string[]> {
  // Each one is paid for, so one refusal must not cut the others short.
  await finishAll(marked.map(({ service }) => removeService(project, service)));
  return marked.map(({ service }) => `service ${service.name}`);
}

/** One preview for each branch, however many apps it has. */
export async function listPreviews(project: ProjectClient): Promise<StoredPreview[]> {
  const repository = project.context.repository.key;
  const byBranch = new Map<string, Marked[]>();
  for (const marked of await findMarked(project, await project.refresh())) {
    byBranch.set(marked.mark.branch, [...(byBranch.get(marked.mark.branch) ?? []), marked]);
  }
  return [...byBranch].map(([branch, services]) => ({
    name: namePrefix(repository, branch),
    key: previewKey(repository, branch),
    branch,
    activeAt: new Date(Math.max(...services.map(lastActivity)) || Date.now()),
    describe: async () => services.map(describe),
    remove: async () => ({ removed: await removeMarked(project, services) }),
  }));
}

function lastActivity({ service, jobs }: Snapshot): number {
  return jobs.find(isDeploy)?.created_at ?? service.created_at;
}

function describe(marked: Marked): ServedApp {
  const { url, live } = stateOf(marked);
  return { app: marked.mark.app, url, live };
}
