import { type Problem, refuse } from "../../errors/error.js";
import { finishAll, remember } from "../../system/promises.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { ServiceSettings } from "../service-settings.js";
import { toAppUrl } from "../shared/addresses.js";
import {
  type App,
  type AppIntent,
  type AppState,
  DATABASE_KEYS,
  type DeployRequest,
  describeNewerVariables,
  type HostedApp,
  type Preflight,
  type Role,
} from "../target.js";
import { createAndReadBack } from "./api.js";
import { type AppTarget, notOnPrisma, PrismaApp } from "./app.js";
import { entryOf } from "./deploy/build-job.js";
import { isMark, type Marks } from "./marks.js";
import {
  type Branch,
  type Database,
  type ProjectClient,
  REGIONS,
  type Region,
  Service,
  toRegion,
  type Variable,
} from "./project-client.js";
import { Deployments, isStopped } from "./resources/deployments.js";
import { findHostname, readHostnames } from "./resources/hostnames.js";
import { VariableScope } from "./resources/variables.js";

export interface BranchState {
  branch: Branch | undefined;
  services: Service[];
  /** The variables that a write to this branch replaces. */
  rows: Variable[];
  /** The variables that all previews share. Production inherits none. */
  inherited: Variable[];
}

/** Production and a preview are each a branch, with one service for each app. */
export abstract class PrismaTarget implements AppTarget {
  abstract readonly role: Role;
  abstract readonly marks: Marks | undefined;
  abstract readonly usesDatabase: boolean;
  protected inspected: BranchState | undefined;
  private opened: Branch | undefined;
  private intents: readonly AppIntent[] = [];
  /** Apps share the branch's variables, so their writes take turns. */
  private lastWrite: Promise<unknown> = Promise.resolve();
  protected readonly declaredNames = new Set<string>();
  private readonly written = new Map<string, string>();

  constructor(readonly project: ProjectClient) {}

  abstract findBranch(): Promise<Branch | undefined>;
  abstract findDatabase(branch: Branch, request: DeployRequest): Promise<Database | undefined>;
  /** Throws what this role would refuse, and returns the steps that it needs besides creating the services. */
  protected abstract plan(state: BranchState, intents: readonly AppIntent[]): Promise<string[]>;
  protected abstract regionOf(app: App): Promise<Region | undefined>;

  async inspect(apps: readonly App[]): Promise<AppState[]> {
    const state = await this.read();
    this.inspected = state;
    for (const name of apps.flatMap((app) => app.declaredNames ?? [])) this.declaredNames.add(name);
    return Promise.all(
      apps.map(async (app) => {
        const [appState, serviceSettings] = await Promise.all([
          this.stateOf(app, state),
          this.readSettings(app, state),
        ]);
        return serviceSettings ? { ...appState, serviceSettings } : appState;
      }),
    );
  }

  async preflight(intents: readonly AppIntent[]): Promise<Preflight> {
    this.intents = intents;
    const state = this.inspected ?? (await this.read());
    const steps = await this.plan(state, intents);
    checkIntents(intents, state.services, state.rows);
    const missing = intents.filter(({ app }) => !state.services.some(({ name }) => name === app.name));
    return { steps: [...steps, ...missing.map(({ app }) => `Create the service ${app.name}`)], notes: [] };
  }

  async app(app: App): Promise<HostedApp> {
    return new PrismaApp(this, app);
  }

  async requireBranch(): Promise<Branch> {
    const branch = this.opened ?? (await this.findBranch());
    if (!branch) throw notOnPrisma("The branch");
    return branch;
  }

  writeVariables(app: App, write: VariableWrite): Promise<void> {
    const others = this.intents.filter((intent) => intent.app.name !== app.name);
    const remove = new Set(write.remove.filter((key) => !isDeclared(others, key) && !this.isWired(key)));
    const writing = this.lastWrite.then(async () => this.store(await this.requireBranch(), write.set, remove));
    this.lastWrite = writing.catch(() => undefined);
    return writing;
  }

