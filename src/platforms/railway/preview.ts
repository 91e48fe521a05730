import { BranchlineError, refuse } from "../../errors/error.js";
import { isApiError, unless } from "../../http/api-error.js";
import { eventually } from "../../http/writes.js";
import { poll } from "../../system/deadline.js";
import type { Rollout } from "../rollout.js";
import { isCopyName, previewName } from "../shared/names.js";
import type {
  AbandonedDeploy,
  App,
  AppIntent,
  DeployRequest,
  HostedApp,
  Inheritance,
  PastRelease,
  PreDeploy,
  Preflight,
  PreviewTarget,
  Removal,
} from "../target.js";
import * as mutations from "./api/mutations.js";
import * as queries from "./api/queries.js";
import type { Environment, Instance, Named, Volume } from "./api/schemas.js";
import type { ProjectClient } from "./api/session.js";
import { announceWait, writes } from "./api/writes.js";
import { RailwayApp } from "./app.js";
import { variablesFor } from "./deploy/layout.js";
import { startRelease } from "./deploy/start.js";
import { traceConnections } from "./previews/connections.js";
import { RailwayPreviewData } from "./previews/data.js";
import { inspectForFork, turnOffPushDeploys, warnOfInheritance, warnOfStaleImage } from "./previews/inheritance.js";
import { findPreDeploy } from "./previews/pre-deploy.js";
import { checkSeeding, finishSeeding, hasSeeded, readSeeding } from "./previews/seed.js";
import { isDatabase, isPooler } from "./resources/databases.js";
import { MOST_READ_AT_ONCE, RailwayEnvironment } from "./resources/environment.js";
import { awaitServices, completeCopy } from "./resources/services.js";
import { readStage } from "./resources/stage.js";
import { defaultPrivateHost, referencedServices } from "./resources/variables.js";
import { deleteOwnVolumes, type VolumeUses, volumeOf } from "./resources/volumes.js";
import { RailwayTarget } from "./target.js";
import {
  COPY_LAG_MS,
  ENVIRONMENT_DELETION_MS,
  lagOf,
  NEW_ENVIRONMENT_LAG,
  NEW_RESOURCE_MS,
  RIVAL_DELETION_MS,
} from "./timings.js";

/** A preview is an ephemeral copy of the base environment, whose name holds our ownership tag. */
export class RailwayPreview extends RailwayTarget implements PreviewTarget {
  readonly role = "preview";
  readonly name: string;
  readonly data = new RailwayPreviewData(this);

  constructor(project: ProjectClient, branch: string) {
    super(project);
    this.name = previewName(project.session.context.repository.key, branch);
  }

  async exists(): Promise<boolean> {
    const found = await this.look();
    return found !== undefined && this.project.isOurPreview(found);
  }

  async remove(): Promise<Removal> {
    const found = await this.look();
    if (!found || !(await this.project.isOurPreview(found))) return { removed: [] };
    this.environment = undefined;
    // An environment that another run has just deleted can still be listed.
    const volumes = await this.project.session.api
      .list(queries.volumes, { id: found.id })
      .catch(unless("absent", "denied"));
    return removePreview(this.project, found, volumes ?? []);
  }

  override async preflight(intents: readonly AppIntent[]): Promise<Preflight> {
    const { steps, notes } = await super.preflight(intents);
    const obstacles = await Promise.all(intents.map((intent) => checkSeeding(this.originOf(intent.app), intent)));
    refuse("USAGE_ERROR", "what Railway would build", obstacles.flat());
    const { environment, origin } = this;
    const base = environment?.base ?? origin;
    const apps = intents.flatMap(({ app }) => origin.find(app.id) ?? []);
    const dependencies = (await findDependencies(origin, intents)).filter((instance) => !apps.includes(instance));
    for (const intent of intents) warnOfInheritance(this.originOf(intent.app), intent);
    for (const { serviceId } of dependencies) warnOfStaleImage(base, serviceId, environment?.find(serviceId));
    const volumes = [...apps, ...dependencies]
      .filter(({ serviceId }) => volumeOf(base, serviceId) && !volumeOf(environment, serviceId))
      .map(({ serviceName }) => `Give ${serviceName} an empty volume`);
    const creation = this.environment ? [] : [`Create the environment ${this.name} from ${this.template?.name}`];
    return { steps: [...creation, ...steps, ...volumes], notes };
  }

  findPreDeploy(intent: AppIntent): Promise<PreDeploy | undefined> {
    return findPreDeploy(this.originOf(intent.app), intent, this.name);
  }

  inspectForFork(intent: AppIntent): Promise<Inheritance> {
    return inspectForFork(this.originOf(intent.app), intent);
  }

  async app(app: App): Promise<HostedApp> {
    return new PreviewApp(this, app, this.data);
  }

