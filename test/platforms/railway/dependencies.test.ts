import { describe, expect, test } from "vitest";
import { fetchText } from "../../support/fetch-text.js";
import { sampleApp } from "../../support/sample-app.js";
import { until } from "../../support/until.js";
import { setUp, within } from "./harness.js";

const variables = { DATABASE_URL: "${{Postgres.DATABASE_URL}}" };
const failure = (why: string) => ({ code: "RUN_FAILED", details: { why: expect.stringContaining(why) } });

async function withDatabase(files = sampleApp()) {
  const world = await setUp(["web"], files);
  world.fake.addDatabase();
  const inPreview = (name: string) => world.fake.previews[0].instance(name);
  /** The service's first deployment, once it has been asked for. */
  async function firstOf(name: string) {
    const find = () => world.fake.deployments.find(({ instance }) => instance.service.name === name);
    await until(() => expect(find()).toBeDefined());
    return find();
  }
  return { ...world, inPreview, firstOf };
}

describe("a service that a Railway app refers to", () => {
  test("may read CRASHED on its way up, but not stay so", async () => {
    const { fake, begin, release, firstOf } = await withDatabase();
    fake.hungStarts = 1;
    const { deploy } = await begin("feature", { variables });
    const crashing = within(9000, async () => (await deploy())[0].wait());
    const database = await firstOf("Postgres");
    await database?.settled;
    database?.become("CRASHED");
    await expect(crashing).rejects.toMatchObject(failure("CRASHED"));

    fake.databaseStartMs = 600;
    expect((await release("other", { variables })).verdict.state).toBe("live");
    expect(fake.previews[1].instance("Postgres").deployments).toHaveLength(1);
  });

  test.for([
    [1, { state: "live" }],
    [2, { code: "TIMED_OUT" }],
  ] as const)("is started once more, and only once, after %i hung starts", async ([hungStarts, ending]) => {
    const { fake, begin, inPreview } = await withDatabase();
    fake.hungStarts = hungStarts;
    const { open, deploy } = await begin("feature", { variables });
    await open();
    expect(await within(9000, async () => (await deploy())[0].wait()).catch((error) => error)).toMatchObject(ending);
    expect(inPreview("Postgres").deployments.map(({ status }) => status === "REMOVED")).toEqual([false, true]);
  });

  test("has not started if its SUCCESS stops while the app builds", async () => {
    const { fake, release, firstOf, begin } = await withDatabase();
    fake.buildMs = 2500;
    const releasing = release("feature", { variables });
    const database = await firstOf("Postgres");
    await database?.settled;
    setTimeout(() => database?.exit(), 700);
    await expect(releasing).rejects.toMatchObject(failure("its process has exited"));
    expect((await begin("feature")).state.redeployReason).toBe("Postgres has to be started");
  });

  test.for([
    ["its address", "http://${{tool.RAILWAY_PRIVATE_DOMAIN}}", failure("exited")],
    ["a value that leads to its address", "${{tool.URL}}", failure("exited")],
    ["only its name, as for a migration", "${{tool.RAILWAY_SERVICE_NAME}}", { verdict: { state: "live" } }],
  ] as const)("that exits is judged by whether the app has %s", async ([, value, ending]) => {
    const { fake, release } = await setUp();
    Object.assign(fake, { runsNothing: false }).images.set("acme/tool", { "package.json": "{}" });
    fake.addService("tool", {
      image: "acme/tool",
      startCommand: "node -v",
      variables: { URL: "${{HOST}}:80", HOST: "${{RAILWAY_PRIVATE_DOMAIN}}" },
    });
    expect(await release("feature", { variables: { TOOL: value } }).catch((error) => error)).toMatchObject(ending);
  });

  test.for(["its name", "the name that it once had"])("may be named by a literal private host, of %s", async (kind) => {
    const { fake, release, inPreview } = await withDatabase();
    fake.addDatabase("Not Postgres");
    const { service } = fake.production.instance("Postgres");
    if (kind !== "its name") service.name = "orders";
    await release("feature", { variables: { DB: "postgres://app@Postgres.railway.internal:5432/shop" } });
    expect([inPreview(service.id).routed?.container, inPreview("Not Postgres").deployments]).toEqual([
      fake.standIn,
      [],
    ]);
  });

  test.for([true, false])(
    "gets a warning of a stale image when the base running an upload is %s",
    async (isUploaded) => {
      const { fake, release } = await setUp();
      fake.images.set("acme/api:1", undefined);
      await fake.deploySource(fake.addService("api", { image: "acme/api:1" }))?.settled;
      if (isUploaded) await release("main", { apps: { api: "" } });
      for (const run of ["first", "later"]) {
        const { log } = await release("feature", { variables: { API: "${{api.RAILWAY_PRIVATE_DOMAIN}}" } });
        const expected = isUploaded ? [expect.stringMatching(/api runs uploaded code.*acme\/api:1/)] : [];
        expect([...new Set(log.warnings)], run).toEqual(expected);
      }
    },
  );

  test("is not skipped for its Watch Paths", async () => {
    const { fake, release } = await setUp();
    fake.runsNothing = false;
    fake.addService("api", { repo: "acme/api", watchPatterns: ["/elsewhere/**"] });
    await fake.push("main", "b".repeat(40), sampleApp())[0].settled;
    await release("feature", { variables: { API: "${{api.RAILWAY_PRIVATE_DOMAIN}}" } });
    expect(fake.previews[0].instance("api").routed?.status).toBe("SUCCESS");
  });
});

