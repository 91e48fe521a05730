import type { Problem } from "../../errors/error.js";
import { unless } from "../../http/api-error.js";
import { shortHash } from "../../system/text.js";
import type { Account, Finding, PlatformContext, Project, ProjectHost } from "../platform.js";
import { PrismaApi } from "./api/client.js";
import { ProjectClient } from "./api/project.js";
import { Me, Named } from "./api/schemas.js";
import { type Credential, signIn } from "./api/session.js";
import { writes } from "./api/writes.js";
import { checkToken } from "./doctor.js";
import { PrismaProject } from "./project.js";
import { RepositoryLink } from "./resources/link.js";

export async function openAccount(context: PlatformContext): Promise<Account> {
  const credential = await signIn(context);
  return new PrismaAccount(new PrismaApi(context, credential), context, credential.kind);
}

class PrismaAccount implements Account {
  constructor(
    private readonly api: PrismaApi,
    private readonly context: PlatformContext,
    private readonly kind: Credential["kind"],
  ) {}

  async getProject(id: string): Promise<Project | undefined> {
    if (!/^[\w-]+$/.test(id)) return undefined;
    const call = this.api.client.GET("/v1/projects/{id}", { params: { path: { id } } });
    // A name may be refused as a malformed id rather than reported missing.
    return this.api.one(Named, call).catch(unless("invalid", "denied", "absent"));
  }

  listProjects(): Promise<Project[]> {
    return this.projects({});
  }

  async mappedProjects(): Promise<Project[]> {
    if (this.kind === "oidc") return this.listProjects();
    if (!this.context.repository.remote?.isGitHub) return [];
    // No route leads from a repository to its project, so each project is asked.
    const projects = await this.listProjects();
    const linked = await Promise.all(
      projects.map((project) => new RepositoryLink(this.open(project)).isLinked().catch(unless("denied", "absent"))),
    );
    return projects.filter((_, index) => linked[index]);
  }

  async creationObstacle(): Promise<Problem | undefined> {
    const fix = "Name an existing project in `project`, or put a workspace service token in `token`.";
    if (this.kind === "oidc") return { message: "A token from GitHub OIDC reaches only the connected project.", fix };
    return (await this.me()).workspace ? undefined : { message: "The token belongs to no one workspace.", fix };
  }

  createProject(name: string): Promise<Project> {
    // Names need not be unique but logical ids must, which keeps two runs from making twins.
    const logicalId = `branchline-${shortHash(16, this.context.repository.key, name)}`;
    const body = { name, logicalId, createDatabase: false };
    return writes.create({
      write: () => this.api.one(Named, this.api.client.POST("/v1/projects", { body })),
      find: async () => (await this.projects({ logicalId }))[0],
      isUnique: true,
    });
  }

  openProject(project: Project): ProjectHost {
    return new PrismaProject(this.open(project));
  }

  async check(): Promise<Finding[]> {
    const [me, projects] = await Promise.all([this.me(), this.listProjects()]);
    return [checkToken(this.kind, me, projects.length)];
  }

  private open(project: Project): ProjectClient {
    return new ProjectClient(this.api, this.context, project.id);
  }

  private projects(query: { logicalId?: string }): Promise<Project[]> {
    return this.api.all(Named, (page) =>
      this.api.client.GET("/v1/projects", { params: { query: { ...query, ...page } } }),
    );
  }

  private me(): Promise<Me> {
    return this.api.one(Me, this.api.client.GET("/v1/me"));
  }
}
