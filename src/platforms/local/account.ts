import { existsSync, readdirSync } from "node:fs";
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

  constructor(private readonly context: PlatformContext) {
    this.home = findStateFolder(context.environment, context.repository.root);
  }

  async getProject(id: string): Promise<Project | undefined> {
    const isIt = (project: Project): boolean => project.id === id;
    const own = (await this.listProjects()).find(isIt);
    if (own) return own;
    // One that was made before the repository was renamed stays where it is.
    const keys = await this.context.findRepositoryKeys();
    return (await Promise.all(keys.map((key) => this.projectsOf(key)))).flat().find(isIt);
  }

  listProjects(): Promise<Project[]> {
    return this.projectsOf(this.context.repository.key);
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
    if (!(await this.read(repository, id))) {
      await makeFolder(join(this.folderOf(repository), id));
      await writeStored(this.fileOf(repository, id), { name, repository });
    }
    return { id, name };
  }

  openProject({ id }: Project): ProjectHost {
    const own = join(this.folderOf(this.context.repository.key), id);
    if (existsSync(own) || !existsSync(this.home)) return new LocalProject(own, this.context);
    // An id holds a hash of its repository, so only one folder has it.
    const folders = readdirSync(this.home).map((name) => join(this.home, name, id));
    return new LocalProject(folders.find(existsSync) ?? own, this.context);
  }

  async check(): Promise<Finding[]> {
    return checkToken(this.home);
  }

  private async projectsOf(repository: string): Promise<Project[]> {
    const ids = await listFolder(this.folderOf(repository));
    const projects = await Promise.all(ids.map((id) => unlessUnreadable(this.read(repository, id), this.context.log)));
    return projects.filter((project) => project !== undefined);
  }

  private async read(repository: string, id: string): Promise<Project | undefined> {
    const stored = await readStored(this.fileOf(repository, id), StoredProject);
    return stored?.repository === repository ? { id, name: stored.name } : undefined;
  }

  private folderOf(repository: string): string {
    return join(this.home, shortHash(10, repository));
  }

  private fileOf(repository: string, id: string): string {
    return join(this.folderOf(repository), id, "project.json");
  }
}
