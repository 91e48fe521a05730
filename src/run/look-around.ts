import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { GitHub } from "../github/client.js";
import { getRepository } from "../github/pulls.js";
import type { Http } from "../http/client.js";
import type { Repository } from "../platforms/platform.js";
import { Git } from "../system/git.js";
import { once } from "../system/once.js";
import { isInside, realPath } from "../system/paths.js";
import type { CheckedInputs } from "./check-inputs.js";
import type { Invocation } from "./invocation.js";
import type { Surroundings } from "./situation.js";
import { readAccess, readRemote, readWorkflow } from "./workflow.js";

/** The checkout, the workflow and GitHub, as far as this run has them. */
export async function lookAround(
  { workspace, environment: unfiltered, surface, log }: Invocation,
  { inputs, environment }: CheckedInputs,
  http: Http,
): Promise<Surroundings & { repository: Repository }> {
  const folder = realPath(resolve(workspace, inputs.path));
  const git = new Git(existsSync(folder) ? folder : workspace, environment);
  const [found, workflow] = await Promise.all([git.checkout(), readWorkflow(unfiltered)]);
  // A repository above the job's workspace is the machine's, not the user's.
  const checkout = found && (surface === "cli" || isInside(workspace, found.root)) ? found : undefined;
  const root = checkout?.root ?? (isInside(workspace, folder) ? workspace : folder);

  const remote = readRemote(unfiltered, checkout?.originUrl);
  const access = readAccess(unfiltered, inputs["github-token"], remote);
  const github = access && new GitHub(access, http);
  const findId = once(
    async () =>
      workflow?.event.repositoryId ??
      (Number(unfiltered.GITHUB_REPOSITORY_ID) || (github && (await getRepository(github)).id)),
  );
  const repository = { key: remote?.fullName.toLowerCase() ?? root, root, remote, findId };
  return { repository, workflow, checkout, git, github, log };
}
