import pLimit from "p-limit";
import type { Project } from "../../platforms/platform.js";
import type { Log } from "../../system/log.js";
import type { GitHub } from "../client.js";
import { bestEffort } from "../client.js";
import { deploymentPages, getStatus, newestDeployments, setStatus } from "./api.js";
import { type DeploymentRecord, isNewerFormat, RecordPayload, type RecordStatus } from "./record.js";

export type Entry = RecordPayload & { recordId: number; createdAt: number };

const MOST_PAGES = 5;
const MOST_RECORDS = 40;
const LOSS = "GitHub's Deployments could not be read, so this run knows less of earlier ones.";

/** Our records of one target, read from GitHub Deployments. Without them it knows nothing, and says so once. */
export class DeploymentHistory {
  /** GitHub filters by task but not by payload, so the task names the target. */
  readonly task: string;
  private readonly statuses = new Map<number, RecordStatus>();
  private listing: { entries: Promise<Entry[] | undefined>; isStarted: boolean } | undefined;

  constructor(
    readonly github: GitHub | undefined,
    private readonly scope: { platform: string; project: Project; target: string; apps: readonly string[] },
    readonly log: Log,
  ) {
    this.task = `branchline:${scope.platform}:${scope.target}`;
  }

  /** Makes the next read ask GitHub again. Apps that ask in the same moment share one request. */
  refresh(): void {
    if (this.listing?.isStarted) this.listing = undefined;
  }

  /** Newest first, back to the last healthy release: all that decides what happens next. */
  async recent(app: string, exceptId?: number): Promise<DeploymentRecord[]> {
    const records: DeploymentRecord[] = [];
    for (const entry of await this.entriesOf(app)) {
      if (entry.recordId === exceptId) continue;
      const record = await this.withStatus(entry);
      if (!record) break;
      if (record.state !== "withdrawn") records.push(record);
      if (record.kind === "release" && record.state === "healthy") break;
    }
    return records;
  }

  /** Newest first, as far back as a rollback looks. */
  async all(app: string): Promise<DeploymentRecord[]> {
    const records = await pLimit(8).map(await this.entriesOf(app), (entry) => this.withStatus(entry));
    return records.filter((record): record is DeploymentRecord => record !== undefined && record.state !== "withdrawn");
  }

  /** GitHub retires no transient or production Deployment by itself, so each is marked here. */
  async retire(records: readonly DeploymentRecord[], description: string): Promise<void> {
    const { github } = this;
    if (!github) return;
    const active = records.filter((record) => !record.isRetired);
    await bestEffort(this.log, "An earlier GitHub Deployment could not be marked inactive.", () =>
      Promise.all(active.map(({ recordId }) => setStatus(github, recordId, { state: "inactive", description }))),
    );
  }

  /** For a target that is gone. Open records are ended too, in case their run is dead. */
  async retireAll(): Promise<void> {
    this.refresh();
    const apps = new Set((await this.entries())?.map((entry) => entry.app));
    const records = (await Promise.all([...apps].map((app) => this.recent(app)))).flat();
    const shownAsLive = records.filter(({ state }) => state === "open" || state === "healthy");
    await this.retire(shownAsLive, "Preview removed");
  }

  /** Reads the record again: one that was open may have ended since. */
  async withStatus(entry: Entry): Promise<DeploymentRecord | undefined> {
    const { github } = this;
    const status =
      this.statuses.get(entry.recordId) ??
      (github && (await bestEffort(this.log, LOSS, () => getStatus(github, entry.recordId, entry.createdAt))));
    if (status && status.state !== "open") this.statuses.set(entry.recordId, status);
    return status && { ...entry, ...status };
  }

  private async entriesOf(app: string): Promise<Entry[]> {
    return ((await this.entries()) ?? []).filter((entry) => entry.app === app).slice(0, MOST_RECORDS);
  }

  private entries(): Promise<Entry[] | undefined> {
    const { github } = this;
    if (!github) return Promise.resolve(undefined);
    if (!this.listing) {
      const listing = {
        isStarted: false,
        entries: new Promise(setImmediate).then((): Promise<Entry[] | undefined> => {
          listing.isStarted = true;
          return bestEffort(this.log, LOSS, () => this.list(github));
        }),
      };
      this.listing = listing;
    }
    return this.listing.entries;
  }

  private async list(github: GitHub): Promise<Entry[]> {
    const entries: Entry[] = [];
    let pages = 0;
    for await (const page of deploymentPages(github, this.task)) {
      for (const { id, task, created_at, payload } of page) {
        if (task !== this.task) continue;
        if (isNewerFormat(payload)) this.log.warn("A newer Branchline wrote some Deployments; they are left alone.");
        const record = RecordPayload.safeParse(payload).data;
        if (record?.project.id !== this.scope.project.id) continue;
        entries.push({ ...record, recordId: id, createdAt: Date.parse(created_at) });
      }
      const isEnough = (app: string): boolean => entries.filter((entry) => entry.app === app).length >= 5;
      if (++pages === MOST_PAGES || this.scope.apps.every(isEnough)) break;
    }
    return entries.sort((one, other) => other.recordId - one.recordId);
  }
}

/** The projects that our latest records on this platform point to, newest first. */
export async function rememberedProjects(github: GitHub, platform: string): Promise<(Project & { path: string })[]> {
  const records = (await newestDeployments(github))
    .toSorted((one, other) => other.id - one.id)
    .map(({ payload }) => RecordPayload.safeParse(payload).data);
  return records.flatMap((record) => (record?.platform === platform ? { ...record.project, path: record.path } : []));
}
