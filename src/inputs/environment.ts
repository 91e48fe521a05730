import { PLATFORMS } from "../platforms/index.js";
import type { Environment } from "../system/shell.js";

const TOKEN_VARIABLES = [
  ...PLATFORMS.flatMap((platform) => platform.tokenVariables),
  "GITHUB_TOKEN",
  "GH_TOKEN",
  "ACTIONS_RUNTIME_TOKEN",
  "ACTIONS_ID_TOKEN_REQUEST_TOKEN",
];
/** Inputs, and the files through which a command could forge this step's results or steer later steps. */
const STEP_VARIABLES = /^(INPUT_|STATE_|ACTIONS_ID_TOKEN_|GITHUB_(OUTPUT|STATE|ENV|PATH|STEP_SUMMARY)$)/i;
/** Below this, a token could turn up inside `PATH` by chance. */
const SHORTEST_TELLING_TOKEN = 8;

export function tokensIn(environment: Environment): string[] {
  return TOKEN_VARIABLES.map((name) => environment[name]?.trim() ?? "").filter(Boolean);
}

/** What a user's command may inherit: no input, and no token under any name. */
export function withoutSecrets(environment: Environment, tokens: readonly string[]): Environment {
  const holdsToken = (value: string): boolean =>
    tokens.some((token) => (token.length < SHORTEST_TELLING_TOKEN ? value.trim() === token : value.includes(token)));
  return Object.fromEntries(
    Object.entries(environment).filter(
      ([name, value]) => !STEP_VARIABLES.test(name) && !TOKEN_VARIABLES.includes(name) && !holdsToken(value),
    ),
  );
}
