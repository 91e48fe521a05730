// One deployment of the fake Railway: it really builds and runs what it was given.
import { createHash, randomUUID } from "node:crypto";
import { EventEmitter } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import ignore from "ignore";
import { extract } from "tar";
import { type Container, Process, packageScript, startContainer } from "../hosting.js";
import type { FakeRailway } from "./fake.js";
import { type Files, type Instance, now, type ServiceConfig } from "./model.js";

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
  readonly steps: { step: string; payload?: { error: string } }[] = [];
  readonly changes = new EventEmitter().setMaxListeners(0);
  readonly config: ServiceConfig;
  readonly variables: Record<string, string>;
  /** The digest of each file that it was given. */
  readonly files = new Map<string, string>();
  readonly settled: Promise<void>;
  container: Container | undefined;
  private folder: string;
  private preDeployLog = "";
  private process: Process | undefined;
  private readonly stopping = new AbortController();

  constructor(
    private readonly fake: FakeRailway,
    readonly instance: Instance,
    readonly origin: Origin,
  ) {
    this.config = origin.repeats?.config ?? structuredClone(instance.config);
    this.variables = origin.repeats?.variables ?? instance.rendered();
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
    const folder = join(this.folder, origin.image ? "" : (this.config.source.rootDirectory ?? ""));
    if (!origin.image && origin.meta.reason !== "rollback") {
      this.become("BUILDING");
      await delay(fake.buildMs, undefined, { signal });
      if (!isStandIn) await this.build(folder);
    }
    this.become("DEPLOYING");
    if (isStandIn) this.container = fake.standIn;
    else await this.start(folder);
    signal.throwIfAborted();
    this.goLive();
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
    const before = this.instance.routed?.files;
    if (patterns.length === 0 || !before || this.origin.repeats || this.origin.image) return false;
    const changed = [...before.keys(), ...this.files.keys()].filter(
      (path) => before.get(path) !== this.files.get(path),
    );
    const watched = ignore().add(patterns);
    return !changed.some((path) => watched.ignores(path));
  }

  private async build(folder: string): Promise<void> {
    if (!existsSync(folder)) throw new Failure("SNAPSHOT_CODE", "Could not find root directory");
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
    return this.config.deploy.startCommand ?? packageScript(folder, "start");
  }

  private async start(folder: string): Promise<void> {
    const { preDeployCommand = [], healthcheckPath } = this.config.deploy;
    for (const command of preDeployCommand) {
      const { log, exitCode } = await this.execute(command, folder);
      this.preDeployLog += log;
      if (exitCode) throw new Failure("PRE_DEPLOY_COMMAND", "Pre-deploy command failed");
    }
    const starting = startContainer(this.startCommand(folder) ?? "exit 127", folder, this.variables);
    this.fake.starting.push(starting);
    this.container = await starting;
    this.process = this.container.process;
    if (this.stopping.signal.aborted) this.process.stop();
    if (!healthcheckPath) return;
    const reply = await fetch(`http://127.0.0.1:${this.container.port}${healthcheckPath}`).catch(() => undefined);
    await reply?.body?.cancel();
    if (reply?.status !== 200) throw new Failure("HEALTHCHECK", "Healthcheck failure");
  }

  private async execute(command: string, folder: string): Promise<Process> {
    const running = new Process(command, folder, this.variables);
    this.process = running;
    await running.ended;
    this.stopping.signal.throwIfAborted();
    return running;
  }

  /** Without a health check, having started is enough to replace the release before it. */
  private goLive(): void {
    this.instance.routed?.remove();
    this.instance.routed = this;
    this.canRollback = true;
    const onExit = (code: number) => {
      if (this.stopping.signal.aborted) return;
      this.deploymentStopped = true;
      this.become(code === 0 ? "SUCCESS" : "CRASHED");
    };
    const running = this.container?.process;
    if (running?.exitCode === undefined) this.become("SUCCESS");
    void running?.ended.then(onExit);
  }
}
