import { refuse } from "../../errors/error.js";
import { remember } from "../../system/promises.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { Rollout } from "../rollout.js";
import type { AppOperations } from "../shared/legacy-app.js";
import { legacyApp } from "../shared/legacy-app.js";
import { eventually } from "../shared/writes.js";
import type {
  AbandonedDeploy,
  App,
  AppIntent,
  AppState,
  DeployRequest,
  HostedApp,
  PastRelease,
  Preflight,
  Role,
} from "../target.js";
import type { ProjectClient } from "./api/project.js";
import type { Instance } from "./api/schemas.js";
import { lagOf, writeAndReadBack } from "./api/writes.js";
import { readAppState } from "./deploy/app-state.js";
import { findIdleDependencies } from "./deploy/dependencies/find.js";
import { DependencyStarter } from "./deploy/dependencies/starter.js";
import { findAbandoned, repeatDeployment } from "./deploy/deployments.js";
import { checkSetup } from "./deploy/preflight.js";
import { checkServiceSettings, readServiceSettings } from "./deploy/service-settings.js";
import { type Deploy, deploy, wantedSettings } from "./deploy/start.js";
import { variablesFor } from "./deploy/upload-files.js";
import { RailwayOperations } from "./operations.js";
import { hasDomain, isWorker } from "./resources/app-type.js";
import { ensureDomain, needsDomain, pointDomain, urlOf } from "./resources/domains.js";
import type { RailwayEnvironment } from "./resources/environment.js";
import { commitChange } from "./resources/patch.js";
import { checkRegion } from "./resources/region.js";
import { mayGoLive, toHistory } from "./resources/releases.js";
import { ensureServices } from "./resources/services.js";
import { checkSettings } from "./resources/settings.js";
import { RailwayRollout } from "./rollout.js";

/** What production and a preview do alike. They differ in how they come by their environment. */
export abstract class RailwayTarget {
  abstract readonly role: Role;
  /** Once it is known to exist. */
  protected environment: RailwayEnvironment | undefined;
  /** What a preview that does not exist yet would be a copy of. */
  protected template: RailwayEnvironment | undefined;
  /** The services that this run deploys itself, by id or name. */
  private readonly apps = new Set<string>();
  private readonly workers = new Map<string, Promise<boolean>>();
  private starter: DependencyStarter | undefined;
  /** The ports that domains had before this run moved them, by service id. */
  private readonly formerPorts = new Map<string, number | null>();

  constructor(protected readonly project: ProjectClient) {}

  /** Reads `environment`, or else `template`, with the variables of those services. */
  protected abstract read(serviceIds: readonly (string | undefined)[]): Promise<void>;
  /** The environment, made if need be, holding every service that it can copy from elsewhere. */
  protected abstract provide(intents: readonly AppIntent[]): Promise<RailwayEnvironment>;
  /** What else must hold before anything starts. It shares a request with the new domains. */
  protected async secure(_environment: RailwayEnvironment, _isNew: boolean): Promise<void> {}

  async inspect(apps: readonly App[]): Promise<AppState[]> {
    for (const app of apps) this.apps.add(app.id ?? app.name);
    await this.read(apps.map((app) => app.id ?? this.environment?.find(app.name)?.serviceId));
    return Promise.all(
      apps.map(async (app) => {
        const [state, serviceSettings] = await Promise.all([
          this.stateOf(app),
          readServiceSettings(this.originOf(app), app),
        ]);
        return serviceSettings ? { ...state, serviceSettings } : state;
      }),
    );
  }

  async preflight(intents: readonly AppIntent[]): Promise<Preflight> {
    // With neither files nor an image, only variables are written.
    const deployed = intents.filter(({ app, source }) => source || app.settings.image);
    const [moves] = await Promise.all([
      Promise.all(
        deployed.map(({ app }) => checkRegion(this.originOf(app), this.originOf(app) === this.environment, app)),
      ),
      this.requireSetup(deployed),
      ...deployed.map(async (intent) =>
        checkServiceSettings(this.originOf(intent.app), intent, await this.isWorker(intent.app)),
      ),
    ]);
    const workers = await Promise.all(intents.map(({ app }) => this.isWorker(app)));
    const steps = intents.flatMap(({ app }, index) => {
      const instance = this.originOf(app).find(app.id ?? app.name);
      return [
        ...(instance ? [] : [`Create the service ${app.name}`]),
        ...(!workers[index] && needsDomain(instance, this.role) ? [`Create a Railway domain for ${app.name}`] : []),
        ...(this.role === "preview" && instance?.watchPatterns.length ? [`Clear the Watch Paths of ${app.name}`] : []),
      ];
    });
    const detected = deployed.filter((intent) => workers[intents.indexOf(intent)] && !intent.app.settings.type);
    const notes = this.role === "preview" ? detected.map(({ app }) => this.describeWorker(app)) : [];
    return { steps: [...steps, ...moves.flat()], notes };
  }

  async open(intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    if (!this.environment && !this.template) await this.read(intents.map(({ app }) => app.id));
    const isNew = !this.environment;
    const environment = await this.provide(intents);
    const apps = intents.map(({ app }) => app);
    const workers = await Promise.all(apps.map((app) => this.isWorker(app)));
    await ensureServices(environment, apps);
    const instances = apps.map((app) => environment.require(app.id ?? app.name));
    await Promise.all([
      this.secure(environment, isNew),
      ...instances.map(
        (instance, index) => workers[index] || ensureDomain(environment, instance, apps[index]?.settings.port),
      ),
    ]);
    return instances.map((instance, index) => (workers[index] ? undefined : urlOf(instance, this.role)));
  }

