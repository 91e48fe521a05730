import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { bestEffort, GitHub } from "../github/client.js";
import { getRepository } from "../github/repository.js";
import { Http } from "../http/client.js";
import { createRoute } from "../http/proxy.js";
import type { PlatformContext, Repository } from "../platforms/platform.js";
import { type Checkout, Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import { isInside, realPath } from "../system/paths.js";
import { once } from "../system/promises.js";
import type { CheckedInputs, Invocation } from "./invocation.js";
import { idTokenSource, readAccess, readRemote, readWorkflow, type Workflow } from "./workflow.js";

/** The checkout, the workflow and GitHub, as far as this run has them. */
export interface CiContext {
  repository: Repository;
  productionBranch: string;
  workflow: Workflow | undefined;
  checkout: Checkout | undefined;
  git: Git;
  github: GitHub | undefined;
  http: Http;
  requestIdToken: PlatformContext["requestIdToken"];
}

const LONGEST_REQUEST_MS = 30_000;

export async function readCiContext(
  { workspace, environment: unfiltered, surface, reporter }: Invocation,
  { inputs, environment }: CheckedInputs,
): Promise<CiContext> {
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
    readWorkflow(unfiltered),
  ]);
  // A repository above the job's workspace is the machine's, not the user's.
  const checkout = found && (surface === "cli" || isInside(workspace, found.root)) ? found : undefined;
  const root = checkout?.root ?? (isInside(workspace, folder) ? workspace : folder);

  const remote = readRemote(unfiltered, checkout && originUrl);
  const access = readAccess(unfiltered, inputs["github-token"], remote);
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
  return { repository, productionBranch, workflow, checkout, git, github, http, requestIdToken };
}

async function findDefaultBranch(github: GitHub | undefined, git: Git, log: Log): Promise<string> {
  const asked =
    github && (await bestEffort(log, "The default branch could not be looked up.", () => getRepository(github)));
  return asked?.default_branch ?? (await git.defaultBranch()) ?? "main";
}
