import { describe, expect, test } from "vitest";
import { prisma } from "../../../src/platforms/prisma/index.js";
import { BRANCH, setUp } from "./harness.js";

describe("opening", () => {
  test("eight runs at once make one branch and one database, and teardown leaves nothing", async () => {
    const { fake, fixture, begin, connect, overrides } = await setUp();
    const apps = [..."abcdefgh"].map((name) => ({ name, variables: { SHARED: "same", [name.toUpperCase()]: name } }));
    const runs = await Promise.all(apps.map((app) => begin(BRANCH, { apps: [app], database: true })));
    await Promise.all(runs.map((run) => run.open()));
    expect([await fixture.previews(), fake.databases.length, fake.compute.services.length]).toEqual([[BRANCH], 2, 9]);

    const { host } = await connect();
    expect(await host.listApps()).toHaveLength(9);
    expect((await host.preview(BRANCH).remove()).removed.slice(8)).toEqual([
      `database ${BRANCH}`,
      "11 variables",
      `branch ${BRANCH}`,
    ]);
    expect([await fixture.previews(), overrides(), fixture.productionWrites()]).toEqual([[], [], []]);
  });

  test("a project with no branch gets its production branch first", async () => {
    const { fake, begin } = await setUp();
    fake.branches.length = 0;
    await (await begin(BRANCH)).open();
    expect(fake.branches.map(({ gitName, role }) => [gitName, role])).toEqual([
      ["main", "production"],
      [BRANCH, "preview"],
    ]);
  });

  test("a branch whose role is production is refused, whatever its name", async () => {
    const { fixture, begin, connect } = await setUp();
    fixture.production.gitName = BRANCH;
    await expect(begin(BRANCH)).rejects.toMatchObject({ code: "BRANCH_NOT_DEPLOYABLE" });
    const preview = (await connect()).host.preview(BRANCH);
    await expect(preview.open([])).rejects.toMatchObject({ code: "BRANCH_NOT_DEPLOYABLE" });
    expect([(await preview.remove()).removed, fixture.writes()]).toEqual([[], []]);
  });

  test("another repository's service is not deployed over", async () => {
    const { begin, connect } = await setUp();
    const { repository } = (await connect()).context;
    await (await begin(BRANCH, { repository: { ...repository, key: "acme/other" } })).open();
    await expect(begin(BRANCH)).rejects.toMatchObject({ code: "BRANCH_NOT_DEPLOYABLE" });
  });

  test("a preview runs in production's region", async () => {
    const { fake, begin } = await setUp();
    fake.compute.services[0].region.id = "eu-west-3";
    await (await begin(BRANCH, { database: true })).open();
    expect([fake.compute.services[1].region.id, fake.databases[1].region?.id]).toEqual(["eu-west-3", "eu-west-3"]);
  });

  test("a full plan is reported as such", async () => {
    const { fake, begin } = await setUp();
    fake.databaseQuota = 1;
    await expect((await begin(BRANCH, { database: true })).open()).rejects.toMatchObject({ code: "QUOTA_EXCEEDED" });
  });

  test("lost replies make no duplicates", async () => {
    const { fake, fixture, begin, connect, loseReplies, overrides } = await setUp();
    const pending = loseReplies(
      /POST.*branches/,
      /POST.*services/,
      /POST.*databases$/,
      /POST.*connections/,
      /POST.*variables/,
    );
    await (await begin(BRANCH, { database: true })).open();
    expect([pending.size, fake.databases.length, fake.compute.services.length]).toEqual([0, 2, 2]);
    expect(fake.connections.filter(({ name }) => name.startsWith("branchline"))).toHaveLength(1);

    loseReplies(/DELETE.*services/, /DELETE.*databases/, /DELETE.*branches/);
    await (await connect()).host.preview(BRANCH).remove();
    expect([await fixture.previews(), overrides()]).toEqual([[], []]);
  });

  test("a run that stops at any write after making the branch leaves nothing that a sweep misses", async () => {
    const { fake, fixture, begin, connect, overrides } = await setUp();
    for (let allowed = 2, isDone = false; !isDone; allowed++) {
      const run = await begin(BRANCH, { apps: [{ variables: { A: "1" } }] });
      let writes = 0;
      fake.server.intercept = async ({ method }, handle) =>
        method !== "GET" && ++writes > allowed ? { status: 401 } : handle();
      isDone = await run.open().then(
        () => true,
        () => false,
      );
      fake.server.intercept = (_request, handle) => handle();
      for (const preview of await (await connect()).host.listPreviews()) await preview.remove();
      expect([await fixture.previews(), overrides()], `after ${allowed} writes`).toEqual([[], []]);
    }
  });
});

