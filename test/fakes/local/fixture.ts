import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { local } from "../../../src/platforms/local/index.js";
import { Store } from "../../../src/platforms/local/state.js";
import { stopSkipping } from "../../support/clock.js";
import { platformContext } from "../../support/context.js";
import type { Fixture, FixtureOptions, StartFixture } from "../../support/fixture.js";
import { WITH_POSTGRES } from "../../support/postgres.js";

export type LocalFixture = Fixture & { home: string; targets(): { folder: string; state: StoredTarget }[] };

interface StoredTarget {
  apps: { name: string; port?: number; releases: { id: string }[] }[];
}

function foldersIn(folder: string) {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

function readJson(file: string) {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

function targetFolders(home: string) {
  const projects = foldersIn(home).flatMap(foldersIn);
  return projects.flatMap((project) => [join(project, "production"), ...foldersIn(join(project, "previews"))]);
}

/** Closes every router of a home, each of which first ends its apps. */
export async function closeRouters(home: string) {
  const routers = targetFolders(home).flatMap((folder) => readJson(join(folder, "router.json")) ?? []);
  await Promise.allSettled(
    routers.map(async ({ port, token }) => {
      const headers = { authorization: `Bearer ${token}` };
      const order = { method: "POST", headers, body: '{"do":"close"}', signal: AbortSignal.timeout(15_000) };
      await (await fetch(`http://127.0.0.1:${port}`, order)).text();
    }),
  );
}

/** `local` needs no fake: this is the real thing, with a home of its own. */
export const startLocalFixture = (async (options: FixtureOptions): Promise<LocalFixture> => {
  stopSkipping();
  const home = join(options.scratch, "branchline-home");
  const targets: LocalFixture["targets"] = () =>
    targetFolders(home)
      .map((folder) => ({ folder, state: readJson(join(folder, "state.json")) }))
      .filter(({ state }) => state);
  const roleOf = (folder: string) => (basename(folder) === "production" ? "production" : "preview");

  // A teardown takes a preview's releases with it, so they are counted while they are there.
  const seen = { preview: new Set<string>(), production: new Set<string>() };
  const count = () => {
    for (const { folder, state } of targets()) {
      for (const { id } of state.apps?.flatMap((app) => app.releases) ?? []) seen[roleOf(folder)].add(id);
    }
  };
  const counter = setInterval(count, 100).unref();

  const fixture: LocalFixture = {
    home,
    targets,
    inputs: { platform: "local" },
    env: { BRANCHLINE_HOME: home, ...WITH_POSTGRES },
    previews: async () => targets().flatMap(({ folder }) => (roleOf(folder) === "preview" ? [basename(folder)] : [])),
    async deploymentCount(role) {
      count();
      return seen[role].size;
    },
    async productionUrl(name) {
      const apps = targets().flatMap(({ folder, state }) => (roleOf(folder) === "production" ? state.apps : []));
      const port = apps.find((app) => app.port && (name === undefined || app.name === name))?.port;
      return port ? `http://127.0.0.1:${port}` : undefined;
    },
    productionWrites: () => [],
    writes: () => [],
    storesVariables: () => false,
    async close() {
      clearInterval(counter);
      await closeRouters(home);
    },
  };

  const machine = await local.connect(platformContext(fixture, options).context);
  const { id } = await machine.createProject(options.project);
  const project = foldersIn(home)
    .map((repository) => join(repository, id))
    .find(existsSync);
  await new Store(join(String(project), "production")).create(options.apps.map((app) => app.name));
  return fixture;
}) satisfies StartFixture;
