// The stored state of one target: its apps, their variables and their releases. Runs and the router both write it.
import { dirname, join } from "node:path";
import { z } from "zod";
import { BranchlineError } from "../../errors/error.js";
import { RESTART_POLICIES } from "../service-settings.js";
import { APP_TYPES } from "../target.js";
import { isRunning } from "./router/processes.js";
import { listFolder, makeFolder, readStored, removePath, withLock, writeStored } from "./storage.js";

const KEPT_RECORDS = 30;
const KEPT_BUILDS = 5;

const Variables = z.array(z.tuple([z.string(), z.string()]));
/** A release's id names a folder, so it must be safe in a path. */
const ReleaseId = z.string().regex(/^[a-z0-9-]+$/);

/** A router that is older than these settings drops them when it writes the state. */
const Settings = z.object({
  replicas: z.number().optional(),
  sleep: z.boolean().optional(),
  "restart-policy": z.enum(RESTART_POLICIES).optional(),
});

const StoredRelease = z.object({
  id: ReleaseId,
  createdAt: z.iso.datetime(),
  commit: z.string().optional(),
  fingerprint: z.string(),
  /** The folder that it starts in and the one with its dependencies, from the root of its build. */
  appPath: z.string(),
  installPath: z.string(),
  startCommand: z.string(),
  variables: Variables,
  settings: Settings.optional(),
  /** The release is given the address that the target's database has when the release starts. */
  usesDatabase: z.boolean().optional(),
  /** Its pre-deploy command was started. An older Branchline stored nothing here, and its router drops the field. */
  ranPreDeploy: z.boolean().optional(),
  /** The pid of the run that is starting the release, until the release goes live or is given up. */
  owner: z.number().optional(),
  wasLive: z.boolean(),
  wasRolledBack: z.boolean(),
  /** For a rollback or a restart, this is the release whose build it runs. */
  restores: ReleaseId.optional(),
});

const StoredApp = z.object({
  name: z.string(),
  /** The port of its stable address. */
  port: z.number().optional(),
  /** The type that the app was last deployed with. A router that is older than this field drops it. */
  type: z.enum(APP_TYPES).optional(),
  variables: Variables,
  managedNames: z.array(z.string()),
  /** The release that last took the traffic. Only the router knows whether it still runs. */
  current: ReleaseId.optional(),
  /** The newest release comes first. */
  releases: z.array(StoredRelease),
});

const State = z.object({ branch: z.string().optional(), activeAt: z.iso.datetime(), apps: z.array(StoredApp) });

/** A release has a log of each kind, named with these endings. The `usage` log holds its CPU and memory. */
const LOG_ENDINGS = { runtime: "log", build: "build.log", http: "http.log", usage: "usage.log" } as const;

export type StoredRelease = z.infer<typeof StoredRelease>;
export type StoredApp = z.infer<typeof StoredApp>;
type State = z.infer<typeof State>;

/** The folder of one target: its state, and the builds and logs of its releases. */
export class Store {
  readonly builds: string;
  readonly logs: string;
  readonly routerFile: string;
  private readonly stateFile: string;

  constructor(readonly folder: string) {
    this.builds = join(folder, "builds");
    this.logs = join(folder, "logs");
    this.routerFile = join(folder, "router.json");
    this.stateFile = join(folder, "state.json");
  }

  buildOf(release: StoredRelease): string {
    return join(this.builds, originOf(release));
  }

  logOf(releaseId: string, kind: keyof typeof LOG_ENDINGS = "runtime"): string {
    return join(this.logs, `${releaseId}.${LOG_ENDINGS[kind]}`);
  }

  read(): Promise<State | undefined> {
    return readStored(this.stateFile, State);
  }

  async readApp(name: string): Promise<StoredApp | undefined> {
    return (await this.read())?.apps.find((app) => app.name === name);
  }

  /** Adds the target and those of the apps that are missing. */
  async create(apps: readonly string[], branch?: string): Promise<void> {
    await makeFolder(dirname(this.folder));
    await withLock(this.folder, async () => {
      const state = (await this.read()) ?? { branch, activeAt: new Date().toISOString(), apps: [] };
      for (const name of apps) {
        if (state.apps.some((app) => app.name === name)) continue;
        state.apps.push({ name, variables: [], managedNames: [], releases: [] });
      }
      await Promise.all([makeFolder(this.builds), makeFolder(this.logs)]);
      await writeStored(this.stateFile, state);
    });
  }

  /** Saves what `change` does to the state, with no other writer in between. */
  update<T>(change: (state: State) => T | Promise<T>): Promise<T> {
    return withLock(this.folder, async () => {
      const state = await this.read();
      if (!state) throw removedMeanwhile();
      const result = await change(state);
      await writeStored(this.stateFile, state);
      return result;
    });
  }

  /** Forgets old releases, and deletes the builds that no rollback can use, including those of killed runs. */
  async prune(): Promise<void> {
    const unused = await this.update(async ({ apps }) => {
      const builds = apps.flatMap(trim);
      const releases = apps.flatMap((app) => app.releases.map(({ id }) => id));
      return [...(await pathsExcept(this.builds, builds)), ...(await pathsExcept(this.logs, releases))];
    });
    await Promise.all(unused.map(removePath));
  }
}

export function appIn(state: State, name: string): StoredApp {
  const app = state.apps.find((stored) => stored.name === name);
  if (!app) throw removedMeanwhile();
  return app;
}

export function currentOf(app: StoredApp | undefined): StoredRelease | undefined {
  return app?.releases.find(({ id }) => id === app.current);
}

/** Returns the settings of the current release, which the next one starts with. */
export function settingsOf(app: StoredApp | undefined): StoredRelease["settings"] {
  return currentOf(app)?.settings;
}

/** Returns the id of the release whose build this one runs. */
export function originOf(release: StoredRelease): string {
  return release.restores ?? release.id;
}

export function recordGoingLive(app: StoredApp, id: string): void {
  const [from, to] = [app.current, id].map((wanted) => app.releases.find((release) => release.id === wanted));
  if (!to) throw removedMeanwhile();
  for (const release of to.restores && from ? app.releases : []) {
    if (originOf(release) === originOf(to)) release.wasRolledBack = false;
    else if (from && originOf(release) === originOf(from)) release.wasRolledBack = true;
  }
  to.wasLive = true;
  to.owner = undefined;
  app.current = id;
}

export function removedMeanwhile(): BranchlineError {
  return new BranchlineError("DEPLOY_FAILED", {
    summary: "The target is gone.",
    why: "It was removed while this run was working on it.",
    fix: "Run it again, if it is still wanted.",
    retryable: true,
  });
}

/** Forgets the app's old releases, and returns the builds that are still needed. */
function trim(app: StoredApp): string[] {
  for (const release of app.releases) if (release.owner && !isRunning(release.owner)) release.owner = undefined;
  const inUse = app.releases.filter((release) => release.owner || release.id === app.current);
  const recent = [...new Set(app.releases.filter((release) => release.wasLive).map(originOf))].slice(0, KEPT_BUILDS);
  const builds = [...recent, ...inUse.map(originOf)];
  app.releases = app.releases.filter(
    (release, index) => index < KEPT_RECORDS || inUse.includes(release) || builds.includes(release.id),
  );
  return builds;
}

/** A build and a log are named after their release. */
async function pathsExcept(folder: string, releases: readonly string[]): Promise<string[]> {
  const names = (await listFolder(folder)).filter((name) => !releases.includes(name.split(".", 1)[0] ?? ""));
  return names.map((name) => join(folder, name));
}
