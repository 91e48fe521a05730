import { type Problem, refuse } from "../errors/error.js";
import { type AppSpec, readApps } from "../inputs/apps.js";
import type { Inputs } from "../inputs/definition.js";
import { tokensIn, withoutSecrets } from "../inputs/environment.js";
import { choosePlatform, NO_PLATFORM, type PlatformChoice } from "../inputs/platform.js";
import { readInputs } from "../inputs/read.js";
import type { Draft } from "../report/draft.js";
import type { Environment } from "../system/shell.js";
import type { Job } from "../trigger/decide.js";
import type { Problems } from "./declare.js";
import type { Invocation } from "./invocation.js";

export interface CheckedInputs {
  inputs: Inputs;
  specs: AppSpec[];
  choice: PlatformChoice | undefined;
  /** What a user's command may inherit. */
  environment: Environment;
  problems: Problem[];
}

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

export function checkCombination(
  { rawInputs }: Invocation,
  { inputs, choice }: CheckedInputs,
  { command }: Job,
): Problem[] {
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

/** All the problems in one message, under the code of the most basic. Apps that share an input share its problem. */
export function refuseAll(problems: Problems): void {
  const groups = Object.entries(problems) as [keyof Problems, Problem[]][];
  const [code] = groups.find(([, found]) => found.length > 0) ?? [];
  const distinct = new Map(groups.flatMap(([, found]) => found).map((problem) => [problem.message, problem]));
  if (code) refuse(code, code === "ENV_INVALID" ? "the variables" : "the inputs", [...distinct.values()]);
}
