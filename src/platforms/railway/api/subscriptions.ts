// Subscribes to Railway's updates, and follows deployments by them.

import type { Client, FormattedExecutionResult, Sink } from "graphql-ws";
import { isInterruption } from "../../../errors/error.js";
import { BackgroundSocket } from "../../../http/websocket.js";
import { currentSignal } from "../../../system/deadline.js";
import { once } from "../../../system/promises.js";
import { CATCH_UP_MS, DEPLOYMENT_PACE, SAFETY_POLL_MS } from "../timings.js";
import { GRAPHQL_PATH, type RailwayApi } from "./client.js";
import { type Arguments, aliasOf, compose, type Operation } from "./operation.js";
import * as queries from "./queries.js";
import type { Progress } from "./schemas.js";

const MOST_FAILED_LOOKS = 4;

type Judge<T> = (progress: Progress) => T | undefined;

export interface Listener<T> {
  /** The server has accepted the connection, so later changes will be heard. */
  ready(): void;
  next(value: T): void;
  /** The subscription is over, or never began. */
  lost(): void;
}

/** A feed holds what the subscription has said of one deployment. */
class Feed implements Listener<Progress> {
  /** A `new` link is connected, but what happened before it was made is not known yet. */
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
      let [pause, failedLooks, lookedAt] = [DEPLOYMENT_PACE.firstMs, 0, Date.now()];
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
        if (link === "down") pause = Math.min(pause * DEPLOYMENT_PACE.growth, DEPLOYMENT_PACE.mostMs);
        lookedAt = Date.now();
      }
    } finally {
      unsubscribe();
    }
  }

  /**
   * Returns true when it is time to look, and false on news. All followers wake together, so that they share a request.
   */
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

/** Subscriptions share one WebSocket, which is opened at first use and never keeps the process alive. */
export class Subscriptions {
  private socket: BackgroundSocket | undefined;
  private connected = false;
  private readonly listeners = new Set<Pick<Listener<unknown>, "ready">>();

  constructor(private readonly api: RailwayApi) {}

  private readonly open = once(() => this.connect());

  /** Returns the way to unsubscribe. */
  subscribe<P extends string, T>(operation: Operation<P, T>, args: Arguments<P>, listener: Listener<T>): () => void {
    this.listeners.add(listener);
    const sink: Sink<FormattedExecutionResult> = {
      next: ({ data }) => {
        const update = operation.result.safeParse(data?.[aliasOf(0)]);
        if (update.success) listener.next(update.data);
        else listener.lost();
      },
      error: () => listener.lost(),
      complete: () => listener.lost(),
    };
    const subscribing = this.open().then(
      (client) => client.subscribe(compose([{ operation, args }]), sink),
      sink.error,
    );
    if (this.connected) listener.ready();
    return () => {
      this.listeners.delete(listener);
      void subscribing.then((unsubscribe) => {
        unsubscribe?.();
        // A handshake that a firewall leaves hanging would hold the process.
        if (this.listeners.size === 0 && !this.connected) this.close();
      });
    };
  }

  close(): void {
    this.socket?.terminate();
  }

  private async connect(): Promise<Client> {
    // The library is loaded only now, since a run that deploys nothing does not need it.
    const { createClient } = await import("graphql-ws");
    const { origin, http, authorization } = this.api;
    const url = new URL(GRAPHQL_PATH, origin.replace(/^http/, "ws"));
    const remember = (socket: BackgroundSocket): void => {
      this.socket = socket;
    };
    return createClient({
      url: url.href,
      lazy: false,
      // Each listener hears of a failure, and polling takes over.
      retryAttempts: 0,
      onNonLazyError: () => {},
      webSocketImpl: class extends BackgroundSocket {
        constructor(address: string, protocol: string) {
          super(address, protocol, http.route, authorization);
          remember(this);
        }
      },
      on: {
        connected: () => {
          this.connected = true;
          for (const listener of this.listeners) listener.ready();
        },
        closed: () => {
          this.connected = false;
        },
      },
    });
  }
}
