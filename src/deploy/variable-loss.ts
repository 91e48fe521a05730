// A secret that is missing reads as empty, so a write that takes a value away may be an accident.

import { type Problem, refuse } from "../errors/error.js";
import { listSome } from "../system/text.js";
import type { VariablePlan } from "../variables/plan.js";
import type { DeployContext } from "./context.js";
import type { CurrentState } from "./current-state.js";

type PlannedWrite = CurrentState & { plan: VariablePlan };

const MOST_NAMED = 20;

/** Production loses a value only with `yes`. In a preview the loss gets a warning. */
export function confirmVariableLosses(
  { target, inputs, reporter }: DeployContext,
  writes: readonly PlannedWrite[],
): void {
  const losses = writes.flatMap((write) => [...findEmptied(write), ...findPrunedByAccident(write)]);
  if (target.host.role === "preview") for (const { message } of losses) reporter.warn(message);
  else if (!inputs.yes) refuse("CONFIRMATION_REQUIRED", `the variables of ${target.host.name}`, losses);
}

function findEmptied({ app, variables: stored, plan }: PlannedWrite): Problem[] {
  // A stored value that cannot be read is taken to be worth keeping.
  const emptied = plan.changed.filter((name) => isBlank(plan.write.set.get(name)) && !isBlank(stored.get(name)));
  return emptied.map((name) => ({
    message: `\`${name}\` of ${app.name} is declared empty, which replaces its stored value. A secret that does not exist reads as empty.`,
    fix: "Check the secret's name and that this job may read it, or set `yes` to empty the variable.",
  }));
}

function findPrunedByAccident({ app, records, plan }: PlannedWrite): Problem[] {
  const { declaring, blank } = app.variableSources;
  // An input that is empty looks like one that is not set, so only the records can tell that it had variables.
  const silent = records
    .flatMap(({ variableSources = [] }) => variableSources)
    .filter((each) => !declaring.includes(each));
  const empty = [...new Set([...blank, ...silent])];
  if (plan.removed.length === 0 || (empty.length === 0 && declaring.length > 0)) return [];
  const quoted = (names: readonly string[]): string =>
    listSome(
      names.map((name) => `\`${name}\``),
      MOST_NAMED,
    );
  const cause = empty.length > 0 ? `${quoted(empty)} came up empty` : "No variable is declared";
  return [
    {
      message: `${cause}, and \`env-prune\` removes ${quoted(plan.removed)} from ${app.name}.`,
      fix: "Check the step or the secret that gives the variables, or set `yes` to remove them.",
    },
  ];
}

function isBlank(value: string | null | undefined): boolean {
  return value?.trim() === "";
}
