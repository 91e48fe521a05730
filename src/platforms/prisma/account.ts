import { z } from "zod";
import type { Problem } from "../../errors/error.js";
import { plural, shortHash } from "../../system/text.js";
import type { Finding, Platform, PlatformContext, Project, ProjectHost } from "../platform.js";
import { createOrFind, type PrismaApi } from "./api.js";
import type { Credential } from "./credentials.js";
import { PrismaHost } from "./host.js";
import { RepositoryLink } from "./link.js";
import { PrismaProject } from "./project.js";
import { allow } from "./refusal.js";

const Named = z.object({ id: z.string(), name: z.string() });
const Me = z.object({ workspace: Named.nullable(), credential: z.object({ type: z.string() }) });

export class PrismaAccount implements Platform {
  constructor(
    private readonly api: PrismaApi,
    private readonly context: PlatformContext,
    private readonly kind: Credential["kind"],
  ) {}

  async getProject(id: string): Promise<Project | undefined> {
    if (!/^[\w-]+$/.test(id)) return undefined;
    const call = this.api.client.GET("/v1/projects/{id}", { params: { path: { id } } });
    // A name may be refused as a malformed id rather than reported missing.
    return this.api.one(Named, call).catch(allow(400, 403, 404, 422));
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
      projects.map((project) => new RepositoryLink(this.open(project)).isLinked().catch(allow(403, 404))),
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
    return createOrFind(
      () => this.api.one(Named, this.api.client.POST("/v1/projects", { body })),
      async () => (await this.projects({ logicalId }))[0],
    );
  }

  enter(project: Project): ProjectHost {
    return new PrismaHost(this.open(project));
  }

  async examine(): Promise<Finding[]> {
    const [{ workspace, credential }, projects] = await Promise.all([this.me(), this.listProjects()]);
    const reach = `${workspace ? `in the workspace ${workspace.name} ` : ""}that reaches ${plural(projects.length, "project")}`;
    if (this.kind === "oidc") return [{ level: "ok", subject: "Token", text: `A token from GitHub OIDC ${reach}.` }];
    if (credential.type !== "oauth") return [{ level: "ok", subject: "Token", text: `A service token ${reach}.` }];
    const text = `A personal token ${reach}. It lasts an hour, and dies with its owner's membership.`;
    return [{ level: "warning", subject: "Token", text, fix: "Put a service token in `token`, or use GitHub OIDC." }];
  }

  private open(project: Project): PrismaProject {
    return new PrismaProject(this.api, this.context, project.id);
  }

  private projects(query: { logicalId?: string }): Promise<Project[]> {
    return this.api.all(Named, (page) =>
      this.api.client.GET("/v1/projects", { params: { query: { ...query, ...page } } }),
    );
  }

  private me(): Promise<z.infer<typeof Me>> {
    return this.api.one(Me, this.api.client.GET("/v1/me"));
  }
}
