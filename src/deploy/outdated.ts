// An app that refers to another's variable may have been kept, or have started, before the run wrote that variable.

import { toBranchlineError } from "../errors/error.js";
import type { AppResult } from "../report/result.js";
import { apply, type SharedSteps } from "./apply.js";
import type { DeployContext } from "./context.js";
import { readCurrentState } from "./current-state.js";
import { makePlan, type PlannedApp } from "./plan-input.js";
import { failed } from "./results.js";
import { describeChanges, fillInVariables } from "./variables.js";

/** Deploys the app once more if the platform shows that it has an old value. `results` are those of all the apps. */
export async function redeployIfOutdated(
  context: DeployContext,
  planned: PlannedApp,
  results: readonly AppResult[],
  shared: SharedSteps,
): Promise<AppResult> {
  const { target, commits } = context;
  const first = results.find(({ name }) => name === planned.app.name) as AppResult;
  if (first.outcome === "skipped" || !mayBeOutdated(context, planned, results)) return first;
  const redeploy = async (): Promise<AppResult> => {
    const [current] = await readCurrentState({ ...target, apps: [planned.app] });
    if (!current?.redeployReason) return first;
    const [addresses, head] = await Promise.all([shared.openTarget(), commits.headOf(target.ref, target.commit)]);
    return apply(context, await makePlan(context, { ...planned, ...current, addresses }, head), shared);
  };
  const again = await redeploy().catch((error: unknown) => failed(planned, { error: toBranchlineError(error) }));
  // The release that a failure leaves live may be this run's first.
  const isStillChanged = again.error && first.production === "changed" && again.production !== "unknown";
  const changed = isStillChanged && { production: first.production, servingCommit: first.commit };
  return {
    ...again,
    previousCommit: first.previousCommit,
    variables: first.variables ?? again.variables,
    settings: first.settings ?? again.settings,
    ...changed,
  };
}

function mayBeOutdated(context: DeployContext, planned: PlannedApp, results: readonly AppResult[]): boolean {
  const { app, variables: stored, addresses } = planned;
  const values = new Map([...stored, ...fillInVariables(context, app, addresses, "for a plan")]).values();
  const references = [...values].filter((value) => value?.includes("{{"));
  const written = results.filter(({ name, variables }) => variables && describeChanges(name, variables).length > 0);
  return written.some(({ name }) => name !== app.name && references.some((value) => value?.includes(name)));
}
