// The projects on this machine. Each is a folder that holds its production and its previews.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { hasCode, type Problem } from "../../errors/error.js";
import { shortHash, slug } from "../../system/text.js";
import {
  type Account,
  type AppSummary,
  type Finding,
  ok,
  type PlatformContext,
  type Project,
  type ProjectHost,
  type StoredPreview,
  warning,
} from "../platform.js";
import { previewName, readPreviewName } from "../shared/names.js";
import { LocalPreview, unlessUnreadable } from "./preview.js";
import { LocalProduction } from "./production.js";
import { findStateFolder, listFolder, makeFolder, readStored, writeStored } from "./storage.js";
import type { LocalTarget } from "./target.js";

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
    // A project that was made before the repository was renamed stays in the folder of the old name.
    const keys = await this.context.findRepositoryKeys();
    return (await Promise.all(keys.map((key) => this.projectsOf(key)))).flat().find(isIt);
  }

  listProjects(): Promise<Project[]> {
    return this.projectsOf(this.context.repository.key);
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
    return [ok("State", `\`local\` needs no token, and keeps its state in ${this.home}.`)];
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

class LocalProject implements ProjectHost {
  constructor(
    private readonly folder: string,
    private readonly context: PlatformContext,
  ) {}

  async listApps(): Promise<AppSummary[]> {
    return (await this.production().listAppNames()).map((name) => ({ id: name, name, isDatabase: false }));
  }

  production(): LocalProduction {
    return new LocalProduction(join(this.folder, "production"), this.context);
  }

  preview(branch: string): LocalPreview {
    const folder = join(this.folder, "previews", previewName(this.context.repository.key, branch));
    return new LocalPreview(folder, this.context, { branch, production: this.production() });
  }

  async listPreviews(): Promise<StoredPreview[]> {
    const previews: StoredPreview[] = [];
    for (const { key, preview } of await this.findPreviews()) {
      const stored = await preview.asStored(key);
      if (stored) previews.push(stored);
    }
    return previews;
  }

  findHazards(): Promise<Problem[]> {
    return outagesOf(this.production());
  }

  async check(names: readonly string[]): Promise<Finding[]> {
    const production = this.production();
    const apps = (await production.store.read())?.apps ?? [];
    const promoted = apps.filter((app) => app.current && names.includes(app.name));
    const states = await production.inspect(promoted);
    const fix = "Run `resume`, or `promote` again.";
    const stopped = promoted.filter((_app, index) => !states[index]?.live);
    const targets = [production, ...(await this.findPreviews()).map(({ preview }) => preview)];
    const outages = (await Promise.all(targets.map(outagesOf))).flat();
    return [
      ...stopped.map(({ name }) => warning("Production", `${name} is paused or has stopped.`, fix)),
      ...outages.map(({ message, fix }): Finding => ({ level: "problem", subject: "Database", text: message, fix })),
    ];
  }

  private async findPreviews(): Promise<{ key: string; preview: LocalPreview }[]> {
    const folder = join(this.folder, "previews");
    return (await listFolder(folder)).flatMap((name) => {
      const tag = readPreviewName(this.context.repository.key, name);
      if (tag.kind === "newer") this.context.log.warn(`A newer Branchline made ${name}, so it is left alone.`);
      return tag.kind === "ours" ? { key: tag.key, preview: new LocalPreview(join(folder, name), this.context) } : [];
    });
  }
}

/** State that cannot be read is reported by whatever needs it. */
function outagesOf(target: LocalTarget): Promise<Problem[]> {
  return target.findOutages().catch((error: unknown) => {
    if (!hasCode(error, "LOCAL_STATE_STALE")) throw error;
    return [];
  });
}
