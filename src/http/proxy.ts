import { unescape as unescapeUrl } from "node:querystring";
import { Agent, type Dispatcher, Pool, ProxyAgent } from "undici";
import { BranchlineError } from "../errors/error.js";
import { remember } from "../system/promises.js";
import type { Environment } from "../system/shell.js";
import { isLoopback } from "./address.js";

export type Route = (url: URL) => Dispatcher;

const TUNNEL_TIMEOUT_MS = 10_000;

/** The proxy opened no tunnel, so nothing was sent. The message continues "failed with". */
export class TunnelFault extends Error {}

/** undici by itself reports a refusal as an abort, and asks a proxy that hangs up again without end. */
class Tunnels extends Pool {
  override async connect(options: Dispatcher.ConnectOptions): Promise<Dispatcher.ConnectData> {
    const tunnel = await super.connect(options).catch((error: NodeJS.ErrnoException) => {
      throw new TunnelFault(`${error.code ?? "an error"} from the proxy`);
    });
    if (tunnel.statusCode === 200) return tunnel;
    tunnel.socket.on("error", () => {}).destroy();
    throw new TunnelFault(`HTTP ${tunnel.statusCode} from the proxy`);
  }
}

/** Picks a proxy by the runner's own rules: lower case wins, and loopback is never proxied. */
export function createRoute(environment: Environment): Route {
  const setting = (name: string): string => environment[name] || environment[name.toUpperCase()] || "";
  const agents = new Map<string, Dispatcher>();
  return (url) => {
    const name = url.protocol === "https:" || url.protocol === "wss:" ? "https_proxy" : "http_proxy";
    const proxy = isLoopback(url.hostname) || isExempt(url, setting("no_proxy")) ? "" : setting(name).trim();
    return remember(agents, proxy, () => (proxy ? proxyAgent(name, proxy) : new Agent()));
  };
}

/** As written and as sent, from whichever of the proxy variables are set. */
export function proxyPasswordsIn(environment: Environment): string[] {
  return Object.entries(environment)
    .flatMap(([name, value]) => (/^(https?|all)_proxy$/i.test(name) && parseProxy(value)?.password) || [])
    .flatMap((password) => [password, unescapeUrl(password)]);
}

function parseProxy(proxy: string): URL | null {
  return URL.parse(proxy.includes("://") ? proxy.trim() : `http://${proxy.trim()}`);
}

function proxyAgent(name: string, proxy: string): Dispatcher {
  const url = parseProxy(proxy);
  if (url && /^https?:$/.test(url.protocol)) {
    // Left to undici, a bare `%` in a password would throw.
    const login = Buffer.from(unescapeUrl(`${url.username}:${url.password}`)).toString("base64");
    return new ProxyAgent({
      uri: url.origin,
      token: url.username ? `Basic ${login}` : undefined,
      clientFactory: (origin, options) => new Tunnels(origin, { ...options, headersTimeout: TUNNEL_TIMEOUT_MS }),
    });
  }
  throw new BranchlineError("USAGE_ERROR", {
    summary: `\`${name}\` is not an HTTP proxy's address.`,
    why: "Branchline reaches the network through that variable when it is set.",
    fix: `Set \`${name}\` to an address such as http://proxy.example.com:8080, or unset it.`,
  });
}

function isExempt(url: URL, noProxy: string): boolean {
  const port = url.port || (/^(https|wss):$/.test(url.protocol) ? "443" : "80");
  const hosts = [`.${url.hostname}`, `.${url.hostname}:${port}`];
  return noProxy
    .toLowerCase()
    .split(/[\s,]+/)
    .some(
      (entry) => entry === "*" || (entry !== "" && hosts.some((host) => host.endsWith(entry.replace(/^\*?\.?/, ".")))),
    );
}
