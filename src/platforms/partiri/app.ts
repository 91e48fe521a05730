import { BranchlineError } from "../../errors/error.js";
import { isApiError } from "../../http/api-error.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { LogQuery, LogReader, Metrics } from "../operations.js";
import { endedRollout, type Rollout } from "../rollout.js";
import { toAppUrl } from "../shared/addresses.js";
import type { App, AppIntent, AppState, DeployRequest, HostedApp, PastRelease, PreDeploy } from "../target.js";
import { deployService, runJob } from "./jobs.js";
import { readLog, readMetrics } from "./logs.js";
import { OWNERSHIP_VARIABLE } from "./ownership.js";
import { planSize, type Quote, readSize } from "./pricing.js";
import { type ProjectClient, updateService } from "./project-client.js";
import type { Fields, Service } from "./schemas.js";
import {
  declaredFields,
  deploys,
  describeUnappliedInputs,
  hasSucceeded,
  isDeploy,
  isPaused,
  liveJob,
  type Snapshot,
  toRelease,
  typeOf,
  variablesOf,
  withStrictCommands,
} from "./service.js";

export interface AppCheck {
  /** There is a quote if the service is still to be created. */
  quote?: Quote;
  note?: string;
}

/** An app is one service with its jobs. Production and the two kinds of preview differ in how they come by it. */
export abstract class PartiriApp implements HostedApp {
  constructor(protected readonly project: ProjectClient) {}

  /** These three are this app's share of the target's `inspect`, `preflight` and `open`. */
  abstract inspect(app: App): Promise<AppState>;
  abstract check(intent: AppIntent): Promise<AppCheck>;
  abstract open(app: App): Promise<string | undefined>;

  /** Reads the service afresh, if there is one. */
  protected abstract read(): Promise<Snapshot | undefined>;
  /** Returns the service as it was last read, and throws if there is none. */
  protected abstract require(): Promise<Snapshot>;

  /** A write replaces the whole list and has no version check, so the list is read just before it and just after. */
  async writeVariables(write: VariableWrite): Promise<void> {
    const { api } = this.project;
    const { id } = (await this.require()).service;
    // A job under way might take the old values or the new, and nobody could tell which.
    await this.project.waitUntilIdle(id);
    const changesFor = (service: Service): object =>
      wrongNames(service, write).length > 0 ? { env: merge(service, write) } : {};
    const notKept = (service: Service): BranchlineError =>
      new BranchlineError("ENV_SYNC_FAILED", {
        summary: "Partiri did not keep the variables as written.",
        why: `These read back differently: ${wrongNames(service, write).join(", ")}.`,
        fix: "Check that nothing else is writing them. Encode a value of several lines, in base64 for example.",
      });
    await updateService(api, await api.service(id), changesFor, notKept).catch((error: unknown) => {
      if (!isApiError(error, "invalid", 413)) throw error;
      throw new BranchlineError("ENV_SYNC_FAILED", {
        ...error.details,
        summary: "Partiri refused the variables.",
        fix: "Correct the variable that it names, in `env` or `env-file`.",
      });
    });
  }

  async deploy({ app, stamp, mayFollow }: DeployRequest): Promise<Rollout> {
    const fields = await this.fieldsToDeploy(app);
    const { image } = app.settings;
    const expected = image ? { image } : { commit: stamp.commit };
    const seen = await this.require();
    const size = await planSize(this.project, app, seen.service.id);
    return deployService(this.project, { seen, fields, size, expected, mayFollow });
  }

  async history(): Promise<PastRelease[]> {
    const snapshot = await this.read();
    if (!snapshot) return [];
    const { service, jobs } = snapshot;
    const { images } = this.project;
    const paused = isPaused(jobs) ? jobs.filter(isDeploy).find(hasSucceeded) : undefined;
    return jobs.filter(isDeploy).map((job) => ({
      ...toRelease(job, service.registry_url !== undefined),
      wasLive: hasSucceeded(job),
      isStopped: job === paused,
      ...(images.has(job.id) && { image: images.get(job.id) }),
    }));
  }

