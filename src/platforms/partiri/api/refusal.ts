import { z } from "zod";
import type { ErrorCode } from "../../../errors/error.js";
import { BranchlineError } from "../../../errors/error.js";
import type { HttpReply } from "../../../http/client.js";
import { parseJson } from "../../../http/replies.js";
import type { Secrets } from "../../../variables/secrets.js";

const LONGEST_MESSAGE = 400;
const ErrorBody = z.object({
  message: z.union([z.string(), z.array(z.string()).transform((all) => all.join("; "))]),
  error: z.string().catch(""),
});
/** The codes with which Partiri says that its GitHub App, or the key's owner, cannot reach a repository. */
const APP_REFUSAL = /^(github_(app|identity|installation|repo)|installation)_/;

export const GITHUB_APP_FIX =
  "In Partiri's workspace settings, connect the GitHub account of the key's owner, " +
  "and give the GitHub App access to the repository.";

/** Turns a reply that is not a success into our error. `action` completes "Partiri refused to". */
export function refusal(action: string, reply: HttpReply, secrets: Secrets): BranchlineError {
  const body = ErrorBody.safeParse(parseJson(reply.text)).data;
  // Redacted first, since half a secret would no longer be recognised.
  const said = secrets.redact(body?.message ?? "").slice(0, LONGEST_MESSAGE);
  const [code, fix] = interpret(reply.status, said, body?.error ?? "");
  return new BranchlineError(code, {
    summary: `Partiri refused to ${action}.`,
    why: `It answered HTTP ${reply.status}${said ? `: ${said}` : "."}`,
    fix,
    meta: { status: reply.status },
  });
}

function interpret(status: number, said: string, reason: string): [ErrorCode, string] {
  if (APP_REFUSAL.test(reason)) return ["REPO_NOT_CONNECTED", GITHUB_APP_FIX];
  if (status === 401) return ["AUTH_REQUIRED", "Create an API key in Partiri's dashboard, and pass it as `token`."];
  if (status === 402) return ["QUOTA_EXCEEDED", "Top up the workspace's balance in Partiri's dashboard."];
  // The status of the cooldown between deploys is not documented.
  if (/cool.?down/i.test(said)) return ["RATE_LIMITED", "Run it again ten minutes after the service's last deploy."];
  if (status === 403 && /\b(limit|quota|maximum)\b/i.test(said)) {
    return ["QUOTA_EXCEEDED", "Remove previews with `command: sweep`, or have Partiri raise the workspace's limit."];
  }
  if (status === 403) {
    return ["PERMISSION_DENIED", "Pass as `token` the key of a member with the Admin or Management role."];
  }
  if (status === 404) {
    return ["APP_NOT_FOUND", "Check `project`, `app` and `api-url`, and that the region and pod are this workspace's."];
  }
  if (status === 409) return ["PLATFORM_UNAVAILABLE", "Run it again once the service's current job has ended."];
  if (status === 400 || status === 422) {
    return ["USAGE_ERROR", "Correct what Partiri names, in the inputs, in `.partiri.jsonc` or on the service."];
  }
  return ["PLATFORM_UNAVAILABLE", "Check that `api-url` names Partiri's API."];
}
