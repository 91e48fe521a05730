import { existsSync } from "node:fs";
import { isInterruption } from "../errors/error.js";
import type { Rollout } from "../platforms/target.js";
import type { ResolvedApp } from "../resolve/apps.js";
import type { Run } from "../run/run.js";
import { poll } from "../system/deadline.js";
import { formatDuration } from "../system/duration.js";
import { runUserCommand } from "../system/shell.js";
import { probe } from "./probe.js";

export type Sickness = { kind: "crash" | "probe"; why: string } | { kind: "smoke"; why: string; output: string };

/** Long enough for a worker or a lazy connection to bring a new process down. */
const WATCH_MS = 5000;
/** Long enough to wake a sleeping app; one that takes longer is deployed afresh. */
const RECHECK_MS = 15_000;

/** Probes until the app is healthy, has crashed, or has had its time. */
export async function awaitHealthy(
  run: Run,
  app: ResolvedApp,
  url: string,
  rollout: Rollout | undefined,
  withinMs = app.inputs["health-timeout"],
): Promise<Sickness | undefined> {
  const startedAt = Date.now();
  let complaint: string | undefined;
  let nextCrashCheckMs = 1000;
  const verdict = await poll(
    async (): Promise<Sickness | "healthy" | undefined> => {
      complaint = await probe(run, url, app.settings.healthPath, withinMs);
      if (!complaint) return "healthy";
      run.log.progress(`${app.name}: not healthy yet; ${complaint}`);
      // Asking the platform spends its rate limit, so it is asked ever more rarely.
      if (Date.now() - startedAt < nextCrashCheckMs) return undefined;
      nextCrashCheckMs *= 3;
      return findCrash(rollout);
    },
    { firstMs: 100, mostMs: 2000, forMs: withinMs },
  );
  if (verdict) return verdict === "healthy" ? undefined : verdict;
  return (await findCrash(rollout)) ?? { kind: "probe", why: `After ${formatDuration(withinMs)}, ${complaint}.` };
}

/** For a release that has been live for a while. One with no address cannot be asked. */
export async function isStillHealthy(run: Run, app: ResolvedApp, url: string | undefined): Promise<boolean> {
  return !url || !(await awaitHealthy(run, app, url, undefined, Math.min(RECHECK_MS, app.inputs["health-timeout"])));
}

export async function runSmokeTest(run: Run, app: ResolvedApp, url: string | undefined): Promise<Sickness | undefined> {
  const command = app.inputs["smoke-command"];
  if (!command) return undefined;
  run.log.info(`${app.name}: running the smoke test`);
  const cwd = existsSync(app.folder) ? app.folder : run.repository.root;
  const env = { ...run.environment, BRANCHLINE_URL: url ?? "" };
  const { ok, ending, output } = await runUserCommand(command, { cwd, env, log: run.log });
  return ok ? undefined : { kind: "smoke", why: `\`smoke-command\` ${ending}.`, output };
}

/** Sees that a release which has just turned healthy stays so. One bad answer is forgiven, two in a row are not. */
export async function watchForCrash(
  run: Run,
  app: ResolvedApp,
  url: string | undefined,
  rollout: Rollout,
): Promise<Sickness | undefined> {
  const forMs = Math.min(WATCH_MS, app.inputs["health-timeout"]);
  run.log.info(`${app.name}: healthy; watching it for ${formatDuration(forMs)}`);
  const ask = async (): Promise<string | undefined> => url && probe(run, url, app.settings.healthPath, forMs);
  const complaint = await poll(async () => (await ask()) && ask(), { firstMs: 250, mostMs: 500, forMs });
  const relapse: Sickness | undefined = complaint
    ? { kind: "probe", why: `It was healthy at first, and then ${complaint}.` }
    : undefined;
  return (await findCrash(rollout)) ?? relapse;
}

/** Our probe is the judge; a platform that cannot be asked adds nothing to it. */
async function findCrash(rollout: Rollout | undefined): Promise<Sickness | undefined> {
  const why = await rollout?.findCrash().catch((error: unknown) => {
    if (isInterruption(error)) throw error;
    return undefined;
  });
  return why ? { kind: "crash", why } : undefined;
}
