// Asks GitHub and the platform for what the plan needs to know, and no more.

import type { DeploymentRecord } from "../github/deployments/record.js";
import type { Content } from "./content.js";
import type { DeployContext } from "./context.js";
import { type CurrentState, readReleases } from "./current-state.js";
import { type AppPlan, commitsToCompare, needsPlatformHistory, type PlanInput, planApp } from "./plan.js";
import { type Addresses, fillInVariables } from "./variables.js";

export interface PlannedApp extends CurrentState {
  content: Content;
  /** Each app's address, as known when the plan was made. */
  addresses: Addresses;
  waitedFor: readonly DeploymentRecord[];
  plan: AppPlan;
}

export async function makePlan(
  context: Pick<DeployContext, "platform" | "target" | "commits">,
  known: Omit<PlannedApp, "plan">,
): Promise<PlannedApp> {
  const { target, commits } = context;
  const { app, live, content, addresses } = known;
  const basics: PlanInput = {
    ...known,
    fingerprint: content.fingerprint,
    declared: fillInVariables(context, app, addresses, "for a plan"),
    prune: app.inputs["env-prune"],
    force: app.inputs.force,
  };
  const input = { ...basics, newerCommit: await commits.findNewer(target.ref, known.commit, commitsToCompare(basics)) };
  const rolledBack = live && needsPlatformHistory(input) ? (await readReleases(target, app)).rolledBackFrom(live) : [];
  return { ...known, plan: planApp({ ...input, rolledBack }) };
}