  /** Deploys the release's image again. */
  async rollBackTo({ id, image }: PastRelease): Promise<Rollout> {
    const seen = await this.project.snapshot((await this.require()).service.id);
    if (!seen.service.registry_url) throw cannotRollBackCommit();
    const live = liveJob(seen.jobs);
    const isReusedTag = image && !image.includes("@") && live && live.id !== id && deploys(live, { image });
    if (!image || isReusedTag) {
      throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
        summary: "The earlier image cannot be deployed again.",
        why: image ? `The live release has the same tag as ${image}.` : "There is no record of which image it was.",
        fix: "Deploy it by its digest with `image`, and give every build a tag of its own.",
      });
    }
    const fields = { registry_url: image };
    return deployService(this.project, { seen, fields, expected: { image }, mayFollow: false });
  }

  async readLog(release: string, query: LogQuery): Promise<LogReader> {
    return readLog(this.project, await this.requireWhole(), release, query);
  }

  async readMetrics(since: number): Promise<Metrics> {
    return readMetrics(this.project, (await this.requireWhole()).service, since);
  }

  async pause(): Promise<boolean> {
    await runJob(this.project, (await this.require()).service, "pause");
    return true;
  }

  async resume(release: string): Promise<Rollout> {
    const { service } = await this.requireWhole();
    await runJob(this.project, service, "unpause");
    const url = typeOf(service) === "web" ? toAppUrl(service.external_sd_url) : undefined;
    return endedRollout(release, { state: "live", url });
  }

  /** Returns the fields that the service must have before a deploy starts. */
  protected async fieldsToDeploy({ settings }: App): Promise<Fields> {
    return withStrictCommands(declaredFields(settings));
  }

  /** Does what `require` does, with the fields that the list of services leaves out. */
  protected requireWhole(): Promise<Snapshot> {
    return this.require();
  }

  /** Reads the app's state, with its service's size if the app declares one. */
  protected async readState(app: App): Promise<AppState> {
    const snapshot = await this.read();
    if (!snapshot) return { url: undefined, live: undefined, variables: new Map() };
    const size = app.serviceSettings && { serviceSettings: await readSize(this.project, snapshot.service) };
    const state = stateOf(snapshot);
    return { ...state, ...size, redeployReason: state.live && describeUnappliedInputs(snapshot.service, app.settings) };
  }
}

/** Either kind of preview has its share of the target's `findPreDeploy` too. */
export interface PreviewApp extends PartiriApp {
  findPreDeploy(intent: AppIntent): Promise<PreDeploy | undefined>;
}

export function stateOf({ service, jobs }: Snapshot): AppState {
  const live = liveJob(jobs);
  const isWorker = typeOf(service) === "worker";
  return {
    url: isWorker ? undefined : toAppUrl(service.external_sd_url),
    customUrl: toAppUrl(service.custom_url),
    isWorker,
    live: live && toRelease(live, service.registry_url !== undefined),
    variables: variablesOf(service),
  };
}

export function cannotRollBackCommit(): BranchlineError {
  return new BranchlineError("FEATURE_UNAVAILABLE", {
    summary: "Partiri's API cannot bring back an earlier commit.",
    why: "It deploys only the head of the service's branch. Only releases made with `image` can be rolled back.",
    fix: "Redeploy the earlier job in Partiri's dashboard, or revert the commit.",
  });
}

function wrongNames(service: Service, { set, remove }: VariableWrite): string[] {
  const stored = variablesOf(service);
  return [
    ...[...set].filter(([name, value]) => stored.get(name) !== value).map(([name]) => name),
    ...remove.filter((name) => stored.has(name)),
  ];
}

function merge(service: Service, { set, remove }: VariableWrite): Service["env"] {
  const kept = (service.env ?? []).filter(
    ({ key }) => key === OWNERSHIP_VARIABLE || !(set.has(key) || remove.includes(key)),
  );
  return [...kept, ...[...set].map(([key, value]) => ({ key, value }))];
}
