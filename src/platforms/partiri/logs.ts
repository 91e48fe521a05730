import { BranchlineError, ignoreFailure } from "../../errors/error.js";
import { sleep } from "../../system/deadline.js";
import { shortHash } from "../../system/text.js";
import type { LogLine, LogPages, LogQuery, LogReader } from "../operations.js";
import type { Evidence } from "../rollout.js";
import { describeFullMemory } from "../shared/evidence.js";
import { LogBuffer, MOST_SCANNED_LINES, withAllLines } from "../shared/log-buffer.js";
import { SeenLines } from "../shared/seen-lines.js";
import { sizeOf } from "./pricing.js";
import type { ProjectClient, Snapshot } from "./project-client.js";
import type { Job, Service } from "./schemas.js";
import { hasSucceeded, isDeploy } from "./service.js";

const LOOK_BACK_SECONDS = 300;
const EVIDENCE_LINES = 5000;
const FOLLOW_MS = 2000;

/** What one job's version printed and used. Where that cannot be told from another version's, nothing. */
export async function gatherEvidence(
  project: ProjectClient,
  serviceId: string,
  jobId: string,
  readJobs: () => Promise<Job[]>,
): Promise<Evidence> {
  const [service, jobs] = await Promise.all([project.api.service(serviceId), readJobs()]);
  const [job, ...earlier] = jobs.filter(isDeploy);
  if (job?.id !== jobId) return { kind: "runtime", log: "" };
  const [lines, outOfMemory] = await Promise.all([
    linesOf(project, service, job, earlier.some(hasSucceeded)),
    findMemoryExhaustion(project, service, job).catch(ignoreFailure),
  ]);
  const last = [...LogBuffer.of(lines, { lines: EVIDENCE_LINES })].flat();
  return { kind: "runtime", log: last.map(({ text }) => text).join("\n"), outOfMemory };
}

/** Partiri keeps the last hour, and tells apart only the live version and a failed one after it. */
export async function readLog(
  project: ProjectClient,
  { service, jobs }: Snapshot,
  jobId: string,
  query: LogQuery,
): Promise<LogReader> {
  const [last, ...earlier] = jobs.filter(isDeploy);
  const isLive = jobs.filter(isDeploy).find(hasSucceeded)?.id === jobId;
  if (!last || (!isLive && last.id !== jobId)) {
    throw new BranchlineError("FEATURE_UNAVAILABLE", {
      summary: "Partiri's API has no log of that release.",
      why: "It gives only those of the live release and of the last one.",
      fix: "Remove `to`, or read the job's log in Partiri's dashboard.",
    });
  }
  const read = (): Promise<LogPages> =>
    isLive
      ? project.api.logs(service.id, { deployTag: service.deploy_tag })
      : linesOf(project, service, last, earlier.some(hasSucceeded));
  const seen = new SeenLines();
  const first = await read();
  seen.note(first);
  return {
    history: LogBuffer.of(first, query),
    async more() {
      await sleep(FOLLOW_MS);
      return seen.unseen(LogBuffer.of(await read(), withAllLines(query)));
    },
  };
}

async function linesOf({ api }: ProjectClient, service: Service, job: Job, hadVersion: boolean): Promise<LogPages> {
  const since = job.created_at;
  // The tag names the latest success. After a failure that is the old version, which is still running and logging.
  const deployTag = service.deploy_tag;
  if (!deployTag) return hadVersion ? [] : api.logs(service.id, { since });
  if (hasSucceeded(job)) return api.logs(service.id, { deployTag, since });
  const all = await api.logs(service.id, { since });
  const keyOf = ({ time, text }: LogLine): string => shortHash(16, time + text);
  const old = new Set<string>();
  // Read second, so that it covers every line of the old version that the first read holds.
  for (const page of await api.logs(service.id, { deployTag, since })) for (const line of page) old.add(keyOf(line));
  const own = new LogBuffer({ lines: MOST_SCANNED_LINES });
  for (const page of all) own.addNewer(page.filter((line) => !old.has(keyOf(line))));
  return own;
}

async function findMemoryExhaustion(project: ProjectClient, service: Service, job: Job): Promise<string | undefined> {
  const startedAt = job.created_at / 1000;
  const [series, pods] = await Promise.all([
    project.api.usage(service.id, "memory", {
      start: Math.floor(startedAt) - LOOK_BACK_SECONDS,
      end: Math.ceil(Date.now() / 1000),
    }),
    project.workspaceId().then((workspace) => project.api.pods(workspace)),
  ]);
  // A pod that was measured before the job began is the old version's.
  const samples = series.filter((values) => values.every(([time]) => time >= startedAt)).flat();
  const peak = samples.reduce((most, [, bytes]) => Math.max(most, bytes), 0);
  const pod = pods.find(({ id }) => id === service.fk_pod);
  return describeFullMemory(peak / 2 ** 20, sizeOf(pod).memory ?? 0, "MiB");
}