describe("refused before any change", () => {
  test.each([
    ["an unknown region", "USAGE_ERROR", BRANCH, { apps: [{ settings: { region: "mars-1" } }] }],
    ["a move to another region", "FEATURE_UNAVAILABLE", "main", { apps: [{ settings: { region: "eu-west-3" } }] }],
    [
      "a shell command to start with",
      "FEATURE_UNAVAILABLE",
      BRANCH,
      { apps: [{ settings: { startCommand: "npm start" } }] },
    ],
    [
      "one key with two values",
      "ENV_INVALID",
      BRANCH,
      { apps: [{ variables: { A: "1" } }, { name: "api", variables: { A: "2" } }] },
    ],
    ["a key that Prisma manages", "ENV_INVALID", "main", { apps: [{ variables: { DATABASE_URL: "x" } }] }],
    [
      "a key that `database` sets",
      "ENV_INVALID",
      BRANCH,
      { database: true, apps: [{ variables: { DIRECT_URL: "x" } }] },
    ],
  ])("%s", async (_name, code, branch, options) => {
    const { fixture, begin } = await setUp();
    await expect(begin(branch, options)).rejects.toMatchObject({ code });
    expect(fixture.writes()).toEqual([]);
  });

  test.each([
    ["lower", "x", 1],
    ["1ST", "x", 1],
    ["EMPTY", "", 1],
    ["LONG", "é".repeat(4097), 1],
    ["JUST_FITS", "é".repeat(4096), 0],
  ])("the variable %s", (name, value, problems) => {
    expect(prisma.checkVariable?.(name, value)).toHaveLength(problems);
  });
});

describe("variables", () => {
  test("go into overrides, once for all apps, and the shared set stays", async () => {
    const { fake, fixture, project, begin, branchId } = await setUp();
    const shared = fake.addVariable({ projectId: project.id, class: "preview", key: "MODE" }, "for all");
    const variables = { MODE: "for this one" };
    const run = await begin(BRANCH, { apps: [{ variables }, { name: "api", variables }] });
    await run.open();
    expect(fixture.writes().filter(({ json }) => json?.value === variables.MODE)).toMatchObject([
      { json: { branchId: branchId() } },
    ]);

    await run.hosted.writeVariables({ set: new Map(), remove: ["MODE"], managedNames: [] });
    expect(fake.resolveVariables(fake.branches[1]).MODE, "the other app still declares it").toBe("for this one");
    expect(fake.values.get(shared.id)).toBe("for all");
    expect([...(await begin(BRANCH)).states[0].variables]).toEqual([["MODE", null]]);
  });

  test("a refusal that echoes the value does not show it", async () => {
    const { begin } = await setUp();
    const run = await begin(BRANCH, { apps: [{ variables: { lower: "canary-value" } }] });
    const error = await run.open().catch((thrown) => thrown);
    expect(error.details.why).toContain("key is not valid");
    expect(JSON.stringify(error)).not.toContain("canary-value");
  });
});

test("listing previews takes four requests, and tells when each was last deployed to", async () => {
  const { fake, begin, connect } = await setUp();
  for (const branch of ["idle", "busy", "third"]) await (await begin(branch)).open();
  for (const row of fake.variables) row.updatedAt = "2020-01-01T00:00:00Z";
  await (await begin("busy")).open();

  const before = fake.server.requests.length;
  const previews = await (await connect()).host.listPreviews();
  expect(fake.server.requests.length - before).toBe(4);
  expect(previews.filter(({ activeAt }) => activeAt.getUTCFullYear() > 2020).map(({ branch }) => branch)).toEqual([
    "busy",
  ]);
});

describe("the pre-deploy command", () => {
  const DATABASE_URL = "postgres://app:hunter2secret@db.example.com/shop";
  const settings = { preDeployCommand: "node migrate.js" };

  test.each([
    ["is none without the input", { apps: [{ variables: { DATABASE_URL } }] }, undefined],
    ["gets what is declared", { apps: [{ settings, variables: { DATABASE_URL, MODE: "a" } }] }, { DATABASE_URL }],
    ["gets what the runner has", { apps: [{ settings }], environment: { DATABASE_URL } }, { DATABASE_URL }],
    [
      "gets the preview's own database first",
      { apps: [{ settings }], environment: { DATABASE_URL }, database: true },
      {},
    ],
  ])("%s", async (_name, options, literals) => {
    const { begin } = await setUp();
    const { target, intents } = await begin(BRANCH, options);
    const found = await target.findPreDeploy(intents[0]);
    expect(found && Object.fromEntries(found.literals)).toEqual(literals);
  });
});
