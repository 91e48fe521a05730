import { PLATFORMS } from "../platforms/index.js";
import type { Role } from "../platforms/target.js";
import type { Environment } from "../system/shell.js";
import { parseVariables } from "../variables/parse.js";
import { type AppSpec, envTextsOf } from "./inputs/apps.js";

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

/** What a preview's commands may inherit: no variable that a bare `KEY` passes to production alone. */
export function withoutProductionKeys(environment: Environment, specs: readonly AppSpec[]): Environment {
  const [preview, production] = [bareKeysOf(specs, "preview"), bareKeysOf(specs, "production")];
  return Object.fromEntries(Object.entries(environment).filter(([name]) => preview.has(name) || !production.has(name)));
}

function bareKeysOf(specs: readonly AppSpec[], role: Role): Set<string> {
  const texts = new Set(specs.flatMap((spec) => envTextsOf(spec, role)).map(({ text }) => text));
  const items = [...texts].flatMap((text) => [...parseVariables(text)]);
  return new Set(items.flatMap((item) => ("name" in item && item.value === undefined ? item.name : [])));
}
