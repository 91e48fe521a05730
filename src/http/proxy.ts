import { Agent, type Dispatcher, ProxyAgent } from "undici";
import { BranchlineError } from "../errors/error.js";
import type { Environment } from "../system/shell.js";
import { isLoopback } from "./address.js";

export type Route = (url: URL) => Dispatcher;

/** Picks a proxy by the runner's own rules: lower case wins, and loopback is never proxied. */
export function createRoute(environment: Environment): Route {
  const setting = (name: string): string => environment[name] || environment[name.toUpperCase()] || "";
  const agents = new Map<string, Dispatcher>();
  return (url) => {
    const name = url.protocol === "https:" || url.protocol === "wss:" ? "https_proxy" : "http_proxy";
    const proxy = isLoopback(url.hostname) || isExempt(url, setting("no_proxy")) ? "" : setting(name).trim();
    const agent = agents.get(proxy) ?? (proxy ? proxyAgent(name, proxy) : new Agent());
    agents.set(proxy, agent);
    return agent;
  };
}

function proxyAgent(name: string, proxy: string): Dispatcher {
  const uri = URL.parse(proxy.includes("://") ? proxy : `http://${proxy}`);
  if (uri && /^https?:$/.test(uri.protocol)) return new ProxyAgent(uri.href);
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
