import type { FakeRequest } from "../server.js";
import type { FakePrisma } from "./fake.js";
import { type Connection, drop, found, NO_CONTENT, ok, type Routes, reject, requireValid } from "./wire.js";

const PROVISIONING_MS = 100;

/** Variables, databases and their connections. */
export function dataRoutes(fake: FakePrisma): Routes {
  const requireValue = (request: FakeRequest) => {
    const { value } = request.json;
    requireValid(value && Buffer.byteLength(value) <= 8192, "value must be 1 to 8192 bytes", request);
  };
  const refuseOverride = ({ method }: FakeRequest, branchId: string | null) => {
    if (branchId && fake.refusedOverrideMethods.includes(method)) reject(400, "Branch overrides are not supported");
  };
  const changeableVariable = (request: FakeRequest, id: string) => {
    const variable = found(fake.variables.find((row) => row.id === id && fake.canSee(request, row.projectId)));
    if (variable.class === "production") fake.productionWrites.add(request);
    refuseOverride(request, variable.branchId);
    return variable.isManagedBySystem ? reject(403, "This variable is managed by Prisma") : variable;
  };
  const database = (request: FakeRequest, id: string) => {
    const row = found(fake.databases.find((row) => row.id === id && fake.canSee(request, row.project.id)));
    fake.noteWrite(request, row.branchId);
    return row;
  };
  const connectionsOf = (id: string) => fake.connections.filter((row) => row.database.id === id);

  return {
    "GET /v1/environment-variables": (request) =>
      fake.page(request, fake.variables, {
        projectId: (row) => row.projectId,
        class: (row) => row.class,
        key: (row) => row.key,
        branchId: (row) => row.branchId,
      }),
    "POST /v1/environment-variables": (request) => {
      const { projectId, class: role, key, value, branchId = null } = request.json;
      if (role === "production") fake.productionWrites.add(request);
      requireValid(/^[A-Z_][A-Z0-9_]{0,255}$/.test(key), "key is not valid", request);
      requireValue(request);
      const scope = { projectId: fake.project(request, projectId).id, class: role, key, branchId };
      if (branchId && role === "production") reject(422, "A production variable cannot have a branch");
      if (branchId) found(fake.branches.find((row) => row.id === branchId));
      refuseOverride(request, branchId);
      if (fake.findVariable(scope)) reject(409, "The key exists in this scope");
      return ok(fake.addVariable(scope, value), 201);
    },
    "PATCH /v1/environment-variables/:id": (request, { id }) => {
      const variable = changeableVariable(request, id);
      requireValue(request);
      fake.values.set(id, request.json.value);
      variable.updatedAt = new Date().toISOString();
      return ok(variable);
    },
    "DELETE /v1/environment-variables/:id": (request, { id }) => {
      const variable = changeableVariable(request, id);
      drop(fake.variables, (row) => row === variable);
      return NO_CONTENT;
    },

    "GET /v1/databases": (request) =>
      fake.page(request, fake.databases, {
        projectId: (row) => row.project.id,
        branchId: (row) => row.branchId,
        logicalId: (row) => row.logicalId,
      }),
    "POST /v1/databases": (request) => {
      const { name = "Untitled", logicalId = null, isDefault = false, region = "us-east-1" } = request.json;
      const { source = null } = request.json;
      if (source?.type === "backup") {
        const backup = found(fake.backups.get(source.databaseId)?.find(({ id }) => id === source.backupId));
        requireValid(backup.status === "completed", "The backup is not completed", request);
      }
      const branch = fake.placement(request);
      fake.noteWrite(request, branch.id);
      if (logicalId && fake.databases.some((row) => row.branchId === branch.id && row.logicalId === logicalId)) {
        reject(409, "logicalId is taken on this branch");
      }
      if (fake.databases.length >= fake.databaseQuota)
        reject(409, "The plan's database limit is reached", "quota-exceeded");
      const id =
        region === "inherit" ? (fake.project(request, branch.project.id).defaultRegion ?? "us-east-1") : region;
      const created = fake.addDatabase(branch, name, {
        logicalId,
        isDefault,
        source,
        status: source ? "recovering" : "provisioning",
        region: { id, name: id },
      });
      setTimeout(() => Object.assign(created, { status: "ready" }), PROVISIONING_MS).unref();
      return ok({ ...created, connections: connectionsOf(created.id) }, 201);
    },
    "DELETE /v1/databases/:id": (request, { id }) => {
      if (database(request, id).isDefault) reject(403, "The default database cannot be deleted");
      drop(fake.databases, (row) => row.id === id);
      drop(fake.connections, (row) => row.database.id === id);
      return NO_CONTENT;
    },
    "GET /v1/databases/:id/backups": (request, { id }) => {
      if (fake.remoteDatabaseIds.has(id)) reject(422, "Remote database backups are not supported");
      const data = fake.backups.get(database(request, id).id) ?? [];
      return { json: { data, meta: { backupRetentionDays: 7 }, pagination: { hasMore: false, limit: null } } };
    },
    "GET /v1/databases/:id/connections": (request, { id }) =>
      fake.page(request, connectionsOf(database(request, id).id).map(withoutCredentials)),
    "POST /v1/databases/:id/connections": (request, { id }) => {
      requireValid(request.json?.name, "name is required", request);
      return ok(fake.addConnection(database(request, id), request.json.name));
    },
    "DELETE /v1/connections/:id": (request, { id }) => {
      database(request, found(fake.connections.find((row) => row.id === id)).database.id);
      drop(fake.connections, (row) => row.id === id);
      return NO_CONTENT;
    },
  };
}

function withoutCredentials({ id, type, url, name, createdAt, kind, database, host }: Connection) {
  return { id, type, url, name, createdAt, kind, database, endpoints: { direct: { host, port: 5432 } } };
}
