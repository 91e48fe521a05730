// A hold keeps merges out of production until a promote has `force`. It is a record, which the next healthy release ends.

import { BranchlineError } from "../errors/error.js";
import type { DeploymentLock } from "../github/deployments/lock.js";
import type { DeploymentRecord } from "../github/deployments/record.js";
import type { AppResult } from "../report/result.js";
import { capitalize } from "../system/text.js";
import type { DeployContext } from "./context.js";
import type { CurrentState } from "./current-state.js";
import { withAppLock } from "./lock.js";
import { failed, untouched } from "./results.js";

/** `records` go back to the last healthy release. */
export function findHold(records: readonly DeploymentRecord[]): DeploymentRecord | undefined {
  return records.findLast(({ hold }) => hold);
}

export function describeHold(environment: string): string {
  return `${capitalize(environment)} is on hold since a rollback. No merge is released until a promote has \`force\`.`;
}

export function requireRecordsForHold({ github }: DeployContext): void {
  if (!github) throw cannotHold("This run has no access to GitHub.");
}

/** The hold comes before the rollback, so that no merge which waits for the lock gets in between. */
export async function placeHold(context: DeployContext, apps: readonly CurrentState[]): Promise<void> {
  const record = (lock: DeploymentLock): Promise<void> => lock.close("inactive", "On hold");
  const hold = (state: CurrentState): Promise<AppResult> => {
    const details = { kind: "variables" as const, hold: true as const, variables: state.records[0]?.variables ?? [] };
    const planned = { ...state, commit: state.live?.commit ?? state.commit };
    return withAppLock(context, { planned, details, record }, async ({ current, lock }) =>
      lock ? untouched(current, "ok") : failed(current, { error: cannotHold("GitHub did not accept the Deployment.") }),
    );
  };
  const results = await Promise.all(apps.filter(({ records }) => !findHold(records)).map(hold));
  const error = results.find((result) => result.error)?.error;
  if (error) throw error;
}

function cannotHold(why: string): BranchlineError {
  return new BranchlineError("FEATURE_UNAVAILABLE", {
    summary: "`hold` cannot be recorded, so nothing was rolled back.",
    why: `A hold is kept in GitHub Deployments. ${why}`,
    fix: "Pass a `github-token` with `deployments: write`, or roll back without `hold`.",
  });
}
