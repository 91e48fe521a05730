import { z } from "zod";
import { BranchlineError, isInterruption, toBranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { eventually, oldestFirst } from "../../../http/writes.js";
import { formatDuration } from "../../../system/time.js";
import type { BackedUpDatabase, Recovery, RestoredCopy, RestorePoint } from "../../recovery.js";
import { copyName, pointKey, withCopyKeys } from "../../shared/names.js";
import { type Branch, type Database, type ProjectClient, toRegion } from "../project-client.js";
import { READ_LAG } from "../timings.js";
import { deleteBranch, ensureBranchNamed } from "./branches.js";
import { deleteDatabase, ensureDatabase } from "./databases.js";

/** The list of backups has no second page, and no stated order. */
const MOST_BACKUPS = 100;

const Backup = z.object({ id: z.string(), status: z.string(), createdAt: z.coerce.date() });
type Backup = z.infer<typeof Backup>;

interface Copy {
  name: string;
  key: string;
  branch: Branch;
  /** The database is absent if a run died before creating it. */
  database: Database | undefined;
}

/** A copy is a database on a branch of its own. Its ownership tag is the branch's name and its own logical id. */
export class PrismaRecovery implements Recovery {
  constructor(private readonly project: ProjectClient) {}

  async listDatabases(): Promise<BackedUpDatabase[]> {
    const databases = (await listProductionDatabases(this.project)).map(async (database) => ({
      id: database.id,
      name: database.name,
      backups: (await listBackups(this.project, database)) ?? [],
    }));
    return Promise.all(databases);
  }

  async listCopies(): Promise<RestoredCopy[]> {
    return (await this.findCopies()).map(describe);
  }

  async restore(point: RestorePoint): Promise<RestoredCopy> {
    const { project } = this;
    const [{ backup }, key] = [point, pointKey(point)];
    if (!backup) throw new Error("Prisma was asked for a point in time.");
    const [copies, originals] = await Promise.all([this.findCopies(), listProductionDatabases(project)]);
    const begun = copies.find((copy) => copy.key === key);
    const name = begun?.name ?? copyName(project.context.repository.key, point);
    const branch = begun?.branch ?? (await ensureBranchNamed(project, name));
    if (begun?.database?.status === "failure") await deleteDatabase(project, begun.database);
    const database = await ensureDatabase(project, branch, {
      logicalId: name,
      region: toRegion(originals.find(({ id }) => id === point.database.id)?.region?.id),
      source: { type: "backup", databaseId: point.database.id, backupId: backup.id },
    });
    return describe({ name, key, branch, database });
  }

  async discard(dryRun: boolean): Promise<string[]> {
    const copies = await this.findCopies();
    for (const copy of dryRun ? [] : copies) await this.remove(copy);
    return copies.flatMap(({ name, database }) => [...(database ? [`database ${name}`] : []), `branch ${name}`]);
  }

  private async remove({ name, branch, database }: Copy): Promise<void> {
    const { project } = this;
    if (database) await deleteDatabase(project, database);
    if (await eventually(() => deleteBranch(project, branch), READ_LAG)) return;
    throw new BranchlineError("REMOVE_FAILED", {
      summary: `The branch ${name} could not be removed, though its copy of the data is gone.`,
      why: "Something that Branchline did not make is still on it.",
      fix: "Move or delete that in the Prisma Console, and run it again.",
    });
  }

  /** A copy that somebody has moved to another branch, or made the default, is theirs now. */
  private async findCopies(): Promise<Copy[]> {
    const { project } = this;
    const branches = (await project.branches()).filter(({ role, isDefault }) => role === "preview" && !isDefault);
    const marked = await withCopyKeys(
      project.context,
      branches.map((branch) => ({ name: branch.gitName, branch })),
    );
    const databases = marked.length > 0 ? await project.databases() : [];
    return marked.map((copy) => ({
      ...copy,
      database: databases.find(
        ({ branchId, logicalId, isDefault }) => branchId === copy.branch.id && logicalId === copy.name && !isDefault,
      ),
    }));
  }
}

/** Prisma takes no backup on demand, so this names the newest finished one of each of production's databases. */
export async function describeLatestBackups(project: ProjectClient): Promise<string[]> {
  const describeLatest = async (database: Database): Promise<string> => {
    const backups = await listBackups(project, database);
    if (!backups) throw backupFailed(`The database ${database.name} is a remote one, which Prisma does not back up.`);
    const latest = backups.at(-1);
    if (latest) return `${database.name}: backup ${latest.id}, ${formatDuration(Date.now() - +latest.createdAt)} old`;
    throw backupFailed(`The database ${database.name} has no finished backup. Prisma makes one a day, on paid plans.`);
  };
  try {
    const databases = await listProductionDatabases(project);
    if (databases.length === 0) throw backupFailed("The production branch has no Prisma Postgres database.");
    return await Promise.all(databases.map(describeLatest));
  } catch (error) {
    throw isInterruption(error) ? error : backupFailed(toBranchlineError(error).details.why);
  }
}

/** Returns the finished backups, oldest first, or nothing for a remote database. */
async function listBackups({ api }: ProjectClient, database: Database): Promise<Backup[] | undefined> {
  const params = { path: { databaseId: database.id }, query: { limit: MOST_BACKUPS } };
  const call = api.client.GET("/v1/databases/{databaseId}/backups", { params });
  const backups = await api.one(z.array(Backup), call).catch(unless(422));
  return backups && oldestFirst(backups.filter(({ status }) => status === "completed"));
}

async function listProductionDatabases(project: ProjectClient): Promise<Database[]> {
  const [branch, all] = await Promise.all([project.productionBranch(), project.databases()]);
  return all.filter(({ branchId }) => branchId === null || branchId === branch?.id);
}

function backupFailed(why: string): BranchlineError {
  return new BranchlineError("BACKUP_FAILED", {
    summary: "Production's data has no backup that Branchline can name.",
    why,
    fix: "Check the database's backups in the Prisma Console, or take a dump yourself and turn `backup` off.",
  });
}

function describe({ name, key, branch, database }: Copy): RestoredCopy {
  return {
    name,
    key,
    createdAt: (database ?? branch).createdAt,
    isReady: database?.status === "ready",
    reach: `create a connection string for the database ${database?.id ?? name} in the Prisma Console`,
  };
}