/** Asks the database once, at its start. Without an answer it runs `onFailure`, and answers 500 if it lives. */
function askingApp(onFailure: string) {
  const server = `const serve = (status) => require("node:http").createServer((_, reply) => reply.writeHead(status).end("rows")).listen(process.env.PORT);
fetch("http://postgres.railway.internal:5432").then(() => serve(200), () => { ${onFailure}; serve(500); });`;
  return { ...sampleApp(), "server.js": server };
}

describe("a Railway app's build", () => {
  const PUBLIC_URL = "postgres://${{RAILWAY_TCP_PROXY_DOMAIN}}";

  test.for([
    ["nothing needs it yet", true, {}],
    ["`pre-deploy-command` may need it", false, { settings: { preDeployCommand: "npm run migrate" } }],
    ["the service's own pre-deploy command may", false, { stored: ["npm run migrate"] }],
    ["the config file's may", false, { file: '[deploy]\npreDeployCommand = "npm run migrate"' }],
    ["the build has its public address", false, { variables: { DB: "${{Postgres.PUBLIC_URL}}" } }],
    ["a live release would give way", false, { isLive: true }],
  ] as const)(
    "overlaps the database's start when %s: %s",
    async ([, overlaps, { stored, file = "", isLive, ...run }]) => {
      const { fake, write, release, firstOf, interceptFirst } = await withDatabase();
      fake.addService("Postgres", { variables: { PUBLIC_URL } });
      fake.addService("web").config.deploy.preDeployCommand = stored;
      write({ "railway.toml": file });
      if (isLive) await release("feature");
      fake.server.requests.length = 0;
      fake.databaseStartMs = 1500;
      let wasRunning: boolean | undefined;
      interceptFirst("up", (_, handle) => {
        wasRunning = fake.previews[0].instance("Postgres").routed !== undefined;
        return handle();
      });
      const { verdict } = await release("feature", { variables, ...run });
      expect([wasRunning, verdict.state, (await firstOf("Postgres"))?.status]).toEqual([!overlaps, "live", "SUCCESS"]);
    },
  );

  test.for([
    ["crashed", "process.exit(1)", {}, [1]],
    ["gave up on its database", "", {}, [1]],
    ["failed Railway's health check", "", { healthPath: "/" }, [0, 0]],
  ] as const)(
    "is followed by a second start of an app that came up first and %s",
    async ([, onFailure, settings, restarts]) => {
      const { fake, release, inPreview } = await withDatabase(askingApp(onFailure));
      Object.assign(fake, { runsNothing: false, databaseStartMs: 3000 });
      const { verdict, rollout } = await release("feature", { variables, settings });
      const { url, routed, deployments } = inPreview("web");
      expect([verdict, rollout.id]).toEqual([{ state: "live", url }, routed?.id]);
      await until(async () => expect(await fetchText(url)).toBe("rows"));
      expect(deployments.map((each) => each.restarts)).toEqual(restarts);
    },
  );

  test("is made again when Railway will not restart the app", async () => {
    const { fake, release, inPreview } = await withDatabase(askingApp("process.exit(1)"));
    Object.assign(fake, { runsNothing: false, databaseStartMs: 3000 });
    fake.refusals.set("deploymentRestart", "Deployment is not restartable");
    await release("feature", { variables });
    expect(await fetchText(inPreview("web").url)).toBe("rows");
  });

  test("is followed by no restart when the database came first", async () => {
    const { fake, release, sent } = await withDatabase();
    fake.buildMs = 5000;
    expect([(await release("feature", { variables })).verdict.state, sent("deploymentRestart")]).toEqual(["live", []]);
  });

  test("does not hide a crash of the app's own", async () => {
    const { fake, begin } = await withDatabase(sampleApp({ run: "crashes" }));
    Object.assign(fake, { runsNothing: false, databaseStartMs: 1000 });
    const [rollout] = await (await begin("feature", { variables })).deploy();
    expect(await within(15_000, () => rollout.wait())).toMatchObject({ state: "failed", stage: "run" });
  });

  test("fails without waiting for the database", async () => {
    const { fake, begin } = await withDatabase(sampleApp({ build: "fails" }));
    Object.assign(fake, { runsNothing: false, databaseStartMs: 600_000 });
    const verdict = await within(20_000, async () =>
      (await (await begin("feature", { variables })).deploy())[0].wait(),
    );
    expect(verdict).toMatchObject({ state: "failed", stage: "build" });
  });

  test("is not waited for once the database has failed, and can be stopped", async () => {
    const { fake, begin } = await setUp();
    Object.assign(fake, { runsNothing: false, buildMs: 600_000 }).addService("db", { image: "acme/unknown" });
    const [rollout] = await (await begin("feature", { variables: { DB: "${{db.URL}}" } })).deploy();
    await expect(rollout.wait()).rejects.toMatchObject(failure("FAILED"));
    expect(await rollout.cancel()).toBe(true);
  });
});
