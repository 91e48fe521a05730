// Backs up an environment's volumes. A volume holds only so many backups, and those made on demand never expire, so our
// oldest are deleted to make room.

import { BranchlineError, describeError, hasCode, isInterruption } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { eventually, oldestFirst } from "../../../http/writes.js";
import { poll } from "../../../system/deadline.js";
import { chooseOldBackups, isOurBackupName } from "../../shared/backups.js";
import { isCopyName } from "../../shared/names.js";
import type { BackupRequest } from "../../target.js";
import * as mutations from "../api/mutations.js";
import * as queries from "../api/queries.js";
import type { Backup, Volume } from "../api/schemas.js";
import type { ProjectClient } from "../api/session.js";
import { readWorkflow, writes } from "../api/writes.js";
import { BACKUP_LAG_MS, BACKUP_PACE, lagOf, RIVAL_DELETION_MS, UNSEEN_BACKUP_MS } from "../timings.js";
import type { RailwayEnvironment } from "./environment.js";
import { isPresent } from "./volumes.js";

/** Another job may take the room that this one has made. */
const ATTEMPTS = 3;
const FIX = "Check the volume's Backups tab on Railway (plan, size and number of backups), or turn off `backup`.";
export const NO_BACKUPS = {
  why: "The workspace's Railway plan allows no volume backups.",
  fix: "Move to a plan that has backups, or turn off `backup` and dump the database in a step before this one.",
};

interface BackupPlan {
  volume: Volume;
  existing: Backup[];
  expendable: Backup[];
}

/**
 * Returns the volumes of services other than restored copies. A deleted service leaves one that is attached to nothing.
 */
export function volumesInUse(environment: RailwayEnvironment): Volume[] {
  return environment.volumes.filter((each) => {
    const user = environment.find(each.serviceId ?? undefined);
    return isPresent(each) && user && !isCopyName(user.serviceName);
  });
}

/** Throws what a backup would, and returns the steps that come before it. It changes nothing. */
export async function checkBackups(environment: RailwayEnvironment, healthySince?: Date): Promise<string[]> {
  const plans = await planBackups(environment, healthySince).catch(failAsBackup(environment));
  return plans.flatMap(({ volume: { volume }, expendable }) =>
    expendable.map(({ name }) => `Delete the old backup ${name} of ${volume.name}`),
  );
}

/** Backs up every volume, waits for each, and names the backups. */
export async function backUpVolumes(environment: RailwayEnvironment, request: BackupRequest): Promise<string[]> {
  const plans = await planBackups(environment, request.healthySince).catch(failAsBackup(environment));
  const outcomes = await Promise.allSettled(plans.map((plan) => backUp(environment, plan, request)));
  return outcomes.flatMap((outcome) =>
    outcome.status === "rejected" ? failAsBackup(environment)(outcome.reason) : outcome.value,
  );
}

async function planBackups(environment: RailwayEnvironment, healthySince: Date | undefined): Promise<BackupPlan[]> {
  const [limit] = await Promise.all([readBackupLimit(environment.project), environment.readServices()]);
  const volumes = volumesInUse(environment);
  if (volumes.length > 0)
    return Promise.all(volumes.map((volume) => planBackup(environment, volume, limit, healthySince)));
  throw new BranchlineError("BACKUP_FAILED", {
    summary: `There is nothing to back up in ${environment.name}.`,
    why: "Railway backs up volumes, and no service there has one.",
    fix: "Turn off `backup`, and back up data kept elsewhere in a step before this one.",
  });
}

async function planBackup(
  { api }: RailwayEnvironment,
  volume: Volume,
  limit: number | undefined,
  healthySince: Date | undefined,
): Promise<BackupPlan> {
  const existing = limit === 0 ? [] : await api.call(queries.backups, { id: volume.id });
  return { volume, existing, expendable: chooseExpendable(volume.volume.name, existing, limit, healthySince) };
}

async function backUp(
  environment: RailwayEnvironment,
  first: BackupPlan,
  { name, healthySince }: BackupRequest,
): Promise<string[]> {
  const { name: volume } = first.volume.volume;
  const notes = [`Backed up \`${volume}\` as \`${name}\`.`];
  for (let [plan, attempt] = [first, 1]; ; attempt++) {
    for (const backup of plan.expendable) {
      await deleteBackup(environment, plan.volume, backup);
      notes.push(`Deleted its old backup \`${backup.name}\` to make room.`);
    }
    try {
      await createBackup(environment, plan, name);
      return notes;
    } catch (error) {
      const limit = limitIn(describeError(error));
      if (limit === undefined || attempt === ATTEMPTS) throw error;
      plan = await planBackup(environment, plan.volume, limit, healthySince);
    }
  }
}

