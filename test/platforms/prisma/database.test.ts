import { describe, expect, test } from "vitest";
import { createWorld, fetchText } from "../../support/world.js";
import { BRANCH, routeOf, setUp } from "./harness.js";

const OUTSIDE = "postgres://app:hunter2secret@staging.example.com/shop";

describe("a preview's database", () => {
  async function setUpPreview() {
    const world = await createWorld({ platform: "prisma" });
    const opened = world.openPr();
    const { databases } = world.fixture.fake;
    /** Says which database the migration was given, and which the app has. */
    async function deploy(inputs: Record<string, string>) {
      const migrate = `node -p "'migrating ' + /[^/]*$/.exec(process.env.DATABASE_URL)[0].split('?')[0]"`;
      const run = await world.run(opened, { "pre-deploy-command": migrate, force: "true", ...inputs });
      expect(run.envelope.ok, run.log).toBe(true);
      const served = new URL(await fetchText(`${run.outputs.url}/env/DATABASE_URL`)).pathname.slice(1);
      return [/^migrating (\S+)/m.exec(run.log)?.[1], served];
    }
    await deploy({ database: "true" });
    return { deploy, databases };
  }

  test("stays the app's and the migration's when `database` is left out, and a reset replaces it", async () => {
    const { deploy, databases } = await setUpPreview();
    const { id } = databases[1];
    expect(await deploy({})).toEqual([id, id]);
    expect(await deploy({ command: "reset" })).toEqual([databases[1].id, databases[1].id]);
    expect([databases.length, databases[1].id === id]).toEqual([2, false]);
  });

  test("that the app was pointed away from comes back only with `database`, and then wholly", async () => {
    const { deploy, databases } = await setUpPreview();
    const { id } = databases[1];
    expect(await deploy({ "env-preview": `DATABASE_URL=${OUTSIDE}` })).toEqual(["shop", "shop"]);
    expect(await deploy({})).toEqual(["undefined", "shop"]);
    expect(await deploy({ database: "true" })).toEqual([id, id]);
    expect(await deploy({})).toEqual([id, id]);
  });
});

test("production's default database does not come back once its variable leads elsewhere", async () => {
  const { fake, project, release } = await setUp();
  fake.variables.length = 0;
  fake.addVariable({ projectId: project.id, class: "production", key: "DATABASE_URL" }, OUTSIDE);
  const settings = { preDeployCommand: `node -p "'migrating ' + process.env.DATABASE_URL"` };
  const { url, log } = await release("main", { database: true, apps: [{ settings }] });
  expect(await fetchText(`${url}/DATABASE_URL`)).toBe(OUTSIDE);
  expect(log.lines).toContain("migrating undefined");
});

describe.skipIf(process.platform === "win32")("a database that does not accept connections yet", () => {
  const UPSTREAM = "Failed to connect to upstream database. Please contact Prisma support";

  /** The command fails with `message` for its first tries. */
  async function deploy(message: string, failures: number, { branch = BRANCH, input = "preDeployCommand" } = {}) {
    const { fake, begin } = await setUp();
    fake.databases[0].createdAt = "2020-01-01T00:00:00Z";
    const command = `echo >> tries; test $(wc -l < tries) -gt ${failures} || { echo "${message}"; exit 1; }`;
    const run = await begin(branch, { database: true, apps: [{ settings: { [input]: command } }] });
    const { state } = await (await run.deploy()).wait();
    return { state, failures: run.log.lines.filter((line) => line === message).length };
  }

  test.for([
    ["Error: Connection terminated unexpectedly", 8, {}],
    ["The database is not configured correctly yet", 1, {}],
    ["Error: read ECONNRESET", 1, { input: "buildCommand" }],
    [UPSTREAM, 1, { branch: "main" }],
  ] as const)("is waited for after: %s", async ([message, failures, options]) => {
    expect(await deploy(message, failures, options)).toEqual({ state: "staged", failures });
  });

  test("is given up after about a minute", async () => {
    const { state, failures } = await deploy(UPSTREAM, 99);
    expect([state, failures >= 12]).toEqual(["failed", true]);
  });

  test("is no excuse for a dropped connection to an old database", async () => {
    const ended = await deploy("Connection terminated unexpectedly", 1, { branch: "main" });
    expect(ended).toEqual({ state: "failed", failures: 1 });
  });
});

test("a database whose reply is lost, and which is slow to come, is asked for once", async () => {
  const { fake, fixture, begin } = await setUp();
  const isCreate = (request) => routeOf(request) === "POST /v1/databases";
  fake.server.intercept = async (request, handle) => {
    if (!isCreate(request)) return handle();
    setTimeout(handle, 8000);
    return { status: 504 };
  };
  await (await begin(BRANCH, { database: true })).open();
  expect([fixture.writes().filter(isCreate).length, fake.databases.length]).toEqual([1, 2]);
});

test("a remote database, whose backups cannot be listed, has none and does not hide the others'", async () => {
  const { fake, fixture, connect } = await setUp();
  fake.remoteDatabaseIds.add(fake.addDatabase(fixture.production, "legacy").id);
  const production = (await connect()).host.production();
  expect(await production.recovery?.listDatabases()).toMatchObject([
    { name: "shop", backups: [{ id: "bkp_nightly" }] },
    { name: "legacy", backups: [] },
  ]);
  await expect(production.backUp?.()).rejects.toMatchObject({
    code: "BACKUP_FAILED",
    details: { why: expect.stringMatching(/legacy.*remote/) },
  });
});
