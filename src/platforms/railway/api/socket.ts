import type { Socket } from "node:net";
import { type Client, createClient } from "graphql-ws";
import { type Dispatcher, WebSocket } from "undici";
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
  private client: Client | undefined;
  private socket: WebSocket | undefined;
  private connected = false;
  private readonly listeners = new Set<Pick<Listener<unknown>, "ready">>();

  constructor(private readonly api: RailwayApi) {}

  open(): Client {
    this.client ??= this.connect();
    return this.client;
  }

  /** Returns the way to unsubscribe. */
  subscribe<P extends string, T>(operation: Operation<P, T>, args: Arguments<P>, listener: Listener<T>): () => void {
    this.listeners.add(listener);
    const unsubscribe = this.open().subscribe(compose([{ operation, args }]), {
      next: ({ data }) => {
        const update = operation.result.safeParse(data?.[aliasOf(0)]);
        if (update.success) listener.next(update.data);
        else listener.lost();
      },
      error: () => listener.lost(),
      complete: () => listener.lost(),
    });
    if (this.connected) listener.ready();
    return () => {
      unsubscribe();
      this.listeners.delete(listener);
      // A handshake that a firewall leaves hanging would hold the process.
      if (this.listeners.size === 0 && this.socket?.readyState === WebSocket.CONNECTING) this.socket.close();
    };
  }

  private connect(): Client {
    const url = new URL(GRAPHQL_PATH, this.api.origin.replace(/^http/, "ws"));
    const options = { headers: this.api.authorization, dispatcher: inBackground(this.api.http.route(url)) };
    const remember = (socket: WebSocket): void => {
      this.socket = socket;
    };
    return createClient({
      url: url.href,
      lazy: false,
      // Each listener hears of a failure, and polling takes over.
      retryAttempts: 0,
      onNonLazyError: () => {},
      webSocketImpl: class extends WebSocket {
        constructor(address: string, protocols: string) {
          super(address, { ...options, protocols });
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

/** A WebSocket offers no `unref`, so its socket is caught on the way past. */
function inBackground(dispatcher: Dispatcher): Dispatcher {
  return dispatcher.compose(
    (dispatch) => (request, handler) =>
      dispatch(request, {
        ...handler,
        onUpgrade(status, headers, socket): void {
          (socket as Socket).unref();
          handler.onUpgrade?.call(this, status, headers, socket);
        },
      }),
  );
}
