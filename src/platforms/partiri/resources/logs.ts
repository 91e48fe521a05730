import { ignoreFailure } from "../../../errors/error.js";
import { describeFullMemory } from "../../shared/evidence.js";
import type { Evidence } from "../../target.js";
import type { ProjectClient } from "../api/project.js";
import type { Job, LogLine, Service } from "../api/schemas.js";
import { hasSucceeded, isDeploy } from "./jobs.js";

const LOOK_BACK_SECONDS = 300;
const UNITS: Record<string, number> = { mi: 2 ** 20, gi: 2 ** 30, m: 1e6, g: 1e9 };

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
  return { kind: "runtime", log: lines.map(({ message }) => message).join("\n"), outOfMemory };
}

async function linesOf({ api }: ProjectClient, service: Service, job: Job, hadVersion: boolean): Promise<LogLine[]> {
  const sinceJob = (line: LogLine): boolean => Date.parse(line.timestamp) >= job.created_at;
  // The tag names the latest success. After a failure that is the old version, which is still running and logging.
  const tag = service.deploy_tag;
  if (!tag) return hadVersion ? [] : (await api.logs(service.id)).filter(sinceJob);
  if (hasSucceeded(job)) return (await api.logs(service.id, tag)).filter(sinceJob);
  const all = await api.logs(service.id);
  // Read second, so that it covers every line of the old version that the first read holds.
  const old = new Set((await api.logs(service.id, tag)).map((line) => line.timestamp + line.message));
  return all.filter((line) => sinceJob(line) && !old.has(line.timestamp + line.message));
}

async function findMemoryExhaustion(project: ProjectClient, service: Service, job: Job): Promise<string | undefined> {
  const startedAt = job.created_at / 1000;
  const [series, pods] = await Promise.all([
    project.api.memory(service.id, {
      start: Math.floor(startedAt) - LOOK_BACK_SECONDS,
      end: Math.ceil(Date.now() / 1000),
    }),
    project.workspaceId().then((workspace) => project.api.pods(workspace)),
  ]);
  // A pod that was measured before the job began is the old version's.
  const samples = series.filter((values) => values.every(([time]) => time >= startedAt)).flat();
  const peak = samples.reduce((most, [, bytes]) => Math.max(most, bytes), 0);
  const pod = pods.find(({ id }) => id === service.fk_pod);
  const [, amount, unit = ""] = /^([\d.]+) ?([mg]i?)b?$/i.exec(pod?.ram_limit ?? pod?.ram ?? "") ?? [];
  const limit = Number(amount) * (UNITS[unit.toLowerCase()] ?? Number.NaN);
  return describeFullMemory(peak / 2 ** 20, limit / 2 ** 20, "MiB");
}
