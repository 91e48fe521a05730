// Decides which of the values that `--workflow` could not fill in stop a run. A rollback must not wait for a secret
// that only a deploy uses.

import { type Problem, refuse } from "../errors/error.js";
import { COMMANDS, type Command } from "../report/commands.js";
import type { Log } from "../system/log.js";
import { type AppSpec, bareKeysOf, envEntriesOf, SCOPES, type VariableScope } from "./inputs/apps.js";
import { type InputName, takes } from "./inputs/definition.js";

export interface MissingValues {
  inputs: { input: InputName; problem: Problem }[];
  /** The variables of the step's `env` blocks, by name. */
  variables: ReadonlyMap<string, Problem>;
}

interface Use {
  command: Command;
  /** Whose variables the command reads, if that is known and it reads any. */
  scope?: VariableScope;
  specs?: readonly AppSpec[];
}

export function refuseMissingValues(missing: MissingValues | undefined, { command, scope, specs = [] }: Use): void {
  if (!missing) return;
  const isOfOtherScope = (input: InputName): boolean =>
    SCOPES.some((each) => each !== scope && input === `env-${each}`);
  // Every command finds the project by `path`.
  const isRead = (input: InputName): boolean => input === "path" || (takes(command, input) && !isOfOtherScope(input));
  // A rehearsal leaves a secret that it lacks empty, with a warning.
  const keys = scope && !COMMANDS[command].needsNoPlatform ? [...bareKeysOf(specs, scope)] : [];
  refuse("USAGE_ERROR", "the workflow's values", [
    ...missing.inputs.flatMap(({ input, problem }) => (isRead(input) ? problem : [])),
    ...keys.flatMap((name) => missing.variables.get(name) ?? []),
  ]);
}

/** Only the user's own commands can want a variable that no input names, so its absence is a doubt and no error. */
export function warnOfMissingVariables(missing: MissingValues | undefined, specs: readonly AppSpec[], log: Log): void {
  const declared = new Set(SCOPES.flatMap((scope) => envEntriesOf(specs, scope).map(({ name }) => name)));
  for (const [name, { message }] of missing?.variables ?? []) {
    if (!declared.has(name)) log.warn(`${message} Your commands run without \`${name}\`.`);
  }
}
