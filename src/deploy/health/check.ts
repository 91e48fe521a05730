import { existsSync } from "node:fs";
import type { RunContext } from "../../config/load.js";
import { ignoreFailure } from "../../errors/error.js";
import { isSuccess } from "../../http/client.js";
import type { Rollout } from "../../platforms/rollout.js";
import { poll } from "../../system/deadline.js";
import { runUserCommand } from "../../system/shell.js";
import { formatDuration } from "../../system/time.js";
import type { DeployContext } from "../context.js";
import type { CurrentState } from "../current-state.js";
import { type Answer, isServed, judgeHomePage, probe } from "./probe.js";
import type { TrafficWatch } from "./traffic.js";

export type HealthFailure =
  | { stage: "run" | "health" | "refusal" | "traffic" | "pages"; why: string }
  | { stage: "smoke"; why: string; output: string };

/** What a release is held to, besides the probe. */
export interface Checks {
  /** The checks that the workflow adds: its `pages` and its `smoke-command`. */
  smoke: boolean;
  bake: boolean;
  /** Where `/` ended for the release that this one must match, if that is known. */
  baseline: number | undefined;
  /** Counts its visitors' requests, where they are to be judged. */
  traffic?: TrafficWatch;
}

/** `why` continues a sentence. */
type Complaint = { stage: "health" | "refusal"; why: string };

/** Long enough for a worker or a lazy connection to bring a new process down. */
const USUAL_BAKE_MS = 5000;
/** Long enough to wake a sleeping app; one that takes longer is deployed afresh. */
const RECHECK_MS = 15_000;
const ANSWER_MS = { least: 1000, usual: 15_000, shareOfHealthTimeout: 1 / 8 };

/** Our own judgement of one release. Each check returns what is wrong, or nothing. */
export class HealthCheck {
  /** Where `/` last ended in a probe that passed. Absent with `health-path`. */
  homeStatus: number | undefined;
  private hasTraffic = true;

  /** `current` is how the app stood before the release, or for one that is live, how it stands. */
  constructor(
    private readonly context: RunContext & Pick<DeployContext, "checkPages">,
    private readonly current: CurrentState,
    /** By default, those for a release that is live already. One that has failed sets no standard for itself. */
    private readonly checks: Checks = {
      smoke: true,
      bake: false,
      baseline: current.live?.isHealthy === false ? recordedStatus(current) : undefined,
    },
  ) {}

  /** Where `/` ends for the live release. It must be asked before another release takes its place. */
  async measureBaseline(): Promise<number | undefined> {
    const { app, url, live } = this.current;
    const recorded = recordedStatus(this.current);
    if (!url || !live || app.settings.healthPath) return recorded;
    const ask = async (): Promise<number | undefined> => {
      const { status = 500 } = await this.visit(url);
      // A release that was let through by no check of ours sets no standard.
      const counts = live.isHealthy === false && recorded !== undefined ? isServed(status) : status < 500;
      return counts ? status : recorded;
    };
    return poll(ask, { firstMs: 1000, mostMs: 2000, forMs: this.usualMs, isTimeLimit: true });
  }

  async checkRelease(
    { state, url }: { state: "live" | "staged"; url: string | undefined },
    rollout: Rollout,
  ): Promise<HealthFailure | undefined> {
    const { smoke, bake, traffic } = this.checks;
    this.hasTraffic = state === "live";
    if (!url) {
      await traffic?.finish(rollout.id);
      return (await this.watchWorker(rollout)) ?? (smoke ? this.runOwnChecks(url) : undefined);
    }
    return (
      (await this.waitUntilHealthy(url, rollout)) ??
      (smoke ? await this.runOwnChecks(url) : undefined) ??
      (bake ? await this.bake(url, rollout) : undefined)
    );
  }

  /** For a release that has just been given the traffic. */
  async checkSwitch(url: string | undefined, rollout: Rollout): Promise<HealthFailure | undefined> {
    this.hasTraffic = true;
    if (!url) return findCrash(rollout);
    return (await this.waitUntilHealthy(url, rollout)) ?? (this.checks.traffic && this.bake(url, rollout));
  }

