// Builds the artifact that Prisma runs, and then prepares its database with the pre-deploy and seed commands.

import { existsSync } from "node:fs";
import { mkdtemp, readFile, realpath, rm, stat, writeFile } from "node:fs/promises";
import { availableParallelism, tmpdir } from "node:os";
import { join, posix } from "node:path";
import pLimit from "p-limit";
import { parseJson } from "../../../http/replies.js";
import { eventually } from "../../../http/writes.js";
import type { Source, SourceFile } from "../../../source/source.js";
import { currentSignal, sleep } from "../../../system/deadline.js";
import { forLocalShell, runUserCommand } from "../../../system/shell.js";
import { listSome } from "../../../system/text.js";
import type { PlatformContext } from "../../platform.js";
import {
  Build,
  type BuildFailure,
  daemonCommand,
  daemonVariables,
  TOOLS_FOLDER,
  withPackageTools,
} from "../../shared/build.js";
import { installCommand, scriptCommand } from "../../shared/package-tools.js";
import type { DeployRequest } from "../../target.js";
import type { DatabaseAccess } from "../resources/databases.js";
import { CONNECTION_RETRIES, NEW_DATABASE_MS } from "../timings.js";
import { ARCHIVE_FILE, entryOf, isPrivate, JOB_FILE, type Job, MISSING_BUN, RESULT_FILE, Result } from "./build-job.js";

export interface Artifact {
  file: string;
  size: number;
  port: number;
}

/** Prisma Postgres says this while a database starts, whether that is new, restored or woken. */
const STARTING = /Failed to connect to upstream database|not configured correctly yet/i;
/** Clients say this of any server, so it is put down to the start only of a new database. */
const NOT_CONNECTED =
  /\bP10(01|02|17)\b|\bE(CONNREFUSED|CONNRESET|TIMEDOUT)\b|connection (terminated|refused)|server closed the connection/i;
const CONFIG_FILE = /^prisma\.compute\.([cm]?[jt]s|json)$/;

const buildSlots = pLimit(Math.max(4, availableParallelism()));

/** Builds in a copy, so that the checkout stays as it was. The artifact lasts until `use` ends. */
export async function withBuild<T>(
  context: PlatformContext,
  intent: DeployRequest,
  access: DatabaseAccess | undefined,
  use: (build: Artifact | BuildFailure) => Promise<T>,
): Promise<T> {
  const { source } = intent;
  if (!source) throw new Error("A deploy to Prisma needs source files.");
  const folder = await realpath(await mkdtemp(join(tmpdir(), "branchline-")));
  try {
    return await use(await buildSlots(() => new ArtifactBuild(context, { ...intent, source }, access, folder).run()));
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() =>
      context.log.warn(`The build folder ${folder} could not be removed.`),
    );
  }
}

class ArtifactBuild {
  private readonly build: Build;

  constructor(
    private readonly context: PlatformContext,
    private readonly intent: DeployRequest & { source: Source },
    private readonly access: DatabaseAccess | undefined,
    private readonly folder: string,
  ) {
    const variables = Object.fromEntries([...(access?.variables ?? []), ...intent.variables]);
    // Bun writes the build's NODE_ENV into the bundle, and takes "development" when there is none.
    const env = { ...context.environment, NODE_ENV: "production", ...variables };
    const envWithTools = withPackageTools(env, [join(folder, TOOLS_FOLDER)]);
    this.build = new Build(intent.source, join(folder, "source"), envWithTools, context.log);
  }

  async run(): Promise<Artifact | BuildFailure> {
    currentSignal().throwIfAborted();
    await this.copySource();
    const built = (await this.install()) ?? (await this.whileDatabaseStarts(() => this.pack()));
    if ("stage" in built) return built;
    const { app, seed } = this.intent;
    return (
      (await this.prepareData("pre-deploy", app.settings.preDeployCommand)) ??
      (await this.prepareData("seed", seed?.command)) ??
      built
    );
  }

