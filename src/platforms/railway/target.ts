import { refuse } from "../../errors/error.js";
import { prefetch } from "../../system/promises.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { App, AppIntent, AppState, DeployRequest, PastRelease, Preflight, Role, Rollout } from "../target.js";
import type { ProjectClient } from "./api/project.js";
import type { Instance } from "./api/schemas.js";
import { writeAndReadBack } from "./api/writes.js";
import { uploadOf, variablesFor } from "./deploy/archive-root.js";
import { canStart, type Dependency, findIdleDependencies } from "./deploy/dependencies/find.js";
import { DependencyStarter } from "./deploy/dependencies/starter.js";
import { repeatDeployment } from "./deploy/deployments.js";
import { checkSetup } from "./deploy/preflight.js";
import { deploy, pack, wantedSettings } from "./deploy/start.js";
import { ensureDomain, needsDomain, pointDomain, urlOf } from "./resources/domains.js";
import type { RailwayEnvironment } from "./resources/environment.js";
import { commitChange } from "./resources/patch.js";
import type { StoredVariables } from "./resources/references.js";
import { checkRegion } from "./resources/region.js";
import { isNewerStamp, liveDeployment, toHistory, toRelease } from "./resources/releases.js";
import { ensureServices } from "./resources/services.js";
import { checkSettings } from "./resources/settings.js";
import { missesVolume } from "./resources/volumes.js";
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
    return Promise.all(apps.map((app) => this.stateOf(app)));
  }

  async preflight(intents: readonly AppIntent[]): Promise<Preflight> {
    // With neither files nor an image, only variables are written.
    const deployed = intents.filter(({ app, source }) => source || app.settings.image);
    const [moves] = await Promise.all([
      Promise.all(
        deployed.map(({ app }) => checkRegion(this.originOf(app), this.originOf(app) === this.environment, app)),
      ),
      this.requireSetup(deployed),
    ]);
    const steps = intents.flatMap(({ app }) => {
      const instance = this.originOf(app).find(app.id ?? app.name);
      return [
        ...(instance ? [] : [`Create the service ${app.name}`]),
        ...(needsDomain(instance, this.role) ? [`Create a Railway domain for ${app.name}`] : []),
        ...(this.role === "preview" && instance?.watchPatterns.length ? [`Clear the Watch Paths of ${app.name}`] : []),
      ];
    });
    return { steps: [...steps, ...moves.flat()], notes: [] };
  }

  async open(intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    if (!this.environment && !this.template) await this.read(intents.map(({ app }) => app.id));
    const isNew = !this.environment;
    // Packing overlaps the slow copy of the environment; a failure comes up again when the archive is needed.
    if (isNew) for (const intent of intents) void prefetch(pack(uploadOf(this.origin, intent)));
    const environment = await this.provide(intents);
    const apps = intents.map(({ app }) => app);
    await ensureServices(environment, apps);
    const instances = apps.map((app) => environment.require(app.id ?? app.name));
    await Promise.all([
      this.secure(environment, isNew),
      ...instances.map((instance, index) => ensureDomain(environment, instance, apps[index]?.settings.port)),
    ]);
    return instances.map((instance) => urlOf(instance, this.role));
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

  async deploy(request: DeployRequest): Promise<Rollout> {
    this.project.session.follower.prepare();
    const [environment, instance] = await this.locate(request.app);
    const idle = await this.findIdle(environment, variablesFor(environment, request));
    this.starter ??= new DependencyStarter(environment);
    const movePort = (): Promise<void> => this.movePort(environment, instance, request.app.settings.port);
    return deploy(environment, { request, instance, idle, starter: this.starter, movePort });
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

  private async stateOf(app: App): Promise<AppState> {
    const { environment } = this;
    const instance = environment?.find(app.id ?? app.name);
    if (!environment || !instance) {
      // Sealed variables are not copied.
      const inherited = [...(this.template?.variablesOf(app.id) ?? [])].filter(([, value]) => value !== null);
      return { url: undefined, live: undefined, variables: new Map(inherited) };
    }
    const live = liveDeployment(instance);
    if (isNewerStamp(live?.meta.cliMessage)) {
      this.project.session.context.log.warn(`${app.name} was deployed by a newer Branchline, whose mark is ignored.`);
    }
    const variables = environment.variablesOf(instance.serviceId);
    const state = { url: urlOf(instance, this.role), live: live && toRelease(live), variables };
    if (!live) return state;
    if (missesVolume(environment, instance, live)) return { ...state, defect: "it runs without its volume" };
    const idle = await this.findIdle(environment, variables);
    const down = idle.find((each) => each.isServer && canStart(environment, each.instance));
    return down ? { ...state, defect: `${down.instance.serviceName} has to be started` } : state;
  }

  private findIdle(environment: RailwayEnvironment, variables: StoredVariables): Promise<Dependency[]> {
    return findIdleDependencies(environment, this.apps, [...variables.values()]);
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

  private async locate(app: App): Promise<[RailwayEnvironment, Instance]> {
    if (!this.environment) await this.read([app.id]);
    if (!this.environment) throw new Error("The preview was used before it was opened.");
    return [this.environment, this.environment.require(app.id ?? app.name)];
  }
}
