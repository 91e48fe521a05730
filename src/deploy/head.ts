// A comment's run has only the default branch checked out, so it fetches the pull request's head itself.

import { basename, join, relative } from "node:path";
import type { Config } from "../config/load.js";
import { BranchlineError } from "../errors/error.js";
import { COMMANDS } from "../report/commands.js";
import type { Watch } from "../source/source.js";
import { Git } from "../system/git.js";
import { isInside, realPath } from "../system/paths.js";
import { withScratchFolder } from "../system/scratch-folder.js";
import { checkOut, checkOutAsData } from "./fetch.js";

/**
 * Gives `work` a config whose source is the job's commit. Its settings and variables have been read from the workspace.
 * A fork's config keeps the workspace's folders too, so that its files cannot choose the project or the app.
 */
export async function withHead<T>(config: Config, workspace: string, work: (config: Config) => Promise<T>): Promise<T> {
  const { job, repository } = config;
  const { commit } = job;
  if (!job.isCommented || !COMMANDS[job.command].deploys || !commit) return work(config);
  return withScratchFolder(async (scratch) => {
    // The copy has the workspace's layout and name, since an app can be named after its folder.
    const top = isInside(workspace, repository.root) ? workspace : repository.root;
    const locate = (path: string): string => realPath(join(scratch, basename(top), relative(top, path)));
    const root = locate(repository.root);
    if (job.trust === "fork") {
      requirePlainCheckout(config);
      await checkOutAsData(config, commit, root);
      return work({ ...config, locateInFork: locate });
    }
    await checkOut(config, commit, root);
    return work({
      ...config,
      repository: { ...repository, root },
      checkout: { root, commit, branch: undefined },
      git: new Git(root, config.environment),
      envFiles: config.envFiles.map(locate),
      apps: config.apps.map((app) => ({
        ...app,
        folder: locate(app.folder),
        watch: moveGlobs(app.watch, locate),
        migrations: moveGlobs(app.migrations, locate),
      })),
    });
  });
}

/** A checkout of the fork would name the project and the app in place of the default branch. */
function requirePlainCheckout({ checkout, workflow }: Config): void {
  if (!checkout || checkout.commit === workflow?.commit) return;
  throw new BranchlineError("USAGE_ERROR", {
    summary: "A fork is deployed only from a plain checkout of the default branch.",
    why: "This job has checked out another commit, and a fork's must stay out of a job that has your secrets.",
    fix: "Give `actions/checkout` no `ref` under `issue_comment`. Branchline fetches the fork's commit itself.",
  });
}

export function moveGlobs(globs: readonly Watch[], locate: (path: string) => string): Watch[] {
  return globs.map(({ from, glob }) => ({ from: locate(from), glob }));
}
