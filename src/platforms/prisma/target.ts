import { BranchlineError, describeError } from "../../errors/error.js";
import { withGrace } from "../../system/deadline.js";
import { finishAll } from "../../system/promises.js";
import type { VariableWrite } from "../../variables/plan.js";
import { endedRollout, type Rollout } from "../rollout.js";
import type { ServiceSettings } from "../service-settings.js";
import { toAppUrl } from "../shared/addresses.js";
import type { AppOperations } from "../shared/legacy-app.js";
import { legacyApp } from "../shared/legacy-app.js";
import {
  type App,
  type AppIntent,
  type AppState,
  type DeployRequest,
  describeNewerVariables,
  type HostedApp,
  type PastRelease,
  type Preflight,
  type Role,
  type Seed,
} from "../target.js";
import type { ProjectClient } from "./api/project.js";
import { type Branch, type Database, type Region, Service, type Variable } from "./api/schemas.js";
import { createOrFind, readBack } from "./api/writes.js";
import { withBuild } from "./deploy/build.js";
import { checkIntents, isDeclared } from "./deploy/preflight.js";
import { operateOnPrisma } from "./operations.js";
import { isMark } from "./previews/marks.js";
import { connectTo } from "./resources/databases.js";
import { Deployments, isStopped } from "./resources/deployments.js";
import type { Hostnames } from "./resources/hostnames.js";
import { ensureHostname, findHostname } from "./resources/hostnames.js";
import type { VariableScope } from "./resources/variables.js";
import { PrismaRollout, startAgain } from "./rollout.js";

/** A seed that is not on record would be repeated, so that is written even after the run's time has ended. */
const RECORD_MS = 30_000;

export interface BranchState {
  branch: Branch | undefined;
  services: Service[];
  /** The rows that a write to this branch replaces. */
  rows: Variable[];
  inherited: Variable[];
}

/** What production and a preview have in common: each is a branch, with one service for each app. */
export abstract class PrismaTarget {
  abstract readonly role: Role;
  private inspected: BranchState | undefined;
  private opened: Branch | undefined;
  private intents: readonly AppIntent[] = [];
  /** Apps share the branch's variables, so their writes take turns. */
  private lastWrite: Promise<unknown> = Promise.resolve();
  private readonly declaredNames = new Set<string>();
  private readonly written = new Map<string, string>();

  constructor(protected readonly project: ProjectClient) {}

