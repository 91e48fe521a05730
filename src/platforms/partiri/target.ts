import type {
  App,
  AppIntent,
  AppState,
  PreDeploy,
  Preflight,
  PreviewTarget,
  ProductionTarget,
  Removal,
} from "../target.js";
import type { PartiriApp, PreviewApp } from "./app.js";
import { NativePreview } from "./native-preview.js";
import { namePrefix } from "./ownership.js";
import { findOwned, type OwnedService, PaidPreview, removeOwned } from "./paid-preview.js";
import { requireConsent } from "./pricing.js";
import { ProductionApp } from "./production.js";
import type { ProjectClient } from "./project-client.js";

/** Partiri has no environments, so a target is only a service for each app. */
abstract class PartiriTarget<Hosted extends PartiriApp> {
  protected readonly apps = new Map<string, Hosted>();

  constructor(protected readonly project: ProjectClient) {}

  protected abstract choose(app: App): Promise<Hosted>;

  async app(app: App): Promise<Hosted> {
    const hosted = this.apps.get(app.name) ?? (await this.choose(app));
    this.apps.set(app.name, hosted);
    return hosted;
  }

  inspect(apps: readonly App[]): Promise<AppState[]> {
    return Promise.all(apps.map(async (app) => (await this.app(app)).inspect(app)));
  }

  async preflight(intents: readonly AppIntent[]): Promise<Preflight> {
    const checks = await Promise.all(intents.map(async (intent) => (await this.app(intent.app)).check(intent)));
    const quotes = checks.flatMap(({ quote }) => quote ?? []);
    requireConsent(this.project, quotes);
    return {
      steps: quotes.map(({ name }) => `Create the service ${name}`),
      notes: checks.flatMap(({ note }) => note ?? []),
    };
  }

  open(intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    return Promise.all(intents.map(async ({ app }) => (await this.app(app)).open(app)));
  }
}

export class PartiriProduction extends PartiriTarget<ProductionApp> implements ProductionTarget {
  readonly role = "production";
  readonly name = "production";

  async hasOwnPreDeploy({ app }: AppIntent): Promise<boolean> {
    return (await this.app(app)).hasPreDeploy();
  }

  protected async choose(app: App): Promise<ProductionApp> {
    return new ProductionApp(this.project, app);
  }
}

/** Each app's preview is Partiri's own child service if Partiri makes one, and otherwise a service that we pay for. */
export class PartiriPreview extends PartiriTarget<PreviewApp> implements PreviewTarget {
  readonly role = "preview";
  readonly name: string;

  constructor(
    project: ProjectClient,
    private readonly branch: string,
    private readonly pullRequest: number | undefined,
  ) {
    super(project);
    this.name = namePrefix(project.context.repository.key, branch);
  }

  async exists(): Promise<boolean> {
    return (await this.findServices()).length > 0;
  }

  async remove(): Promise<Removal> {
    const removal = await removeOwned(this.project, await this.findServices());
    this.apps.clear();
    return removal;
  }

  async findPreDeploy(intent: AppIntent): Promise<PreDeploy | undefined> {
    return (await this.app(intent.app)).findPreDeploy(intent);
  }

  protected async choose(app: App): Promise<PreviewApp> {
    const { project, branch } = this;
    const parent = app.id === undefined ? undefined : await project.api.service(app.id);
    const native = parent && (await project.findNativePreviews(parent));
    if (parent && native) return new NativePreview(project, parent, branch, this.pullRequest, native);
    return new PaidPreview(project, { repository: project.context.repository.key, branch, app: app.name }, parent);
  }

  private async findServices(): Promise<OwnedService[]> {
    const candidates = (await this.project.refresh()).filter(({ name }) => name.startsWith(this.name));
    return (await findOwned(this.project, candidates)).filter(({ owner }) => owner.branch === this.branch);
  }
}
