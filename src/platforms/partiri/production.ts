import { BranchlineError, refuse } from "../../errors/error.js";
import { toAppUrl } from "../../http/address.js";
import type * as target from "../target.js";
import { buildsRepository, checkSettings, draftBlueprint, problems, tailor } from "./blueprint.js";
import { createService } from "./create.js";
import { deployService } from "./deploy.js";
import { historyOf, restoreRelease } from "./history.js";
import { isNamedLikePreview } from "./mark.js";
import { checkFit, formatPrice, type Quote, quote, requireConsent } from "./quote.js";
import type { Fields, Service } from "./schemas.js";
import { isDurable, type Scope, type Snapshot, stateOf } from "./scope.js";
import { declaredFields } from "./settings.js";
import { warnOfDrift } from "./unapplied.js";
import { writeVariables } from "./variables.js";

/** Production is the project's own services, one for each app. */
export class Production implements target.ProductionTarget {
  readonly role = "production";
  readonly name = "production";
  private readonly snapshots = new Map<string, Snapshot>();
  private readonly quotes = new Map<string, Quote>();

  constructor(private readonly scope: Scope) {}

  inspect(apps: readonly target.App[]): Promise<target.AppState[]> {
    return Promise.all(apps.map(async (app) => stateOf(await this.read(app))));
  }

  async preflight(intents: readonly target.AppIntent[]): Promise<target.Preflight> {
    const quotes = (await Promise.all(intents.map(({ app }) => this.check(app)))).filter((each) => each !== undefined);
    requireConsent(this.scope, quotes);
    return {
      steps: quotes.map(({ name }) => `Create the service ${name}`),
      notes: quotes.map(({ name, monthlyEuros }) => `The new service ${name} costs ${formatPrice(monthlyEuros)}.`),
    };
  }

  open(intents: readonly target.AppIntent[]): Promise<(string | undefined)[]> {
    return Promise.all(
      intents.map(async ({ app }) => {
        const known = await this.known(app);
        if (known) return toAppUrl(known.service.external_sd_url);
        const find = async (): Promise<Service[]> => (await this.scope.refresh()).filter(isServiceOf(app));
        const service = await createService(this.scope, await this.quote(app), find);
        this.snapshots.set(app.name, { service, jobs: [] });
        return toAppUrl(service.external_sd_url);
      }),
    );
  }

  async writeVariables(app: target.App, write: target.VariableWrite): Promise<void> {
    await writeVariables(this.scope, (await this.require(app)).service.id, write);
  }

  async deploy({ app, stamp, mayFollow }: target.DeployRequest): Promise<target.Rollout> {
    const { image } = app.settings;
    const expected = image ? { image } : { commit: stamp.commit };
    const seen = await this.require(app);
    return deployService(this.scope, { seen, fields: declaredFields(app.settings), expected, mayFollow });
  }

  async history(app: target.App): Promise<target.PastRelease[]> {
    return historyOf(this.scope, await this.read(app));
  }

  async restore(app: target.App, release: target.PastRelease): Promise<target.Rollout> {
    return restoreRelease(this.scope, (await this.require(app)).service.id, release);
  }

  /** Gives a quote when the service is still to be created. */
  private async check(app: target.App): Promise<Quote | undefined> {
    const service = (await this.known(app))?.service;
    if (!service) return this.quote(app);
    await warnOfDrift(this.scope, app, service);
    checkSettings(app, service);
    await checkFit(this.scope, app, service, "change the service in Partiri's dashboard");
    this.checkOrigin(service.name, service);
    return undefined;
  }

  private checkOrigin(name: string, fields: Fields): void {
    const { context } = this.scope;
    const { repository_url: url, repository_branch: branch, registry_url: image } = fields;
    const found = problems([
      [!url === !image, "It needs either a repository or an image.", "Give it one source in Partiri's dashboard."],
      [url && !buildsRepository(context, url), "It builds another repository.", "Set `app` to this one's service."],
      [
        url && branch !== context.productionBranch,
        `It deploys the branch ${branch}, not ${context.productionBranch}.`,
        "Set `production-branch`, or change the service's branch in Partiri's dashboard.",
      ],
    ]);
    refuse("PROMOTE_SOURCE_INVALID", `the service ${name}`, found);
  }

  private async quote(app: target.App): Promise<Quote> {
    const { api, context } = this.scope;
    const earlier = this.quotes.get(app.name);
    if (earlier) return earlier;
    const blueprint = tailor(
      context,
      await draftBlueprint(context, app.folder),
      app.settings,
      context.productionBranch,
    );
    checkSettings(app, blueprint.definition);
    if (blueprint.definition.repository_url && !blueprint.definition.registry_url)
      this.checkOrigin(app.name, blueprint.definition);
    // It would never be listed as an app, and so be bought again on every run.
    const misnamed = problems([[isNamedLikePreview(app.name), "It is named like a preview.", "Choose another name."]]);
    refuse("USAGE_ERROR", `the service ${app.name}`, misnamed);
    const made = await quote(api, await this.scope.workspaceId(), app.name, blueprint);
    this.quotes.set(app.name, made);
    return made;
  }

  private async known(app: target.App): Promise<Snapshot | undefined> {
    return this.snapshots.get(app.name) ?? this.read(app);
  }

  private async require(app: target.App): Promise<Snapshot> {
    const snapshot = await this.known(app);
    if (snapshot) return snapshot;
    throw new BranchlineError("APP_NOT_FOUND", {
      summary: `The project has no service named ${app.name}.`,
      why: "It was never created, or has been deleted.",
      fix: "Set `app` to one of the project's services.",
    });
  }

  private async read(app: target.App): Promise<Snapshot | undefined> {
    const id =
      app.id ?? this.snapshots.get(app.name)?.service.id ?? (await this.scope.refresh()).find(isServiceOf(app))?.id;
    if (id === undefined) return undefined;
    const snapshot = await this.scope.snapshot(id);
    this.snapshots.set(app.name, snapshot);
    return snapshot;
  }
}

function isServiceOf(app: target.App): (service: Service) => boolean {
  return (service) => isDurable(service) && service.name === app.name;
}
