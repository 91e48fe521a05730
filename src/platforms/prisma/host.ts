import { toAppUrl } from "../../http/address.js";
import type { AppSummary, Finding, ProjectHost, StoredPreview } from "../platform.js";
import type { PreviewTarget, ProductionTarget } from "../target.js";
import { Deployments } from "./deployments.js";
import { RepositoryLink } from "./link.js";
import { type BranchContents, Marks, newerFormat } from "./marks.js";
import { PrismaPreview } from "./preview.js";
import { PrismaProduction } from "./production.js";
import type { PrismaProject, Service } from "./project.js";
import { allow } from "./refusal.js";
import { PreviewRemoval } from "./removal.js";
import { VariableScope } from "./variables.js";

export class PrismaHost implements ProjectHost {
  readonly link: RepositoryLink;

  constructor(private readonly project: PrismaProject) {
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

  /** Four lists, however many previews there are. */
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

  async examine(apps: readonly string[]): Promise<Finding[]> {
    const { project } = this;
    const { productionBranch, options } = project.context;
    const [branch, services, sharedUrl, isLinked] = await Promise.all([
      project.productionBranch(),
      project.services(),
      new VariableScope(project, "preview").list("DATABASE_URL"),
      this.link.isLinked().catch(allow(403, 404)),
    ]);
    const findings: Finding[] = [];
    const warn = (subject: string, text: string, fix: string): void => {
      findings.push({ level: "warning", subject, text, fix });
    };

    const linkText = isLinked
      ? "Connected, so OIDC works. Deleting a Git branch deletes its preview and database at once."
      : "Not connected, so runs need a service token.";
    findings.push({ level: "ok", subject: "Repository", text: linkText });
    if (branch && branch.gitName !== productionBranch) {
      const text = `Merges into ${productionBranch} go to the Prisma branch ${branch.gitName}, whose role is production.`;
      warn("Production branch", text, "If that is not meant, change `production-branch` or `project`.");
    }
    if (branch && !branch.isDefault) {
      const text = "A preview branch is the project's default, so Prisma will not let it be deleted.";
      warn("Default branch", text, `Make ${branch.gitName} the default in the Prisma Console.`);
    }
    for (const { name } of services.filter(({ name, branchId }) => branchId === null && apps.includes(name))) {
      const text = `The service ${name} is on no branch, so Branchline deploys another beside it.`;
      warn("Service", text, "Attach it to the production branch in the Prisma Console.");
    }
    if (sharedUrl.length > 0 && !options.database) {
      const text = "All previews share one `DATABASE_URL`, and its value cannot be read to rule out production's.";
      warn("Database", text, "Set `database: true` to give each preview its own.");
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

  private async describe(service: Service): Promise<Awaited<ReturnType<StoredPreview["describe"]>>[number]> {
    const { name, latestDeploymentId, appEndpointDomain } = service;
    const live = latestDeploymentId ? await new Deployments(this.project, service).read(latestDeploymentId) : undefined;
    return { app: name, url: live && toAppUrl(appEndpointDomain), deploymentId: live?.id, createdAt: live?.createdAt };
  }
}

function byBranch<T extends { branchId: string | null }>(rows: readonly T[]): (branch: { id: string | null }) => T[] {
  const groups = new Map<string | null, T[]>();
  for (const row of rows) {
    if (!groups.get(row.branchId)?.push(row)) groups.set(row.branchId, [row]);
  }
  return ({ id }) => groups.get(id) ?? [];
}
