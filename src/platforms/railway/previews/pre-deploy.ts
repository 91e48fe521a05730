// Finds the pre-deploy command that a preview would run, wherever it is set.

import { join } from "node:path";
import { unless } from "../../../http/api-error.js";
import { childOf } from "../../../source/paths.js";
import { readTextFile } from "../../../system/text-file.js";
import type { AppIntent, PreDeploy } from "../../target.js";
import * as queries from "../api/queries.js";
import { type ConfigFile, readPossibleConfigFiles } from "../deploy/config-file.js";
import { fromRoot, layoutOf, type Upload, uploadOf, wantedSettings } from "../deploy/layout.js";
import { storedCommands } from "../resources/commands.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { traceConnections } from "./connections.js";
import { findProductionConnections } from "./production-data.js";
import { readSeeding } from "./seed.js";

/** `origin` is the preview of that name, or what it will be copied from. */
export async function findPreDeploy(
  origin: RailwayEnvironment,
  intent: AppIntent,
  preview: string,
): Promise<PreDeploy | undefined> {
  const upload = uploadOf(origin, intent);
  const files = upload ? await readPossibleConfigFiles(origin, upload, preview) : [];
  const setting = findSetting(origin, intent, files);
  const isBuilt = upload && !wantedSettings(origin, intent).usesDockerfile;
  if (!setting && !(isBuilt && (await hasReleaseLine(upload)))) return undefined;

  const { literals } = await traceConnections(origin, intent);
  if (!setting && (literals.size === 0 || (await usesRailpack(origin, intent, files)))) return undefined;
  const production = await findProductionConnections(origin.project, literals);
  return { setIn: setting ?? "the `release` line of the Procfile", literals, ...production };
}

/** A file that clears the service's command is no help, since Railway may no longer read the file. */
function findSetting(origin: RailwayEnvironment, { app }: AppIntent, files: readonly ConfigFile[]): string | undefined {
  if (app.settings.preDeployCommand) return "`pre-deploy-command`";
  const file = files.find(({ settings }) => [settings?.preDeployCommand].flat().some(Boolean));
  if (file) return `\`preDeployCommand\` in ${file.path}`;
  const instance = origin.instanceOf(app);
  const stored = instance && (readSeeding(instance) ?? storedCommands(instance)).preDeployCommand;
  return stored ? `the Pre-deploy Command of ${instance.serviceName} in ${origin.name} on Railway` : undefined;
}

async function hasReleaseLine(upload: Upload): Promise<boolean> {
  const { root, leftOut } = layoutOf(upload);
  const path = childOf(fromRoot(upload.instance?.rootDirectory) || root, "Procfile");
  const text = leftOut?.includes(path) ? undefined : await readTextFile(join(upload.source.root, path));
  return /^[ \t]*release[ \t]*:\s*\S/m.test(text ?? "");
}

/** Nixpacks runs the `release` line in the build, and Railpack does not. A builder that is not known may run it. */
async function usesRailpack(
  origin: RailwayEnvironment,
  { app }: AppIntent,
  files: readonly ConfigFile[],
): Promise<boolean> {
  const config = await origin.api.call(queries.config, { id: origin.id }).catch(unless("denied"));
  const stored = config?.services?.[origin.instanceOf(app)?.serviceId ?? ""]?.build?.builder;
  const builders = [stored, ...files.flatMap(({ settings }) => settings?.builder ?? [])];
  return builders.every((builder) => String(builder).toUpperCase() === "RAILPACK");
}
