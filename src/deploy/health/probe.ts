import { asNetworkFault, type Http, type HttpReply, isRedirect } from "../../http/client.js";
import { codeOf } from "../../http/dispatch.js";
import type { Platform } from "../../platforms/platform.js";
import { followRedirect, type Site } from "./redirects.js";

/** `text` tells what happened. Only an answer of the app's own has a `status`. */
export interface Answer {
  status?: number;
  text: string;
}

export interface Probe {
  site: Site;
  /** Must answer by itself: a login page's 200 says nothing of it. Without one, `/` is followed to where it ends. */
  healthPath: string | undefined;
  timeoutMs: number;
}

/** As in browsers. */
const MOST_REDIRECTS = 20;

/** Visits the app once. */
export async function probe(
  { http, platform }: { http: Http; platform: Pick<Platform, "title" | "isEdgeReply"> },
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
