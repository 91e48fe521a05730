// An app's lock is an open GitHub Deployment, which its run keeps alive with a heartbeat.

import { randomUUID } from "node:crypto";
import { poll, withDeadlinesPaused } from "../../system/deadline.js";
import { remember } from "../../system/promises.js";
import { isSameCommit, shortCommit } from "../../system/text.js";
import { bestEffort, type GitHub, writes } from "../client.js";
import type { PostStepState } from "../post-step-state.js";
import { heartbeatIntervalMs, LOCK_PACE, LOST_LOCK_MS } from "../timings.js";
import { type DeploymentHistory, retirement } from "./history.js";
import {
  ALL_APPS,
  createDeployment,
  type DeploymentRecord,
  deleteDeployment,
  describeFinalStatus,
  type FinalStatus,
  type GitHubEnvironment,
  hasRunEnded,
  type NewStatus,
  newestDeployments,
  REPLACED,
  type RecordPayload,
  setStatus,
  WITHDRAWN,
  WRITE_LOSS,
} from "./record.js";

interface LockRequest {
  environment: GitHubEnvironment;
  payload: RecordPayload;
  logUrl: string | undefined;
  postStep: PostStepState;
  heartbeat: Heartbeat;
}

/** Given the commits whose releases wait behind a lock, says whether to leave the queue. */
type StandsDown = (waiting: readonly string[]) => Promise<boolean>;

export interface Waited {
  /** The locks that were ahead of ours, as they ended. */
  waitedFor: DeploymentRecord[];
  records: DeploymentRecord[];
  /** The run has left the queue, so another may still hold the lock. */
  hasStoodDown: boolean;
}

/** A record that is still open. GitHub numbers Deployments in order, so it is also a place in the app's queue. */
export class DeploymentLock {
  /** The app's other recent records, as they stood when the wait ended. */
  private predecessors: DeploymentRecord[] = [];
  private beating: Promise<unknown> = Promise.resolve();
  private readonly endedRuns = new Map<number, Promise<boolean>>();

  private constructor(
    readonly id: number,
    private readonly github: GitHub,
    private readonly history: DeploymentHistory,
    private readonly request: LockRequest,
  ) {
    request.postStep.owe(id, { state: "error", description: "CANCELED before it finished", log_url: request.logUrl });
    request.heartbeat.add(id, () => this.showProgress());
    this.showProgress();
  }

  /** Returns nothing if GitHub will not take the record. The release then goes ahead without a lock. */
  static async request(history: DeploymentHistory, request: LockRequest): Promise<DeploymentLock | undefined> {
    const { github, task, log } = history;
    if (!github) return undefined;
    const payload = { ...request.payload, lockId: randomUUID() };
    const created = await bestEffort(log, WRITE_LOSS, () =>
      writes.create({
        write: () => createDeployment(github, { environment: request.environment, payload, task }),
        find: async () => (await newestDeployments(github, task)).find(({ entry }) => entry?.lockId === payload.lockId),
        lagMs: LOST_LOCK_MS,
      }),
    );
    return created && new DeploymentLock(created.id, github, history, request);
  }

  /**
   * Waits until every earlier lock on the app has ended, or the run stands down. That spends none of its `timeout`.
   * The app's recent records are as they are then, or as `known` if GitHub cannot say.
   */
  async wait(known: readonly DeploymentRecord[], standsDown?: StandsDown): Promise<Waited> {
    const { app, commit, owner } = this.request.payload;
    let waitedFor: DeploymentRecord[] | undefined;
    const look = async (): Promise<Waited | undefined> => {
      const queue = await this.readQueue();
      // A lock of our own is open only because GitHub did not hear it end.
      waitedFor ??= queue.filter((one) => one.recordId < this.id && one.state === "open" && one.owner !== owner);
      waitedFor = await Promise.all(waitedFor.map((record) => this.lookAgain(record, queue)));
      const records = queue.filter((record) => record.app === app);
      // The other event of our own merge is releasing it, and its end is ours too.
      const hasTwin = waitedFor.some(
        (one) => one.app === app && one.commit === commit && one.state !== "withdrawn" && one.state !== "dropped",
      );
      const hasStoodDown =
        !hasTwin && standsDown !== undefined && (await standsDown(await this.commitsWaitingIn(records)));
      const holder = waitedFor.findLast(({ state }) => state === "open");
      if (hasStoodDown || !holder) return { waitedFor, records, hasStoodDown };
      const doing = holder.kind === "release" ? `deploying ${shortCommit(holder.commit)}` : "holding the lock";
      this.history.log.progress(`${app}: waiting for the run that is ${doing}`);
      return undefined;
    };
    const waited = await withDeadlinesPaused(() => poll(look, LOCK_PACE));
    this.predecessors = (waited.records.length > 0 ? waited.records : known).map(
      (record) => waited.waitedFor.find(({ recordId }) => recordId === record.recordId) ?? record,
    );
    return { ...waited, records: this.predecessors };
  }

  /** Says whether a later run took this one for dead, and has released since. */
  async isSuperseded(): Promise<boolean> {
    const others = await this.history.recent(this.request.payload.app, this.id);
    return others.some(({ recordId, state }) => recordId > this.id && state === "healthy");
  }

