// One deployment of the fake Railway: it really builds and runs what it was given.

import { createHash, randomUUID } from "node:crypto";
import { EventEmitter } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import ignore from "ignore";
import { extract } from "tar";
import { type Container, type Program, packageScript } from "../hosting.js";
import type { FakeRailway } from "./fake.js";
import { type Files, type Instance, now, type ServiceConfig, type VolumeInstance } from "./model.js";
import { privateNetwork } from "./private-network.js";
import { Output, type RequestRow } from "./telemetry.js";

export const POSTGRES = "ghcr.io/railwayapp-templates/postgres-ssl:17";
export const DATA_PATH = "/var/lib/postgresql/data";

export interface Origin {
  meta: { reason: string; cliMessage?: string; commitHash?: string; branch?: string; image?: string };
  /** A tar or plain files. With neither, and no `image`, it is a stand-in that runs no process. */
  content?: Buffer | Files;
  image?: string;
  /** For a rollback or a redeploy, whose settings and variables are the original's. */
  repeats?: Deployment;
  waitsForCi?: boolean;
}

class Failure extends Error {
  constructor(
    readonly step: string,
    message: string,
  ) {
    super(message);
  }
}

const UNDER_WAY = ["INITIALIZING", "QUEUED", "WAITING", "BUILDING", "DEPLOYING", "NEEDS_APPROVAL"];

export class Deployment {
  readonly id = randomUUID();
  createdAt = now();
  status = "INITIALIZING";
  deploymentStopped = false;
  canRollback = false;
  canRedeploy = true;
  buildLog = "";
  readonly steps: { step: string; completedAt?: string; payload?: { error: string } }[] = [];
  readonly changes = new EventEmitter().setMaxListeners(0);
  readonly config: ServiceConfig;
  readonly variables: Record<string, string>;
  /** The digest of each file that it was given. */
  readonly files = new Map<string, string>();
  readonly settled: Promise<void>;
  /** What was attached when it was made. */
  readonly volume: VolumeInstance | undefined;
  container: Container | undefined;
  restarts = 0;
  readonly requests: RequestRow[] = [];
  private readonly outputs = { build: new Output(), runtime: new Output() };
  private folder: string;
  private preDeployLog = "";
  private process: Program | undefined;
  private stopped: Program | undefined;
  private readonly stopping = new AbortController();

  constructor(
    private readonly fake: FakeRailway,
    readonly instance: Instance,
    readonly origin: Origin,
  ) {
    this.config = origin.repeats?.config ?? structuredClone(instance.config);
    this.variables = origin.repeats?.variables ?? instance.rendered();
    [this.volume] = instance.volumes;
    this.folder = join(fake.scratch, this.id);
    for (const older of instance.deployments.filter((each) => each.isUnderWay && each.status !== "WAITING")) {
      older.remove();
    }
    instance.deployments.unshift(this);
    fake.deployments.push(this);
    this.settled = this.run().catch((error) => {
      if (this.stopping.signal.aborted) return;
      this.process?.stop();
      this.steps.push({ step: error.step ?? "SNAPSHOT_CODE", payload: { error: error.message } });
      this.become("FAILED");
    });
  }

  get meta() {
    return this.fake.keepsMeta ? this.origin.meta : null;
  }

  get isUnderWay(): boolean {
    return UNDER_WAY.includes(this.status);
  }

  get runtimeLog(): string {
    return this.preDeployLog + (this.container?.process.log ?? "");
  }

  /** A test may add rows of its own. */
  get runtimeRows() {
    const process = this.container?.process;
    return this.outputs.runtime.read(["pre-deploy", this.preDeployLog], [process, process?.wholeLines ?? ""]);
  }

  get buildRows() {
    return this.outputs.build.read(["build", this.buildLog]);
  }

  get instances() {
    if (this.status === "CRASHED") return [{ status: "CRASHED" }];
    return this.status === "SUCCESS" ? [{ status: this.deploymentStopped ? "EXITED" : "RUNNING" }] : [];
  }

  become(status: string): void {
    this.status = status;
    this.changes.emit("change");
  }

  remove(): void {
    this.stopping.abort();
    this.process?.stop();
    if (this.instance.routed === this) this.instance.routed = undefined;
    this.become("REMOVED");
  }

  /** Its process ends by itself, with no error. */
  exit(): void {
    this.container = undefined;
    this.deploymentStopped = true;
    this.become("SUCCESS");
  }