function deleteBackup({ api, log }: RailwayEnvironment, { id, volume }: Volume, backup: Backup): Promise<void> {
  log.info(`Deleting the old backup ${backup.name} of ${volume.name}`);
  const isGone = async (): Promise<boolean> =>
    (await api.call(queries.backups, { id })).every((each) => each.id !== backup.id);
  return writes.ensure({
    action: `delete the backup ${backup.name}`,
    failsAs: "BACKUP_FAILED",
    write: () =>
      api.call(mutations.deleteBackup, { id, backupId: backup.id }).catch(async (error: unknown) => {
        // Another job may have chosen the same one.
        if (isInterruption(error) || !(await eventually(isGone, lagOf(RIVAL_DELETION_MS)))) throw error;
      }),
    isApplied: isGone,
    lagMs: BACKUP_LAG_MS,
  });
}

async function createBackup({ api, log }: RailwayEnvironment, plan: BackupPlan, name: string): Promise<void> {
  const { id, volume } = plan.volume;
  const isNew = (backup: Backup): boolean =>
    backup.name === name && plan.existing.every((each) => each.id !== backup.id);
  const isListed = async (): Promise<boolean> => (await api.call(queries.backups, { id })).some(isNew);
  const failure = (why: string): BranchlineError =>
    new BranchlineError("BACKUP_FAILED", { summary: `The backup of ${volume.name} failed.`, why, fix: FIX });
  const { workflowId } = await writes.create({
    write: () => api.call(mutations.createBackup, { id, name }),
    find: async () => ((await isListed()) ? { workflowId: undefined } : undefined),
  });
  const end = await poll(async () => {
    log.progress(`Backing up ${volume.name}`);
    const workflow = await readWorkflow(api, workflowId);
    return workflow?.isRunning ? undefined : { workflow };
  }, BACKUP_PACE);
  if (end.workflow?.failure) throw failure(end.workflow.failure);
  // Without a workflow, only the list can tell that the backup has been made.
  if (!(await eventually(isListed, lagOf(end.workflow ? BACKUP_LAG_MS : UNSEEN_BACKUP_MS)))) {
    throw failure("Railway accepted it, but does not list it.");
  }
}

function failAsBackup({ name }: RailwayEnvironment): (error: unknown) => never {
  return (error) => {
    if (isInterruption(error) || hasCode(error, "BACKUP_FAILED")) throw error;
    // A plan without backups is refused in the same words as a weak token.
    const plan = hasCode(error, "PERMISSION_DENIED")
      ? " Railway says the same on a plan without backups, such as Hobby."
      : "";
    const summary = `${name} could not be backed up.`;
    throw new BranchlineError("BACKUP_FAILED", { summary, why: describeError(error) + plan, fix: FIX, cause: error });
  };
}

/** Returns how many backups each volume may have, or nothing when Railway does not say. */
export function readBackupLimit({ session, id }: ProjectClient): Promise<number | undefined> {
  return session.api.call(queries.backupLimit, { id }).catch(unless());
}

/** Returns the limit that an API error names. */
function limitIn(message: string): number | undefined {
  const [, limit] = /limit of (\d+) backups/i.exec(message) ?? [];
  return limit === undefined ? undefined : Number(limit);
}

/** Chooses the backups to delete so that one more fits: only ours, and never the last of ours. */
export function chooseExpendable(
  volume: string,
  backups: readonly Backup[],
  limit: number | undefined,
  healthySince?: Date,
): Backup[] {
  if (limit === 0)
    throw new BranchlineError("BACKUP_FAILED", { summary: `${volume} cannot be backed up.`, ...NO_BACKUPS });
  const excess = backups.length + 1 - (limit ?? Number.POSITIVE_INFINITY);
  if (excess <= 0) return [];
  const ours = oldestFirst(backups.filter(({ name, scheduleId }) => !scheduleId && isOurBackupName(name)));
  if (ours.length > excess) return chooseOldBackups(ours, excess, healthySince);
  throw new BranchlineError("BACKUP_FAILED", {
    summary: `${volume} has no room for another backup.`,
    why: `Railway allows ${limit}, and it has ${backups.length}, of which Branchline made ${ours.length}. It deletes nobody else's, and never its own last one.`,
    fix: "Delete a backup in the volume's Backups tab on Railway, or schedule fewer.",
  });
}
