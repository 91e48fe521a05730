import { BranchlineError } from "../../../errors/error.js";
import { eventually } from "../../../http/writes.js";
import type { BackedUpDatabase, Recovery, RestoredCopy, RestorePoint } from "../../recovery.js";
import { copyName, pointKey, withCopyKeys } from "../../shared/names.js";
import type { ProjectClient } from "../api/project.js";
import { type Branch, type Database, toRegion } from "../api/schemas.js";
import { READ_LAG } from "../timings.js";
import { deleteBranch, ensureBranchNamed } from "./branches.js";
import { deleteDatabase, ensureDatabase, listBackups, listProductionDatabases } from "./databases.js";

interface Copy {
  name: string;
  key: string;
  branch: Branch;
  /** Absent when a run died before making it. */
  database: Database | undefined;
}

/** A copy is a database on a branch of its own. The branch's name and the database's logical id are our mark. */
export class PrismaRecovery implements Recovery {
  constructor(private readonly project: ProjectClient) {}

  async listDatabases(): Promise<BackedUpDatabase[]> {
    const databases = (await listProductionDatabases(this.project)).map(async (database) => ({
      id: database.id,
      name: database.name,
      backups: await listBackups(this.project, database),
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

  /** One that somebody has moved to another branch, or made the default, is theirs now. */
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

function describe({ name, key, branch, database }: Copy): RestoredCopy {
  return {
    name,
    key,
    createdAt: (database ?? branch).createdAt,
    isReady: database?.status === "ready",
    reach: `create a connection string for the database ${database?.id ?? name} in the Prisma Console`,
  };
}
