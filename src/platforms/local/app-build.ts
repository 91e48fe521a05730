// Takes an app from its source to the command that starts it. A release on `local` and a rehearsal both build with this.
import { join } from "node:path";
import { foldersAbove } from "../../source/paths.js";
import type { Source } from "../../source/source.js";
import type { Environment } from "../../system/shell.js";
import {
  Build,
  type BuildFailure,
  daemonVariables,
  TOOLS_FOLDER,
  withPackageTools,
  withPath,
} from "../shared/build.js";
import { type AppCommands, type AppStep, findBuiltStart, findWorkingFolder, pointAtApp } from "./commands.js";
import { TOOL_FOLDERS } from "./languages.js";

export class AppBuild extends Build {
  private copiedAt = 0;

  override async copySource(): Promise<void> {
    await super.copySource();
    this.copiedAt = Date.now();
  }

  /** Fetches the package manager if one of the commands names it. */
  async fetchManagerFor(
    commands: readonly (Pick<AppStep, "command"> | undefined)[],
  ): Promise<BuildFailure | undefined> {
    const isNamed = commands.some((step) => step?.command.includes(this.source.packageManager.name));
    return isNamed ? this.fetchManager(join(this.folder, TOOLS_FOLDER)) : undefined;
  }

  /** `app` is the name for the log. */
  async runStep(app: string, step: AppStep): Promise<BuildFailure | undefined> {
    const path = step.path ?? (await findWorkingFolder(step.command, this.source, this.folder));
    const place = path === this.source.appPath ? "" : ` in ${path || "the workspace's root"}`;
    this.log.info(`${app}: running \`${step.command}\`${place}`);
    return this.run({ ...step, path });
  }

  /** Says how the app starts. For some apps, only the finished build shows that. */
  async findStart(commands: AppCommands, isWorker: boolean): Promise<{ command: string; path: string } | BuildFailure> {
    const { source, folder } = this;
    const { command, path } = commands.start ?? {
      command: findBuiltStart(join(folder, source.appPath), source, isWorker, this.copiedAt),
      path: source.appPath,
    };
    if (command) return { command, path: path ?? (await findWorkingFolder(command, source, folder)) };
    const why = "The build made neither a server that Branchline knows nor an index.html.";
    return { stage: "deploy", why, fix: `Set \`start-command\`, or ${pointAtApp(source)}.`, log: this.lastOutput };
  }
}

/** Lets the commands of the build in `folder` find the programs that it has installed. */
export function withBuildTools(
  environment: Environment,
  folder: string,
  { appPath, installPath }: Pick<Source, "appPath" | "installPath">,
  daemonScript: string,
): Environment {
  const packages = [appPath, installPath, TOOLS_FOLDER].map((path) => join(folder, path));
  // uv installs a workspace's member at the workspace's root.
  const others = [appPath, ...foldersAbove(appPath)].flatMap((each) =>
    TOOL_FOLDERS.map((path) => join(folder, each, path)),
  );
  return withPackageTools(withPath({ ...environment, ...daemonVariables(daemonScript) }, others), packages);
}
