import { writeOnce } from "../http/write-once.js";
import type { Role } from "../platforms/target.js";
import { poll } from "../system/deadline.js";
import { shortCommit } from "../system/text.js";
import { bestEffort } from "./best-effort.js";
import type { GitHub } from "./client.js";
import {
  createDeployment,
  deleteDeployment,
  deploymentPages,
  hasRunEnded,
  type StatusState,
  setStatus,
} from "./deployments.js";
import type { Ledger } from "./ledger.js";
import { type Attempt, type Deployment, describeEnding, type Ending, Payload, WITHDRAWN } from "./record.js";
import type { Trail } from "./trail.js";

const LOSS = "The GitHub Deployment could not be written.";

/** A young ticket beats often, so that a quick death is seen quickly; an old one spares GitHub's write limit. */
function beatInterval(ageMs: number): number {
  return Math.min(Math.max(ageMs, 10_000), 60_000);
}

function hasLapsed(attempt: Attempt, now: number): boolean {
  const silence = now - attempt.lastSignOfLife;
  return silence > 2.5 * beatInterval(attempt.lastSignOfLife - attempt.createdAt);
}

export interface TicketRequest {
  role: Role;
  environment: string;
  payload: Payload;
  logUrl: string | undefined;
  trail: Trail;
}

/** A record that is still open. GitHub numbers Deployments in order, so it is also a place in the app's queue. */
export class Ticket {
  /** The app's other recent attempts, as they stood when this one's turn came. */
  predecessors: Attempt[] = [];
  private readonly openedAt = Date.now();
  private timer: NodeJS.Timeout | undefined;
  private beating: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly id: number,
    private readonly github: GitHub,
    private readonly ledger: Ledger,
    private readonly request: TicketRequest,
  ) {
    request.trail.opened(id);
    this.beat();
  }

  /** Nothing when GitHub will not take the record: the release then goes ahead without one. */
  static async take(ledger: Ledger, request: TicketRequest): Promise<Ticket | undefined> {
    const { github, task, log } = ledger;
    if (!github) return undefined;
    const { owner, app, kind } = request.payload;
    const findOurs = async (): Promise<Deployment | undefined> => {
      const { value: newest } = await deploymentPages(github, task).next();
      return (newest as Deployment[]).find((deployment) => {
        const found = Payload.safeParse(deployment.payload).data;
        return found?.owner === owner && found.app === app && found.kind === kind;
      });
    };
    const created = await bestEffort(log, LOSS, () =>
      writeOnce(() => createDeployment(github, { ...request, task }), findOurs, 0),
    );
    return created && new Ticket(created.id, github, ledger, request);
  }

  /** Waits until every earlier ticket of the app has ended, and returns those that it waited for, as they ended. */
  async awaitTurn(): Promise<Attempt[]> {
    this.ledger.refresh();
    const listed = await this.others();
    const ahead = listed.filter(({ recordId, state }) => recordId < this.id && state === "open");
    const ended = await Promise.all(ahead.map((attempt) => this.outlast(attempt)));
    if (ahead.length > 0) this.ledger.refresh();
    this.predecessors = ahead.length > 0 ? await this.others() : listed;
    return ended;
  }

  private async others(): Promise<Attempt[]> {
    return this.ledger.recent(this.request.payload.app, this.id);
  }

  /** Whether a later run took this one for dead, and has released since. */
  async isOvertaken(): Promise<boolean> {
    this.ledger.refresh();
    return (await this.others()).some(({ recordId, state }) => recordId > this.id && state === "healthy");
  }

  async succeed(ending: Ending, url: string | undefined): Promise<void> {
    const replaced = this.predecessors.filter(({ state }) => state === "healthy");
    await Promise.all([this.close("success", "Ready", ending, url), this.ledger.retire(replaced, "Replaced")]);
  }

  async close(state: StatusState, headline: string, ending: Ending, url?: string): Promise<void> {
    clearTimeout(this.timer);
    // A beat that landed after the verdict would show the record as running again.
    await this.beating;
    await bestEffort(this.ledger.log, LOSS, async () => {
      const description = describeEnding(headline, ending);
      await setStatus(this.github, this.id, { state, description, environment_url: url, log_url: this.request.logUrl });
      this.request.trail.closed(this.id);
    });
  }

  /** For a run that turned out to have nothing to do, and so nothing to show. */
  async withdraw(): Promise<void> {
    await this.close("inactive", WITHDRAWN, {});
    await deleteDeployment(this.github, this.id).catch(() => undefined);
  }

  private beat(): void {
    const status = { state: "in_progress", description: "Deploying", log_url: this.request.logUrl } as const;
    this.beating = Promise.all([
      this.beating,
      bestEffort(this.ledger.log, LOSS, () => setStatus(this.github, this.id, status)),
    ]);
    this.timer = setTimeout(() => this.beat(), beatInterval(Date.now() - this.openedAt)).unref();
  }

  private async outlast(attempt: Attempt): Promise<Attempt> {
    const { ledger, github } = this;
    const { run } = this.request.payload;
    const isOurEarlierTry = run !== undefined && attempt.run?.id === run.id && attempt.run.attempt < run.attempt;
    const isKnownDead = isOurEarlierTry || (attempt.run !== undefined && (await hasRunEnded(github, attempt.run)));
    return poll(
      async (): Promise<Attempt | undefined> => {
        // When GitHub cannot say, its last word stands until the ticket lapses.
        attempt = (await ledger.withStanding(attempt)) ?? attempt;
        if (attempt.state !== "open") return attempt;
        if (!isKnownDead && !hasLapsed(attempt, github.now())) {
          ledger.log.progress(`${attempt.app}: waiting for the run that is deploying ${shortCommit(attempt.commit)}`);
          return undefined;
        }
        const lost = { state: "error", description: "CANCELED: its runner was lost" } as const;
        await bestEffort(ledger.log, LOSS, () => setStatus(github, attempt.recordId, lost));
        return { ...attempt, state: "dropped" };
      },
      { firstMs: 400, mostMs: 10_000 },
    );
  }
}
