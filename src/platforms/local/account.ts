import { join } from "node:path";
import { z } from "zod";
import { shortHash, slug } from "../../system/text.js";
import type { Account, Finding, PlatformContext, Project, ProjectHost } from "../platform.js";
import { checkToken } from "./doctor.js";
import { unlessUnreadable } from "./preview.js";
import { LocalProject } from "./project.js";
import { findStateFolder, listFolder, makeFolder, readStored, writeStored } from "./resources/storage.js";

const StoredProject = z.object({ name: z.string(), repository: z.string() });

/** The projects that one repository has on this machine. */
export class LocalAccount implements Account {
  private readonly home: string;
  private readonly folder: string;

  constructor(private readonly context: PlatformContext) {
    this.home = findStateFolder(context.environment, context.repository.root);
    this.folder = join(this.home, shortHash(10, context.repository.key));
  }

  async getProject(id: string): Promise<Project | undefined> {
    return (await this.listProjects()).find((project) => project.id === id);
  }

  async listProjects(): Promise<Project[]> {
    const ids = await listFolder(this.folder);
    const projects = await Promise.all(ids.map((id) => unlessUnreadable(this.read(id), this.context.log)));
    return projects.filter((project) => project !== undefined);
  }

  async mappedProjects(): Promise<Project[]> {
    return [];
  }

  async creationObstacle(): Promise<undefined> {
    return undefined;
  }

  async createProject(name: string): Promise<Project> {
    const repository = this.context.repository.key;
    const id = `${slug(name, 16) || "project"}-${shortHash(8, repository, name)}`;
    if (!(await this.read(id))) {
      await makeFolder(join(this.folder, id));
      await writeStored(this.fileOf(id), { name, repository });
    }
    return { id, name };
  }

  openProject({ id }: Project): ProjectHost {
    return new LocalProject(join(this.folder, id), this.context);
  }

  async check(): Promise<Finding[]> {
    return checkToken(this.home);
  }

  private async read(id: string): Promise<Project | undefined> {
    const stored = await readStored(this.fileOf(id), StoredProject);
    return stored?.repository === this.context.repository.key ? { id, name: stored.name } : undefined;
  }

  private fileOf(id: string): string {
    return join(this.folder, id, "project.json");
  }
}
