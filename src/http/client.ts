import type { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Dispatcher } from "undici";
import { BranchlineError } from "../errors/error.js";
import { enforceLimit } from "../errors/limits.js";
import { currentSignal, sleep, timeLeft, withDeadlinesPaused } from "../system/deadline.js";
import type { Log } from "../system/log.js";
import { formatDuration } from "../system/time.js";
import { basicAuthorization, USER_AGENT } from "./address.js";
import { codeOf, dispatch, NotSent } from "./dispatch.js";
import type { Route } from "./proxy.js";
import { unreadableReply } from "./replies.js";

export interface HttpRequest {
  /** Who is being asked, for messages: "Railway". Addresses are never shown, since some are secrets. */
  service: string;
  method: string;
  url: string;
  headers?: Record<string, string>;
  /** A function gives a fresh stream for each attempt. */
  body?: string | Uint8Array | (() => Readable);
  /** Safe to send twice. By default every method but POST is. */
  repeatable?: boolean;
  /** The other side never answers with a web page, so one that claims success or absence is a proxy's. */
  isApi?: boolean;
  /** Waiting out a rate limit spends none of the run's time. */
  pausesDeadline?: boolean;
  /** How long the other side may stay silent, for calls known to be slow. */
  timeoutMs?: number;
  /** Says where the request goes after a redirect, if anywhere. It replaces the usual rule. */
  redirect?(from: URL, to: URL): URL | undefined;
  /** Takes a success's body as it comes, in place of `text`. It is called anew for each attempt. */
  consume?(body: Readable): Promise<void>;
}

export interface HttpReply {
  status: number;
  /** By name in lower case. */
  headers: ReadonlyMap<string, string>;
  cookies?: string[];
  text: string;
}

export const NEEDS_LOGIN = 401;

const ATTEMPTS = 4;
const FIRST_BACKOFF_MS = 250;
const LONGEST_RATE_LIMIT_WAIT_MS = 120_000;
/** GitHub's docs ask for this pause when its answer names none. */
const SECONDARY_LIMIT_MS = 60_000;
const MOST_REDIRECTS = 5;
const PEEK_MS = 500;
const PEEK_LENGTH = 64 * 1024;
/** When one of these is repeated, the first counts. Any other header is a list. */
const SINGLE_HEADERS = new Set(["content-type", "location", "retry-after"]);

export class Http {
  constructor(
    /** The dispatcher for an address; a WebSocket takes it too. */
    readonly route: Route,
    private readonly log: Log,
    /** How long the other side may stay silent. */
    readonly timeoutMs: number,
  ) {}

  /**
   * Returns any reply below 500, after waiting out rate limits and retrying what is safe to repeat.
   * Otherwise throws `RATE_LIMITED` or `PLATFORM_UNAVAILABLE`, marked `unclear` if a write may have landed.
   */
  async request(request: HttpRequest): Promise<HttpReply> {
    const repeatable = request.repeatable ?? request.method !== "POST";
    for (let attempt = 1, waitedMs = 0; ; attempt++) {
      const backoff = FIRST_BACKOFF_MS * 2 ** (attempt - 1) * (1 + Math.random() / 2);
      const reply = await this.followRedirects(request).catch((error: unknown) => asNetworkFault(error));
      if (reply instanceof Error || reply.status >= 500 || (request.isApi && isMisleadingPage(reply))) {
        const unclear = !repeatable && !(reply instanceof NotSent);
        if (unclear || attempt === ATTEMPTS) throw unavailable(request.service, reply, unclear);
        await sleep(backoff);
        continue;
      }
      if (!isRateLimited(reply)) return reply;
      const wait = requestedWait(reply) ?? backoff * 4;
      const longest = request.pausesDeadline
        ? LONGEST_RATE_LIMIT_WAIT_MS - waitedMs
        : Math.min(LONGEST_RATE_LIMIT_WAIT_MS, timeLeft());
      if (attempt === ATTEMPTS || wait > longest) throw rateLimited(request.service, reply, wait);
      this.log.progress(`${request.service} asks for a pause of ${formatDuration(wait)}`);
      await (request.pausesDeadline ? withDeadlinesPaused(() => sleep(wait)) : sleep(wait));
      waitedMs += wait;
    }
  }

  /** One attempt, with no retry and no redirect. */
  async once(request: HttpRequest): Promise<HttpReply> {
    const { body, ...head } = await this.send(request);
    if (request.consume && isSuccess(head)) return request.consume(body).then(() => ({ ...head, text: "" }));
    const bytes = await readBody(body, `${request.service}'s reply`, "Check that `api-url` names the platform's API.");
    // Undici frees a connection a turn after the reply. A request made sooner would pay for a new one.
    await nextTurn();
    return { ...head, text: bytes.toString() };
  }

  /**
   * As `once`, but reads only the start of the body, so that a page that streams for ever is no harm.
   * It has a connection of its own, since an earlier one may lead to an earlier release.
   */
  async peek(request: HttpRequest): Promise<HttpReply> {
    const connection = new AbortController();
    try {
      const { body, ...head } = await this.send(request, connection.signal);
      return { ...head, text: await readStart(body) };
    } finally {
      connection.abort();
    }
  }

  private async send(request: HttpRequest, until?: AbortSignal): Promise<Omit<HttpReply, "text"> & { body: Readable }> {
    const url = new URL(request.url);
    const { statusCode, headers, body } = await dispatch(this.route(url, until), url, {
      // Undici takes any method, though its type lists only the common ones.
      method: request.method as Dispatcher.HttpMethod,
      headers: { "user-agent": USER_AGENT, authorization: basicAuthorization(url), ...request.headers },
      body: typeof request.body === "function" ? request.body() : request.body,
      signal: currentSignal(),
      timeoutMs: request.timeoutMs ?? this.timeoutMs,
    });
    return { status: statusCode, ...readHeaders(headers), body };
  }