  private async copySource(): Promise<void> {
    const { source } = this.intent;
    await this.build.copySource();
    // Frameworks read env files by themselves, and write their values into the build.
    const untracked = this.envFiles()
      .filter(({ isTracked }) => !isTracked)
      .map(({ path }) => path);
    await Promise.all(untracked.map((path) => rm(join(this.build.folder, path), { force: true })));
    if (untracked.length > 0) {
      this.context.log.warn(`Git does not track ${listSome(untracked)}, so the build goes without. Use \`env-file\`.`);
    }
    for (const { path } of source.files.filter((file) => CONFIG_FILE.test(posix.basename(file.path)))) {
      this.context.log.warn(`${path} is not read. Use \`build-command\`, \`start-command\`, \`port\` and \`region\`.`);
    }
  }

  private envFiles(): SourceFile[] {
    return this.intent.source.files.filter(({ path }) => path.split("/").some(isPrivate));
  }

  private async install(): Promise<BuildFailure | undefined> {
    const { packageManager, manifest, installPath: path } = this.intent.source;
    const command = await installCommand(this.intent.source);
    if (command || manifest?.scripts?.build) {
      const failure = await this.build.fetchManager(join(this.folder, TOOLS_FOLDER));
      if (failure) return { ...failure, ...(packageManager.name === "bun" && MISSING_BUN) };
    }
    return command ? this.build.run({ name: "install", command, path, label: `\`${command}\`` }) : undefined;
  }

  private async pack(): Promise<Artifact | BuildFailure> {
    const { folder, context } = this;
    const { buildCommand, startCommand, port } = this.intent.app.settings;
    const { appPath, manifest, packageManager } = this.intent.source;
    const declaredPort = Number(this.intent.variables.get("PORT"));
    const command = buildCommand ?? (manifest?.scripts?.build ? scriptCommand(packageManager, "build") : undefined);
    const job: Job = {
      appFolder: join(this.build.folder, appPath),
      buildCommand: command && forLocalShell(command),
      entry: startCommand && entryOf(startCommand),
      port: port ?? (Number.isInteger(declaredPort) && declaredPort > 0 ? declaredPort : undefined),
      trackedEnvFiles: this.envFiles().flatMap(({ path, isTracked }) =>
        isTracked ? join(this.build.folder, path) : [],
      ),
    };
    await writeFile(join(folder, JOB_FILE), JSON.stringify(job));
    // The SDK's staging folders are made in ours, so that they are removed with it even after a kill.
    const env = { ...this.build.env, ...daemonVariables(context.daemonScript), TMPDIR: folder, TEMP: folder };
    const { ending, output } = await runUserCommand(daemonCommand("prisma"), { cwd: folder, env, log: context.log });

    const written = existsSync(join(folder, RESULT_FILE)) ? await readFile(join(folder, RESULT_FILE), "utf8") : "";
    const result = Result.safeParse(parseJson(written)).data ?? { why: `The build ${ending}.` };
    if ("why" in result) return { stage: "build", log: output, ...result };
    const file = join(folder, ARCHIVE_FILE);
    return { file, size: (await stat(file)).size, port: result.port };
  }

  private async prepareData(
    name: "pre-deploy" | "seed",
    command: string | undefined,
  ): Promise<BuildFailure | undefined> {
    if (!command) return undefined;
    const { appPath, installPath } = this.intent.source;
    const packages = [appPath, installPath].map((path) => join(this.build.folder, path));
    const env = withPackageTools(this.build.env, packages);
    const failure = await this.whileDatabaseStarts(() => this.build.run({ name, command, path: appPath }, env));
    const fix = `Mend \`${name}-command\`. It runs on the runner, and sees only the variables that are declared.`;
    return failure && { ...failure, fix };
  }

  /** Repeats a step for as long as it fails on a database that accepts no connections yet. */
  private async whileDatabaseStarts<T extends Artifact | BuildFailure | undefined>(step: () => Promise<T>): Promise<T> {
    const isNew = Date.now() - Number(this.access?.database.createdAt ?? 0) < NEW_DATABASE_MS;
    const isStarting = (result: T): boolean =>
      result !== undefined &&
      "log" in result &&
      (STARTING.test(result.log) || (isNew && NOT_CONNECTED.test(result.log)));
    let result = await step();
    if (!isStarting(result)) return result;
    this.context.log.info("The database accepts no connections yet, so the command is tried again.");
    await sleep(CONNECTION_RETRIES.firstMs);
    await eventually(async () => {
      result = await step();
      return !isStarting(result);
    }, CONNECTION_RETRIES);
    return result;
  }
}
