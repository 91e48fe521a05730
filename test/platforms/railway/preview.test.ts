import { describe, expect, test } from "vitest";
import { Http } from "../../../src/http/client.js";
import { createRoute } from "../../../src/http/proxy.js";
import { previewName } from "../../../src/platforms/shared/names.js";
import { recordingLog } from "../../support/context.js";
import { setUp, withOptions } from "./harness.js";

const NAME = previewName("acme/shop", "feature");

describe("a Railway preview", () => {
  test("starts what the app refers to, in order, and nothing else", async () => {
    const { fixture, fake, release } = await setUp();
    fake.images.set("acme/tool", undefined);
    fake.addDatabase();
    fake.addDatabase("Analytics");
    fake.addService("search", { image: "acme/tool", variables: { DB: "${{shared.DB}}", BACK: "${{queue.URL}}" } });
    fake.addService("queue", { image: "acme/tool", variables: { CYCLE: "${{search.URL}}" } });
    fake.addService("nightly", { image: "acme/tool", cronSchedule: "0 3 * * *" });
    fake.addService("worker", { image: "acme/tool" });
    fake.addService("web", { variables: { CRON: "${{nightly.URL}}", REPLACED: "${{Analytics.DATABASE_URL}}" } });
    fake.production.shared.DB = { value: "${{Postgres.DATABASE_URL}}" };
    const variables = { SEARCH: "http://${{ search.RAILWAY_PRIVATE_DOMAIN }}", REPLACED: "none" };
    const settings = { preDeployCommand: "npm run migrate" };

    await release("feature", { variables, settings });
    await release("feature", { variables, settings });
    const started = fake.deployments.map(({ instance }) => instance.service.name);
    expect(started.slice(0, 2).sort()).toEqual(["Postgres", "queue"]);
    expect(started.slice(2)).toEqual(["search", "web", "web"]);
    expect(fixture.productionWrites()).toEqual([]);
  });

  test("leaves another app of the run to the run", async () => {
    const { fake, release } = await setUp();
    fake.addService("api", { repo: "acme/shop" });
    await release("feature", { apps: { web: "", api: "" }, variables: { API: "${{api.RAILWAY_PRIVATE_DOMAIN}}" } });
    expect(fake.deployments.map(({ origin }) => origin.meta.commitHash)).toEqual([undefined, undefined]);
  });

  test("stops when its database does not start", async () => {
    const { fake, release, sent } = await setUp();
    fake.runsNothing = false;
    fake.addService("db", { image: "acme/unknown" });
    const run = { variables: { DB: "${{db.URL}}" }, settings: { preDeployCommand: "npm run migrate" } };
    await expect(release("feature", run)).rejects.toMatchObject({
      code: "RUN_FAILED",
    });
    expect(sent("up")).toEqual([]);
  });

  test("is not redeployed by a push to the base's branch", async () => {
    const { fake, release } = await setUp();
    fake.addService("web", { repo: "acme/shop" });
    await release("feature");
    expect(fake.push("main", "b".repeat(40)).map(({ instance }) => instance.environment.name)).toEqual(["production"]);
  });

  test("stops when push deploys cannot be turned off, and only warns when none could happen", async () => {
    const { fake, begin, release, sent } = await setUp();
    const web = fake.addService("web", { repo: "acme/shop" });
    fake.refusals.set("serviceInstanceAutoDeployUpdate", "Bad Access");
    await expect((await begin("feature")).open()).rejects.toMatchObject({
      code: "PERMISSION_DENIED",
      details: { fix: expect.stringContaining("Disable automatic deploys for web") },
    });
    fake.previews[0].instance("web").deploysOnPush = false;
    expect((await release("feature")).verdict.state).toBe("live");
    expect(sent("serviceInstanceAutoDeployUpdate")).toHaveLength(1);

    web.config.source.branch = undefined;
    const { verdict, log } = await release("other");
    expect([verdict.state, log.warnings]).toEqual(["live", [expect.stringContaining("No push deploys web")]]);
  });

  test("gets a domain once the copy is ready, on the port of the base's custom domain", async () => {
    const { fake, begin } = await setUp();
    fake.domainLagMs = 500;
    fake.production.instance("web").customDomains.push({ id: "custom", domain: "shop.example", targetPort: 3000 });
    const [url] = await (await begin("feature")).open();
    expect(fake.previews[0].instance("web")).toMatchObject({ url, domains: [{ targetPort: 3000 }] });
  });

  test("keeps one domain when two runs each make one", async () => {
    const { fake, begin, sent } = await setUp();
    fake.addService("web", {}, fake.project.addEnvironment(NAME, { isEphemeral: true, source: fake.production }));
    const runs = [await begin("feature"), await begin("feature")];
    const urls = (await Promise.all(runs.map((run) => run.open()))).flat();
    const { url, domains } = fake.previews[0].instance("web");
    expect([sent("serviceDomainCreate").length, urls, domains.length]).toEqual([2, [url, url], 1]);
  });

  test("says how to get a service that its token may not create", async () => {
    const { fake, begin } = await setUp([]);
    fake.refusals.set("serviceCreate", "Not Authorized");
    await expect((await begin("feature")).open()).rejects.toMatchObject({
      code: "PERMISSION_DENIED",
      details: { fix: expect.stringContaining("Create an empty service named web") },
    });
  });

  test("warns of an inherited connection string by name, hides values, and lacks sealed ones", async () => {
    const { fake, begin } = await setUp();
    const variables = {
      ORDERS_URL: "postgres://app:hunter2secret@db.example.com/orders",
      OVERRIDDEN_URL: "mysql://app:another@db.example.com/x",
      PRIVATE_URL: "redis://default:password@redis.railway.internal:6379",
      REFERENCE: "${{Postgres.DATABASE_URL}}",
      SITE: "production",
    };
    fake.addService("web", { variables, sealed: { STRIPE_KEY: "sk_live_123" } });
    const { log, context, state } = await begin("feature", { variables: { OVERRIDDEN_URL: "mine" } });
    expect(log.warnings).toEqual([expect.stringContaining("ORDERS_URL"), expect.stringContaining("base-environment")]);
    expect(Object.fromEntries(state.variables)).toEqual(variables);
    const shown = `${variables.REFERENCE} ${fake.project.id} web.railway.internal`;
    expect(context.secrets.redact(`${variables.ORDERS_URL} ${shown}`)).toBe(`*** ${shown}`);
    expect((await begin("main")).state.variables.get("STRIPE_KEY")).toBeNull();
  });

  test("copies the project's pull request base, unless `base-environment` names another", async () => {
    const { fake, begin } = await setUp();
    const [staging, demo] = ["staging", "demo"].map((name) => fake.project.addEnvironment(name));
    for (const environment of [staging, demo]) fake.addService("web", {}, environment);
    fake.project.baseEnvironmentId = staging.id;
    const withBase = (baseEnvironment: string) => ({ context: withOptions({ baseEnvironment }) });
    await (await begin("one")).open();
    await (await begin("two", withBase("Demo"))).open();
    expect(fake.previews.map(({ source }) => source?.name)).toEqual(["staging", "demo"]);
    await expect(begin("three", withBase("nope"))).rejects.toMatchObject({ code: "USAGE_ERROR" });
  });

  test("creates a new service in the preview alone, and adds it to others when they deploy it", async () => {
    const { fixture, fake, release } = await setUp([]);
    expect((await release("feature")).verdict.state).toBe("live");
    expect((await release("other")).verdict.state).toBe("live");
    expect([fixture.productionWrites(), fake.production.instances]).toEqual([[], []]);
    expect((await release("main")).verdict).toEqual({ state: "live", url: fake.production.instance("web").url });
    expect(fake.project.services).toHaveLength(1);
  });

  test("is made once by eight runs at once, without sitting out the throttle", async () => {
    const names = [..."abcdefgh"];
    const { fixture, fake, begin, sent } = await setUp(names);
    Object.assign(fake, { creationThrottleMs: 3_600_000, copyMs: 500 });
    const runs = await Promise.all(names.map((name) => begin("feature", { apps: { [name]: "" } })));
    const urls = (await Promise.all(runs.map((run) => run.open()))).flat();
    expect(await fixture.previews()).toEqual([NAME]);
    expect(urls).toEqual(names.map((name) => fake.previews[0].instance(name).url));
    expect(new Set(urls).size).toBe(8);
    expect(sent("environmentStageChanges")).toEqual([]);
  });

  test("waits out another branch's creation, a reserved name and lagging reads", async () => {
    const { fixture, fake, begin, openProject } = await setUp();
    Object.assign(fake, { creationThrottleMs: 1000, nameReservedMs: 1500, readLagMs: 600 });
    await (await begin("other")).open();
    await (await begin("feature")).open();
    expect((await (await openProject()).host.preview("feature").remove()).removed).toEqual([`environment ${NAME}`]);
    await (await begin("feature")).open();
    expect(await fixture.previews()).toHaveLength(2);
  });

  test("repairs a copy that died halfway", async () => {
    const { fixture, fake, release } = await setUp();
    fake.addDatabase();
    fake.addService("web", { variables: { DB: "${{Postgres.DATABASE_URL}}" }, sealed: { KEY: "sealed" } });
    const half = fake.project.addEnvironment(NAME, { isEphemeral: true, source: fake.production });
    expect((await release("feature")).verdict.state).toBe("live");
    expect(Object.keys(half.instance("web").config.variables)).toEqual(["DB"]);
    expect([half.volumes.length, half.instance("Postgres").routed?.status]).toEqual([1, "SUCCESS"]);
    expect(fixture.productionWrites()).toEqual([]);
  });

  test("is found by name when the copy outlasts the wait for Railway's answer", async () => {
    const { fixture, fake, release, sent, interceptFirst } = await setUp();
    interceptFirst("environmentCreate", (_, handle) => handle().then(() => new Promise(() => {})));
    const http = new Http(createRoute({}), recordingLog(), 1500);
    expect((await release("feature", { context: { http } })).verdict.state).toBe("live");
    expect([await fixture.previews(), sent("environmentCreate").length, fake.deployments.length]).toEqual([
      [NAME],
      1,
      1,
    ]);
  });

  test("has a name that Railway takes, however long the branch's, and explains a refusal of it", async () => {
    const { fake, begin, release } = await setUp();
    const branch = `dependabot/npm_and_yarn/${"a-very-long-package-name-".repeat(8)}2.0`;
    expect((await release(branch)).verdict.state).toBe("live");
    fake.refusals.set("environmentCreate", "Error in name - Invalid input");
    await expect((await begin("other")).open()).rejects.toMatchObject({
      details: { fix: expect.stringContaining("too long") },
    });
  });

  test("gets 150 variables in one request before its only deployment, and production gets none", async () => {
    const { fixture, fake, release, sent } = await setUp();
    fake.addService("web", { repo: "acme/shop" });
    const variables = Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`KEY_${index}`, `${index}`]));
    const { rollout } = await release("feature", { variables });
    expect(sent("variableCollectionUpsert")).toHaveLength(1);
    expect(fake.deployments).toMatchObject([{ id: rollout.id, variables }]);
    expect([fixture.productionWrites(), fake.production.instance("web").config.variables]).toEqual([[], {}]);
  });

  test("reports a quota once, without trying again", async () => {
    const { fake, begin, sent } = await setUp();
    fake.mostEnvironments = 1;
    await expect((await begin("feature")).open()).rejects.toMatchObject({ code: "QUOTA_EXCEEDED", retryable: false });
    expect(sent("environmentCreate")).toHaveLength(1);
  });

  test.for(["durable", "native", "base"])("never takes a %s environment for itself, even by its name", async (kind) => {
    const { fixture, fake, begin, openProject } = await setUp();
    const meta = kind === "native" ? { prNumber: 7 } : undefined;
    const environment = fake.project.addEnvironment(NAME, { isEphemeral: kind !== "durable", meta });
    if (kind === "base") fake.project.baseEnvironmentId = environment.id;
    const { host } = await openProject();
    expect([await host.listPreviews(), (await host.preview("feature").remove()).removed]).toEqual([[], []]);
    await expect(begin("feature")).rejects.toMatchObject({ code: "BRANCH_NOT_DEPLOYABLE" });
    expect(fixture.writes()).toEqual([]);
  });

  test("does not take a refusal to delete for absence", async () => {
    const { fake, begin, openProject } = await setUp();
    await (await begin("feature")).open();
    fake.refusals.set("environmentDelete", "Not Authorized");
    await expect((await openProject()).host.preview("feature").remove()).rejects.toMatchObject({
      code: "PERMISSION_DENIED",
    });
  });
});
