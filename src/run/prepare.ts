import { refuse } from "../errors/error.js";
import { Ancestry } from "../github/ancestry.js";
import { Trail } from "../github/trail.js";
import { Http } from "../http/client.js";
import { createRoute } from "../http/proxy.js";
import { withoutProductionKeys } from "../inputs/environment.js";
import { findUnavailable, type PlatformChoice } from "../inputs/platform.js";
import { isEmbedded } from "../platforms/index.js";
import type { Platform } from "../platforms/platform.js";
import type { Draft } from "../report/draft.js";
import { once } from "../system/once.js";
import { decide, type Job, type Skip } from "../trigger/decide.js";
import { type CheckedInputs, checkCombination, refuseAll } from "./check-inputs.js";
import { declareApps, envFilesIn, type Needs, type Problems } from "./declare.js";
import type { Invocation } from "./invocation.js";
import { lookAround } from "./look-around.js";
import type { Run } from "./run.js";
import { findHappening, findProductionBranch, type Surroundings } from "./situation.js";
import { idTokenSource } from "./workflow.js";

const LONGEST_PATIENCE_MS = 30_000;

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
          allowPaidPreviews: inputs["allow-paid-previews"] || inputs.yes,
          backup: inputs.backup,
          yes: inputs.yes,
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
    ancestry: new Ancestry(surroundings.git, surroundings.github, log),
  };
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

function needsOf({ command, previewBranch }: Job, choice: PlatformChoice | undefined): Needs {
  const deploys = command === "deploy" || command === "promote";
  const role = previewBranch === undefined && command !== "doctor" ? "production" : "preview";
  return {
    role: deploys || command === "env" || command === "doctor" ? role : undefined,
    source: deploys && choice?.definition.source === "upload",
  };
}
