import { Socket } from "node:net";
import { type Dispatcher, WebSocket } from "undici";
import { USER_AGENT } from "./address.js";
import type { Route } from "./proxy.js";

/** Undici reads these from the dispatcher, and a composed one has none. */
const MESSAGE_LIMITS = { maxPayloadSize: 100 * 2 ** 20, maxFragments: 2 ** 17 };

/** A WebSocket that does not keep the process alive once it is open, and can be ended without the other side's help. */
export class BackgroundSocket extends WebSocket {
  /** Unlike `close`, this waits for no answer, and also ends a connection that is still being made. */
  readonly terminate: () => void;

  constructor(address: string, protocol: string, route: Route, headers: Record<string, string>) {
    const connection = new AbortController();
    const dispatcher = route(new URL(address), connection.signal).compose(unrefOnUpgrade);
    super(address, {
      protocols: [protocol],
      headers: { "user-agent": USER_AGENT, ...headers },
      dispatcher: Object.assign(dispatcher, { webSocketOptions: MESSAGE_LIMITS }),
    });
    this.terminate = () => connection.abort();
    this.addEventListener("close", this.terminate);
  }
}

const unrefOnUpgrade: Dispatcher.DispatcherComposeInterceptor = (next) => (options, handler) => {
  const onUpgrade = handler.onUpgrade?.bind(handler);
  handler.onUpgrade = (status, headers, socket) => {
    if (socket instanceof Socket) socket.unref();
    onUpgrade?.(status, headers, socket);
  };
  return next(options, handler);
};
