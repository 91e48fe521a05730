// These queries read what a deployment prints, serves and uses.

import { z } from "zod";
import { isOwnUserAgent } from "../../../http/address.js";
import type { Sample } from "../../operations.js";
import { describeRequest } from "../../shared/metrics.js";
import { ID, PLACE, PLACE_ARGUMENTS, query, subscription } from "./operation.js";
import { inside } from "./schemas.js";
import { describeLine, STRUCTURED_LINE, StructuredLine } from "./structured-log.js";

/** A build's attributes are the builder's bookkeeping, so they are not asked for. */
const BuildLines = z.array(
  z
    .object({ timestamp: z.string(), message: z.string() })
    .transform((row) => ({ time: row.timestamp, text: row.message })),
);
const RuntimeLines = z.array(StructuredLine.transform((row) => ({ time: row.timestamp, text: describeLine(row) })));
const LOG = { id: ID, limit: "Int", filter: "String" };
const LOG_ARGUMENTS = "deploymentId: $id, limit: $limit, filter: $filter";

export const buildLog = query(
  "show the build log",
  { ...LOG, until: "DateTime" },
  `buildLogs(${LOG_ARGUMENTS}, endDate: $until) { timestamp message }`,
  BuildLines,
);

export const runtimeLog = query(
  "show the runtime log",
  { ...LOG, until: "DateTime" },
  `deploymentLogs(${LOG_ARGUMENTS}, endDate: $until) { ${STRUCTURED_LINE} }`,
  RuntimeLines,
);

export const buildLogUpdates = subscription(
  "follow the build log",
  LOG,
  `buildLogs(${LOG_ARGUMENTS}) { timestamp message }`,
  BuildLines,
);

export const runtimeLogUpdates = subscription(
  "follow the runtime log",
  LOG,
  `deploymentLogs(${LOG_ARGUMENTS}) { ${STRUCTURED_LINE} }`,
  RuntimeLines,
);

/** A visitor's address is never asked for. */
const REQUEST = "timestamp method path httpStatus totalDuration clientUa";
const Requests = z.array(
  z
    .object({
      timestamp: z.string(),
      method: z.string(),
      path: z.string(),
      httpStatus: z.number(),
      totalDuration: z.number(),
      clientUa: z.string(),
    })
    .transform(({ timestamp, method, path, httpStatus: status, totalDuration: durationMs, clientUa }) => ({
      time: timestamp,
      text: describeRequest({ method, path, status, durationMs }),
      status,
      isProbe: isOwnUserAgent(clientUa),
    })),
);

export const httpLog = query(
  "show the HTTP log",
  { ...LOG, since: "String", until: "String" },
  `httpLogs(deploymentId: $id, filter: $filter, beforeLimit: $limit, beforeDate: $since, anchorDate: $until) { ${REQUEST} }`,
  Requests,
);

export const httpLogUpdates = subscription(
  "follow the HTTP log",
  { ...LOG, since: "String", until: "String" },
  `httpLogs(deploymentId: $id, filter: $filter, anchorDate: $since, afterDate: $until, afterLimit: $limit) { ${REQUEST} }`,
  Requests,
);

const SERIES = { environmentId: ID, serviceId: ID, since: "DateTime!", until: "DateTime!", step: "Int" };
const SERIES_ARGUMENTS = "environmentId: $environmentId, serviceId: $serviceId, startDate: $since, endDate: $until";
const Samples = z.array(
  z.object({ ts: z.number(), value: z.number() }).transform(({ ts, value }): Sample => [ts * 1000, value]),
);

export const usage = query(
  "show metrics",
  { ...SERIES, projectId: ID },
  `metrics(projectId: $projectId, ${SERIES_ARGUMENTS}, sampleRateSeconds: $step,
    measurements: [CPU_USAGE, MEMORY_USAGE_GB, MEMORY_LIMIT_GB]) { measurement values { ts value } }`,
  z.array(z.object({ measurement: z.string(), values: Samples })),
);

export const requestsByStatus = query(
  "show the HTTP metrics",
  SERIES,
  `httpMetricsGroupedByStatus(${SERIES_ARGUMENTS}, stepSeconds: $step) { statusCode samples { ts value } }`,
  z.array(z.object({ statusCode: z.number(), samples: Samples })),
);

export const latency = query(
  "show the HTTP metrics",
  SERIES,
  `httpDurationMetrics(${SERIES_ARGUMENTS}, stepSeconds: $step) { samples { ts value: p95 } }`,
  inside("samples", Samples),
);

export const memory = query(
  "show metrics",
  { ...PLACE, since: "DateTime!" },
  `metrics(${PLACE_ARGUMENTS}, startDate: $since, measurements: [MEMORY_USAGE_GB, MEMORY_LIMIT_GB],
    groupBy: [DEPLOYMENT_ID], sampleRateSeconds: 30) { measurement tags { deploymentId } values { value } }`,
  z.array(
    z.object({
      measurement: z.string(),
      tags: z.object({ deploymentId: z.string().nullish() }),
      values: z.array(inside("value", z.number())),
    }),
  ),
);
