// Backs up production's data, for a promote and for `command: backup`, and finds such a backup again.

import { ignoreFailure } from "../errors/error.js";
import { backupName } from "../platforms/shared/backups.js";
import type { BackupRequest, ProductionTarget } from "../platforms/target.js";
import { NO_BACKUP } from "../report/migration.js";
import type { ResolvedApp } from "../resolve/apps.js";
import type { ResolvedTarget } from "../resolve/target.js";
import { withGrace } from "../system/deadline.js";
import type { DeployContext } from "./context.js";
import { readReleases } from "./current-state.js";

const LOOKUP_MS = 10_000;

export class Backup {
  readonly name: string;
  private wasTried = false;

  /** `commit` is the one that is about to be promoted, if any is. */
  constructor(
    private readonly context: DeployContext,
    private readonly host: ProductionTarget,
    commit: string | undefined,
  ) {
    this.name = backupName(commit);
  }

  /** Returns a dry run's steps. */
  async describe(): Promise<string[]> {
    return [...((await this.host.checkBackup?.(await this.request())) ?? []), `Back up ${this.host.name}`];
  }

  /** Returns what a reviewer should know. */
  async take(): Promise<string[]> {
    this.wasTried = true;
    this.context.reporter.info(`Backing up ${this.host.name}`);
    return (await this.host.backUp?.(await this.request())) ?? [];
  }

  explainAbsence(): string[] {
    return this.wasTried ? [] : [`${NO_BACKUP}, since it had nothing to deploy or stopped before that.`];
  }

  private async request(): Promise<BackupRequest> {
    const { target } = this.context;
    // A platform that cannot say what a backup would delete deletes none.
    const starts = this.host.checkBackup
      ? await Promise.all(target.apps.map((app) => findHealthyStart(target, app)))
      : [];
    const known = starts.filter((start) => start !== undefined);
    return { name: this.name, healthySince: known.length > 0 ? new Date(Math.max(...known)) : undefined };
  }
}

/** A rollback after a failed promote makes a new deployment of the healthy release, so its original counts. */
async function findHealthyStart(target: ResolvedTarget, app: ResolvedApp): Promise<number | undefined> {
  const history = await readReleases(target, app).catch(ignoreFailure);
  const healthy = history?.releases.find((release) => (release.isHealthy ?? release.wasLive) && !release.wasRolledBack);
  const origin = healthy && history?.originOf(healthy);
  if (origin && !origin.restores) return +origin.createdAt;
  // The platform lists only its latest deployments.
  return history?.records.find(({ kind, state }) => kind === "release" && state === "healthy")?.lastHeartbeat;
}

/** Returns the name of the backup that the promote of this commit took, if the platform still has it. */
export async function findBackupOf({ host }: ResolvedTarget, commit: string | undefined): Promise<string | undefined> {
  if (!commit || host.role !== "production" || !host.checkBackup) return undefined;
  const name = backupName(commit);
  const databases = await withGrace(LOOKUP_MS, async () => host.recovery?.listDatabases()).catch(() => undefined);
  return databases?.some(({ backups }) => backups.some((backup) => backup.name === name)) ? name : undefined;
}
