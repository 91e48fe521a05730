// From inputs and an event to one checked, read-only value. Bad input is refused here, before anything has changed.

import { type Problem, problems, refuse } from "../errors/error.js";
import type { Commits } from "../github/commits.js";
import type { EarlierRuns } from "../github/deployments/history.js";
import { PostStepState } from "../github/post-step-state.js";
import { describeUnavailable, FEATURES, needsToken, type Platform } from "../platforms/platform.js";
import { COMMAND_NAMES, COMMANDS, type Command } from "../report/commands.js";
import type { Reporter } from "../report/reporter.js";
import type { Environment } from "../system/shell.js";
import { type DeclaredApp, declareApps, envFilesIn, type Needs, type Problems } from "./apps.js";
import type { CommentCommand } from "./comment-command.js";
import type { Skip } from "./event.js";
import { type AppSpec, readApps } from "./inputs/apps.js";
import { type Inputs, type RawInputs, STRICT_INPUTS, takes } from "./inputs/definition.js";
import {
  type CheckedInputs,
  type Invocation,
  NO_PLATFORM,
  type PlatformChoice,
  withoutProductionKeys,
} from "./invocation.js";
import { chooseJob, findTrigger, type Job, type JobInput } from "./job.js";
import { refuseMissingValues, warnOfMissingVariables } from "./missing-values.js";
import { restrictToFork } from "./trust.js";
import { type CiContext, readCiContext } from "./workflow.js";

export const FORK_NEEDS_BASE: Problem = {
  message: "`base-environment` is not set, so a fork's preview could inherit production's variables.",
  fix: "Create an environment on Railway that holds no secrets, and name it in `base-environment`.",
};

export interface Config extends CiContext, PlatformChoice {
  job: Job;
  inputs: Inputs;
  apps: readonly DeclaredApp[];
  /** The variables that a user's command may inherit. */
  environment: Environment;
  /** The path of every `env-file` of either role, so that none is deployed with the source. */
  envFiles: readonly string[];
  postStep: PostStepState;
  /** Gives the place of a path of the checkout among a fork's files. Only the reader of the source may use it. */
  locateInFork?(path: string): string;
}

/** What every step of a run works with. It gives no way to the platform, which only the resolver has. */
export interface RunContext extends Config {
  reporter: Reporter;
  commits: Commits;
  earlierRuns: EarlierRuns;
}

/** What a run has been asked, and where. Its inputs may still have problems. */
export interface RunRequest extends CheckedInputs {
  specs: AppSpec[];
  ci: CiContext;
  postStep: PostStepState;
  /** The comment that the inputs were made from. */
  comment?: CommentCommand;
}

/** The job that a run has to do. */
export interface JobRequest extends RunRequest {
  job: Job;
}

export async function readRequest(invocation: Invocation, checked: CheckedInputs): Promise<RunRequest> {
  const ci = await readCiContext(invocation, checked);
  return { ...withApps(checked), ci, postStep: new PostStepState(invocation.saveForPostStep) };
}

export function withApps(checked: CheckedInputs): CheckedInputs & Pick<RunRequest, "specs"> {
  const problems = [...checked.problems];
  return { ...checked, specs: readApps(checked.inputs, problems), problems };
}

export async function findJob(
  invocation: Invocation,
  { inputs, choice, ci, problems, comment }: RunRequest,
  command: JobInput["command"],
): Promise<Job | Skip> {
  const platform = choice?.platform;
  const lacksForks = inputs["fork-previews"] && platform && !platform.features.includes("fork-previews");
  try {
    const job = chooseJob({
      command,
      trigger: await findTrigger(command, inputs, ci, platform?.source === "repository"),
      isPrNamed: inputs.pr !== undefined,
      eventName: ci.workflow?.event.name,
      badConclusion: ci.workflow?.event.badConclusion,
      productionBranch: ci.productionBranch,
      promoteOn: inputs["promote-on"],
      label: inputs.label,
      needsSecret: !platform || needsToken(platform),
      isDependabotWithoutToken: invocation.environment.GITHUB_ACTOR === "dependabot[bot]" && !choice?.token,
      allowsForks: inputs["fork-previews"] && !lacksForks,
      comment,
    });
    if (!("skip" in job)) return job;
    // Whoever has commented would otherwise be told to set the input that is set.
    if (comment && lacksForks)
      refuse("FEATURE_UNAVAILABLE", "the inputs", [describeUnavailable(platform, "fork-previews")]);
    refuse("USAGE_ERROR", "the inputs", problems);
    return job;
  } catch (error) {
    // A mistyped input may be the cause of the error, so its problem is reported first.
    refuseMissingValues(invocation.missingValues, { command });
    refuse("USAGE_ERROR", "the inputs", problems);
    throw error;
  }
}

