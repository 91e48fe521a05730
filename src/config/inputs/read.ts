import type { Problem } from "../../errors/error.js";
import type { Command } from "../../report/commands.js";
import { INPUT_ENTRIES, type InputDefinition, type Inputs, type RawInputs } from "./definition.js";
import { faultsOf } from "./kinds.js";

/** Gives the defaults for whatever is absent or wrong, so that later checks can add their problems to these. */
export function readInputs(raw: RawInputs, problems: Problem[]): Inputs & { command: Command } {
  const values = INPUT_ENTRIES.map(([name, definition]) => {
    const fallback = definition.default === undefined ? undefined : definition.kind.parse(definition.default);
    return [name, readInput(name, definition, raw[name], problems) ?? fallback];
  });
  return Object.fromEntries(values) as Inputs & { command: Command };
}

export function readInput(
  label: string,
  definition: InputDefinition,
  text: string | undefined,
  problems: Problem[],
): unknown {
  if (!text?.trim()) return undefined;
  const { data, error } = definition.kind.safeParse(text.trim());
  for (const { complaint, fix } of faultsOf(error)) {
    problems.push({ message: `\`${label}\` ${complaint}.`, fix: `\`${label}\`: ${fix}` });
  }
  return data;
}
