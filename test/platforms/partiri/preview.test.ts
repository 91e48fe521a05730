import { describe, expect, it } from "vitest";
import { previewKey } from "../../../src/platforms/shared/names.js";
import { sampleApp } from "../../support/sample-app.js";
import { until } from "../../support/until.js";
import { failureOf, marked, served, setUp, UNPAID } from "./harness.js";

const NAME = marked("feature").name;

describe("a paid preview", () => {
  it("runs the branch on the cheapest priced pod, with nothing of production's variables or address", async () => {
    const world = await setUp();
    const { fields } = world.fake.service("web");
    fields.env = [{ key: "DATABASE_URL", value: "postgres://app:hunter2secret@db.example.com/shop" }];
    fields.health_check_path = "https://shop.example.com/ready";
    world.push("feature", { version: "v2" });
    const { host, context } = await world.start();

    const verdict = await world.release(host.preview("feature"), { variables: { GREETING: "hello" } });

    expect(await served(verdict)).toBe("v2");
    expect(await served(verdict, "/env/GREETING")).toBe("hello");
    expect(await served(verdict, "/env/DATABASE_URL")).toBe("");
    expect(world.fake.service(NAME).fields.health_check_path).toBe("/ready");
    expect(world.fake.charges).toEqual([5]);
    expect(world.fixture.productionWrites()).toEqual([]);
    expect(context.secrets.redact("postgres://app:hunter2secret@db.example.com/shop")).toBe("***");
    const [state] = await (await world.preview()).inspect([world.appOf()]);
    expect([...state.variables]).toEqual([["GREETING", "hello"]]);
    expect((await host.listApps()).map(({ name }) => name)).toEqual(["web"]);
  });

  it("needs consent, and states its price on every run", async () => {
    const world = await setUp();
    const refused = await failureOf(world.plan(await world.preview(UNPAID)));
    expect(refused).toMatchObject({
      code: "CONFIRMATION_REQUIRED",
      summary: expect.stringContaining("5.00 EUR a month"),
    });
    const intent = { app: world.appOf(), variables: new Map(), source: undefined };
    expect((await failureOf((await world.preview(UNPAID)).open([intent]))).code).toBe("CONFIRMATION_REQUIRED");
    expect(world.fixture.writes()).toEqual([]);

    const notes = [expect.stringContaining("5.00 EUR a month")];
    expect(await world.plan(await world.preview())).toMatchObject({ steps: [`Create the service ${NAME}`], notes });
    await world.release(await world.preview());
    expect(await world.plan(await world.preview())).toMatchObject({ steps: [], notes });
  });

  it.each([
    ["a port", { port: 3000 }, "FEATURE_UNAVAILABLE", "`port`"],
    ["an unknown region", { region: "mars" }, "USAGE_ERROR", "`region`"],
    ["an image that cannot be pulled", { image: "ghcr.io/acme/none:1" }, "USAGE_ERROR", "`image`"],
    [
      "an image with a build command",
      { image: "shop:1", buildCommand: "make" },
      "FEATURE_UNAVAILABLE",
      "`build-command`",
    ],
  ])("refuses %s before paying", async (_name, settings, code, input) => {
    const world = await setUp();
    const failure = await failureOf(world.release(await world.preview(), { settings }));
    expect(failure).toMatchObject({ code, fix: expect.stringContaining(input) });
    expect(world.fixture.writes()).toEqual([]);
  });

  it("pays nothing for a branch or repository that Partiri cannot read", async () => {
    const world = await setUp();
    expect((await failureOf(world.plan((await world.start()).host.preview("scratch")))).code).toBe(
      "BRANCH_NOT_DEPLOYABLE",
    );
    world.fake.repositorySecret = "secret-1";
    expect((await failureOf(world.plan(await world.preview()))).code).toBe("REPO_NOT_CONNECTED");
    world.fake.service("web").fields.fk_service_secret = "secret-1";
    expect((await world.release(await world.preview())).state).toBe("live");
  });

  it("honours an image, a region and a start command, and later changes to them", async () => {
    const world = await setUp();
    world.fake.regions.push({ id: crypto.randomUUID(), name: "us-east", label: "Virginia" });
    for (const version of ["a", "b"]) world.fake.registry.set(`ghcr.io/acme/shop:${version}`, sampleApp({ version }));
    const first = { image: "ghcr.io/acme/shop:a", region: "virginia" };
    expect(await served(await world.release(await world.preview(), { settings: first }))).toBe("a");
    const second = { image: "ghcr.io/acme/shop:b", startCommand: "node ./server.js" };
    expect(await served(await world.release(await world.preview(), { settings: second }))).toBe("b");
    expect(world.fake.service(NAME).fields).toMatchObject({
      fk_region: world.fake.regions[1].id,
      run_command: "node ./server.js",
    });
    const moved = world.plan(await world.preview(), { settings: { ...second, region: "eu-west" } });
    expect((await failureOf(moved)).code).toBe("FEATURE_UNAVAILABLE");
  });

  it("learns an address that appears only with the first deploy", async () => {
    const world = await setUp();
    world.fake.unconfirmed.hasAddressBeforeDeploy = false;
    expect(await served(await world.release(await world.preview()))).toBe("v1");
  });

  it.each([true, false])("is one service after eight runs at once (unique names: %s)", async (enforced) => {
    const world = await setUp();
    world.fake.unconfirmed.enforcesUniqueNames = enforced;
    const intent = { app: world.appOf(), variables: new Map(), source: undefined };
    const urls = await Promise.all(Array.from({ length: 8 }, async () => (await world.preview()).open([intent])));
    expect(await world.fixture.previews()).toHaveLength(1);
    expect(new Set(urls.flat())).toEqual(new Set([world.fake.service(NAME).edge?.url]));
  });

  it("gives eight apps a service each, and removes them as one preview", async () => {
    const apps = Array.from({ length: 8 }, (_, index) => `app-${index}`);
    const world = await setUp(apps);
    const verdict = await Promise.all(apps.map(async (app) => world.release(await world.preview(), { app })));
    expect(new Set(verdict.map((each) => each.state === "live" && each.url)).size).toBe(8);
    expect(await (await world.start()).host.listPreviews()).toHaveLength(1);
    expect((await (await world.preview()).remove()).removed).toHaveLength(8);
    expect(world.fake.services.size).toBe(8);
  });
});

