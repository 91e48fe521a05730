import { unless } from "../../../http/api-error.js";
import { type Lag, Writes } from "../../../http/writes.js";
import { timeLeft } from "../../../system/deadline.js";
import type { Log } from "../../../system/log.js";
import type { RailwayApi } from "./client.js";
import * as queries from "./queries.js";

const USUAL_LAG_MS = 6000;

/** `ms`, or less under a short `timeout`: a wait must leave time to try again and to say what went wrong. */
export function boundedWait(ms: number): number {
  return Math.min(ms, timeLeft() / 3);
}

export function lagOf(withinMs = USUAL_LAG_MS): Lag {
  return { firstMs: 500, mostMs: Math.min(Math.max(withinMs / 12, 2000), 15_000), forMs: boundedWait(withinMs) };
}

const LOST_WRITE_MS = 4000;
const NAME_RESERVED_MS = 120_000;
const NOT_READY_MS = 30_000;

export const writes = new Writes({
  service: "Railway",
  lostWriteMs: LOST_WRITE_MS,
  // Railway's wording does not always show that another run was first, so any API error is worth one look.
  rivalLag: () => lagOf(0),
  // Railway allows one creation in 30 s, and the run that has used it up may have made the very thing that we want.
  retryForMs: () => ({
    throttled: Number.POSITIVE_INFINITY,
    conflict: boundedWait(NAME_RESERVED_MS),
    absent: boundedWait(NOT_READY_MS),
  }),
  readLag: lagOf,
  dropsWrites: true,
});

/** Makes the `onWait` of a creation. */
export function announceWait(log: Log, what: string): () => void {
  return () => log.progress(`Waiting for Railway to create ${what}`);
}

/** Why a workflow has failed, if it has. Railway may give no workflow, or refuse to show it. */
export async function readWorkflowError(
  { api }: { api: RailwayApi },
  id: string | null | undefined,
): Promise<string | undefined> {
  const workflow = id ? await api.call(queries.workflow, { id }).catch(unless()) : undefined;
  return workflow?.status === "Error" ? `Railway said: ${workflow.error ?? "nothing more"}` : undefined;
}
