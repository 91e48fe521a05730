import { writeOnce } from "../../http/writes.js";
import type { Role } from "../../platforms/target.js";
import { poll } from "../../system/deadline.js";
import { shortCommit } from "../../system/text.js";
import type { GitHub } from "../client.js";
import { bestEffort } from "../client.js";
import type { PostStepState } from "../post-step-state.js";
import {
  createDeployment,
  deleteDeployment,
  hasRunEnded,
  newestDeployments,
  type StatusState,
  setStatus,
} from "./api.js";
import type { DeploymentHistory } from "./history.js";
import {
  type Deployment,
  type DeploymentRecord,
  describeFinalStatus,
  type FinalStatus,
  RecordPayload,
  WITHDRAWN,
} from "./record.js";

const LOSS = "The GitHub Deployment could not be written.";

/** A new lock beats often, so that a quick death is seen quickly; an old one spares GitHub's write limit. */
function heartbeatInterval(ageMs: number): number {
  return Math.min(Math.max(ageMs, 10_000), 60_000);
}

function hasExpired({ lastHeartbeat, createdAt }: DeploymentRecord, now: number): boolean {
  return now - lastHeartbeat > 2.5 * heartbeatInterval(lastHeartbeat - createdAt);
}

interface LockRequest {
  role: Role;
  environment: string;
  payload: RecordPayload;
  logUrl: string | undefined;
  postStep: PostStepState;
}

/** A record that is still open. GitHub numbers Deployments in order, so it is also a place in the app's queue. */
export class DeploymentLock {
  /** The app's other recent records, as they stood when the wait ended. */
  private predecessors: DeploymentRecord[] = [];
  private readonly openedAt = Date.now();
  private timer: NodeJS.Timeout | undefined;
  private beating: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly id: number,
    private readonly github: GitHub,
    private readonly history: DeploymentHistory,
    private readonly request: LockRequest,
  ) {
    request.postStep.opened(id);
    this.heartbeat();
  }

  /** Nothing when GitHub will not take the record: the release then goes ahead without one. */
  static async request(history: DeploymentHistory, request: LockRequest): Promise<DeploymentLock | undefined> {
    const { github, task, log } = history;
    if (!github) return undefined;
    const { owner, app, kind } = request.payload;
    const isOurs = ({ payload }: Deployment): boolean => {
      const found = RecordPayload.safeParse(payload).data;
      return found?.owner === owner && found.app === app && found.kind === kind;
    };
    const findOurs = async (): Promise<Deployment | undefined> => (await newestDeployments(github, task)).find(isOurs);
    const created = await bestEffort(log, LOSS, () =>
      writeOnce(() => createDeployment(github, { ...request, task }), findOurs, 0),
    );
    return created && new DeploymentLock(created.id, github, history, request);
  }

  /** Waits until every earlier lock of the app has ended. Returns those, and all its recent records, as they are then. */
  async wait(): Promise<{ waitedFor: DeploymentRecord[]; records: DeploymentRecord[] }> {
    const listed = await this.readOthers();
    const earlier = listed.filter(({ recordId, state }) => recordId < this.id && state === "open");
    const waitedFor = await Promise.all(earlier.map((record) => this.waitFor(record)));
    this.predecessors = earlier.length > 0 ? await this.readOthers() : listed;
    return { waitedFor, records: this.predecessors };
  }

  /** Whether a later run took this one for dead, and has released since. */
  async isSuperseded(): Promise<boolean> {
    return (await this.readOthers()).some(({ recordId, state }) => recordId > this.id && state === "healthy");
  }

  async succeed(status: FinalStatus, url: string | undefined): Promise<void> {
    const replaced = this.predecessors.filter(({ state }) => state === "healthy");
    await Promise.all([this.close("success", "Ready", status, url), this.history.retire(replaced, "Replaced")]);
  }

  async close(state: StatusState, headline: string, status: FinalStatus = {}, url?: string): Promise<void> {
    clearTimeout(this.timer);
    // A heartbeat that arrived after the final status would show the record as running again.
    await this.beating;
    await bestEffort(this.history.log, LOSS, async () => {
      const description = describeFinalStatus(headline, status);
      await setStatus(this.github, this.id, { state, description, environment_url: url, log_url: this.request.logUrl });
      this.request.postStep.closed(this.id);
    });
  }

  /** For a run that turned out to have nothing to do, and so nothing to show. */
  async withdraw(): Promise<void> {
    await this.close("inactive", WITHDRAWN);
    await deleteDeployment(this.github, this.id).catch(() => undefined);
  }

  private readOthers(): Promise<DeploymentRecord[]> {
    this.history.refresh();
    return this.history.recent(this.request.payload.app, this.id);
  }

  private heartbeat(): void {
    const status = { state: "in_progress", description: "Deploying", log_url: this.request.logUrl } as const;
    this.beating = Promise.all([
      this.beating,
      bestEffort(this.history.log, LOSS, () => setStatus(this.github, this.id, status)),
    ]);
    this.timer = setTimeout(() => this.heartbeat(), heartbeatInterval(Date.now() - this.openedAt)).unref();
  }

  private async waitFor(other: DeploymentRecord): Promise<DeploymentRecord> {
    const { history, github } = this;
    const { run } = this.request.payload;
    const isOurEarlierTry = run !== undefined && other.run?.id === run.id && other.run.attempt < run.attempt;
    const isKnownDead = isOurEarlierTry || (other.run !== undefined && (await hasRunEnded(github, other.run)));
    return poll(
      async (): Promise<DeploymentRecord | undefined> => {
        // When GitHub cannot say, its last word stands until the lock expires.
        other = (await history.withStatus(other)) ?? other;
        if (other.state !== "open") return other;
        if (!isKnownDead && !hasExpired(other, github.now())) {
          history.log.progress(`${other.app}: waiting for the run that is deploying ${shortCommit(other.commit)}`);
          return undefined;
        }
        const lost = { state: "error", description: "CANCELED: its runner was lost" } as const;
        await bestEffort(history.log, LOSS, () => setStatus(github, other.recordId, lost));
        return { ...other, state: "dropped" };
      },
      { firstMs: 400, mostMs: 10_000 },
    );
  }
}
