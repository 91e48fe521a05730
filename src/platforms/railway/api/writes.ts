import type { ErrorCode } from "../../../errors/error.js";
import { BranchlineError } from "../../../errors/error.js";
import { isUnclear } from "../../../http/writes.js";
import { poll, timeLeft } from "../../../system/deadline.js";
import type { Log } from "../../../system/log.js";
import { type Lag, writeUntilShown } from "../../shared/writes.js";
import type { RailwayApi } from "./client.js";
import * as queries from "./queries.js";
import { isRefusal, unless } from "./refusal.js";

const USUAL_LAG_MS = 6000;

/** `ms`, or less under a short `timeout`: a wait must leave time to try again and to say what went wrong. */
export function boundedWait(ms: number): number {
  return Math.min(ms, timeLeft() / 3);
}

export function lagOf(withinMs = USUAL_LAG_MS): Lag {
  return { firstMs: 500, mostMs: Math.min(Math.max(withinMs / 12, 2000), 15_000), forMs: boundedWait(withinMs) };
}

export interface CheckedWrite {
  /** Completes "Railway agreed to …". */
  action: string;
  failsAs: ErrorCode;
  write(): Promise<unknown>;
  /** By default, the same write again. */
  retry?(): Promise<unknown>;
  isApplied(): Promise<boolean>;
  lagMs?: number;
}

export async function writeAndReadBack(checked: CheckedWrite): Promise<void> {
  const { action, failsAs, write, retry = write, isApplied, lagMs } = checked;
  if (await writeUntilShown([write, retry], isApplied, () => lagOf(lagMs))) return;
  throw new BranchlineError(failsAs, {
    summary: `Railway agreed to ${action}, but has not done it.`,
    why: "It was asked twice, and the change does not show when it is read back.",
    fix: "Run it again, or make the change in Railway's dashboard.",
    retryable: true,
  });
}

const UNCLEAR_ATTEMPTS = 3;
/** A deleted environment's name stays reserved for a while. */
const NAME_RESERVED_MS = 120_000;
/** What was made a moment ago can be listed, and still be "not found" by a write. */
const NOT_READY_MS = 30_000;
const FIRST_ROUND_MS = 2000;
const LONGEST_ROUND_MS = 10_000;

/**
 * Creates something that other runs may be creating too. Whatever the failure, the thing may exist: made by our own
 * request, or by the run that used up Railway's one creation in 30 s. So every wait is spent looking for it.
 */
export async function createNamed<T>(
  what: string,
  log: Log,
  create: () => Promise<T>,
  find: () => Promise<T | undefined>,
): Promise<T> {
  const [reservedUntil, readyBy] = [Date.now() + boundedWait(NAME_RESERVED_MS), Date.now() + boundedWait(NOT_READY_MS)];
  let unclearAttempts = 0;
  for (let roundMs = FIRST_ROUND_MS; ; roundMs = Math.min(roundMs * 2, LONGEST_ROUND_MS)) {
    try {
      return await create();
    } catch (error) {
      if (!isUnclear(error) && !isRefusal(error)) throw error;
      const mayPass =
        isRefusal(error, "throttled") ||
        (isRefusal(error, "taken") && Date.now() < reservedUntil) ||
        (isRefusal(error, "absent") && Date.now() < readyBy) ||
        (isUnclear(error) && ++unclearAttempts < UNCLEAR_ATTEMPTS);
      if (mayPass) log.progress(`Waiting for Railway to create ${what}`);
      const found = await poll(find, { firstMs: roundMs / 3, mostMs: 5000, forMs: mayPass ? roundMs : 0 });
      if (found !== undefined) return found;
      if (!mayPass) throw error;
    }
  }
}

/** Why a workflow has failed, if it has. Railway may give no workflow, or refuse to show it. */
export async function readWorkflowError(
  { api }: { api: RailwayApi },
  id: string | null | undefined,
): Promise<string | undefined> {
  const workflow = id ? await api.call(queries.workflow, { id }).catch(unless()) : undefined;
  return workflow?.status === "Error" ? `Railway said: ${workflow.error ?? "nothing more"}` : undefined;
}
