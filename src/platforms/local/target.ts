import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { BranchlineError, refuse } from "../../errors/error.js";
import { withDeadlinesPaused } from "../../system/deadline.js";
import { shortHash } from "../../system/text.js";
import type { VariableWrite } from "../../variables/plan.js";
import type { PlatformContext } from "../platform.js";
import type { Rollout } from "../rollout.js";
import { findDeclaredDatabaseKeys } from "../shared/database-address.js";
import type { AppOperations } from "../shared/legacy-app.js";
import { legacyApp } from "../shared/legacy-app.js";
import {
  type App,
  type AppIntent,
  type AppState,
  type DeployRequest,
  describeNewerVariables,
  type HostedApp,
  type PastRelease,
  type Preflight,
  type Role,
} from "../target.js";
import { RouterClient } from "./api/client.js";
import type { LocalDatabase } from "./database/database.js";
import { databaseOf } from "./database/database.js";
import type { Seeding } from "./deploy/build.js";
import { findCommands } from "./deploy/commands.js";
import { operateLocally } from "./operations.js";
import { checkSettings, DEFAULT_SETTINGS, settingsOf } from "./resources/settings.js";
import { appIn, originOf, Store, type StoredApp, type StoredRelease } from "./resources/state.js";
import { acquireLock, makeFolder } from "./resources/storage.js";
import { type Candidate, LocalRollout } from "./rollout.js";
import { addressOf } from "./router/loopback.js";

type NamedApp = Pick<App, "name"> & Partial<Pick<App, "settings" | "serviceSettings">>;
type ReleaseSpec = Omit<StoredRelease, "id" | "createdAt" | "owner" | "wasLive" | "wasRolledBack">;

const NO_PORT = {
  message: "`local` chooses each release's port, since the old and the new run side by side.",
  fix: "Remove `port`, and listen on the variable `PORT`.",
};

const NO_WORKER_PROBE = {
  message: "A worker has no address on `local`, so nothing would ask its `health-path`.",
  fix: "Remove `health-path`, or set `type: web`: every address on `local` is loopback only.",
};

/** What production and a preview have in common. */
export abstract class LocalTarget {
  abstract readonly role: Role;
  readonly name: string;
  protected readonly store: Store;
  protected readonly router: RouterClient;
  protected readonly database: LocalDatabase;

  constructor(
    folder: string,
    protected readonly context: PlatformContext,
    /** For a preview: its branch, and production's state. */
    protected readonly origin: { branch?: string; production?: Store } = {},
  ) {
    this.name = basename(folder);
    this.store = new Store(folder);
    this.router = new RouterClient(this.store, context);
    this.database = databaseOf(this.store, context);
  }

  async inspect(apps: readonly NamedApp[]): Promise<AppState[]> {
    // The router first: every release that it names is in the state by then.
    const status = await this.router.send({ do: "report" });
    const state = await this.store.read();
    const workers = await Promise.all(apps.map((app) => this.isWorker(app)));
    const data = await this.database.readOrigin();
    const findDataDefect = (stored: StoredApp, live: StoredRelease): string | undefined => {
      if (!live.usesDatabase) return undefined;
      const built = stored.releases.find(({ id }) => id === originOf(live)) ?? live;
      if (!data || data.createdAt > built.createdAt) return "its database has been emptied";
      return status?.databases?.includes(this.database.folder) ? undefined : "its database has stopped";
    };
    return apps.map(({ name, serviceSettings }, index) => {
      const stored = state?.apps.find((app) => app.name === name);
      const liveId = status?.apps.find((app) => app.name === name)?.live;
      const live = stored?.releases.find(({ id }) => id === liveId);
      this.hide(stored?.variables ?? []);
      return {
        ...(workers[index]
          ? { url: undefined, isWorker: true }
          : { url: stored?.port ? addressOf(stored.port) : undefined }),
        live: live && {
          id: live.id,
          createdAt: new Date(live.createdAt),
          commit: live.commit,
          fingerprint: live.fingerprint,
        },
        variables: new Map(stored?.variables),
        managedNames: stored?.managedNames ?? [],
        ...(serviceSettings && { serviceSettings: { ...DEFAULT_SETTINGS, ...settingsOf(stored) } }),
        redeployReason:
          stored &&
          live &&
          (findDataDefect(stored, live) ?? describeNewerVariables(namesThatDiffer(stored.variables, live.variables))),
      };
    });
  }