  /** The status stays `SUCCESS`. */
  stop(): void {
    this.process?.stop();
    this.stopped = this.process ?? this.stopped;
    this.process = undefined;
    this.deploymentStopped = this.fake.reports.showsStops;
  }

  /** The same image under the same id. The status says nothing until the process is up again. */
  async restart(): Promise<void> {
    this.restarts++;
    const former = this.process ?? this.stopped;
    this.process = undefined;
    former?.stop();
    if (former) await this.startProcess();
    if (this.stopping.signal.aborted) return;
    this.deploymentStopped = false;
    this.watchProcess();
  }

  private get appFolder(): string {
    return join(this.folder, this.origin.image ? "" : (this.config.source.rootDirectory ?? ""));
  }

  private get network(): Record<string, string> {
    return privateNetwork(this.fake.scratch, this.instance.environment);
  }

  private async run(): Promise<void> {
    const { fake, origin } = this;
    const { signal } = this.stopping;
    await delay(0, undefined, { signal });
    if (origin.waitsForCi) {
      this.become("WAITING");
      await fake.ciFinished(signal);
    }
    const isStandIn = fake.runsNothing || !this.unpack();
    if (this.isUnwatched()) return this.become("SKIPPED");
    const folder = this.appFolder;
    if (!origin.image && origin.meta.reason !== "rollback") {
      this.become("BUILDING");
      await delay(fake.buildMs, undefined, { signal });
      if (!isStandIn) await this.build(folder);
    }
    this.become("DEPLOYING");
    if (origin.image === POSTGRES) return this.startDatabase();
    if (isStandIn) this.container = fake.standIn;
    else await this.start(folder);
    signal.throwIfAborted();
    this.takeLive();
  }

  private async startDatabase(): Promise<void> {
    const { fake, volume, instance } = this;
    const { signal } = this.stopping;
    if (fake.hungStarts > 0) return void fake.hungStarts--;
    await delay(fake.databaseStartMs, undefined, { signal });
    if (fake.reports.crashesWhileStarting && instance.deployments.length === 1) {
      this.become("CRASHED");
      await delay(50, undefined, { signal });
    }
    const hasVolume = volume?.mountPath === DATA_PATH;
    if (hasVolume && fake.startDatabase) {
      // A volume is mounted by one deployment at a time.
      const former = instance.routed;
      former?.remove();
      await former?.process?.ended;
      await this.adopt(fake.startDatabase(volume, this.variables));
    } else if (hasVolume) {
      this.container = fake.standIn;
      // The deployment is a success while Postgres is still replaying its log.
      this.preDeployLog = "LOG:  redo starts at 0/2000028\n";
      setTimeout(() => {
        this.preDeployLog += "LOG:  database system is ready to accept connections\n";
      }, fake.replayMs).unref();
    } else this.preDeployLog = `This service requires a volume to be mounted at ${DATA_PATH}\n`;
    signal.throwIfAborted();
    this.deploymentStopped = !hasVolume && fake.reports.databaseWithoutVolume === "exits";
    this.takeLive();
  }

  private unpack(): boolean {
    const { content, image, repeats, meta } = this.origin;
    if (repeats && meta.reason === "rollback") {
      this.folder = repeats.folder;
      for (const [path, digest] of repeats.files) this.files.set(path, digest);
      return existsSync(this.folder);
    }
    if (image && !this.fake.images.has(image)) throw new Failure("CREATE_CONTAINER", `Failed to pull ${image}`);
    const files = image ? this.fake.images.get(image) : content;
    if (!files) return false;
    mkdirSync(this.folder, { recursive: true });
    if (Buffer.isBuffer(files)) {
      writeFileSync(`${this.folder}.tar`, files);
      extract({ file: `${this.folder}.tar`, cwd: this.folder, sync: true, strict: true });
    } else {
      for (const [path, text] of Object.entries(files)) {
        mkdirSync(dirname(join(this.folder, path)), { recursive: true });
        writeFileSync(join(this.folder, path), text);
      }
    }
    for (const entry of readdirSync(this.folder, { recursive: true, withFileTypes: true })) {
      if (!entry.isFile()) continue;
      const file = join(entry.parentPath, entry.name);
      const digest = createHash("sha1").update(readFileSync(file)).digest("hex");
      this.files.set(relative(this.folder, file).replaceAll("\\", "/"), digest);
    }
    return true;
  }

