// The names of our backups, and which of them go when there is no more room.

import { shortCommit } from "../../system/text.js";

const OUR_NAME = /^branchline-(?:[0-9a-f]{7}|manual|\d{8}-\d{6})$/;

/** A promote's backup is named after its commit, and any other after the time in UTC. */
export function backupName(commit: string | undefined): string {
  const time = new Date().toISOString().slice(0, 19).replace(/[-:]/g, "").replace("T", "-");
  return `branchline-${commit ? shortCommit(commit) : time}`;
}

export function isOurBackupName(name: string | null | undefined): boolean {
  return OUR_NAME.test(name ?? "");
}

/**
 * Chooses `count` backups, the oldest first. Each failed promote takes one, perhaps of data that the first has damaged.
 * So the last one from before the healthy release, and the first one since, go only when no other is left.
 */
export function chooseOldBackups<Backup extends { createdAt: Date }>(
  oldestFirst: readonly Backup[],
  count: number,
  healthySince: Date | undefined,
): Backup[] {
  const spared = healthySince
    ? [
        oldestFirst.findLast(({ createdAt }) => createdAt <= healthySince),
        oldestFirst.find(({ createdAt }) => createdAt > healthySince),
      ]
    : [];
  const isSpared = (backup: Backup): number => Number(spared.includes(backup));
  return oldestFirst.toSorted((one, other) => isSpared(one) - isSpared(other)).slice(0, Math.max(count, 0));
}
