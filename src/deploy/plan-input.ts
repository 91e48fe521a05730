// Asks GitHub and the platform for what the plan needs to know, and no more.

import type { DeploymentRecord } from "../github/deployments/record.js";
import type { HasPreDeploy } from "../platforms/target.js";
import type { VariablePlan, Variables } from "../variables/plan.js";
import type { Content } from "./content.js";
import type { DeployContext } from "./context.js";
import { type CurrentState, readReleases } from "./current-state.js";
import type { DataSteps } from "./data.js";
import { describeHold, findHold } from "./hold.js";
import { findOrder } from "./order.js";
import { type AppPlan, needsPlatformHistory, type PlanInput, planApp, planVariablesOf } from "./plan.js";
import { warnOfRolledBackChanges } from "./rolled-back-changes.js";
import { type Addresses, fillInVariables, hashVariables } from "./variables.js";

export interface PlannedApp extends CurrentState {
  content: Content;
  /** Each app's address, as known when the plan was made. */
  addresses: Addresses;
  /** Absent without a seed or a reset. */
  data?: DataSteps;
  /** Known only in production: a deploy would run a pre-deploy command. */
  hasPreDeploy?: HasPreDeploy;
  /** The branch's migrations that a preview's database will have applied, each with its hash. */
  appliedMigrations?: Record<string, string>;
  /** Another app of the step is on hold, and no commit is released by halves. */
  isHeld?: boolean;
  waitedFor: readonly DeploymentRecord[];
  /** Of the variables that it would start with. */
  variablesHash: string | undefined;
  plan: AppPlan;
}

/** `head` is the branch's, as `findHead` has read it after the state in `known`. */
export async function makePlan(
  context: DeployContext,
  known: Omit<PlannedApp, "plan" | "variablesHash">,
  head: string | undefined,
): Promise<PlannedApp> {
  const { target } = context;
  const { app, live, content, addresses } = known;
  const declared = fillInVariables(context, app, addresses, "for a plan");
  const { variablesHash } = planWrite(context, known, declared);
  const { fingerprint } = content;
  const { force, "env-prune": prune } = app.inputs;
  const redeployReason = known.redeployReason ?? (live && (await known.data?.findRedeployReason(app)));
  const basics: PlanInput = {
    ...known,
    redeployReason,
    fingerprint,
    declared,
    declaredSettings: app.serviceSettings,
    variablesHash,
    prune,
    force,
    hold: known.isHeld || findHold(known.records) ? describeHold(target.host.name) : undefined,
  };
  const input = { ...basics, ...(await findOrder(context, app.name, basics, head)) };
  const rolledBack = live && needsPlatformHistory(input) ? (await readReleases(target, app)).rolledBackFrom(live) : [];
  const plan = planApp({ ...input, rolledBack });
  if (plan.action === "deploy") await warnOfRolledBackChanges(context, known, rolledBack);
  return { ...known, variablesHash, plan };
}

/** What to write so that the app has `declared`, and the hash of all that it then has. */
export function planWrite(
  { platform }: DeployContext,
  current: CurrentState & { content: Content },
  declared: Variables,
): { variables: VariablePlan; variablesHash: string | undefined } {
  const input = { ...current, declared, prune: current.app.inputs["env-prune"] };
  const { removed } = planVariablesOf({ ...input, variablesHash: undefined });
  const variablesHash = hashVariables(current, declared, [...removed, ...(platform.derivedVariables ?? [])]);
  return { variables: planVariablesOf({ ...input, variablesHash }), variablesHash };
}
