// Gives a build the package manager that its project names, where this machine lacks it.
import { mkdir } from "node:fs/promises";
import { findVersion, npmPackageOf, type PackageManager } from "../../source/package-manager.js";
import type { Log } from "../../system/log.js";
import { type Environment, runUserCommand } from "../../system/shell.js";

/** Inside a build, so that it is kept and removed with it. Its `node_modules/.bin` belongs on the `PATH`. */
export const TOOLS_FOLDER = ".branchline";

export interface FetchFailure {
  why: string;
  fix: string;
  log: string;
}

/** `project` holds the lockfile. `tools` is the build's `TOOLS_FOLDER`. */
export async function fetchManager(
  manager: PackageManager,
  { project, tools }: { project: string; tools: string },
  { env, log }: { env: Environment; log: Pick<Log, "info" | "warn" | "relay"> },
): Promise<FetchFailure | undefined> {
  const { name, isBerry } = manager;
  if (name === "npm") return undefined;
  const { version, isNamed } = await findVersion(manager, project);
  const installed = await runUserCommand(`${name} --version`, { cwd: project, env, log: { relay: () => {} } });
  const major = installed.ok ? /^(\d+)\.\d+\.\d+\S*$/m.exec(installed.output)?.[1] : undefined;
  // Most machines have Yarn 1, which cannot do the work of a later one.
  const isOtherMajor = (isNamed || isBerry) && major !== version.split(".")[0];
  if (installed.ok && !isOtherMajor) return undefined;

  log.info(`Fetching ${name} ${version}`);
  await mkdir(tools, { recursive: true });
  const command = `npm install --prefix . --no-audit --no-fund --no-package-lock ${npmPackageOf(manager, version)}`;
  const { ok, ending, output } = await runUserCommand(command, { cwd: tools, env, log });
  if (ok) return undefined;
  return {
    why: `The project uses ${name} ${version}, which this machine lacks, and fetching it with npm ${ending}.`,
    fix: `Install ${name} before Branchline runs, or correct \`packageManager\` in package.json.`,
    log: output,
  };
}
