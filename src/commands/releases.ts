import type { KnownRelease } from "../deploy/release-history.js";
import type { Platform } from "../platforms/platform.js";
import type { CommandResult } from "../report/result.js";
import type { ReleaseReport } from "../report/schema.js";
import type { Run } from "./run.js";
import type { RunningApp } from "./running-apps.js";
import { onRunningApps } from "./running-apps.js";

export function releases(run: Run): Promise<CommandResult> {
  return onRunningApps(run, "all, unless some are named", async (_, apps) => {
    const listed = apps.flatMap((app) => app.history.releases.map((release) => toReport(run.platform, app, release)));
    const canGoBack = listed.some(({ canRollBackTo }) => canRollBackTo);
    return {
      outcome: "ok",
      releases: listed,
      nextSteps: canGoBack ? ["To go back to one, run `rollback` with its id or commit in `to`."] : [],
    };
  });
}

function toReport(platform: Platform, { app, role, live, history }: RunningApp, release: KnownRelease): ReleaseReport {
  const { id, commit, createdAt, isGone, isHealthy, image, restores } = release;
  const current = history.find(live?.id);
  const isOther = !current || history.originOf(current) !== history.originOf(release);
  // A platform that fetches the branch by itself can build only its head.
  const isKept = !isGone && (platform.source === "upload" || image !== undefined);
  return {
    app: app.name,
    deploymentId: id,
    commit,
    createdAt: createdAt.toISOString(),
    state: release === current ? "live" : stateOf(release),
    canRollBackTo: role === "production" && isOther && isKept && isHealthy !== false && !release.wasNeverLive,
    restores,
  };
}

function stateOf(release: KnownRelease): ReleaseReport["state"] {
  if (release.isStopped) return "stopped";
  if (release.isHealthy === false) return "failed";
  if (release.wasRolledBack) return "rolled-back";
  if (release.wasLive) return "replaced";
  return release.wasNeverLive ? "never-live" : "unknown";
}
