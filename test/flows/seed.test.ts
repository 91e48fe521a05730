import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fieldsOf } from "../fakes/railway/api.js";
import { reports } from "../fakes/railway/reports.js";
import { until } from "../support/until.js";
import { createWorld, fetchText, sampleApp, type World } from "../support/world.js";

const OWN_DATABASE = {
  railway: { env: "DATABASE_URL={{Postgres.DATABASE_URL}}" },
  prisma: { database: "true" },
  // A real server has its own tests, and takes seconds to make.
  local: { "env-preview": "DATABASE_URL=postgres://db.example.com/trial" },
};
const PLATFORMS = Object.keys(OWN_DATABASE) as (keyof typeof OWN_DATABASE)[];

/** Its commands write their names to a file. The seed fails while `broken` exists, and waits while `held` does. */
async function createShop<Name extends keyof typeof OWN_DATABASE>(platform: Name, options = {}) {
  const world = await createWorld({ platform, ...options });
  const [journal, broken, held] = ["journal", "broken", "held"].map((name) => join(world.folder, name));
  Object.assign(world.inputs, OWN_DATABASE[platform], {
    "pre-deploy-command": `echo 'migrate' >> ${journal}`,
    "seed-command": `test -n "$DATABASE_URL" && test ! -e ${broken} && echo 'seed' >> ${journal}\nS=$?; while test -e ${held}; do sleep 0.05; done; exit $S`,
    "health-timeout": "3s",
  });
  if (platform === "railway") (world as World).fixture.fake.addDatabase();
  const ran = () => (existsSync(journal) ? readFileSync(journal, "utf8").trim().split("\n") : []);
  return { world, broken, held, ran, seeds: () => ran().filter((name) => name === "seed").length };
}

describe.for(PLATFORMS)("`seed-command` on %s", (platform) => {
  test("is tried until it succeeds, follows the migration, and runs in no later push and no promote", async () => {
    const { world, broken, ran, seeds } = await createShop(platform);
    const opened = world.openPr({ files: sampleApp({ version: "v2" }) });
    writeFileSync(broken, "");
    const failed = await world.run(opened);
    expect(failed.envelope.error, failed.log).toMatchObject({
      code: "DEPLOY_FAILED",
      why: expect.stringMatching(/seed command/),
    });

    rmSync(broken);
    const first = await world.rerun(failed);
    expect(first.outputs.outcome, first.log).toBe("deployed");
    expect(ran().slice(0, 3)).toEqual(["migrate", "migrate", "seed"]);
    expect((await world.run(opened)).outputs.outcome).toBe("unchanged");

    const pushed = await world.run(world.push(opened.pr, sampleApp({ version: "v3" })));
    expect(await fetchText(pushed.outputs.url), pushed.log).toBe("v3");
    expect((await world.run(world.merge(opened.pr))).outputs.outcome).toBe("promoted");
    expect(seeds()).toBe(1);
  });

  test("runs once for two matrix jobs that share the database", async () => {
    const apps = ["api", "web"].map((name) => ({ name, path: name }));
    const { world, seeds } = await createShop(platform, { apps });
    const opened = world.openPr();
    const runs = await Promise.all(apps.map(({ name, path }) => world.run(opened, { app: name, path })));
    expect(
      runs.map(({ outputs }) => outputs.outcome),
      runs.map(({ log }) => log).join(),
    ).toEqual(["deployed", "deployed"]);
    expect(seeds()).toBe(1);
    expect(world.github.deployments.map(({ payload }) => payload.app).sort()).toEqual(["api", "web"]);
  });

  test("is refused, before anything changes, for a connection string that production has too", async () => {
    const { world, ran } = await createShop(platform);
    const env = "DATABASE_URL=postgres://shop:hunter2hunter2@db.example.com/shop";
    const run = await world.run(world.openPr(), { env, database: undefined, "env-preview": undefined });
    expect(run.envelope.error, run.log).toMatchObject({
      code: "USAGE_ERROR",
      why: expect.stringContaining("`DATABASE_URL`"),
    });
    expect(run.log).not.toContain("hunter2");
    expect([ran(), await world.fixture.previews()]).toEqual([[], []]);
  });
});

test("a seed that is added later runs, though nothing else has changed", async () => {
  const { world, seeds } = await createShop("prisma");
  const opened = world.openPr();
  await world.run(opened, { "seed-command": undefined });
  expect([(await world.run(opened)).outputs.outcome, seeds()]).toEqual(["deployed", 1]);
});

