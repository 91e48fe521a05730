// What the checkout and the runner's variables say of GitHub. No host is assumed, so Enterprise works as it is.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { z } from "zod";
import { BranchlineError } from "../errors/error.js";
import { bestEffort, GitHub, type GitHubAccess } from "../github/client.js";
import { getRepository } from "../github/repository.js";
import { Http, isSuccess } from "../http/client.js";
import { createRoute } from "../http/proxy.js";
import { checkReply, parseJson } from "../http/replies.js";
import type { PlatformContext, Repository } from "../platforms/platform.js";
import { type Checkout, Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import { isInside, realPath } from "../system/paths.js";
import { once } from "../system/promises.js";
import type { Environment } from "../system/shell.js";
import { readTextFile } from "../system/text-file.js";
import type { Secrets } from "../variables/secrets.js";
import { readEvent, type WorkflowEvent } from "./event.js";
import type { CheckedInputs, Invocation } from "./invocation.js";
import { listensForCommands } from "./workflow-files.js";

const LONGEST_REQUEST_MS = 30_000;

/** The checkout, the workflow and GitHub, as far as this run has them. */
export interface CiContext {
  repository: Repository;
  productionBranch: string;
  workflow: Workflow | undefined;
  /** A workflow listens for commands in comments. */
  takesCommands: boolean;
  checkout: Checkout | undefined;
  git: Git;
  github: GitHub | undefined;
  http: Http;
  requestIdToken: PlatformContext["requestIdToken"];
}

/** The workflow run that this process is a part of. */
export interface Workflow {
  event: WorkflowEvent;
  /** The commit that a plain checkout takes. */
  commit: string | undefined;
  run: { id: string; attempt: number } | undefined;
  url: string | undefined;
  /** The workflow's file, from the repository's root, and the job's id in it. */
  job: { file: string; id: string } | undefined;
}

type Remote = NonNullable<Repository["remote"]>;

export async function readCiContext(
  { workspace, environment: unfiltered, surface, reporter }: Invocation,
  { asked, inputs, environment }: CheckedInputs,
): Promise<CiContext> {
  const isOtherCi = asked === "auto" && isGitea(unfiltered);
  if (isOtherCi && (surface === "action" || !inputs.branch)) throw unsupportedForge();
  // A short `timeout` must leave time to try a silent request again.
  const http = new Http(
    createRoute(unfiltered),
    reporter,
    Math.min(LONGEST_REQUEST_MS, Math.max(inputs.timeout / 8, 1000)),
  );
  const folder = realPath(resolve(workspace, inputs.path));
  const git = new Git(existsSync(folder) ? folder : workspace, environment);
  const [found, originUrl, workflow] = await Promise.all([
    git.checkout(),
    unfiltered.GITHUB_REPOSITORY ? undefined : git.originUrl(),
    isOtherCi ? undefined : readWorkflow(unfiltered),
  ]);
  // A repository above the job's workspace is the machine's, not the user's.
  const checkout = found && (surface === "cli" || isInside(workspace, found.root)) ? found : undefined;
  const root = checkout?.root ?? (isInside(workspace, folder) ? workspace : folder);

  const remote = readRemote(unfiltered, checkout && originUrl);
  const access = isOtherCi ? undefined : readAccess(unfiltered, inputs["github-token"], remote);
  const github = access && new GitHub(access, http);
  const findId = once(
    async () =>
      workflow?.event.repositoryId ??
      (Number(unfiltered.GITHUB_REPOSITORY_ID) || (github && (await getRepository(github)).id)),
  );
  const repository = { key: remote?.fullName.toLowerCase() ?? root, root, remote, findId };
  const productionBranch =
    (inputs["production-branch"] ?? workflow?.event.defaultBranch) || (await findDefaultBranch(github, git, reporter));
  const requestIdToken = idTokenSource(unfiltered, reporter.secrets, http);
  const takesCommands =
    (asked === "auto" && workflow?.event.name === "issue_comment") ||
    (await listensForCommands(root, unfiltered.GITHUB_ACTION_REPOSITORY));
  return { repository, productionBranch, workflow, takesCommands, checkout, git, github, http, requestIdToken };
}

function unsupportedForge(): BranchlineError {
  return new BranchlineError("REPO_PROVIDER_UNSUPPORTED", {
    summary: "`auto` cannot choose from the events of Gitea or Forgejo.",
    why: "Their events and API differ from GitHub's, so pushes would be skipped and production could move backwards.",
    fix: 'Run the CLI as in any other CI: `branchline auto --branch "$GITHUB_REF_NAME" --production-branch main`. See "In another CI" in docs/cli.md.',
  });
}

async function findDefaultBranch(github: GitHub | undefined, git: Git, log: Log): Promise<string> {
  const asked =
    github && (await bestEffort(log, "The default branch could not be looked up.", () => getRepository(github)));
  return asked?.default_branch ?? (await git.defaultBranch()) ?? "main";
}

function serverOf(environment: Environment): string {
  return (environment.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
}

async function readWorkflow(environment: Environment): Promise<Workflow | undefined> {
  const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: file, GITHUB_RUN_ID: id, GITHUB_SHA: sha } = environment;
  if (!name) return undefined;
  const text = file && (await readTextFile(file));
  const ownFile = /\/(\.github\/workflows\/[^/@]+)@/.exec(environment.GITHUB_WORKFLOW_REF ?? "")?.[1];
  return {
    event: readEvent({ name, ref: environment.GITHUB_REF, sha: sha || undefined }, text ? parseJson(text) : {}),
    commit: sha,
    run: id ? { id, attempt: Number(environment.GITHUB_RUN_ATTEMPT) || 1 } : undefined,
    url: id && `${serverOf(environment)}/${environment.GITHUB_REPOSITORY}/actions/runs/${id}`,
    job: ownFile && environment.GITHUB_JOB ? { file: ownFile, id: environment.GITHUB_JOB } : undefined,
  };
}

/** Returns the workflow's repository, or else the `origin` remote. */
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
  if (!token || !remote?.isGitHub) return undefined;
  const ownApi = isHostedByGitHub(remote.host) ? `https://api.${remote.host}` : `${serverOf(environment)}/api/v3`;
  const apiUrl = (environment.GITHUB_API_URL || ownApi).replace(/\/+$/, "");
  const graphqlUrl = environment.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`;
  return { token, apiUrl, graphqlUrl, repository: remote.fullName };
}

function idTokenSource(environment: Environment, secrets: Secrets, http: Http): PlatformContext["requestIdToken"] {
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
    isGitHub: isHostedByGitHub(host) || host === githubHost,
  };
}

/** These have their API on a subdomain, while GitHub Enterprise Server has it under a path. */
function isHostedByGitHub(host: string): boolean {
  return host === "github.com" || host.endsWith(".ghe.com");
}

/** Gitea and Forgejo set GitHub's variables, but their events and their API are not GitHub's. */
function isGitea({ GITEA_ACTIONS, FORGEJO_ACTIONS, GITHUB_API_URL = "" }: Environment): boolean {
  return GITEA_ACTIONS === "true" || FORGEJO_ACTIONS === "true" || /\/api\/v1\/*$/.test(GITHUB_API_URL);
}
