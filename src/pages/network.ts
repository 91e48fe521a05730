// Decides which of a page's requests go out, and keeps track of what becomes of them.

import type { CDPSession, HTTPRequest, Page, Protocol } from "puppeteer-core";
import { z } from "zod";
import type { Session } from "./browser.js";

/** Where an app's pages are. Each address is an origin. */
export interface Site {
  url: string;
  /** The app's other addresses, such as a custom domain. */
  aliases: readonly string[];
  /** The release waits at `url`, while its aliases still lead to the one before. */
  isStaged?: boolean;
  /** Its other addresses are unknown, so a redirect that keeps the path is taken to lead to one. */
  mayMove?: boolean;
}

export interface RequestRules {
  site: Site;
  onlyReads: boolean;
  /** Other sites' hosts that are not asked. */
  blockedHosts: ReadonlySet<string>;
}

type Paused = Protocol.Fetch.RequestPausedEvent;

/** A request that takes longer is a long poll or a stream, unless the page is still blank. */
export const SLOW_REQUEST_MS = 5000;
const HOLDS_UP_PAGE = ["script", "stylesheet", "font"];
const NEVER_AWAITED = ["eventsource", "media", "ping", "prefetch"];
const NO_FAILURE = /ERR_ABORTED|ERR_BLOCKED_BY_CLIENT/;

