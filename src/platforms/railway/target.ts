import { type Problem, refuse } from "../../errors/error.js";
import type { Archive } from "../../source/source.js";
import { ahead } from "../../system/ahead.js";
import type {
  App,
  AppIntent,
  AppState,
  DeployRequest,
  PastRelease,
  Preflight,
  Role,
  Rollout,
  VariableWrite,
} from "../target.js";
import type { Instance } from "./api/shapes.js";
import { Dependencies } from "./dependencies.js";
import { deployFromSource, findEquivalent, findFromSource, repeatDeployment } from "./deployments.js";
import { ensureDomain, needsDomain, pointDomain, urlOf } from "./domains.js";
import type { RailwayEnvironment } from "./environment.js";
import { commitChange } from "./patch.js";
import type { RailwayProject } from "./project.js";
import { liveDeployment, toHistory, toRelease } from "./releases.js";
import { RailwayRollout } from "./rollout.js";
import { ensureServices } from "./services.js";
import { applySettings, checkSettings } from "./settings.js";
import { isNewerStamp } from "./stamp.js";
import { upload, uploadBase } from "./upload.js";

/** What production and a preview do alike. They differ in how they come by their environment. */
export abstract class RailwayTarget {
  abstract readonly role: Role;
  /** Once it is known to exist. */
  protected environment: RailwayEnvironment | undefined;
  /** What a preview that does not exist yet would be a copy of. */
  protected template: RailwayEnvironment | undefined;
  private dependencies: Dependencies | undefined;
  /** The ports that domains had before this run moved them, by service id. */
  private readonly formerPorts = new Map<string, number | null>();

  constructor(protected readonly project: RailwayProject) {}

  /** Reads `environment`, or else `template`, with the variables of those services. */
  protected abstract read(serviceIds: readonly (string | undefined)[]): Promise<void>;
  /** The environment, made if need be, holding every service that it can copy from elsewhere. */
  protected abstract provide(intents: readonly AppIntent[]): Promise<RailwayEnvironment>;
  /** What else must hold before anything starts. It shares a request with the new domains. */
  protected async secure(_environment: RailwayEnvironment): Promise<void> {}

  async inspect(apps: readonly App[]): Promise<AppState[]> {
    await this.read(apps.map((app) => app.id ?? this.environment?.find(app.name)?.serviceId));
    return apps.map((app) => {
      const instance = this.environment?.find(app.id ?? app.name);
      if (!instance) {
        // Sealed variables are not copied.
        const inherited = [...(this.template?.variablesOf(app.id) ?? [])].filter(([, value]) => value !== null);
        return { url: undefined, live: undefined, variables: new Map(inherited) };
      }
      const live = liveDeployment(instance);
      if (isNewerStamp(live?.meta.cliMessage)) {
        this.project.session.context.log.warn(`${app.name} was deployed by a newer Branchline, whose mark is ignored.`);
      }
      const variables = this.environment?.variablesOf(instance.serviceId) ?? new Map();
      return { url: urlOf(instance, this.role), live: live && toRelease(live), variables };
    });
  }

  async preflight(intents: readonly AppIntent[]): Promise<Preflight> {
    const { environment } = this;
    refuse(
      "USAGE_ERROR",
      "what Railway would build",
      intents.map((intent) => this.baseOf(intent)).filter((base): base is Problem => typeof base === "object"),
    );
    if (environment) await Promise.all(intents.map((intent) => checkSettings(environment, intent)));
    const steps = intents.flatMap(({ app }) => {
      const instance = this.expected(app);
      return [
        ...(instance ? [] : [`Create the service ${app.name}`]),
        ...(needsDomain(instance, this.role) ? [`Create a Railway domain for ${app.name}`] : []),
      ];
    });
    return { steps, notes: [] };
  }

  async open(intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    if (!this.environment && !this.template) await this.read(intents.map(({ app }) => app.id));
    const isNew = !this.environment;
    // Packing overlaps the slow copy of the environment; a failure comes up again when the archive is needed.
    if (isNew) for (const intent of intents) void ahead(this.pack(intent));
    const environment = await this.provide(intents);
    const apps = intents.map(({ app }) => app);
    await ensureServices(environment, apps);
    const instances = apps.map((app) => environment.require(app.id ?? app.name));
    await Promise.all([
      this.secure(environment),
      ...instances.map((instance, index) => ensureDomain(environment, instance, apps[index]?.settings.port)),
    ]);
    this.dependencies = new Dependencies(environment, new Set(instances.map(({ serviceId }) => serviceId)));
    return instances.map((instance) => urlOf(instance, this.role));
  }

