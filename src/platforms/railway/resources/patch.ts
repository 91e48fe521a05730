import { BranchlineError, type ErrorCode } from "../../../errors/error.js";
import { isApiError } from "../../../http/api-error.js";
import { isUnclear } from "../../../http/writes.js";
import { poll } from "../../../system/deadline.js";
import * as mutations from "../api/mutations.js";
import { findHazards } from "../recovery/swap.js";
import type { RailwayEnvironment } from "./environment.js";
import { isPartOf, readStage } from "./stage.js";

/** Long enough for another job of a matrix to commit what it has staged. */
const OTHER_RUN_MS = 3000;
const ATTEMPTS = 3;

export interface Change {
  /** Completes "Branchline cannot …". */
  purpose: string;
  failsAs: ErrorCode;
  patch: object;
}

/**
 * The only way to change one environment alone, or to delete a variable, without starting a deployment.
 * A commit takes everything that is staged, so it is made only when nothing else is.
 */
export function commitChange(environment: RailwayEnvironment, change: Change): Promise<void> {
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
          summary: `Branchline could not ${change.purpose} in ${environment.name}.`,
          why: staged.error ? `Railway said: ${staged.error}` : "Railway has not applied the change.",
          fix: "Apply or discard the staged change in Railway's dashboard, then run it again.",
        })
      );
    }
  });
}

/** What a killed run left of this very change does not stand in the way. */
export async function requireClearStage(environment: RailwayEnvironment, change: Change): Promise<void> {
  // A restore's swap can arrive between our look at the stage and our commit.
  const [hazard] = await findHazards(environment);
  const summary = `Branchline cannot ${change.purpose} in ${environment.name}.`;
  if (hazard) throw new BranchlineError(change.failsAs, { summary, why: hazard.message, fix: hazard.fix });
  const isClear = async (): Promise<true | undefined> =>
    (await readStage(environment)).leaves.every((leaf) => isPartOf(leaf, change.patch)) || undefined;
  if (await poll(isClear, { firstMs: 750, mostMs: 2000, forMs: OTHER_RUN_MS })) return;
  throw new BranchlineError(change.failsAs, {
    summary,
    why: "Somebody has staged changes there, and Railway would apply them along with ours.",
    fix: "Deploy or discard the staged changes in Railway's dashboard, then run it again.",
  });
}
