// One commit of one app in a rehearsal. It is built, migrated and started as on `local`, but has no router and no state.

import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join, posix, relative } from "node:path";
import type { RunContext } from "../config/load.js";
import { toCurrentState } from "../deploy/current-state.js";
import { explainFailure, type Failure } from "../deploy/diagnose/explain.js";
import { HealthCheck } from "../deploy/health/check.js";
import { AppBuild, withBuildTools } from "../platforms/local/app-build.js";
import { type AppCommands, type AppStep, findCommands } from "../platforms/local/commands.js";
import { local } from "../platforms/local/index.js";
import { readLogEnd } from "../platforms/local/log-file.js";
import { addressOf, isListening } from "../platforms/local/router/loopback.js";
import { ProcessGroup } from "../platforms/local/router/processes.js";
import { START_PACE } from "../platforms/local/timings.js";
import { endedRollout, type Rollout } from "../platforms/rollout.js";
import type { BuildFailure } from "../platforms/shared/build.js";
import { loadSource } from "../source/load.js";
import type { Source } from "../source/source.js";
import { poll } from "../system/deadline.js";
import { type Environment, spawnCommand } from "../system/shell.js";
import { decodeText } from "../system/text-file.js";
import { formatDuration } from "../system/time.js";
import { renderVariables } from "../variables/references.js";
import type { Isolation } from "./isolation.js";
import type { RehearsedApp } from "./plan.js";

export interface RehearsalContext extends RunContext {
  daemonScript: string;
}

/** What the apps that share a scratch database have in common. */
export interface Surroundings {
  context: RehearsalContext;
  isolation: Isolation;
  ports: ReadonlyMap<RehearsedApp, number>;
}

/** One commit's files. */
export interface Version {
  root: string;
  commit: string | undefined;
  /** Follows the app's name in the log and in errors. */
  label: string;
}

const DOTENV_FILE = /^\.env(?:\.|$)|\.env$/;
/** The base has been healthy once, so on the new schema it gets twice the time that this took, and this much more. */
const RECHECK_MS = 3000;

/** Loads the app's source from a checkout of either commit. */
export function loadVersion(
  { repository, platform, envFiles, environment }: RunContext,
  app: RehearsedApp,
  { root }: Version,
): Promise<Source> {
  const moved = (path: string): string => join(root, relative(repository.root, path));
  const watch = app.watch.map(({ from, glob }) => ({ from: moved(from), glob }));
  const { ignoreFiles } = platform;
  return loadSource({
    root,
    appFolder: moved(app.folder),
    watch,
    ignoreFiles,
    withheld: envFiles.map(moved),
    environment,
  });
}

export class ScratchApp {
  private start: { command: string; path: string } | undefined;
  private process: ProcessGroup | undefined;
  private starts = 0;
  /** How the app answered when it first passed the probe. */
  private passed: { afterMs: number; homeStatus: number | undefined } | undefined;

  private constructor(
    private readonly surroundings: Surroundings,
    private readonly app: RehearsedApp,
    private readonly port: number,
    private readonly copy: AppBuild,
    private readonly commands: AppCommands,
  ) {}

  /** Copies the source into `folder`. It throws if it cannot tell how to start the app. */
  static async open(
    surroundings: Surroundings,
    declared: RehearsedApp,
    { source, version, folder }: { source: Source; version: Version; folder: string },
  ): Promise<ScratchApp> {
    const { context, isolation, ports } = surroundings;
    const app = { ...declared, name: `${declared.name} ${version.label}`, folder: join(source.root, source.appPath) };
    const commands = await findCommands(app, source, app.settings.type === "worker");

    const [root, temporary] = [join(folder, "source"), join(folder, "tmp")];
    const variables = isolation.variables({
      ...context.environment,
      ...fillInVariables(surroundings, declared, version),
    });
    const env = withBuildTools(
      { ...variables, TMPDIR: temporary, TEMP: temporary, TMP: temporary },
      root,
      source,
      context.daemonScript,
    );
    // A deploy's own build may be printing at the same time.
    const relay = (line: string): void => context.reporter.relay(`rehearsal | ${line}`);
    const copy = new AppBuild(source, root, env, { info: (text) => context.reporter.info(text), relay });
    await mkdir(temporary, { recursive: true });
    await copy.copySource();
    await isolateDotenvFiles(copy, isolation);
    return new ScratchApp(surroundings, app, ports.get(declared) ?? 0, copy, commands);
  }

  async build(): Promise<Failure | undefined> {
    const { steps, start } = this.commands;
    const seed = this.app.settings.seedCommand;
    const missingManager = await this.copy.fetchManagerFor([...steps, start, seed ? { command: seed } : undefined]);
    return missingManager ? this.explain(missingManager) : this.run(steps.filter(({ name }) => name !== "pre-deploy"));
  }

  migrate(): Promise<Failure | undefined> {
    return this.run(this.commands.steps.filter(({ name }) => name === "pre-deploy"));
  }

  get source(): Source {
    return this.copy.source;
  }

  get hasSeed(): boolean {
    return this.app.settings.seedCommand !== undefined;
  }

  seed(): Promise<Failure | undefined> {
    const command = this.app.settings.seedCommand;
    return this.run(command ? [{ name: "seed", command }] : []);
  }

  /** Starts the app afresh, as a rollback would, and does not wait for it. */
  async launch(): Promise<Failure | undefined> {
    const start = this.start ?? (await this.copy.findStart(this.commands, this.isWorker));
    if ("stage" in start) return this.explain(start);
    this.start = start;
    this.starts++;
    const env = { ...this.copy.env, PORT: String(this.port) };
    const command = this.surroundings.isolation.command(start.command);
    const child = spawnCommand(command, { cwd: join(this.copy.folder, start.path), env, mergesOutput: true });
    this.process = new ProcessGroup(child, this.logFile);
    return undefined;
  }