  /** Sends the same request on, but never twice to one address. A redirect that is not followed is returned as it came. */
  private async followRedirects(request: HttpRequest): Promise<HttpReply> {
    const asked = new Set<string>();
    for (let url = new URL(request.url); ; ) {
      const reply = await this.once({ ...request, url: url.href });
      asked.add(withoutFragment(url));
      const next = nextAddress(request, url, reply);
      if (!next || asked.has(withoutFragment(next)) || asked.size > MOST_REDIRECTS) return reply;
      url = next;
    }
  }
}

/** By default only within the origin, because our requests carry tokens, and only where the method is to be kept. */
function nextAddress({ method, redirect }: HttpRequest, from: URL, reply: HttpReply): URL | undefined {
  const location = reply.headers.get("location");
  const to = isRedirect(reply) && location ? URL.parse(location, from.href) : null;
  if (!to) return undefined;
  if (redirect) return redirect(from, to);
  const keepsMethod = method === "GET" || [307, 308].includes(reply.status);
  return keepsMethod && to.origin === from.origin ? to : undefined;
}

function withoutFragment({ origin, pathname, search }: URL): string {
  return origin + pathname + search;
}

function readHeaders(received: Dispatcher.ResponseData["headers"]): Pick<HttpReply, "headers" | "cookies"> {
  const valuesOf = (name: string): string[] => [received[name] ?? []].flat();
  const textOf = (name: string): string =>
    (SINGLE_HEADERS.has(name) ? valuesOf(name).slice(0, 1) : valuesOf(name)).join(", ");
  return {
    headers: new Map(Object.keys(received).map((name) => [name, textOf(name)])),
    // Undici reads a header as UTF-8 but writes it as Latin-1, and a cookie must go back as it came.
    cookies: valuesOf("set-cookie").map((cookie) => Buffer.from(cookie).toString("latin1")),
  };
}

/** Reads a whole body, up to the limit for a reply. `subject` and `fix` are for the error beyond that. */
export async function readBody(body: Readable, subject: string, fix: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    enforceLimit("replyBytes", size, subject, fix);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readStart(body: Readable): Promise<string> {
  const timer = setTimeout(() => body.destroy(), PEEK_MS);
  let text = "";
  try {
    for await (const chunk of body) {
      text += chunk;
      if (text.length >= PEEK_LENGTH) break;
    }
  } catch {
    // The status has come, and that is what a peek is for.
  }
  clearTimeout(timer);
  return text;
}

export function isRedirect(reply: Pick<HttpReply, "status">): boolean {
  return reply.status >= 300 && reply.status < 400;
}

export function isSuccess(reply: Pick<HttpReply, "status">): boolean {
  return reply.status >= 200 && reply.status < 300;
}

/** Lets our own errors and the run's end through, and hands back what the network did. */
export function asNetworkFault(error: unknown): Error {
  currentSignal().throwIfAborted();
  if (error instanceof BranchlineError || !(error instanceof Error)) throw error;
  return error;
}

/** A web page that could pass for "done" or "already gone". Told by its text, as some servers label any string HTML. */
function isMisleadingPage(reply: HttpReply): boolean {
  return (isSuccess(reply) || reply.status === 404) && /^\s*<[!a-z]/i.test(reply.text);
}

function unavailable(service: string, fault: Error | HttpReply, unclear: boolean): BranchlineError {
  if (!(fault instanceof Error) && fault.status < 500)
    return unreadableReply(service, `It is a web page, with HTTP ${fault.status}.`, unclear);
  const isUntrusted = fault instanceof Error && /CERT|SIGNATURE/.test(codeOf(fault));
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `${service} did not answer properly.`,
    why: fault instanceof Error ? `The request failed with ${codeOf(fault)}.` : `It answered HTTP ${fault.status}.`,
    fix: isUntrusted
      ? "Name your company's certificate file in `NODE_EXTRA_CA_CERTS`."
      : `Run it again. If it lasts, check ${service}'s status and \`https_proxy\`.`,
    meta: fault instanceof Error ? {} : { status: fault.status },
    unclear,
  });
}

function isRateLimited(reply: HttpReply): boolean {
  return reply.status === 429 || (reply.status === 403 && requestedWait(reply) !== undefined);
}

function requestedWait({ headers, text }: HttpReply): number | undefined {
  // A time is one of the server's clock.
  const now = Date.parse(headers.get("date") ?? "") || Date.now();
  const retryAfter = headers.get("retry-after");
  if (retryAfter !== undefined) {
    const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
    if (!Number.isNaN(wait)) return Math.max(0, wait);
  }
  const reset = Number(headers.get("x-ratelimit-reset") ?? Number.NaN);
  if (headers.get("x-ratelimit-remaining") === "0" && reset > 0) return Math.max(1000, reset * 1000 - now);
  return /secondary rate limit/i.test(text) ? SECONDARY_LIMIT_MS : undefined;
}

function rateLimited(service: string, { status }: HttpReply, wait: number): BranchlineError {
  return new BranchlineError("RATE_LIMITED", {
    summary: `${service} is limiting our requests.`,
    why: `It answered HTTP ${status} and wants a pause of ${formatDuration(wait)}.`,
    fix: "Run it again after that pause. `label` cuts down the number of previews.",
    meta: { status, retryAfterSeconds: Math.ceil(wait / 1000) },
  });
}
