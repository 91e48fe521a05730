// An app's files, with what Railway knows of the service that they go to.

import { posix } from "node:path";
import type { Problem } from "../../../errors/error.js";
import { childOf } from "../../../source/paths.js";
import { hasFile, type Source } from "../../../source/source.js";
import type { App, AppIntent } from "../../target.js";
import type { Instance } from "../api/schemas.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { referencesIn, type StoredVariables } from "../resources/references.js";
import type { Commands } from "./member-commands.js";

/** An app, with the service that it goes to or that one's original in the base. */
export interface Upload {
  app: App;
  source: Source;
  instance: Instance | undefined;
  /** Those that it will start with. */
  variables: StoredVariables;
}

export interface Layout {
  root: string;
  /** The service's commands, where the inputs alone will not do. */
  commands?: Commands;
  /** What `STATIC_FOLDER` must be, for a site that Railway serves itself. */
  staticFolder?: string;
  /** Files at the root that would have Railway build something other than the app. */
  leftOut?: string[];
  warning?: Problem;
}

/** A path in Railway's settings, with or without its outer slashes. */
export function fromRoot(path: string | null | undefined): string {
  return posix.join("/", path ?? "").replace(/^\/|\/$/g, "");
}

export function usesDockerfile(upload: Upload, { root, leftOut = [] }: Layout): boolean {
  const detected = childOf(fromRoot(upload.instance?.rootDirectory) || root, "Dockerfile");
  return customDockerfile(upload) !== "" || (hasFile(upload.source, detected) && !leftOut.includes(detected));
}

export function customDockerfile({ app, instance, variables }: Upload): string {
  const variable = variables.get("RAILWAY_DOCKERFILE_PATH") ?? null;
  return referencesIn(variable).length > 0
    ? ""
    : fromRoot(variable || app.serviceSettings?.dockerfile || instance?.dockerfilePath);
}

/** `origin` holds the app's service, or the one that it will be copied from. Nothing for an image. */
export function uploadOf(origin: RailwayEnvironment, intent: AppIntent): Upload | undefined {
  const { app, source } = intent;
  return source && { app, source, instance: origin.instanceOf(app), variables: variablesFor(origin, intent) };
}

/** Those that the app will start with. */
export function variablesFor(origin: RailwayEnvironment, { app, variables }: AppIntent): StoredVariables {
  return new Map([...origin.variablesOf(origin.instanceOf(app)?.serviceId), ...variables]);
}
