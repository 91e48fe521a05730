import { BranchlineError, type ErrorCode } from "../../../errors/error.js";
import { isApiError } from "../../../http/api-error.js";
import { eventually, isUnclear } from "../../../http/writes.js";
import * as mutations from "../api/mutations.js";
import { findHazards } from "../recovery/swap.js";
import { RIVAL_COMMIT_LAG } from "../timings.js";
import type { RailwayEnvironment } from "./environment.js";
import { isPartOf, readStage } from "./stage.js";

const ATTEMPTS = 3;

export interface StagedChange {
  /** Completes "Branchline cannot …". */
  action: string;
  failsAs: ErrorCode;
  patch: object;
}

/**
 * A commit is the only way to change one environment alone, or to delete a variable, without starting a deployment. It
 * takes everything that is staged, so it is made only when nothing else is.
 */
export function commitChange(environment: RailwayEnvironment, change: StagedChange): Promise<void> {
  const { api, id } = environment;
  return environment.oneAtATime(async () => {
    for (let attempt = 1; ; attempt++) {
      await requireClearStage(environment, change);
      await api.call(mutations.stageChanges, { id, patch: change.patch });
      // After a failure the stage tells whether it went through, perhaps with another run's commit.
      const failure = await api.call(mutations.commitChanges, { id }).then(
        () => undefined,
        (error: unknown) => {
          if (isUnclear(error) || isApiError(error)) return error;
          throw error;
        },
      );
      const staged = await readStage(environment);
      if (staged.status !== "APPLYING" && !staged.leaves.some((leaf) => isPartOf(leaf, change.patch))) return;
      if (isUnclear(failure) && attempt < ATTEMPTS) continue;
      throw (
        failure ??
        new BranchlineError(change.failsAs, {
          summary: `Branchline could not ${change.action} in ${environment.name}.`,
          why: staged.error ? `Railway said: ${staged.error}` : "Railway has not applied the change.",
          fix: "Apply or discard the staged change in Railway's dashboard, then run it again.",
        })
      );
    }
  });
}

/** What a killed run left of this very change does not stand in the way. */
export async function requireClearStage(environment: RailwayEnvironment, change: StagedChange): Promise<void> {
  // A restore's swap can arrive between our look at the stage and our commit.
  const [hazard] = await findHazards(environment);
  const summary = `Branchline cannot ${change.action} in ${environment.name}.`;
  if (hazard) throw new BranchlineError(change.failsAs, { summary, why: hazard.message, fix: hazard.fix });
  const isClear = async (): Promise<boolean> =>
    (await readStage(environment)).leaves.every((leaf) => isPartOf(leaf, change.patch));
  if (await eventually(isClear, RIVAL_COMMIT_LAG)) return;
  throw new BranchlineError(change.failsAs, {
    summary,
    why: "Somebody has staged changes there, and Railway would apply them along with ours.",
    fix: "Deploy or discard the staged changes in Railway's dashboard, then run it again.",
  });
}
