import { join } from "node:path";
import { isRunning } from "../resources/processes.js";
import { originOf, type Store, type StoredApp } from "../resources/state.js";
import { listFolder, removePath } from "../resources/storage.js";

const KEPT_RECORDS = 30;
const KEPT_BUILDS = 5;

/** Forgets old releases, and deletes the builds that nothing can go back to, those of killed runs among them. */
export async function prune(store: Store): Promise<void> {
  const unused = await store.update(async ({ apps }) => {
    const builds = apps.flatMap(trim);
    const releases = apps.flatMap((app) => app.releases.map(({ id }) => id));
    return [...(await pathsExcept(store.builds, builds)), ...(await pathsExcept(store.logs, releases))];
  });
  await Promise.all(unused.map(removePath));
}

/** Returns the builds that are still needed. */
function trim(app: StoredApp): string[] {
  for (const release of app.releases) if (release.owner && !isRunning(release.owner)) release.owner = undefined;
  const inUse = app.releases.filter((release) => release.owner || release.id === app.current);
  const recent = [...new Set(app.releases.filter((release) => release.wasLive).map(originOf))].slice(0, KEPT_BUILDS);
  const builds = [...recent, ...inUse.map(originOf)];
  app.releases = app.releases.filter(
    (release, index) => index < KEPT_RECORDS || inUse.includes(release) || builds.includes(release.id),
  );
  return builds;
}

/** A build and a log are named after their release. */
async function pathsExcept(folder: string, releases: readonly string[]): Promise<string[]> {
  const names = (await listFolder(folder)).filter((name) => !releases.includes(name.split(".", 1)[0] ?? ""));
  return names.map((name) => join(folder, name));
}
