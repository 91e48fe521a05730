import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Problem, refuse } from "../errors/error.js";
import { GitHub } from "../github/client.js";
import { getRepository } from "../github/pulls.js";
import { Trail } from "../github/trail.js";
import { Http } from "../http/client.js";
import { createRoute } from "../http/proxy.js";
import { type AppSpec, readApps } from "../inputs/apps.js";
import type { Inputs } from "../inputs/definition.js";
import { tokensIn, withoutProductionKeys, withoutSecrets } from "../inputs/environment.js";
import { choosePlatform, findUnavailable, NO_PLATFORM, type PlatformChoice } from "../inputs/platform.js";
import { readInputs } from "../inputs/read.js";
import { isEmbedded } from "../platforms/index.js";
import type { Platform, Repository } from "../platforms/platform.js";
import type { Draft } from "../report/draft.js";
import { Git } from "../system/git.js";
import { once } from "../system/once.js";
import { isInside, realPath } from "../system/paths.js";
import type { Environment } from "../system/shell.js";
import { decide, type Job, type Skip } from "../trigger/decide.js";
import { declareApps, envFilesIn, type Needs, type Problems } from "./declare.js";
import type { Invocation } from "./invocation.js";
import type { Run } from "./run.js";
import { findHappening, findProductionBranch, type Surroundings } from "./situation.js";
import { idTokenSource, readAccess, readRemote, readWorkflow } from "./workflow.js";

export interface CheckedInputs {
  inputs: Inputs;
  specs: AppSpec[];
  choice: PlatformChoice | undefined;
  /** What a user's command may inherit. */
  environment: Environment;
  problems: Problem[];
}

const LONGEST_PATIENCE_MS = 30_000;

/** Reads the inputs and hides their tokens. Problems are held back, so that one message can name them all. */
export function checkInputs(invocation: Invocation, draft: Draft): CheckedInputs {
  const { rawInputs, secrets, surface } = invocation;
  const given = [rawInputs.token, rawInputs["github-token"], rawInputs["purge-token"]].map(
    (token) => token?.trim() ?? "",
  );
  const tokens = [...given, ...tokensIn(invocation.environment)].filter(Boolean);
  for (const token of tokens) secrets.addToken(token);

  const problems: Problem[] = [];
  const inputs = readInputs(rawInputs, problems);
  draft.command = inputs.command;
  const choice = choosePlatform(inputs, invocation.environment, surface === "cli", problems);
  draft.result.platform = choice?.definition.name;
  return {
    inputs,
    specs: readApps(inputs, problems),
    choice,
    environment: withoutSecrets(invocation.environment, tokens),
    problems,
  };
}

/** Finds out what to do, and refuses bad input before anything has changed. */
export async function prepare(invocation: Invocation, checked: CheckedInputs, draft: Draft): Promise<Run | Skip> {
  const { inputs, specs, choice } = checked;
  const { log, secrets } = invocation;
  // A short `timeout` must leave time to try a silent request again.
  const http = new Http(
    createRoute(invocation.environment),
    log,
    Math.min(LONGEST_PATIENCE_MS, Math.max(inputs.timeout / 8, 1000)),
  );
  const { repository, ...surroundings } = await lookAround(invocation, checked, http);
  const productionBranch = await findProductionBranch(inputs, surroundings);

  const job = await chooseJob(invocation, checked, surroundings, productionBranch).catch((error: unknown) => {
    // A mistyped input may be the very reason.
    refuse("USAGE_ERROR", "the inputs", checked.problems);
    throw error;
  });
  if ("skip" in job) {
    refuse("USAGE_ERROR", "the inputs", checked.problems);
    return job;
  }
  draft.command = job.command;

  const problems: Problems = {
    USAGE_ERROR: [...checked.problems, ...checkCombination(invocation, checked, job)],
    ENV_INVALID: [],
    FEATURE_UNAVAILABLE: choice ? findUnavailable(choice.definition, inputs, specs) : [],
  };
  const needs = needsOf(job, choice);
  const apps = await declareApps(invocation, specs, choice?.definition, needs, problems);
  refuseAll(problems);
  const { definition, token, tokenVariable } = choice as PlatformChoice;
  const environment =
    needs.role === "preview" ? withoutProductionKeys(checked.environment, specs) : checked.environment;

  const connect = once(
    (): Promise<Platform> =>
      definition.connect({
        token,
        tokenVariable,
        apiUrl: inputs["api-url"],
        repository,
        productionBranch,
        pullRequest: job.pr?.number,
        appFolders: apps.map((app) => app.folder),
        options: {
          productionEnvironment: inputs["production-environment"],
          baseEnvironment: inputs["base-environment"],
          database: inputs.database,
          allowPaidPreviews: inputs["allow-paid-previews"],
        },
        http,
        log,
        secrets,
        environment,
        requestIdToken: idTokenSource(invocation, http),
        daemonScript: invocation.daemonScript,
      }),
  );
  const trail = new Trail(invocation.saveTrail);
  return {
    ...surroundings,
    job,
    inputs,
    apps,
    definition,
    token,
    connect,
    repository,
    productionBranch,
    http,
    secrets,
    environment,
    envFiles: envFilesIn(invocation.workspace, specs),
    draft,
    trail,
  };
}

async function lookAround(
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

async function chooseJob(
  { environment }: Invocation,
  { inputs, choice }: CheckedInputs,
  surroundings: Surroundings,
  productionBranch: string,
): Promise<Job | Skip> {
  return decide({
    command: inputs.command,
    happening: await findHappening(inputs, surroundings, choice?.definition.source === "repository"),
    eventName: surroundings.workflow?.event.name,
    productionBranch,
    label: inputs.label,
    needsSecret: !choice || !isEmbedded(choice.definition),
    isDependabotWithoutToken: environment.GITHUB_ACTOR === "dependabot[bot]" && !choice?.token,
  });
}

function checkCombination({ rawInputs }: Invocation, { inputs, choice }: CheckedInputs, { command }: Job): Problem[] {
  const problems: Problem[] = choice || rawInputs.platform?.trim() ? [] : [NO_PLATFORM];
  if (inputs.purge && !rawInputs["purge-token"]?.trim() && ["promote", "rollback", "purge"].includes(command)) {
    problems.push({
      message: "`purge` is set without `purge-token`.",
      fix: "Set `purge-token` to the secret that the route expects.",
    });
  }
  if (inputs.to && inputs.command !== "rollback") {
    problems.push({
      message: "`to` is set, but the command is not `rollback`.",
      fix: "Set `command: rollback`, or remove `to`.",
    });
  }
  return problems;
}

function needsOf({ command, previewBranch }: Job, choice: PlatformChoice | undefined): Needs {
  const deploys = command === "deploy" || command === "promote";
  const role = previewBranch === undefined && command !== "doctor" ? "production" : "preview";
  return {
    role: deploys || command === "env" || command === "doctor" ? role : undefined,
    source: deploys && choice?.definition.source === "upload",
  };
}

/** All the problems in one message, under the code of the most basic. Apps that share an input share its problem. */
function refuseAll(problems: Problems): void {
  const groups = Object.entries(problems) as [keyof Problems, Problem[]][];
  const [code] = groups.find(([, found]) => found.length > 0) ?? [];
  const distinct = new Map(groups.flatMap(([, found]) => found).map((problem) => [problem.message, problem]));
  if (code) refuse(code, code === "ENV_INVALID" ? "the variables" : "the inputs", [...distinct.values()]);
}
