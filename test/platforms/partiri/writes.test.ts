// Partiri's yes is only a claim: each write may do nothing, show late, or be refused.
import { describe, expect, it } from "vitest";
import { refusal } from "../../fakes/partiri/refusal.js";
import { sampleApp } from "../../support/sample-app.js";
import { failureOf, marked, served, setUp, type World } from "./harness.js";

const NAME = marked("feature").name;
/** Two images that only their repository tells apart, since a job names just the tag. */
const [OLD, NEW] = ["old:1", "new:1"];

async function setUpImages() {
  const world = await setUp();
  Object.assign(world.fake.service("web").fields, { runtime: "registry", repository_url: null, registry_url: OLD });
  for (const image of [OLD, NEW]) world.fake.registry.set(image, sampleApp({ version: image }));
  return world;
}

function ignoreEvery(world: World, method: string) {
  world.fake.server.intercept = async (request, handle) => (request.method === method ? {} : handle());
}

describe("a change of settings", () => {
  it.each<[string, (world: World) => unknown]>([
    ["shows late", ({ fake }) => (fake.unconfirmed.changeLagMs = 400)],
    ["is ignored once", (world) => world.once(/^PUT/, async () => ({}))],
    ["reads back in another spelling", ({ fake }) => (fake.unconfirmed.expandsImageNames = true)],
  ])("that %s is in the release", async (_name, spoil) => {
    const world = await setUpImages();
    spoil(world);
    expect(await served(await world.release(await world.production(), { settings: { image: NEW } }))).toBe(NEW);
    expect(await world.fixture.deploymentCount("production")).toBe(1);
  });

  it("that never takes effect starts no deploy, so no migration is skipped", async () => {
    const world = await setUp();
    ignoreEvery(world, "PUT");
    const failure = await failureOf(
      world.release(await world.production(), { settings: { preDeployCommand: "exit 1" } }),
    );
    expect(failure).toMatchObject({ code: "PLATFORM_UNAVAILABLE", why: expect.stringContaining("pre_deploy_command") });
    expect(failure.unclear).toBeUndefined();
    expect(world.fake.deploys).toEqual([]);
  });

  it("that is refused starts no deploy", async () => {
    const world = await setUpImages();
    world.fake.role = "user";
    const failure = await failureOf(world.release(await world.production(), { settings: { image: NEW } }));
    expect(failure.code).toBe("PERMISSION_DENIED");
    expect(world.fake.deploys).toEqual([]);
  });

  it("that somebody undoes before the job starts fails the release", async () => {
    const world = await setUpImages();
    world.once(/^POST \/jobs/, (_request, handle) => {
      world.fake.service("web").fields.registry_url = OLD;
      return handle();
    });
    expect(await world.release(await world.production(), { settings: { image: NEW } })).toMatchObject({
      state: "failed",
      why: expect.stringContaining(OLD),
    });
  });
});

describe("a change of variables", () => {
  it("that shows late is sent once, and is in the release", async () => {
    const world = await setUp();
    world.fake.unconfirmed.changeLagMs = 400;
    const verdict = await world.release(await world.production(), { variables: { GREETING: "hello" } });
    expect(await served(verdict, "/env/GREETING")).toBe("hello");
    expect(world.requests(/^PUT/)).toHaveLength(1);
  });

  it("that never takes effect starts no deploy", async () => {
    const world = await setUp();
    ignoreEvery(world, "PUT");
    const failure = await failureOf(world.release(await world.production(), { variables: { GREETING: "hello" } }));
    expect(failure).toMatchObject({ code: "ENV_SYNC_FAILED", why: expect.stringContaining("GREETING") });
    expect(world.fake.deploys).toEqual([]);
  });
});

