import { isInterruption, toBranchlineError } from "../../errors/error.js";
import type { DnsRecord } from "../operations.js";
import { domainNotAdded } from "../shared/addresses.js";
import type { App, AppIntent, DeployRequest, Preflight, ProductionTarget } from "../target.js";
import { type Branch, type Database, type Region, type Service, toRegion, type Variable } from "./api/schemas.js";
import { SERVICE } from "./api/session.js";
import { isDeclared } from "./deploy/preflight.js";
import { ensureProductionBranch } from "./resources/branches.js";
import { backupFailed, describeLatestBackup, listProductionDatabases } from "./resources/databases.js";
import { findHostname, type Hostnames, readHostnames } from "./resources/hostnames.js";
import { PrismaRecovery } from "./resources/recovery.js";
import { VariableScope } from "./resources/variables.js";
import { type BranchState, PrismaTarget } from "./target.js";

export class PrismaProduction extends PrismaTarget implements ProductionTarget {
  readonly role = "production";
  readonly name = "production";
  readonly recovery = new PrismaRecovery(this.project);

  async backUp(): Promise<string[]> {
    try {
      const databases = await listProductionDatabases(this.project);
      if (databases.length === 0) throw backupFailed("The production branch has no Prisma Postgres database.");
      return await Promise.all(databases.map((database) => describeLatestBackup(this.project, database)));
    } catch (error) {
      throw isInterruption(error) ? error : backupFailed(toBranchlineError(error).details.why);
    }
  }

  async missingDnsRecords(app: App, domain: string): Promise<DnsRecord[]> {
    const service = (await this.deploymentsOf(app, await this.findBranch()))?.service;
    const hostname = service && (await findHostname(this.project, service, domain));
    if (!hostname) throw domainNotAdded(SERVICE, domain);
    return hostname.records;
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

  protected override readHostnames(service: Service): Promise<Hostnames> {
    return readHostnames(this.project, service);
  }

  protected async plan({ branch, rows }: BranchState, intents: readonly AppIntent[]): Promise<Preflight> {
    const { log, options, productionBranch } = this.project.context;
    const hasDatabaseUrl = rows.some(({ key }) => key === "DATABASE_URL") || isDeclared(intents, "DATABASE_URL");
    if (options.database && !hasDatabaseUrl) {
      log.warn(
        "Production has no `DATABASE_URL`, so neither the app nor `pre-deploy-command` is given a database. Declare it in `env-production`, or give the project a default database in the Prisma Console.",
      );
    }
    return { steps: branch ? [] : [`Create the production branch ${productionBranch}`], notes: [] };
  }

  /** Prisma fills `DATABASE_URL` from the default database and no other. Where a user's own leads cannot be read. */
  protected async findDatabase(_branch: Branch, request: DeployRequest): Promise<Database | undefined> {
    if (request.variables.has("DATABASE_URL")) return undefined;
    const [[row], databases] = await Promise.all([this.scope().list("DATABASE_URL"), this.project.databases()]);
    return row?.isManagedBySystem ? databases.find(({ isDefault }) => isDefault) : undefined;
  }
}
