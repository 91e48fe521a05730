import { refuse } from "../../errors/error.js";
import { unless } from "../../http/api-error.js";
import { finishAll, once } from "../../system/promises.js";
import type { VariableWrite } from "../../variables/plan.js";
import { connectionsOfCommand, findDeclaredDatabaseKeys } from "../shared/database-address.js";
import {
  type App,
  type AppIntent,
  type AppState,
  type Connections,
  DATABASE_KEYS,
  type PreDeploy,
  type PreviewData,
  type PreviewTarget,
  type Removal,
  type Seed,
} from "../target.js";
import { Marks, newerFormat } from "./marks.js";
import {
  type Branch,
  type Database,
  type ProjectClient,
  type Region,
  toRegion,
  type Variable,
} from "./project-client.js";
import { PreviewRemoval } from "./removal.js";
import { ensurePreviewBranch, notDeployable, requirePreviewRole } from "./resources/branches.js";
import { connectTo, deleteDatabase, ensureDatabase, findDatabase } from "./resources/databases.js";
import { markPreview } from "./resources/variables.js";
import { type BranchState, PrismaTarget } from "./target.js";

export class PrismaPreview extends PrismaTarget implements PreviewTarget {
  readonly role = "preview";
  readonly marks: Marks;
  readonly data: PreviewData = {
    inspect: async (intent) => this.connectionsOf(intent),
    isSeeded: (_intent, seed) => this.isSeeded(seed),
    empty: () => this.emptyDatabase(),
  };
  private readonly allServices = once(() => this.project.services());
  /** An earlier run gave the preview its database. This stays true while a reset replaces that. */
  private isAttached = false;

  /** `name` is the Git branch's, as it is for the branches that Prisma makes by itself. */
  constructor(
    project: ProjectClient,
    readonly name: string,
  ) {
    super(project);
    this.marks = new Marks(project.context.repository.key, name);
  }

  /** A database stays attached when `database` is left out, until a declared variable leads elsewhere. */
  get usesDatabase(): boolean {
    const isReplaced = DATABASE_KEYS.some((key) => this.declaredNames.has(key));
    return this.project.context.options.database || (this.isAttached && !isReplaced);
  }

  override async inspect(apps: readonly App[]): Promise<AppState[]> {
    const states = await super.inspect(apps);
    if (!this.project.context.options.database) {
      this.isAttached ||= await this.isDatabaseAttached();
      return states;
    }
    if (!states.some(({ live }) => live)) return states;
    const database = await this.findDatabase(await this.findBranch());
    return states.map((state) =>
      state.live && !(database && database.createdAt <= state.live.createdAt)
        ? { ...state, redeployReason: state.redeployReason ?? "it has not run on this preview's database" }
        : state,
    );
  }

  async open(intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    const branch = await ensurePreviewBranch(this.project, this.name, this.marks);
    const addresses = this.openServices(branch, intents);
    await finishAll<unknown>([addresses, this.provision(branch, intents)]);
    return addresses;
  }

  override async writeVariables(app: App, write: VariableWrite): Promise<void> {
    // Values cannot be read, so only this mark will tell a later run where the overrides lead.
    if (this.isAttached && DATABASE_KEYS.some((key) => write.set.has(key)))
      await markPreview(this.project, await this.requireBranch(), this.marks.pointedAway);
    await super.writeVariables(app, write);
  }

  exists(): Promise<boolean> {
    return new PreviewRemoval(this.project, this.name).isNeeded();
  }

  remove(): Promise<Removal> {
    return new PreviewRemoval(this.project, this.name).run();
  }

  async findPreDeploy(intent: AppIntent): Promise<PreDeploy | undefined> {
    if (!intent.app.settings.preDeployCommand) return undefined;
    const { literals, ofProduction } = this.connectionsOf(intent);
    return { setIn: "`pre-deploy-command`", literals, ofProduction };
  }

  async findBranch(): Promise<Branch | undefined> {
    const branch = await this.project.branch(this.name);
    if (branch) requirePreviewRole(branch);
    return branch;
  }

