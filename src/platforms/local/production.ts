// Production, whose database is backed up, and is detached or put back only when somebody says so.
import { join } from "node:path";
import { BranchlineError, describeError, isInterruption } from "../../errors/error.js";
import { type AppIntent, type BackupRequest, DATABASE_KEYS, type Preflight, type ProductionTarget } from "../target.js";
import { findPreDeployCommand } from "./commands.js";
import { detachingNeedsYes, isAttached, isPointedAway, URL_KEY } from "./database/attachment.js";
import { Backups } from "./database/backups.js";
import type { LocalDatabase } from "./database/database.js";
import { LocalRecovery } from "./database/recovery.js";
import type { StoredApp } from "./state.js";
import { LocalTarget } from "./target.js";

export class LocalProduction extends LocalTarget implements ProductionTarget {
  readonly role = "production";
  private readonly backups = new Backups(join(this.store.folder, "backups"));
  readonly recovery: LocalRecovery = new LocalRecovery(this, this.backups);
  /** Every app of this run has a `DATABASE_URL` of its own. Without a release, what is stored decides. */
  private isElsewhere: boolean | undefined;

  override async preflight(intents: readonly AppIntent[]): Promise<Preflight> {
    const preflight = await super.preflight(intents);
    const elsewhere = await Promise.all(intents.map((intent) => this.checkAttachment(intent)));
    this.isElsewhere = intents.length > 0 && elsewhere.every(Boolean);
    return preflight;
  }

  override async listDatabases(): Promise<LocalDatabase[]> {
    return [this.database, ...(await this.recovery.listCopyDatabases())];
  }

  async hasOwnPreDeploy({ app }: AppIntent): Promise<boolean> {
    return (await findPreDeployCommand(app, "")) !== undefined;
  }

  async checkBackup({ healthySince }: BackupRequest): Promise<string[]> {
    await this.checkData();
    return (await this.backups.listExpendable(healthySince)).map(({ name }) => `Delete the old backup ${name}`);
  }

  async backUp(request: BackupRequest): Promise<string[]> {
    if (!(await this.checkData())) return ["Production's database is new, so there was nothing to back up."];
    try {
      await this.database.start();
      const deleted = await this.backups.take(this.database, request);
      return [
        `Backed up the database as \`${request.name}\`.`,
        ...deleted.map(({ name }) => `Deleted its old backup \`${name}\`.`),
      ];
    } catch (error) {
      throw isInterruption(error) ? error : backupFailed(describeError(error), "Mend that, or turn off `backup`.");
    }
  }

  /** Pruning the address that production was pointed at would bring back the database that it has left. */
  protected override listPrunable(stored: StoredApp | undefined): readonly string[] {
    const { database, yes } = this.context.options;
    const isGuarded = !yes && (database || this.database.hasData) && isPointedAway(stored);
    return super.listPrunable(stored).filter((name) => !(isGuarded && DATABASE_KEYS.includes(name)));
  }

  /** Refuses to leave the app with no database without `yes`, and says whether it will have another. */
  private async checkAttachment({ app, variables }: AppIntent): Promise<boolean> {
    const { options, log } = this.context;
    const stored = await this.store.readApp(app.name);
    const declared = variables.get(URL_KEY);
    if (declared !== undefined) {
      const isOther = !(await this.database.isNamedIn([[URL_KEY, declared]]));
      if (isOther && isAttached(stored)) {
        // A secret that does not exist reads as empty, while an address is somebody's choice.
        if (declared.trim() === "" && !options.yes) throw detachingNeedsYes(app.name);
        log.warn(
          `The declared \`${URL_KEY}\` takes the place of the database of ${app.name}, whose data stays on disk.`,
        );
      }
      return isOther;
    }
    if (!isPointedAway(stored)) return false;
    if (options.database || this.database.hasData) {
      log.warn(
        `${app.name} has a stored \`${URL_KEY}\`, which comes before \`database: true\`. Only \`env-prune\` with \`yes\` removes it.`,
      );
    }
    return true;
  }

  /** Says whether the database has any data yet. Throws if production's database is not the one that `local` runs. */
  private async checkData(): Promise<boolean> {
    const { hasData } = this.database;
    const isElsewhere = this.isElsewhere ?? ((await this.store.read())?.apps.every(isPointedAway) || !hasData);
    if (!isElsewhere && (hasData || this.context.options.database)) return hasData;
    throw backupFailed(
      "`local` backs up only the database that `database: true` makes, and production does not use one.",
      "Set `database: true` and give production no `DATABASE_URL`, or turn off `backup` and dump yours in `pre-deploy-command`.",
    );
  }
}

function backupFailed(why: string, fix: string): BranchlineError {
  return new BranchlineError("BACKUP_FAILED", { summary: "Production could not be backed up.", why, fix });
}
