import { describe, expect, test } from "vitest";
import { createWorld, sampleApp, short } from "../support/world.js";

const inputs = { "health-timeout": "2s" };

describe("a promote that Railway skips for its Watch Paths", () => {
  async function setUp(variables = {}) {
    const world = await createWorld({ platform: "railway", inputs: { ...inputs, env: "GREETING=hello" } });
    world.fixture.fake.addService("shop", { watchPatterns: ["/server.js", "/build.js"], variables });
    const first = world.dispatch();
    expect((await world.run(first)).outputs.outcome).toBe("promoted");
    return { world, live: first.sha };
  }
  const failure = (why: string) => ({
    production: "unchanged",
    error: {
      code: "DEPLOY_FAILED",
      why: expect.stringContaining(why),
      fix: expect.stringContaining("Watch Paths"),
      meta: { cause: "watch-patterns" },
    },
  });

  test("is green, with the commit that is still served, while nothing that they name has changed", async () => {
    const { world, live } = await setUp();
    const run = await world.run(world.push("main", { "README.md": "New" }));
    expect(run.envelope, run.log).toMatchObject({
      outcome: "skipped",
      result: { apps: [{ servingCommit: live, reason: expect.stringContaining("Watch Paths") }] },
    });
    world.repository.checkout("main");
    const inFullClone = await world.cli(["promote", "--json", "--force"]);
    expect(inFullClone.envelope).toMatchObject(failure("`force`"));

    world.fixture.fake.production.instance("shop").routed.container = undefined;
    expect((await world.rerun(run)).envelope).toMatchObject(failure("not healthy"));
  });

  test.for([
    ["a variable", { env: "GREETING=changed" }],
    ["a removed variable", { env: "", "env-prune": "true", yes: "true" }],
    ["a setting", { "start-command": "node server.js" }],
  ] as const)("fails when it holds back %s, and again when it is run again", async ([, change]) => {
    const { world } = await setUp();
    const run = await world.run(world.push("main", { "README.md": "New" }), change);
    expect(run.envelope, run.log).toMatchObject(failure("A variable or a setting has changed"));
    expect((await world.rerun(run)).envelope).toMatchObject(failure("A variable or a setting has changed"));
  });

  test("fails when it holds back the removal of somebody else's variable", async () => {
    const { world } = await setUp({ THEIRS: "1" });
    delete world.fixture.fake.production.instance("shop").config.variables.THEIRS;
    const run = await world.run(world.push("main", { "README.md": "New" }));
    expect(run.envelope, run.log).toMatchObject(failure("A variable or a setting has changed"));
  });

  test("fails when a file that they name changed in a release that never went live", async () => {
    const { world, live } = await setUp();
    const broken = await world.run(world.push("main", sampleApp({ build: "fails" })));
    expect(broken.outputs["error-code"]).toBe("BUILD_FAILED");
    const push = world.push("main", { "README.md": "New" });
    const run = await world.run(push);
    expect(run.envelope, run.log).toMatchObject(failure(`build.js has changed since ${short(live)}`));

    world.github.server.intercept = (request, handle) =>
      request.url.pathname.includes("/compare/") ? { status: 404, json: {} } : handle();
    expect((await world.run(push)).envelope).toMatchObject(failure("could not be checked"));
    const inFullClone = await world.run(
      push,
      {},
      {
        prepare: (workspace) =>
          world.repository.git("-C", workspace, "fetch", "--quiet", "--unshallow", world.repository.root),
      },
    );
    expect(inFullClone.envelope).toMatchObject(failure("build.js has changed"));
  });
});

describe("on Railway", () => {
  test("a preview whose database has no volume is repaired, though nothing has changed", async () => {
    const world = await createWorld({ platform: "railway", inputs: { env: "DATABASE_URL={{Postgres.DATABASE_URL}}" } });
    const { fake } = world.fixture;
    fake.addDatabase();
    const first = await world.run(world.openPr());
    const database = fake.previews[0].instance("Postgres");
    fake.project.volumeInstances.pop();
    await fake.deploySource(database)?.settled;

    const repair = await world.rerun(first);
    expect(repair.outputs.outcome, repair.log).toBe("deployed");
    expect(database.routed?.container).toBe(fake.standIn);
    expect((await world.rerun(repair)).outputs.outcome).toBe("unchanged");
  });

  test("a `health-path` that Railway refuses still decides the verdict", async () => {
    const world = await createWorld({ platform: "railway", inputs: { ...inputs, "health-path": "/env/health-check" } });
    const run = await world.run(world.openPr());
    expect(run.envelope.error?.why, run.log).toContain("`GET /env/health-check` answered HTTP 404");
  });

  test("a project with a long name is created under a shorter one, and found again by it", async () => {
    const files = sampleApp({ name: "the-storefront-of-the-acme-corporation" });
    const world = await createWorld({ platform: "railway", project: "other", apps: [], files, inputs: { app: "web" } });
    const created = await world.cli(["deploy", "--json", "--branch", "one"]);
    expect(created.envelope.result.project, created.stderr).toMatchObject({
      name: expect.stringMatching(/^the-storefront-.{17}$/),
      source: "created",
    });
    const found = await world.cli(["status", "--json"]);
    expect(found.envelope.result.project).toEqual({ ...created.envelope.result.project, source: "package-name" });
  });

  test("`doctor` reads the checkout's config file, and `yes` accepts a volume's move", async () => {
    const files = {
      ...sampleApp(),
      "railway.json": JSON.stringify({ deploy: { preDeployCommand: "npm run migrate" } }),
    };
    const world = await createWorld({ platform: "railway", files, inputs: { region: "us-east4-eqdc4a" } });
    world.fixture.fake.addService("shop", { volume: true });
    const { envelope } = await world.cli(["doctor", "--json"]);
    expect(envelope.result.findings).toContainEqual(
      expect.objectContaining({ subject: "Config file", fix: expect.stringContaining("`pre-deploy-command`") }),
    );

    const plan = ["promote", "--json", "--dry-run"];
    expect((await world.cli(plan)).envelope.error?.code).toBe("CONFIRMATION_REQUIRED");
    expect((await world.cli([...plan, "--yes"])).envelope.result.plan).toContain(
      "Move the volume shop-volume to us-east4-eqdc4a",
    );
  });
});

describe("a Railway preview's stored pre-deploy command", () => {
  const SUPABASE = "aws-0-eu-west-1.pooler.supabase.com:6543/postgres";
  test.for([
    ["tram.proxy.rlwy.net:41234/railway", "u", "CONFIRMATION_REQUIRED"],
    ["tram.proxy.rlwy.net:50000/railway", "u", undefined],
    [SUPABASE, "postgres.live", "CONFIRMATION_REQUIRED"],
    [SUPABASE, "postgres.trial", undefined],
  ])("with %s as %s ends with the error %s, from another base", async ([place, user, code]) => {
    const world = await createWorld({ platform: "railway", inputs: { "base-environment": "staging" } });
    const { fake } = world.fixture;
    fake.addDatabase().tcpProxy = { domain: "tram.proxy.rlwy.net", port: 41234 };
    fake.addService("shop", { variables: { REPORTS_URL: `postgres://postgres.live:hunter2hunter2@${SUPABASE}` } });
    fake.addService("shop", {}, fake.project.addEnvironment("staging")).config.deploy.preDeployCommand = ["true"];
    const env = `DATABASE_URL=postgres://${user}:p@${place}`;
    const run = await world.run(world.openPr(), { "env-preview": env, "dry-run": "true" });
    expect(run.envelope.error?.code, run.log).toBe(code);
  });
});