  async findDatabase(branch: Branch | undefined): Promise<Database | undefined> {
    return branch && findDatabase(this.project, branch, this.marks.database);
  }

  protected async plan(state: BranchState, intents: readonly AppIntent[]): Promise<string[]> {
    this.requireOwnership(state, intents);
    const steps = state.branch ? [] : [`Create the branch ${this.name}`];
    if (!this.project.context.options.database) return steps;
    this.requireFreeDatabaseKeys(state.rows, intents);
    return (await this.findDatabase(state.branch)) ? steps : [...steps, `Create the database ${this.name}`];
  }

  /** Without `region`, a preview runs where its app first did. */
  protected async regionOf({ name, settings }: App): Promise<Region | undefined> {
    return toRegion(settings.region ?? (await this.allServices()).find((service) => service.name === name)?.region.id);
  }

  /** Marks the preview as active, which calls off a pending teardown, and sets up its database if it has one. */
  private async provision(branch: Branch, intents: readonly AppIntent[]): Promise<void> {
    const { project, marks } = this;
    const scope = this.scope(branch);
    const [refusal, rows, teardownMarks] = await Promise.all([
      markPreview(project, branch, marks.activity),
      scope.list(),
      project.variables("preview", { key: marks.removal }),
    ]);
    // If a teardown's marks cannot be deleted, the newer activity outranks them.
    await scope.remove(teardownMarks.filter(({ key }) => key === marks.removal)).catch(unless(400));
    if (!this.usesDatabase) return;

    const wired = rows.filter(({ key }) => DATABASE_KEYS.includes(key));
    // Without overrides the app could not be given a new database.
    if (refusal && wired.length < DATABASE_KEYS.length) throw refusal;
    const region = intents[0] && (await this.regionOf(intents[0].app));
    const database = await ensureDatabase(project, branch, { logicalId: marks.database, region });
    if (this.leadTo(rows, database)) return;
    await this.store(branch, (await connectTo(project, database, "app")).variables);
    await scope.remove(rows.filter(({ key }) => key === marks.pointedAway));
  }

  private async isDatabaseAttached(): Promise<boolean> {
    const { branch, rows = [] } = this.inspected ?? {};
    const claimedKeys = this.marks.claimed(rows).map(({ key }) => key);
    const database = DATABASE_KEYS.every((key) => claimedKeys.includes(key)) && (await this.findDatabase(branch));
    return database ? this.leadTo(rows, database) : false;
  }

  /** Says whether the branch's overrides lead to the database. One that is older than the database does not. */
  private leadTo(overrides: readonly Variable[], { createdAt }: Database): boolean {
    const keys = overrides.filter(({ updatedAt }) => updatedAt >= createdAt).map(({ key }) => key);
    return DATABASE_KEYS.every((key) => keys.includes(key)) && !keys.includes(this.marks.pointedAway);
  }

  /** The pre-deploy and seed commands run on the runner, so they see none of the variables that Prisma stores. */
  private connectionsOf({ variables }: AppIntent): Connections {
    const { environment } = this.project.context;
    return {
      own: this.usesDatabase ? [this.name] : [],
      literals: connectionsOfCommand(environment, variables, this.usesDatabase ? DATABASE_KEYS : []),
      ofProduction: new Map(),
    };
  }

  private async isSeeded({ external }: Seed): Promise<boolean> {
    const branch = await this.project.branch(this.name);
    const id = branch && (external ?? (await this.findDatabase(branch))?.id);
    if (!id) return false;
    const key = this.marks.seeded(id);
    return (await this.project.variables("preview", { key })).some((row) => row.key === key);
  }

  private async emptyDatabase(): Promise<void> {
    const branch = await this.project.branch(this.name);
    const database = await this.findDatabase(branch);
    if (branch?.role !== "preview" || !database) return;
    // Without overrides the app could not be given a new database.
    const refusal = await markPreview(this.project, branch, this.marks.activity);
    if (refusal) throw refusal;
    await deleteDatabase(this.project, database);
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