  protected async read(serviceIds: readonly (string | undefined)[]): Promise<void> {
    const found = await this.look("recent");
    const environment = found && (found.id === this.environment?.id ? this.environment : await this.adopt(found));
    const withDatabases = await this.addDatabases(serviceIds);
    this.environment = environment && (await this.readOnceVisible(environment, withDatabases));
    if (environment && serviceIds.every((id) => id === undefined || environment.find(id))) return;
    this.template = await this.readBase(withDatabases);
  }

  /** The apps' references mostly lead to databases, whose variables cost nothing while the request has room. */
  private async addDatabases(serviceIds: readonly (string | undefined)[]): Promise<(string | undefined)[]> {
    const { services, images } = await this.project.overview();
    const databases = services
      .filter(({ id, name }) => images.has(id) && isDatabase(name, images.get(id)) && !isCopyName(name))
      .map(({ id }) => id);
    return [...new Set([...serviceIds, ...databases])].slice(0, Math.max(serviceIds.length, MOST_READ_AT_ONCE));
  }

  protected async provide(intents: readonly AppIntent[]): Promise<RailwayEnvironment> {
    const ids = intents.map(({ app }) => app.id);
    // The variables of what the apps refer to are needed soon, and cost no request now.
    const referred = this.template ? referredBy(this.template, intents).map(({ serviceId }) => serviceId) : [];
    const environment = this.environment ?? (await this.readOnceVisible(await this.create(), [...ids, ...referred]));
    this.environment = environment;

    const { services } = await this.project.overview();
    const referenced = servicesNamedBy(environment, intents);
    const isNeeded = ({ id, name }: Named): boolean =>
      ids.includes(id) || referenced.has(name) || referenced.has(defaultPrivateHost(name));
    const lacking = services.filter((service) => isNeeded(service) && !environment.find(service.id));
    if (lacking.length === 0) return environment;

    const base = this.template ?? (await this.readBase(ids));
    const expected = lacking.map(({ id }) => id).filter((id) => base.find(id));
    if (expected.length === 0) return environment;
    // Another run's copy may still be under way; only one that has stopped is completed.
    await readStage(environment);
    if (await awaitServices(environment, expected, ids, COPY_LAG_MS)) return environment;
    await awaitServices(environment, await completeCopy(environment, base), ids, NEW_RESOURCE_MS);
    return environment;
  }

  protected override async secure(environment: RailwayEnvironment, isNew: boolean): Promise<void> {
    await turnOffPushDeploys(environment, isNew);
  }

  private async look(freshness: "recent" | "fresh" = "fresh"): Promise<Environment | undefined> {
    this.project.requirePreviewAccess();
    const environments = await (freshness === "recent"
      ? this.project.recentEnvironments()
      : this.project.readEnvironments());
    return environments.find(({ name }) => name === this.name);
  }

  private async create(): Promise<RailwayEnvironment> {
    const { api, context } = this.project.session;
    const input = {
      projectId: this.project.id,
      name: this.name,
      sourceEnvironmentId: (await this.project.base()).id,
      ephemeral: true,
      skipInitialDeploys: true,
    };
    const creation = writes.create({
      write: () => api.call(mutations.createEnvironment, { input }),
      find: () => this.look(),
      isUnique: true,
      onWait: announceWait(context.log, `the environment ${this.name}`),
    });
    return this.adopt(await creation.catch((error: unknown) => explainRefusedName(error, this.name)));
  }

  private async adopt(summary: Environment): Promise<RailwayEnvironment> {
    if (await this.project.isOurPreview(summary)) {
      return new RailwayEnvironment(this.project, summary, this.role, await this.baseOf(summary));
    }
    throw new BranchlineError("BRANCH_NOT_DEPLOYABLE", {
      summary: `The environment ${summary.name} has this preview's name, but is not a preview.`,
      why: "It is durable, belongs to Railway's own pull request environments, or is the base or production.",
      fix: "Rename that environment in Railway's dashboard, or check `base-environment` and `production-environment`.",
    });
  }

  /** A new environment can be missing from reads for some seconds. */
  private async readOnceVisible(
    environment: RailwayEnvironment,
    serviceIds: readonly (string | undefined)[],
  ): Promise<RailwayEnvironment> {
    const read = (): Promise<RailwayEnvironment> => environment.read(serviceIds);
    return (await poll(() => read().catch(unless("absent")), NEW_ENVIRONMENT_LAG)) ?? read();
  }

  private async readBase(serviceIds: readonly (string | undefined)[]): Promise<RailwayEnvironment> {
    return (await this.baseOf(this.environment?.summary)).read(serviceIds);
  }

  private async baseOf(preview: Environment | undefined): Promise<RailwayEnvironment> {
    return new RailwayEnvironment(this.project, await this.project.base(preview), this.role);
  }
}

/** In a preview, an app may have a deployment that was made only to seed the database. */
class PreviewApp extends RailwayApp {
  constructor(
    target: RailwayTarget,
    app: App,
    private readonly data: RailwayPreviewData,
  ) {
    super(target, app);
  }