  async writeVariables(app: App, { set, remove }: VariableWrite): Promise<void> {
    const [environment, { serviceId }] = await this.locate(app);
    // Removal comes first because it can be refused, and a refusal should leave everything as it was.
    if (remove.length > 0) {
      const variables = Object.fromEntries(remove.map((name) => [name, null]));
      const patch = { services: { [serviceId]: { variables } } };
      await commitChange(environment, {
        purpose: `remove variables of ${app.name}`,
        failsAs: "ENV_SYNC_FAILED",
        patch,
      });
      environment.forgetVariables(serviceId, remove);
    }
    if (set.size > 0) await environment.setVariables(serviceId, set);
  }

  async deploy(request: DeployRequest): Promise<Rollout> {
    const { app, stamp } = request;
    this.project.session.watcher.prepare();
    const [environment, instance] = await this.locate(app);
    const values = new Map([...environment.variablesOf(instance.serviceId), ...request.variables]).values();
    const formerImage = instance.source?.image;
    const [archive] = await Promise.all([this.pack(request), this.dependencies?.startFor(values)]);
    const hasNewSettings = await applySettings(environment, instance, request);
    const onceLive = (): Promise<void> => this.movePort(environment, instance, app.settings.port);

    const followed = request.mayFollow && !hasNewSettings && (await findEquivalent(environment, instance, request));
    if (followed) {
      this.project.session.context.log.info(`${app.name}: following the deployment that Railway already has`);
      return new RailwayRollout(environment, instance, followed, { isFollowed: true, onceLive });
    }
    // Railway may deploy a new image of its own accord.
    const id = archive
      ? await upload(environment, instance, archive, stamp)
      : ((formerImage !== instance.source?.image ? await findFromSource(environment, instance) : undefined) ??
        (await deployFromSource(environment, instance)));
    return new RailwayRollout(environment, instance, id, { onceLive });
  }

  async history(app: App): Promise<PastRelease[]> {
    if (!this.environment) await this.read([app.id]);
    const instance = this.environment?.find(app.id ?? app.name);
    return this.environment && instance ? toHistory(await this.environment.readDeployments(instance.serviceId)) : [];
  }

  async restore(app: App, release: PastRelease): Promise<Rollout> {
    const [environment, instance] = await this.locate(app);
    const id = await repeatDeployment(environment, instance, release.id);
    const onceLive = (): Promise<void> =>
      this.movePort(environment, instance, this.formerPorts.get(instance.serviceId));
    return new RailwayRollout(environment, instance, id, { onceLive });
  }

  /** The app's instance, or the one that it will be copied from. */
  protected expected(app: App): Instance | undefined {
    return this.environment?.find(app.id ?? app.name) ?? this.template?.find(app.id);
  }

  /** Only once the release has the traffic, since the one before it may listen elsewhere. */
  private async movePort(environment: RailwayEnvironment, instance: Instance, port?: number | null): Promise<void> {
    const moved = port === undefined ? undefined : await pointDomain(environment, instance, port);
    if (moved) this.formerPorts.set(instance.serviceId, moved.from);
  }

  private baseOf(intent: AppIntent): string | Problem | undefined {
    return intent.source && uploadBase(intent, intent.source, this.expected(intent.app));
  }

  private async pack(intent: AppIntent): Promise<Archive | undefined> {
    const base = this.baseOf(intent);
    if (typeof base === "object") refuse("USAGE_ERROR", "what Railway would build", [base]);
    return typeof base === "string" ? intent.source?.archive(base) : undefined;
  }

  private async locate(app: App): Promise<[RailwayEnvironment, Instance]> {
    if (!this.environment) await this.read([app.id]);
    if (!this.environment) throw new Error("The preview was used before it was opened.");
    return [this.environment, this.environment.require(app.id ?? app.name)];
  }
}