  async preflight(intents: readonly AppIntent[]): Promise<Preflight> {
    if (intents.some(({ app }) => app.settings.port !== undefined))
      refuse("FEATURE_UNAVAILABLE", "the inputs", [NO_PORT]);
    for (const { app, source, variables } of intents) {
      const isWorker = await this.isWorker(app);
      if (isWorker && app.settings.healthPath) refuse("FEATURE_UNAVAILABLE", "the inputs", [NO_WORKER_PROBE]);
      if (source && app.serviceSettings) {
        checkSettings(app.serviceSettings, isWorker);
        await this.router.requireCurrent("settings");
      }
      if (source) await findCommands(app, source, isWorker);
      if (variables.has("PORT")) this.context.log.warn("On `local`, each release is given a `PORT` in place of yours.");
    }
    const steps = (await this.store.read()) ? [] : [`Create ${this.name} on this machine`];
    if (this.role === "preview" && this.context.options.database)
      refuse("ENV_INVALID", "the variables", findDeclaredDatabaseKeys(intents));
    if (!intents.some((intent) => this.usesDatabase(intent))) return { steps, notes: [] };
    await this.router.requireCurrent("database");
    return {
      steps: (await this.database.readOrigin()) ? steps : [...steps, `Create the database ${this.name}`],
      notes: [],
    };
  }

  async withLock<T>(app: string | undefined, work: () => Promise<T>): Promise<T> {
    // Beside the target's folder, which a teardown may remove meanwhile.
    const folder = dirname(this.store.folder);
    await makeFolder(folder);
    const names = app === undefined ? [this.name, ...(await this.listAppNames())] : [app];
    const unlocks: (() => Promise<void>)[] = [];
    try {
      for (const name of new Set(names)) {
        const path = join(folder, `.${shortHash(16, `${this.name}/${name}`)}`);
        const onWait = (): void => this.context.log.progress(`${name}: waiting for the run that is holding the lock`);
        unlocks.push(await withDeadlinesPaused(() => acquireLock(path, onWait)));
      }
      return await work();
    } finally {
      await Promise.all(unlocks.map((unlock) => unlock()));
    }
  }

  async listAppNames(): Promise<string[]> {
    return (await this.store.read())?.apps.map(({ name }) => name) ?? [];
  }

  async open(intents: readonly AppIntent[]): Promise<(string | undefined)[]> {
    const names = intents.map(({ app }) => app.name);
    await this.store.create(names, this.origin.branch);
    const { apps } = await this.router.open();
    if (intents.some((intent) => this.usesDatabase(intent))) await this.database.start();
    return Promise.all(
      intents.map(async ({ app }) =>
        (await this.isWorker(app)) ? undefined : apps.find(({ name }) => name === app.name)?.url,
      ),
    );
  }

  async writeVariables({ name }: App, write: VariableWrite): Promise<void> {
    await this.store.update((state) => {
      const app = appIn(state, name);
      const variables = new Map([...app.variables, ...write.set]);
      for (const removed of write.remove) variables.delete(removed);
      app.variables = [...variables];
      app.managedNames = [...write.managedNames];
    });
  }

  async deploy(request: DeployRequest, seeding?: Seeding): Promise<LocalRollout> {
    const { app, source, stamp, variables } = request;
    if (!source) throw new Error("`local` was asked to deploy without source.");
    const commands = await findCommands(app, source, await this.isWorker(app));
    const spec = (stored: StoredApp): ReleaseSpec => ({
      ...stamp,
      appPath: source.appPath,
      installPath: source.installPath,
      startCommand: commands.start?.command ?? "",
      variables: [...new Map([...stored.variables, ...variables])],
      settings: app.serviceSettings ? { ...settingsOf(stored), ...app.serviceSettings } : settingsOf(stored),
      usesDatabase: this.usesDatabase(request) || undefined,
    });
    return this.begin(app, spec, { source, commands, seeding });
  }

