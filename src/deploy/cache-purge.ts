import type { Purge } from "../config/inputs/purge.js";
import type { RunContext } from "../config/load.js";
import { BranchlineError, describeError, hasCode, isInterruption, toBranchlineError } from "../errors/error.js";
import { isPrivateChannel } from "../http/address.js";
import { isRedirect, isSuccess } from "../http/client.js";
import type { AppResult, Facts } from "../report/result.js";
import { withGrace } from "../system/deadline.js";

export const PURGE_STEP = "Purge production's cache";
const AFTER_RELEASE_MS = 60_000;

export async function postPurge(
  { http, inputs }: RunContext,
  { url, tags, paths }: Purge,
  productionUrl: string | undefined,
): Promise<Facts> {
  const address = URL.parse(url, productionUrl);
  if (!address || !isPrivateChannel(address)) {
    throw purgeFailed(
      "Production has no HTTPS address for the path to go on.",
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
    })
    .catch((error: unknown) => {
      if (isInterruption(error)) throw error;
      throw purgeFailed(
        toBranchlineError(error).details.why,
        "Check the route that `purge` names, and run `command: purge`.",
        true,
      );
    });
  if (isRedirect(reply)) {
    const why = `The route answered with a redirect (HTTP ${reply.status}), which \`purge-token\` does not follow.`;
    throw purgeFailed(why, "Set `url` in `purge` to the final address.");
  }
  if (!isSuccess(reply)) {
    const isRefused = reply.status === 401 || reply.status === 403;
    const fix = isRefused ? "Set `purge-token` to the secret that the app expects." : "Check `url` in `purge`.";
    throw purgeFailed(`The route answered HTTP ${reply.status}.`, fix);
  }
  return { notes: ["Production's cache was purged."] };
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
