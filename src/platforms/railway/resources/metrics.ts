import type { Metrics, RequestCounts, Sample } from "../../operations.js";
import { timeOf } from "../../shared/log-buffer.js";
import { addUp, COUNTED_REQUESTS, countRequests, isServerError, stepOf } from "../../shared/metrics.js";
import type { RailwayApi } from "../api/client.js";
import * as telemetry from "../api/telemetry.js";
import type { RailwayEnvironment } from "./environment.js";

/** The finest that Railway's own client asks for. */
const FINEST_STEP_MS = 30_000;
const MB_IN_GB = 1024;

export async function readMetrics(environment: RailwayEnvironment, serviceId: string, since: number): Promise<Metrics> {
  const { api } = environment;
  const period = { since: new Date(since).toISOString(), until: new Date().toISOString() };
  const { projectId, ...series } = {
    ...environment.refTo(serviceId),
    ...period,
    step: stepOf(since, FINEST_STEP_MS) / 1000,
  };
  const [usage, byStatus, latency] = await Promise.all([
    api.call(telemetry.usage, { projectId, ...series }),
    api.call(telemetry.requestsByStatus, series),
    api.call(telemetry.latency, series),
  ]);
  const measured = (name: string, scale = 1): Sample[] =>
    addUp(usage.flatMap(({ measurement, values }) => (measurement === name ? values : []))).map(([time, value]) => [
      time,
      value * scale,
    ]);
  return {
    cpu: measured("CPU_USAGE"),
    memory: measured("MEMORY_USAGE_GB", MB_IN_GB),
    // It reads 0 while nothing runs.
    memoryLimit: measured("MEMORY_LIMIT_GB", MB_IN_GB)
      .sort(([one], [other]) => one - other)
      .findLast(([, limit]) => limit > 0)?.[1],
    requests: byStatus.flatMap(({ samples }) => samples),
    errors: byStatus.flatMap(({ statusCode, samples }) => (isServerError(statusCode) ? samples : [])),
    latency,
  };
}

export async function countVisitors(api: RailwayApi, id: string, since: number): Promise<RequestCounts> {
  const period = { since: new Date(since).toISOString(), until: new Date().toISOString() };
  const rows = await api.call(telemetry.httpLog, { id, ...period, limit: COUNTED_REQUESTS });
  return countRequests(rows.filter((row) => !row.isProbe && timeOf(row) >= since).map(({ status }) => status));
}
