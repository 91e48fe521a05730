import { BranchlineError, hasCode, type Problem } from "../../errors/error.js";
import { poll } from "../../system/deadline.js";
import type {
  Account,
  AppSummary,
  Finding,
  PlatformContext,
  Project,
  ProjectHost,
  StoredPreview,
} from "../platform.js";
import type { AppIntent, PreviewTarget, ProductionTarget } from "../target.js";
import { PartiriApi } from "./api.js";
import { CONFIG_FILE, readConfigFile } from "./config-file.js";
import { checkProject, checkToken } from "./doctor.js";
import { listPreviews } from "./paid-preview.js";
import { formatPrice, quote } from "./pricing.js";
import { ProjectClient, writeOnce } from "./project-client.js";
import type { ProjectRow } from "./schemas.js";
import { isDurable } from "./service.js";
import { applySettingsTo, defaultSpec } from "./service-spec.js";
import { PartiriPreview, PartiriProduction } from "./target.js";
import { RIVAL_LAG } from "./timings.js";

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const NAME_IT = "Create the project and its service on Partiri, and name it in `project`.";

export class PartiriAccount implements Account {
  private readonly api: PartiriApi;
  private readonly workspaceByProject = new Map<string, string>();

  constructor(
    private readonly context: PlatformContext,
    token: string,
  ) {
    this.api = new PartiriApi(context, token);
  }

  async getProject(id: string): Promise<Project | undefined> {
    const row = UUID.test(id) ? await this.api.project(id) : undefined;
    return row && this.remember(row);
  }

  async listProjects(): Promise<Project[]> {
    const lists = await Promise.all((await this.api.workspaces()).map(({ id }) => this.api.projects(id)));
    return lists.flat().map((row) => this.remember(row));
  }

  async mappedProjects(): Promise<Project[]> {
    const files = await Promise.all(this.context.appFolders.map(readConfigFile));
    const ids = new Set(files.flatMap((file) => file?.projectId ?? []));
    return Promise.all(
      [...ids].map(async (id) => {
        const project = await this.getProject(id);
        if (project) return project;
        throw new BranchlineError("LOCAL_STATE_STALE", {
          summary: `The project in ${CONFIG_FILE} is gone, or out of this key's reach.`,
          why: `Partiri shows no project with the id ${id}.`,
          fix: `Correct ${CONFIG_FILE}, set \`project\`, or pass another key as \`token\`.`,
        });
      }),
    );
  }

  /** The API cannot delete a project, so none is created unless its services could be too. */
  async creationObstacle(): Promise<Problem | undefined> {
    const { api, context } = this;
    const [workspace, ...others] = await api.workspaces();
    if (!workspace || others.length > 0)
      return { message: "The key does not reach exactly one workspace.", fix: NAME_IT };
    const account = { api, context, workspaceId: async () => workspace.id };
    let total = 0;
    try {
      for (const folder of context.appFolders) {
        const spec = applySettingsTo(context, await defaultSpec(context, folder), {}, context.productionBranch);
        total += (await quote(account, (await readConfigFile(folder))?.name ?? "app", spec)).monthlyEuros;
      }
    } catch (error) {
      if (!hasCode(error, "USAGE_ERROR", "REPO_NOT_CONNECTED", "BRANCH_NOT_DEPLOYABLE")) throw error;
      return { message: `${error.details.summary} ${error.details.why}`, fix: NAME_IT };
    }
    if (!context.options.allowPaidPreviews) {
      const message = `A new project needs paid services, at ${formatPrice(total)}.`;
      return { message, fix: "Set `allow-paid-previews: true`, or name an existing project in `project`." };
    }
    const balance = await api.balance(workspace.id);
    if (!balance || balance.amount > 0) return undefined;
    return { message: "The workspace has no balance to pay for a service.", fix: "Top it up in Partiri's dashboard." };
  }

  async createProject(name: string): Promise<Project> {
    const [workspace] = await this.api.workspaces();
    if (!workspace) {
      const summary = `The project ${name} is not there.`;
      throw new BranchlineError("PROJECT_UNRESOLVED", { summary, why: "The key reaches no workspace.", fix: NAME_IT });
    }
    const findNamesakes = async (): Promise<ProjectRow[]> =>
      (await this.api.projects(workspace.id))
        .filter((project) => project.name === name)
        .sort((one, other) => one.id.localeCompare(other.id));
    let namesakes = await findNamesakes();
    const own = namesakes[0] ?? (await this.addProject(name, workspace.id, findNamesakes));
    const findTwin = async (): Promise<ProjectRow | undefined> => {
      namesakes = await findNamesakes();
      return namesakes[1];
    };
    // Another run may be creating it too, and both must choose the same one.
    if (namesakes.length === 0) await poll(findTwin, RIVAL_LAG);
    const [project = own, twin] = namesakes;
    if (twin) this.context.log.warn(`Partiri has several projects named ${name}. Set \`project\` to ${project.id}.`);
    return this.remember(project);
  }

  openProject(project: Project): ProjectHost {
    const workspaceId = async (): Promise<string> => {
      if (!this.workspaceByProject.has(project.id)) await this.getProject(project.id);
      const id = this.workspaceByProject.get(project.id);
      if (id) return id;
      throw new BranchlineError("PROJECT_NOT_FOUND", {
        summary: `Partiri no longer shows the project ${project.name}.`,
        why: "It was deleted, or the key lost its access.",
        fix: "Check `project` and `token`.",
      });
    };
    return new PartiriProject(new ProjectClient(this.api, this.context, project.id, workspaceId));
  }

  check(): Promise<Finding[]> {
    return checkToken(this.api);
  }

  private addProject(name: string, workspace: string, findNamesakes: () => Promise<ProjectRow[]>): Promise<ProjectRow> {
    let madeId: string | undefined;
    return writeOnce(`the project ${name}`, {
      write: async () => {
        madeId = await this.api.createProject(name, workspace);
      },
      // A workspace's lists may be cached for minutes, but the project answers to its id.
      find: async () => (madeId ? this.api.project(madeId) : (await findNamesakes())[0]),
      isUnique: true,
    });
  }

  private remember({ id, name, fk_workspace }: ProjectRow): Project {
    this.workspaceByProject.set(id, fk_workspace);
    return { id, name };
  }
}

class PartiriProject implements ProjectHost {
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

  check(apps: readonly string[], intents: readonly AppIntent[] = []): Promise<Finding[]> {
    return checkProject(this.project, apps, intents);
  }
}