  async succeed(status: FinalStatus, url: string | undefined): Promise<void> {
    if (this.repeatsLastRecord(status)) return this.withdraw();
    const replaced = this.predecessors.filter(({ state, isRetired }) => state === "healthy" && !isRetired);
    await Promise.all([
      this.close("success", "Ready", status, url),
      ...replaced.map((record) => this.write(record.recordId, retirement(record, REPLACED))),
    ]);
  }

  close(state: NewStatus["state"], headline: string, status: FinalStatus = {}, url?: string): Promise<void> {
    const { heartbeat, logUrl } = this.request;
    heartbeat.remove(this.id);
    const description = describeFinalStatus(headline, status);
    return this.write(this.id, { state, description, environment_url: url, log_url: logUrl });
  }

  /** Deletes the record of a run that turned out to have nothing to do, and so has nothing to show. */
  async withdraw(): Promise<void> {
    await this.close("inactive", WITHDRAWN);
    await deleteDeployment(this.github, this.id).catch(() => undefined);
  }

  /** The second event of a merge finds its commit live, and its record would only repeat the first event's. */
  private repeatsLastRecord({ deploymentId }: FinalStatus): boolean {
    const { kind, commit } = this.request.payload;
    const last = this.predecessors.find(({ state }) => state !== "open");
    const isShown = last?.state === "healthy" && !last.isRetired;
    return kind === "release" && isShown && last.deploymentId === deploymentId && isSameCommit(last.commit, commit);
  }

  private write(recordId: number, status: NewStatus): Promise<void> {
    // A heartbeat that arrived after the final status would show the record as running again.
    return this.history.write(this.request.postStep, recordId, status, this.beating);
  }

  /** Returns the recent records of every lock that cannot be held together with this one. */
  private async readQueue(): Promise<DeploymentRecord[]> {
    const { app } = this.request.payload;
    if (app === ALL_APPS) return this.history.recentOfAllApps(this.id);
    return (await Promise.all([this.history.recent(app, this.id), this.history.recent(ALL_APPS)])).flat();
  }

  private showProgress(): void {
    const status = { state: "in_progress", description: "Deploying", log_url: this.request.logUrl } as const;
    this.beating = Promise.all([
      this.beating,
      bestEffort(this.history.log, WRITE_LOSS, () => setStatus(this.github, this.id, status)),
    ]);
  }

  /** Reads a lock that we wait for again, and ends it if its run is dead. */
  private async lookAgain(before: DeploymentRecord, listed: readonly DeploymentRecord[]): Promise<DeploymentRecord> {
    if (before.state !== "open") return before;
    const { history, github } = this;
    // When GitHub cannot say, its last word stands until the lock expires.
    const now = listed.find(({ recordId }) => recordId === before.recordId) ?? (await history.withStatus(before));
    const record = now ?? before;
    if (record.state !== "open" || (await this.isRunning(record))) return record;
    const lost = { state: "error", description: "CANCELED: its runner was lost" } as const;
    await bestEffort(history.log, WRITE_LOSS, () => setStatus(github, record.recordId, lost));
    return { ...record, state: "dropped" };
  }

  private async commitsWaitingIn(records: readonly DeploymentRecord[]): Promise<string[]> {
    const later = records.filter(
      ({ recordId, state, kind }) => recordId > this.id && state === "open" && kind === "release",
    );
    const running = await Promise.all(later.map((record) => this.isRunning(record)));
    return later.filter((_, index) => running[index]).map(({ commit }) => commit);
  }

  private async isRunning(record: DeploymentRecord): Promise<boolean> {
    const [ours, theirs] = [this.request.payload.run, record.run];
    if (ours && theirs?.id === ours.id && theirs.attempt < ours.attempt) return false;
    if (theirs && (await remember(this.endedRuns, record.recordId, () => hasRunEnded(this.github, theirs))))
      return false;
    return this.history.isAlive(record);
  }
}

/** A run shows that it is alive on its oldest open record alone, which spares GitHub's write limit. */
export class Heartbeat {
  private readonly open = new Map<number, () => void>();
  /** The youngest record sets the pace, since its reader is the least patient. */
  private lastOpenedAt = 0;
  private next: { at: number; timer: NodeJS.Timeout } | undefined;

  add(recordId: number, beat: () => void): void {
    this.open.set(recordId, beat);
    this.lastOpenedAt = Date.now();
    this.schedule();
  }

  remove(recordId: number): void {
    this.open.delete(recordId);
    if (this.open.size === 0) this.unschedule();
  }

  /** A beat can be brought forward, but is never put off. */
  private schedule(): void {
    const intervalMs = heartbeatIntervalMs(Date.now() - this.lastOpenedAt);
    const at = Date.now() + intervalMs;
    if (this.next && this.next.at <= at) return;
    this.unschedule();
    this.next = { at, timer: setTimeout(() => this.beat(), intervalMs).unref() };
  }

  private unschedule(): void {
    clearTimeout(this.next?.timer);
    this.next = undefined;
  }

  private beat(): void {
    this.unschedule();
    this.open.get(Math.min(...this.open.keys()))?.();
    this.schedule();
  }
}
