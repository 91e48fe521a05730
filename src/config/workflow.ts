// What the runner's variables say of GitHub. No host is assumed, so Enterprise works as it is.

import { z } from "zod";
import { BranchlineError } from "../errors/error.js";
import type { GitHubAccess } from "../github/client.js";
import { type Http, isSuccess } from "../http/client.js";
import { checkReply, parseJson } from "../http/replies.js";
import type { PlatformContext, Repository } from "../platforms/platform.js";
import type { Environment } from "../system/shell.js";
import { readTextFile } from "../system/text-file.js";
import type { Secrets } from "../variables/secrets.js";
import { readEvent, type WorkflowEvent } from "./event.js";

/** The workflow run that this process is a part of. */
export interface Workflow {
  event: WorkflowEvent;
  /** The commit that a plain checkout takes. */
  commit: string | undefined;
  run: { id: string; attempt: number } | undefined;
  url: string | undefined;
}

function serverOf(environment: Environment): string {
  return (environment.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
}

export async function readWorkflow(environment: Environment): Promise<Workflow | undefined> {
  const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: file, GITHUB_RUN_ID: id, GITHUB_SHA: sha } = environment;
  if (!name) return undefined;
  const text = file && (await readTextFile(file));
  return {
    event: readEvent({ name, ref: environment.GITHUB_REF, sha: sha || undefined }, text ? parseJson(text) : {}),
    commit: sha,
    run: id ? { id, attempt: Number(environment.GITHUB_RUN_ATTEMPT) || 1 } : undefined,
    url: id && `${serverOf(environment)}/${environment.GITHUB_REPOSITORY}/actions/runs/${id}`,
  };
}

/** The workflow's repository, or else the `origin` remote. */
export function readRemote(environment: Environment, originUrl: string | undefined): Remote | undefined {
  const server = serverOf(environment);
  const host = URL.parse(server)?.hostname ?? "github.com";
  const fullName = environment.GITHUB_REPOSITORY;
  return fullName
    ? { host, fullName, cloneUrl: `${server}/${fullName}`, isGitHub: true }
    : parseRemote(originUrl, host);
}

/** A `GITHUB_TOKEN` in somebody's shell is not consent to write to their repository; naming the repository is. */
export function readAccess(
  environment: Environment,
  input: string | undefined,
  remote: Remote | undefined,
): GitHubAccess | undefined {
  const token = input ?? (environment.GITHUB_REPOSITORY && environment.GITHUB_TOKEN?.trim());
  const ownApi = remote?.host === "github.com" ? "https://api.github.com" : `${serverOf(environment)}/api/v3`;
  if (!token || !remote?.isGitHub) return undefined;
  const apiUrl = (environment.GITHUB_API_URL || ownApi).replace(/\/+$/, "");
  const graphqlUrl = environment.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`;
  return { token, apiUrl, graphqlUrl, repository: remote.fullName };
}

export function idTokenSource(
  environment: Environment,
  secrets: Secrets,
  http: Http,
): PlatformContext["requestIdToken"] {
  const { ACTIONS_ID_TOKEN_REQUEST_URL: address, ACTIONS_ID_TOKEN_REQUEST_TOKEN: bearer } = environment;
  if (!address || !bearer) return undefined;
  return async (audience) => {
    const url = new URL(address);
    url.searchParams.set("audience", audience);
    const reply = await http.request({
      service: "GitHub",
      method: "GET",
      url: url.href,
      headers: { authorization: `Bearer ${bearer}` },
    });
    if (!isSuccess(reply)) {
      throw new BranchlineError("AUTH_REQUIRED", {
        summary: "GitHub gave this job no OIDC token.",
        why: `It answered HTTP ${reply.status}.`,
        fix: "Add `id-token: write` to the job's `permissions`, or set `token`.",
      });
    }
    const { value } = checkReply("GitHub", z.object({ value: z.string() }), parseJson(reply.text));
    secrets.addToken(value);
    return value;
  };
}

type Remote = NonNullable<Repository["remote"]>;

/** Reads the HTTPS, `ssh://` and `user@host:path` forms. Credentials in the address are dropped. */
export function parseRemote(address: string | undefined, githubHost: string): Remote | undefined {
  if (!address) return undefined;
  const url = URL.parse(
    address.includes("://") ? address : address.replace(/^(?:[^@/]+@)?([^:/\\]{2,}):\/?/, "ssh://$1/"),
  );
  const fullName = url?.pathname.replace(/^\/+|\/+$/g, "").replace(/\.git$/i, "");
  if (!url?.hostname || !fullName?.includes("/")) return undefined;
  const host = url.hostname.toLowerCase().replace(/^(www|ssh)\.github\.com$/, "github.com");
  return {
    host,
    fullName,
    cloneUrl: `https://${host}/${fullName}`,
    isGitHub: host === "github.com" || host === githubHost,
  };
}
