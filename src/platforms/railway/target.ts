import { refuse } from "../../errors/error.js";
import { remember } from "../../system/promises.js";
import type { App, AppIntent, AppState, Preflight, Role } from "../target.js";
import type { Instance } from "./api/schemas.js";
import type { ProjectClient } from "./api/session.js";
import { readAppState, readServiceSettings } from "./deploy/app-state.js";
import { wantedSettings } from "./deploy/layout.js";
import { checkRegion, checkServiceSettings, checkSetup } from "./deploy/preflight.js";
import { ensureDomain, hasDomain, isWorker, needsDomain, pointDomain, urlOf } from "./resources/domains.js";
import type { RailwayEnvironment } from "./resources/environment.js";
import { ensureServices } from "./resources/services.js";
import { checkSettings } from "./resources/settings.js";

/** Production and a preview share this class. They differ in how they come by their environment. */
export abstract class RailwayTarget {
  abstract readonly role: Role;
  /** The environment is set once it is known to exist. */
  environment: RailwayEnvironment | undefined;
  /** A preview that does not exist yet would be a copy of this environment. */
  protected template: RailwayEnvironment | undefined;
  /** The services that this run deploys itself, by id or name. */
  readonly apps = new Set<string>();
  /** The starts of dependencies by service id, which all the apps of a run share. */
  readonly dependencyStarts = new Map<string, Promise<void>>();
  /** The ports that domains had before this run moved them, by service id. */
  readonly formerPorts = new Map<string, number | null>();
  private readonly workers = new Map<string, Promise<boolean>>();

  constructor(protected readonly project: ProjectClient) {}

  /** Reads `environment`, or else `template`, with the variables of those services. */
  protected abstract read(serviceIds: readonly (string | undefined)[]): Promise<void>;
  /** Returns the environment, creating it if need be, with every service that it can copy from elsewhere. */
  protected abstract provide(intents: readonly AppIntent[]): Promise<RailwayEnvironment>;
  /** Does whatever else is needed before anything starts. It shares a request with the new domains. */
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
      const instance = this.originOf(app).instanceOf(app);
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

  /** Reads the environment unless it is known already. A preview that does not exist has none. */
  async findEnvironment(app: App): Promise<RailwayEnvironment | undefined> {
    if (!this.environment) await this.read([app.id]);
    return this.environment;
  }

  /** Returns the app's service as last read. */
  async locate(app: App): Promise<{ environment: RailwayEnvironment; instance: Instance }> {
    const environment = await this.findEnvironment(app);
    if (!environment) throw new Error("The preview was used before it was opened.");
    return { environment, instance: environment.require(app.id ?? app.name) };
  }

  /** Returns the environment, or the one that it will be copied from. */
  protected get origin(): RailwayEnvironment {
    const origin = this.environment ?? this.template;
    if (!origin) throw new Error("The target was used before it was read.");
    return origin;
  }

  /** Returns the environment that has the app's service, or that the service will be copied from. */
  originOf(app: App): RailwayEnvironment {
    return this.environment?.instanceOf(app) ? this.environment : (this.template ?? this.origin);
  }

  /** The type is decided once, since this run's own deployment would look like a service that runs without a domain. */
  isWorker(app: App): Promise<boolean> {
    return remember(this.workers, app.name, () => isWorker(this.originOf(app), app));
  }

  private describeWorker(app: App): string {
    const instance = this.environment?.instanceOf(app);
    const advice =
      instance && hasDomain(instance)
        ? "Its preview has one all the same: remove that on Railway, or set `type: web`."
        : "`type: web` gives it one.";
    return `${app.name} runs on Railway with no public address, so it is previewed as a worker. ${advice}`;
  }

  private async stateOf(app: App): Promise<AppState> {
    const { environment } = this;
    const instance = environment?.instanceOf(app);
    const isWorker = await this.isWorker(app);
    if (environment && instance) return readAppState(environment, instance, app, isWorker, this.apps);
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

  /** The port moves only once the release has the traffic, since the release before it may listen elsewhere. */
  async movePort(environment: RailwayEnvironment, instance: Instance, port?: number | null): Promise<void> {
    const moved = port === undefined ? undefined : await pointDomain(environment, instance, port);
    if (moved) this.formerPorts.set(instance.serviceId, moved.from);
  }
}