  /** For the release that is live. With no address, the platform's word that it runs has to do, unless it has failed. */
  async isStillHealthy(): Promise<boolean> {
    const { url, live } = this.current;
    return url ? !(await this.recheck(url)) : live?.isHealthy !== false;
  }

  /** Probes a release that has been healthy, and so needs no time to start. */
  recheck(url: string, withinMs = RECHECK_MS): Promise<HealthFailure | undefined> {
    return this.waitUntilHealthy(url, undefined, Math.min(withinMs, this.current.app.inputs["health-timeout"]));
  }

  /** Whether nothing but the platform's edge answers at the app's address. */
  async isSilent(): Promise<boolean> {
    const { url } = this.current;
    const { status = 503 } = url ? await this.visit(url) : {};
    return status === 502 || status === 503;
  }

  /** The pages come first, since a smoke test may change what they show. */
  async runOwnChecks(url: string | undefined): Promise<HealthFailure | undefined> {
    return (await this.openPages(url)) ?? this.smokeTest(url);
  }

  async smokeTest(url: string | undefined): Promise<HealthFailure | undefined> {
    const { reporter, environment, repository } = this.context;
    const { app } = this.current;
    const command = app.inputs["smoke-command"];
    if (!command) return undefined;
    reporter.info(`${app.name}: running the smoke test`);
    const cwd = existsSync(app.folder) ? app.folder : repository.root;
    const env = { ...environment, BRANCHLINE_URL: url ?? "" };
    const { ok, ending, output } = await runUserCommand(command, { cwd, env, log: reporter });
    return ok ? undefined : { stage: "smoke", why: `\`smoke-command\` ${ending}.`, output };
  }

  private async openPages(url: string | undefined): Promise<HealthFailure | undefined> {
    const { context, current } = this;
    if (!context.checkPages || !current.app.inputs.pages) return undefined;
    if (!url) context.reporter.warn(`${current.app.name} has no address, so its \`pages\` were not opened.`);
    const why = url && (await context.checkPages(current, { url, aliases: this.aliases, isStaged: !this.hasTraffic }));
    return why ? { stage: "pages", why } : undefined;
  }

  private get aliases(): string[] {
    return [this.current.url, this.current.customUrl].filter((alias) => alias !== undefined);
  }

  private get usualMs(): number {
    return Math.min(USUAL_BAKE_MS, this.current.app.inputs["health-timeout"]);
  }

  /** Probes until the app is healthy, has crashed, or has had its time. */
  private async waitUntilHealthy(
    url: string,
    rollout: Rollout | undefined,
    withinMs = this.current.app.inputs["health-timeout"],
  ): Promise<HealthFailure | undefined> {
    const startedAt = Date.now();
    let complaint: Complaint | undefined;
    let nextCrashCheckMs = 1000;
    const verdict = await poll(
      async (): Promise<HealthFailure | "healthy" | undefined> => {
        complaint = await this.findComplaint(url);
        if (!complaint) return "healthy";
        this.context.reporter.progress(`${this.current.app.name}: not healthy yet; ${complaint.why}`);
        // Asking the platform spends its rate limit, so it is asked ever more rarely.
        if (Date.now() - startedAt < nextCrashCheckMs) return undefined;
        nextCrashCheckMs *= 3;
        return findCrash(rollout);
      },
      { firstMs: 100, mostMs: 2000, forMs: withinMs, isTimeLimit: true },
    );
    if (verdict) return verdict === "healthy" ? undefined : verdict;
    return (await findCrash(rollout)) ?? toFailure(`After ${formatDuration(withinMs)},`, complaint);
  }

