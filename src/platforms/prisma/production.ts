import type { App, AppIntent, DeployRequest, ProductionTarget } from "../target.js";
import { type Branch, type Database, type Region, toRegion } from "./project-client.js";
import { ensureProductionBranch } from "./resources/branches.js";
import { describeLatestBackups, PrismaRecovery } from "./resources/recovery.js";
import { type BranchState, isDeclared, PrismaTarget } from "./target.js";

export class PrismaProduction extends PrismaTarget implements ProductionTarget {
  readonly role = "production";
  readonly name = "production";
  readonly marks = undefined;
  readonly usesDatabase = this.project.context.options.database;
  readonly recovery = new PrismaRecovery(this.project);

  async open(intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    return this.openServices(await ensureProductionBranch(this.project), intents);
  }

  async backUp(): Promise<string[]> {
    const why = "Prisma takes no backup on request, so its latest daily one has to do.";
    return [why, ...(await describeLatestBackups(this.project))];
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
