import { randomUUID } from "node:crypto";
import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { poll } from "../../../system/deadline.js";
import type { Variables } from "../../../variables/plan.js";
import { createAndReadBack, writes } from "../api.js";
import { type Branch, Database, type ProjectClient, type Region } from "../project-client.js";
import { DATABASE_PACE, LOST_DATABASE_MS } from "../timings.js";

const Endpoint = z.object({ connectionString: z.string().optional() }).optional();
const Connection = z.object({
  id: z.string(),
  name: z.string(),
  endpoints: z.object({ direct: Endpoint, pooled: Endpoint, accelerate: Endpoint }),
});
type Connection = z.infer<typeof Connection>;

export interface DatabaseAccess {
  database: Database;
  variables: Variables;
  revoke(): Promise<void>;
}

interface DatabaseSpec {
  logicalId: string;
  region: Region | undefined;
  /** A database without a source starts empty. */
  source?: { type: "backup"; databaseId: string; backupId: string };
}

export async function findDatabase(
  project: ProjectClient,
  { id }: Branch,
  logicalId: string,
): Promise<Database | undefined> {
  const databases = await project.databases({ branchId: id });
  return databases.find((database) => database.logicalId === logicalId && database.branchId === id);
}

/** Returns the branch's database with this logical id once it is ready, and creates it if it is missing. */
export async function ensureDatabase(
  project: ProjectClient,
  branch: Branch,
  { logicalId, region, source }: DatabaseSpec,
): Promise<Database> {
  const { api, context } = project;
  const find = (): Promise<Database | undefined> => findDatabase(project, branch, logicalId);
  const create = async (): Promise<Database> => {
    const place = { projectId: project.id, branchId: branch.id, region: region ?? ("inherit" as const) };
    const { connections, ...database } = await api.one(
      Database.extend({ connections: z.array(Connection) }),
      api.client.POST("/v1/databases", {
        body: { ...place, name: branch.gitName, logicalId, source, isDefault: false },
      }),
    );
    for (const connection of connections) keepSecret(project, connection);
    return database;
  };

  const database =
    (await find()) ??
    (await createAndReadBack(`create the database ${branch.gitName}`, {
      write: create,
      find,
      lagMs: LOST_DATABASE_MS,
    }));
  if (database.status === "ready") return database;
  const { name } = database;
  context.log.progress(`Waiting for the database ${name}`);
  return poll(async () => {
    const current = await find();
    if (current && current.status !== "failure") return current.status === "ready" ? current : undefined;
    throw new BranchlineError(source ? "RESTORE_FAILED" : "DEPLOY_FAILED", {
      summary: `The database ${name} did not come up.`,
      why: current ? "Prisma reports that it failed." : "It was deleted while it was being set up.",
      fix: source
        ? "Run `restore` again, or set `from` to another backup."
        : "Run `command: teardown` for this branch, then deploy again.",
    });
  }, DATABASE_PACE);
}

export async function deleteDatabase(project: ProjectClient, { id, name, branchId }: Database): Promise<void> {
  const params = { path: { databaseId: id } };
  await writes.ensure({
    action: `delete the database ${name}`,
    failsAs: "REMOVE_FAILED",
    write: () => project.api.client.DELETE("/v1/databases/{databaseId}", { params }).catch(unless("absent")),
    isApplied: async () => (await project.databases({ branchId: branchId ?? undefined })).every((row) => row.id !== id),
  });
}

/** Connection strings are shown only once, so whoever needs them gets a connection of their own. */
export async function connectTo(project: ProjectClient, database: Database, purpose: string): Promise<DatabaseAccess> {
  const { api } = project;
  const name = `branchline-${purpose}-${randomUUID().slice(0, 8)}`;
  const path = { databaseId: database.id };
  const list = (): Promise<Pick<Connection, "id" | "name">[]> =>
    api.all(Connection.pick({ id: true, name: true }), (query) =>
      api.client.GET("/v1/databases/{databaseId}/connections", { params: { path, query } }),
    );
  const revoke = ({ id }: { id: string }): Promise<void> =>
    writes.ensure({
      action: `delete the connection ${name}`,
      failsAs: "PLATFORM_UNAVAILABLE",
      write: () => api.client.DELETE("/v1/connections/{id}", { params: { path: { id } } }).catch(unless("absent")),
      isApplied: async () => !(await list().catch(unless("absent")))?.some((found) => found.id === id),
    });
  const request = { params: { path }, body: { name } };
  const connection = await writes.create({
    write: () => api.one(Connection, api.client.POST("/v1/databases/{databaseId}/connections", request)),
    find: async () => {
      // A connection whose reply was lost is of no use to anybody.
      await Promise.all((await list()).filter((found) => found.name === name).map(revoke));
      return undefined;
    },
  });
  keepSecret(project, connection);

  const direct = connection.endpoints.direct?.connectionString;
  if (!direct) {
    throw new BranchlineError("PLATFORM_UNAVAILABLE", {
      summary: `Prisma gave no connection string for the database ${database.name}.`,
      why: "The new connection has no direct endpoint.",
      fix: "Run it again, or turn `database` off and declare `DATABASE_URL` in `env`.",
    });
  }
  const variables = new Map([
    ["DATABASE_URL", connection.endpoints.pooled?.connectionString ?? direct],
    ["DIRECT_URL", direct],
  ]);
  return { database, variables, revoke: () => revoke(connection) };
}

function keepSecret({ context }: ProjectClient, { endpoints }: Connection): void {
  for (const endpoint of Object.values(endpoints)) {
    if (!endpoint?.connectionString) continue;
    context.secrets.addToken(endpoint.connectionString);
    context.secrets.add(URL.parse(endpoint.connectionString)?.password ?? "");
  }
}
