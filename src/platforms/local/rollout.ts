import { join } from "node:path";
import { BranchlineError, describeError, isInterruption } from "../../errors/error.js";
import type { Source } from "../../source/source.js";
import { once } from "../../system/promises.js";
import { type Environment, runUserCommand } from "../../system/shell.js";
import type { PlatformContext } from "../platform.js";
import { withPackageTools } from "../shared/package-tools.js";
import type { Evidence, Rollout, RolloutStatus, Stage } from "../target.js";
import type { RouterClient } from "./api/client.js";
import type { InstanceStatus } from "./api/schemas.js";
import type { AppCommands } from "./deploy/commands.js";
import { prune } from "./deploy/prune.js";
import { awaitStart, readLog } from "./deploy/startup.js";
import { appIn, type Store, type StoredRelease } from "./resources/state.js";
import { makeFolder } from "./resources/storage.js";
import { isListening } from "./router/loopback.js";

export interface Candidate {
  app: string;
  release: StoredRelease;
  /** Absent for a rollback, which starts a build that was kept. */
  work?: { source: Source; commands: AppCommands };
}

export class LocalRollout implements Rollout {
  readonly id: string;
  readonly wait = once(() => this.start());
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
  }

  async findCrash(): Promise<string | undefined> {
    const instance = (await this.router.send({ do: "report" }))?.instances.find(({ id }) => id === this.id);
    if (!instance) return "The router has stopped, and the app with it.";
    return instance.ending && `The start command ${instance.ending}.`;
  }

  async evidence(stage: Stage): Promise<Evidence> {
    if (stage !== "run") return { kind: "build", log: this.commandOutput };
    const port = this.instance?.port;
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

    const { app, release } = this.candidate;
    this.context.log.info(`${app}: starting with \`${release.startCommand}\``);
    await this.router.open();
    const launch = { command: release.startCommand, cwd: this.inBuild(release.appPath), env: this.environment() };
    const { instances } = await this.router.require({ do: "start", id: this.id, owner: process.pid, launch });
    this.instance = instances.find(({ id }) => id === this.id);
    if (!this.instance) return { state: "failed", stage: "deploy", why: "The router was closing." };

    const startFailure = await awaitStart(this.instance, this.store.logOf(this.id), () => this.findCrash());
    if (startFailure) return { state: "failed", stage: "run", ...startFailure };
    return { state: "staged", url: this.instance.url, switchTraffic: () => this.switchTraffic() };
  }

  private async build(): Promise<RolloutStatus | undefined> {
    const { app, release, work } = this.candidate;
    if (!work || this.isCancelled) return undefined;
    await makeFolder(this.inBuild(release.appPath));
    await work.source.copyTo(this.inBuild(""));
    const steps = [
      { stage: "build", name: "install", command: work.commands.install, path: release.installPath },
      { stage: "build", name: "build", command: work.commands.build, path: release.appPath },
      { stage: "deploy", name: "pre-deploy", command: work.commands.preDeploy, path: release.appPath },
    ] as const;
    const { log } = this.context;
    for (const { stage, name, command, path } of steps) {
      if (!command || this.isCancelled) continue;
      log.info(`${app}: running \`${command}\``);
      const result = await runUserCommand(command, { cwd: this.inBuild(path), env: this.environment(), log });
      this.commandOutput = result.output;
      if (!result.ok) return { state: "failed", stage, why: `The ${name} command ${result.ending}.` };
    }
    return undefined;
  }

  private async switchTraffic(): Promise<string> {
    const { app } = this.candidate;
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
    return url;
  }

  private async prune(): Promise<void> {
    await prune(this.store).catch((error: unknown) => {
      if (isInterruption(error)) throw error;
      this.context.log.warn(`Old builds were not deleted. ${describeError(error)}`);
    });
  }

  private environment(): Environment {
    const { appPath, installPath, variables } = this.candidate.release;
    const environment = { ...this.context.environment, ...Object.fromEntries(variables) };
    return withPackageTools(environment, [this.inBuild(appPath), this.inBuild(installPath)]);
  }

  private inBuild(path: string): string {
    return join(this.store.buildOf(this.candidate.release), path);
  }
}
