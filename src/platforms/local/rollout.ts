import { join } from "node:path";
import { BranchlineError, describeError, isInterruption } from "../../errors/error.js";
import type { Source } from "../../source/source.js";
import { once } from "../../system/promises.js";
import type { Environment } from "../../system/shell.js";
import type { Variables } from "../../variables/plan.js";
import type { PlatformContext } from "../platform.js";
import type { Evidence, Rollout, RolloutStatus, Stage } from "../rollout.js";
import { Build, type BuildLog, daemonVariables, TOOLS_FOLDER, withPackageTools, withPath } from "../shared/build.js";
import type { RouterClient } from "./api/client.js";
import type { InstanceStatus } from "./api/schemas.js";
import type { LocalDatabase } from "./database/database.js";
import type { Seeding } from "./deploy/build.js";
import { runBuild } from "./deploy/build.js";
import type { AppCommands } from "./deploy/commands.js";
import { TOOL_FOLDERS } from "./deploy/languages.js";
import { prune } from "./deploy/prune.js";
import { awaitStart, readLog } from "./deploy/startup.js";
import { describeStart } from "./deploy/static-server.js";
import { appendToLog } from "./resources/log-file.js";
import { toLaunch } from "./resources/settings.js";
import { appIn, type Store, type StoredRelease } from "./resources/state.js";
import { isListening } from "./router/loopback.js";

export interface Candidate {
  app: string;
  isWorker: boolean;
  release: StoredRelease;
  /** Absent for a rollback, which starts a build that was kept. */
  work?: { source: Source; commands: AppCommands; seeding?: Seeding };
  database?: LocalDatabase;
}

export class LocalRollout implements Rollout {
  readonly id: string;
  readonly wait = once(() => this.start());
  /** Up to the seed. Nothing when all went well. */
  readonly build = once(() => this.runCommands());
  private release: StoredRelease;
  private databaseVariables: Variables = new Map();
  private commandOutput = "";
  private instance: InstanceStatus | undefined;
  private isCancelled = false;

  constructor(
    private readonly candidate: Candidate,
    private readonly store: Store,
    private readonly router: RouterClient,
    private readonly context: PlatformContext,
  ) {
    this.id = candidate.release.id;
    this.release = candidate.release;
  }

  async findCrash(): Promise<string | undefined> {
    const instance = (await this.router.send({ do: "report" }))?.instances.find(({ id }) => id === this.id);
    if (!instance) return "The router has stopped, and the app with it.";
    return instance.ending && `The start command ${instance.ending}.`;
  }

  async evidence(stage: Stage): Promise<Evidence> {
    if (stage !== "run") return { kind: "build", log: this.commandOutput };
    const port = this.candidate.isWorker ? undefined : this.instance?.port;
    return {
      kind: "runtime",
      log: await readLog(this.store.logOf(this.id)),
      // An app that answers on its port is not on the wrong one, whatever its log says.
      port: port && !(await isListening(port)) ? port : undefined,
      reachesLoopback: true,
    };
  }

  async cancel(): Promise<boolean> {
    this.isCancelled = true;
    await this.router.send({ do: "abandon", id: this.id });
    if (!(await this.store.read())) return true;
    const wasLive = await this.store.update((state) => {
      const release = appIn(state, this.candidate.app).releases.find(({ id }) => id === this.id);
      if (release) release.owner = undefined;
      return release?.wasLive;
    });
    await this.prune();
    return !wasLive;
  }

  private async start(): Promise<RolloutStatus> {
    const failure = await this.build();
    if (failure) return failure;
    if (this.isCancelled) return { state: "failed", stage: "deploy", why: "It was given up before it started." };

    const { app, isWorker } = this.candidate;
    const { startCommand: command, appPath, settings } = this.release;
    this.context.log.info(`${app}: ${describeStart(command)}`);
    await this.router.open();
    const launch = { command, cwd: this.inBuild(appPath), env: this.environment(), ...toLaunch(settings) };
    const { instances } = await this.router.require({ do: "start", id: this.id, owner: process.pid, launch });
    this.instance = instances.find(({ id }) => id === this.id);
    if (!this.instance) return { state: "failed", stage: "deploy", why: "The router was closing." };

    const switchTraffic = (): Promise<string | undefined> => this.switchTraffic();
    if (isWorker) return { state: "staged", url: undefined, switchTraffic };
    const startFailure = await awaitStart(this.instance, this.store.logOf(this.id), () => this.findCrash());
    if (startFailure) return { state: "failed", stage: "run", ...startFailure };
    return { state: "staged", url: this.instance.url, switchTraffic };
  }

  private async runCommands(): Promise<RolloutStatus | undefined> {
    const { app, isWorker, work, database } = this.candidate;
    if (this.isCancelled) return undefined;
    await database?.start();
    this.databaseVariables = (await database?.readVariables()) ?? new Map();
    if (!work) return undefined;
    const log = this.buildLog();
    const build = new Build(work.source, this.inBuild(""), this.environment(), log);
    const built = await runBuild(build, { app, isWorker, ...work, log, isCancelled: () => this.isCancelled });
    if ("stage" in built) {
      const { log: output, ...failure } = built;
      this.commandOutput = output;
      return { state: "failed", ...failure };
    }
    const start = { startCommand: built.command, appPath: built.path };
    this.release = { ...this.release, ...start };
    await this.store.update((state) =>
      Object.assign(appIn(state, app).releases.find(({ id }) => id === this.id) ?? {}, start),
    );
    return undefined;
  }

  /** The run's log, with a copy for `logs`. */
  private buildLog(): BuildLog {
    const { log, secrets } = this.context;
    const copying =
      (level: keyof BuildLog) =>
      (text: string): void => {
        appendToLog(this.store.logOf(this.id, "build"), secrets.redact(text).split("\n"));
        log[level](text);
      };
    return { info: copying("info"), relay: copying("relay") };
  }

  private async switchTraffic(): Promise<string | undefined> {
    const { app, isWorker } = this.candidate;
    const { apps } = await this.router.require({ do: "switch", app, id: this.id });
    const url = apps.find(({ name, live }) => name === app && live === this.id)?.url;
    if (!url) {
      throw new BranchlineError("RUN_FAILED", {
        summary: `${app} did not stay running.`,
        why: (await this.findCrash()) ?? "It was given up before it took traffic.",
        fix: `Mend what ${this.store.logOf(this.id)} shows.`,
      });
    }
    await this.prune();
    return isWorker ? undefined : url;
  }

  private async prune(): Promise<void> {
    await prune(this.store).catch((error: unknown) => {
      if (isInterruption(error)) throw error;
      this.context.log.warn(`Old builds were not deleted. ${describeError(error)}`);
    });
  }

  private environment(): Environment {
    const { appPath, installPath, variables } = this.release;
    const environment = {
      ...this.context.environment,
      ...Object.fromEntries([...variables, ...this.databaseVariables]),
      ...daemonVariables(this.context.daemonScript),
    };
    const packages = [appPath, installPath, TOOLS_FOLDER].map((path) => this.inBuild(path));
    const others = TOOL_FOLDERS.map((path) => this.inBuild(join(appPath, path)));
    return withPackageTools(withPath(environment, others), packages);
  }

  private inBuild(path: string): string {
    return join(this.store.buildOf(this.release), path);
  }
}
