import pLimit from "p-limit";
import type { Project } from "../platforms/platform.js";
import type { Log } from "../system/log.js";
import { bestEffort } from "./best-effort.js";
import type { GitHub } from "./client.js";
import { deploymentPages, getStanding, setStatus } from "./deployments.js";
import { type Attempt, isNewerFormat, Payload, type Standing } from "./record.js";

export type Entry = Payload & { recordId: number; createdAt: number };

const MOST_PAGES = 5;
const MOST_ATTEMPTS = 40;
const LOSS = "GitHub's Deployments could not be read, so this run knows less of earlier ones.";

/** Our records of one target, read from GitHub Deployments. Without them it knows nothing, and says so once. */
export class Ledger {
  /** GitHub filters by task but not by payload, so the task names the target. */
  readonly task: string;
  private readonly standings = new Map<number, Standing>();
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
  async recent(app: string, exceptId?: number): Promise<Attempt[]> {
    const attempts: Attempt[] = [];
    for (const entry of await this.entriesOf(app)) {
      if (entry.recordId === exceptId) continue;
      const attempt = await this.withStanding(entry);
      if (!attempt) break;
      if (attempt.state !== "withdrawn") attempts.push(attempt);
      if (attempt.kind === "release" && attempt.state === "healthy") break;
    }
    return attempts;
  }

  /** Newest first, as far back as a rollback looks. */
  async history(app: string): Promise<Attempt[]> {
    const attempts = await pLimit(8).map(await this.entriesOf(app), (entry) => this.withStanding(entry));
    return attempts.filter((attempt): attempt is Attempt => attempt !== undefined && attempt.state !== "withdrawn");
  }

  /** GitHub retires no transient or production Deployment by itself, so each is marked here. */
  async retire(attempts: readonly Attempt[], description: string): Promise<void> {
    const { github } = this;
    if (!github) return;
    const active = attempts.filter((attempt) => !attempt.isRetired);
    await bestEffort(this.log, "An earlier GitHub Deployment could not be marked inactive.", () =>
      Promise.all(active.map(({ recordId }) => setStatus(github, recordId, { state: "inactive", description }))),
    );
  }

  /** For a target that is gone. Open records are ended too, in case their run is dead. */
  async retireAll(): Promise<void> {
    this.refresh();
    const apps = new Set((await this.entries())?.map((entry) => entry.app));
    const attempts = (await Promise.all([...apps].map((app) => this.recent(app)))).flat();
    const shownAsLive = attempts.filter(({ state }) => state === "open" || state === "healthy");
    await this.retire(shownAsLive, "Preview removed");
  }

  /** Reads the record again: one that was open may have ended since. */
  async withStanding(entry: Entry): Promise<Attempt | undefined> {
    const { github } = this;
    const standing =
      this.standings.get(entry.recordId) ??
      (github && (await bestEffort(this.log, LOSS, () => getStanding(github, entry.recordId, entry.createdAt))));
    if (standing && standing.state !== "open") this.standings.set(entry.recordId, standing);
    return standing && { ...entry, ...standing };
  }

  private async entriesOf(app: string): Promise<Entry[]> {
    return ((await this.entries()) ?? []).filter((entry) => entry.app === app).slice(0, MOST_ATTEMPTS);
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
        const record = Payload.safeParse(payload).data;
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
  for await (const page of deploymentPages(github)) {
    const records = page
      .toSorted((one, other) => other.id - one.id)
      .map(({ payload }) => Payload.safeParse(payload).data);
    return records.flatMap((record) =>
      record?.platform === platform ? [{ ...record.project, path: record.path }] : [],
    );
  }
  return [];
}
