// The contract for following one release, from its start to its verdict.

export type Stage = "install" | "build" | "pre-deploy" | "seed" | "deploy" | "run";

export type RolloutStatus =
  /** It is taking traffic, at `url` if the app has an address. */
  | { state: "live"; url: string | undefined }
  /** It runs at its own `url`, unless it is a worker. `switchTraffic` makes it live, and returns the stable address. */
  | { state: "staged"; url: string | undefined; switchTraffic(): Promise<string | undefined> }
  /** `run`: it did not start, or crashed. `deploy`: the platform's health check, or a stage that it does not name. */
  | { state: "failed"; stage: Stage; why: string; fix?: string }
  /**
   * The platform chose not to deploy it, having seen no change to a file that it watches. `isWatched` tells those by
   * their path in the repository. It is absent if they are unknown, or if the platform holds other changes back.
   */
  | { state: "skipped"; why: string; fix: string; isWatched?(path: string): boolean };

/** One release on its way. */
export interface Rollout {
  /** There is no id if the build failed before the platform had a deployment. */
  id: string | undefined;
  logsUrl?: string;
  /** Waits for the platform's verdict on this very release. Throws when it may yet go live, or already has. */
  wait(): Promise<RolloutStatus>;
  /** Says why the release has crashed since its good verdict, if it has. */
  findCrash(): Promise<string | undefined>;
  /** Returns the log of that stage, not redacted. A throw changes no verdict. */
  evidence?(stage: Stage): Promise<Evidence>;
  /** Stops a release that has not taken traffic, and never one that has. Returns true if it now cannot go live. */
  cancel?(): Promise<boolean>;
}

export interface Evidence {
  kind: "build" | "runtime";
  log: string;
  /** A measurement that shows memory ran out: "Memory reached 0.5 of 0.5 GB". */
  outOfMemory?: string;
  /** The port that the platform sends traffic to, when known. */
  port?: number;
  /** The platform reaches an app that listens on localhost only. */
  reachesLoopback?: boolean;
}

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
