import type * as target from "../target.js";
import { namePrefix } from "./mark.js";
import { findMarked, type Marked, removeMarked } from "./marked.js";
import { NativePreview } from "./native-preview.js";
import { PaidPreview } from "./paid-preview.js";
import { type Quote, requireConsent } from "./quote.js";
import { unless } from "./refusals.js";
import type { Service } from "./schemas.js";
import type { Scope } from "./scope.js";
import { warnOfDrift } from "./unapplied.js";

export interface PreviewCheck {
  /** The service to create, if any. */
  quote?: Quote;
  note: string;
}

/** One app's part of a branch's preview. */
export interface AppPreview {
  inspect(): Promise<target.AppState>;
  check(intent: target.AppIntent): Promise<PreviewCheck>;
  open(app: target.App): Promise<string | undefined>;
  writeVariables(write: target.VariableWrite): Promise<void>;
  deploy(request: target.DeployRequest): Promise<target.Rollout>;
  history(): Promise<target.PastRelease[]>;
  restore(release: target.PastRelease): Promise<target.Rollout>;
}

/** A branch's preview: for each app, Partiri's own child service if it makes one, and otherwise one that we pay for. */
export class Preview implements target.PreviewTarget {
  readonly role = "preview";
  readonly name: string;
  private readonly parts = new Map<string, AppPreview>();
  private readonly parents = new Map<string, Service>();

  constructor(
    private readonly scope: Scope,
    private readonly branch: string,
  ) {
    this.name = namePrefix(scope.context.repository.key, branch);
  }

  inspect(apps: readonly target.App[]): Promise<target.AppState[]> {
    return Promise.all(apps.map(async (app) => (await this.part(app)).inspect()));
  }

  async preflight(intents: readonly target.AppIntent[]): Promise<target.Preflight> {
    const checks = await Promise.all(intents.map((intent) => this.check(intent)));
    const quotes = checks.flatMap(({ quote }) => quote ?? []);
    requireConsent(this.scope, quotes);
    return { steps: quotes.map(({ name }) => `Create the service ${name}`), notes: checks.map(({ note }) => note) };
  }

  open(intents: readonly target.AppIntent[]): Promise<(string | undefined)[]> {
    return Promise.all(intents.map(async ({ app }) => (await this.part(app)).open(app)));
  }

  async writeVariables(app: target.App, write: target.VariableWrite): Promise<void> {
    await (await this.part(app)).writeVariables(write);
  }

  async deploy(request: target.DeployRequest): Promise<target.Rollout> {
    return (await this.part(request.app)).deploy(request);
  }

  async history(app: target.App): Promise<target.PastRelease[]> {
    return (await this.part(app)).history();
  }

  async restore(app: target.App, release: target.PastRelease): Promise<target.Rollout> {
    return (await this.part(app)).restore(release);
  }

  async exists(): Promise<boolean> {
    return (await this.marked()).length > 0;
  }

  async remove(): Promise<target.Removal> {
    const removed = await removeMarked(this.scope, await this.marked());
    this.parts.clear();
    return { removed };
  }

  private async check(intent: target.AppIntent): Promise<PreviewCheck> {
    const part = await this.part(intent.app);
    const parent = this.parents.get(intent.app.name);
    if (parent) await warnOfDrift(this.scope, intent.app, parent);
    return part.check(intent);
  }

  private async marked(): Promise<Marked[]> {
    const candidates = (await this.scope.refresh()).filter(({ name }) => name.startsWith(this.name));
    return (await findMarked(this.scope, candidates)).filter(({ mark }) => mark.branch === this.branch);
  }

  private async part(app: target.App): Promise<AppPreview> {
    const part = this.parts.get(app.name) ?? (await this.choose(app));
    this.parts.set(app.name, part);
    return part;
  }

  private async choose(app: target.App): Promise<AppPreview> {
    const { api, context } = this.scope;
    const parent = app.id === undefined ? undefined : await api.service(app.id);
    if (parent) this.parents.set(app.name, parent);
    const native = parent?.previews_enabled ? await unless([404], api.nativePreviews(parent.id)) : undefined;
    if (parent && native?.available && native.settings.enabled) {
      return new NativePreview(this.scope, parent, this.branch, native);
    }
    return new PaidPreview(
      this.scope,
      { repository: context.repository.key, branch: this.branch, app: app.name },
      parent,
    );
  }
}