  async writeVariables(app: App, { set, remove }: VariableWrite): Promise<void> {
    const [environment, { serviceId }] = await this.locate(app);
    // Removal comes first because it can be refused, and a refusal should leave everything as it was.
    if (remove.length > 0) {
      const patch = {
        services: { [serviceId]: { variables: Object.fromEntries(remove.map((name) => [name, null])) } },
      };
      const [action, failsAs] = [`remove variables of ${app.name}`, "ENV_SYNC_FAILED"] as const;
      await writeAndReadBack({
        action,
        failsAs,
        write: () => commitChange(environment, { purpose: action, failsAs, patch }),
        isApplied: async () => {
          await environment.readVariables([serviceId]);
          return remove.every((name) => !environment.variablesOf(serviceId).has(name));
        },
      });
    }
    if (set.size > 0) await environment.setVariables(serviceId, set);
  }

  async deploy(request: DeployRequest, findSeedMarks?: Deploy["findSeedMarks"]): Promise<Rollout> {
    const [environment, instance] = await this.locate(request.app);
    const idle = await findIdleDependencies(environment, this.apps, [...variablesFor(environment, request).values()]);
    this.starter ??= new DependencyStarter(environment);
    const movePort = (): Promise<void> => this.movePort(environment, instance, request.app.settings.port);
    return deploy(environment, {
      request,
      instance,
      isWorker: await this.isWorker(request.app),
      idle,
      starter: this.starter,
      movePort,
      findSeedMarks,
    });
  }

  async cancelAbandoned(app: App, deploy: AbandonedDeploy): Promise<boolean> {
    const [environment, instance] = await this.locate(app);
    const ours = await findAbandoned(environment, instance, app, deploy);
    await Promise.all(ours.map(({ id }) => new RailwayRollout(environment, instance, id).cancel()));
    const hasStopped = async (): Promise<boolean> =>
      !(await environment.readDeployments(instance.serviceId)).some(mayGoLive);
    return eventually(hasStopped, lagOf());
  }

  async history(app: App): Promise<PastRelease[]> {
    if (!this.environment) await this.read([app.id]);
    const instance = this.environment?.find(app.id ?? app.name);
    return this.environment && instance
      ? toHistory(await this.environment.readDeployments(instance.serviceId), instance)
      : [];
  }

  async restore(app: App, release: PastRelease): Promise<Rollout> {
    const [environment, instance] = await this.locate(app);
    const id = await repeatDeployment(environment, instance, release.id);
    const onceLive = (): Promise<void> =>
      this.movePort(environment, instance, this.formerPorts.get(instance.serviceId));
    return new RailwayRollout(environment, instance, id, { onceLive, isWorker: await this.isWorker(app) });
  }

  async app(app: App): Promise<HostedApp> {
    return legacyApp(this, app, ["countRequests", "readMetrics", "restart", "checkPause"]);
  }

  async operate(app: App): Promise<AppOperations> {
    return new RailwayOperations(...(await this.locate(app)), await this.isWorker(app));
  }

  /** The environment, or the one that it will be copied from. */
  protected get origin(): RailwayEnvironment {
    const origin = this.environment ?? this.template;
    if (!origin) throw new Error("The target was used before it was read.");
    return origin;
  }

  /** Where the app's service is, or will be copied from. */
  protected originOf(app: App): RailwayEnvironment {
    return this.environment?.find(app.id ?? app.name) ? this.environment : (this.template ?? this.origin);
  }

  /** Decided once, since this run's own deployment would look like a service that has run without a domain. */
  private isWorker(app: App): Promise<boolean> {
    return remember(this.workers, app.name, () => isWorker(this.originOf(app), app));
  }

  private describeWorker(app: App): string {
    const instance = this.environment?.find(app.id ?? app.name);
    const advice =
      instance && hasDomain(instance)
        ? "Its preview has one all the same: remove that on Railway, or set `type: web`."
        : "`type: web` gives it one.";
    return `${app.name} runs on Railway with no public address, so it is previewed as a worker. ${advice}`;
  }

  private async stateOf(app: App): Promise<AppState> {
    const { environment } = this;
    const instance = environment?.find(app.id ?? app.name);
    const isWorker = await this.isWorker(app);
    if (environment && instance) return readAppState(environment, instance, { isWorker, apps: this.apps });
    // Sealed variables are not copied.
    const inherited = [...(this.template?.variablesOf(app.id) ?? [])].filter(([, value]) => value !== null);
    return { url: undefined, live: undefined, variables: new Map(inherited), isWorker };
  }

  private async requireSetup(intents: readonly AppIntent[]): Promise<void> {
    const { environment } = this;
    const findings = (await Promise.all(intents.map((intent) => checkSetup(this.originOf(intent.app), intent)))).flat();
    const problems = findings.filter(({ level }) => level === "problem");
    refuse(
      "USAGE_ERROR",
      "what Railway would build",
      problems.map(({ text, fix = "" }) => ({ message: text, fix })),
    );
    for (const { text, fix } of findings) this.project.session.context.log.warn(`${text} ${fix}`);
    await Promise.all(
      intents.map((intent) => {
        const instance = environment?.find(intent.app.id);
        return environment && instance && checkSettings(environment, instance, wantedSettings(environment, intent));
      }),
    );
  }

  /** Only once the release has the traffic, since the one before it may listen elsewhere. */
  private async movePort(environment: RailwayEnvironment, instance: Instance, port?: number | null): Promise<void> {
    const moved = port === undefined ? undefined : await pointDomain(environment, instance, port);
    if (moved) this.formerPorts.set(instance.serviceId, moved.from);
  }

  protected async locate(app: App): Promise<[RailwayEnvironment, Instance]> {
    if (!this.environment) await this.read([app.id]);
    if (!this.environment) throw new Error("The preview was used before it was opened.");
    return [this.environment, this.environment.require(app.id ?? app.name)];
  }
}
