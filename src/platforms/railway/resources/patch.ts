import { isDeepStrictEqual } from "node:util";
import type { ErrorCode } from "../../../errors/error.js";
import { BranchlineError } from "../../../errors/error.js";
import { isUnclear } from "../../../http/writes.js";
import { poll } from "../../../system/deadline.js";
import * as mutations from "../api/mutations.js";
import * as queries from "../api/queries.js";
import { isRefusal } from "../api/refusal.js";
import type { RailwayEnvironment } from "./environment.js";

/** Long enough for another job of a matrix to commit what it has staged. */
const OTHER_RUN_MS = 3000;
const APPLYING_MS = 120_000;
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
          if (isUnclear(error) || isRefusal(error)) return error;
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
  const isClear = async (): Promise<true | undefined> =>
    (await readStage(environment)).leaves.every((leaf) => isPartOf(leaf, change.patch)) || undefined;
  if (await poll(isClear, { firstMs: 750, mostMs: 2000, forMs: OTHER_RUN_MS })) return;
  throw new BranchlineError(change.failsAs, {
    summary: `Branchline cannot ${change.purpose} in ${environment.name}.`,
    why: "Somebody has staged changes there, and Railway would apply them along with ours.",
    fix: "Deploy or discard the staged changes in Railway's dashboard, then run it again.",
  });
}

export interface Stage {
  status: string;
  leaves: Leaf[];
  error: string | null | undefined;
}

/** Once Railway has finished applying whatever it is applying. */
export async function readStage({ api, id }: RailwayEnvironment): Promise<Stage> {
  let stage: Stage = { status: "APPLYING", leaves: [], error: undefined };
  await poll(
    async () => {
      const { status, patch, lastAppliedError } = await api.call(queries.stagedChanges, { id });
      stage = { status, leaves: status === "COMMITTED" ? [] : leavesOf(patch ?? {}, []), error: lastAppliedError };
      return status === "APPLYING" ? undefined : stage;
    },
    { firstMs: 500, mostMs: 10_000, forMs: APPLYING_MS },
  );
  return stage;
}

interface Leaf {
  path: string[];
  value: unknown;
}

function isSection(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function leavesOf(value: unknown, path: string[]): Leaf[] {
  if (!isSection(value)) return [{ path, value }];
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
}

function isPartOf({ path, value }: Leaf, patch: object): boolean {
  const ours = path.reduce<unknown>((section, key) => (isSection(section) ? section[key] : undefined), patch);
  // A variable's value comes back masked.
  return path.at(-1) === "value" ? ours !== undefined : isDeepStrictEqual(ours, value);
}
