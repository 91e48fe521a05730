// Builds an app on this machine: copies its source into a folder, and runs commands in that copy.
import { isUtf8 } from "node:buffer";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { delimiter, join, posix } from "node:path";
import { findVersion, npmPackageOf } from "../../source/package.js";
import type { Source } from "../../source/source.js";
import type { Log } from "../../system/log.js";
import { type Environment, runUserCommand } from "../../system/shell.js";
import { decodeText } from "../../system/text-file.js";
import type { Stage } from "../rollout.js";

/** The folder that a fetched package manager goes into. It lies with its build, so that both are removed together. */
export const TOOLS_FOLDER = ".branchline";

export interface Step {
  name: Exclude<Stage, "deploy" | "run">;
  command: string;
  /** The folder that the command runs in, from the source's root. */
  path: string;
  /** A failure calls the command this, in place of "The install command" and the like. */
  label?: string;
}

export interface BuildFailure {
  stage: Stage;
  why: string;
  fix?: string;
  /** The end of what the failed command printed, not redacted. */
  log: string;
}

export type BuildLog = Pick<Log, "info" | "relay">;

/** One copy of an app's source. Call `copySource`, then `fetchManager` if a command needs it, then `run` for each step. */
export class Build {
  /** The end of what the latest step printed, not redacted. */
  lastOutput = "";

  constructor(
    readonly source: Source,
    /** The root of the copy. */
    readonly folder: string,
    /** The whole environment of every command. */
    readonly env: Environment,
    readonly log: BuildLog,
  ) {}

  /** Package managers read only UTF-8, so the copy's manifests are saved in that encoding. */
  async copySource(): Promise<void> {
    const { source, folder } = this;
    await mkdir(join(folder, source.appPath), { recursive: true });
    await source.copyTo(folder);
    for (const { path } of source.files.filter((file) => !file.link && posix.basename(file.path) === "package.json")) {
      const bytes = await readFile(join(folder, path));
      if (isUtf8(bytes) && !bytes.includes(0) && bytes[0] !== 0xef) continue;
      await writeFile(join(folder, path), decodeText(bytes).text);
    }
  }

  /** Installs the project's package manager into `tools` if this machine lacks it. `env` must find programs there. */
  async fetchManager(tools: string): Promise<BuildFailure | undefined> {
    const { source, env, log } = this;
    const { name, isBerry } = source.packageManager;
    if (name === "npm") return undefined;
    const project = join(this.folder, source.installPath);
    const { version, isNamed } = await findVersion(source.packageManager, project);
    const installed = await runUserCommand(`${name} --version`, { cwd: project, env, log: { relay: () => {} } });
    const major = installed.ok ? /^(\d+)\.\d+\.\d+\S*$/m.exec(installed.output)?.[1] : undefined;
    // Most machines have Yarn 1, which cannot do the work of a later one.
    const isOtherMajor = (isNamed || isBerry) && major !== version.split(".")[0];
    if (installed.ok && !isOtherMajor) return undefined;

    log.info(`Fetching ${name} ${version}`);
    await mkdir(tools, { recursive: true });
    const npmPackage = npmPackageOf(source.packageManager, version);
    const command = `npm install --prefix . --no-audit --no-fund --no-package-lock ${npmPackage}`;
    const { ok, ending, output } = await runUserCommand(command, { cwd: tools, env, log });
    if (ok) return undefined;
    return {
      stage: "install",
      why: `The project uses ${name} ${version}, which this machine lacks, and fetching it with npm ${ending}.`,
      fix: `Install ${name} before Branchline runs, or correct \`packageManager\` in package.json.`,
      log: output,
    };
  }

  async run(step: Step, env = this.env): Promise<BuildFailure | undefined> {
    const { name, command, path, label = `The ${name} command` } = step;
    const { ok, ending, output } = await runUserCommand(command, { cwd: join(this.folder, path), env, log: this.log });
    this.lastOutput = output;
    return ok ? undefined : { stage: name, why: `${label} ${ending}.`, log: output };
  }
}

/** Puts these folders first on the `PATH`. */
export function withPath(environment: Environment, folders: readonly string[]): Environment {
  // Windows spells the name `Path`.
  const name = ["PATH", "Path"].find((spelling) => spelling in environment) ?? "PATH";
  return { ...environment, [name]: [...new Set(folders), environment[name]].filter(Boolean).join(delimiter) };
}

/** Lets a command call the tools installed in `folders` by name, as a package script can. */
export function withPackageTools(environment: Environment, folders: readonly string[]): Environment {
  return withPath(
    environment,
    folders.map((folder) => join(folder, "node_modules", ".bin")),
  );
}

/**
 * Returns the command that starts one of `DAEMONS`, given `daemonVariables`. The paths travel as variables, so that
 * no shell reads them as code, and so that a stored command still works after Branchline has moved.
 */
export function daemonCommand(...words: string[]): string {
  const variable = (name: string): string => (process.platform === "win32" ? `"%${name}%"` : `"$${name}"`);
  return [variable("BRANCHLINE_NODE"), variable("BRANCHLINE_WORKER"), ...words].join(" ");
}

export function daemonVariables(daemonScript: string): Environment {
  return { BRANCHLINE_NODE: process.execPath, BRANCHLINE_WORKER: daemonScript };
}
