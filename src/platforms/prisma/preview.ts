import { refuse } from "../../errors/error.js";
import { once } from "../../system/once.js";
import type { App, AppIntent, Preflight, PreviewTarget, Removal } from "../target.js";
import { finishAll } from "./api.js";
import { ensurePreviewBranch, notDeployable, requirePreviewRole } from "./branches.js";
import { connectTo, DATABASE_KEYS, ensureDatabase } from "./databases.js";
import { Marks, newerFormat } from "./marks.js";
import { isDeclared } from "./preflight.js";
import { type Branch, type Database, type PrismaProject, type Region, toRegion, type Variable } from "./project.js";
import { PreviewRemoval } from "./removal.js";
import { type BranchState, BranchTarget } from "./target.js";
import { MARK_VALUE, VariableScope } from "./variables.js";

export class PrismaPreview extends BranchTarget implements PreviewTarget {
  readonly role = "preview";
  private readonly marks: Marks;
  private readonly allServices = once(() => this.project.services());

  /** `name` is the Git branch's, as it is for the branches that Prisma makes by itself. */
  constructor(
    project: PrismaProject,
    readonly name: string,
  ) {
    super(project);
    this.marks = new Marks(project.context.repository.key, name);
  }

  exists(): Promise<boolean> {
    return new PreviewRemoval(this.project, this.name).isNeeded();
  }

  async remove(): Promise<Removal> {
    return { removed: await new PreviewRemoval(this.project, this.name).run() };
  }

  protected async findBranch(): Promise<Branch | undefined> {
    const branch = await this.project.branch(this.name);
    if (branch) requirePreviewRole(branch);
    return branch;
  }

  protected ensureBranch(): Promise<Branch> {
    return ensurePreviewBranch(this.project, this.name, this.marks);
  }

  protected scope(branch: Branch): VariableScope {
    return new VariableScope(this.project, "preview", branch.id);
  }

  protected inherited(): Promise<Variable[]> {
    return new VariableScope(this.project, "preview").list();
  }

  protected async describeService(app: App): Promise<{ regionId: Region | undefined; logicalId: string }> {
    return { regionId: await this.regionOf(app), logicalId: this.marks.service(app.name) };
  }

  protected async plan(state: BranchState, intents: readonly AppIntent[]): Promise<Preflight> {
    this.requireOwnership(state, intents);
    const steps = state.branch ? [] : [`Create the branch ${this.name}`];
    if (!this.project.context.options.database) return { steps, notes: [] };
    this.requireFreeDatabaseKeys(state.rows, intents);
    const hasDatabase = state.branch && (await this.findDatabase(state.branch));
    return { steps: hasDatabase ? steps : [...steps, `Create the database ${this.name}`], notes: [] };
  }

  protected async furnish(branch: Branch, intents: readonly AppIntent[]): Promise<void> {
    const scope = this.scope(branch);
    const rows = await scope.list();
    const activity = rows.find(({ key }) => key === this.marks.activity);
    await scope.set(this.marks.activity, MARK_VALUE, activity);
    if (!this.project.context.options.database) return;

    const region = intents[0] && (await this.regionOf(intents[0].app));
    const database = await ensureDatabase(this.project, branch, this.marks.database, region);
    // An override that is older than the database leads somewhere else.
    const wired = rows.filter((row) => this.isWired(row.key) && row.updatedAt >= database.createdAt);
    if (wired.length === DATABASE_KEYS.length) return;
    await this.store(branch, (await connectTo(this.project, database, "app")).variables);
  }

  protected async findDatabase(branch: Branch): Promise<Database | undefined> {
    const databases = await this.project.databases({ branchId: branch.id });
    return databases.find(({ logicalId }) => logicalId === this.marks.database);
  }

  /** The claim comes first, so that a run which dies leaves no override that teardown would not know. */
  protected async beforeCreatingVariables(scope: VariableScope, names: readonly string[]): Promise<void> {
    await finishAll(this.marks.claims(names).map((claim) => scope.addMark(claim)));
  }

  protected isWired(key: string): boolean {
    return this.project.context.options.database && DATABASE_KEYS.includes(key);
  }

  /** Without `region`, a preview runs where its app first did. */
  private async regionOf({ name, settings }: App): Promise<Region | undefined> {
    return toRegion(settings.region ?? (await this.allServices()).find((service) => service.name === name)?.region.id);
  }

  private requireOwnership({ branch, services, rows }: BranchState, intents: readonly AppIntent[]): void {
    if (branch && this.marks.judge({ branch, services, databases: [], overrides: rows }) === "newer") {
      throw notDeployable(this.name, newerFormat(this.name), "Use the newer version of Branchline here too.");
    }
    const taken = services.find(
      ({ name, logicalId }) => this.marks.read(logicalId) === "other" && intents.some(({ app }) => app.name === name),
    );
    if (!taken) return;
    const why = `Its service ${taken.name} is the preview of another repository.`;
    throw notDeployable(this.name, why, "Give each repository its own `project` or `app` name.");
  }

  private requireFreeDatabaseKeys(rows: readonly Variable[], intents: readonly AppIntent[]): void {
    const claimed = this.marks.claimed(rows);
    const declared = DATABASE_KEYS.filter((key) => isDeclared(intents, key)).map((key) => ({
      message: `\`${key}\` is declared, but \`database: true\` sets it for previews.`,
      fix: "Move it to `env-production`, or turn `database` off.",
    }));
    const foreign = rows
      .filter((row) => this.isWired(row.key) && !claimed.includes(row))
      .map(({ key }) => ({
        message: `The branch has a \`${key}\` that Branchline did not set, and could not put back.`,
        fix: "Delete that override in the Prisma Console, or turn `database` off.",
      }));
    refuse("ENV_INVALID", "the variables", [...declared, ...foreign]);
  }
}
