import { dirname, join } from "node:path";
import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import { RESTART_POLICIES } from "../../service-settings.js";
import { APP_TYPES } from "../../target.js";
import { makeFolder, readStored, withLock, writeStored } from "./storage.js";

const Variables = z.array(z.tuple([z.string(), z.string()]));
/** It names a folder. */
const ReleaseId = z.string().regex(/^[a-z0-9-]+$/);

/** A router from before these drops them. */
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
  /** It is given the target's database, wherever that listens when the release starts. */
  usesDatabase: z.boolean().optional(),
  /** The pid of the run that is bringing it up, until it goes live or is given up. */
  owner: z.number().optional(),
  wasLive: z.boolean(),
  wasRolledBack: z.boolean(),
  /** The release whose build it runs. */
  restores: ReleaseId.optional(),
});

const StoredApp = z.object({
  name: z.string(),
  /** The port of its stable address. */
  port: z.number().optional(),
  /** As it was last deployed. A router from before this field drops it. */
  type: z.enum(APP_TYPES).optional(),
  variables: Variables,
  managedNames: z.array(z.string()),
  /** The release that last took the traffic. Only the router knows whether it still runs. */
  current: ReleaseId.optional(),
  /** Newest first. */
  releases: z.array(StoredRelease),
});

const State = z.object({ branch: z.string().optional(), activeAt: z.iso.datetime(), apps: z.array(StoredApp) });

/** How the name of each of a release's logs ends. `usage` holds its CPU and memory. */
const LOG_ENDINGS = { runtime: "log", build: "build.log", http: "http.log", usage: "usage.log" } as const;

export type StoredRelease = z.infer<typeof StoredRelease>;
export type StoredApp = z.infer<typeof StoredApp>;
export type State = z.infer<typeof State>;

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
}

export function appIn(state: State, name: string): StoredApp {
  const app = state.apps.find((stored) => stored.name === name);
  if (!app) throw removedMeanwhile();
  return app;
}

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
