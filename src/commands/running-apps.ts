// What the commands about a running app start from.

import { SCRATCH } from "../config/job.js";
import type { DeployContext } from "../deploy/context.js";
import type { CurrentState } from "../deploy/current-state.js";
import { readCurrentState, readReleases } from "../deploy/current-state.js";
import type { ReleaseHistory } from "../deploy/release-history.js";
import { BranchlineError } from "../errors/error.js";
import type { CommandResult } from "../report/result.js";
import { resolveApps, resolveAppsToLookAt } from "../resolve/apps.js";
import { requireProject } from "../resolve/project.js";
import { listSome } from "../system/text.js";
import type { Run } from "./run.js";
import { onTarget } from "./run.js";
import { nameTarget } from "./target-name.js";

export interface RunningApp extends CurrentState {
  history: ReleaseHistory;
}

/** Does `work` on the apps that have a release on the job's target. It ends as `NO_DEPLOYMENTS` if none has. */
export async function onRunningApps(
  run: Run,
  which: "all, unless some are named" | "as a deploy would",
  work: (context: DeployContext, apps: RunningApp[]) => Promise<CommandResult>,
): Promise<CommandResult> {
  const resolve = which === "as a deploy would" ? resolveApps : resolveAppsToLookAt;
  return onTarget(
    run,
    await requireProject(run),
    async (context) => {
      const { target } = context;
      const states = await readCurrentState(target);
      const all = await Promise.all(
        states.map(async (state) => ({ ...state, history: await readReleases(target, state.app) })),
      );
      const apps = all.filter(({ history }) => history.releases.length > 0);
      const missing = all.filter((app) => !apps.includes(app)).map(({ app }) => app.name);
      if (apps.length === 0) throw nothingDeployed(run, missing);
      if (missing.length > 0) run.reporter.info(`Not deployed here: ${listSome(missing)}`);
      return work(context, apps);
    },
    resolve,
  );
}

function nothingDeployed({ job, workflow, productionBranch }: Run, apps: readonly string[]): BranchlineError {
  const isProduction = job.previewBranch === undefined;
  const scratch =
    isProduction && !workflow ? ` A \`deploy\` from \`${productionBranch}\` goes to \`--branch ${SCRATCH}\`.` : "";
  return new BranchlineError("NO_DEPLOYMENTS", {
    summary: `Nothing is deployed to ${nameTarget(job)}.`,
    why: `It has no release of ${listSome(apps)}.`,
    fix: `Set \`branch\` and \`app\` to something that \`status\` lists, or run \`${isProduction ? "promote" : "deploy"}\` first.${scratch}`,
  });
}
