// A service's Watch Paths apply to uploads too: Railway takes the archive, and then skips the deployment.
import ignore from "ignore";
import type { Problem } from "../../../errors/error.js";
import { below, isWithin } from "../../../source/paths.js";
import type { RolloutStatus } from "../../rollout.js";
import type { Instance } from "../api/schemas.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { liveDeployment } from "../resources/releases.js";
import { findNewerVariables, variablesTakenAt } from "./app-state.js";
import type { Upload } from "./layout.js";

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

/**
 * Tells which of the repository's files the patterns name. Returns nothing if a skip would also hold back a variable.
 */
export async function watchedFiles(
  environment: RailwayEnvironment,
  instance: Instance,
  root: string,
): Promise<((path: string) => boolean) | undefined> {
  const live = liveDeployment(instance);
  if (instance.watchPatterns.length === 0 || !live) return undefined;
  const since = await variablesTakenAt(environment, instance, live);
  if ((await findNewerVariables(environment, instance, since)).length > 0) return undefined;
  const matches = matcherOf(instance.watchPatterns);
  return (path) => matches(path) || (isWithin(root, path) && matches(below(root, path)));
}

export function explainSkip(isWatched: ((path: string) => boolean) | undefined): RolloutStatus {
  const why = "Railway skipped the deployment, because it saw no change under the service's Watch Paths.";
  return { state: "skipped", why, fix: CLEAR_WATCH_PATHS, isWatched };
}
