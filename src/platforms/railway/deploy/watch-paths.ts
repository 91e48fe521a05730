// A service's Watch Paths apply to uploads too: Railway takes the archive, and then skips the deployment.
import ignore from "ignore";
import type { Problem } from "../../../errors/error.js";
import { below, isWithin } from "../../../source/paths.js";
import type { RolloutStatus } from "../../target.js";
import type { Instance } from "../api/schemas.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { referencesIn, SHARED } from "../resources/references.js";
import { liveDeployment } from "../resources/releases.js";
import type { Upload } from "./archive-root.js";

export const CLEAR_WATCH_PATHS =
  "Clear Watch Paths in the service's settings on Railway, and `watchPatterns` in its config file; `path` and `watch` already decide what is deployed.";

function matcherOf(patterns: readonly string[]): (path: string) => boolean {
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  return (path) => rules.ignores(path);
}

/** The patterns start at the repository's root, but Railway holds them against the archive's. */
export function checkWatchPaths({ app, source, instance }: Upload, root: string): Problem | undefined {
  if (!instance?.watchPatterns.length) return undefined;
  const matches = matcherOf(instance.watchPatterns);
  const uploaded = source.files.map(({ path }) => path).filter((path) => isWithin(root, path));
  const setting = `The Watch Paths of ${app.name} (${instance.watchPatterns.join(", ")})`;
  const missed = uploaded.find((path) => matches(path) && !matches(below(root, path)));
  if (missed) {
    return {
      message: `${setting} name ${missed}, but the upload starts at "${root}", so Railway would not see that file change.`,
      fix: `${CLEAR_WATCH_PATHS} Or set Root Directory there to "${root}".`,
    };
  }
  if (uploaded.some((path) => matches(below(root, path)))) return undefined;
  return { message: `${setting} match none of its files, so Railway would skip every deploy.`, fix: CLEAR_WATCH_PATHS };
}

/** Tells which of the repository's files the patterns name. Nothing, if a skip would also hold back a variable. */
export function watchedFiles(
  environment: RailwayEnvironment,
  instance: Instance,
  root: string,
): ((path: string) => boolean) | undefined {
  if (instance.watchPatterns.length === 0 || hasNewVariables(environment, instance)) return undefined;
  const matches = matcherOf(instance.watchPatterns);
  return (path) => matches(path) || (isWithin(root, path) && matches(below(root, path)));
}

export function explainSkip(isWatched: ((path: string) => boolean) | undefined): RolloutStatus {
  const why = "Railway skipped the deployment, because it saw no change under the service's Watch Paths.";
  return { state: "skipped", why, fix: CLEAR_WATCH_PATHS, isWatched };
}

/** Whoever changed them: this run, one that failed, or a person. */
function hasNewVariables(environment: RailwayEnvironment, instance: Instance): boolean {
  const since = liveDeployment(instance)?.createdAt ?? new Date(0);
  const references = [...environment.variablesOf(instance.serviceId).values()].flatMap(referencesIn);
  const isReferredTo = (owner: string | null | undefined, name: string): boolean =>
    references.some(
      ({ service, variable }) =>
        variable === name && (owner ? environment.find(service)?.serviceId === owner : service === SHARED),
    );
  return environment.names.some(
    ({ serviceId, name, updatedAt }) =>
      updatedAt > since && (serviceId === instance.serviceId || isReferredTo(serviceId, name)),
  );
}