  async probe(): Promise<Failure | undefined> {
    const { reporter } = this.surroundings.context;
    const { rollout, passed } = this;
    const silence = await this.awaitListening();
    if (silence) return explainFailure(reporter, this.app.name, { stage: "run", why: silence }, rollout);
    const startedAt = Date.now();
    const health = this.healthCheck(passed && RECHECK_MS + 2 * passed.afterMs);
    const unhealthy = await health.checkRelease({ state: "live", url: this.url }, rollout);
    if (unhealthy) return explainFailure(reporter, this.app.name, unhealthy, rollout);
    this.passed ??= { afterMs: Date.now() - startedAt, homeStatus: health.homeStatus };
    return undefined;
  }

  /** A crash counts too, since an app may answer and die of the same request. */
  async smokeTest(): Promise<Failure | undefined> {
    const failure = await this.healthCheck().smokeTest(this.url);
    const why = await this.rollout.findCrash();
    const seen = failure ?? (why ? { stage: "run" as const, why } : undefined);
    return seen && explainFailure(this.surroundings.context.reporter, this.app.name, seen, this.rollout);
  }

  async stop(): Promise<void> {
    await this.process?.stop("SIGKILL", 0);
  }

  private async run(steps: readonly AppStep[]): Promise<Failure | undefined> {
    for (const step of steps) {
      const command = this.surroundings.isolation.command(step.command);
      const failure = await this.copy.runStep(this.app.name, { ...step, command });
      if (failure) return this.explain(failure);
    }
    return undefined;
  }

  private explain({ log, ...verdict }: BuildFailure): Promise<Failure> {
    const rollout = endedRollout(undefined, { state: "failed", ...verdict }, log);
    return explainFailure(this.surroundings.context.reporter, this.app.name, verdict, rollout);
  }

  /** Returns why the app does not listen, if it does not. */
  private async awaitListening(): Promise<string | undefined> {
    if (this.isWorker) return undefined;
    const forMs = this.app.inputs["health-timeout"];
    const look = async (): Promise<string | true | undefined> =>
      (await this.rollout.findCrash()) ?? ((await isListening(this.port)) || undefined);
    const seen = await poll(look, { ...START_PACE, forMs });
    if (seen === true) return undefined;
    return (
      seen ??
      `It did not listen on \`PORT\` within ${formatDuration(forMs)}. If it serves nothing, set \`type: worker\`.`
    );
  }

  /** The smoke test is that of the app's own commit, and runs in its copy. */
  private healthCheck(withinMs = Number.POSITIVE_INFINITY): HealthCheck {
    const { context, isolation } = this.surroundings;
    const { "health-timeout": timeout, "smoke-command": smoke } = this.app.inputs;
    const inputs = {
      ...this.app.inputs,
      "health-timeout": Math.min(timeout, withinMs),
      "smoke-command": smoke && isolation.command(smoke),
    };
    const app = { ...this.app, inputs, folder: join(this.copy.folder, this.copy.source.appPath) };
    const state = { url: this.url, isWorker: this.isWorker, live: undefined, variables: new Map() };
    return new HealthCheck(
      { ...context, platform: local, environment: this.copy.env },
      toCurrentState({ app, role: "preview", commit: undefined }, state),
      { smoke: false, bake: false, baseline: this.passed?.homeStatus },
    );
  }

  private get rollout(): Rollout {
    return {
      ...endedRollout(undefined, { state: "live", url: this.url }),
      findCrash: async () => this.process?.ending && `The start command ${this.process.ending}.`,
      evidence: async () => ({ kind: "runtime", log: await readLogEnd(this.logFile), reachesLoopback: true }),
    };
  }

  private get isWorker(): boolean {
    return this.app.settings.type === "worker";
  }

  private get url(): string | undefined {
    return this.isWorker ? undefined : addressOf(this.port);
  }

  private get logFile(): string {
    return `${this.copy.folder}-${this.starts}.log`;
  }
}

/** A framework loads `.env.production` in a build, and on a laptop that file may hold production's secrets. */
async function isolateDotenvFiles({ source, folder }: AppBuild, isolation: Isolation): Promise<void> {
  for (const { path, isTracked } of source.files.filter((file) => DOTENV_FILE.test(posix.basename(file.path)))) {
    const bytes = await readFile(join(folder, path)).catch(() => undefined);
    if (!bytes) continue;
    const { text } = decodeText(bytes);
    const isolated = !isTracked && /prod/i.test(posix.basename(path)) ? "" : isolation.dotenv(text);
    if (isolated !== text) await writeFile(join(folder, path), isolated);
  }
}

/** A reference to a platform's service stays as it is written, and the isolation then replaces or withholds it. */
function fillInVariables({ context, ports }: Surroundings, app: RehearsedApp, { commit }: Version): Environment {
  const { previewBranch: branch, pr } = context.job;
  const facts: Record<string, string | undefined> = { commit, branch, pr: pr && String(pr.number) };
  const appUrl = (name: string): string => {
    const port = [...ports].find(([other]) => (other.key ?? other.name) === name)?.[1];
    return port ? addressOf(port) : "http://not-rehearsed.invalid";
  };
  return Object.fromEntries(renderVariables(app.declared, { appUrl, runFact: (name) => facts[name] ?? "" }));
}
