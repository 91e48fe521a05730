import type { Client, FormattedExecutionResult, Sink } from "graphql-ws";
import { BackgroundSocket } from "../../../http/websocket.js";
import { once } from "../../../system/promises.js";
import { GRAPHQL_PATH, type RailwayApi } from "./client.js";
import { type Arguments, aliasOf, compose, type Operation } from "./operation.js";

export interface Listener<T> {
  /** The server has accepted the connection, so later changes will be heard. */
  ready(): void;
  next(value: T): void;
  /** The subscription is over, or never began. */
  lost(): void;
}

/** Subscriptions over one WebSocket, which is opened at first use and never keeps the process alive. */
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
    // Only now, since a run that deploys nothing does not need it.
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