describe("removal", () => {
  it.each([true, false])("waits out a job, and allows a new preview (killed stay listed: %s)", async (stays) => {
    const world = await setUp();
    world.fake.unconfirmed.listsKilledServices = stays;
    const release = world.fake.holdJobs();
    await world.begin(await world.preview());
    world.once(/^DELETE/, (_request, handle) => handle().finally(release));

    expect((await (await world.preview()).remove()).removed).toEqual([`service ${NAME}`]);
    expect(await world.fixture.previews()).toEqual([]);
    expect(await (await world.preview()).exists()).toBe(false);
    expect(await served(await world.release(await world.preview()))).toBe("v1");
  });

  it("never touches a namesake without the mark, another repository's preview or a copied mark", async () => {
    const world = await setUp();
    await world.fake.addService({ name: NAME });
    await world.fake.addService(marked("feature", "acme/blog"));
    world.fake.service("web").fields.env = marked("feature").env;
    const { host } = await world.start();

    expect((await host.preview("feature").remove()).removed).toEqual([]);
    expect(await host.listPreviews()).toEqual([]);
    expect((await failureOf(world.release(host.preview("feature")))).code).toBe("BRANCH_NOT_DEPLOYABLE");
    expect(world.fixture.writes()).toEqual([]);
  });
});

describe("listing", () => {
  it("finds 500 previews with one request each when the list carries variables", async () => {
    const world = await setUp();
    world.fake.unconfirmed.listsVariables = true;
    for (let index = 0; index < 500; index++)
      await world.fake.addService({ ...marked(`b${index}`), deploy_type: "worker" });
    const previews = await (await world.start()).host.listPreviews();
    expect(previews).toHaveLength(500);
    expect(previews[7]).toMatchObject({ branch: "b7", key: previewKey("acme/shop", "b7") });
    expect(world.fake.server.requests).toHaveLength(502);
  });

  it.each([100, 200])("trusts no list that the server may have capped at %i", async (cap) => {
    const world = await setUp();
    world.fake.unconfirmed.mostServicesListed = cap;
    for (let index = 0; index < cap; index++) await world.fake.addService({ name: `w${index}`, deploy_type: "worker" });
    await world.fake.addService(marked("feature"));
    expect((await failureOf((await world.start()).host.listPreviews())).code).toBe("LIMIT_EXCEEDED");
    expect((await failureOf(world.release(await world.preview()))).code).toBe("LIMIT_EXCEEDED");
    expect(world.fixture.writes()).toEqual([]);
  });
});

describe("Partiri's own previews", () => {
  async function setUpNative() {
    const world = await setUp();
    const parent = world.fake.service("web");
    Object.assign(parent.fields, world.fake.github.connection, { previews_enabled: true });
    return { ...world, parent };
  }

  it.each([
    ["by its number", 12, true],
    ["by its branch", undefined, true],
    ["when the child cannot be read", 12, false],
  ])("are followed %s, and never written to", async (_name, pullRequest, childrenAreReadable) => {
    const world = await setUpNative();
    world.fake.unconfirmed.childrenAreReadable = childrenAreReadable;
    await world.fake.addNativePreview(world.parent, 11, "main");
    const child = await world.fake.addNativePreview(world.parent, 12, "feature");
    world.fake.deploy(child, "preview");
    await world.fake.idle();
    world.push("feature", { version: "v2" });
    const { host, log } = await world.start(UNPAID);

    const shipping = world.release(host.preview("feature", pullRequest));
    await until(() => expect(log.lines.join()).toContain("Waiting for Partiri"));
    world.fake.deploy(child, "preview");

    expect(await served(await shipping)).toBe("v2");
    expect((await host.preview("feature").remove()).removed).toEqual([]);
    expect((await host.listApps()).map(({ name }) => name)).toEqual(["web"]);
    expect(world.fixture.writes()).toEqual([]);
  });

  it("refuse what they cannot honour", async () => {
    const world = await setUpNative();
    const { host } = await world.start();
    const codeOf = async (release = {}, pullRequest = [12]) =>
      (await failureOf(world.plan(host.preview("feature", ...pullRequest), release))).code;
    expect(await codeOf({ variables: { GREETING: "hello" } })).toBe("FEATURE_UNAVAILABLE");
    expect(await codeOf({ settings: { startCommand: "node other.js" } })).toBe("FEATURE_UNAVAILABLE");
    expect(await codeOf({}, [])).toBe("BRANCH_NOT_DEPLOYABLE");
    world.fake.nativeLimit = 0;
    expect(await codeOf()).toBe("QUOTA_EXCEEDED");
  });
});
