import { existsSync } from "node:fs";
import type { Config } from "../config/load.js";
import { ignoreFailure } from "../errors/error.js";
import { asNetworkFault, codeOf, isSuccess } from "../http/client.js";
import type { Rollout } from "../platforms/target.js";
import type { ResolvedApp } from "../resolve/apps.js";
import { poll } from "../system/deadline.js";
import { formatDuration } from "../system/duration.js";
import type { Log } from "../system/log.js";
import { runUserCommand } from "../system/shell.js";

export type HealthFailure = { stage: "run" | "health"; why: string } | { stage: "smoke"; why: string; output: string };

export interface OptionalChecks {
  smoke: boolean;
  bake: boolean;
}

type HealthSetup = Pick<Config, "platform" | "http" | "environment" | "repository"> & { reporter: Log };

/** Long enough for a worker or a lazy connection to bring a new process down. */
const USUAL_BAKE_MS = 5000;
/** Long enough to wake a sleeping app; one that takes longer is deployed afresh. */
const RECHECK_MS = 15_000;
const PROBE_TIMEOUT_MS = { least: 1000, most: 15_000 };

/** Our own judgement of a release. Each check returns what is wrong, or nothing. */
export class HealthChecks {
  constructor(private readonly setup: HealthSetup) {}

  async checkRelease(
    app: ResolvedApp,
    url: string | undefined,
    rollout: Rollout,
    checks: OptionalChecks,
  ): Promise<HealthFailure | undefined> {
    const { platform, reporter } = this.setup;
    if (!url) reporter.warn(`${app.name} has no public address, so only ${platform.title} vouches for it.`);
    return (
      (url ? await this.waitUntilHealthy(app, url, rollout) : undefined) ??
      (checks.smoke ? await this.smokeTest(app, url) : undefined) ??
      (checks.bake ? await this.bake(app, url, rollout) : undefined)
    );
  }

  /** Probes until the app is healthy, has crashed, or has had its time. */
  async waitUntilHealthy(
    app: ResolvedApp,
    url: string,
    rollout: Rollout | undefined,
    withinMs = app.inputs["health-timeout"],
  ): Promise<HealthFailure | undefined> {
    const startedAt = Date.now();
    let complaint: string | undefined;
    let nextCrashCheckMs = 1000;
    const verdict = await poll(
      async (): Promise<HealthFailure | "healthy" | undefined> => {
        complaint = await this.probe(app, url, withinMs);
        if (!complaint) return "healthy";
        this.setup.reporter.progress(`${app.name}: not healthy yet; ${complaint}`);
        // Asking the platform spends its rate limit, so it is asked ever more rarely.
        if (Date.now() - startedAt < nextCrashCheckMs) return undefined;
        nextCrashCheckMs *= 3;
        return findCrash(rollout);
      },
      { firstMs: 100, mostMs: 2000, forMs: withinMs },
    );
    if (verdict) return verdict === "healthy" ? undefined : verdict;
    return (await findCrash(rollout)) ?? { stage: "health", why: `After ${formatDuration(withinMs)}, ${complaint}.` };
  }

  /** For a release that has been live for a while. One with no address cannot be asked. */
  async isStillHealthy(app: ResolvedApp, url: string | undefined): Promise<boolean> {
    return (
      !url || !(await this.waitUntilHealthy(app, url, undefined, Math.min(RECHECK_MS, app.inputs["health-timeout"])))
    );
  }

  async smokeTest(app: ResolvedApp, url: string | undefined): Promise<HealthFailure | undefined> {
    const { reporter, environment, repository } = this.setup;
    const command = app.inputs["smoke-command"];
    if (!command) return undefined;
    reporter.info(`${app.name}: running the smoke test`);
    const cwd = existsSync(app.folder) ? app.folder : repository.root;
    const env = { ...environment, BRANCHLINE_URL: url ?? "" };
    const { ok, ending, output } = await runUserCommand(command, { cwd, env, log: reporter });
    return ok ? undefined : { stage: "smoke", why: `\`smoke-command\` ${ending}.`, output };
  }

  /** Sees that a release which has just turned healthy stays so. One bad answer is forgiven, two in a row are not. */
  private async bake(app: ResolvedApp, url: string | undefined, rollout: Rollout): Promise<HealthFailure | undefined> {
    const usualMs = Math.min(USUAL_BAKE_MS, app.inputs["health-timeout"]);
    const forMs = app.inputs["bake-time"] ?? usualMs;
    this.setup.reporter.info(`${app.name}: healthy${forMs > 0 ? `; watching it for ${formatDuration(forMs)}` : ""}`);
    // A short `bake-time` must not make a slow answer a bad one.
    const ask = async (): Promise<string | undefined> => url && this.probe(app, url, usualMs);
    const complaint = await poll(async () => (await ask()) && ask(), { firstMs: 250, mostMs: 500, forMs });
    const crash = await findCrash(rollout);
    return (
      crash ?? (complaint ? { stage: "health", why: `It was healthy at first, and then ${complaint}.` } : undefined)
    );
  }

  /** Asks the app once. */
  private async probe({ settings }: ResolvedApp, url: string, withinMs: number): Promise<string | undefined> {
    const { platform, http } = this.setup;
    const path = settings.healthPath ?? "/";
    const request = {
      service: "The app",
      method: "GET",
      url: url + path,
      // Neither a cache nor a kept-alive connection may answer for the release before.
      headers: { "cache-control": "no-cache", connection: "close" },
      timeoutMs: Math.min(PROBE_TIMEOUT_MS.most, Math.max(withinMs, PROBE_TIMEOUT_MS.least)),
    };
    const reply = await http.peek(request).catch(asNetworkFault);
    if (reply instanceof Error) return `\`GET ${path}\` failed with ${codeOf(reply)}`;
    if (platform.isEdgeReply?.(reply)) {
      return `\`GET ${path}\` got HTTP ${reply.status} from ${platform.title} in place of the app`;
    }
    // A redirect is not followed: a login page's 200 says nothing of the app's health.
    const isHealthy = settings.healthPath ? isSuccess(reply) : reply.status < 500;
    return isHealthy ? undefined : `\`GET ${path}\` answered HTTP ${reply.status}`;
  }
}

/** Our probe is the judge; a platform that cannot be asked adds nothing to it. */
async function findCrash(rollout: Rollout | undefined): Promise<HealthFailure | undefined> {
  const why = await rollout?.findCrash().catch(ignoreFailure);
  return why ? { stage: "run", why } : undefined;
}
