import { stat } from "node:fs/promises";
import { join } from "node:path";
import type { PlatformContext } from "../../platform.js";
import type { BackedUpDatabase, Recovery, RestoredCopy, RestorePoint } from "../../recovery.js";
import { copyName, pointKey, withCopyKeys } from "../../shared/copy-name.js";
import type { RouterClient } from "../api/client.js";
import { listFolder, removePath } from "../resources/storage.js";
import type { Backups } from "./backups.js";
import { LocalDatabase } from "./database.js";

/** Each copy is a server of its own, which production's router runs. */
export class LocalRecovery implements Recovery {
  constructor(
    private readonly folder: string,
    private readonly production: LocalDatabase,
    private readonly backups: Backups,
    private readonly router: RouterClient,
    private readonly context: PlatformContext,
  ) {}

  async listDatabases(): Promise<BackedUpDatabase[]> {
    const [backups, origin] = await Promise.all([this.backups.list(), this.production.readOrigin()]);
    if (!origin && backups.length === 0) return [];
    return [{ id: "production", name: "production", backups, reach: origin && describeReach(this.production) }];
  }

  async listCopies(): Promise<RestoredCopy[]> {
    const names = (await listFolder(this.folder)).map((name) => ({ name }));
    return Promise.all((await withCopyKeys(this.context, names)).map((copy) => this.describe(copy)));
  }

  async checkRestore(): Promise<string[]> {
    await this.router.requireCurrent("restore");
    return [];
  }

  async restore(point: RestorePoint): Promise<RestoredCopy> {
    const [{ backup }, key] = [point, pointKey(point)];
    if (!backup) throw new Error("`local` was asked for a point in time.");
    const begun = (await this.listCopies()).find((copy) => copy.key === key);
    const name = begun?.name ?? copyName(this.context.repository.key, point);
    await this.databaseOf(name).start((to) => this.backups.copyTo(backup, to));
    return this.describe({ name, key });
  }

  async discard(dryRun: boolean): Promise<string[]> {
    const names = (await this.listCopies()).map(({ name }) => name);
    for (const database of dryRun ? [] : names.map((name) => this.databaseOf(name))) {
      await database.empty();
      await removePath(database.folder);
    }
    return names.map((name) => `database ${name}`);
  }

  private async describe({ name, key }: Pick<RestoredCopy, "name" | "key">): Promise<RestoredCopy> {
    const database = this.databaseOf(name);
    const origin = await database.readOrigin();
    const createdAt = origin ? new Date(origin.createdAt) : (await stat(database.folder)).mtime;
    return { name, key, createdAt, isReady: await database.isRunning(), reach: describeReach(database) };
  }

  private databaseOf(name: string): LocalDatabase {
    return new LocalDatabase(join(this.folder, name), this.router, this.context);
  }
}

function describeReach({ urlFile }: LocalDatabase): string {
  return `its connection string is in the file \`${urlFile}\``;
}
