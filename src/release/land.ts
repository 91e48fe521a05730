import { toBranchlineError } from "../errors/error.js";
import type { Rollout, Settled } from "../platforms/target.js";
import type { ResolvedApp } from "../resolve/apps.js";
import type { Run } from "../run/run.js";
import { formatDuration } from "../system/duration.js";
import { explainSickness, explainVerdict, type Failure } from "./failure.js";
import { awaitHealthy, runSmokeTest, type Sickness, watchForCrash } from "./health.js";

/**
 * What is known of the traffic when a release fails. `unmoved`: it never could have had any.
 * `ended`: the platform gave it up. `moved`: it went live. `unsure`: we lost sight of it.
 */
export type Traffic = "unmoved" | "ended" | "moved" | "unsure";

export type Landing =
  | { state: "live"; url: string | undefined }
  | { state: "overtaken" }
  | Extract<Settled, { state: "skipped" }>
  | (Failure & { state: "failed"; traffic: Traffic });

export interface Checks {
  smoke: boolean;
  watch: boolean;
  /** Asked just before the traffic moves. */
  isOvertaken?(): Promise<boolean>;
}

const PROGRESS_MS = 15_000;

/** Takes a started release through the platform's verdict and our own checks to live. It never throws. */
export async function land(run: Run, app: ResolvedApp, rollout: Rollout, checks: Checks): Promise<Landing> {
  let traffic: Traffic = run.definition.stagesReleases ? "unmoved" : "unsure";
  const failed = async (sickness: Sickness): Promise<Landing> => ({
    ...(await explainSickness(run, app.name, rollout, sickness)),
    state: "failed",
    traffic,
  });
  try {
    const settled = await withProgress(run, app.name, rollout.settle());
    if (settled.state === "skipped") return settled;
    if (settled.state === "failed") {
      if (traffic === "unsure") traffic = "ended";
      return { ...(await explainVerdict(run, app.name, rollout, settled)), state: "failed", traffic };
    }
    traffic = settled.state === "live" ? "moved" : "unmoved";
    const sickness = await examine(run, app, settled.url, rollout, checks);
    if (sickness) return await failed(sickness);
    if (settled.state === "live") return settled;

    if (await checks.isOvertaken?.()) return { state: "overtaken" };
    traffic = "unsure";
    const url = await settled.goLive();
    traffic = "moved";
    const relapse = await awaitHealthy(run, app, url, rollout);
    return relapse ? await failed(relapse) : { state: "live", url };
  } catch (error) {
    return { state: "failed", error: toBranchlineError(error), traffic };
  }
}

async function examine(
  run: Run,
  app: ResolvedApp,
  url: string | undefined,
  rollout: Rollout,
  checks: Checks,
): Promise<Sickness | undefined> {
  if (!url) run.log.warn(`${app.name} has no public address, so only ${run.definition.title} vouches for it.`);
  return (
    (url ? await awaitHealthy(run, app, url, rollout) : undefined) ??
    (checks.smoke ? await runSmokeTest(run, app, url) : undefined) ??
    (checks.watch ? await watchForCrash(run, app, url, rollout) : undefined)
  );
}

async function withProgress<T>(run: Run, app: string, wait: Promise<T>): Promise<T> {
  const startedAt = Date.now();
  const report = (): void =>
    run.log.progress(`${app}: still deploying after ${formatDuration(Date.now() - startedAt)}`);
  const timer = setInterval(report, PROGRESS_MS);
  return wait.finally(() => clearInterval(timer));
}
