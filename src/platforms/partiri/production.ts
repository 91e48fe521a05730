import { BranchlineError, problems, refuse } from "../../errors/error.js";
import { toAppUrl } from "../shared/addresses.js";
import type { App, AppIntent, AppState } from "../target.js";
import { type AppCheck, PartiriApp } from "./app.js";
import { warnOfDrift } from "./config-file.js";
import { isNamedLikePreview } from "./ownership.js";
import { checkFit, formatPrice, planSize, type Quote, quote } from "./pricing.js";
import type { ProjectClient } from "./project-client.js";
import type { Fields, Service } from "./schemas.js";
import { isDurable, type Snapshot } from "./service.js";
import { createService } from "./service-lifecycle.js";
import {
  applySettingsTo,
  buildsRepository,
  checkSettings,
  defaultSpec,
  typeOfNewService,
  warnOfOtherFolder,
} from "./service-spec.js";

/** In production an app is the project's service of the same name. */
export class ProductionApp extends PartiriApp {
  private current: Snapshot | undefined;
  private quoted: Quote | undefined;

  constructor(
    project: ProjectClient,
    private readonly app: App,
  ) {
    super(project);
  }

  async inspect(app: App): Promise<AppState> {
    const state = await this.readState(app);
    const type = await typeOfNewService(app);
    return { ...state, isWorker: state.isWorker ?? type === "worker" };
  }

  async check({ app }: AppIntent): Promise<AppCheck> {
    const service = (await this.known())?.service;
    if (!service) {
      const quote = await this.quote(app);
      return { quote, note: `The new service ${quote.name} costs ${formatPrice(quote.monthlyEuros)}.` };
    }
    await warnOfDrift(this.project, app, service);
    warnOfOtherFolder(this.project.context, app, service);
    checkSettings(app, service);
    await checkFit(this.project, app, service, "change the service in Partiri's dashboard");
    await this.checkOrigin(service.name, service);
    await planSize(this.project, app, service.id);
    return {};
  }

  async open(app: App): Promise<string | undefined> {
    this.current = (await this.known()) ?? {
      service: await createService(this.project, await this.quote(app), () => this.list()),
      jobs: [],
    };
    return toAppUrl(this.current.service.external_sd_url);
  }

  async hasPreDeploy(): Promise<boolean> {
    const service =
      (await this.known())?.service ?? (await defaultSpec(this.project.context, this.app.folder)).definition;
    return Boolean(service.pre_deploy_command);
  }

  protected async read(): Promise<Snapshot | undefined> {
    const id = this.app.id ?? this.current?.service.id ?? (await this.list())[0]?.id;
    if (id === undefined) return undefined;
    this.current = await this.project.snapshot(id);
    return this.current;
  }

  protected async require(): Promise<Snapshot> {
    const snapshot = await this.known();
    if (snapshot) return snapshot;
    throw new BranchlineError("APP_NOT_FOUND", {
      summary: `The project has no service named ${this.app.name}.`,
      why: "It was never created, or has been deleted.",
      fix: "Set `app` to one of the project's services.",
    });
  }

  private async known(): Promise<Snapshot | undefined> {
    return this.current ?? this.read();
  }

  private async list(): Promise<Service[]> {
    return (await this.project.refresh()).filter((service) => isDurable(service) && service.name === this.app.name);
  }

  private async quote(app: App): Promise<Quote> {
    if (this.quoted) return this.quoted;
    const { context } = this.project;
    const spec = applySettingsTo(
      context,
      await defaultSpec(context, app.folder),
      app.settings,
      context.productionBranch,
    );
    checkSettings(app, spec.definition);
    if (spec.definition.repository_url && !spec.definition.registry_url)
      await this.checkOrigin(app.name, spec.definition);
    // A service named like a preview is never listed as an app, so it would be bought again on every run.
    const misnamed = problems([[isNamedLikePreview(app.name), "It is named like a preview.", "Choose another name."]]);
    refuse("USAGE_ERROR", `the service ${app.name}`, misnamed);
    this.quoted = await quote(this.project, app.name, spec, app.serviceSettings);
    return this.quoted;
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
}
