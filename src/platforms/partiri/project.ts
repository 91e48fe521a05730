import { BranchlineError } from "../../errors/error.js";
import type { AppSummary, Finding, ProjectHost, StoredPreview } from "../platform.js";
import type { PreviewTarget, ProductionTarget } from "../target.js";
import { isDurable, type ProjectClient } from "./api/project.js";
import { CONFIG_FILE, readConfigFile } from "./deploy/config-file.js";
import { checkProject } from "./doctor.js";
import { PartiriPreview } from "./preview.js";
import { listPreviews } from "./previews/marked-services.js";
import { PartiriProduction } from "./production.js";

export class PartiriProject implements ProjectHost {
  constructor(private readonly project: ProjectClient) {}

  async listApps(): Promise<AppSummary[]> {
    const services = (await this.project.refresh()).filter(isDurable);
    return services.map(({ id, name, deploy_type }) => ({ id, name, isDatabase: deploy_type === "database" }));
  }

  async mappedApp(folder: string): Promise<string | undefined> {
    const { project } = this;
    const file = await readConfigFile(folder);
    // The id means nothing in a project other than the file's.
    if (!file?.serviceId || (file.projectId ?? project.projectId) !== project.projectId) return file?.name;
    const services = (await project.services()).filter(isDurable);
    const service =
      services.find(({ id }) => id === file.serviceId) ??
      services.find(({ name }) => !file.projectId && name === file.name);
    if (service) return service.name;
    throw new BranchlineError("LOCAL_STATE_STALE", {
      summary: `The service in ${CONFIG_FILE} is gone.`,
      why: `The project has no production service with the id ${file.serviceId}.`,
      fix: `Correct \`id\` in ${CONFIG_FILE}, or set \`app\`.`,
    });
  }

  production(): ProductionTarget {
    return new PartiriProduction(this.project);
  }

  preview(branch: string, pullRequest?: number): PreviewTarget {
    return new PartiriPreview(this.project, branch, pullRequest);
  }

  listPreviews(): Promise<StoredPreview[]> {
    return listPreviews(this.project);
  }

  check(apps: readonly string[]): Promise<Finding[]> {
    return checkProject(this.project, apps);
  }
}
