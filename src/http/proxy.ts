import { unescape as unescapeUrl } from "node:querystring";
import type { Dispatcher } from "undici";
import { BranchlineError } from "../errors/error.js";
import { remember } from "../system/promises.js";
import type { Environment } from "../system/shell.js";
import { isLoopback } from "./address.js";
import { createAgent } from "./dispatch.js";

/** The dispatcher for an address. With `until`, it shares no connection, and ends when that signal aborts. */
export type Route = (url: URL, until?: AbortSignal) => Dispatcher;

/** Picks a proxy by the runner's own rules: lower case wins, and loopback is never proxied. */
export function createRoute(environment: Environment): Route {
  const setting = (name: string): string => environment[name] || environment[name.toUpperCase()] || "";
  const agents = new Map<string, Dispatcher>();
  return (url, until) => {
    const isSecure = url.protocol === "https:" || url.protocol === "wss:";
    const name = isSecure ? "https_proxy" : "http_proxy";
    const proxy = isLoopback(url.hostname) || isExempt(url, setting("no_proxy")) ? "" : setting(name).trim();
    const create = (): Dispatcher => createAgent(proxy ? requireProxy(name, proxy) : undefined, until);
    return until ? create() : remember(agents, proxy, create);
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

function requireProxy(name: string, proxy: string): URL {
  const url = parseProxy(proxy);
  if (url && /^https?:$/.test(url.protocol)) return url;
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