  /** Watch patterns apply to uploads too. */
  private isUnwatched(): boolean {
    const patterns = this.config.build.watchPatterns ?? [];
    // Against the last attempt, whether or not that went live.
    const last = this.instance.deployments.find((each) => each !== this && each.status !== "SKIPPED");
    const before = last?.files ?? (this.fake.reports.skipsFirstUpload ? new Map() : undefined);
    if (patterns.length === 0 || !before || this.files.size === 0 || this.origin.repeats || this.origin.image)
      return false;
    const changed = [...before.keys(), ...this.files.keys()].filter(
      (path) => before.get(path) !== this.files.get(path),
    );
    const watched = ignore().add(patterns);
    return !changed.some((path) => watched.ignores(path));
  }

  private async build(folder: string): Promise<void> {
    if (!existsSync(folder)) throw new Failure("SNAPSHOT_CODE", "Could not find root directory");
    const dockerfile = this.config.build.dockerfilePath ?? this.variables.RAILWAY_DOCKERFILE_PATH;
    if (dockerfile && !existsSync(join(folder, dockerfile))) {
      throw new Failure("BUILD_IMAGE", `Dockerfile \`${dockerfile}\` does not exist`);
    }
    const command = this.config.build.buildCommand ?? packageScript(folder, "build");
    const ended = command ? await this.execute(command, folder) : undefined;
    this.buildLog = ended?.log ?? "";
    if (ended?.exitCode) throw new Failure("BUILD_IMAGE", "Failed to build an image. Please check the build logs.");
    if (!this.startCommand(folder)) {
      this.buildLog += "No start command was found\n";
      throw new Failure("BUILD_IMAGE", "Failed to build an image. Please check the build logs.");
    }
    this.steps.push({ step: "BUILD_IMAGE" });
  }

  private startCommand(folder: string): string | undefined {
    const { startCommand } = this.config.deploy;
    const { dockerfilePath = "Dockerfile" } = this.config.build;
    const hasShell = !this.origin.image && !existsSync(join(folder, dockerfilePath));
    return startCommand ? (hasShell ? startCommand : withoutShell(startCommand)) : packageScript(folder, "start");
  }

  private async start(folder: string): Promise<void> {
    const { preDeployCommand = [], healthcheckPath } = this.config.deploy;
    for (const command of preDeployCommand) {
      const { log, exitCode } = await this.execute(command, folder, this.network);
      this.preDeployLog += log;
      if (exitCode) throw new Failure("PRE_DEPLOY_COMMAND", "Pre-deploy command failed");
      this.steps.push({ step: "PRE_DEPLOY_COMMAND", completedAt: now() });
    }
    await this.startProcess();
    if (!healthcheckPath) return;
    const reply = await fetch(`http://127.0.0.1:${this.container?.port}${healthcheckPath}`).catch(() => undefined);
    await reply?.body?.cancel();
    if (reply?.status !== 200) throw new Failure("HEALTHCHECK", "Healthcheck failure");
  }

  private startProcess(): Promise<void> {
    const { fake, appFolder, variables, network } = this;
    const command = this.startCommand(appFolder) ?? "exit 127";
    return this.adopt(fake.machine.startContainer(command, appFolder, { ...network, ...variables }));
  }

  private async adopt(starting: Promise<Container>): Promise<void> {
    this.fake.starting.push(starting);
    this.container = await starting;
    this.process = this.container.process;
    if (this.stopping.signal.aborted) this.process.stop();
  }

  private async execute(command: string, folder: string, network = {}): Promise<Program> {
    const running = this.fake.machine.run(command, folder, { ...network, ...this.variables });
    this.process = running;
    await running.ended;
    this.stopping.signal.throwIfAborted();
    return running;
  }

  /** Without a health check, having started is enough to replace the release before it. */
  private takeLive(): void {
    this.instance.routed?.remove();
    this.instance.routed = this;
    this.canRollback = true;
    this.watchProcess();
  }

  private watchProcess(): void {
    privateNetwork(this.fake.scratch, this.instance.environment);
    const running = this.container?.process;
    const onExit = (code: number) => {
      if (this.stopping.signal.aborted || running !== this.process) return;
      this.deploymentStopped = true;
      this.become(code === 0 ? "SUCCESS" : "CRASHED");
    };
    if (running?.exitCode === undefined) this.become("SUCCESS");
    void running?.ended.then(onExit);
  }
}

/** An image's start command is split into words and run as it is, so `$PORT` and `&&` are only text. */
function withoutShell(command: string): string {
  const words = command.match(/(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\])+/g) ?? [];
  const unquote = (word: string) => word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, "$1$2$3");
  return words.map((word) => `'${unquote(word).replaceAll("'", "'\\''")}'`).join(" ");
}