  /** Does the part of `open` that follows once the branch exists, and returns each app's address. */
  protected async openServices(branch: Branch, intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    this.opened = branch;
    this.written.clear();
    const existing = await this.project.services({ branchId: branch.id });
    const services = await finishAll(
      intents.map(async ({ app }) => existing.find(({ name }) => name === app.name) ?? this.createService(branch, app)),
    );
    return services.map((service) => toAppUrl(service.appEndpointDomain));
  }

  protected scope(branch: Branch): VariableScope {
    return new VariableScope(this.project, this.role, this.role === "preview" ? branch.id : undefined);
  }

  /** Says whether we point this variable at the preview's database, without its being declared. */
  protected isWired(key: string): boolean {
    return this.role === "preview" && this.project.context.options.database && DATABASE_KEYS.includes(key);
  }

  protected async store(branch: Branch, set: ReadonlyMap<string, string>, remove = new Set<string>()): Promise<void> {
    const due = [...set].filter(([key, value]) => this.written.get(key) !== value);
    if (due.length + remove.size === 0) return;
    const scope = this.scope(branch);
    const rows = new Map((await scope.list()).map((row) => [row.key, row]));
    const writable = due.filter(([key]) => !rows.get(key)?.isManagedBySystem);
    const newKeys = writable.map(([key]) => key).filter((key) => !rows.has(key));
    // The claim comes first, so that a run which dies leaves no override that teardown would not know.
    if (this.marks) await scope.mark(this.marks.claims(newKeys));
    for (const key of [...set.keys(), ...remove]) if (this.written.get(key) !== set.get(key)) this.written.delete(key);
    const obsolete = [...rows.values()].filter((row) => remove.has(row.key) && !row.isManagedBySystem);
    await scope.write(new Map(writable), [...rows.values()], obsolete);
    for (const [key, value] of writable) this.written.set(key, value);
  }

  private async readSettings(
    { name, serviceSettings }: App,
    { services }: BranchState,
  ): Promise<ServiceSettings | undefined> {
    const [domain, service] = [serviceSettings?.domain, services.find((each) => each.name === name)];
    return domain && service && (await findHostname(this.project, service, domain)) ? { domain } : undefined;
  }

  private async stateOf(app: App, state: BranchState): Promise<AppState> {
    const { branch, inherited } = state;
    const byKey = new Map([...inherited, ...state.rows].map((row) => [row.key, row]));
    const rows = [...byKey.values()].filter(({ key }) => !isMark(key));
    const settable = rows.filter(({ key, isManagedBySystem }) => !isManagedBySystem && !this.isWired(key));
    const variables = new Map(settable.map(({ key }) => [key, null]));
    const service = state.services.find(({ name }) => name === app.name);
    const url = toAppUrl(service?.appEndpointDomain);
    // What a teardown has left may still answer, but has lost its variables and its database.
    const isBeingRemoved = branch && this.marks?.isPending({ branch, overrides: state.rows, shared: inherited });
    const liveId = !isBeingRemoved && service?.latestDeploymentId;
    if (!service || !liveId) return { url, live: undefined, variables };

    const [live, { customUrl, stale }] = await Promise.all([
      new Deployments(this.project, service).read(liveId),
      readHostnames(this.project, service, this.role),
    ]);
    if (!live || isStopped(live)) return { url, customUrl, live: undefined, variables };
    // Apps share the branch's variables, but one that only another app declares is no reason to deploy this one.
    const isMeantForApp = (key: string): boolean => app.declaredNames?.includes(key) || !this.declaredNames.has(key);
    const newer = rows.filter(({ key, updatedAt }) => updatedAt > live.createdAt && isMeantForApp(key));
    const redeployReason =
      stale.length > 0
        ? `${stale.join(", ")} may still serve an earlier release`
        : describeNewerVariables(newer.map(({ key }) => key));
    const untouchedNames = state.rows.filter(({ updatedAt }) => updatedAt <= live.createdAt).map(({ key }) => key);
    return {
      url,
      customUrl,
      live: { id: live.id, createdAt: live.createdAt },
      variables,
      untouchedNames,
      redeployReason,
    };
  }

