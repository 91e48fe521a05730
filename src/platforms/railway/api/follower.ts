import { isInterruption } from "../../../errors/error.js";
import { currentSignal } from "../../../system/deadline.js";
import type { RailwayApi } from "./client.js";
import * as queries from "./queries.js";
import type { Progress } from "./schemas.js";
import { type Listener, Subscriptions } from "./socket.js";

/** A subscription may report only changes, so one look covers what happened before it began. */
const CATCH_UP_MS = 250;
const SAFETY_POLL_MS = 35_000;
const FIRST_POLL_MS = 1000;
const SLOWEST_POLL_MS = 12_000;
const MOST_FAILED_LOOKS = 4;

type Judge<T> = (progress: Progress) => T | undefined;

/** What the subscription has said of one deployment. */
class Feed implements Listener<Progress> {
  /** `new`: connected, but what happened before that is not known yet. */
  link: "down" | "new" | "trusted" = "down";
  readyAt = 0;
  readonly unread: Progress[] = [];
  onNews = (): void => {};

  ready(): void {
    this.link = "new";
    this.readyAt = Date.now();
    this.onNews();
  }

  next(progress: Progress): void {
    this.unread.push(progress);
    this.link = "trusted";
    this.onNews();
  }

  lost(): void {
    this.link = "down";
    this.onNews();
  }
}

/** Follows deployments over the subscription, and by polling as far as that cannot be trusted. */
export class DeploymentFollower {
  private readonly subscriptions: Subscriptions;
  private readonly sleepers = new Set<() => void>();

  constructor(private readonly api: RailwayApi) {
    this.subscriptions = new Subscriptions(api);
  }

  /** Shows `judge` each state of the deployment until it gives a verdict, or has had a last look at `giveUpAt`. */
  async follow<T>(id: string, judge: Judge<T>): Promise<T>;
  async follow<T>(id: string, judge: Judge<T>, giveUpAt: () => number): Promise<T | undefined>;
  async follow<T>(id: string, judge: Judge<T>, giveUpAt = () => Number.POSITIVE_INFINITY): Promise<T | undefined> {
    const feed = new Feed();
    const unsubscribe = this.subscriptions.subscribe(queries.progressUpdates, { id }, feed);
    try {
      let [pause, failedLooks, lookedAt] = [FIRST_POLL_MS, 0, Date.now()];
      for (;;) {
        for (const progress of feed.unread.splice(0)) {
          const verdict = judge(progress);
          if (verdict !== undefined) return verdict;
        }
        if (lookedAt >= giveUpAt()) return undefined;
        const { link } = feed;
        const wait = { down: pause, new: CATCH_UP_MS * 2 ** failedLooks, trusted: SAFETY_POLL_MS }[link];
        const lookAt = Math.min(Math.max(lookedAt, feed.readyAt) + wait, giveUpAt());
        if (!(await this.rest(lookAt - Date.now(), feed))) continue;
        // Another follower can wake this one before Railway has had time to note the subscription.
        const catchesUp = link === "new" && Date.now() - feed.readyAt >= CATCH_UP_MS / 2;
        try {
          feed.unread.push(await this.api.call(queries.progress, { id }));
          failedLooks = 0;
          if (catchesUp && feed.link === "new") feed.link = "trusted";
        } catch (error) {
          // A working subscription keeps the deployment in sight, even with the hour's requests spent.
          if (isInterruption(error) || (feed.link !== "trusted" && ++failedLooks >= MOST_FAILED_LOOKS)) throw error;
        }
        if (link === "down") pause = Math.min(pause * 1.4, SLOWEST_POLL_MS);
        lookedAt = Date.now();
      }
    } finally {
      unsubscribe();
    }
  }

  /** True when it is time to look, false on news. One follower's time wakes them all, so that they share a request. */
  private async rest(ms: number, feed: Feed): Promise<boolean> {
    const signal = currentSignal();
    signal.throwIfAborted();
    const isDue = await new Promise<boolean>((resolve) => {
      const end = (due: boolean): void => {
        clearTimeout(timer);
        this.sleepers.delete(look);
        signal.removeEventListener("abort", wake);
        resolve(due);
      };
      const [look, wake] = [(): void => end(true), (): void => end(false)];
      const timer = setTimeout(() => [...this.sleepers].map((sleeper) => sleeper()), Math.max(0, ms));
      this.sleepers.add(look);
      signal.addEventListener("abort", wake);
      feed.onNews = wake;
    });
    signal.throwIfAborted();
    return isDue;
  }
}
