import { delimiter } from "node:path";
import type { Fixture, FixtureOptions, StartFixture } from "../../support/fixture.js";
import { SHORT_PATH } from "../../support/git.js";
import { HOUR_MS, TOOLS } from "./compute.js";
import { EMBEDS_BUILDS } from "./embedded-build.js";
import { FakePrisma } from "./fake.js";
import { type Branch, found, type Project } from "./wire.js";

export interface PrismaFixture extends Fixture {
  fake: FakePrisma;
  project: Project;
  production: Branch;
}

export const QUICK_STOP_MS = 50;

/** A project as the Prisma Console makes one, with a default database, and a service for each app. */
export const startPrismaFixture = (async (options: FixtureOptions): Promise<PrismaFixture> => {
  const fake = await new FakePrisma(options.scratch).start();
  // Tests that all platforms share declare variables, which Prisma still takes, and expect a teardown to leave nothing.
  fake.refusedOverrideMethods = [];
  fake.compute.stoppingMs.preview = QUICK_STOP_MS;
  fake.compute.machine.usesProcesses = options.processes ?? false;
  if (options.otherReports) {
    fake.variablesHoldBranch = true;
    fake.compute.stoppingMs = { production: QUICK_STOP_MS, preview: HOUR_MS };
    fake.compute.notFoundText = "";
    fake.compute.crashGives404 = true;
    fake.compute.givesLogCursors = true;
  }
  const project = fake.addProject(options.project);
  const production = found(fake.branches[0]);
  const database = fake.addDatabase(production, options.project, { isDefault: true });
  const createdAt = new Date(Date.now() - 5 * HOUR_MS).toISOString();
  fake.backups.set(database.id, [{ id: "bkp_nightly", backupType: "full", status: "completed", createdAt }]);
  for (const app of options.apps) await fake.compute.addService(production, app.name);

  return {
    fake,
    project,
    production,
    server: fake.server,
    inputs: { platform: "prisma", token: fake.token, "api-url": fake.server.url },
    env: { PATH: [TOOLS, SHORT_PATH].join(delimiter), ...(!options.processes && EMBEDS_BUILDS) },
    setBuildTime: (ms) => {
      fake.compute.startMs = ms;
    },
    finishStops: () => fake.compute.finishStops(),
    previews: async () => fake.branches.filter(({ role }) => role === "preview").map(({ gitName }) => gitName),
    deploymentCount: async (role) =>
      fake.compute.deployments.reduce((count, instance) => count + (instance.role === role ? instance.starts : 0), 0),
    productionUrl: async (app) => {
      const services = fake.compute.services.filter(({ branchId }) => branchId === production.id);
      const service = services.find(({ name }) => app === undefined || name === app);
      return service?.latestDeploymentId ? `http://${service.appEndpointDomain}` : undefined;
    },
    productionWrites: () => fake.server.requests.filter((request) => fake.productionWrites.has(request)),
    writes: () =>
      fake.server.requests.filter(({ method, url }) => method !== "GET" && !url.pathname.startsWith("/v1/auth/")),
    storesVariables: ({ method, url }) =>
      ["POST", "PATCH"].includes(method) && url.pathname.startsWith("/v1/environment-variables"),
    close: () => fake.close(),
  };
}) satisfies StartFixture;
