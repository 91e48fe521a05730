// Visits an app over HTTP, and judges how it answers.

import { isLoopback } from "../../http/address.js";
import { asNetworkFault, type Http, type HttpReply, isRedirect, NEEDS_LOGIN } from "../../http/client.js";
import { codeOf } from "../../http/dispatch.js";
import type { Platform } from "../../platforms/platform.js";

/** `text` tells what happened. Only an answer of the app's own has a `status`. */
export interface Answer {
  status?: number;
  text: string;
}

interface Site {
  /** Where the release is asked. */
  url: string;
  /** The app's other addresses, such as a custom domain. */
  aliases: readonly string[];
  /** Whether the aliases lead to this release. Until it has the traffic, they lead to the one before. */
  hasTraffic: boolean;
}

interface Probe {
  site: Site;
  /** This path must answer by itself, since a login page's 200 says nothing of it. Without one, `/` is followed. */
  healthPath: string | undefined;
  timeoutMs: number;
}

interface Statuses {
  now: number;
  /** The status of the release before, if that is known. */
  baseline: number | undefined;
  /** The last status of this release that passed. */
  earlier: number | undefined;
}

/** Browsers follow this many. */
const MOST_REDIRECTS = 20;

const TOO_MANY_REQUESTS = 429;

/** Visits the app once. */
export async function probe(
  { http, platform }: { http: Http; platform: Platform },
  { site, healthPath, timeoutMs }: Probe,
): Promise<Answer> {
  const start = `\`GET ${healthPath ?? "/"}\``;
  const asked: URL[] = [];
  const cookies = new Map<string, string>();
  for (let url = new URL(site.url + (healthPath ?? "/")); asked.push(url) <= MOST_REDIRECTS + 1; ) {
    // A query is left out, since it may hold a token.
    const subject = asked.length === 1 ? start : `${start} led to \`${url.pathname}\`, which`;
    // Neither a cache nor a kept-alive connection may answer for the release before.
    const headers = { "cache-control": "no-cache", connection: "close", ...cookieHeader(cookies) };
    const request = { service: "The app", method: "GET", url: url.href, headers, timeoutMs };
    const reply = await http.peek(request).catch(asNetworkFault);
    if (reply instanceof Error) return { text: `${subject} failed with ${codeOf(reply)}` };
    const { status } = reply;
    if (asked.length === 1 && platform.isEdgeReply?.(reply)) {
      return { text: `${subject} got HTTP ${status} from ${platform.title} in place of the app` };
    }
    const location = !healthPath && isRedirect(reply) && reply.headers.get("location");
    const next = location ? followRedirect(site, asked, location) : "elsewhere";
    if (next === "elsewhere") return { status, text: `${subject} answered HTTP ${status}` };
    if (next === "localhost") return { text: `${subject} sent visitors to localhost` };
    keepCookies(reply, cookies);
    url = next;
  }
  return { text: `${start} was still being redirected after ${MOST_REDIRECTS} steps` };
}

/** An app may set a cookie, such as the language, and redirect until it comes back. */
function keepCookies(reply: HttpReply, cookies: Map<string, string>): void {
  for (const cookie of reply.cookies ?? []) {
    const [pair = ""] = cookie.split(";");
    cookies.set(pair.split("=")[0] ?? "", pair);
  }
}

function cookieHeader(cookies: ReadonlyMap<string, string>): Record<string, string> {
  return cookies.size > 0 ? { cookie: [...cookies.values()].join("; ") } : {};
}

/**
 * Follows a redirect as a visitor would, for as long as the same release answers.
 * `elsewhere` says nothing of the app's health, and `localhost` is the visitor's own machine.
 */
export function followRedirect(site: Site, asked: readonly URL[], location: string): URL | "elsewhere" | "localhost" {
  const [own, from] = [new URL(site.url), asked.at(-1)];
  const next = URL.parse(location, from?.href);
  if (!next || !/^https?:$/.test(next.protocol)) return "elsewhere";
  if (next.origin === own.origin || next.origin === from?.origin) return next;

  // Only hosts are compared, because behind a proxy many apps get the scheme of their own address wrong.
  if ([site.url, ...site.aliases].some((url) => new URL(url).host === next.host)) {
    const samePage = new URL(own.origin + next.pathname + next.search);
    if (!asked.some(({ href }) => href === samePage.href)) return samePage;
    return next.host !== own.host && site.hasTraffic ? next : "elsewhere";
  }
  return isUnreachable(next) && !isUnreachable(own) ? "localhost" : "elsewhere";
}

function isUnreachable({ hostname }: URL): boolean {
  return isLoopback(hostname) || hostname === "0.0.0.0" || hostname === "[::]";
}

/** Many an API has no page at `/`, so a 4xx there is a fault only where visitors used to be served. */
export function judgeHomePage({ now, baseline, earlier }: Statuses): "healthy" | "failing" | "refusing" {
  if (now >= 500) return "failing";
  if (!isClientError(now) || now === NEEDS_LOGIN) return "healthy";
  // Our own probes may have used up a rate limit.
  if (now === TOO_MANY_REQUESTS && earlier !== undefined) return "healthy";
  return isServed(earlier) || isServed(baseline) ? "refusing" : "healthy";
}

export function isClientError(status: number | undefined): boolean {
  return status !== undefined && status >= 400 && status < 500;
}

export function isServed(status: number | undefined): boolean {
  return status !== undefined && status < 400;
}
