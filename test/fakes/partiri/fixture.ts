import type { Fixture, FixtureOptions, StartFixture } from "../../support/fixture.js";
import { FakePartiri } from "./api.js";
import type { Service } from "./service.js";

export type PartiriFixture = Fixture & { fake: FakePartiri };

/**
 * The other side of each open question. Left out are those whose other side takes something away that the contract
 * asks for: a failed job's log, a whole commit id, line breaks in a value. The platform's own tests cover them.
 */
const OTHER_REPORTS: Partial<FakePartiri["unconfirmed"]> = {
  enforcesUniqueNames: true,
  listsVariables: true,
  mostServicesListed: 200,
  listsJobsOldestFirst: true,
  refKnownFrom: "end",
  hasAddressBeforeDeploy: false,
  listsKilledServices: true,
  childrenAreReadable: false,
  cooldownMs: 300,
  cooldownStatus: 409,
  unreadableStatus: 403,
  expandsImageNames: true,
  droppedOnCreate: ["env", "auto_deploy"],
  changeLagMs: 150,
  listLagMs: 150,
};

function markOf({ variables }: Service) {
  return new URLSearchParams(variables.BRANCHLINE_PREVIEW);
}

function isPreview(service: Service) {
  return markOf(service).has("branch") || service.fields.fk_parent_service !== undefined;
}

export const startPartiriFixture = (async (options: FixtureOptions): Promise<PartiriFixture> => {
  const fake = new FakePartiri(options.checkout, options.scratch, options.repository);
  if (options.otherReports) Object.assign(fake.unconfirmed, OTHER_REPORTS);
  fake.machine.usesProcesses = options.processes ?? false;
  const server = await fake.server.start();
  fake.addProject(options.project);
  for (const { name, path } of options.apps) {
    await fake.addService({
      name,
      root_path: path || ".",
      repository_url: `https://github.com/${options.repository.fullName}`,
      repository_branch: "main",
      build_command: "node build.js",
      run_command: "node server.js",
    });
  }
  const alive = () => [...fake.services.values()].filter(({ isKilled }) => !isKilled);
  const production = () => alive().filter((service) => !isPreview(service));
  const productionIds = new Set(production().map(({ id }) => id));
  const writes = () => server.requests.filter(({ method }) => method !== "GET");

  return {
    fake,
    server,
    inputs: { platform: "partiri", token: fake.key, "api-url": server.url, "allow-paid-previews": "true" },
    env: {},
    setBuildTime(ms) {
      fake.buildTimeMs = ms;
    },
    // A branch's services, one for each app, are one preview. A second service for the same app is another.
    async previews() {
      const counts = new Map<string, number>();
      const names = new Map<string, string>();
      for (const service of alive().filter(isPreview)) {
        const mark = markOf(service);
        const preview = mark.get("key") ?? service.id;
        const copy = (counts.get(preview + mark.get("app")) ?? 0) + 1;
        counts.set(preview + mark.get("app"), copy);
        names.set(`${preview}/${copy}`, mark.has("key") ? service.fields.name.slice(0, -4) : service.fields.name);
      }
      return [...names.values()];
    },
    deploymentCount: async (role) =>
      fake.deploys.filter(({ service }) => isPreview(service) === (role === "preview")).length,
    productionUrl: async (app) =>
      production().find(({ fields }) => app === undefined || fields.name === app)?.edge?.url,
    productionWrites() {
      for (const { id } of production()) productionIds.add(id);
      return writes().filter(({ url, json }) =>
        url.pathname === "/services"
          ? !json?.env?.some(({ key }: { key: string }) => key === "BRANCHLINE_PREVIEW")
          : url.pathname.split("/").some((part) => productionIds.has(part as Service["id"])),
      );
    },
    writes,
    storesVariables: ({ method, url, json }) =>
      method !== "GET" && url.pathname.startsWith("/services") && json?.env !== undefined,
    close: () => fake.close(),
  };
}) satisfies StartFixture;
