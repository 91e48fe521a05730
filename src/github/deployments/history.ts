// What our records say of earlier runs: the history of one target, and the little that is needed to find the project.

import { setImmediate as endOfTurn } from "node:timers/promises";
import pLimit from "p-limit";
import type { Project } from "../../platforms/platform.js";
import { isKeyOf, previewKey } from "../../platforms/shared/names.js";
import type { Log } from "../../system/log.js";
import { once, remember } from "../../system/promises.js";
import { bestEffort, type GitHub, PAGE_SIZE } from "../client.js";
import type { PostStepState } from "../post-step-state.js";
import { hasExpired } from "../timings.js";
import {
  type Deployment,
  type DeploymentRecord,
  deploymentPages,
  describeFinalStatus,
  getStatus,
  listStatuses,
  type NewStatus,
  newestDeployments,
  PRODUCTION_PREFIX,
  READ_LOSS,
  type RecordEntry,
  type RecordStatus,
  setStatus,
  taskOf,
  WRITE_LOSS,
} from "./record.js";

const MOST_PAGES = 5;
const MOST_RECORDS = 40;

const RUN_URL = /\/([^/]+\/[^/]+)\/actions\/runs\/\d+$/;
const MOST_NAME_LOOKUPS = 10;

/** Our records of one target, read from GitHub Deployments. Without them it knows nothing, and says so once. */
export class DeploymentHistory {
  readonly task: string;
  private readonly statuses = new Map<number, RecordStatus>();
  private unsentListing: Promise<RecordEntry[] | undefined> | undefined;

  constructor(
    readonly github: GitHub | undefined,
    private readonly scope: { platform: string; project: Project; target: string; apps: readonly string[] },
    readonly log: Log,
  ) {
    this.task = taskOf(scope.platform, scope.target);
  }

  /** Returns the app's records, newest first, back to its last healthy release. Older ones decide nothing. */
  async recent(app: string, exceptId?: number): Promise<DeploymentRecord[]> {
    return this.backToHealthy(entriesOf(app, await this.entries()), exceptId);
  }

  async recentOfAllApps(exceptId?: number): Promise<DeploymentRecord[]> {
    const entries = await this.entries();
    const apps = [...new Set(entries?.map((entry) => entry.app))];
    return (await Promise.all(apps.map((app) => this.backToHealthy(entriesOf(app, entries), exceptId)))).flat();
  }

  /** Returns the app's records, newest first, as far back as a rollback looks. */
  async all(app: string): Promise<DeploymentRecord[]> {
    const records = await pLimit(8).map(entriesOf(app, await this.entries()), (entry) => this.withStatus(entry));
    return records
      .filter((record): record is DeploymentRecord => record !== undefined && record.state !== "withdrawn")
      .map(withLostId);
  }

  /** If this process cannot write the status, its post step does. `after` is a write that has to land first. */
  async write(postStep: PostStepState, recordId: number, status: NewStatus, after?: Promise<unknown>): Promise<void> {
    const { github } = this;
    if (!github) return;
    postStep.owe(recordId, status);
    await after;
    await bestEffort(this.log, WRITE_LOSS, async () => {
      await setStatus(github, recordId, status);
      postStep.settleRecord(recordId);
    });
  }

  /** Retires the records of a target that is gone. Open records are ended too, in case their run is dead. */
  async retireAll(
    postStep: PostStepState,
    states: readonly RecordStatus["state"][] = ["open", "healthy"],
  ): Promise<void> {
    const shownAsLive = (await this.recentOfAllApps()).filter(
      ({ state, isRetired }) => !isRetired && states.includes(state),
    );
    await Promise.all(
      shownAsLive.map((record) => this.write(postStep, record.recordId, retirement(record, "Preview removed"))),
    );
  }

  /** Says whether the run behind an open record still shows signs of life, there or on an older record of its own. */
  async isAlive(record: DeploymentRecord): Promise<boolean> {
    const isRecent = ({ lastHeartbeat }: RecordStatus): boolean =>
      !hasExpired(record.createdAt, lastHeartbeat, this.github?.now() ?? Date.now());
    if (isRecent(record)) return true;
    const older = (await this.entries())?.filter((one) => one.owner === record.owner && one.recordId < record.recordId);
    for (const entry of older?.toReversed() ?? []) {
      const sibling = await this.withStatus(entry);
      if (sibling && isRecent(sibling)) return true;
      if (sibling?.state === "open") break;
    }
    return false;
  }

  /** Reads the record's status again unless it is final, because an open record may have ended since. */
  async withStatus(entry: RecordEntry): Promise<DeploymentRecord | undefined> {
    const { github } = this;
    const status =
      this.statuses.get(entry.recordId) ??
      (github && (await bestEffort(this.log, READ_LOSS, () => getStatus(github, entry.recordId, entry.createdAt))));
    // A run that was taken for lost may still write its verdict.
    if (status && status.state !== "open" && status.state !== "dropped") this.statuses.set(entry.recordId, status);
    return status && { ...entry, ...status };
  }

  private async backToHealthy(
    entries: readonly RecordEntry[],
    exceptId: number | undefined,
  ): Promise<DeploymentRecord[]> {
    const records: DeploymentRecord[] = [];
    for (const entry of entries.filter(({ recordId }) => recordId !== exceptId)) {
      const record = await this.withStatus(entry);
      if (!record) break;
      if (record.state !== "withdrawn") records.push(record);
      if (record.kind === "release" && record.state === "healthy") break;
    }
    return records;
  }

