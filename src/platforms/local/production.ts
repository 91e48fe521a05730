// Production: the backups of its database, and the copies that are restored from them.
import { stat } from "node:fs/promises";
import { join } from "node:path";
import { BranchlineError, describeError, isInterruption } from "../../errors/error.js";
import type { BackedUpDatabase, Recovery, RestoredCopy, RestorePoint } from "../recovery.js";
import { copyName, pointKey, withCopyKeys } from "../shared/names.js";
import type { AppIntent, Preflight, ProductionTarget } from "../target.js";
import { Backups } from "./database/backups.js";
import { LocalDatabase } from "./database/database.js";
import { listFolder, removePath } from "./storage.js";
import { LocalTarget } from "./target.js";

export class LocalProduction extends LocalTarget implements ProductionTarget {
  readonly role = "production";
  private readonly backups = new Backups(join(this.store.folder, "backups"));
  readonly recovery: Recovery = new LocalRecovery(this, this.backups);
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

  /** Says whether the database has any data yet. Throws if production's database is not the one that `local` runs. */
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

/** Each copy is a server of its own, which production's router runs. */
class LocalRecovery implements Recovery {
  private readonly folder: string;

  constructor(
    private readonly production: LocalTarget,
    private readonly backups: Backups,
  ) {
    this.folder = join(production.store.folder, "copies");
  }

  async listDatabases(): Promise<BackedUpDatabase[]> {
    const { database } = this.production;
    const [backups, origin] = await Promise.all([this.backups.list(), database.readOrigin()]);
    if (!origin && backups.length === 0) return [];
    return [{ id: "production", name: "production", backups, reach: origin && describeReach(database) }];
  }

  async listCopies(): Promise<RestoredCopy[]> {
    const names = (await listFolder(this.folder)).map((name) => ({ name }));
    return Promise.all((await withCopyKeys(this.production.context, names)).map((copy) => this.describe(copy)));
  }

  async checkRestore(): Promise<string[]> {
    await this.production.router.requireCurrent("restore");
    return [];
  }

  async restore(point: RestorePoint): Promise<RestoredCopy> {
    const [{ backup }, key] = [point, pointKey(point)];
    if (!backup) throw new Error("`local` was asked for a point in time.");
    const begun = (await this.listCopies()).find((copy) => copy.key === key);
    const name = begun?.name ?? copyName(this.production.context.repository.key, point);
    await this.databaseOf(name).start((to) => this.backups.copyTo(backup, to));
    return this.describe({ name, key });
  }

  async discard(dryRun: boolean): Promise<string[]> {
    const names = (await this.listCopies()).map(({ name }) => name);
    for (const name of names) await this.requireUnused(name);
    for (const database of dryRun ? [] : names.map((name) => this.databaseOf(name))) {
      await database.empty();
      await removePath(database.folder);
    }
    return names.map((name) => `database ${name}`);
  }

  /** After losing data, a team may have pointed its app at the copy. */
  private async requireUnused(name: string): Promise<void> {
    const url = (await this.databaseOf(name).readVariables()).get("DATABASE_URL");
    const password = url && new URL(url).password;
    const apps = (await this.production.store.read())?.apps ?? [];
    const user = apps.find(({ variables }) => password && variables.some(([, value]) => value.includes(password)));
    if (!user) return;
    throw new BranchlineError("REMOVE_FAILED", {
      summary: `${name} may be in use, so nothing was removed.`,
      why: `The variables of ${user.name} hold its password.`,
      fix: "Give the app another value, or remove it with `env-prune`, and run it again.",
    });
  }

  private async describe({ name, key }: Pick<RestoredCopy, "name" | "key">): Promise<RestoredCopy> {
    const database = this.databaseOf(name);
    const origin = await database.readOrigin();
    const createdAt = origin ? new Date(origin.createdAt) : (await stat(database.folder)).mtime;
    return { name, key, createdAt, isReady: await database.isRunning(), reach: describeReach(database) };
  }

  private databaseOf(name: string): LocalDatabase {
    return new LocalDatabase(join(this.folder, name), this.production.router, this.production.context);
  }
}

function backupFailed(why: string, fix: string): BranchlineError {
  return new BranchlineError("BACKUP_FAILED", { summary: "Production could not be backed up.", why, fix });
}

function describeReach({ urlFile }: LocalDatabase): string {
  return `its connection string is in the file \`${urlFile}\``;
}
