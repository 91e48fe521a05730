import { join } from "node:path";
import type { Fixture, FixtureOptions, StartFixture } from "../../support/fixture.js";
import type { FakeRequest } from "../server.js";
import { fieldsOf } from "./api.js";
import { FakeRailway } from "./fake.js";
import { reports } from "./reports.js";

export type RailwayFixture = Fixture & { fake: FakeRailway };

const STORES_VARIABLES = ["variableCollectionUpsert", "environmentStageChanges"];

export const startRailwayFixture = (async (options: FixtureOptions): Promise<RailwayFixture> => {
  const fake = await new FakeRailway(join(options.scratch, "railway")).start();
  // Only the tests that are about a throttle should sit through it.
  Object.assign(fake, { creationThrottleMs: 0, volumeThrottleMs: 0 });
  fake.reports = reports(options.otherReports ? "other" : "default");
  fake.machine.usesProcesses = options.processes ?? false;
  fake.addProject(options.project);
  for (const { name } of options.apps) fake.addService(name);

  const isWrite = (request: FakeRequest) => !request.json?.query?.startsWith("query");
  // A request that was intercepted never reached a resolver, so its text is searched too.
  const touchesProduction = (request: FakeRequest) =>
    fake.projects.some(
      ({ production }) =>
        fake.api.changes.get(request)?.has(production) ||
        request.url.pathname.includes(production.id) ||
        new RegExp(`"(environmentId|id)\\d*":"${production.id}"`).test(JSON.stringify(request.json ?? "")),
    );

  return {
    fake,
    inputs: { platform: "railway", token: fake.addToken("account"), "api-url": fake.server.url },
    env: {},
    server: fake.server,
    setBuildTime: (ms) => {
      fake.buildMs = ms;
    },
    previews: async () => fake.previews.map(({ name }) => name),
    deploymentCount: async (role) =>
      fake.deployments.filter(({ instance }) => instance.environment.isEphemeral === (role === "preview")).length,
    productionUrl: async (app = options.apps[0]?.name) =>
      (app ? fake.production.find(app) : fake.production.instances[0])?.url,
    productionWrites: () => fake.server.requests.filter((request) => isWrite(request) && touchesProduction(request)),
    writes: () => fake.server.requests.filter(isWrite),
    storesVariables: (request) => fieldsOf(request).some((field) => STORES_VARIABLES.includes(field)),
    close: () => fake.close(),
  };
}) satisfies StartFixture;
