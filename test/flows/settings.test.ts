import { describe, expect, test } from "vitest";
import { fieldsOf } from "../fakes/railway/api.js";
import { createWorld, fetchText, sampleApp } from "../support/world.js";

const changesOf = ({ envelope }) => envelope.result.apps[0].settings;

describe("`settings` on Railway", () => {
  const settings =
    "{ memory: 512MB, cpu: 1, preview: { sleep: true }, production: { replicas: 2 }, domain: Shop.Example.com }";

  test("are planned, written where they differ, shown in the comment, and kept from production by a preview", async () => {
    const world = await createWorld({ platform: "railway", inputs: { settings } });
    const { fake } = world.fixture;
    const opened = world.openPr();
    const step = "Change settings of shop: memory to `512 MB`, cpu to `1`, sleep from `false` to `true`";
    expect((await world.run(opened, { "dry-run": "true" })).envelope.result.plan).toContain(step);
    expect(world.fixture.writes()).toEqual([]);

    const preview = await world.run(opened);
    expect(preview.outputs.outcome, preview.log).toBe("deployed");
    const { config, customDomains } = fake.previews[0].instance("shop");
    expect([config.deploy, customDomains]).toEqual([
      { sleepApplication: true, limitOverride: { containers: { cpu: 1, memoryBytes: 5e8 } } },
      [],
    ]);
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining("sleep from `false` to `true`")]);
    expect(world.fixture.productionWrites()).toEqual([]);
    expect((await world.rerun(preview)).outputs.outcome).toBe("unchanged");

    const before = world.fixture.writes().length;
    const larger = await world.run(opened, { settings: settings.replace("512MB", "1GB") });
    expect([larger.outputs.outcome, changesOf(larger)]).toEqual([
      "deployed",
      [{ name: "memory", from: "512 MB", to: "1 GB" }],
    ]);
    expect(
      world.fixture
        .writes()
        .slice(before)
        .flatMap(fieldsOf)
        .filter((field) => field.endsWith("Update")),
    ).toEqual(["serviceInstanceLimitsUpdate"]);
    expect(config.deploy.limitOverride).toEqual({ containers: { cpu: 1, memoryBytes: 1e9 } });
  });

  test("give production its domain, and print its DNS records until they are set", async () => {
    const world = await createWorld({ platform: "railway", inputs: { settings } });
    const run = await world.release({});
    const dnsRecords = [
      { type: "CNAME", name: "shop.example.com", value: "x1y2.up.railway.app" },
      { type: "TXT", name: "_railway-verify.shop.example.com", value: "railway-verify=5f2c" },
    ];
    expect(run.envelope.result, run.log).toMatchObject({
      dnsRecords,
      apps: [{ url: expect.stringContaining("127.0.0.1") }],
    });
    expect(world.comments(run.merged.pr)).toEqual([
      expect.stringContaining("`CNAME shop.example.com x1y2.up.railway.app`"),
    ]);
    expect((await world.rerun(run)).envelope).toMatchObject({ outcome: "unchanged", result: { dnsRecords } });

    const { customDomains, config } = world.fixture.fake.production.instance("shop");
    expect([customDomains.length, config.deploy.numReplicas, config.deploy.sleepApplication]).toEqual([
      1,
      2,
      undefined,
    ]);
    customDomains[0].isUnverified = false;
    const { envelope, outputs } = await world.rerun(run);
    expect([envelope.result.dnsRecords, outputs.url]).toEqual([undefined, "https://shop.example.com"]);
  });

  test("put back what was changed by hand, and are not taken for live after a deploy that failed", async () => {
    const world = await createWorld({ platform: "railway", inputs: { settings: "restart-policy: never" } });
    const { fake } = world.fixture;
    const first = await world.release({});
    fake.production.instance("shop").config.deploy.restartPolicyType = "ALWAYS";
    fake.refusals.set("up", "Upload failed");
    expect((await world.rerun(first)).outputs.outcome).toBe("failed");
    expect(fake.production.instance("shop").config.deploy.restartPolicyType).toBe("NEVER");
    fake.refusals.clear();
    expect((await world.rerun(first)).outputs.outcome).toBe("promoted");
    expect((await world.rerun(first)).outputs.outcome).toBe("unchanged");
  });

  test("stay within production beside an environment that is no fork, and scale each region", async () => {
    const world = await createWorld({ platform: "railway", inputs: { settings: "{ replicas: 3, cpu: 500m }" } });
    const { fake } = world.fixture;
    const staging = fake.addService("shop", {}, fake.project.addEnvironment("staging"));
    const { deploy } = fake.production.instance("shop").config;
    deploy.multiRegionConfig = { sfo: { numReplicas: 1 }, ams: { numReplicas: 3 } };
    const run = await world.release({});
    expect(deploy, run.log).toEqual({
      multiRegionConfig: { sfo: { numReplicas: 3 }, ams: { numReplicas: 3 } },
      limitOverride: { containers: { cpu: 0.5 } },
    });
    expect(staging.config.deploy).toEqual({});
  });

  test("build with `dockerfile`, and turn a running app into a cron job only with `yes`", async () => {
    const world = await createWorld({ platform: "railway", inputs: { "health-timeout": "3s" } });
    await world.release(
      { "ops/Dockerfile": "FROM node" },
      { settings: "dockerfile: ./ops/Dockerfile", "health-timeout": "2m" },
    );
    const { config } = world.fixture.fake.production.instance("shop");
    expect(config.build.dockerfilePath).toBe("ops/Dockerfile");
    const cron = { settings: 'cron: "0 3 * * *"' };
    expect((await world.release({}, cron)).outputs["error-code"]).toBe("CONFIRMATION_REQUIRED");
    const run = await world.release({}, { ...cron, yes: "true" });
    expect([run.outputs.outcome, run.outputs.url, config.deploy.cronSchedule], run.log).toEqual([
      "promoted",
      "",
      "0 3 * * *",
    ]);
  });

  test.for([
    ["replicas: 7", (fake) => Object.assign(fake, { plan: "HOBBY" }), "allows 6 replicas"],
    ["restart-policy: always", (fake) => Object.assign(fake, { plan: "FREE" }), "free plan"],
    ["replicas: 2", (fake) => fake.addService("shop", { volume: true }), "volume"],
    ['cron: "*/4 * * * *"', () => {}, "every 5 minutes"],
    ["dockerfile: Dockerfile.prod", () => {}, "no file of the app"],
    [
      "domain: shop.example.com",
      (fake) => fake.addService("blog").customDomains.push({ id: "taken", domain: "shop.example.com" }),
      "in use",
    ],
  ])("`%s` is refused at the plan", async ([settings, arrange, why]) => {
    const world = await createWorld({ platform: "railway", inputs: { settings, env: "A=1" } });
    arrange(world.fixture.fake);
    expect((await world.release({})).envelope.error).toMatchObject({
      code: "USAGE_ERROR",
      why: expect.stringContaining(why),
    });
    expect(world.fixture.writes()).toEqual([]);
  });
});

