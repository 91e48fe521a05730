import { Agent, buildConnector, type Dispatcher, Pool, ProxyAgent } from "undici";
import { basicAuthorization } from "./address.js";
import { codeOf } from "./faults.js";

/** An idle connection is closed before a server would, which could cut off a write that has just begun on it. */
const REUSE = { keepAliveTimeout: 4000, keepAliveMaxTimeout: 4000 };
export const CONNECT_TIMEOUT_MS = 10_000;
/** Shorter than a request's own wait for a connection, so that the error names the proxy. */
const TUNNEL_TIMEOUT_MS = 8000;

/** `signal` ends all its connections, including those that are half made or have become WebSockets. */
export function createAgent(proxy: URL | undefined, signal?: AbortSignal): Dispatcher {
  const agent = proxy
    ? new ProxyAgent({
        ...REUSE,
        uri: proxy.origin,
        token: basicAuthorization(proxy),
        clientFactory: (origin) => new ProxyPool(origin, signal),
      })
    : new Agent({ ...REUSE, connect: { timeout: CONNECT_TIMEOUT_MS, signal } });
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
