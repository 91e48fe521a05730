// Turns a copy of the source into something that can be started.
import { join } from "node:path";
import { type Build, type BuildFailure, type BuildLog, TOOLS_FOLDER } from "../../shared/build.js";
import { makeFolder } from "../resources/storage.js";
import { findBuiltStart } from "./build-output.js";
import type { AppCommands, AppStep } from "./commands.js";
import { pointAtApp } from "./unknown-start.js";
import { findWorkingFolder } from "./working-folder.js";

export interface Seeding {
  command: string;
  /** Records that the command has passed. */
  record(): Promise<void>;
}

interface BuildJob {
  app: string;
  isWorker: boolean;
  commands: AppCommands;
  seeding?: Seeding;
  log: BuildLog;
  isCancelled(): boolean;
}

export async function runBuild(build: Build, job: BuildJob): Promise<{ command: string; path: string } | BuildFailure> {
  const { app, commands, seeding, log } = job;
  const { source, folder } = build;
  const { appPath, packageManager } = source;
  await makeFolder(join(folder, appPath));
  await build.copySource();
  const copiedAt = Date.now();

  const { start } = commands;
  const steps: AppStep[] = seeding ? [...commands.steps, { name: "seed", command: seeding.command }] : commands.steps;
  if ([...steps, start].some((step) => step?.command.includes(packageManager.name))) {
    const failure = await build.fetchManager(join(folder, TOOLS_FOLDER));
    if (failure) return failure;
  }
  for (const step of steps) {
    if (job.isCancelled()) break;
    const path = step.path ?? (await findWorkingFolder(step.command, source, folder));
    log.info(`${app}: running \`${step.command}\`${path === appPath ? "" : ` in ${path || "the workspace's root"}`}`);
    const failure = await build.run({ ...step, path });
    if (failure) return failure;
    if (step.name === "seed") await seeding?.record();
  }
  if (start) return { ...start, path: start.path ?? (await findWorkingFolder(start.command, source, folder)) };

  const command = findBuiltStart(join(folder, appPath), source, job.isWorker, copiedAt);
  if (command) return { command, path: appPath };
  const why = "The build made neither a server that Branchline knows nor an index.html.";
  return { stage: "deploy", why, fix: `Set \`start-command\`, or ${pointAtApp(source)}.`, log: build.lastOutput };
}