describe("`settings` on Partiri", () => {
  test("charge only with `yes`, deploy once, and scale down unasked", async () => {
    const world = await createWorld({ platform: "partiri" });
    const { fake } = world.fixture;
    await world.release({});
    const writes = world.fixture.writes();
    const refused = await world.release({}, { settings: "replicas: 3", env: "A=1" });
    expect(refused.envelope.error).toMatchObject({ code: "CONFIRMATION_REQUIRED", meta: { monthlyPrice: 60 } });
    const unlisted = await world.release({}, { settings: "memory: 3GB", yes: "true" });
    expect(unlisted.envelope.error).toMatchObject({
      code: "USAGE_ERROR",
      why: expect.stringContaining("0.5 vCPU with 1 GB"),
    });
    expect(world.fixture.writes()).toEqual(writes);

    const run = await world.release({}, { settings: "replicas: 3", yes: "true" });
    expect([run.outputs.outcome, fake.charges, fake.deploys.length], run.log).toEqual(["promoted", [40], 2]);
    const smaller = await world.release({}, { settings: "{ replicas: 3, memory: 512Mi }" });
    expect(changesOf(smaller), smaller.log).toEqual([{ name: "memory", from: "2 GB", to: "512 MB" }]);
    expect(fake.service("shop").fields.fk_pod).toBe(fake.pods.find(({ name }) => name === "small").id);
  });

  test("make a new preview at its size, for which `allow-paid-previews` is not consent enough", async () => {
    const world = await createWorld({ platform: "partiri", inputs: { settings: "{ replicas: 2, memory: 1GB }" } });
    const opened = world.openPr();
    expect((await world.run(opened)).outputs["error-code"]).toBe("CONFIRMATION_REQUIRED");
    const run = await world.run(opened, { yes: "true" });
    expect([run.envelope.result.notes, world.fixture.fake.charges], run.log).toEqual([
      [expect.stringContaining("20.00 EUR")],
      [20],
    ]);
    expect([await world.fixture.deploymentCount("preview"), world.fixture.productionWrites()]).toEqual([1, []]);
  });
});

test("on `local`, replicas share the requests, and stay as they are once `settings` is gone", async () => {
  const world = await createWorld({
    platform: "local",
    files: sampleApp({ beforeStart: "process.env.PID = process.pid;" }),
  });
  const countProcesses = async ({ outputs }) =>
    new Set(await Promise.all([1, 2, 3, 4].map(() => fetchText(`${outputs.url}/env/PID`)))).size;
  const run = await world.release({}, { settings: "replicas: 2" });
  expect([changesOf(run), await countProcesses(run)], run.log).toEqual([[{ name: "replicas", from: "1", to: "2" }], 2]);
  expect(await countProcesses(await world.release({}))).toBe(2);
});

test.for([
  ["prisma", "preview: { sleep: true }"],
  ["partiri", "domain: shop.example.com"],
  ["local", "memory: 1GB"],
] as const)("on %s, `%s` is unavailable", async ([platform, settings]) => {
  const world = await createWorld({ platform });
  expect((await world.run(world.openPr(), { settings })).outputs["error-code"]).toBe("FEATURE_UNAVAILABLE");
  expect(await world.fixture.previews()).toEqual([]);
});
