// Takes a restore's changes off the stage, and leaves everybody else's there.

import { BranchlineError, toBranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { poll } from "../../../system/deadline.js";
import * as mutations from "../api/mutations.js";
import { writes } from "../api/writes.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { COPY_MARKS } from "../resources/marks.js";
import { patchOf, readStage } from "../resources/stage.js";
import { type Copy, copyOf, findStrayVolumes, refresh } from "./copies.js";
import { describeSwap, isCopying, isOf, readStagedRestore, type StagedRestore, sortStage } from "./swap.js";

/** Short, since the swap is there for anybody to deploy until we have seen it. */
const WATCH = { firstMs: 250, mostMs: 2000 };

/** Waits until Railway has staged its swap, or has none to stage. `check` may throw to end the wait. */
export function awaitSwap(
  environment: RailwayEnvironment,
  id: string,
  check?: () => Promise<void>,
): Promise<StagedRestore> {
  return poll(async () => {
    const [{ leaves }] = await Promise.all([readStage(environment), refresh(environment), check?.()]);
    const copy = copyOf(environment, id);
    const staged = sortStage(environment, copy, leaves);
    if (staged.volumeId || !isCopying(environment, copy)) return staged;
    environment.log.progress("Waiting for Railway to copy the backup");
    return undefined;
  }, WATCH);
}

/** Afterwards no swap of this copy's is staged or on its way. Otherwise it raises an alert, and throws. */
export async function clearSwap(environment: RailwayEnvironment, copy: Copy, cause?: unknown): Promise<void> {
  let isStaged = false;
  try {
    do {
      const staged = await awaitSwap(environment, copy.id);
      isStaged = staged.ours.length > 0;
      if (isStaged) await unstage(environment, copy.id, staged);
      isStaged = false;
    } while (await awaitSecondRestore(environment));
  } catch (error) {
    const state = isStaged ? "has a volume swap staged" : "has a volume swap staged, or may yet get one";
    const { message, fix } = describeSwap(environment, copy, state);
    environment.log.alert(`${message} ${fix}`);
    const reasons = [cause, error].flatMap((each) => (each ? toBranchlineError(each).details : []));
    const why = [...new Set(reasons.map(({ summary, why }) => `${summary} ${why}`))].join(" ");
    throw new BranchlineError("RESTORE_FAILED", { summary: message, why, fix, meta: { cause: "swap-staged" } });
  }
}

/** Two runs that could not take turns may each have asked for a restore. Tells whether one was still copying. */
export async function awaitSecondRestore(environment: RailwayEnvironment): Promise<boolean> {
  const isRestoring = (): boolean => findStrayVolumes(environment).some(({ state }) => state === "RESTORING");
  if (!isRestoring()) return false;
  return poll(async () => {
    environment.log.progress("Waiting for Railway to copy a backup");
    await refresh(environment);
    return isRestoring() ? undefined : true;
  }, WATCH);
}

async function unstage(
  environment: RailwayEnvironment,
  id: string,
  { volumeId, others }: StagedRestore,
): Promise<void> {
  const { api, project } = environment;
  const { log } = project.session.context;
  const read = (decrypt = false): Promise<StagedRestore> => readStagedRestore(environment, id, { decrypt });
  // Masked values would be written back as they are shown.
  const theirs = others.length > 0 ? (await read(true)).others : [];
  if (theirs.some(({ path, value }) => path.at(-1) === "isSealed" && value)) {
    log.warn(
      `A sealed variable that somebody had staged in ${environment.name} may have lost its value. Enter it again.`,
    );
  }
  const replaceWith = (leaves: StagedRestore["ours"]) => (): Promise<unknown> =>
    api.call(mutations.replaceStage, { id: environment.id, patch: patchOf(leaves) }).catch(unless());
  // Nothing says that Railway takes an empty patch, so the last try is one that concerns the copy alone.
  const harmless = { path: ["services", id, "variables", COPY_MARKS.ready], value: null };
  let left: StagedRestore["ours"] = [];
  const isSafe = async (): Promise<boolean> => {
    left = (await read()).ours;
    return left.every((leaf) => isOf(id, leaf));
  };
  log.info(`Taking the restore off the staged changes of ${environment.name}`);
  // In the same request. Without the mark, nothing would tell whose the volume is.
  const marking = volumeId && environment.mark(COPY_MARKS.volume(volumeId), id).catch(() => undefined);
  const replacing = writes.ensure({
    action: "take the swap off the stage",
    failsAs: "RESTORE_FAILED",
    write: replaceWith(theirs),
    retry: replaceWith([...theirs, harmless]),
    isApplied: isSafe,
    onMissing() {
      throw new BranchlineError("RESTORE_FAILED", {
        summary: "Railway did not take the swap off the stage.",
        why: "It was asked twice.",
        fix: "Discard the staged changes in Railway's dashboard.",
      });
    },
  });
  await replacing.finally(() => marking);
  if (left.length > 0)
    log.warn(`A change to the restored copy stays staged in ${environment.name}. It does no harm; discard it.`);
}
