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
  const setting = (name: string): string => settingIn(environment, name);
  const agents = new Map<string, Dispatcher>();
  return (url, until) => {
    const isSecure = url.protocol === "https:" || url.protocol === "wss:";
    const name = isSecure ? "https_proxy" : "http_proxy";
    const proxy = isLoopback(url.hostname) || isExempt(url, setting("no_proxy")) ? "" : setting(name).trim();
    const create = (): Dispatcher => createAgent(proxy ? requireProxy(name, proxy) : undefined, until);
    return until ? create() : remember(agents, proxy, create);
  };
}

/** The same rules, for a program that makes its own connections. */
export interface ProxySettings {
  /** The proxy's origin for each scheme that has one. */
  servers: Record<string, string>;
  /** Each stands for its subdomains too. */
  exempt: string[];
  login: { username: string; password: string } | undefined;
}

export function readProxySettings(environment: Environment): ProxySettings {
  const proxies = ["https", "http"].flatMap((scheme) => {
    const proxy = settingIn(environment, `${scheme}_proxy`).trim();
    return proxy ? { scheme, url: requireProxy(`${scheme}_proxy`, proxy) } : [];
  });
  const { username, password = "" } = proxies.find(({ url }) => url.username)?.url ?? {};
  return {
    servers: Object.fromEntries(proxies.map(({ scheme, url }) => [scheme, url.origin])),
    exempt: listExempt(settingIn(environment, "no_proxy")),
    login: username ? { username: unescapeUrl(username), password: unescapeUrl(password) } : undefined,
  };
}

/** As written and as sent, from whichever of the proxy variables are set. */
export function proxyPasswordsIn(environment: Environment): string[] {
  return Object.entries(environment)
    .flatMap(([name, value]) => (/^(https?|all)_proxy$/i.test(name) && parseProxy(value)?.password) || [])
    .flatMap((password) => [password, unescapeUrl(password)]);
}

function settingIn(environment: Environment, name: string): string {
  return environment[name] || environment[name.toUpperCase()] || "";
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
  return listExempt(noProxy).some((entry) => entry === "*" || hosts.some((host) => host.endsWith(`.${entry}`)));
}

function listExempt(noProxy: string): string[] {
  const entries = noProxy.toLowerCase().split(/[\s,]+/);
  return entries.filter(Boolean).map((entry) => (entry === "*" ? entry : entry.replace(/^\*?\.?/, "")));
}
