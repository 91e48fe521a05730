import { refuse } from "../../errors/error.js";
import { once } from "../../system/promises.js";
import { findDeclaredDatabaseKeys } from "../shared/database-address.js";
import {
  type App,
  type AppIntent,
  type AppState,
  DATABASE_KEYS,
  type Preflight,
  type PreviewTarget,
  type Removal,
  type Seed,
} from "../target.js";
import type { ProjectClient } from "./api/project.js";
import { allow } from "./api/refusal.js";
import { type Branch, type Database, type Region, toRegion, type Variable } from "./api/schemas.js";
import { PrismaPreviewData } from "./previews/data.js";
import { Marks, newerFormat } from "./previews/marks.js";
import { PreviewRemoval } from "./previews/removal.js";
import { ensurePreviewBranch, notDeployable, requirePreviewRole } from "./resources/branches.js";
import { connectTo, ensureDatabase } from "./resources/databases.js";
import { markPreview, VariableScope } from "./resources/variables.js";
import { type BranchState, PrismaTarget } from "./target.js";

export class PrismaPreview extends PrismaTarget implements PreviewTarget {
  readonly role = "preview";
  readonly data: PrismaPreviewData;
  private readonly marks: Marks;
  private readonly allServices = once(() => this.project.services());

  /** `name` is the Git branch's, as it is for the branches that Prisma makes by itself. */
  constructor(
    project: ProjectClient,
    readonly name: string,
  ) {
    super(project);
    this.marks = new Marks(project.context.repository.key, name);
    this.data = new PrismaPreviewData(project, name, this.marks);
  }

  override async inspect(apps: readonly App[]): Promise<AppState[]> {
    const states = await super.inspect(apps);
    if (!this.project.context.options.database || !states.some(({ live }) => live)) return states;
    const database = await this.data.findDatabase(await this.findBranch());
    return states.map((state) =>
      state.live && !(database && database.createdAt <= state.live.createdAt)
        ? { ...state, redeployReason: state.redeployReason ?? "it has not run on this preview's database" }
        : state,
    );
  }

  exists(): Promise<boolean> {
    return new PreviewRemoval(this.project, this.name).isNeeded();
  }

  remove(): Promise<Removal> {
    return new PreviewRemoval(this.project, this.name).run();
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

  protected async provision(branch: Branch, intents: readonly AppIntent[]): Promise<void> {
    const { project, marks } = this;
    const scope = this.scope(branch);
    const [refusal, rows, teardownMarks] = await Promise.all([
      markPreview(project, branch, marks.activity),
      scope.list(),
      project.variables("preview", { key: marks.removal }),
    ]);
    // If they cannot be deleted, the newer activity outranks them.
    await scope.remove(teardownMarks.filter(({ key }) => key === marks.removal)).catch(allow(400));
    if (!project.context.options.database) return;

    const wired = rows.filter(({ key }) => this.isWired(key));
    // The app could not be given a new database.
    if (refusal && wired.length < DATABASE_KEYS.length) throw refusal;
    const region = intents[0] && (await this.regionOf(intents[0].app));
    const database = await ensureDatabase(project, branch, { logicalId: marks.database, region });
    // An override that is older than the database leads somewhere else.
    if (wired.filter((row) => row.updatedAt >= database.createdAt).length === DATABASE_KEYS.length) return;
    await this.store(branch, (await connectTo(project, database, "app")).variables);
  }

  protected findDatabase(branch: Branch): Promise<Database | undefined> {
    return this.data.findDatabase(branch);
  }

  protected override recordSeed(branch: Branch, seed: Seed, database: Database | undefined): Promise<void> {
    return this.data.recordSeed(branch, seed, database);
  }

  /** The claim comes first, so that a run which dies leaves no override that teardown would not know. */
  protected async beforeCreatingVariables(scope: VariableScope, names: readonly string[]): Promise<void> {
    await scope.mark(this.marks.claims(names));
  }

  protected isBeingRemoved({ branch, rows, inherited }: BranchState): boolean {
    return branch !== undefined && this.marks.isPending({ branch, overrides: rows, shared: inherited });
  }

  protected isWired(key: string): boolean {
    return this.project.context.options.database && DATABASE_KEYS.includes(key);
  }

  /** Without `region`, a preview runs where its app first did. */
  private async regionOf({ name, settings }: App): Promise<Region | undefined> {
    return toRegion(settings.region ?? (await this.allServices()).find((service) => service.name === name)?.region.id);
  }

  private requireOwnership({ branch, services, rows, inherited }: BranchState, intents: readonly AppIntent[]): void {
    if (
      branch &&
      this.marks.judge({ branch, services, databases: [], overrides: rows, shared: inherited }) === "newer"
    ) {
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
    const foreign = rows
      .filter((row) => this.isWired(row.key) && !claimed.includes(row))
      .map(({ key }) => ({
        message: `The branch has a \`${key}\` that Branchline did not set, and could not put back.`,
        fix: "Delete that override in the Prisma Console, or turn `database` off.",
      }));
    refuse("ENV_INVALID", "the variables", [...findDeclaredDatabaseKeys(intents), ...foreign]);
  }
}
