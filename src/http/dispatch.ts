import { Agent, buildConnector, type Dispatcher, Pool, ProxyAgent } from "undici";
import { basicAuthorization } from "./address.js";

/** An idle connection is closed before a server would, which could cut off a write that has just begun on it. */
const REUSE = { keepAliveTimeout: 4000, keepAliveMaxTimeout: 4000 };
/** An app's cookies and security policy can pass Node's limit of 16 KB, and a browser takes them. */
const LIMITS = { maxHeaderSize: 2 ** 20 };
const CONNECT_TIMEOUT_MS = 10_000;
/** Shorter than a request's own wait for a connection, so that the error names the proxy. */
const TUNNEL_TIMEOUT_MS = 8000;

type Outgoing = Pick<Dispatcher.RequestOptions, "method" | "headers" | "body"> & {
  signal: AbortSignal;
  /** How long the other side may stay silent, before its reply or within it. */
  timeoutMs: number;
};

/**
 * Resolves with the reply's head. The signal and the timeout hold until its body has ended too.
 * This is undici's `request`, because its `fetch` refuses some ports and adds a browser's headers.
 */
export function dispatch(
  dispatcher: Dispatcher,
  url: URL,
  { timeoutMs, ...outgoing }: Outgoing,
): Promise<Dispatcher.ResponseData> {
  const { signal } = outgoing;
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    let state: "connecting" | "sent" | "failed" = "connecting";
    const leaveConnecting = (next: typeof state): void => {
      state = next;
      clearTimeout(connecting);
      signal.removeEventListener("abort", onAbort);
    };
    const fail = (error: Error): void => {
      reject(state === "sent" || signal.aborted ? error : new NotSent(codeOf(error)));
      leaveConnecting("failed");
    };

    // Until it has a connection, undici heeds neither a request's signal nor its timeouts.
    const onAbort = (): void => fail(signal.reason);
    signal.addEventListener("abort", onAbort);
    // A proxy gets the whole wait, so that its own timeout comes first and names it.
    const connectMs = dispatcher instanceof ProxyAgent ? CONNECT_TIMEOUT_MS : Math.min(timeoutMs, CONNECT_TIMEOUT_MS);
    const connecting = setTimeout(() => fail(new Error("ETIMEDOUT")), connectMs);

    const watched = dispatcher.compose((next) => (options, handler) => {
      const onConnect = handler.onConnect?.bind(handler);
      handler.onConnect = (abort) => {
        // A request that was reported as not sent must not go out on a connection that comes late.
        if (state === "failed") return abort();
        leaveConnecting("sent");
        onConnect?.(abort);
      };
      return next(options, handler);
    });
    const target = { origin: url.origin, path: url.pathname + url.search };
    watched.request({ ...outgoing, ...target, headersTimeout: timeoutMs, bodyTimeout: timeoutMs }).then((reply) => {
      // Whoever reads the body meets its error there.
      reply.body.on("error", () => {});
      resolve(reply);
    }, fail);
  });
}

/** `signal` ends all its connections, including those that are half made or have become WebSockets. */
export function createAgent(proxy: URL | undefined, signal?: AbortSignal): Dispatcher {
  const agent = proxy
    ? new ProxyAgent({
        ...REUSE,
        ...LIMITS,
        uri: proxy.origin,
        token: basicAuthorization(proxy),
        clientFactory: (origin) => new ProxyPool(origin, signal),
      })
    : new Agent({ ...REUSE, ...LIMITS, connect: { timeout: CONNECT_TIMEOUT_MS, signal } });
  signal?.addEventListener("abort", () => void agent.destroy());
  return agent;
}

/** The connections to a proxy, over which `ProxyAgent` asks for tunnels. */
class ProxyPool extends Pool {
  constructor(origin: URL, signal: AbortSignal | undefined) {
    const connect = buildConnector({ timeout: TUNNEL_TIMEOUT_MS, signal });
    super(origin, {
      headersTimeout: TUNNEL_TIMEOUT_MS,
      // `ProxyAgent` would send even an IP address as the server's name, which TLS forbids and Node warns of.
      connect: (options, done) => connect({ ...options, servername: undefined }, done),
    });
  }

  /** Its errors name the proxy. They have no code, or undici would redial without end a proxy that hangs up. */
  override async connect(options: Dispatcher.ConnectOptions): Promise<Dispatcher.ConnectData> {
    const tunnel = await super.connect(options).catch((error: Error) => {
      throw new Error(`${codeOf(error)} from the proxy`);
    });
    if (tunnel.statusCode === 200) return tunnel;
    tunnel.socket.on("error", () => {}).destroy();
    throw new Error(`HTTP ${tunnel.statusCode} from the proxy`);
  }
}

/** No connection came about, so nothing was sent. The message continues "failed with". */
export class NotSent extends Error {}

/** Users know the system's names for these faults, and can search for them. */
const SYSTEM_CODES: Record<string, string> = {
  UND_ERR_CONNECT_TIMEOUT: "ETIMEDOUT",
  UND_ERR_HEADERS_TIMEOUT: "ETIMEDOUT",
  UND_ERR_BODY_TIMEOUT: "ETIMEDOUT",
  UND_ERR_SOCKET: "ECONNRESET",
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: "ECONNRESET",
};

/** A code is preferred to the message, which may hold an address. */
export function codeOf(fault: Error): string {
  return "code" in fault && typeof fault.code === "string" ? (SYSTEM_CODES[fault.code] ?? fault.code) : fault.message;
}
