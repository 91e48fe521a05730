// Follows one release from its build, through its start under the router, to the switch of traffic.
import { join } from "node:path";
import { BranchlineError, describeError, isInterruption } from "../../errors/error.js";
import type { Source } from "../../source/source.js";
import { poll } from "../../system/deadline.js";
import { once } from "../../system/promises.js";
import type { Environment } from "../../system/shell.js";
import type { Variables } from "../../variables/plan.js";
import type { PlatformContext } from "../platform.js";
import type { Evidence, Rollout, RolloutStatus, Stage } from "../rollout.js";
import type { BuildFailure, BuildLog } from "../shared/build.js";
import { announcedPorts } from "../shared/evidence.js";
import type { Seed } from "../target.js";
import { AppBuild, withBuildTools } from "./app-build.js";
import { type AppCommands, type AppStep, describeStart } from "./commands.js";
import type { LocalDatabase } from "./database/database.js";
import { appendToLog, readLogEnd } from "./log-file.js";
import type { RouterClient } from "./router/client.js";
import { isListening } from "./router/loopback.js";
import { listeningPorts } from "./router/processes.js";
import type { InstanceStatus, Launch } from "./router/protocol.js";
import { appIn, type Store, type StoredRelease } from "./state.js";
import { makeFolder } from "./storage.js";
import { NO_PORT_MS, PORT_SEARCH_MS, SECOND_PORT_MS, SLEEP_AFTER_MS, START_PACE } from "./timings.js";

/** A release needs these parts of its target. */
export interface TargetParts {
  context: PlatformContext;
  store: Store;
  router: RouterClient;
  database: LocalDatabase;
  databasesOf(release: StoredRelease): Promise<LocalDatabase[]>;
  /** Only a preview is seeded. */
  data?: { recordSeed(seed: Seed): Promise<void> };
}

interface Work {
  source: Source;
  commands: AppCommands;
  seed: Seed | undefined;
}

export interface Candidate {
  app: string;
  isWorker: boolean;
  release: StoredRelease;
  /** A rollback has nothing to build, since it starts a build that was kept. */
  work?: Work;
}

export class LocalRollout implements Rollout {
  readonly id: string;
  readonly wait = once(() => this.start());
  /** Does everything that comes before the start command, and returns the failure if there is one. */
  readonly build = once(() => this.prepare());
  private release: StoredRelease;
  private databases: LocalDatabase[] = [];
  private databaseVariables: Variables = new Map();
  private commandOutput = "";
  private instance: InstanceStatus | undefined;
  private isCancelled = false;

  constructor(
    private readonly candidate: Candidate,
    private readonly target: TargetParts,
  ) {
    this.id = candidate.release.id;
    this.release = candidate.release;
  }

  async findCrash(): Promise<string | undefined> {
    const status = await this.target.router.send({ do: "report" });
    const instance = status?.instances.find(({ id }) => id === this.id);
    if (!instance) return "The router has stopped, and the app with it.";
    if (instance.ending) return `The start command ${instance.ending}.`;
    const stopped = this.databases.find(({ folder }) => !status?.databases?.includes(folder));
    return stopped && `Its database has stopped. ${stopped.logFile} may show why.`;
  }

  async evidence(stage: Stage): Promise<Evidence> {
    if (stage !== "run") return { kind: "build", log: this.commandOutput };
    const port = this.candidate.isWorker ? undefined : this.instance?.port;
    return {
      kind: "runtime",
      log: await readLogEnd(this.logFile),
      // An app that answers on its port is not on the wrong one, whatever its log says.
      port: port && !(await isListening(port)) ? port : undefined,
      reachesLoopback: true,
    };
  }

  async cancel(): Promise<boolean> {
    const { store, router } = this.target;
    this.isCancelled = true;
    await router.send({ do: "abandon", id: this.id });
    if (!(await store.read())) return true;
    const stored = await this.save({ owner: undefined });
    await this.prune();
    return !stored?.wasLive;
  }

  private async start(): Promise<RolloutStatus> {
    const failure = await this.build();
    if (failure) {
      const { log, ...verdict } = failure;
      this.commandOutput = log;
      return { state: "failed", ...verdict };
    }
    if (this.isCancelled) return { state: "failed", stage: "deploy", why: "It was given up before it started." };

    const { app, isWorker } = this.candidate;
    const { context, router } = this.target;
    context.log.info(`${app}: ${describeStart(this.release.startCommand)}`);
    await router.open();
    const { instances } = await router.require({ do: "start", id: this.id, owner: process.pid, launch: this.launch() });
    this.instance = instances.find(({ id }) => id === this.id);
    if (!this.instance) return { state: "failed", stage: "deploy", why: "The router was closing." };

    const switchTraffic = (): Promise<string | undefined> => this.switchTraffic();
    if (isWorker) return { state: "staged", url: undefined, switchTraffic };
    const listening = await this.awaitListening(this.instance);
    return typeof listening === "object" ? listening : { state: "staged", url: this.instance.url, switchTraffic };
  }

