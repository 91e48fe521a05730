// What production and a preview have in common. Each is a folder of state with a router and a database of its own.
import { basename, dirname, join } from "node:path";
import { problems, refuse } from "../../errors/error.js";
import { withDeadlinesPaused } from "../../system/deadline.js";
import { shortHash } from "../../system/text.js";
import type { PlatformContext } from "../platform.js";
import type { ServiceSettings } from "../service-settings.js";
import { findDeclaredDatabaseKeys } from "../shared/database-address.js";
import {
  type App,
  type AppIntent,
  type AppState,
  describeNewerVariables,
  type Preflight,
  type Role,
} from "../target.js";
import { type AppTarget, LocalApp } from "./app.js";
import { findCommands } from "./commands.js";
import { LocalDatabase } from "./database/database.js";
import { RouterClient } from "./router/client.js";
import { addressOf } from "./router/loopback.js";
import { originOf, Store, type StoredApp, type StoredRelease, settingsOf } from "./state.js";
import { acquireLock, makeFolder } from "./storage.js";

type NamedApp = Pick<App, "name"> & Partial<Pick<App, "settings" | "serviceSettings">>;

const DEFAULT_SETTINGS = { replicas: 1, sleep: false, "restart-policy": "never" } as const;
const MOST_REPLICAS = 16;

const NO_PORT = {
  message: "`local` chooses each release's port, since the old and the new run side by side.",
  fix: "Remove `port`, and listen on the variable `PORT`.",
};

const NO_WORKER_PROBE = {
  message: "A worker has no address on `local`, so nothing would ask its `health-path`.",
  fix: "Remove `health-path`, or set `type: web`: every address on `local` is loopback only.",
};

export abstract class LocalTarget implements AppTarget {
  abstract readonly role: Role;
  readonly name: string;
  readonly store: Store;
  readonly router: RouterClient;
  readonly database: LocalDatabase;

  constructor(
    folder: string,
    readonly context: PlatformContext,
    /** Only a preview has these. A sweep knows neither, since it finds previews by their folders. */
    readonly origin: { branch?: string; production?: LocalTarget } = {},
  ) {
    this.name = basename(folder);
    this.store = new Store(folder);
    this.router = new RouterClient(this.store, context);
    this.database = new LocalDatabase(join(folder, "database"), this.router, context);
  }

  async inspect(apps: readonly NamedApp[]): Promise<AppState[]> {
    // The router is asked first, so that every release which it names is in the state by the time that is read.
    const status = await this.router.send({ do: "report" });
    const state = await this.store.read();
    const workers = await Promise.all(apps.map((app) => this.isWorker(app)));
    const data = await this.database.readOrigin();
    const findDatabaseReason = (stored: StoredApp, live: StoredRelease): string | undefined => {
      if (!live.usesDatabase) return undefined;
      const built = stored.releases.find(({ id }) => id === originOf(live)) ?? live;
      if (!data || data.createdAt > built.createdAt) return "its database has been emptied";
      return status?.databases?.includes(this.database.folder) ? undefined : "its database has stopped";
    };
    return apps.map(({ name, serviceSettings }, index) => {
      const stored = state?.apps.find((app) => app.name === name);
      const liveId = status?.apps.find((app) => app.name === name)?.live;
      const live = stored?.releases.find(({ id }) => id === liveId);
      this.redact(stored?.variables ?? []);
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
          (findDatabaseReason(stored, live) ??
            describeNewerVariables(namesThatDiffer(stored.variables, live.variables))),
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
    // The locks lie beside the target's folder, because a teardown may remove that folder meanwhile.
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

  async app(app: App): Promise<LocalApp> {
    return new LocalApp(app, this);
  }

  /** Production may declare a database of its own. With no source, only variables are written. */
  usesDatabase({ source, variables }: AppIntent): boolean {
    return this.context.options.database && source !== undefined && !variables.has("DATABASE_URL");
  }

  /** Without `type`, an app is what it was last deployed as, here or else in production. */
  async isWorker({ name, settings }: NamedApp): Promise<boolean> {
    if (settings?.type) return settings.type === "worker";
    const own = await this.store.readApp(name);
    const last = own?.releases.length ? own : await this.origin.production?.store.readApp(name);
    return last?.type === "worker";
  }

  redact(variables: StoredApp["variables"]): void {
    for (const [name, value] of variables) this.context.secrets.addStored(name, value);
  }
}

function checkSettings({ replicas = 1, sleep }: ServiceSettings, isWorker: boolean): void {
  const found = problems([
    [replicas > MOST_REPLICAS, `\`local\` runs at most ${MOST_REPLICAS} replicas.`, "Lower `replicas`."],
    [sleep && isWorker, "No request would ever wake a worker.", "Remove `sleep` for the worker."],
  ]);
  refuse("USAGE_ERROR", "`settings`", found);
}

function namesThatDiffer(one: StoredApp["variables"], other: StoredApp["variables"]): string[] {
  const [first, second] = [new Map(one), new Map(other)];
  return [...new Set([...first.keys(), ...second.keys()])].filter((name) => first.get(name) !== second.get(name));
}
