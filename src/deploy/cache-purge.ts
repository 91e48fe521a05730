import type { Purge } from "../config/inputs/purge.js";
import type { RunContext } from "../config/load.js";
import { BranchlineError, describeError, hasCode, isInterruption, toBranchlineError } from "../errors/error.js";
import { isPrivateChannel } from "../http/address.js";
import { type HttpReply, isRedirect, isSuccess } from "../http/client.js";
import type { AppResult, Facts } from "../report/result.js";
import { inEnvironment } from "../report/status.js";
import { withGrace } from "../system/deadline.js";

const AFTER_RELEASE_MS = 60_000;
/** A page is told by its text, since some servers label any string HTML. */
const WEB_PAGE = /^\s*<(!doctype\s+html|html|head|body|form)\b/i;
const LET_IT_IN = "let requests with `purge-token` reach the route without signing in";

export function describePurge({ inputs }: RunContext): string {
  return inEnvironment("Purge production's cache", inputs["production-environment"]);
}

export async function postPurge(
  { http, inputs }: RunContext,
  { url, tags, paths }: Purge,
  productionUrl: string | undefined,
): Promise<Facts> {
  const address = URL.parse(url, productionUrl);
  if (!address || !isPrivateChannel(address)) {
    throw purgeFailed(
      "The app has no HTTPS address for the path to go on.",
      "Promote first, or give `purge` an absolute `url`.",
    );
  }
  const reply = await http
    .request({
      service: "The purge route",
      method: "POST",
      url: address.href,
      headers: { authorization: `Bearer ${inputs["purge-token"]}`, "content-type": "application/json" },
      body: JSON.stringify({ tags, paths }),
      repeatable: true,
      redirect: followToSameRoute,
    })
    .catch((error: unknown) => {
      if (isInterruption(error)) throw error;
      throw purgeFailed(
        toBranchlineError(error).details.why,
        "Check the route that `purge` names, and run `command: purge`.",
        true,
      );
    });
  requirePurged(reply);
  return { notes: [inEnvironment("Production's cache was purged.", inputs["production-environment"])] };
}

/**
 * Follows a redirect that only adds or drops a trailing slash, or moves to HTTPS.
 * Any other may lead to a sign-in page, whose 200 says nothing of the cache.
 */
export function followToSameRoute(from: URL, to: URL): URL | undefined {
  const routeOf = ({ host, pathname, search }: URL): string => host + pathname.replace(/\/+$/, "") + search;
  if (routeOf(from) !== routeOf(to)) return undefined;
  const next = new URL(to);
  // Behind a proxy, many apps take their own scheme for HTTP.
  if (next.protocol !== "https:") next.protocol = from.protocol;
  return isPrivateChannel(next) ? next : undefined;
}

function requirePurged(reply: HttpReply): void {
  const { status, text } = reply;
  if (isRedirect(reply)) {
    throw purgeFailed(
      `The route answered with a redirect (HTTP ${status}), which may lead to a sign-in page and was not followed.`,
      `Set \`url\` in \`purge\` to the final address, or ${LET_IT_IN}.`,
    );
  }
  if (!isSuccess(reply)) {
    const isRefused = status === 401 || status === 403;
    const fix = isRefused ? "Set `purge-token` to the secret that the app expects." : "Check `url` in `purge`.";
    throw purgeFailed(`The route answered HTTP ${status}.`, fix);
  }
  if (WEB_PAGE.test(text)) {
    throw purgeFailed(
      `The route answered HTTP ${status} with a web page, as a sign-in page or a catch-all route would.`,
      `Check \`url\` in \`purge\`, and ${LET_IT_IN}. The route must answer with JSON, plain text or nothing.`,
    );
  }
}

/** The release is healthy by now, so a failure here only warns. */
export async function purgeAfterRelease(context: RunContext, apps: readonly AppResult[] = []): Promise<Facts> {
  const { purge } = context.inputs;
  if (!purge) return {};
  // Not a custom domain: `purge-token` must not depend on anybody's DNS.
  const url = apps.find((app) => app.platformUrl)?.platformUrl;
  return withGrace(AFTER_RELEASE_MS, () => postPurge(context, purge, url)).catch((error: unknown) => {
    const why = hasCode(error, "PURGE_FAILED") ? describeError(error) : "The cache purge did not finish.";
    context.reporter.warn(`PURGE_FAILED: ${why}`);
    return { nextSteps: ["Purge the cache with `command: purge`."] };
  });
}

function purgeFailed(why: string, fix: string, retryable = false): BranchlineError {
  return new BranchlineError("PURGE_FAILED", { summary: "The cache was not purged.", why, fix, retryable });
}
