import { join } from "node:path";
import { BranchlineError, describeError, isInterruption } from "../../errors/error.js";
import type { AppIntent, Preflight, ProductionTarget } from "../target.js";
import { Backups } from "./database/backups.js";
import { LocalRecovery } from "./database/recovery.js";
import { LocalTarget } from "./target.js";

export class LocalProduction extends LocalTarget implements ProductionTarget {
  readonly role = "production";
  private readonly backups = new Backups(join(this.store.folder, "backups"));
  readonly recovery = new LocalRecovery(this.store, this.backups, this.context);
  private intents: readonly AppIntent[] = [];

  override preflight(intents: readonly AppIntent[]): Promise<Preflight> {
    this.intents = intents;
    return super.preflight(intents);
  }

  async checkBackup(): Promise<string[]> {
    this.checkData();
    return (await this.backups.listExpendable()).map(({ name }) => `Delete the old backup ${name}`);
  }

  async backUp(label: string): Promise<string[]> {
    if (!this.checkData()) return ["Production's database is new, so there was nothing to back up."];
    try {
      await this.database.start();
      const deleted = await this.backups.take(this.database, label);
      return [
        `Backed up the database as \`${label}\`.`,
        ...deleted.map(({ name }) => `Deleted its old backup \`${name}\`.`),
      ];
    } catch (error) {
      throw isInterruption(error) ? error : backupFailed(describeError(error), "Mend that, or turn off `backup`.");
    }
  }

  /** Whether there is any yet. Throws when it is not ours to back up. */
  private checkData(): boolean {
    const isElsewhere = this.intents.length > 0 && this.intents.every(({ variables }) => variables.has("DATABASE_URL"));
    const { hasData } = this.database;
    if (!isElsewhere && (hasData || this.context.options.database)) return hasData;
    throw backupFailed(
      "`local` backs up only the database that `database: true` makes, and production does not use one.",
      "Set `database: true` and declare no `DATABASE_URL`, or turn off `backup` and dump yours in `pre-deploy-command`.",
    );
  }
}

function backupFailed(why: string, fix: string): BranchlineError {
  return new BranchlineError("BACKUP_FAILED", { summary: "Production could not be backed up.", why, fix });
}
