import { z } from "zod";
import type { Problem } from "../../errors/error.js";
import { unless } from "../../http/api-error.js";
import { plural, shortHash } from "../../system/text.js";
import {
  type Account,
  type AppSummary,
  type Finding,
  ok,
  type PlatformContext,
  type Project,
  type ProjectHost,
  type ServedApp,
  type StoredPreview,
  warning,
} from "../platform.js";
import { toAppUrl } from "../shared/addresses.js";
import type { PreviewTarget, ProductionTarget } from "../target.js";
import { type Credential, PrismaApi, signIn, writes } from "./api.js";
import { type BranchContents, Marks, newerFormat } from "./marks.js";
import { PrismaPreview } from "./preview.js";
import { PrismaProduction } from "./production.js";
import { ProjectClient, type Service } from "./project-client.js";
import { PreviewRemoval } from "./removal.js";
import { Deployments, isStopped } from "./resources/deployments.js";
import { RepositoryLink } from "./resources/link.js";
import { VariableScope } from "./resources/variables.js";

const Named = z.object({ id: z.string(), name: z.string() });
const Me = z.object({ workspace: Named.nullable(), credential: z.object({ type: z.string() }) });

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
    const linked = await Promise.all(projects.map((project) => new RepositoryLink(this.open(project)).isLinked()));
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
    const [{ workspace, credential }, projects] = await Promise.all([this.me(), this.listProjects()]);
    const reach = `${workspace ? `in the workspace ${workspace.name} ` : ""}that reaches ${plural(projects.length, "project")}`;
    if (this.kind === "oidc") return [ok("Token", `A token from GitHub OIDC ${reach}.`)];
    if (credential.type !== "oauth") return [ok("Token", `A service token ${reach}.`)];
    const text = `A personal token ${reach}. It lasts an hour, and dies with its owner's membership.`;
    return [warning("Token", text, "Put a service token in `token`, or use GitHub OIDC.")];
  }

  private open(project: Project): ProjectClient {
    return new ProjectClient(this.api, this.context, project.id);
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

class PrismaProject implements ProjectHost {
  readonly link: RepositoryLink;

  constructor(private readonly project: ProjectClient) {
    this.link = new RepositoryLink(project);
  }

  /** An app may so far exist only on previews. Where production has it, that service stands for it. */
  async listApps(): Promise<AppSummary[]> {
    const [production, services] = await Promise.all([this.project.productionBranch(), this.project.services()]);
    const apps = new Map<string, AppSummary>();
    for (const { id, name, branchId } of services) {
      if (branchId === production?.id || (branchId && !apps.has(name))) apps.set(name, { id, name, isDatabase: false });
    }
    return [...apps.values()];
  }

  production(): ProductionTarget {
    return new PrismaProduction(this.project);
  }

  preview(branch: string): PreviewTarget {
    return new PrismaPreview(this.project, branch);
  }

  /** Reads four lists, however many previews there are. */
  async listPreviews(): Promise<StoredPreview[]> {
    const { project } = this;
    const [branches, services, databases, overrides] = await Promise.all([
      project.branches(),
      project.services().then(byBranch),
      project.databases().then(byBranch),
      project.variables("preview").then(byBranch),
    ]);
    const shared = overrides({ id: null });
    return branches.flatMap((branch) =>
      this.toPreview({
        branch,
        services: services(branch),
        databases: databases(branch),
        overrides: overrides(branch),
        shared,
      }),
    );
  }

  async check(apps: readonly string[]): Promise<Finding[]> {
    const { project } = this;
    const { productionBranch, options } = project.context;
    const [branch, services, sharedUrl, isLinked] = await Promise.all([
      project.productionBranch(),
      project.services(),
      new VariableScope(project, "preview").list("DATABASE_URL"),
      this.link.isLinked(),
    ]);
    const linkText = isLinked
      ? "Connected, so OIDC works. Deleting a Git branch deletes its preview and database at once."
      : "Not connected, so runs need a service token.";
    const findings = [ok("Repository", linkText)];
    if (branch && branch.gitName !== productionBranch) {
      const text = `Merges into ${productionBranch} go to the Prisma branch ${branch.gitName}, whose role is production.`;
      findings.push(
        warning("Production branch", text, "If that is not meant, change `production-branch` or `project`."),
      );
    }
    if (branch && !branch.isDefault) {
      const text = "A preview branch is the project's default, so Prisma will not let it be deleted.";
      findings.push(warning("Default branch", text, `Make ${branch.gitName} the default in the Prisma Console.`));
    }
    for (const { name } of services.filter(({ name, branchId }) => branchId === null && apps.includes(name))) {
      const text = `The service ${name} is on no branch, so Branchline deploys another beside it.`;
      findings.push(warning("Service", text, "Attach it to the production branch in the Prisma Console."));
    }
    if (sharedUrl.length > 0 && !options.database) {
      const text = "All previews share one `DATABASE_URL`, and its value cannot be read to rule out production's.";
      findings.push(warning("Database", text, "Set `database: true` to give each preview its own."));
    }
    return findings;
  }

  private toPreview(contents: BranchContents): StoredPreview[] {
    const { repository, log } = this.project.context;
    const { gitName } = contents.branch;
    const marks = new Marks(repository.key, gitName);
    const verdict = marks.judge(contents);
    if (verdict === "newer") log.warn(newerFormat(gitName));
    if (verdict !== "ours") return [];
    const services = contents.services.filter(({ logicalId }) => marks.read(logicalId) !== "other");
    const isPending = marks.isPending(contents);
    const preview: StoredPreview = {
      name: gitName,
      key: marks.key,
      branch: gitName,
      activeAt: marks.activeAt(contents),
      isPending,
      describe: () => Promise.all(isPending ? [] : services.map((service) => this.describe(service))),
      remove: () => new PreviewRemoval(this.project, gitName).run({ onlyIfPending: isPending }),
    };
    return [preview];
  }

  private async describe(service: Service): Promise<ServedApp> {
    const { name, latestDeploymentId, appEndpointDomain } = service;
    const promoted = latestDeploymentId && (await new Deployments(this.project, service).read(latestDeploymentId));
    const live = promoted && !isStopped(promoted) ? promoted : undefined;
    return {
      app: name,
      url: live && toAppUrl(appEndpointDomain),
      live: live && { id: live.id, createdAt: live.createdAt },
      isStopped: Boolean(promoted) && !live,
    };
  }
}

function byBranch<T extends { branchId: string | null }>(rows: readonly T[]): (branch: { id: string | null }) => T[] {
  const groups = new Map<string | null, T[]>();
  for (const row of rows) {
    if (!groups.get(row.branchId)?.push(row)) groups.set(row.branchId, [row]);
  }
  return ({ id }) => groups.get(id) ?? [];
}
