// From inputs and an event to one checked, read-only value. Bad input is refused here, before anything has changed.

import { type Problem, refuse } from "../errors/error.js";
import { needsToken } from "../platforms/platform.js";
import { COMMANDS } from "../report/commands.js";
import type { Environment } from "../system/shell.js";
import { type DeclaredApp, declareApps, envFilesIn, type Needs, type Problems } from "./apps.js";
import { type CiContext, readCiContext } from "./ci-context.js";
import { withoutProductionKeys } from "./environment.js";
import { type AppSpec, readApps } from "./inputs/apps.js";
import { checkCombination } from "./inputs/combination.js";
import type { Inputs } from "./inputs/definition.js";
import { findUnavailable, type PlatformChoice } from "./inputs/platform.js";
import type { CheckedInputs, Invocation } from "./invocation.js";
import type { JobInput } from "./job.js";
import { chooseJob, type Job, type Skip } from "./job.js";
import { findTrigger } from "./trigger.js";

export interface Config extends CiContext, PlatformChoice {
  job: Job;
  inputs: Inputs;
  apps: readonly DeclaredApp[];
  /** What a user's command may inherit. */
  environment: Environment;
  /** Every `env-file`, of either role. None is deployed with the source. */
  envFiles: readonly string[];
}

/** What a run has been asked to do. Its inputs may still have problems. */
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
    // A mistyped input may be the very reason.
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
    USAGE_ERROR: [...request.problems, ...checkCombination(invocation.rawInputs, { ...request, command: job.command })],
    ENV_INVALID: [],
    FEATURE_UNAVAILABLE: choice ? findUnavailable(choice.platform, job.command, specs) : [],
  };
  const apps = await declareApps(invocation, specs, choice?.platform, needs, problems);
  refuseAll(problems);
  const environment =
    needs.role === "preview" ? withoutProductionKeys(request.environment, specs) : request.environment;
  const envFiles = envFilesIn(invocation.workspace, specs);
  return { ...ci, ...(choice as PlatformChoice), job, inputs, apps, environment, envFiles };
}

function needsOf({ job, choice }: JobRequest): Needs {
  const { target, deploys = false, needsVariables } = COMMANDS[job.command];
  const role = job.previewBranch === undefined && target !== "all" ? "production" : "preview";
  return {
    role: needsVariables ? role : undefined,
    settings: deploys ? role : undefined,
    source: deploys && choice?.platform.source === "upload",
  };
}

/** All the problems in one message, under the code of the most basic. Apps that share an input share its problem. */
function refuseAll(problems: Problems): void {
  const groups = Object.entries(problems) as [keyof Problems, Problem[]][];
  const [code] = groups.find(([, found]) => found.length > 0) ?? [];
  const distinct = new Map(groups.flatMap(([, found]) => found).map((problem) => [problem.message, problem]));
  if (code) refuse(code, code === "ENV_INVALID" ? "the variables" : "the inputs", [...distinct.values()]);
}
