// Finds the pre-deploy command that a preview would run, and the connection strings that it would get.

import { unless } from "../../../http/api-error.js";
import type { AppIntent, PreDeploy } from "../../target.js";
import * as queries from "../api/queries.js";
import { type ConfigFile, readPossibleConfigFiles } from "../deploy/config-file.js";
import { uploadOf, wantedSettings } from "../deploy/layout.js";
import { findSetting, hasReleaseLine } from "../deploy/pre-deploy.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { traceConnections } from "./connections.js";
import { findProductionConnections } from "./production-data.js";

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