  private async read(): Promise<BranchState> {
    const [branch, inherited] = await Promise.all([
      this.findBranch(),
      this.role === "preview" ? new VariableScope(this.project, "preview").list() : [],
    ]);
    if (!branch) return { branch, services: [], rows: [], inherited };
    const [services, rows] = await Promise.all([
      this.project.services({ branchId: branch.id }),
      this.scope(branch).list(),
    ]);
    return { branch, services, rows, inherited };
  }

  private async createService(branch: Branch, app: App): Promise<Service> {
    const { api, id: projectId } = this.project;
    const [regionId, logicalId] = [await this.regionOf(app), this.marks?.service(app.name)];
    // Without `branchId` the service would land on production.
    const body = { projectId, branchId: branch.id, displayName: app.name, regionId, logicalId };
    return createAndReadBack(`create the service ${app.name}`, {
      write: () => api.one(Service, api.client.POST("/v1/services", { body })),
      find: () => this.project.serviceNamed(branch, app.name),
    });
  }
}

/** Throws what Prisma could not honour on any branch. `rows` are the variables that a write would replace. */
function checkIntents(intents: readonly AppIntent[], services: readonly Service[], rows: readonly Variable[]): void {
  refuse("USAGE_ERROR", "the inputs", intents.flatMap(unknownRegion));
  const unavailable = intents.flatMap((intent) => [...otherRegion(intent, services), ...unusableStart(intent)]);
  refuse("FEATURE_UNAVAILABLE", "what is asked of Prisma", unavailable);
  refuse("ENV_INVALID", "the variables", [...disagreements(intents), ...managedByPrisma(intents, rows)]);
}

export function isDeclared(intents: readonly AppIntent[], key: string): boolean {
  return intents.some(({ variables }) => variables.has(key));
}

function unknownRegion({ app }: AppIntent): Problem[] {
  const { region } = app.settings;
  if (region === undefined || toRegion(region)) return [];
  return [{ message: `Prisma has no region "${region}".`, fix: `Set \`region\` to one of ${REGIONS.join(", ")}.` }];
}

function otherRegion({ app }: AppIntent, services: readonly Service[]): Problem[] {
  const current = services.find(({ name }) => name === app.name)?.region.id;
  if (!current || !app.settings.region || current === app.settings.region) return [];
  const fix = `Set \`region\` to ${current}, or deploy under another \`app\` name.`;
  return [{ message: `${app.name} runs in ${current}, and Prisma cannot move a service.`, fix }];
}

function unusableStart({ app }: AppIntent): Problem[] {
  const { startCommand } = app.settings;
  if (startCommand === undefined || entryOf(startCommand)) return [];
  const fix = "Remove `start-command`, or make it name just that file, as in `bun src/server.ts`.";
  return [{ message: `${app.name}: Prisma starts one JavaScript file, and cannot run a shell command.`, fix }];
}

function disagreements(intents: readonly AppIntent[]): Problem[] {
  const first = new Map<string, { app: string; value: string }>();
  return intents.flatMap(({ app, variables }) =>
    [...variables].flatMap(([key, value]) => {
      const other = remember(first, key, () => ({ app: app.name, value }));
      if (other.value === value) return [];
      const message = `${other.app} and ${app.name} give \`${key}\` different values.`;
      return {
        message,
        fix: "All apps on a Prisma branch share its variables: use a different name in each app's `env`.",
      };
    }),
  );
}

function managedByPrisma(intents: readonly AppIntent[], rows: readonly Variable[]): Problem[] {
  return rows
    .filter((row) => row.isManagedBySystem && isDeclared(intents, row.key))
    .map(({ key }) => ({
      message: `Prisma manages \`${key}\` here, so it cannot be set.`,
      fix: "Take it out of `env` and `env-production`. `env-preview` may keep it.",
    }));
}
