import { BranchlineError, problems, refuse } from "../../errors/error.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { Rollout } from "../rollout.js";
import { toAppUrl } from "../shared/addresses.js";
import type { AppOperations } from "../shared/legacy-app.js";
import { legacyApp } from "../shared/legacy-app.js";
import type {
  App,
  AppIntent,
  AppState,
  DeployRequest,
  HostedApp,
  PastRelease,
  Preflight,
  ProductionTarget,
} from "../target.js";
import { historyOf, operateOnPartiri, restoreRelease, stateOf, withSize, writeVariables } from "./app.js";
import { warnOfDrift } from "./config-file.js";
import { deployService } from "./jobs.js";
import { isNamedLikePreview } from "./ownership.js";
import { checkFit, formatPrice, planSize, type Quote, quote, requireConsent } from "./pricing.js";
import { isDurable, type ProjectClient, type Snapshot } from "./project-client.js";
import type { Fields, Service } from "./schemas.js";
import { declaredFields } from "./service.js";
import { createService } from "./service-lifecycle.js";
import { applySettingsTo, buildsRepository, checkSettings, defaultSpec, typeOfNewService } from "./service-spec.js";

/** Production is the project's own services, one for each app. */
export class PartiriProduction implements ProductionTarget {
  readonly role = "production";
  readonly name = "production";
  private readonly snapshots = new Map<string, Snapshot>();
  private readonly quotes = new Map<string, Quote>();

  constructor(private readonly project: ProjectClient) {}

  inspect(apps: readonly App[]): Promise<AppState[]> {
    return Promise.all(
      apps.map(async (app) => {
        const snapshot = await this.read(app);
        return withSize(this.project, app, snapshot?.service, stateOf(snapshot, await typeOfNewService(app)));
      }),
    );
  }

  async preflight(intents: readonly AppIntent[]): Promise<Preflight> {
    const quotes = (await Promise.all(intents.map(({ app }) => this.check(app)))).filter((each) => each !== undefined);
    requireConsent(this.project, quotes);
    return {
      steps: quotes.map(({ name }) => `Create the service ${name}`),
      notes: quotes.map(({ name, monthlyEuros }) => `The new service ${name} costs ${formatPrice(monthlyEuros)}.`),
    };
  }

  open(intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    return Promise.all(
      intents.map(async ({ app }) => {
        const known = await this.known(app);
        if (known) return toAppUrl(known.service.external_sd_url);
        const find = async (): Promise<Service[]> => (await this.project.refresh()).filter(isServiceOf(app));
        const service = await createService(this.project, await this.quote(app), find);
        this.snapshots.set(app.name, { service, jobs: [] });
        return toAppUrl(service.external_sd_url);
      }),
    );
  }

  async writeVariables(app: App, write: VariableWrite): Promise<void> {
    await writeVariables(this.project, (await this.require(app)).service.id, write);
  }

  async deploy({ app, stamp, mayFollow }: DeployRequest): Promise<Rollout> {
    const { image } = app.settings;
    const expected = image ? { image } : { commit: stamp.commit };
    const seen = await this.require(app);
    const size = await planSize(this.project, app, seen.service.id);
    return deployService(this.project, { seen, fields: declaredFields(app.settings), size, expected, mayFollow });
  }

  async history(app: App): Promise<PastRelease[]> {
    return historyOf(this.project, await this.read(app));
  }

  async restore(app: App, release: PastRelease): Promise<Rollout> {
    return restoreRelease(this.project, (await this.require(app)).service.id, release);
  }

  async app(app: App): Promise<HostedApp> {
    return legacyApp(this, app, ["readMetrics"]);
  }

  async operate(app: App): Promise<AppOperations> {
    return operateOnPartiri(this.project, await this.require(app));
  }

  /** Gives a quote when the service is still to be created. */
  private async check(app: App): Promise<Quote | undefined> {
    const service = (await this.known(app))?.service;
    if (!service) return this.quote(app);
    await warnOfDrift(this.project, app, service);
    checkSettings(app, service);
    await checkFit(this.project, app, service, "change the service in Partiri's dashboard");
    await this.checkOrigin(service.name, service);
    await planSize(this.project, app, service.id);
    return undefined;
  }

  private async checkOrigin(name: string, fields: Fields): Promise<void> {
    const { context } = this.project;
    const { repository_url: url, repository_branch: branch, registry_url: image } = fields;
    const found = problems([
      [!url === !image, "It needs either a repository or an image.", "Give it one source in Partiri's dashboard."],
      [
        url && !(await buildsRepository(context, url)),
        "It builds another repository.",
        "Set `app` to this one's service.",
      ],
      [
        url && branch !== context.productionBranch,
        `It deploys the branch ${branch}, not ${context.productionBranch}.`,
        "Set `production-branch`, or change the service's branch in Partiri's dashboard.",
      ],
    ]);
    refuse("PROMOTE_SOURCE_INVALID", `the service ${name}`, found);
  }

  private async quote(app: App): Promise<Quote> {
    const { context } = this.project;
    const earlier = this.quotes.get(app.name);
    if (earlier) return earlier;
    const spec = applySettingsTo(
      context,
      await defaultSpec(context, app.folder),
      app.settings,
      context.productionBranch,
    );
    checkSettings(app, spec.definition);
    if (spec.definition.repository_url && !spec.definition.registry_url)
      await this.checkOrigin(app.name, spec.definition);
    // It would never be listed as an app, and so be bought again on every run.
    const misnamed = problems([[isNamedLikePreview(app.name), "It is named like a preview.", "Choose another name."]]);
    refuse("USAGE_ERROR", `the service ${app.name}`, misnamed);
    const made = await quote(this.project, app.name, spec, app.serviceSettings);
    this.quotes.set(app.name, made);
    return made;
  }

  private async known(app: App): Promise<Snapshot | undefined> {
    return this.snapshots.get(app.name) ?? this.read(app);
  }

  private async require(app: App): Promise<Snapshot> {
    const snapshot = await this.known(app);
    if (snapshot) return snapshot;
    throw new BranchlineError("APP_NOT_FOUND", {
      summary: `The project has no service named ${app.name}.`,
      why: "It was never created, or has been deleted.",
      fix: "Set `app` to one of the project's services.",
    });
  }

  private async read(app: App): Promise<Snapshot | undefined> {
    const id =
      app.id ?? this.snapshots.get(app.name)?.service.id ?? (await this.project.refresh()).find(isServiceOf(app))?.id;
    if (id === undefined) return undefined;
    const snapshot = await this.project.snapshot(id);
    this.snapshots.set(app.name, snapshot);
    return snapshot;
  }
}

function isServiceOf(app: App): (service: Service) => boolean {
  return (service) => isDurable(service) && service.name === app.name;
}