  /** Apps that ask in the same moment share one request. No caller gets a list that was asked for before its call. */
  private async entries(): Promise<RecordEntry[] | undefined> {
    const { github } = this;
    if (!github) return undefined;
    this.unsentListing ??= endOfTurn().then(() => {
      this.unsentListing = undefined;
      return bestEffort(this.log, READ_LOSS, () => this.list(github));
    });
    return this.unsentListing;
  }

  private async list(github: GitHub): Promise<RecordEntry[]> {
    const entries: RecordEntry[] = [];
    let pages = 0;
    for await (const page of deploymentPages(github, this.task)) {
      for (const { entry, isNewerFormat } of page.filter(({ task }) => task === this.task)) {
        if (isNewerFormat) this.log.warn("A newer Branchline wrote some Deployments; they are left alone.");
        if (entry?.project.id === this.scope.project.id) entries.push(entry);
      }
      const isEnough = (app: string): boolean => entries.filter((entry) => entry.app === app).length >= 5;
      if (++pages === MOST_PAGES || this.scope.apps.every(isEnough)) break;
    }
    return entries.sort((one, other) => other.recordId - one.recordId);
  }
}

function entriesOf(app: string, entries: readonly RecordEntry[] = []): RecordEntry[] {
  return entries.filter((entry) => entry.app === app).slice(0, MOST_RECORDS);
}

/** GitHub retires no transient or production Deployment by itself. The status repeats the verdict, which it outlives. */
export function retirement(record: DeploymentRecord, headline: string): NewStatus {
  return { state: "inactive", description: describeFinalStatus(headline, record) };
}

/** A record whose last status lacks the release's id gets it from the record that replaced that release. */
function withLostId(record: DeploymentRecord, index: number, newestFirst: DeploymentRecord[]): DeploymentRecord {
  if (record.state !== "healthy" || record.deploymentId) return record;
  const next = newestFirst.slice(0, index).findLast(({ replaces }) => replaces?.commit === record.commit);
  return { ...record, deploymentId: next?.replaces?.id };
}

export type ListedRecord = RecordEntry & { target: string };

export function isProductionRecord({ target }: ListedRecord): boolean {
  return target.startsWith(PRODUCTION_PREFIX);
}

/** What the newest records say before the project is known: which project they mean, and what the repository was called. */
export class EarlierRuns {
  /** The pages are kept by task. The page of all tasks is kept under `undefined`. */
  private readonly firstPages = new Map<string | undefined, Promise<Deployment[] | undefined>>();
  private readonly keys: Set<string>;

  constructor(
    private readonly github: GitHub | undefined,
    private readonly platform: string,
    private readonly repositoryKey: string,
    private readonly log: Log,
  ) {
    this.keys = new Set([repositoryKey]);
  }

  /** The repository's names, as far as this run has come across them. Each new record passes them on. */
  get knownKeys(): string[] {
    return [...this.keys];
  }

  /** Returns every name that the repository has had, with today's first. */
  readonly findKeys = once(async (): Promise<string[]> => {
    const previews = (await this.newest()).filter((record) => !isProductionRecord(record));
    let lookups = 0;
    for (const record of previews) {
      const isExplained = this.knownKeys.some((key) => isKeyOf(key, record.target));
      if (!isExplained && lookups++ < MOST_NAME_LOOKUPS) await this.learnName(record);
    }
    return this.knownKeys;
  });

  /** Returns the records of one target, or of all targets, newest first. */
  async newest(target?: string): Promise<ListedRecord[]> {
    const page = await this.firstPage(target && taskOf(this.platform, target));
    const prefix = taskOf(this.platform, "");
    const records = page.flatMap(({ task, entry }) =>
      entry && task?.startsWith(prefix) ? { ...entry, target: task.slice(prefix.length) } : [],
    );
    for (const key of records.flatMap((record) => record.repositoryKeys ?? [])) this.keys.add(key);
    return records
      .filter((record) => target === undefined || record.target === target)
      .sort((one, other) => other.recordId - one.recordId);
  }

  /** Returns the name in a preview's ownership tag. An old name needs a record, since another repository may have it now. */
  async keyOfPreview(branch: string): Promise<string> {
    const isOnRecord = async (key: string): Promise<boolean> => (await this.newest(previewKey(key, branch))).length > 0;
    if (await isOnRecord(this.repositoryKey)) return this.repositoryKey;
    for (const key of (await this.findKeys()).slice(1)) if (await isOnRecord(key)) return key;
    return this.repositoryKey;
  }

  private async firstPage(task: string | undefined): Promise<Deployment[]> {
    const { github, firstPages } = this;
    if (!github) return [];
    const all = firstPages.has(task) ? undefined : firstPages.get(undefined);
    const ofAllTasks = all && (await all);
    if (ofAllTasks && ofAllTasks.length < PAGE_SIZE) return ofAllTasks;
    const read = (): Promise<Deployment[] | undefined> =>
      bestEffort(this.log, READ_LOSS, () => newestDeployments(github, task));
    return (await remember(firstPages, task, read)) ?? [];
  }

  /** A record with no `repositoryKeys` still links to its run, and the link holds the name. */
  private async learnName({ recordId, target }: ListedRecord): Promise<void> {
    const { github } = this;
    const statuses = github && (await bestEffort(this.log, READ_LOSS, () => listStatuses(github, recordId)));
    for (const { log_url } of statuses ?? []) {
      const key = RUN_URL.exec(log_url ?? "")?.[1]?.toLowerCase();
      if (key && isKeyOf(key, target)) this.keys.add(key);
    }
  }
}
