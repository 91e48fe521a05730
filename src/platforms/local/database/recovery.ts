// The copies that are restored from production's backups.
import { stat } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import type { BackedUpDatabase, Backup, Recovery, RestoredCopy, RestorePoint } from "../../recovery.js";
import { copyName, isCopyName, pointKey, withCopyKeys } from "../../shared/names.js";
import { currentOf } from "../state.js";
import { listFolder, makeFolder, readStored, removePath, writeStored } from "../storage.js";
import type { LocalTarget } from "../target.js";
import type { Backups } from "./backups.js";
import { LocalDatabase } from "./database.js";

const PRODUCTION = { id: "production", name: "production" };

/** The backup that a copy was restored from. */
const Source = z.object({ id: z.string(), name: z.string().optional(), createdAt: z.coerce.date() });

/** Each copy is a server of its own, which production's router runs. */
export class LocalRecovery implements Recovery {
  private readonly folder: string;

  constructor(
    private readonly production: LocalTarget,
    private readonly backups: Backups,
  ) {
    this.folder = join(production.store.folder, "copies");
  }

  async listDatabases(): Promise<BackedUpDatabase[]> {
    const { database } = this.production;
    const [kept, origin] = await Promise.all([this.backups.list(), database.readOrigin()]);
    const backups = [...(await this.listPrunedSources(kept)), ...kept];
    if (!origin && backups.length === 0) return [];
    return [{ ...PRODUCTION, backups, reach: origin && describeReach(database) }];
  }

  async listCopyDatabases(): Promise<LocalDatabase[]> {
    return (await listFolder(this.folder)).filter(isCopyName).map((name) => this.databaseOf(name));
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
    const { backup } = point;
    if (!backup) throw new Error("`local` was asked for a point in time.");
    const begun = (await this.listCopies()).find(({ name, key }) => key === pointKey(point) || name === backup.id);
    const copy = begun ?? { name: copyName(this.production.context.repository.key, point), key: pointKey(point) };
    const database = this.databaseOf(copy.name);
    await makeFolder(database.folder);
    await writeStored(sourceFileOf(database), backup);
    await database.start((to) => this.backups.copyTo(backup, to));
    return this.describe(copy);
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
    for (const app of (await this.production.store.read())?.apps ?? []) {
      if (!(await this.databaseOf(name).isNamedIn([...app.variables, ...(currentOf(app)?.variables ?? [])]))) continue;
      throw new BranchlineError("REMOVE_FAILED", {
        summary: `${name} may be in use, so nothing was removed.`,
        why: `The variables of ${app.name}, or of its live release, hold its password.`,
        fix: "Give the app another value, or remove it with `env-prune` and `yes`. Then promote, and run it again.",
      });
    }
  }

  /** A copy outlives its backup, so `from` must still be able to name that, to start the copy again. */
  private async listPrunedSources(kept: readonly Backup[]): Promise<Backup[]> {
    const database = { ...PRODUCTION, backups: [] };
    const keys = kept.map((backup) => pointKey({ database, backup, time: backup.createdAt }));
    const pruned: Backup[] = [];
    for (const { name, key, createdAt } of await this.listCopies()) {
      const copy = this.databaseOf(name);
      if (keys.includes(key) || !copy.hasData) continue;
      // A copy that an earlier Branchline made does not know its backup, and goes by its own name.
      pruned.push((await readStored(sourceFileOf(copy), Source)) ?? { id: name, name, createdAt });
    }
    return pruned;
  }

  private async describe({ name, key }: Pick<RestoredCopy, "name" | "key">): Promise<RestoredCopy> {
    const database = this.databaseOf(name);
    const origin = await database.readOrigin();
    const createdAt = origin ? new Date(origin.createdAt) : (await stat(database.folder)).mtime;
    return { name, key, createdAt, isReady: await database.isAnswering(), reach: describeReach(database) };
  }

  private databaseOf(name: string): LocalDatabase {
    return new LocalDatabase(join(this.folder, name), this.production.router, this.production.context);
  }
}

function sourceFileOf({ folder }: LocalDatabase): string {
  return join(folder, "source.json");
}

function describeReach({ urlFile }: LocalDatabase): string {
  return `its connection string is in the file \`${urlFile}\``;
}