  override async deploy({ seed, ...request }: DeployRequest): Promise<Rollout> {
    const { environment, instance } = await this.locate();
    // A run that died may have begun to seed.
    const wasSeeded = await finishSeeding(environment, instance);
    if (!seed || (wasSeeded && (await this.data.isSeeded(request, seed)))) return super.deploy(request);

    environment.log.info(`${request.app.name}: seeding, in a deployment of its own`);
    const findMarks = (): Promise<string[]> => this.data.requireMarksOf(request, seed);
    const rollout = await startRelease(this.target, { ...request, seed, mayFollow: false }, findMarks);
    const hasPassed = await finishSeeding(environment, await environment.readInstance(instance.serviceId), rollout.id);
    return hasPassed ? super.deploy({ ...request, mayFollow: false }) : rollout;
  }

  /** A seed that has begun is left to finish, since the next run could not tell whether it had committed. */
  override async cancelAbandoned(deploy: AbandonedDeploy): Promise<boolean> {
    const { environment, instance } = await this.locate();
    const now = await environment.readInstance(instance.serviceId);
    if (readSeeding(now) && now.latestDeployment?.status === "DEPLOYING") return false;
    return super.cancelAbandoned(deploy);
  }

  override async history(): Promise<PastRelease[]> {
    return (await super.history()).map((release) =>
      hasSeeded(this.target.environment, release.id) ? { ...release, wasLive: false, isGone: true } : release,
    );
  }

  override async rollBackTo(release: PastRelease): Promise<Rollout> {
    if (!hasSeeded(this.target.environment, release.id)) return super.rollBackTo(release);
    throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
      summary: `The deployment ${release.id} of ${this.app.name} cannot be brought back.`,
      why: "It seeded the database, and might do so again.",
      fix: "Deploy again.",
    });
  }
}

function explainRefusedName(error: unknown, name: string): never {
  if (!isApiError(error, "conflict", "other") || !/name/i.test(error.details.why)) throw error;
  const fix =
    error.kind === "conflict"
      ? "Run it again in a few minutes: Railway keeps a deleted environment's name for a while."
      : `Railway may find "${name}" too long. Use a shorter branch name, or \`branch\`.`;
  throw new BranchlineError(error.code, { ...error.details, fix });
}

/** Returns the services that the apps refer to, and the databases behind any pooler among those. */
async function findDependencies(origin: RailwayEnvironment, intents: readonly AppIntent[]): Promise<Instance[]> {
  const referred = referredBy(origin, intents);
  const traces = referred.some(isPooler) ? intents.map((intent) => traceConnections(origin, intent)) : [];
  return [...new Set([...referred, ...(await Promise.all(traces)).flatMap(({ databases }) => databases)])];
}

function referredBy(origin: RailwayEnvironment, intents: readonly AppIntent[]): Instance[] {
  return [...new Set([...servicesNamedBy(origin, intents)].flatMap((service) => origin.find(service) ?? []))];
}

function servicesNamedBy(origin: RailwayEnvironment, intents: readonly AppIntent[]): Set<string> {
  return referencedServices(
    intents.flatMap((intent) => [...variablesFor(origin, intent).values()]),
    origin.shared,
  );
}

/**
 * `environment` must have passed `isOurPreview`. Its volumes go first, since only it shows that they are ours.
 * A sweep reads the volumes' uses once, and takes Railway's word for a deletion: listing again after each of hundreds
 * would spend the hour's requests, and the next sweep sees any that stayed.
 */
export async function removePreview(
  project: ProjectClient,
  environment: Environment,
  volumes: readonly Volume[],
  sweep?: { readUses(): Promise<VolumeUses> },
): Promise<Removal> {
  const deleted = await deleteOwnVolumes(project, environment, volumes, sweep?.readUses);
  await removeEnvironment(project, environment, sweep !== undefined);
  return { removed: [`environment ${environment.name}`, ...deleted.map((name) => `volume ${name}`)] };
}

async function removeEnvironment(project: ProjectClient, { id, name }: Environment, isSweep: boolean): Promise<void> {
  // Deleting what is already gone is refused in the same words as a weak token, so only the list can tell.
  const answer = await project.session.api.call(mutations.deleteEnvironment, { id }).catch((error: unknown) => {
    if (isApiError(error)) return error;
    throw error;
  });
  const isGone = async (): Promise<boolean> =>
    (await project.readEnvironments()).every((environment) => environment.id !== id);
  const forMs = answer === true ? ENVIRONMENT_DELETION_MS : RIVAL_DELETION_MS;
  if ((answer === true && isSweep) || (await eventually(isGone, lagOf(forMs)))) return;
  if (isApiError(answer)) throw answer;
  throw new BranchlineError("REMOVE_FAILED", {
    summary: `The environment ${name} is still there.`,
    why: "Railway was asked to delete it, and goes on listing it.",
    fix: "Run `command: teardown` again, or delete it in Railway's dashboard.",
    retryable: true,
  });
}
