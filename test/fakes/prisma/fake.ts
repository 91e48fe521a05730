import { type FakeReply, type FakeRequest, FakeServer, routes } from "../server.js";
import { accountRoutes } from "./account.js";
import { Compute } from "./compute.js";
import { computeRoutes } from "./compute-routes.js";
import { dataRoutes } from "./data.js";
import {
  type Backup,
  type Branch,
  type Connection,
  type Database,
  found,
  type Installation,
  type Link,
  type Project,
  Rejection,
  reject,
  type Variable,
} from "./wire.js";

export interface Grant {
  /** Absent for a token that covers the workspace. */
  projectId?: string;
  expiresAt?: number;
}

/** Prisma's Management API for one workspace. */
export class FakePrisma {
  readonly token = "prisma-service-token-5c1f0e7a";
  readonly workspace = { id: "wksp_acme", url: "", name: "Acme" };
  readonly grants = new Map<string, Grant>([[this.token, {}]]);
  /** The repositories that Prisma's GitHub App can see. */
  readonly repositories = new Map<number, string>();
  readonly installations: Installation[] = [];
  readonly projects: Project[] = [];
  readonly links: Link[] = [];
  readonly branches: Branch[] = [];
  readonly variables: Variable[] = [];
  /** By variable id. No route gives one back. */
  readonly values = new Map<string, string>();
  readonly databases: Database[] = [];
  readonly connections: Connection[] = [];
  readonly backups = new Map<string, Backup[]>();
  /** The databases that Prisma only connects to, and does not host. */
  readonly remoteDatabaseIds = new Set<string>();
  readonly compute: Compute;
  readonly server = new FakeServer((request) => this.handle(request));
  /** The requests that changed, or tried to change, something of production's. */
  readonly productionWrites = new Set<FakeRequest>();

  /** The repository's number, for a GitHub OIDC token that is genuine. */
  verifyIdToken: (token: string) => number | undefined = () => undefined;
  pageSize = 100;
  databaseQuota = 50;
  mintedTokenMs = 1_800_000;
  /** Whether overrides hold a branch or vanish with it is not documented, so tests try both. */
  variablesHoldBranch = false;
  /** Prisma has announced a 400 for writes to branch overrides, but not which of the three count as writes. */
  refusedOverrideMethods = ["POST", "PATCH"];

  private serial = 0;
  private readonly route = routes(
    { ...accountRoutes(this), ...dataRoutes(this), ...computeRoutes(this) },
    { status: 404, json: { error: { code: "resource-not-found", message: "No such route" } } },
  );

  constructor(scratch: string) {
    this.compute = new Compute(this, scratch);
  }

  async start(): Promise<this> {
    await this.server.start();
    return this;
  }

  async close(): Promise<void> {
    await this.server.close();
    await this.compute.close();
  }

  /** What every resource starts with. Its `url` is the API's own link, never an app's address. */
  identity(prefix: string, collection: string) {
    const id = `${prefix}_${(++this.serial).toString(36).padStart(6, "0")}`;
    return { id, url: `${this.server.url}/v1/${collection}/${id}`, createdAt: new Date().toISOString() };
  }

  addProject(name: string, logicalId: string | null = null): Project {
    const identity = this.identity("proj", "projects");
    const project: Project = {
      ...identity,
      type: "project",
      name,
      logicalId,
      defaultRegion: null,
      workspace: this.workspace,
    };
    this.projects.push(project);
    this.addBranch(project, "main");
    return project;
  }

  /** The first one is production, whatever it is called. */
  addBranch({ id, url, name }: Project, gitName: string): Branch {
    const isDefault = !this.branches.some((branch) => branch.project.id === id);
    const identity = this.identity("br", "branches");
    const role = isDefault ? "production" : "preview";
    const branch: Branch = {
      ...identity,
      type: "branch",
      gitName,
      isDefault,
      role,
      updatedAt: identity.createdAt,
      project: { id, url, name },
    };
    this.branches.push(branch);
    return branch;
  }

  addVariable(fields: Pick<Variable, "projectId" | "class" | "key"> & Partial<Variable>, value: string): Variable {
    const identity = this.identity("env", "environment-variables");
    const defaults = { branchId: null, valueKid: "kid_1", isManagedBySystem: false, updatedAt: identity.createdAt };
    const variable: Variable = { ...identity, type: "environment-variable", ...defaults, ...fields };
    this.variables.push(variable);
    this.values.set(variable.id, value);
    return variable;
  }

  /** Only a default database is wired to production, unless the user has set those names. */
  addDatabase(branch: Branch, name: string, fields: Partial<Database> = {}): Database {
    const database: Database = {
      ...this.identity("db", "databases"),
      type: "database",
      name,
      status: "ready",
      isDefault: false,
      defaultConnectionId: null,
      connections: [],
      project: branch.project,
      region: { id: "us-east-1", name: "us-east-1" },
      source: { type: "empty" },
      branchId: branch.id,
      logicalId: null,
      ...fields,
    };
    this.databases.push(database);
    const { connectionString } = this.addConnection(database, "default");
    for (const key of database.isDefault ? ["DATABASE_URL", "DATABASE_URL_POOLED"] : []) {
      const scope = { projectId: branch.project.id, class: "production" as const, key };
      if (!this.findVariable(scope)) this.addVariable({ ...scope, isManagedBySystem: true }, connectionString);
    }
    return database;
  }