  protected abstract findBranch(): Promise<Branch | undefined>;
  protected abstract scope(branch: Branch): VariableScope;
  /** The rows that the branch gets from elsewhere. */
  protected abstract inherited(): Promise<Variable[]>;
  /** Throws what this role would refuse, and lists what it needs besides the services. */
  protected abstract plan(state: BranchState, intents: readonly AppIntent[]): Promise<Preflight>;
  protected abstract ensureBranch(): Promise<Branch>;
  protected abstract describeService(app: App): Promise<{ regionId: Region | undefined; logicalId?: string }>;
  /** The database that the build and the pre-deploy command may reach. */
  protected abstract findDatabase(branch: Branch, request: DeployRequest): Promise<Database | undefined>;
  /** Sets up what the branch needs besides its services. */
  protected async provision(_branch: Branch, _intents: readonly AppIntent[]): Promise<void> {}
  /** Only a preview is seeded. */
  protected async recordSeed(_branch: Branch, _seed: Seed, _database: Database | undefined): Promise<void> {}
  protected async beforeCreatingVariables(_scope: VariableScope, _names: readonly string[]): Promise<void> {}
  protected isBeingRemoved(_state: BranchState): boolean {
    return false;
  }
  /** Only production can have custom domains. */
  protected async readHostnames(_service: Service): Promise<Hostnames> {
    return { stale: [] };
  }
  /** Whether we set this variable without its being declared. */
  protected isWired(_key: string): boolean {
    return false;
  }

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
    const { steps, notes } = await this.plan(state, intents);
    checkIntents(intents, state.services, state.rows);
    const missing = intents.filter(({ app }) => !state.services.some(({ name }) => name === app.name));
    return { steps: [...steps, ...missing.map(({ app }) => `Create the service ${app.name}`)], notes };
  }

  async open(intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    const branch = await this.ensureBranch();
    this.opened = branch;
    this.written.clear();
    const services = this.ensureServices(branch, intents);
    await finishAll<unknown>([services, this.provision(branch, intents)]);
    return (await services).map((service) => toAppUrl(service.appEndpointDomain));
  }

  writeVariables(app: App, write: VariableWrite): Promise<void> {
    const others = this.intents.filter((intent) => intent.app.name !== app.name);
    const remove = new Set(write.remove.filter((key) => !isDeclared(others, key) && !this.isWired(key)));
    const writing = this.lastWrite.then(async () => this.store(await this.requireBranch(), write.set, remove));
    this.lastWrite = writing.catch(() => undefined);
    return writing;
  }

  async deploy(request: DeployRequest): Promise<Rollout> {
    const { context } = this.project;
    const branch = await this.requireBranch();
    const [deployments, database] = await Promise.all([
      this.deploymentsOf(request.app, branch),
      context.options.database ? this.findDatabase(branch, request) : undefined,
    ]);
    if (!deployments) throw vanished(`The service ${request.app.name}`);
    const domain = request.app.serviceSettings?.domain;
    if (domain) await ensureHostname(this.project, deployments.service, domain);
    const access = database && (await connectTo(this.project, database, "build"));
    const { app, seed, lastHealthyId } = request;
    try {
      return await withBuild(context, request, access, async (build) => {
        if ("stage" in build)
          return endedRollout(
            undefined,
            { state: "failed", stage: build.stage, why: build.why, fix: build.fix },
            build.log,
          );
        if (seed) await withGrace(RECORD_MS, () => this.recordSeed(branch, seed, database));
        return new PrismaRollout(deployments, app, this.role, await deployments.launch(build), { lastHealthyId });
      });
    } finally {
      await withGrace(10_000, async () => access?.revoke()).catch((error: unknown) =>
        context.log.warn(`The build's database connection is left behind. ${describeError(error)}`),
      );
    }
  }

  async history(app: App): Promise<PastRelease[]> {
    return (await this.deploymentsOf(app, await this.findBranch()))?.history() ?? [];
  }

  async restore(app: App, release: PastRelease): Promise<Rollout> {
    const deployments = await this.deploymentsOf(app, await this.findBranch());
    if (!deployments) throw vanished(`The service ${app.name}`, "ROLLBACK_UNAVAILABLE");
    return startAgain(deployments, app, this.role, release.id);
  }

  async app(app: App): Promise<HostedApp> {
    return legacyApp(this, app, ["restart", "checkPause"]);
  }

  async operate(app: App): Promise<AppOperations> {
    const deployments = await this.deploymentsOf(app, await this.findBranch());
    if (!deployments) throw vanished(`The service ${app.name}`);
    return operateOnPrisma(deployments, app, this.role, () => this.readHostnames(deployments.service));
  }

  protected async store(branch: Branch, set: ReadonlyMap<string, string>, remove = new Set<string>()): Promise<void> {
    const due = [...set].filter(([key, value]) => this.written.get(key) !== value);
    if (due.length + remove.size === 0) return;
    const scope = this.scope(branch);
    const rows = new Map((await scope.list()).map((row) => [row.key, row]));
    const writable = due.filter(([key]) => !rows.get(key)?.isManagedBySystem);
    await this.beforeCreatingVariables(
      scope,
      writable.map(([key]) => key).filter((key) => !rows.has(key)),
    );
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
    const rows = [...new Map([...state.inherited, ...state.rows].map((row) => [row.key, row])).values()].filter(
      ({ key }) => !isMark(key),
    );
    const settable = rows.filter(({ key, isManagedBySystem }) => !isManagedBySystem && !this.isWired(key));
    const variables = new Map(settable.map(({ key }) => [key, null]));
    const service = state.services.find(({ name }) => name === app.name);
    const url = toAppUrl(service?.appEndpointDomain);
    // What a teardown has left may still answer, but has lost its variables and its database.
    const liveId = !this.isBeingRemoved(state) && service?.latestDeploymentId;
    if (!service || !liveId) return { url, live: undefined, variables };

    const [live, { customUrl, stale }] = await Promise.all([
      new Deployments(this.project, service).read(liveId),
      this.readHostnames(service),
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
    const [branch, inherited] = await Promise.all([this.findBranch(), this.inherited()]);
    if (!branch) return { branch, services: [], rows: [], inherited };
    const [services, rows] = await Promise.all([
      this.project.services({ branchId: branch.id }),
      this.scope(branch).list(),
    ]);
    return { branch, services, rows, inherited };
  }

  private async requireBranch(): Promise<Branch> {
    const branch = this.opened ?? (await this.findBranch());
    if (!branch) throw vanished("The branch");
    return branch;
  }

  private async ensureServices(branch: Branch, intents: readonly AppIntent[]): Promise<Service[]> {
    const { api, id: projectId } = this.project;
    const existing = await this.project.services({ branchId: branch.id });
    const create = async (app: App): Promise<Service> => {
      // Without `branchId` the service would land on production.
      const body = { projectId, branchId: branch.id, displayName: app.name, ...(await this.describeService(app)) };
      const find = async (): Promise<Service | undefined> => (await this.deploymentsOf(app, branch))?.service;
      const service = await createOrFind(() => api.one(Service, api.client.POST("/v1/services", { body })), find);
      await readBack(`the service ${app.name}`, async () => (await find()) !== undefined);
      return service;
    };
    return finishAll(intents.map(async ({ app }) => existing.find(({ name }) => name === app.name) ?? create(app)));
  }

  /** By name, since an app is another service on each branch. */
  protected async deploymentsOf(app: App, branch: Branch | undefined): Promise<Deployments | undefined> {
    const services = branch ? await this.project.services({ branchId: branch.id }) : [];
    const service = services.find(({ name, branchId }) => name === app.name && branchId === branch?.id);
    return service && new Deployments(this.project, service);
  }
}

function vanished(what: string, code: "DEPLOY_FAILED" | "ROLLBACK_UNAVAILABLE" = "DEPLOY_FAILED"): BranchlineError {
  return new BranchlineError(code, {
    summary: `${what} is not on Prisma.`,
    why: "It was never deployed, or has been deleted, as happens when its Git branch is.",
    fix: "Check `project` and `branch`, and deploy again.",
  });
}
