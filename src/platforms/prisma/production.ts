import { isInterruption, toBranchlineError } from "../../errors/error.js";
import type { App, AppIntent, DeployRequest, ProductionTarget } from "../target.js";
import { type Branch, type Database, type Region, toRegion } from "./api/schemas.js";
import { isDeclared } from "./deploy/preflight.js";
import { ensureProductionBranch } from "./resources/branches.js";
import { backupFailed, describeLatestBackup, listProductionDatabases } from "./resources/databases.js";
import { PrismaRecovery } from "./resources/recovery.js";
import { type BranchState, PrismaTarget } from "./target.js";

export class PrismaProduction extends PrismaTarget implements ProductionTarget {
  readonly role = "production";
  readonly name = "production";
  readonly marks = undefined;
  readonly recovery = new PrismaRecovery(this.project);

  async open(intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    return this.openServices(await ensureProductionBranch(this.project), intents);
  }

  async backUp(): Promise<string[]> {
    try {
      const databases = await listProductionDatabases(this.project);
      if (databases.length === 0) throw backupFailed("The production branch has no Prisma Postgres database.");
      return await Promise.all(databases.map((database) => describeLatestBackup(this.project, database)));
    } catch (error) {
      throw isInterruption(error) ? error : backupFailed(toBranchlineError(error).details.why);
    }
  }

  findBranch(): Promise<Branch | undefined> {
    return this.project.productionBranch();
  }

  /** Prisma fills `DATABASE_URL` from the default database only. A value that a user has set cannot be read. */
  async findDatabase(branch: Branch, request: DeployRequest): Promise<Database | undefined> {
    if (request.variables.has("DATABASE_URL")) return undefined;
    const [[row], databases] = await Promise.all([this.scope(branch).list("DATABASE_URL"), this.project.databases()]);
    return row?.isManagedBySystem ? databases.find(({ isDefault }) => isDefault) : undefined;
  }

  protected async plan({ branch, rows }: BranchState, intents: readonly AppIntent[]): Promise<string[]> {
    const { log, options, productionBranch } = this.project.context;
    const hasDatabaseUrl = rows.some(({ key }) => key === "DATABASE_URL") || isDeclared(intents, "DATABASE_URL");
    if (options.database && !hasDatabaseUrl) {
      log.warn(
        "Production has no `DATABASE_URL`, so neither the app nor `pre-deploy-command` is given a database. Declare it in `env-production`, or give the project a default database in the Prisma Console.",
      );
    }
    return branch ? [] : [`Create the production branch ${productionBranch}`];
  }

  protected async regionOf(app: App): Promise<Region | undefined> {
    return toRegion(app.settings.region);
  }
}
