import type { DeployContext } from "../deploy/context.js";
import { type CurrentState, readCurrentState } from "../deploy/current-state.js";
import { withAppLock } from "../deploy/lock.js";
import { planVariablesOf } from "../deploy/plan.js";
import { untouched } from "../deploy/results.js";
import { confirmVariableLosses } from "../deploy/variable-loss.js";
import {
  addressesOf,
  changesOf,
  describeChanges,
  fillInVariables,
  refuseBlindPrune,
  writeVariables,
} from "../deploy/variables.js";
import { BranchlineError, toBranchlineError } from "../errors/error.js";
import type { DeploymentLock } from "../github/deployments/lock.js";
import { type AppResult, type CommandResult, failure, planned, withFacts } from "../report/result.js";
import type { Outcome, ProductionState } from "../report/schema.js";
import { requireProject } from "../resolve/project.js";
import type { ResolvedTarget } from "../resolve/target.js";
import { once } from "../system/promises.js";
import type { VariablePlan, Variables } from "../variables/plan.js";
import { onTarget, type Run } from "./run.js";

interface PlannedWrite extends CurrentState {
  declared: Variables;
  plan: VariablePlan;
}

export async function env(run: Run): Promise<CommandResult> {
  return onTarget(run, await requireProject(run), (context) => syncVariables(context, run.inputs["dry-run"]));
}

async function syncVariables(context: DeployContext, isDryRun: boolean): Promise<CommandResult> {
  const { target } = context;
  const states = await readCurrentState(target);
  await refuseMissing(target, states);

  const writes = states.map((state) => {
    refuseBlindPrune(target, state);
    return planWrite(state, fillInVariables(context, state.app, addressesOf(states), "final"));
  });
  confirmVariableLosses(context, writes);
  const intents = writes.map(({ app, declared }) => ({ app, variables: declared, source: undefined }));
  await target.host.preflight(intents);
  const apps = writes.map((write) => resultOf(write, "unchanged", "unchanged"));
  if (isDryRun) return { ...planned(writes.flatMap(({ app, plan }) => describeChanges(app.name, plan))), apps };
  if (writes.every(({ plan }) => plan.isEmpty)) return { outcome: "ok", apps };

  return withFacts({ apps }, async () => {
    const openTarget = once(() => target.host.open(intents));
    let ended = apps;
    for (const [index, write] of writes.entries()) {
      if (write.plan.isEmpty) continue;
      const { error, ...result } = await writeUnderLock(context, write, openTarget);
      ended = ended.with(index, result);
      if (error) return { ...failure(error), apps: ended };
    }
    return {
      outcome: "ok",
      apps: ended,
      nextSteps: ["The variables take effect with the next `deploy` or `promote`."],
    };
  });
}

function planWrite(state: CurrentState, declared: Variables): PlannedWrite {
  return { ...state, declared, plan: planVariablesOf({ ...state, declared, prune: state.app.inputs["env-prune"] }) };
}

function writeUnderLock(
  context: DeployContext,
  planned: PlannedWrite,
  openTarget: () => Promise<unknown>,
): Promise<AppResult> {
  const variables = [...planned.plan.write.managedNames];
  const details = { kind: "variables" as const, variables, variableSources: planned.app.variableSources.declaring };
  const record = (lock: DeploymentLock): Promise<void> => lock.close("inactive", "Variables only");
  return withAppLock(context, { planned, details, record }, async ({ current }) => {
    const write = planWrite(current, planned.declared);
    if (write.plan.isEmpty) return resultOf(write, "unchanged", "unchanged");
    confirmVariableLosses(context, [write]);
    await openTarget();
    return writeVariables(context, write.app, write.plan).then(
      () => resultOf(write, "ok", "changed"),
      (error: unknown) => ({ ...resultOf(write, "failed", "unknown"), error: toBranchlineError(error) }),
    );
  });
}

function resultOf(write: PlannedWrite, outcome: Outcome, production: ProductionState): AppResult {
  const result = untouched({ ...write, commit: undefined }, outcome);
  return { ...result, production: result.production && production, variables: changesOf(write.plan) };
}

/** Only a deploy creates a preview or an app. Until its first promote, the project may not list one that a preview has. */
async function refuseMissing({ host }: ResolvedTarget, states: readonly CurrentState[]): Promise<void> {
  const missing = states.find(({ app, url, live }) => app.id === undefined && !url && !live)?.app;
  if (!missing && (host.role === "production" || (await host.exists()))) return;
  throw new BranchlineError("NO_DEPLOYMENTS", {
    summary: missing ? `The app ${missing.name} does not exist yet.` : "The branch has no preview yet.",
    why: "`env` writes variables and creates nothing.",
    fix: "Run `command: deploy` or `promote`, which sync variables too.",
  });
}