describe("a new service", () => {
  const open = async (world: World) =>
    (await world.preview()).open([{ app: world.appOf(), variables: new Map(), source: undefined }]);

  it.each([true, false])("that is listed late is one for two runs (unique names: %s)", async (enforcesUniqueNames) => {
    const world = await setUp();
    Object.assign(world.fake.unconfirmed, { listLagMs: 500, enforcesUniqueNames });
    const [one, other] = await Promise.all([open(world), open(world)]);
    expect(one).toEqual(other);
    expect(await world.fixture.previews()).toHaveLength(1);
  });

  it("that is answered with no body and listed late is paid for once", async () => {
    const world = await setUp();
    world.fake.unconfirmed.listLagMs = 4500;
    world.once(/^POST \/services/, (_request, handle) => handle().then(() => ({ status: 201 })));
    expect(await open(world)).toEqual([world.fake.service(NAME).edge?.url]);
    expect(world.fake.charges).toEqual([5]);
  });

  it("that never appears is not bought again", async () => {
    const world = await setUp();
    const json = { id: crypto.randomUUID(), name: NAME, deploy_type: "webservice", runtime: "node" };
    world.once(/^POST \/services/, async () => ({ status: 201, json }));
    expect(await failureOf(open(world))).toMatchObject({ code: "PLATFORM_UNAVAILABLE", unclear: true });
    expect(world.fixture.writes()).toHaveLength(1);
  });

  it("is given what the create left out, so that teardown finds it", async () => {
    const world = await setUp();
    Object.assign(world.fake.service("web").fields, world.fake.github.connection, { pre_deploy_command: "true" });
    world.fake.unconfirmed.droppedOnCreate = ["env", "auto_deploy", "pre_deploy_command"];
    await open(world);
    expect(world.fake.service(NAME).fields).toMatchObject({ auto_deploy: false, pre_deploy_command: "true" });
    expect((await (await world.preview()).remove()).removed).toEqual([`service ${NAME}`]);
  });

  it("that will not take the mark is named for removal by hand, and not bought again", async () => {
    const world = await setUp();
    world.fake.unconfirmed.droppedOnCreate = ["env"];
    ignoreEvery(world, "PUT");
    expect(await failureOf(open(world))).toMatchObject({
      summary: expect.stringContaining(NAME),
      fix: expect.stringContaining("Delete"),
    });
    expect((await failureOf(open(world))).code).toBe("BRANCH_NOT_DEPLOYABLE");
    expect(world.fake.charges).toEqual([5]);
  });

  it("that came without its connection fails the run", async () => {
    const world = await setUp();
    Object.assign(world.fake.service("web").fields, world.fake.github.connection);
    world.fake.unconfirmed.droppedOnCreate = ["github"];
    expect((await failureOf(open(world))).why).toContain("github");
  });
});

it("a new project that is listed late is used, and made once", async () => {
  const world = await setUp([]);
  world.fake.unconfirmed.listLagMs = 300_000;
  expect(await (await world.start()).platform.createProject("blog")).toEqual({
    id: world.fake.projects[1].id,
    name: "blog",
  });
  expect(world.fixture.writes()).toHaveLength(1);
});

it("a deploy job that is listed late is followed, and started once", async () => {
  const world = await setUp();
  world.fake.unconfirmed.listLagMs = 400;
  expect(await served(await world.release(await world.production()))).toBe("v1");
  expect(world.fixture.writes()).toHaveLength(1);
});

describe("a deletion", { timeout: 30_000 }, () => {
  it("that is ignored once is sent again", async () => {
    const world = await setUp();
    await world.fake.addService(marked("feature"));
    world.once(/^DELETE/, async () => ({}));
    expect((await (await world.preview()).remove()).removed).toEqual([`service ${NAME}`]);
    expect(await world.fixture.previews()).toEqual([]);
  });

  it("whose job keeps failing fails without a long wait", async () => {
    const world = await setUp();
    const preview = await world.fake.addService(marked("feature"));
    world.fake.server.intercept = async (request, handle) => {
      if (request.method !== "DELETE") return handle();
      preview.addJob("kill", { status: "failed" });
      return {};
    };
    expect((await failureOf((await world.preview()).remove())).code).toBe("REMOVE_FAILED");
  });

  it("that is refused for one app still removes the others", async () => {
    const world = await setUp();
    for (const app of ["web", "api"]) await world.fake.addService(marked("feature", "acme/shop", app));
    const busy = world.fake.service(marked("feature", "acme/shop", "api").name).addJob("deploy");
    const stuck = world.fake.service(NAME);
    world.fake.server.intercept = async (request, handle) => {
      if (request.method !== "DELETE") return handle();
      if (request.url.pathname.endsWith(stuck.id)) return refusal(403, "Forbidden resource");
      return handle().finally(() => (busy.status = "failed"));
    };
    expect((await failureOf((await world.preview()).remove())).code).toBe("PERMISSION_DENIED");
    expect([...world.fake.services.values()].map(({ fields }) => fields.name)).toEqual(["web", NAME]);
  });
});
