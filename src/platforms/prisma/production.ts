import { isInterruption, refuse, toBranchlineError } from "../../errors/error.js";
import type { App, AppIntent, DeployRequest, Preflight, ProductionTarget } from "../target.js";
import { ensureProductionBranch } from "./branches.js";
import { backupFailed, describeLatestBackup } from "./databases.js";
import { isDeclared } from "./preflight.js";
import { type Branch, type Database, type Region, toRegion, type Variable } from "./project.js";
import { type BranchState, BranchTarget } from "./target.js";
import { VariableScope } from "./variables.js";

export class PrismaProduction extends BranchTarget implements ProductionTarget {
  readonly role = "production";
  readonly name = "production";

  async backUp(): Promise<string[]> {
    try {
      const [branch, all] = await Promise.all([this.findBranch(), this.project.databases()]);
      const databases = all.filter((database) => belongsTo(branch, database));
      if (databases.length === 0) throw backupFailed("The production branch has no Prisma Postgres database.");
      return await Promise.all(databases.map((database) => describeLatestBackup(this.project, database)));
    } catch (error) {
      throw isInterruption(error) ? error : backupFailed(toBranchlineError(error).details.why);
    }
  }

  protected findBranch(): Promise<Branch | undefined> {
    return this.project.productionBranch();
  }

  protected ensureBranch(): Promise<Branch> {
    return ensureProductionBranch(this.project);
  }

  protected scope(): VariableScope {
    return new VariableScope(this.project, "production");
  }

  protected async inherited(): Promise<Variable[]> {
    return [];
  }

  protected async describeService(app: App): Promise<{ regionId: Region | undefined }> {
    return { regionId: toRegion(app.settings.region) };
  }

  protected async plan({ branch, rows }: BranchState, intents: readonly AppIntent[]): Promise<Preflight> {
    const hasDatabaseUrl = rows.some(({ key }) => key === "DATABASE_URL") || isDeclared(intents, "DATABASE_URL");
    if (!hasDatabaseUrl && intents.some(({ source }) => source)) await this.refusePreviewDatabase(branch);
    return {
      steps: branch ? [] : [`Create the production branch ${this.project.context.productionBranch}`],
      notes: [],
    };
  }

  /** Only the database that Prisma itself wires to production. Where a user's `DATABASE_URL` leads cannot be read. */
  protected async findDatabase(branch: Branch, request: DeployRequest): Promise<Database | undefined> {
    if (request.variables.has("DATABASE_URL")) return undefined;
    const [[row], databases] = await Promise.all([this.scope().list("DATABASE_URL"), this.project.databases()]);
    if (row && !row.isManagedBySystem) return undefined;
    const database = pickedByPrisma(databases);
    return database && belongsTo(branch, database) ? database : undefined;
  }

  private async refusePreviewDatabase(branch: Branch | undefined): Promise<void> {
    const database = pickedByPrisma(await this.project.databases());
    if (!database || belongsTo(branch, database)) return;
    refuse("ENV_INVALID", "production's variables", [
      {
        message: `There is no \`DATABASE_URL\`, so Prisma could fill it in with ${database.name}, a preview's database.`,
        fix: "Declare `DATABASE_URL` in `env-production`, or give the project a default database in the Prisma Console.",
      },
    ]);
  }
}

/** The database that a deploy gives a production without `DATABASE_URL`: the default one, else the oldest. */
function pickedByPrisma(databases: readonly Database[]): Database | undefined {
  const usable = databases.filter(({ status }) => status !== "failure").sort((a, b) => +a.createdAt - +b.createdAt);
  return usable.find(({ isDefault }) => isDefault) ?? usable[0];
}

function belongsTo(production: Branch | undefined, { branchId }: Database): boolean {
  return branchId === null || branchId === production?.id;
}
