// Finds where an app's pre-deploy command is set: in the inputs, in a file, or on Railway.

import { join } from "node:path";
import { childOf } from "../../../source/paths.js";
import { readTextFile } from "../../../system/text-file.js";
import type { AppIntent, HasPreDeploy } from "../../target.js";
import { readSeeding } from "../previews/seed.js";
import { storedCommands } from "../resources/commands.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { type ConfigFile, readConfigFile } from "./config-file.js";
import { fromRoot, layoutOf, type Upload, uploadOf } from "./layout.js";

/** Railway may no longer read a config file, and only some of its builders run a Procfile's `release` line. */
export async function hasPreDeploy(origin: RailwayEnvironment, intent: AppIntent): Promise<HasPreDeploy> {
  if (findSetting(origin, intent, [])) return true;
  const upload = uploadOf(origin, intent);
  if (!upload) return false;
  const file = await readConfigFile(origin, upload);
  return (file && findSetting(origin, intent, [file])) || (await hasReleaseLine(upload)) ? "maybe" : false;
}

/** A file that clears the service's command is no help, since Railway may no longer read the file. */
export function findSetting(
  origin: RailwayEnvironment,
  { app }: AppIntent,
  files: readonly ConfigFile[],
): string | undefined {
  if (app.settings.preDeployCommand) return "`pre-deploy-command`";
  const file = files.find(({ settings }) => [settings?.preDeployCommand].flat().some(Boolean));
  if (file) return `\`preDeployCommand\` in ${file.path}`;
  const instance = origin.instanceOf(app);
  const stored = instance && (readSeeding(instance) ?? storedCommands(instance)).preDeployCommand;
  return stored ? `the Pre-deploy Command of ${instance.serviceName} in ${origin.name} on Railway` : undefined;
}

export async function hasReleaseLine(upload: Upload): Promise<boolean> {
  const { root, leftOut } = layoutOf(upload);
  const path = childOf(fromRoot(upload.instance?.rootDirectory) || root, "Procfile");
  const text = leftOut?.includes(path) ? undefined : await readTextFile(join(upload.source.root, path));
  return /^[ \t]*release[ \t]*:\s*\S/m.test(text ?? "");
}
