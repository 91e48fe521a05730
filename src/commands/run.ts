// Sets up what a command works with. Only commands hold the whole run.

import { type DeclaredApp, locateApp } from "../config/apps.js";
import type { Invocation } from "../config/invocation.js";
import type { Job } from "../config/job.js";
import type { Config, JobRequest } from "../config/load.js";
import type { CiContext } from "../config/workflow.js";
import type { DeployContext } from "../deploy/context.js";
import { Commits } from "../github/commits.js";
import { EarlierRuns } from "../github/deployments/history.js";
import { Heartbeat } from "../github/deployments/lock.js";
import type { Account, Platform, PlatformContext } from "../platforms/platform.js";
import { COMMANDS } from "../report/commands.js";
import { type CommandResult, withFacts } from "../report/result.js";
import type { Result } from "../report/schema.js";
import { inEnvironment } from "../report/status.js";
import type { ResolveContext, ResolvedProject } from "../resolve/project.js";
import { type AppResolver, resolveTarget } from "../resolve/target.js";
import { remember } from "../system/promises.js";

export interface Run extends ResolveContext {
  output: Invocation["output"];
  uploadArtifact: Invocation["uploadArtifact"];
  daemonScript: string;
}

export type PreviewRun = Run & { job: { previewBranch: string } };

export type TargetWork = (context: DeployContext) => Promise<CommandResult>;

/** What is known of a run even if its inputs are refused. It is enough to tell the pull request. */
export interface JobContext extends CiContext, Pick<Run, "job" | "inputs" | "reporter" | "commits" | "postStep"> {
  platform: Platform | undefined;
  apps: readonly Pick<DeclaredApp, "inputs" | "folder" | "rowKey">[];
}

export function createJobContext(
  { ci, job, inputs, choice, specs, postStep }: JobRequest,
  invocation: Invocation,
): JobContext {
  const { reporter } = invocation;
  return {
    ...ci,
    job,
    inputs,
    reporter,
    platform: choice?.platform,
    apps: specs.map((spec) => locateApp(invocation, spec)),
    commits: new Commits(ci.git, ci.github, reporter, ci.workflow?.event.before),
    postStep,
  };
}

export function createRun(config: Config, invocation: Invocation): Run {
  const { reporter, output, uploadArtifact, daemonScript } = invocation;
  const { token, tokenVariable, repository, productionBranch, http, environment, requestIdToken, inputs } = config;
  const earlierRuns = new EarlierRuns(config.github, config.platform.name, repository.key, reporter);
  const context: PlatformContext = {
    token,
    tokenVariable,
    apiUrl: inputs["api-url"],
    repository,
    findRepositoryKeys: earlierRuns.findKeys,
    productionBranch,
    appFolders: config.apps.map((app) => app.folder),
    options: {
      productionEnvironment: inputs["production-environment"],
      baseEnvironment: inputs["base-environment"],
      database: inputs.database,
      allowPaidPreviews: inputs["allow-paid-previews"] || inputs.yes,
      backup: inputs.backup,
      yes: inputs.yes,
    },
    http,
    log: reporter,
    secrets: reporter.secrets,
    environment,
    requestIdToken,
    daemonScript,
  };
  const commits = new Commits(config.git, config.github, reporter, config.workflow?.event.before);
  const accounts = new Map<string, Promise<Account>>();
  const connect = (key = repository.key): Promise<Account> =>
    remember(accounts, key, () => config.platform.connect({ ...context, repository: { ...repository, key } }));
  return {
    ...config,
    reporter,
    output,
    uploadArtifact,
    daemonScript,
    commits,
    earlierRuns,
    connect,
  };
}

/** Does `work` on the job's target. The result names the project and the target, however it ends. */
export function onTarget(
  run: Run,
  project: ResolvedProject,
  work: TargetWork,
  resolve?: AppResolver,
): Promise<CommandResult> {
  const { previewBranch: branch, pr } = run.job;
  const host = branch === undefined ? project.host.production() : project.host.preview(branch, pr?.number);
  return withFacts({ project, target: describeTarget(run.job, host.name) }, async () => {
    const target = await resolveTarget(run, project, host, resolve);
    for (const app of target.apps) run.reporter.emit("appResolved", app);
    return work({ ...run, target, heartbeat: new Heartbeat() });
  });
}

export function describeTarget({ previewBranch: branch, pr }: Job, name: string): Result["target"] {
  return { role: branch === undefined ? "production" : "preview", name, branch, pr: pr?.number };
}

export function nameTarget({ command, previewBranch }: Job, productionEnvironment?: string): string {
  if (previewBranch !== undefined && !COMMANDS[command].needsNoPlatform) return `the preview of \`${previewBranch}\``;
  return inEnvironment(COMMANDS[command].targetName ?? "production", productionEnvironment);
}