  /** Sees that a release which has just turned healthy stays so. One bad answer is forgiven, two in a row are not. */
  private async bake(url: string, rollout: Rollout): Promise<HealthFailure | undefined> {
    const { app } = this.current;
    const bakeMs = app.inputs["bake-time"] ?? this.usualMs;
    const traffic = this.hasTraffic ? this.checks.traffic : undefined;
    // Visitors come only with the switch, so that is when `bake-time` is spent.
    const forMs = this.checks.traffic && !traffic ? Math.min(bakeMs, this.usualMs) : bakeMs;
    const doing = traffic ? "judging its visitors' requests" : "watching it";
    this.context.reporter.info(`${app.name}: healthy${forMs > 0 ? `; ${doing} for ${formatDuration(forMs)}` : ""}`);
    const ask = (): Promise<Complaint | undefined> => this.findComplaint(url);
    const look = async (): Promise<Complaint | "too many errors" | undefined> =>
      (await traffic?.hasFailed(rollout.id)) ? "too many errors" : (await ask()) && ask();
    const seen = await poll(look, { firstMs: 250, mostMs: 500, forMs });
    const complaint = seen === "too many errors" ? undefined : seen;
    const failure = (await findCrash(rollout)) ?? toFailure("It was healthy at first, and then", complaint);
    const report = failure ? undefined : await traffic?.finish(rollout.id);
    return report?.verdict === "fail" ? { stage: "traffic", why: report.why } : failure;
  }

  /** Running is all the health that it can show, so it is watched in a preview too, and however short `bake-time` is. */
  private async watchWorker(rollout: Rollout): Promise<HealthFailure | undefined> {
    const { platform, reporter } = this.context;
    const { app, isWorker } = this.current;
    if (!isWorker) reporter.warn(`${app.name} has no address to probe, so only ${platform.title} vouches for it.`);
    const forMs = Math.max(this.usualMs, (this.checks.bake && app.inputs["bake-time"]) || 0);
    reporter.info(`${app.name}: running; watching it for ${formatDuration(forMs)}`);
    let lastLook: Promise<string | undefined> | undefined;
    const look = (): Promise<string | undefined> => {
      lastLook = rollout.findCrash();
      return lastLook.catch(ignoreFailure);
    };
    // Nothing else vouches for it, so the last look must get an answer.
    const why = (await poll(look, { firstMs: 2000, mostMs: 60_000, forMs })) ?? (await lastLook);
    return why ? { stage: "run", why } : undefined;
  }

  private async findComplaint(url: string): Promise<Complaint | undefined> {
    const { status, text } = await this.visit(url);
    if (status === undefined) return { stage: "health", why: text };
    if (this.current.app.settings.healthPath) return isSuccess({ status }) ? undefined : { stage: "health", why: text };
    const verdict = judgeHomePage({ now: status, baseline: this.checks.baseline, earlier: this.homeStatus });
    if (verdict === "failing") return { stage: "health", why: text };
    if (verdict === "refusing") return { stage: "refusal", why: `${text}, where visitors were served before` };
    if (!isServed(this.homeStatus)) this.homeStatus = status;
    return undefined;
  }

  private visit(url: string): Promise<Answer> {
    const { app } = this.current;
    return probe(this.context, {
      site: { url, aliases: this.aliases, hasTraffic: this.hasTraffic },
      healthPath: app.settings.healthPath,
      timeoutMs: answerLimitMs(app.inputs["health-timeout"]),
    });
  }
}

/** Every check gives one answer this long. It is only a share of `health-timeout`, so that a hung request is tried again. */
export function answerLimitMs(healthTimeoutMs: number): number {
  const { least, usual, shareOfHealthTimeout } = ANSWER_MS;
  return Math.max(least, Math.min(usual, healthTimeoutMs), healthTimeoutMs * shareOfHealthTimeout);
}

/** Where `/` ended for the last release that passed its checks. */
export function recordedStatus({ records }: CurrentState): number | undefined {
  return records.find(({ state }) => state === "healthy")?.homeStatus;
}

function toFailure(opening: string, complaint: Complaint | undefined): HealthFailure | undefined {
  return complaint && { stage: complaint.stage, why: `${opening} ${complaint.why}.` };
}

/** Our probe is the judge; a platform that cannot be asked adds nothing to it. */
async function findCrash(rollout: Rollout | undefined): Promise<HealthFailure | undefined> {
  const why = await rollout?.findCrash().catch(ignoreFailure);
  return why ? { stage: "run", why } : undefined;
}
