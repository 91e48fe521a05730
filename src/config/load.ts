// From inputs and an event to one checked, read-only value. Bad input is refused here, before anything has changed.

import { type Problem, problems, refuse } from "../errors/error.js";
import type { Commits } from "../github/commits.js";
import type { EarlierRuns } from "../github/deployments/history.js";
import type { PostStepState } from "../github/post-step-state.js";
import { describeUnavailable, FEATURES, needsToken, type Platform } from "../platforms/platform.js";
import { COMMAND_NAMES, COMMANDS, type Command } from "../report/commands.js";
import type { Reporter } from "../report/reporter.js";
import type { Environment } from "../system/shell.js";
import { type DeclaredApp, declareApps, envFilesIn, type Needs, type Problems } from "./apps.js";
import { type AppSpec, readApps } from "./inputs/apps.js";
import type { InputName, Inputs, RawInputs } from "./inputs/definition.js";
import {
  type CheckedInputs,
  type Invocation,
  NO_PLATFORM,
  type PlatformChoice,
  withoutProductionKeys,
} from "./invocation.js";
import { chooseJob, findTrigger, type Job, type JobInput, type Skip } from "./job.js";
import { type CiContext, readCiContext } from "./workflow.js";

/** These inputs would be a mistake with a command that does not take them. Any other is tolerated. */
const STRICT_INPUTS = ["to", "hold", "since", "filter", "follow", "members", "from", "discard"] as const;

export interface Config extends CiContext, PlatformChoice {
  job: Job;
  inputs: Inputs;
  apps: readonly DeclaredApp[];
  /** The variables that a user's command may inherit. */
  environment: Environment;
  /** The path of every `env-file` of either role, so that none is deployed with the source. */
  envFiles: readonly string[];
}

/** What every step of a run works with. It gives no way to the platform, which only the resolver has. */
export interface RunContext extends Config {
  reporter: Reporter;
  commits: Commits;
  earlierRuns: EarlierRuns;
  postStep: PostStepState;
}

/** The job that a run has to do. Its inputs may still have problems. */
export interface JobRequest extends CheckedInputs {
  job: Job;
  specs: AppSpec[];
  ci: CiContext;
}

export async function findJob(
  invocation: Invocation,
  checked: CheckedInputs,
  command: JobInput["command"],
): Promise<JobRequest | Skip> {
  const { inputs, choice } = checked;
  const problems = [...checked.problems];
  const specs = readApps(inputs, problems);
  const ci = await readCiContext(invocation, checked);
  try {
    const job = chooseJob({
      command,
      trigger: await findTrigger(command, inputs, ci, choice?.platform.source === "repository"),
      isPrNamed: inputs.pr !== undefined,
      eventName: ci.workflow?.event.name,
      badConclusion: ci.workflow?.event.badConclusion,
      productionBranch: ci.productionBranch,
      promoteOn: inputs["promote-on"],
      label: inputs.label,
      needsSecret: !choice || needsToken(choice.platform),
      isDependabotWithoutToken: invocation.environment.GITHUB_ACTOR === "dependabot[bot]" && !choice?.token,
    });
    if (!("skip" in job)) return { ...checked, problems, job, specs, ci };
    refuse("USAGE_ERROR", "the inputs", problems);
    return job;
  } catch (error) {
    // A mistyped input may be the cause of the error, so its problem is reported first.
    refuse("USAGE_ERROR", "the inputs", problems);
    throw error;
  }
}

export async function loadConfig(
  invocation: Invocation,
  request: JobRequest,
  needs = needsOf(request),
): Promise<Config> {
  const { inputs, choice, job, specs, ci } = request;
  const problems: Problems = {
    USAGE_ERROR: [...request.problems, ...checkCombination(invocation.rawInputs, request)],
    ENV_INVALID: [],
    FEATURE_UNAVAILABLE:
      choice && !COMMANDS[job.command].needsNoPlatform ? findUnavailable(choice.platform, job.command, specs) : [],
  };
  const apps = await declareApps(invocation, specs, choice?.platform, needs, problems);
  refuseAll(problems);
  const environment =
    needs.role === "preview" ? withoutProductionKeys(request.environment, specs) : request.environment;
  const envFiles = envFilesIn(invocation.workspace, specs);
  return { ...ci, ...(choice as PlatformChoice), job, inputs, apps, environment, envFiles };
}

function needsOf({ job, choice }: JobRequest): Needs {
  const { target, deploys = false, needsVariables, needsNoPlatform } = COMMANDS[job.command];
  if (needsNoPlatform) return { role: "preview", settings: undefined, source: true, isRehearsal: true };
  const role = job.previewBranch === undefined && target !== "all" ? "production" : "preview";
  return {
    role: needsVariables ? role : undefined,
    settings: deploys ? role : undefined,
    source: deploys && choice?.platform.source === "upload",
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
function checkCombination(raw: RawInputs, { inputs, specs, choice, job: { command } }: JobRequest): Problem[] {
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

function takes(command: Command, name: InputName): boolean {
  const names: readonly InputName[] = COMMANDS[command].inputs;
  return names.includes(name);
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