const GraphQL = z.object({ query: z.string().refine((query) => /^\s*(?:query\b|fragment\b|\{)/.test(query)) });

export class PageNetwork {
  /** Of the last answer for the page itself. */
  status: number | undefined;
  /** Why the page itself got no answer, in the browser's words. */
  documentError: string | undefined;
  /** Where the page sent its visitor, if that is outside the app. */
  leadsTo: string | undefined;
  /** The page made a request that may change something, or tried to. */
  hasWrites = false;
  /** What went wrong with each address, as the rest of a sentence. */
  readonly failures = new Map<string, string>();
  readonly otherHosts = new Set<string>();
  /** How many requests have begun or ended. */
  activity = 0;
  private readonly pending = new Map<HTTPRequest, number>();
  private readonly ownHosts: Set<string>;
  private readonly documents: string[] = [];

  constructor(private readonly rules: RequestRules) {
    this.ownHosts = new Set([rules.site.url, ...rules.site.aliases].map(hostOf));
  }

  async attach(page: Page, devTools: CDPSession, { proxyLogin }: Session): Promise<void> {
    const { frameTree } = await devTools.send("Page.getFrameTree");
    // An answer can come too late for a page that has closed.
    const ignore = (): void => {};
    devTools.on("Fetch.requestPaused", (paused) => this.route(devTools, paused, frameTree.frame.id).catch(ignore));
    // Puppeteer's own way would give the proxy's password to any site that asks for one.
    const asked = new Set<string>();
    devTools.on("Fetch.authRequired", ({ requestId, authChallenge }) => {
      const login = authChallenge.source === "Proxy" && !asked.has(requestId) ? proxyLogin : undefined;
      asked.add(requestId);
      const authChallengeResponse = { response: login ? "ProvideCredentials" : "CancelAuth", ...login } as const;
      devTools.send("Fetch.continueWithAuth", { requestId, authChallengeResponse }).catch(ignore);
    });
    this.watch(page);
    const patterns = [{ requestStage: "Request" }, { requestStage: "Response", resourceType: "Document" }] as const;
    await devTools.send("Fetch.enable", { handleAuthRequests: true, patterns: [...patterns] });
  }

  isOwn(url: string): boolean {
    return this.ownHosts.has(hostOf(url));
  }

  /** Names an address without its query, which may hold a token, and alike on every address of the app. */
  nameOf(url: string): string {
    const { host = "", pathname = "" } = URL.parse(url) ?? {};
    return this.isOwn(url) ? pathname : host + pathname;
  }

  /** Says whether a request is under way that is younger than `ms`. */
  isWaiting(ms: number): boolean {
    return [...this.pending.values()].some((startedAt) => Date.now() - startedAt < ms);
  }

  /** The addresses of the scripts, styles and fonts that are still to come. */
  listOutstanding(): string[] {
    return [...this.pending.keys()]
      .filter((each) => HOLDS_UP_PAGE.includes(each.resourceType()))
      .map((each) => each.url());
  }

  private watch(page: Page): void {
    const isDocument = (request: HTTPRequest): boolean =>
      request.isNavigationRequest() && request.frame() === page.mainFrame();
    const end = (request: HTTPRequest): void => {
      if (this.pending.delete(request)) this.activity++;
    };
    page.on("request", (request) => {
      const frameUrl = request.isNavigationRequest() ? request.url() : (request.frame()?.url() ?? page.url());
      const isAwaited = /^http/.test(request.url()) && !NEVER_AWAITED.includes(request.resourceType());
      if (!isAwaited || !(isDocument(request) || this.isOwn(frameUrl))) return;
      this.pending.set(request, Date.now());
      this.activity++;
    });
    page.on("response", (response) => {
      const [request, status] = [response.request(), response.status()];
      if (status >= 400 && this.pending.has(request) && !isDocument(request))
        this.fail(request, `answered HTTP ${status}`);
      if (response.headers()["content-type"]?.startsWith("text/event-stream")) end(request);
    });
    page.on("requestfinished", end);
    page.on("requestfailed", (request) => {
      const error = request.failure()?.errorText;
      if (error && !NO_FAILURE.test(error) && this.pending.has(request)) {
        if (isDocument(request)) this.documentError = error;
        else this.fail(request, `failed with ${error}`);
      }
      end(request);
    });
  }

  private fail(request: HTTPRequest, what: string): void {
    // The browser asks for an icon whether or not the page names one.
    if (!request.url().endsWith("/favicon.ico") && !this.failures.has(request.url()))
      this.failures.set(request.url(), what);
  }

  private async route(devTools: CDPSession, paused: Paused, mainFrame: string): Promise<unknown> {
    const { site, onlyReads, blockedHosts } = this.rules;
    const { requestId, request, resourceType, frameId, responseStatusCode, responseErrorReason } = paused;
    const isPage = resourceType === "Document" && frameId === mainFrame;
    if (responseStatusCode || responseErrorReason) {
      if (isPage) this.status = responseStatusCode;
      return devTools.send("Fetch.continueRequest", { requestId });
    }
    const url = new URL(request.url);
    const isWrite = !isRead(request);
    this.hasWrites ||= isWrite;
    if (isPage && !this.followTo(url, paused)) {
      this.leadsTo = url.host + url.pathname;
      return devTools.send("Fetch.failRequest", { requestId, errorReason: "Aborted" });
    }
    if (!this.isOwn(url.href)) this.otherHosts.add(url.host);
    if ((isWrite && onlyReads) || blockedHosts.has(url.host)) {
      const errorReason = resourceType === "Document" ? "Aborted" : "BlockedByClient";
      return devTools.send("Fetch.failRequest", { requestId, errorReason });
    }
    // The page does not see this, so it behaves as it will once the release has the traffic.
    const staged = site.isStaged && this.isOwn(url.href) ? site.url + url.pathname + url.search : undefined;
    return devTools.send("Fetch.continueRequest", { requestId, url: staged });
  }

  /** Says whether the page may go to that address. */
  private followTo(url: URL, { redirectedRequestId }: Paused): boolean {
    const { site } = this.rules;
    const path = url.pathname + url.search;
    const isSamePath = redirectedRequestId !== undefined && this.documents.at(-1) === path;
    this.documents.push(path);
    this.documentError = undefined;
    if (isSamePath && site.mayMove) this.ownHosts.add(url.host);
    // An app that insists on its public host would send a staged release's visitor there for ever.
    const insists =
      site.isStaged && isSamePath && this.documents.slice(-4, -1).filter((each) => each === path).length === 3;
    return this.isOwn(url.href) && !(insists && url.host !== hostOf(site.url));
  }
}

/** A GraphQL query only reads, although it is posted. */
export function isRead({ method, postData = "" }: Pick<Protocol.Network.Request, "method" | "postData">): boolean {
  if (["GET", "HEAD", "OPTIONS"].includes(method)) return true;
  try {
    const operations = z
      .array(GraphQL)
      .nonempty()
      .parse([JSON.parse(postData)].flat());
    return method === "POST" && operations.every(({ query }) => !/\bmutation\b/.test(query));
  } catch {
    return false;
  }
}

export function hostOf(url: string): string {
  return URL.parse(url)?.host ?? "";
}
