// A backup is a copy of the running server's files, because npm's PostgreSQL has no `pg_dump`.

import { randomBytes } from "node:crypto";
import { copyFile, mkdir, readdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Client } from "pg";
import { z } from "zod";
import { oldestFirst } from "../../../http/writes.js";
import { currentSignal } from "../../../system/deadline.js";
import type { Backup } from "../../recovery.js";
import { chooseOldBackups } from "../../shared/backups.js";
import type { BackupRequest } from "../../target.js";
import { listFolder, makeFolder, readStored, removePath, withLock, writeStored } from "../storage.js";
import type { LocalDatabase } from "./database.js";

const KEPT_BACKUPS = 10;
const BACKUP_ID = /^bkp-[0-9a-f]{12}$/;
const WAL = "pg_wal";
/** These files belong to the running server, and not to its data. The write-ahead log is copied last. */
const LEFT_OUT = /^(?:postmaster\.(?:pid|opts)$|(?:pg_wal|pg_replslot|pg_dynshmem|pg_stat_tmp)[\\/])|pgsql_tmp/;

const StoredBackup = z.object({ name: z.string(), createdAt: z.coerce.date() });
const Ending = z.tuple([z.object({ labelfile: z.string(), spcmapfile: z.string().nullable() })]);

export class Backups {
  constructor(private readonly folder: string) {}

  /** Returns the backups, oldest first. */
  async list(): Promise<Backup[]> {
    const ids = (await listFolder(this.folder)).filter((name) => BACKUP_ID.test(name));
    const backups = ids.map(async (id) => {
      const stored = await readStored(join(this.folder, id, "backup.json"), StoredBackup);
      return stored ? { id, ...stored } : [];
    });
    return oldestFirst((await Promise.all(backups)).flat());
  }

  /** Returns the backups that taking one more would delete. */
  async listExpendable(healthySince: Date | undefined): Promise<Backup[]> {
    const backups = await this.list();
    return chooseOldBackups(backups, backups.length + 1 - KEPT_BACKUPS, healthySince);
  }

  /** Takes a backup, and only then deletes old ones. Returns those that it has deleted. */
  async take(database: LocalDatabase, { name, healthySince }: BackupRequest): Promise<Backup[]> {
    await makeFolder(this.folder);
    return withLock(this.folder, async () => {
      const draft = join(this.folder, "draft");
      const expendable = await this.listExpendable(healthySince);
      try {
        await removePath(draft);
        await database.use((client) => copyWhileRunning(client, database.data, join(draft, "data")));
        await writeStored(join(draft, "backup.json"), { name, createdAt: new Date() });
        await rename(draft, join(this.folder, `bkp-${randomBytes(6).toString("hex")}`));
        for (const { id } of expendable) {
          await rename(join(this.folder, id), draft);
          await removePath(draft);
        }
      } finally {
        await removePath(draft);
      }
      return expendable;
    });
  }

  copyTo({ id }: Backup, to: string): Promise<void> {
    return withLock(this.folder, () => copyFolder(join(this.folder, id, "data"), to));
  }
}

async function copyWhileRunning(client: Client, data: string, to: string): Promise<void> {
  const { rows } = await client.query("SELECT to_regproc('pg_backup_start') IS NULL AS is_before_15");
  const [start, stop] = rows[0]?.is_before_15
    ? ["pg_start_backup('branchline', true, false)", "pg_stop_backup(false, false)"]
    : ["pg_backup_start('branchline', true)", "pg_backup_stop(false)"];
  await client.query("SET statement_timeout = 0; SET idle_session_timeout = 0");
  // The slot keeps the log that makes the files whole, for as long as this session lasts.
  await client.query("SELECT pg_create_physical_replication_slot('branchline_' || pg_backend_pid(), true, true)");
  await client.query(`SELECT ${start}`);
  await copyFolder(data, to, (path) => !LEFT_OUT.test(path));
  const [{ labelfile, spcmapfile }] = Ending.parse((await client.query(`SELECT * FROM ${stop}`)).rows);
  if (spcmapfile) throw new Error("The database has a tablespace outside its folder.");
  await copyFolder(join(data, WAL), join(to, WAL));
  await writeFile(join(to, "backup_label"), labelfile, { mode: 0o600 });
  // Only a session that has lasted has held its slot.
  await client.query("SELECT");
}

/** Unlike `cp`, this skips the files that a running server deletes meanwhile. */
async function copyFolder(
  from: string,
  to: string,
  isWanted = (_path: string): boolean => true,
  path = "",
): Promise<void> {
  const entries = await readdir(join(from, path), { withFileTypes: true }).catch((error) =>
    path ? unlessGone(error) : Promise.reject(error),
  );
  await mkdir(join(to, path), { recursive: true, mode: 0o700 });
  for (const entry of entries ?? []) {
    currentSignal().throwIfAborted();
    const child = join(path, entry.name);
    if (!isWanted(child)) continue;
    if (entry.isDirectory()) await copyFolder(from, to, isWanted, child);
    else if (entry.isFile()) await copyFile(join(from, child), join(to, child)).catch(unlessGone);
  }
}

function unlessGone(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
  return undefined;
}