  private async prepare(): Promise<BuildFailure | undefined> {
    const { work } = this.candidate;
    if (this.isCancelled) return undefined;
    this.databases = await this.target.databasesOf(this.release);
    for (const database of this.databases) await database.start();
    if (this.release.usesDatabase) this.databaseVariables = await this.target.database.readVariables();
    if (!work) return undefined;

    const { source } = work;
    const build = new AppBuild(source, this.inBuild(""), this.environment(), this.buildLog());
    await makeFolder(this.inBuild(source.appPath));
    await build.copySource();
    return (await this.runSteps(build, work)) ?? this.saveStart(build, work);
  }

  private async runSteps(build: AppBuild, { commands, seed }: Work): Promise<BuildFailure | undefined> {
    const steps: AppStep[] = seed ? [...commands.steps, { name: "seed", command: seed.command }] : commands.steps;
    const missingManager = await build.fetchManagerFor([...steps, commands.start]);
    if (missingManager) return missingManager;
    for (const step of steps) {
      if (this.isCancelled) return undefined;
      if (step.name === "pre-deploy") await this.save({ ranPreDeploy: true });
      const failure = await build.runStep(this.candidate.app, step);
      if (failure) return failure;
    }
    if (seed) await this.target.data?.recordSeed(seed);
    return undefined;
  }

  private async saveStart(build: AppBuild, { commands }: Work): Promise<BuildFailure | undefined> {
    const start = await build.findStart(commands, this.candidate.isWorker);
    if ("stage" in start) return start;
    await this.save({ startCommand: start.command, appPath: start.path });
    return undefined;
  }

  /** Returns the run's log, made to keep a copy of each line for `logs`. */
  private buildLog(): BuildLog {
    const { context, store } = this.target;
    const copying =
      (level: keyof BuildLog) =>
      (text: string): void => {
        appendToLog(store.logOf(this.id, "build"), context.secrets.redact(text).split("\n"));
        context.log[level](text);
      };
    return { info: copying("info"), relay: copying("relay") };
  }

  /** Waits for every replica to listen. Returns a failure if one is already certain, and nothing if the app is slow. */
  private async awaitListening(instance: InstanceStatus): Promise<RolloutStatus | "listening" | undefined> {
    const { pid, port, otherPorts = [] } = instance;
    const ports = [port, ...otherPorts];
    const look = async (): Promise<RolloutStatus | "listening" | undefined> => {
      const why = await this.findCrash();
      if (why) return { state: "failed", stage: "run", why };
      return (await Promise.all(ports.map(isListening))).every(Boolean) ? "listening" : undefined;
    };

    for (const endsAt = Date.now() + NO_PORT_MS; Date.now() < endsAt; ) {
      const seen = await poll(look, { ...START_PACE, forMs: PORT_SEARCH_MS });
      if (seen) return seen;
      const [other] = (pid ? await listeningPorts(pid) : undefined) ?? announcedPorts(await readLogEnd(this.logFile));
      if (other === undefined || ports.includes(other)) continue;
      return (await poll(look, { ...START_PACE, forMs: SECOND_PORT_MS })) ?? wrongPort(other, port);
    }
    return undefined;
  }

  private async switchTraffic(): Promise<string | undefined> {
    const { app, isWorker } = this.candidate;
    const { apps } = await this.target.router.require({ do: "switch", app, id: this.id });
    const url = apps.find(({ name, live }) => name === app && live === this.id)?.url;
    if (!url) {
      throw new BranchlineError("RUN_FAILED", {
        summary: `${app} did not stay running.`,
        why: (await this.findCrash()) ?? "It was given up before it took traffic.",
        fix: `Mend what ${this.logFile} shows.`,
      });
    }
    await this.prune();
    return isWorker ? undefined : url;
  }

  /** Changes the release's record, and returns it as it is now stored. */
  private save(change: Partial<StoredRelease>): Promise<StoredRelease | undefined> {
    this.release = { ...this.release, ...change };
    return this.target.store.update((state) => {
      const stored = appIn(state, this.candidate.app).releases.find(({ id }) => id === this.id);
      return stored && Object.assign(stored, change);
    });
  }

  private async prune(): Promise<void> {
    await this.target.store.prune().catch((error: unknown) => {
      if (isInterruption(error)) throw error;
      this.target.context.log.warn(`Old builds were not deleted. ${describeError(error)}`);
    });
  }

  private launch(): Launch {
    const { startCommand, appPath, settings } = this.release;
    return {
      command: startCommand,
      cwd: this.inBuild(appPath),
      env: this.environment(),
      replicas: settings?.replicas,
      restartPolicy: settings?.["restart-policy"],
      sleepAfterMs: settings?.sleep ? SLEEP_AFTER_MS : undefined,
    };
  }

  private environment(): Environment {
    const { environment, daemonScript } = this.target.context;
    const variables = Object.fromEntries([...this.release.variables, ...this.databaseVariables]);
    return withBuildTools({ ...environment, ...variables }, this.inBuild(""), this.release, daemonScript);
  }

  private inBuild(path: string): string {
    return join(this.target.store.buildOf(this.release), path);
  }

  private get logFile(): string {
    return this.target.store.logOf(this.id);
  }
}

function wrongPort(actual: number, given: number): RolloutStatus {
  const why = `It listens on the wrong port: ${actual}, while \`PORT\` is ${given}.`;
  return { state: "failed", stage: "run", why, fix: "Make the app listen on the port in the `PORT` variable." };
}
