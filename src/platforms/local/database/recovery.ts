import { stat } from "node:fs/promises";
import { join } from "node:path";
import { BranchlineError } from "../../../errors/error.js";
import type { PlatformContext } from "../../platform.js";
import type { BackedUpDatabase, Recovery, RestoredCopy, RestorePoint } from "../../recovery.js";
import { copyName, pointKey, withCopyKeys } from "../../shared/names.js";
import { RouterClient } from "../api/client.js";
import type { Store } from "../resources/state.js";
import { listFolder, removePath } from "../resources/storage.js";
import type { Backups } from "./backups.js";
import { databaseOf, LocalDatabase } from "./database.js";

/** Each copy is a server of its own, which production's router runs. */
export class LocalRecovery implements Recovery {
  private readonly folder: string;
  private readonly production: LocalDatabase;
  private readonly router: RouterClient;

  constructor(
    private readonly store: Store,
    private readonly backups: Backups,
    private readonly context: PlatformContext,
  ) {
    this.folder = join(store.folder, "copies");
    this.production = databaseOf(store, context);
    this.router = new RouterClient(store, context);
  }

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
    for (const name of names) await this.requireUnused(name);
    for (const database of dryRun ? [] : names.map((name) => this.databaseOf(name))) {
      await database.empty();
      await removePath(database.folder);
    }
    return names.map((name) => `database ${name}`);
  }

  /** After a bad loss, a team may have pointed its app at the copy. */
  private async requireUnused(name: string): Promise<void> {
    const url = (await this.databaseOf(name).readVariables()).get("DATABASE_URL");
    const password = url && new URL(url).password;
    const apps = (await this.store.read())?.apps ?? [];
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
    return new LocalDatabase(join(this.folder, name), this.router, this.context);
  }
}

function describeReach({ urlFile }: LocalDatabase): string {
  return `its connection string is in the file \`${urlFile}\``;
}
