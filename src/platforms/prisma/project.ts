import type { AppSummary, Finding, ProjectHost, ServedApp, StoredPreview } from "../platform.js";
import { toAppUrl } from "../shared/addresses.js";
import type { PreviewTarget, ProductionTarget } from "../target.js";
import type { ProjectClient } from "./api/project.js";
import type { Service } from "./api/schemas.js";
import { checkProject } from "./doctor.js";
import { PrismaPreview } from "./preview.js";
import { type BranchContents, Marks, newerFormat } from "./previews/marks.js";
import { PreviewRemoval } from "./previews/removal.js";
import { PrismaProduction } from "./production.js";
import { Deployments, isStopped } from "./resources/deployments.js";
import { RepositoryLink } from "./resources/link.js";

export class PrismaProject implements ProjectHost {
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

  check(apps: readonly string[]): Promise<Finding[]> {
    return checkProject(this.project, apps);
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
