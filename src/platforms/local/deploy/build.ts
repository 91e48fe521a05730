// Turns a copy of the source into something that can be started.
import { join } from "node:path";
import type { Source } from "../../../source/source.js";
import type { Log } from "../../../system/log.js";
import { type Environment, runUserCommand } from "../../../system/shell.js";
import type { Stage } from "../../rollout.js";
import { fetchManager, TOOLS_FOLDER } from "../../shared/fetch-manager.js";
import { recodeManifests } from "../../shared/package-tools.js";
import { makeFolder } from "../resources/storage.js";
import { findBuiltStart } from "./build-output.js";
import type { AppCommands } from "./commands.js";
import { pointAtApp } from "./unknown-start.js";
import { findWorkingFolder } from "./working-folder.js";

export interface Seeding {
  command: string;
  /** Records that the command has passed. */
  record(): Promise<void>;
}

export interface Build {
  app: string;
  isWorker: boolean;
  source: Source;
  commands: AppCommands;
  seeding?: Seeding;
  /** Where the copy goes. */
  folder: string;
  env: Environment;
  log: Pick<Log, "info" | "warn" | "relay">;
  isCancelled(): boolean;
}

export type BuildResult = { command: string; path: string } | { stage: Stage; why: string; fix?: string; log: string };

const STAGES = { install: "install", build: "build", "pre-deploy": "deploy", seed: "deploy" } as const;

export async function runBuild(build: Build): Promise<BuildResult> {
  const { app, source, commands, seeding, folder, env, log } = build;
  const { appPath, installPath, packageManager } = source;
  await makeFolder(join(folder, appPath));
  await source.copyTo(folder);
  await recodeManifests(source, folder);
  const copiedAt = Date.now();

  const { steps, start } = commands;
  if ([...steps, seeding, start].some((step) => step?.command.includes(packageManager.name))) {
    const folders = { project: join(folder, installPath), tools: join(folder, TOOLS_FOLDER) };
    const failure = await fetchManager(packageManager, folders, { env, log });
    if (failure) return { stage: "install", ...failure };
  }
  const locate = async (step: { command: string; path?: string }): Promise<string> =>
    step.path ?? findWorkingFolder(step.command, source, folder);
  let lastOutput = "";
  let failure: BuildResult | undefined;
  const run = async (step: { name: keyof typeof STAGES; command: string; path?: string }): Promise<boolean> => {
    if (failure || build.isCancelled()) return false;
    const path = await locate(step);
    log.info(`${app}: running \`${step.command}\`${path === appPath ? "" : ` in ${path || "the workspace's root"}`}`);
    const { ok, ending, output } = await runUserCommand(step.command, { cwd: join(folder, path), env, log });
    if (!ok) failure = { stage: STAGES[step.name], why: `The ${step.name} command ${ending}.`, log: output };
    lastOutput = output;
    return ok;
  };
  for (const step of steps) await run(step);
  if (seeding && (await run({ name: "seed", command: seeding.command }))) await seeding.record();
  if (failure) return failure;
  if (start) return { command: start.command, path: await locate(start) };

  const command = findBuiltStart(join(folder, appPath), source, build.isWorker, copiedAt);
  if (command) return { command, path: appPath };
  const why = "The build made neither a server that Branchline knows nor an index.html.";
  return { stage: "deploy", why, fix: `Set \`start-command\`, or ${pointAtApp(source)}.`, log: lastOutput };
}
