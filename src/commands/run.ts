// Sets up what a command works with. Only commands hold the whole run.

import type { Invocation } from "../config/invocation.js";
import type { Job } from "../config/job.js";
import type { Config } from "../config/load.js";
import type { DeployContext } from "../deploy/context.js";
import { CommentReporter } from "../github/comment/reporter.js";
import { Commits } from "../github/commits.js";
import { EarlierRuns } from "../github/deployments/history.js";
import { Heartbeat } from "../github/deployments/lock.js";
import { PostStepState } from "../github/post-step-state.js";
import type { Account, PlatformContext } from "../platforms/platform.js";
import type { Role } from "../platforms/target.js";
import { COMMANDS } from "../report/commands.js";
import { type CommandResult, withFacts } from "../report/result.js";
import { rowKeyPrefix } from "../report/row.js";
import type { Result } from "../report/schema.js";
import type { ResolveContext, ResolvedProject } from "../resolve/project.js";
import { type AppResolver, resolveTarget } from "../resolve/target.js";
import { remember } from "../system/promises.js";

export interface Run extends ResolveContext {
  output: Invocation["output"];
}

export type PreviewRun = Run & { job: { previewBranch: string } };

export function createRun(config: Config, { reporter, output, daemonScript, saveForPostStep }: Invocation): Run {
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
  const commits = new Commits(config.git, config.github, reporter);
  const accounts = new Map<string, Promise<Account>>();
  const connect = (key = repository.key): Promise<Account> =>
    remember(accounts, key, () => config.platform.connect({ ...context, repository: { ...repository, key } }));
  return {
    ...config,
    reporter,
    output,
    commits,
    earlierRuns,
    postStep: new PostStepState(saveForPostStep),
    connect,
  };
}

/** Does `work` on the job's target. The result names the project and the target, however it ends. */
export function onTarget(
  run: Run,
  project: ResolvedProject,
  work: (context: DeployContext) => Promise<CommandResult>,
  resolve?: AppResolver,
): Promise<CommandResult> {
  const { previewBranch: branch, pr } = run.job;
  const host = branch === undefined ? project.host.production() : project.host.preview(branch, pr?.number);
  return withFacts({ project, target: describeTarget(run.job, host.name) }, async () =>
    work({ ...run, target: await resolveTarget(run, project, host, resolve), heartbeat: new Heartbeat() }),
  );
}

export function describeTarget({ previewBranch: branch, pr }: Job, name: string): Result["target"] {
  return { role: branch === undefined ? "production" : "preview", name, branch, pr: pr?.number };
}

export function openComment(
  run: Run,
  role: Role,
  pr = run.job.pr?.number,
  { isEarlierMerge = false } = {},
): CommentReporter {
  const { platform, job, inputs, workflow, commits, postStep, reporter } = run;
  return new CommentReporter({
    github: inputs.comment && !inputs["dry-run"] ? run.github : undefined,
    keyPrefix: rowKeyPrefix(platform.name, inputs.project),
    platform: platform.name,
    ref: { role, branch: job.previewBranch ?? run.productionBranch, pr, followsBranch: job.followsBranch },
    runUrl: workflow?.url,
    isEarlierMerge,
    commits,
    postStep,
    reporter,
  });
}

export function nameTarget({ command, previewBranch }: Job, productionEnvironment = "production"): string {
  if (previewBranch !== undefined) return `the preview of \`${previewBranch}\``;
  return (
    COMMANDS[command].targetName ??
    (productionEnvironment === "production" ? "production" : `production (\`${productionEnvironment}\`)`)
  );
}
