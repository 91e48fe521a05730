// Only commands hold the whole run. They hand each step the part that it uses.

import type { Invocation } from "../config/invocation.js";
import type { Job } from "../config/job.js";
import type { Config } from "../config/load.js";
import type { DeployContext } from "../deploy/context.js";
import { HealthCheck } from "../deploy/health/check.js";
import { CommentReporter } from "../github/comment/reporter.js";
import { Commits } from "../github/commits.js";
import { EarlierRuns } from "../github/deployments/earlier-runs.js";
import { Heartbeat } from "../github/deployments/heartbeat.js";
import { PostStepState } from "../github/post-step-state.js";
import type { Account, PlatformContext } from "../platforms/platform.js";
import type { Role } from "../platforms/target.js";
import { COMMANDS } from "../report/commands.js";
import { rowKeyPrefix } from "../report/comment/row.js";
import type { Reporter } from "../report/reporter.js";
import { type CommandResult, withFacts } from "../report/result.js";
import type { Result } from "../report/schema.js";
import type { ResolvedApp } from "../resolve/apps.js";
import type { ResolvedProject } from "../resolve/project.js";
import { type AppResolver, resolveTarget } from "../resolve/target.js";
import { remember } from "../system/promises.js";

/** Some characters of a branch's name mean something to a shell. */
const PLAIN_WORD = /^\w[\w@./+-]*$/;

export interface Run extends Config {
  reporter: Reporter;
  output: Invocation["output"];
  commits: Commits;
  postStep: PostStepState;
  earlierRuns: EarlierRuns;
  /** Signs in to the platform, once for each name of the repository. */
  connect(repositoryKey?: string): Promise<Account>;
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
  const { platform, job, inputs, workflow, commits, postStep, reporter } = run;
  const { previewBranch: branch, pr } = job;
  const host = branch === undefined ? project.host.production() : project.host.preview(branch, pr?.number);
  const author = {
    path: inputs.path,
    productionEnvironment: inputs["production-environment"],
    earlierRuns: run.earlierRuns,
    workflow,
    postStep,
    heartbeat: new Heartbeat(),
  };
  return withFacts({ project, target: describeTarget(job, host.name) }, async () =>
    work({
      platform,
      target: await resolveTarget(run, project, host, resolve),
      commits,
      checkHealth: (current, checks) => new HealthCheck(run, current, checks),
      logsCommand: (app, release, kind) => spellLogsCommand(run, app, release, kind),
      reporter,
      author,
    }),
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

/** The command is meant to be pasted, so a value that would need quotes is left for the reader to fill in. */
function spellLogsCommand(
  { platform, job, inputs, productionBranch }: Run,
  app: ResolvedApp,
  release: string,
  kind: string | undefined,
): string {
  const isProduction = job.previewBranch === undefined;
  const flags = {
    platform: platform.name,
    project: inputs.project,
    "production-branch": isProduction && productionBranch !== "main" ? productionBranch : undefined,
    "production-environment": isProduction ? inputs["production-environment"] : undefined,
    branch: job.previewBranch ?? productionBranch,
    app: app.inputs.app ?? (app.inputs.path === "." ? undefined : app.name),
    log: kind === "build" ? kind : undefined,
    to: release,
    lines: "1000",
  };
  const words = Object.entries(flags).flatMap(([name, value]) =>
    value ? [`--${name}`, PLAIN_WORD.test(value) ? value : name.toUpperCase()] : [],
  );
  return `branchline logs ${words.join(" ")}`;
}
