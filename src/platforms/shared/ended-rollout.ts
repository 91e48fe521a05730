import type { Rollout, RolloutStatus } from "../rollout.js";

/** A rollout whose end is known without asking the platform. */
export function endedRollout(id: string | undefined, status: RolloutStatus, buildLog = ""): Rollout {
  const hasFailed = status.state === "failed";
  return {
    id,
    wait: async () => status,
    findCrash: async () => undefined,
    evidence: async () => ({ kind: hasFailed ? "build" : "runtime", log: buildLog }),
    cancel: async () => hasFailed,
  };
}
