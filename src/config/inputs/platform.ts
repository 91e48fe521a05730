import type { Problem } from "../../errors/error.js";
import { PLATFORMS } from "../../platforms/index.js";
import { describeUnavailable, FEATURES, needsToken, type Platform } from "../../platforms/platform.js";
import { COMMANDS, type Command } from "../../report/commands.js";
import type { Environment } from "../../system/shell.js";
import type { AppSpec } from "./apps.js";
import { INPUTS, type Inputs } from "./definition.js";
import { readInput } from "./read.js";

export interface PlatformChoice {
  platform: Platform;
  token: string | undefined;
  tokenVariable: string | undefined;
}

/** The named platform, else the one whose token variable is set, else `local` where that is allowed. */
export function choosePlatform(
  inputs: Inputs,
  environment: Environment,
  mayFallBack: boolean,
  problems: Problem[],
): PlatformChoice | undefined {
  const variableOf = (platform: Platform): string | undefined =>
    platform.tokenVariables.find((name) => environment[name]?.trim());
  const candidates = PLATFORMS.filter((platform) =>
    inputs.platform ? platform.name === inputs.platform : variableOf(platform),
  );
  if (candidates.length > 1) {
    const message = `Tokens for several platforms are set: ${candidates.map(variableOf).join(", ")}.`;
    problems.push({ message, fix: "Set `platform` to the one that you mean." });
  }
  const platform =
    candidates[0] ?? (mayFallBack && !inputs.token ? PLATFORMS.find((each) => !needsToken(each)) : undefined);
  if (!platform) return undefined;

  const tokenVariable = inputs.token ? undefined : variableOf(platform);
  const fromVariable = tokenVariable && readInput(tokenVariable, INPUTS.token, environment[tokenVariable], problems);
  return { platform, tokenVariable, token: inputs.token ?? (fromVariable as string | undefined) };
}

export const NO_PLATFORM: Problem = {
  message: "`platform` is not set, and neither is any platform's token variable.",
  fix: `Set \`platform\` to one of: ${PLATFORMS.map((platform) => platform.name).join(", ")}.`,
};

/** An input that the platform cannot honour stops the run; it is never ignored. */
export function findUnavailable(platform: Platform, command: Command, specs: readonly AppSpec[]): Problem[] {
  const asked = new Set([COMMANDS[command].feature, ...specs.flatMap(({ inputs }) => featuresOf(inputs))]);
  const missing = FEATURES.filter((feature) => asked.has(feature) && !platform.features.includes(feature));
  return missing.map((feature) => describeUnavailable(platform, feature));
}

/** All that the inputs ask for, spelt as features are. */
function featuresOf({ type, log, settings, ...others }: Inputs): string[] {
  // Every platform has a production, so naming it that asks for nothing.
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
