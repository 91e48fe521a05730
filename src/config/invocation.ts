// What an entry hands to a run, and the first checks of it: the inputs, the platform and the tokens.

import type { Problem } from "../errors/error.js";
import type { Unfinished } from "../github/post-step-state.js";
import { PLATFORM_TOKEN_VARIABLES, PLATFORMS } from "../platforms/index.js";
import { needsToken, type Platform } from "../platforms/platform.js";
import { COMMANDS, type Command } from "../report/commands.js";
import type { Reporter } from "../report/reporter.js";
import type { Environment } from "../system/shell.js";
import { type AppSpec, bareKeysOf } from "./inputs/apps.js";
import { INPUTS, type Inputs, type RawInputs, readInput, readInputs } from "./inputs/definition.js";
import type { MissingValues } from "./missing-values.js";

const TOKEN_VARIABLES = [
  ...PLATFORM_TOKEN_VARIABLES,
  "GITHUB_TOKEN",
  "GH_TOKEN",
  "ACTIONS_RUNTIME_TOKEN",
  "ACTIONS_ID_TOKEN_REQUEST_TOKEN",
];
/** Through these a command could get a token, forge this step's results or steer later steps. */
const STEP_VARIABLES = /^(ACTIONS_ID_TOKEN_|GITHUB_(OUTPUT|STATE|ENV|PATH|STEP_SUMMARY)$)/i;
/** A shorter token could turn up inside `PATH` by chance. */
const SHORTEST_TELLING_TOKEN = 8;

export const NO_PLATFORM: Problem = {
  message: "`platform` is not set, and neither is any platform's token variable.",
  fix: `Set \`platform\` to one of: ${PLATFORMS.map((platform) => platform.name).join(", ")}.`,
};

/** All that an entry has read from the outside. */
export interface Invocation {
  surface: "action" | "cli";
  rawInputs: RawInputs;
  /** These variables are unfiltered, so they hold tokens. */
  environment: Environment;
  /** Where relative paths start: the job's workspace, or the CLI's folder. */
  workspace: string;
  reporter: Reporter;
  cancellation: AbortSignal;
  daemonScript: string;
  saveForPostStep(state: Unfinished): void;
  /** Writes what the command was asked to show, such as a log. Returns false once nobody reads it. */
  output(text: string): Promise<boolean>;
  /** Keeps a file with the workflow's run, unzipped, and returns the artifact's id. Only the action has this. */
  uploadArtifact?(file: string): Promise<number | undefined>;
  /** This is absent unless a person is there to answer. */
  ask?(question: string): Promise<string>;
  /** What `--workflow` could not fill in. */
  missingValues?: MissingValues;
}

export interface PlatformChoice {
  platform: Platform;
  token: string | undefined;
  tokenVariable: string | undefined;
}

export interface CheckedInputs {
  /** The command as it was given, which may be `auto`. */
  asked: Command;
  inputs: Inputs;
  choice: PlatformChoice | undefined;
  /** The variables that a user's command may inherit. */
  environment: Environment;
  /** The problems are held back, so that one message can name them all. */
  problems: readonly Problem[];
}

/** Reads the inputs and hides their tokens. */
export function checkInputs({ rawInputs, environment, surface, reporter }: Invocation): CheckedInputs {
  const given = [rawInputs.token, rawInputs["github-token"], rawInputs["purge-token"]];
  const tokens = [...given.map((token) => token?.trim() ?? ""), ...tokensIn(environment)].filter(Boolean);
  for (const token of tokens) reporter.secrets.addToken(token);

  const problems: Problem[] = [];
  const { command, ...inputs } = readInputs(rawInputs, problems);
  // A step may share its inputs with one that deploys, so a command that needs no platform passes over any that is named.
  const choice = COMMANDS[command].needsNoPlatform
    ? { platform: PLATFORMS.find((each) => !needsToken(each)) as Platform, token: undefined, tokenVariable: undefined }
    : choosePlatform(inputs, environment, surface === "cli", problems);
  const inherited = withoutSecrets(surface === "action" ? withoutInputs(environment) : environment, tokens);
  return { asked: command, inputs, choice, environment: inherited, problems };
}

/** Takes the named platform, or else the one whose token variable is set, or else `local` where that is allowed. */
function choosePlatform(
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

export function tokensIn(environment: Environment): string[] {
  return TOKEN_VARIABLES.map((name) => environment[name]?.trim() ?? "").filter(Boolean);
}

/** The runner passes inputs as variables. A hyphen gives away a mistyped one, and any other `INPUT_*` is the user's own. */
function withoutInputs(environment: Environment): Environment {
  const isInput = (name: string): boolean =>
    /^INPUT_/i.test(name) && (name.includes("-") || Object.hasOwn(INPUTS, name.slice("INPUT_".length).toLowerCase()));
  return Object.fromEntries(Object.entries(environment).filter(([name]) => !isInput(name)));
}

/** A user's command inherits no token under any name. */
export function withoutSecrets(environment: Environment, tokens: readonly string[]): Environment {
  const holdsToken = (value: string): boolean =>
    tokens.some((token) => (token.length < SHORTEST_TELLING_TOKEN ? value.trim() === token : value.includes(token)));
  return Object.fromEntries(
    Object.entries(environment).filter(
      ([name, value]) => !STEP_VARIABLES.test(name) && !TOKEN_VARIABLES.includes(name) && !holdsToken(value),
    ),
  );
}

/** A preview's commands inherit no variable that a bare `KEY` passes to production alone. */
export function withoutProductionKeys(environment: Environment, specs: readonly AppSpec[]): Environment {
  const [preview, production] = [bareKeysOf(specs, "preview"), bareKeysOf(specs, "production")];
  return Object.fromEntries(Object.entries(environment).filter(([name]) => preview.has(name) || !production.has(name)));
}