  addConnection({ id, url, name: databaseName }: Database, name: string): Connection {
    const identity = this.identity("con", "connections");
    const pass = `sk_${identity.id}_9f2c7be1`;
    const endpoint = (host: string) => ({
      host,
      port: 5432,
      connectionString: `postgres://app:${pass}@${host}:5432/${id}`,
    });
    const endpoints = { direct: endpoint("db.invalid"), pooled: endpoint("pooled.db.invalid") };
    const connection: Connection = {
      ...identity,
      type: "connection",
      name,
      kind: "postgres",
      endpoints,
      connectionString: endpoints.direct.connectionString,
      database: { id, url, name: databaseName },
      host: endpoints.direct.host,
      user: "app",
      pass,
    };
    this.connections.push(connection);
    return connection;
  }

  installApp(repository: { id: number; fullName: string }): void {
    this.repositories.set(repository.id, repository.fullName);
    const identity = this.identity("scm", "scm-installations");
    const account = { accountId: 1, accountLogin: "acme", accountType: "organization" as const };
    this.installations.push({
      ...identity,
      ...account,
      type: "scm-installation",
      provider: "github",
      installationId: 7,
      suspended: false,
      updatedAt: identity.createdAt,
    });
  }

  addLink(project: Project, { id: repoId, fullName: repoFullName }: { id: number; fullName: string }): Link {
    const identity = this.identity("src", "source-repositories");
    const link: Link = {
      ...identity,
      type: "source-repository",
      provider: "github",
      repoId,
      repoFullName,
      defaultBranch: "main",
      isPrivate: true,
      status: "active",
      projectId: project.id,
      installationId: this.installations[0]?.id ?? "scm_0",
      updatedAt: identity.createdAt,
    };
    this.links.push(link);
    return link;
  }

  findVariable(scope: Pick<Variable, "projectId" | "class" | "key"> & { branchId?: string | null }) {
    return this.variables.find(
      (row) =>
        row.projectId === scope.projectId &&
        row.class === scope.class &&
        row.key === scope.key &&
        row.branchId === (scope.branchId ?? null),
    );
  }

  /** What a deployment on that branch is given. A preview gets nothing of production's. */
  resolveVariables(branch: Branch): Record<string, string> {
    const rows = this.variables.filter((row) => row.projectId === branch.project.id && row.class === branch.role);
    const layered = [null, branch.id].flatMap((branchId) => rows.filter((row) => row.branchId === branchId));
    return Object.fromEntries(layered.map((row) => [row.key, found(this.values.get(row.id))]));
  }

  grant(request: FakeRequest): Grant {
    const grant = this.grants.get(request.headers.authorization?.replace(/^Bearer /, "") ?? "");
    const isValid = grant && (grant.expiresAt ?? Number.POSITIVE_INFINITY) > Date.now();
    return isValid ? grant : reject(401, "Invalid or expired token", "authentication-failed");
  }

  canSee(request: FakeRequest, projectId: string): boolean {
    return (this.grant(request).projectId ?? projectId) === projectId;
  }

  /** One that the token cannot see is missing, not forbidden. */
  project(request: FakeRequest, id: string): Project {
    return found(this.projects.find((row) => [id, `proj_${id}`].includes(row.id) && this.canSee(request, row.id)));
  }

  /** Where a new service or database goes: without a branch, to the default one. */
  placement(request: FakeRequest): Branch {
    const { projectId, branchId, branchGitName } = request.json;
    const project = this.project(request, projectId);
    const branches = this.branches.filter((row) => row.project.id === project.id);
    if (branchGitName)
      return branches.find((row) => row.gitName === branchGitName) ?? this.addBranch(project, branchGitName);
    return found(branches.find((row) => (branchId ? row.id === branchId : row.isDefault)));
  }

  noteWrite(request: FakeRequest, branchId: string | null): void {
    const isProduction = this.branches.find((row) => row.id === branchId)?.role === "production";
    if (isProduction && request.method !== "GET") this.productionWrites.add(request);
  }

  /** Filters by whichever of `filters` the query names, and cuts out one page. */
  page<T>(request: FakeRequest, rows: T[], filters: Record<string, (row: T) => unknown> = {}): FakeReply {
    const query = request.url.searchParams;
    const matching = rows.filter((row) =>
      Object.entries(filters).every(([name, read]) => !query.has(name) || query.get(name) === read(row)),
    );
    const start = Number(query.get("cursor") ?? 0);
    const end = start + Math.min(Number(query.get("limit") ?? 100), this.pageSize);
    const hasMore = end < matching.length;
    return {
      json: { data: matching.slice(start, end), pagination: { hasMore, nextCursor: hasMore ? String(end) : null } },
    };
  }

  private async handle(request: FakeRequest): Promise<FakeReply> {
    try {
      if (!/^\/(uploads|v1\/auth)\//.test(request.url.pathname)) this.grant(request);
      // A reply shows the state as it was, however long an interceptor holds it.
      return structuredClone(await this.route(request));
    } catch (error) {
      if (error instanceof Rejection) return error.reply;
      throw error;
    }
  }
}
