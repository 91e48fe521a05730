import type { Config } from "../config/load.js";
import type { BranchRef } from "../github/commits.js";
import { DeploymentHistory } from "../github/deployments/history.js";
import { productionKey } from "../github/deployments/record.js";
import type { Project, ProjectHost } from "../platforms/platform.js";
import { previewKey } from "../platforms/shared/names.js";
import type { App, Target } from "../platforms/target.js";
import { type ResolvedApp, resolveApps } from "./apps.js";
import type { ResolveContext, ResolvedProject } from "./project.js";

/** One target with its apps and records. It is resolved once and passed on, so a preview run never holds production. */
export interface ResolvedTarget {
  project: ResolvedProject;
  host: Target;
  ref: BranchRef;
  /** The commit that the run is about. */
  commit: string | undefined;
  apps: ResolvedApp[];
  history: DeploymentHistory;
}

export type AppResolver = (config: Config, project: ProjectHost, target: Target) => Promise<ResolvedApp[]>;

export async function resolveTarget(
  context: ResolveContext,
  project: ResolvedProject,
  host: Target,
  resolve: AppResolver = resolveApps,
): Promise<ResolvedTarget> {
  const { previewBranch, pr, commit, followsBranch } = context.job;
  const ref = { role: host.role, branch: previewBranch ?? context.productionBranch, pr: pr?.number, followsBranch };
  const key =
    host.role === "preview"
      ? previewKey(project.repositoryKey, ref.branch)
      : productionKey(context.inputs["production-environment"]);
  const apps = await resolve(context, project.host, host);
  return { project, host, ref, commit, apps, history: historyOf(context, project, key, apps) };
}

/** `key` is a preview's key, or what `productionKey` gives. */
export function historyOf(
  context: ResolveContext,
  project: Project,
  key: string,
  apps: readonly App[] = [],
): DeploymentHistory {
  const scope = { platform: context.platform.name, project, target: key, apps: apps.map(({ name }) => name) };
  return new DeploymentHistory(context.github, scope, context.reporter);
}
