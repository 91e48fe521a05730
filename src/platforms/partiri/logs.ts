// Reads what a service has printed, and the CPU and memory that it has used.

import { BranchlineError, ignoreFailure } from "../../errors/error.js";
import { sleep } from "../../system/deadline.js";
import { shortHash } from "../../system/text.js";
import type { LogLine, LogPages, LogQuery, LogReader, Metrics, Sample } from "../operations.js";
import type { Evidence } from "../rollout.js";
import { describeFullMemory } from "../shared/evidence.js";
import { LogBuffer, MOST_SCANNED_LINES, SeenLines, withAllLines } from "../shared/log-buffer.js";
import { addUp } from "../shared/metrics.js";
import { readSize, sizeOf } from "./pricing.js";
import type { ProjectClient } from "./project-client.js";
import type { Job, Service } from "./schemas.js";
import { hasSucceeded, isDeploy, type Snapshot } from "./service.js";
import { LOG_FOLLOW_MS, MEMORY_LOOK_BACK_SECONDS } from "./timings.js";

const EVIDENCE_LINES = 5000;

/** Returns what one job's version printed and used, or nothing if that cannot be told from another version's. */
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
  const read = async (wanted: LogQuery): Promise<LogBuffer> =>
    isLive
      ? project.api.logs(service.id, service.deploy_tag, wanted)
      : LogBuffer.of(await linesOf(project, service, last, earlier.some(hasSucceeded)), wanted);
  const history = await read(query);
  let seen: SeenLines | undefined;
  return {
    history,
    async more() {
      await sleep(LOG_FOLLOW_MS);
      seen ??= SeenLines.after(history, history.isComplete);
      return seen.unseen(await read(withAllLines(query)));
    },
  };
}

export async function readMetrics(project: ProjectClient, service: Service, since: number): Promise<Metrics> {
  const period = { start: Math.floor(since / 1000), end: Math.ceil(Date.now() / 1000) };
  const read = async (of: "cpu" | "memory", scale: number): Promise<Sample[]> =>
    addUp(
      (await project.api.usage(service.id, of, period)).flat().map(([time, value]) => [time * 1000, value * scale]),
    );
  const [cpu, memory, size] = await Promise.all([read("cpu", 1), read("memory", 2 ** -20), readSize(project, service)]);
  const pods = (size.replicas ?? 1) * (service.replicas?.length || 1);
  return { cpu, memory, memoryLimit: size.memory && size.memory * pods };
}

async function linesOf({ api }: ProjectClient, service: Service, job: Job, hadVersion: boolean): Promise<LogPages> {
  const query = { lines: MOST_SCANNED_LINES, since: job.created_at };
  // The tag names the latest success. After a failure that is the old version, which is still running and logging.
  const deployTag = service.deploy_tag;
  if (!deployTag) return hadVersion ? [] : api.logs(service.id, undefined, query);
  if (hasSucceeded(job)) return api.logs(service.id, deployTag, query);
  const all = await api.logs(service.id, undefined, query);
  const keyOf = ({ time, text }: LogLine): string => shortHash(16, time + text);
  const old = new Set<string>();
  // The old version's log is read second, so that it covers all of that version's lines in the first read.
  for (const page of await api.logs(service.id, deployTag, query)) for (const line of page) old.add(keyOf(line));
  const own = new LogBuffer({ lines: MOST_SCANNED_LINES });
  for (const page of all) own.addNewer(page.filter((line) => !old.has(keyOf(line))));
  return own;
}

async function findMemoryExhaustion(project: ProjectClient, service: Service, job: Job): Promise<string | undefined> {
  const startedAt = job.created_at / 1000;
  const [series, pods] = await Promise.all([
    project.api.usage(service.id, "memory", {
      start: Math.floor(startedAt) - MEMORY_LOOK_BACK_SECONDS,
      end: Math.ceil(Date.now() / 1000),
    }),
    project.pods(),
  ]);
  // A pod that was measured before the job began is the old version's.
  const samples = series.filter((values) => values.every(([time]) => time >= startedAt)).flat();
  const peak = samples.reduce((most, [, bytes]) => Math.max(most, bytes), 0);
  const pod = pods.find(({ id }) => id === service.fk_pod);
  return describeFullMemory(peak / 2 ** 20, sizeOf(pod).memory ?? 0, "MiB");
}
