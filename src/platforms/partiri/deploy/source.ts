import { BranchlineError } from "../../../errors/error.js";
import { hasStatus } from "../../../http/replies.js";
import type { PartiriApi } from "../api/client.js";
import { GITHUB_APP_FIX } from "../api/refusal.js";
import type { Fields } from "../api/schemas.js";
import { CONFIG_FILE } from "./config-file.js";
import type { ServiceSpec } from "./service-spec.js";

/** The fields of a create call that say where the service comes from, and with what right. */
export interface SourceFields extends Pick<Fields, "repository_url" | "repository_branch"> {
  fk_service_secret?: string;
  github?: { installation_link_id: string; repo_id: number; branch: string };
  auto_deploy?: boolean;
}

const SECRET_FIX =
  `Give the service a repository secret or the GitHub App, on Partiri or in ${CONFIG_FILE}. ` +
  "Check too that the key's owner may read the workspace.";

/** Has Partiri try the source before a month is paid for it. A check that is refused counts as failed. */
export async function checkSource(api: PartiriApi, workspace: string, spec: ServiceSpec): Promise<SourceFields> {
  const { definition, secret, connection } = spec;
  const { registry_url: image, repository_url: url = "", repository_branch: branch = "" } = definition;
  if (image) await checkImage(api, workspace, image, secret);
  else if (!connection) checkBranch(await readingRepository(api.branches(workspace, url, secret), SECRET_FIX), branch);
  else {
    const { link, repositoryId, branches } = await readingRepository(
      findThroughApp(api, workspace, url, connection),
      GITHUB_APP_FIX,
    );
    checkBranch(branches, branch);
    // Partiri fills in the repository. A push must not deploy before the variables are written.
    const github = { installation_link_id: link, repo_id: repositoryId, branch };
    return { github, auto_deploy: false, repository_url: undefined, repository_branch: undefined };
  }
  return { fk_service_secret: secret };
}

async function checkImage(
  api: PartiriApi,
  workspace: string,
  image: string,
  secret: string | undefined,
): Promise<void> {
  if (await api.canPull(workspace, image, secret)) return;
  throw new BranchlineError("USAGE_ERROR", {
    summary: "Partiri cannot pull the image.",
    why: `${image} does not exist, or is private.`,
    fix: "Check `image`. For a private one, give the production service a registry secret.",
  });
}

function checkBranch(branches: readonly string[], branch: string): void {
  if (branches.includes(branch)) return;
  throw new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
    summary: `Partiri cannot find the branch ${branch}.`,
    why: "It builds what has been pushed to the repository, never the files on this machine.",
    fix: "Push the branch, or name a pushed one in `branch`.",
  });
}

async function findThroughApp(
  api: PartiriApi,
  workspace: string,
  url: string,
  connection: NonNullable<ServiceSpec["connection"]>,
): Promise<{ link: string; repositoryId: number; branches: string[] }> {
  const [, owner = "", name = ""] = /([^/:]+)\/([^/]+?)(?:\.git)?\/?$/.exec(url.toLowerCase()) ?? [];
  const installations = await api.installations(workspace);
  // An App that was installed again has a new id, and an account has at most one installation.
  const installation =
    installations.find(({ id }) => id === connection.installation) ??
    installations.find(({ account_login }) => account_login.toLowerCase() === owner);
  if (!installation) throw outOfReach(`It is not installed on ${owner} for this workspace.`);
  const link = installation.link_id;
  const repositoryId = connection.repositoryId ?? (await api.findRepository(link, `${owner}/${name}`));
  if (repositoryId === undefined) throw outOfReach(`It has not been given access to ${owner}/${name}.`);
  return { link, repositoryId, branches: await api.connectedBranches(link, repositoryId) };
}

async function readingRepository<T>(request: Promise<T>, fix: string): Promise<T> {
  return request.catch((error: unknown) => {
    if (!hasStatus(error, 400, 403, 404, 422)) throw error;
    throw new BranchlineError("REPO_NOT_CONNECTED", { ...error.details, fix });
  });
}

function outOfReach(why: string): BranchlineError {
  const summary = "Partiri's GitHub App cannot read the repository.";
  return new BranchlineError("REPO_NOT_CONNECTED", { summary, why, fix: GITHUB_APP_FIX });
}
