import { asNetworkFault, codeOf, isSuccess } from "../http/client.js";
import type { Run } from "../run/run.js";

const PATIENCE_MS = 15_000;

/** Asks the app once. Returns what is wrong with its answer, or nothing when it is healthy. */
export async function probe(
  run: Run,
  url: string,
  healthPath: string | undefined,
  withinMs: number,
): Promise<string | undefined> {
  const path = healthPath ?? "/";
  const request = {
    service: "The app",
    method: "GET",
    url: url + path,
    // Neither a cache nor a kept-alive connection may answer for the release before.
    headers: { "cache-control": "no-cache", connection: "close" },
    patienceMs: Math.min(PATIENCE_MS, Math.max(withinMs, 1000)),
  };
  const reply = await run.http.peek(request).catch(asNetworkFault);
  if (reply instanceof Error) return `\`GET ${path}\` failed with ${codeOf(reply)}`;
  if (run.definition.isEdgeReply?.(reply)) {
    return `\`GET ${path}\` got HTTP ${reply.status} from ${run.definition.title} in place of the app`;
  }
  // A redirect is not followed: a login page's 200 says nothing of the app's health.
  const isHealthy = healthPath ? isSuccess(reply) : reply.status < 500;
  return isHealthy ? undefined : `\`GET ${path}\` answered HTTP ${reply.status}`;
}