  async history({ name }: App): Promise<PastRelease[]> {
    const [[state], stored] = [await this.inspect([{ name }]), await this.store.readApp(name)];
    return (stored?.releases ?? []).map((release) => {
      const { id, createdAt, commit, fingerprint, wasLive, wasRolledBack, restores } = release;
      const [isStopped, isGone] = [id === stored?.current && !state?.live, !this.canStart(release)];
      return {
        id,
        createdAt: new Date(createdAt),
        commit,
        fingerprint,
        wasLive,
        wasRolledBack,
        restores,
        isStopped,
        isGone,
      };
    });
  }

  async app(app: App): Promise<HostedApp> {
    return legacyApp(this, app, ["countRequests", "readMetrics", "restart", "checkPause"]);
  }

  async operate(app: App): Promise<AppOperations> {
    for (const { variables } of (await this.store.readApp(app.name))?.releases ?? []) this.hide(variables);
    const startAgain = (id: string): Promise<Rollout> => this.restore(app, { id });
    return operateLocally({ name: app.name, store: this.store, router: this.router, startAgain });
  }

  restore(app: App, { id }: Pick<PastRelease, "id">): Promise<Rollout> {
    return this.begin(app, (stored) => {
      const earlier = stored.releases.find((release) => release.id === id);
      if (earlier && this.canStart(earlier)) return { ...earlier, restores: originOf(earlier) };
      throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
        summary: `${app.name} cannot go back to ${id}.`,
        why: "`local` keeps only the builds of the last few releases that were live.",
        fix: "Name a later release in `to`, or check that commit out and promote it with `force`.",
      });
    });
  }

  private async begin(
    app: App,
    plan: (stored: StoredApp) => ReleaseSpec,
    work?: Candidate["work"],
  ): Promise<LocalRollout> {
    const isWorker = await this.isWorker(app);
    const release = await this.store.update((state): StoredRelease => {
      const stored = appIn(state, app.name);
      state.activeAt = new Date().toISOString();
      const fresh = { id: `rel-${randomBytes(6).toString("hex")}`, createdAt: state.activeAt, owner: process.pid };
      const added = { ...plan(stored), ...fresh, wasLive: false, wasRolledBack: false };
      stored.releases.unshift(added);
      stored.type = isWorker ? "worker" : undefined;
      return added;
    });
    this.hide(release.variables);
    return new LocalRollout(
      { app: app.name, isWorker, release, work, database: release.usesDatabase ? this.database : undefined },
      this.store,
      this.router,
      this.context,
    );
  }

  /** Production may declare a database of its own. With no source, only variables are written. */
  private usesDatabase({ source, variables }: AppIntent): boolean {
    return this.context.options.database && source !== undefined && !variables.has("DATABASE_URL");
  }

  private canStart(release: StoredRelease): boolean {
    return release.wasLive && existsSync(this.store.buildOf(release));
  }

  private async isWorker({ name, settings }: NamedApp): Promise<boolean> {
    if (settings?.type) return settings.type === "worker";
    const own = await this.store.readApp(name);
    const last = own?.releases.length ? own : await this.origin.production?.readApp(name);
    return last?.type === "worker";
  }

  private hide(variables: StoredApp["variables"]): void {
    for (const [name, value] of variables) this.context.secrets.addStored(name, value);
  }
}

function namesThatDiffer(one: StoredApp["variables"], other: StoredApp["variables"]): string[] {
  const [first, second] = [new Map(one), new Map(other)];
  return [...new Set([...first.keys(), ...second.keys()])].filter((name) => first.get(name) !== second.get(name));
}
