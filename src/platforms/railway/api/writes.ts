import { unless } from "../../../http/api-error.js";
import { Writes } from "../../../http/writes.js";
import type { Log } from "../../../system/log.js";
import { boundedWait, LOST_WRITE_MS, lagOf, NAME_RESERVED_MS, NEW_RESOURCE_MS } from "../timings.js";
import type { RailwayApi } from "./client.js";
import * as queries from "./queries.js";

export const writes = new Writes({
  service: "Railway",
  lostWriteMs: LOST_WRITE_MS,
  // Railway's wording does not always show that another run was first, so any API error is worth one look.
  rivalLag: () => lagOf(0),
  // Railway allows one creation in 30 s, and the run that has used it up may have made the very thing that we want.
  retryForMs: () => ({
    throttled: Number.POSITIVE_INFINITY,
    conflict: boundedWait(NAME_RESERVED_MS),
    absent: boundedWait(NEW_RESOURCE_MS),
  }),
  readLag: lagOf,
  dropsWrites: true,
});

/** Makes the `onWait` of a creation. */
export function announceWait(log: Log, what: string): () => void {
  return () => log.progress(`Waiting for Railway to create ${what}`);
}

/** Returns nothing if Railway has given no workflow, or refuses to show it. */
export async function readWorkflow(
  api: RailwayApi,
  id: string | null | undefined,
): Promise<{ isRunning: boolean; failure: string | undefined } | undefined> {
  const workflow = id ? await api.call(queries.workflow, { id }).catch(unless()) : undefined;
  if (!workflow) return undefined;
  const { status, error } = workflow;
  const failure = status === "Error" ? `Railway said: ${error ?? "nothing more"}` : undefined;
  return { isRunning: status === "Running" || status === "NotFound", failure };
}
