import type { FakePrisma } from "./fake.js";
import { type Data, drop, found, NO_CONTENT, ok, type Routes, reject, requireValid } from "./wire.js";

/** Tokens, projects, repository links and branches. */
export function accountRoutes(fake: FakePrisma): Routes {
  return {
    "POST /v1/auth/github-actions/token": ({ json }) => {
      const link = fake.links.find((row) => row.status === "active" && row.repoId === fake.verifyIdToken(json.token));
      if (!link) return { status: 401, json: { error: "unauthorized", errorDescription: "Token exchange failed" } };
      const { id } = fake.identity("itgr", "integrations");
      const value = `minted-${id}-d41d8cd9`;
      const expiresAt = Date.now() + fake.mintedTokenMs;
      fake.grants.set(value, { projectId: link.projectId, expiresAt });
      return ok<Data<"/v1/auth/github-actions/token", "post">>(
        {
          id,
          type: "serviceToken",
          value,
          expiresAt: new Date(expiresAt).toISOString(),
          workspaceId: fake.workspace.id,
        },
        201,
      );
    },
    "GET /v1/me": () =>
      ok<Data<"/v1/me">>({
        user: null,
        workspace: fake.workspace,
        credential: { type: "service_token", id: "itgr_1", name: "CI" },
      }),

    "GET /v1/projects": (request) => {
      const visible = fake.projects.filter(({ id }) => fake.canSee(request, id));
      return fake.page(request, visible, { logicalId: (row) => row.logicalId });
    },
    "GET /v1/projects/:id": (request, { id }) => ok(fake.project(request, id)),
    "POST /v1/projects": (request) => {
      const { name = "Untitled", logicalId = null, createDatabase = true } = request.json;
      if (fake.grant(request).projectId) reject(403, "This token is scoped to one project");
      if (logicalId && fake.projects.some((row) => row.logicalId === logicalId)) reject(409, "logicalId is taken");
      const project = fake.addProject(name, logicalId);
      if (createDatabase) fake.addDatabase(found(fake.branches.at(-1)), name, { isDefault: true });
      return ok({ ...project, database: null }, 201);
    },

    "GET /v1/scm-installations": (request) => {
      requireValid(request.url.searchParams.has("workspaceId"), "workspaceId is required", request);
      return fake.page(request, fake.installations);
    },
    "GET /v1/source-repositories": (request) => {
      requireValid(request.url.searchParams.has("projectId"), "projectId is required", request);
      return fake.page(request, fake.links, { projectId: (row) => row.projectId });
    },
    "POST /v1/source-repositories": (request) => {
      const { projectId, provider, providerRepositoryId: id } = request.json;
      requireValid(provider === "github" && typeof id === "number", "Invalid repository", request);
      const project = fake.project(request, projectId);
      if (found(fake.installations[0]).suspended) reject(403, "The installation is suspended");
      const fullName = fake.repositories.get(id) ?? reject(422, "The installation cannot see this repository");
      const active = fake.links.filter((row) => row.status === "active");
      if (active.some((row) => row.repoId === id || row.projectId === project.id)) reject(409, "Already linked");
      return ok(fake.addLink(project, { id, fullName }), 201);
    },
    "DELETE /v1/source-repositories/:id": (_request, { id }) => {
      found(fake.links.find((row) => row.id === id && row.status === "active")).status = "archived";
      return NO_CONTENT;
    },

    "GET /v1/projects/:id/branches": (request, { id }) => {
      const project = fake.project(request, id);
      const branches = fake.branches.filter((row) => row.project.id === project.id);
      return fake.page(request, branches, { gitName: (row) => row.gitName });
    },
    "POST /v1/projects/:id/branches": (request, { id }) => {
      const project = fake.project(request, id);
      const { gitName } = request.json;
      requireValid(gitName, "gitName is required", request);
      if (fake.branches.some((row) => row.project.id === project.id && row.gitName === gitName))
        reject(409, "The branch exists");
      const branch = fake.addBranch(project, gitName);
      fake.noteWrite(request, branch.id);
      return ok(branch, 201);
    },
    "GET /v1/branches/:id": (_request, { id }) => ok(found(fake.branches.find((row) => row.id === id))),
    "DELETE /v1/branches/:id": (request, { id }) => {
      const branch = found(fake.branches.find((row) => row.id === id));
      fake.noteWrite(request, id);
      if (branch.isDefault || branch.role === "production") reject(422, "This branch cannot be deleted");
      const members = [
        ...fake.compute.services,
        ...fake.databases,
        ...(fake.variablesHoldBranch ? fake.variables : []),
      ];
      if (members.some((row) => row.branchId === id)) reject(409, "The branch has live members");
      drop(fake.branches, (row) => row === branch);
      drop(fake.variables, (row) => row.branchId === id);
      return NO_CONTENT;
    },
  };
}
