import { join, posix } from "node:path";
import { BranchlineError } from "../../../errors/error.js";
import { readPackage } from "../../../source/package.js";
import type { Source } from "../../../source/source.js";
import { installCommand, scriptCommand } from "../../shared/package-tools.js";
import type { App } from "../../target.js";

/** The commands that turn an app's source into a running process. */
export interface AppCommands {
  install: string | undefined;
  build: string | undefined;
  preDeploy: string | undefined;
  start: string;
}

const ENTRY_FILES = ["server.js", "index.js"];

export async function findCommands({ name, folder, settings }: App, source: Source): Promise<AppCommands> {
  const installFolder = join(source.root, source.installPath);
  const manifest = await readPackage(folder);
  const script = async (wanted: string): Promise<string | undefined> =>
    manifest?.scripts?.[wanted] ? scriptCommand(installFolder, wanted) : undefined;

  const build = settings.buildCommand ?? (await script("build"));
  const start = settings.startCommand ?? (await script("start")) ?? runEntry(source, manifest?.main, Boolean(build));
  if (start)
    return { install: await installCommand(installFolder), build, preDeploy: settings.preDeployCommand, start };
  throw new BranchlineError("USAGE_ERROR", {
    summary: `Branchline cannot tell how to start ${name}.`,
    why: `\`${source.appPath || "."}\` has no \`start\` script, no \`main\` file, and no ${ENTRY_FILES.join(" or ")}.`,
    fix: "Set `start-command`, add a `start` script to package.json, or point `path` at the app's folder.",
  });
}

function runEntry(source: Source, main: string | undefined, isBuilt: boolean): string | undefined {
  const paths = new Set(source.files.map((file) => file.path));
  const exists = (entry: string): boolean =>
    ["", ".js", "/index.js"].some((ending) => paths.has(posix.join(source.appPath, entry + ending)));
  // `npm init` names a main file whether or not there is one, so one that only a build could make comes last.
  const entry = [...(main ? [main] : []), ...ENTRY_FILES].find(exists) ?? (isBuilt ? main : undefined);
  if (!entry) return undefined;
  // Node finds `main` by itself, which keeps an odd name away from the shell.
  return /^\w[\w./-]*$/.test(posix.normalize(entry)) ? `node ${posix.normalize(entry)}` : "node .";
}
