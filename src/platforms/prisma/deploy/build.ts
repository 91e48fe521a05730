import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, realpath, rm, stat, writeFile } from "node:fs/promises";
import { availableParallelism, tmpdir } from "node:os";
import { join, posix } from "node:path";
import pLimit from "p-limit";
import { parseJson } from "../../../http/replies.js";
import type { Source, SourceFile } from "../../../source/source.js";
import { currentSignal, poll } from "../../../system/deadline.js";
import { type CommandExit, type Environment, runUserCommand } from "../../../system/shell.js";
import { listSome } from "../../../system/text.js";
import type { PlatformContext } from "../../platform.js";
import type { Stage } from "../../rollout.js";
import { fetchManager, TOOLS_FOLDER } from "../../shared/fetch-manager.js";
import { installCommand, recodeManifests, scriptCommand, withPackageTools } from "../../shared/package-tools.js";
import type { DeployRequest } from "../../target.js";
import type { DatabaseAccess } from "../resources/databases.js";
import { ARCHIVE_FILE, entryOf, isPrivate, JOB_FILE, type Job, MISSING_BUN, RESULT_FILE, Result } from "./build-job.js";

export interface Artifact {
  file: string;
  size: number;
  port: number;
}

export interface BuildFailure {
  stage: Stage;
  why: string;
  fix?: string;
  log: string;
}

const NEW_DATABASE_MS = 10 * 60_000;
const NOT_CONNECTED = /\bP100[12]\b|\bP1017\b|ECONNREFUSED|Failed to connect to upstream database/;
const CONFIG_FILE = /^prisma\.compute\.([cm]?[jt]s|json)$/;
/** The paths travel as variables, so that no shell reads them as code. */
const START_WORKER =
  process.platform === "win32"
    ? '"%BRANCHLINE_NODE%" "%BRANCHLINE_WORKER%" prisma'
    : '"$BRANCHLINE_NODE" "$BRANCHLINE_WORKER" prisma';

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
    return await use(await buildSlots(() => new Build(context, { ...intent, source }, access, folder).run()));
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() =>
      context.log.warn(`The build folder ${folder} could not be removed.`),
    );
  }
}

class Build {
  private readonly root: string;
  private readonly appFolder: string;
  private readonly installFolder: string;
  private readonly env: Environment;

  constructor(
    private readonly context: PlatformContext,
    private readonly intent: DeployRequest & { source: Source },
    private readonly access: DatabaseAccess | undefined,
    private readonly folder: string,
  ) {
    this.root = join(folder, "source");
    this.appFolder = join(this.root, intent.source.appPath);
    this.installFolder = join(this.root, intent.source.installPath);
    const variables = Object.fromEntries([...(access?.variables ?? []), ...intent.variables]);
    // Bun writes the build's NODE_ENV into the bundle, and takes "development" when there is none.
    const env = { ...context.environment, NODE_ENV: "production", ...variables };
    this.env = withPackageTools(env, [join(folder, TOOLS_FOLDER)]);
  }

  async run(): Promise<Artifact | BuildFailure> {
    currentSignal().throwIfAborted();
    await this.copySource();
    const built = (await this.install()) ?? (await this.build());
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
    await mkdir(this.appFolder, { recursive: true });
    await source.copyTo(this.root);
    await recodeManifests(source, this.root);
    // Frameworks read env files by themselves, and write their values into the build.
    const untracked = this.envFiles()
      .filter(({ isTracked }) => !isTracked)
      .map(({ path }) => path);
    await Promise.all(untracked.map((path) => rm(join(this.root, path), { force: true })));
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
    const { packageManager, manifest } = this.intent.source;
    const command = await installCommand(this.intent.source);
    if (command || manifest?.scripts?.build) {
      const folders = { project: this.installFolder, tools: join(this.folder, TOOLS_FOLDER) };
      const failure = await fetchManager(packageManager, folders, { env: this.env, log: this.context.log });
      if (failure) return { stage: "install", ...failure, ...(packageManager.name === "bun" && MISSING_BUN) };
    }
    if (!command) return undefined;
    const { ok, ending, output } = await this.exec(command, this.installFolder, this.env);
    return ok ? undefined : { stage: "install", log: output, why: `\`${command}\` ${ending}.` };
  }

  private async build(): Promise<Artifact | BuildFailure> {
    const { folder, appFolder } = this;
    const { buildCommand, startCommand, port } = this.intent.app.settings;
    const { manifest, packageManager } = this.intent.source;
    const declaredPort = Number(this.intent.variables.get("PORT"));
    const job: Job = {
      appFolder,
      buildCommand: buildCommand ?? (manifest?.scripts?.build ? scriptCommand(packageManager, "build") : undefined),
      entry: startCommand && entryOf(startCommand),
      port: port ?? (Number.isInteger(declaredPort) && declaredPort > 0 ? declaredPort : undefined),
      trackedEnvFiles: this.envFiles().flatMap(({ path, isTracked }) => (isTracked ? join(this.root, path) : [])),
    };
    await writeFile(join(folder, JOB_FILE), JSON.stringify(job));
    const { ending, output } = await this.exec(START_WORKER, folder, {
      ...this.env,
      BRANCHLINE_NODE: process.execPath,
      BRANCHLINE_WORKER: this.context.daemonScript,
      // The SDK's staging folders then go when ours does, even after a kill.
      TMPDIR: folder,
      TEMP: folder,
    });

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
    const isNew = Date.now() - Number(this.access?.database.createdAt ?? 0) < NEW_DATABASE_MS;
    const env = withPackageTools(this.env, [this.appFolder, this.installFolder]);
    let attempts = 0;
    // A new database may turn its first connections away.
    const { ok, ending, output } = await poll(
      async () => {
        const result = await this.exec(command, this.appFolder, env);
        return !result.ok && isNew && NOT_CONNECTED.test(result.output) && ++attempts < 4 ? undefined : result;
      },
      { firstMs: 1000, mostMs: 5000 },
    );
    if (ok) return undefined;
    const fix = `Mend \`${name}-command\`. It runs on the runner, and sees only the variables that are declared.`;
    return { stage: "deploy", why: `The ${name} command ${ending}.`, fix, log: output };
  }

  private exec(command: string, cwd: string, env: Environment): Promise<CommandExit> {
    return runUserCommand(command, { cwd, env, log: this.context.log });
  }
}
