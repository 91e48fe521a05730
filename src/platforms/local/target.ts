// What production and a preview have in common. Each is a folder of state with a router and a database of its own.
import { basename, dirname, join } from "node:path";
import { type Problem, problems, refuse } from "../../errors/error.js";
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
import { isAttached, isPointedAway, URL_KEY } from "./database/attachment.js";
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
  readonly startedIds = new Set<string>();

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
    await this.learnSecrets();
    const inspectApp = async (app: NamedApp): Promise<AppState> => {
      const stored = state?.apps.find(({ name }) => name === app.name);
      const liveId = status?.apps.find(({ name }) => name === app.name)?.live;
      const live = stored?.releases.find(({ id }) => id === liveId);
      return {
        ...((await this.isWorker(app))
          ? { url: undefined, isWorker: true }
          : { url: stored?.port ? addressOf(stored.port) : undefined }),
        live: live && {
          id: live.id,
          createdAt: new Date(live.createdAt),
          commit: live.commit,
          fingerprint: live.fingerprint,
        },
        variables: new Map(stored?.variables),
        managedNames: this.listPrunable(stored),
        ...(app.serviceSettings && { serviceSettings: { ...DEFAULT_SETTINGS, ...settingsOf(stored) } }),
        redeployReason: stored && live && (await this.findRedeployReason(stored, live)),
      };
    };
    return Promise.all(apps.map(inspectApp));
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
    if (!(await this.needsDatabase(intents))) return { steps, notes: [] };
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
    if (await this.needsDatabase(intents)) await this.database.start();
    return Promise.all(
      intents.map(async ({ app }) =>
        (await this.isWorker(app)) ? undefined : apps.find(({ name }) => name === app.name)?.url,
      ),
    );
  }

  async app(app: App): Promise<LocalApp> {
    return new LocalApp(app, this);
  }

  /** Says whether the app's next release gets the target's own database. */
  async usesDatabase({ app, variables }: AppIntent): Promise<boolean> {
    if (variables.has(URL_KEY)) return false;
    const stored = await this.store.readApp(app.name);
    if (!this.context.options.database) return isAttached(stored);
    return this.role === "preview" || !isPointedAway(stored);
  }

  async listDatabases(): Promise<LocalDatabase[]> {
    return [this.database];
  }

  /** Returns the target's databases that a release connects to. Its variables may name one, such as a restored copy. */
  async databasesOf({ usesDatabase, variables }: StoredRelease): Promise<LocalDatabase[]> {
    const used: LocalDatabase[] = [];
    for (const database of await this.listDatabases()) {
      const isWired = usesDatabase && database === this.database;
      if (isWired || (database.hasData && (await database.isNamedIn(variables)))) used.push(database);
    }
    return used;
  }

  async hasLostDatabase(release: StoredRelease): Promise<boolean> {
    const answers = await Promise.all((await this.databasesOf(release)).map((database) => database.isAnswering()));
    return answers.includes(false);
  }

  /** Finds the apps that are live while their database is not. */
  async findOutages(): Promise<Problem[]> {
    const status = await this.router.send({ do: "report" });
    const { branch, apps = [] } = (status && (await this.store.read())) ?? {};
    const [place, option] = branch ? [`the preview of \`${branch}\``, ", with that `branch`,"] : ["production", ""];
    const outages = apps.map(async ({ name, releases }) => {
      const live = releases.find(({ id }) => status?.apps.some((app) => app.live === id));
      if (!live || !(await this.hasLostDatabase(live))) return [];
      return {
        message: `The PostgreSQL database of ${name} in ${place} has stopped, or does not answer.`,
        fix: `Run \`resume\`${option} to start it again.`,
      };
    });
    return (await Promise.all(outages)).flat();
  }

  /** Without `type`, an app is what it was last deployed as, here or else in production. */
  async isWorker({ name, settings }: NamedApp): Promise<boolean> {
    if (settings?.type) return settings.type === "worker";
    const own = await this.store.readApp(name);
    const last = own?.releases.length ? own : await this.origin.production?.store.readApp(name);
    return last?.type === "worker";
  }

  /** Any app's output can hold another app's values, former ones, or the password of any database here. */
  async learnSecrets(): Promise<void> {
    const { branch, apps = [] } = (await this.store.read()) ?? {};
    const releases = apps.flatMap((app) => app.releases);
    // Our own reports have to show these.
    const shown = new Set([branch, ...releases.map(({ commit }) => commit)]);
    for (const [name, value] of [...apps, ...releases].flatMap(({ variables }) => variables)) {
      if (!shown.has(value)) this.context.secrets.addStored(name, value);
    }
    await Promise.all((await this.listDatabases()).map((database) => database.readVariables()));
  }

  /** Returns the names that `env-prune` may remove. */
  protected listPrunable(stored: StoredApp | undefined): readonly string[] {
    return stored?.managedNames ?? [];
  }

  /** With no source, only variables are written. */
  private async needsDatabase(intents: readonly AppIntent[]): Promise<boolean> {
    const releases = intents.filter(({ source }) => source);
    return (await Promise.all(releases.map((intent) => this.usesDatabase(intent)))).includes(true);
  }

  private async findRedeployReason(stored: StoredApp, live: StoredRelease): Promise<string | undefined> {
    if (live.usesDatabase) {
      const data = await this.database.readOrigin();
      const built = stored.releases.find(({ id }) => id === originOf(live)) ?? live;
      if (!data || data.createdAt > built.createdAt) return "its database has been emptied";
    }
    if (await this.hasLostDatabase(live)) return "its database has stopped";
    return describeNewerVariables(namesThatDiffer(stored.variables, live.variables));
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