export async function loadConfig(
  invocation: Invocation,
  request: JobRequest,
  needs = needsOf(request),
): Promise<Config> {
  const { choice, job, ci, postStep } = request;
  const isFork = job.trust === "fork";
  // The workflow's `yes` was given for the team's own code.
  const inputs = isFork ? { ...request.inputs, yes: false } : request.inputs;
  const specs = isFork ? request.specs.map(restrictToFork) : request.specs;
  refuseMissingValues(invocation.missingValues, { command: job.command, scope: needs.variables, specs });
  if (needs.source) warnOfMissingVariables(invocation.missingValues, specs, invocation.reporter);
  const problems: Problems = {
    USAGE_ERROR: [...request.problems, ...checkCombination(invocation.rawInputs, request)],
    ENV_INVALID: [],
    FEATURE_UNAVAILABLE:
      choice && !COMMANDS[job.command].needsNoPlatform ? findUnavailable(choice.platform, job.command, specs) : [],
  };
  const apps = await declareApps(invocation, specs, choice?.platform, needs, problems);
  refuseAll(problems);
  const environment =
    needs.variables === "preview" ? withoutProductionKeys(request.environment, specs) : request.environment;
  const envFiles = envFilesIn(invocation.workspace, specs);
  return { ...ci, ...(choice as PlatformChoice), job, inputs, apps, environment, envFiles, postStep };
}

function needsOf({ job, choice }: JobRequest): Needs {
  const { target, deploys = false, needsVariables, needsNoPlatform } = COMMANDS[job.command];
  if (needsNoPlatform) return { variables: "preview", settings: undefined, source: true, isRehearsal: true };
  const role = job.previewBranch === undefined && target !== "all" ? "production" : "preview";
  const scope = job.trust === "fork" ? "fork" : role;
  return {
    variables: needsVariables ? scope : undefined,
    settings: deploys ? role : undefined,
    // A comment's source is fetched later, and may have folders that the default branch lacks.
    source: deploys && choice?.platform.source === "upload" && !job.isCommented,
  };
}

/** Throws all the problems under the code of the most basic one. A problem that apps share is named once. */
function refuseAll(problems: Problems): void {
  const groups = Object.entries(problems) as [keyof Problems, Problem[]][];
  const [code] = groups.find(([, found]) => found.length > 0) ?? [];
  const distinct = new Map(groups.flatMap(([, found]) => found).map((problem) => [problem.message, problem]));
  if (code) refuse(code, code === "ENV_INVALID" ? "the variables" : "the inputs", [...distinct.values()]);
}

/** Finds the problems between inputs that are each valid by themselves. */
function checkCombination(raw: RawInputs, { inputs, specs, choice, job: { command, trust } }: JobRequest): Problem[] {
  const misplaced = STRICT_INPUTS.filter((name) => inputs[name] && !takes(command, name)).map((name) => {
    const commands = COMMAND_NAMES.filter((each) => takes(each, name));
    return {
      message: `\`${name}\` is set, but the command is not \`${commands.join("` or `")}\`.`,
      fix: `Set \`command: ${commands[0]}\`, or remove \`${name}\`.`,
    };
  });
  return [
    ...(choice || raw.platform?.trim() ? [] : [NO_PLATFORM]),
    ...misplaced,
    ...problems([
      [
        trust === "fork" && COMMANDS[command].deploys && !inputs["base-environment"],
        FORK_NEEDS_BASE.message,
        FORK_NEEDS_BASE.fix,
      ],
      [inputs.discard && inputs.from, "`from` is set with `discard`, which removes every copy.", "Remove one of them."],
      [
        inputs.purge && !raw["purge-token"]?.trim() && takes(command, "purge"),
        "`purge` is set without `purge-token`.",
        "Set `purge-token` to the secret that the route expects.",
      ],
      [
        takes(command, "pages") && specs.some((spec) => spec.inputs.pages && spec.inputs.type === "worker"),
        "`pages` is set for a worker, which has no address.",
        "Set `pages` only for the apps that serve them.",
      ],
      [
        takes(command, "page-baseline") &&
          specs.some((spec) => spec.inputs["page-baseline"]) &&
          !specs.some((spec) => spec.inputs.pages),
        "`page-baseline` is set without `pages`.",
        "Set `pages` to the paths to compare, such as `/`.",
      ],
      [
        COMMANDS[command].replacesProduction && specs.some((spec) => (spec.inputs["bake-time"] ?? 0) >= inputs.timeout),
        "`bake-time` is not shorter than `timeout`, so no production release could finish.",
        "Raise `timeout` to cover the build and `bake-time`, or shorten `bake-time`.",
      ],
      [
        takes(command, "max-error-rate") &&
          specs.some((spec) => spec.inputs["max-error-rate"] !== undefined && spec.inputs["bake-time"] === 0),
        "`max-error-rate` is set, but `bake-time` is 0, so no request would be judged.",
        "Set `bake-time` to a few minutes, or remove `max-error-rate`.",
      ],
    ]),
  ];
}

/** An input that the platform cannot honour stops the run; it is never ignored. */
function findUnavailable(platform: Platform, command: Command, specs: readonly AppSpec[]): Problem[] {
  const asked = new Set([COMMANDS[command].feature, ...specs.flatMap(({ inputs }) => featuresOf(inputs))]);
  const missing = FEATURES.filter((feature) => asked.has(feature) && !platform.features.includes(feature));
  return missing.map((feature) => describeUnavailable(platform, feature));
}

/** Lists all that the inputs ask for, spelt as features are. */
function featuresOf({ type, log, settings, ...others }: Inputs): string[] {
  // Every platform has a production, so the name `production` asks for no feature.
  const isSet = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && value !== false && !(name === "production-environment" && value === "production");
  return [
    `type: ${type}`,
    `log: ${log}`,
    ...Object.keys({ ...settings?.preview, ...settings?.production }).map((name) => `settings.${name}`),
    ...Object.entries(others)
      .filter(isSet)
      .map(([name]) => name),
  ];
}
