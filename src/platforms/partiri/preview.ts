import { unlessStatus } from "../../http/replies.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { Rollout } from "../rollout.js";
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
  PreviewTarget,
  Removal,
} from "../target.js";
import type { AppPreview, PreviewCheck } from "./app.js";
import { warnOfDrift } from "./config-file.js";
import { NativePreview } from "./native-preview.js";
import { namePrefix } from "./ownership.js";
import { findMarked, type Marked, PaidPreview, removeMarked } from "./paid-preview.js";
import { requireConsent } from "./pricing.js";
import type { ProjectClient } from "./project-client.js";
import type { Service } from "./schemas.js";
import { typeOf } from "./service.js";
import { typeOfNewService } from "./service-spec.js";

/** A branch's preview: for each app, Partiri's own child service if it makes one, and otherwise one that we pay for. */
export class PartiriPreview implements PreviewTarget {
  readonly role = "preview";
  readonly name: string;
  private readonly parts = new Map<string, AppPreview>();
  private readonly parents = new Map<string, Service>();

  constructor(
    private readonly project: ProjectClient,
    private readonly branch: string,
    private readonly pullRequest: number | undefined,
  ) {
    this.name = namePrefix(project.context.repository.key, branch);
  }

  inspect(apps: readonly App[]): Promise<AppState[]> {
    return Promise.all(
      apps.map(async (app) => {
        const state = await (await this.part(app)).inspect(app);
        const parent = this.parents.get(app.name);
        const type = app.settings.type ?? (parent ? typeOf(parent) : await typeOfNewService(app));
        return { ...state, isWorker: state.isWorker || (!state.url && type === "worker") };
      }),
    );
  }

  async preflight(intents: readonly AppIntent[]): Promise<Preflight> {
    const checks = await Promise.all(intents.map((intent) => this.check(intent)));
    const quotes = checks.flatMap(({ quote }) => quote ?? []);
    requireConsent(this.project, quotes);
    return { steps: quotes.map(({ name }) => `Create the service ${name}`), notes: checks.map(({ note }) => note) };
  }

  open(intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    return Promise.all(intents.map(async ({ app }) => (await this.part(app)).open(app)));
  }

  async writeVariables(app: App, write: VariableWrite): Promise<void> {
    await (await this.part(app)).writeVariables(write);
  }

  async deploy(request: DeployRequest): Promise<Rollout> {
    return (await this.part(request.app)).deploy(request);
  }

  async history(app: App): Promise<PastRelease[]> {
    return (await this.part(app)).history();
  }

  async restore(app: App, release: PastRelease): Promise<Rollout> {
    return (await this.part(app)).restore(release);
  }

  async app(app: App): Promise<HostedApp> {
    return legacyApp(this, app, ["readMetrics"]);
  }

  async operate(app: App): Promise<AppOperations> {
    return (await this.part(app)).operate();
  }

  async exists(): Promise<boolean> {
    return (await this.marked()).length > 0;
  }

  async remove(): Promise<Removal> {
    const removed = await removeMarked(this.project, await this.marked());
    this.parts.clear();
    return { removed };
  }

  private async check(intent: AppIntent): Promise<PreviewCheck> {
    const part = await this.part(intent.app);
    const parent = this.parents.get(intent.app.name);
    if (parent) await warnOfDrift(this.project, intent.app, parent);
    return part.check(intent);
  }

  private async marked(): Promise<Marked[]> {
    const candidates = (await this.project.refresh()).filter(({ name }) => name.startsWith(this.name));
    return (await findMarked(this.project, candidates)).filter(({ mark }) => mark.branch === this.branch);
  }

  private async part(app: App): Promise<AppPreview> {
    const part = this.parts.get(app.name) ?? (await this.choose(app));
    this.parts.set(app.name, part);
    return part;
  }

  private async choose(app: App): Promise<AppPreview> {
    const { api, context } = this.project;
    const parent = app.id === undefined ? undefined : await api.service(app.id);
    if (parent) this.parents.set(app.name, parent);
    const native = parent?.previews_enabled ? await unlessStatus([404], api.nativePreviews(parent.id)) : undefined;
    if (parent && native?.available && native.settings.enabled) {
      return new NativePreview(this.project, parent, this.branch, this.pullRequest, native);
    }
    return new PaidPreview(
      this.project,
      { repository: context.repository.key, branch: this.branch, app: app.name },
      parent,
    );
  }
}