describe("on Railway", () => {
  test.for([
    ["its own variable", { DIRECT_URL: "postgres://u:p@prod.example.com/shop" }],
    ["a shared variable", { DIRECT_URL: "${{shared.PRODUCTION}}" }],
    ["another service's variable", { DIRECT_URL: "${{Postgres.OUTSIDE}}" }],
    ["a host that is put together", { DIRECT_URL: "postgres://u:p@${{shared.HOST}}/shop" }],
  ] as const)("a seed is refused for a literal address that is inherited through %s", async ([, variables]) => {
    const { world } = await createShop("railway");
    const { fake } = world.fixture;
    const value = "postgres://u:p@prod.example.com/shop";
    Object.assign(fake.production.shared, { PRODUCTION: { value }, HOST: { value: "prod.example.com" } });
    fake.addService("Postgres", { variables: { OUTSIDE: value } });
    fake.addService("shop", { variables });
    const run = await world.run(world.openPr());
    expect(run.envelope.error?.why, run.log).toContain("`DIRECT_URL`");
    expect(world.fixture.writes()).toEqual([]);
  });

  test("a seed is refused where a config file's command could run in its place", async () => {
    const { world } = await createShop("railway");
    const files = { "railway.json": '{ "deploy": { "preDeployCommand": ["true"] } }' };
    const run = await world.run(world.openPr({ files }), { "pre-deploy-command": "true" });
    expect(run.envelope.error?.why, run.log).toContain("railway.json");
  });

  test("no rollback repeats the seed, and the service keeps its own pre-deploy command", async () => {
    const { world, seeds } = await createShop("railway");
    const { fake } = world.fixture;
    const own = [String(world.inputs["pre-deploy-command"])];
    fake.production.instance("shop").config.deploy.preDeployCommand = own;
    world.inputs["pre-deploy-command"] = undefined;
    const opened = world.openPr({ files: sampleApp({ run: "unhealthy" }) });
    expect((await world.run(opened)).outputs.outcome).toBe("failed");
    await world.run(world.push(opened.pr, sampleApp({ version: "good" })));
    const broken = await world.run(world.push(opened.pr, sampleApp({ run: "unhealthy" })));
    expect(await fetchText(broken.outputs.url), broken.log).toBe("good");
    expect([seeds(), fake.previews[0].instance("shop").config.deploy.preDeployCommand]).toEqual([1, own]);
  });

  test("a seed that ends after its run was killed is recorded by the next", async () => {
    const { world, held, seeds } = await createShop("railway");
    writeFileSync(held, "");
    const opened = world.openPr();
    const job = await world.start(opened, { "pre-deploy-command": undefined }, { bundle: "main-step" });
    await until(() => expect(seeds()).toBe(1));
    await job.kill();
    await job.post();
    rmSync(held);
    const next = await world.run(opened, { "pre-deploy-command": undefined });
    expect([next.outputs.outcome, seeds()], next.log).toEqual(["deployed", 1]);
    expect(world.fixture.fake.previews[0].instance("shop").routed?.config.deploy.preDeployCommand).toEqual([]);
  });
});

describe("`reset`", () => {
  test.for(["default", "other"] as const)(
    "on Railway gives the preview a new volume, by the %s reports",
    async (side) => {
      const { world, ran, seeds } = await createShop("railway");
      const { fake } = world.fixture;
      fake.reports = reports(side);
      const opened = world.openPr();
      const first = await world.run(opened);
      const database = fake.previews[0].instance("Postgres");
      const [before] = database.volumes;

      const reset = await world.run(opened, { command: "reset" });
      expect(reset.outputs, reset.log).toMatchObject({ outcome: "ok", url: first.outputs.url });
      expect(database.volumes).toEqual([database.routed?.volume]);
      expect(database.volumes).not.toContain(before);
      // A copied volume is production's very own, so it is only detached.
      expect(before.deletedAt === undefined).toBe(fake.reports.copiesVolumes);
      expect([seeds(), ran().slice(-3)]).toEqual([2, ["migrate", "seed", "migrate"]]);
      expect([world.fixture.productionWrites(), fake.production.instance("Postgres").volumes.length]).toEqual([[], 1]);
      expect(world.comments(opened.pr)[0]).toContain("Emptied the database");
      expect((await world.run(opened)).outputs.outcome).toBe("unchanged");
    },
  );

  test("on Prisma replaces the preview's database, and gives the app the new one", async () => {
    const { world, seeds } = await createShop("prisma");
    const { fake } = world.fixture;
    const opened = world.openPr();
    const { url } = (await world.run(opened)).outputs;
    const [[production, before], address] = [[...fake.databases], await fetchText(`${url}/env/DATABASE_URL`)];
    const reset = await world.run(opened, { command: "reset" });
    expect(reset.outputs, reset.log).toMatchObject({ outcome: "ok", url });
    expect(fake.databases.map(({ id }) => id)).toEqual([production.id, expect.not.stringContaining(before.id)]);
    expect(await fetchText(`${url}/env/DATABASE_URL`)).not.toBe(address);
    expect([seeds(), world.fixture.productionWrites()]).toEqual([2, []]);
    await world.run(world.close(opened.pr));
    expect([fake.databases, fake.variables.filter((row) => row.class === "preview")]).toEqual([[production], []]);
  });

  test.for([
    ["railway", (request) => fieldsOf(request).includes("up")],
    ["prisma", ({ method, url }) => method === "POST" && url.pathname === "/v1/databases"],
  ] as const)("that fails halfway on %s is not followed by an `unchanged` deploy", async ([platform, isRefused]) => {
    const { world } = await createShop(platform);
    const { server } = world.fixture;
    const [opened, inputs] = [world.openPr(), { "seed-command": undefined }];
    await world.run(opened, inputs);
    server.intercept = async (request, handle) =>
      isRefused(request) ? { status: 400, json: { message: "No" } } : handle();
    expect((await world.run(opened, { ...inputs, command: "reset" })).outputs.outcome).toBe("failed");
    server.intercept = (_request, handle) => handle();
    expect((await world.run(opened, inputs)).outputs.outcome).toBe("deployed");
  });

  test("empties nothing for production, for a branch with no preview, or for a commit that is behind", async () => {
    const { world } = await createShop("railway");
    const opened = world.openPr();
    const codeOf = async (event, inputs = {}) =>
      (await world.run(event, { command: "reset", ...inputs })).outputs["error-code"];
    expect(await codeOf(world.dispatch())).toBe("BRANCH_NOT_DEPLOYABLE");
    expect(await codeOf(opened, { branch: "main" })).toBe("BRANCH_NOT_DEPLOYABLE");
    expect(await codeOf(opened)).toBe("NO_DEPLOYMENTS");
    await world.run(world.push(opened.pr, sampleApp({ version: "newer" })));
    const writes = world.fixture.writes();
    expect(await codeOf(opened)).toBe("BRANCH_NOT_DEPLOYABLE");
    expect(world.fixture.writes()).toEqual(writes);
  });
});
