// The rehearsal, on a real PostgreSQL. Railway's fake runs nothing here, so only the rehearsal starts the app.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { FakeServer } from "../fakes/server.js";
import { onCleanup } from "../support/cleanup.js";
import { stopSkipping } from "../support/clock.js";
import { createHold } from "../support/hold.js";
import { NEW_TABLE, NOT_NULL, PEOPLE, PEOPLE_INPUTS, peopleApp, peopleServer, RENAME } from "../support/people-app.js";
import { CAN_RUN_POSTGRES, WITH_POSTGRES } from "../support/postgres.js";
import { until } from "../support/until.js";
import { createWorld, inFolder, short } from "../support/world.js";

const DATABASE = "DATABASE_URL={{Postgres.DATABASE_URL}}";
const ALONE = { command: "rehearse", platform: undefined, token: undefined };

async function createShop({ files = peopleApp(), inputs = {}, ...options } = {}) {
  const all = { ...PEOPLE_INPUTS, env: DATABASE, "health-timeout": "20s", ...inputs };
  const world = await createWorld({ platform: "railway", files, inputs: all, ...options });
  stopSkipping();
  Object.assign(world.fixture.fake, { runsNothing: true }).addDatabase();
  const run = (event, more = {}, { env = {}, ...rest } = {}) =>
    world.run(event, more, { env: { ...WITH_POSTGRES, ...env }, ...rest });
  const openPr = (sql: string, more = {}) => world.openPr({ files: { "migrations/002.sql": sql }, ...more });
  const leftovers = () => readdirSync(join(world.folder, "tmp")).filter((name) => name.includes("scratch"));
  return { world, run, openPr, leftovers };
}

describe.skipIf(!CAN_RUN_POSTGRES)("a deploy with a migration", () => {
  test("that only adds a table is safe, with no warning, on the head of the base branch", async () => {
    const { world, run, openPr, leftovers } = await createShop();
    const { pr } = openPr(NEW_TABLE);
    const base = world.push("main", { "migrations/001b.sql": "ALTER TABLE people DROP nickname" }).sha;
    const deploy = await run(world.push(pr, { "README.md": "Notes" }));

    expect(deploy.envelope, deploy.log).toMatchObject({ outcome: "deployed", warnings: [] });
    expect(deploy.envelope.result.rehearsal).toEqual({
      rollback: "safe",
      changes: ["Added table `notes`: `id`, `person`, `body`."],
    });
    const [comment] = world.comments(pr);
    expect(comment).toContain("✅ **Rollback safe.** The migration only adds");
    expect(comment).toContain(`Rehearsed on \`${short(base)}\`, where the migration met 2 rows.`);
    expect(comment).toContain("<details><summary>1 schema change</summary>");
    expect(comment).not.toContain("⚠️");
    expect(leftovers()).toEqual([]);
    expect(readFileSync(join(deploy.workspace, ".git/shallow"), "utf8").trim().split("\n")).toHaveLength(1);
  });

  test("that renames a column is green but unsafe, and a rollback across its merge then needs `yes`", async () => {
    const { world, run } = await createShop();
    const first = await run(world.dispatch());
    const opened = world.openPr({ files: { "migrations/002.sql": RENAME, ...peopleServer("full_name") } });
    const deploy = await run(opened);

    expect(deploy.envelope, deploy.log).toMatchObject({ ok: true, result: { rehearsal: { rollback: "unsafe" } } });
    for (const report of [world.comments(opened.pr)[0], deploy.summary]) {
      expect(report).toMatch(/⚠️ \*\*Rollback unsafe\.\*\*.*HTTP 500.*`column "name" does not exist`/s);
      expect(report).toContain("\n- Renamed column `people.name` to `full_name`.");
      expect(report).toMatch(/Expand now, and contract in a later merge/);
    }

    await run(world.merge(opened.pr));
    await world.release({ "README.md": "A later change" });
    const back = { command: "rollback", to: first.outputs["deployment-id"] };
    const writes = world.fixture.writes().length;
    for (const more of [{}, { "dry-run": "true" }, { migrations: undefined, hold: "true" }]) {
      const refused = await run(world.dispatch(), { ...back, ...more });
      expect(refused.envelope.error, refused.log).toMatchObject({
        code: "CONFIRMATION_REQUIRED",
        why: expect.stringMatching(/pull request 1 .*migrations\/002\.sql.*unsafe/),
      });
    }
    expect(world.fixture.writes()).toHaveLength(writes);
    expect(world.github.deployments.filter(({ payload }) => payload.hold)).toEqual([]);
    expect((await run(world.dispatch(), { command: "rollback", "dry-run": "true" })).envelope).toMatchObject({
      outcome: "planned",
      warnings: [],
    });
    expect((await run(world.dispatch(), { ...back, yes: "true" })).outputs.outcome).toBe("rolled-back");
  });

  test("is rehearsed for a comment too, and its failure is the commit's status", async () => {
    const { world, run, openPr, leftovers } = await createShop({ inputs: { "commit-status": "true" } });
    world.github.permissions.statuses = "write";
    const { pr, head } = openPr(NOT_NULL);
    const deploy = await run(world.comment(pr, "/branchline deploy"));
    expect([deploy.outputs["error-code"], world.github.statusOf(head)?.state], deploy.log).toEqual([
      "MIGRATION_FAILED",
      "failure",
    ]);
    expect([world.comments(pr)[0].match(/MIGRATION_FAILED/g)?.length, leftovers()]).toEqual([1, []]);
  });

  test("does not report a preview as ready that a comment has removed during the rehearsal", async () => {
    const hold = createHold();
    const { world, run } = await createShop({ inputs: { "commit-status": "true" } });
    world.github.permissions.statuses = "write";
    const { pr, head } = world.openPr({
      files: { "migrations/002.sql": NEW_TABLE, ...peopleServer("name", hold.script) },
    });
    const deploying = run(world.comment(pr, "/branchline deploy"));
    await until(() => expect(world.comments(pr)[0]).toContain("Preview ready"), 30_000);
    await run(world.comment(pr, "/branchline teardown"));
    hold.release();
    const deploy = await deploying;
    expect([deploy.outputs.outcome, world.github.statusOf(head)?.state], deploy.log).toEqual(["skipped", "error"]);
    expect(world.comments(pr)[0]).toContain("paused or removed while");
  });

  test("that fails on the base's rows is red and quotes the database, while the preview is deployed", async () => {
    const { world, run, openPr } = await createShop();
    const opened = openPr(NOT_NULL);
    const deploy = await run(opened);

    const quote = 'column "age" of relation "people" contains null values';
    expect(deploy.envelope, deploy.log).toMatchObject({
      outcome: "failed",
      error: { code: "MIGRATION_FAILED", why: expect.stringContaining(quote), meta: { sqlState: "23502" } },
      result: { apps: [{ outcome: "deployed" }], rehearsal: { rollback: "unknown", changes: [] } },
    });
    expect([deploy.exitCode, deploy.outputs.url]).toEqual([1, expect.stringMatching(/^http/)]);
    expect(world.comments(opened.pr)[0]).toMatch(/^\*\*Migration failed\*\* for .*✅ Ready.*contains null values/s);
    expect(deploy.summary.split("MIGRATION_FAILED")).toHaveLength(2);

    // The branch takes its only migration back, which the preview has applied.
    const reverted = await run(world.push(opened.pr, { "migrations/002.sql": null }));
    expect(reverted.envelope, reverted.log).toMatchObject({
      ok: true,
      warnings: [expect.stringMatching(/preview has already applied `migrations\/002\.sql`.*`reset`/)],
    });
    expect(world.comments(opened.pr)[0]).not.toContain("Migration failed");
  });

  test("says that the verdict is unknown when the base cannot be fetched", async () => {
    const { world, run, openPr, leftovers } = await createShop();
    world.github.server.intercept = async ({ url }, handle) =>
      url.pathname.endsWith("/info/refs") ? { status: 502 } : handle();
    const opened = openPr(NEW_TABLE);
    const deploy = await run(opened);
    expect(deploy.envelope, deploy.log).toMatchObject({ ok: true, result: { rehearsal: { rollback: "unknown" } } });
    expect(world.comments(opened.pr)[0]).toMatch(/Rollback safety unknown.*could not be fetched.*502/);
    expect(leftovers()).toEqual([]);
  });

  test("that is killed leaves no process and no file, and its comment claims no verdict", async () => {
    const { world, leftovers } = await createShop();
    const pids = join(world.folder, "pids");
    const hangs = `const fs = require("node:fs");
const postgres = fs.readFileSync("../../data/postmaster.pid", "utf8").split("\\n")[0];
fs.writeFileSync(${JSON.stringify(pids)}, process.pid + " " + postgres);
console.log("Migrating for ever"); setInterval(() => {}, 1000);`;
    const opened = world.openPr({ files: { "migrations/002.sql": RENAME, "migrate.js": hangs } });
    const job = await world.start(opened, {}, { env: WITH_POSTGRES, bundle: "main-step" });
    await job.waitForOutput("Migrating for ever");
    await until(() => expect(world.comments(opened.pr)[0]).toContain("✅ Ready"));
    expect(leftovers()).toHaveLength(1);
    await job.kill();
    await job.post();

    const isRunning = (pid: string) =>
      existsSync(`/proc/${pid}`) && !readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z");
    await until(() => expect([...leftovers(), ...readFileSync(pids, "utf8").split(" ").filter(isRunning)]).toEqual([]));
    expect(world.comments(opened.pr)[0]).toContain("**Rollback safety unknown.** The rehearsal has not finished.");
  });
});

describe("a deploy with `migrations`", () => {
  test("pays one request if the pull request has none, and is not rehearsed", async () => {
    const { world, run } = await createShop({ inputs: { "seed-command": undefined } });
    const countRequests = async (inputs) => {
      const { requests } = world.github.server;
      const [opened, before] = [world.openPr({ files: peopleServer("nickname") }), requests.length];
      const deploy = await run(opened, inputs);
      expect([deploy.outputs.outcome, deploy.envelope.result.rehearsal], deploy.log).toEqual(["deployed", undefined]);
      return requests.length - before;
    };
    await countRequests({});
    expect(await countRequests({})).toBe((await countRequests({ migrations: undefined })) + 1);
  });

  test("warns of a glob that matches no file", async () => {
    const { world, run, openPr } = await createShop({ inputs: { "dry-run": "true" } });
    const { envelope, log } = await run(openPr(RENAME), { migrations: "migrations/*.ts" });
    expect(envelope.warnings, log).toEqual([expect.stringContaining("`migrations/*.ts`, which matches no file")]);
    expect((await run(world.openPr(), { migrations: "**/*.sql" })).envelope.warnings).toEqual([]);
  });

  test("finds the migration among more files than GitHub lists, and a dry run only names the rehearsal", async () => {
    const { world, run } = await createShop();
    const many = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`a/${index}`, ""]));
    const base = world.repository.head();
    const { envelope, log } = await run(world.openPr({ files: { ...many, "migrations/002.sql": RENAME } }), {
      "dry-run": "true",
    });
    expect(envelope.result.plan?.at(-1), log).toBe(`Rehearse the migration of shop on ${short(base)}`);
    expect(envelope.result.rehearsal).toBeUndefined();
  });

  test.for([
    [
      "edits",
      { "migrations/001.sql": `${PEOPLE} SELECT 1` },
      [/edits `migrations\/001\.sql`.*base already has.*`reset`/],
    ],
    ["renames", { "migrations/001.sql": null, "migrations/000.sql": PEOPLE }, [/deletes `migrations\/001\.sql`/]],
    ["only adds to", { "migrations/002.sql": NEW_TABLE, "migrations/meta/_journal.json": "2" }, []],
  ] as const)("that %s the base's migrations gets the right warning", async ([, files, warnings]) => {
    const { world, run } = await createShop({ files: { ...peopleApp(), "migrations/meta/_journal.json": "1" } });
    const { envelope, log } = await run(world.openPr({ files }), { "dry-run": "true", migrations: "migrations" });
    expect(envelope.warnings, log).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
  });

  test("warns of a migration that the preview has applied until `reset`, and not of one that never ran", async () => {
    // With no pre-deploy command in the inputs there is nothing to rehearse, which keeps this quick.
    const { world, run, openPr } = await createShop({
      inputs: { "pre-deploy-command": undefined, "seed-command": undefined },
    });
    const { pr } = openPr("first");
    const warningsOf = async (files, inputs = {}) => (await run(world.push(pr, files), inputs)).envelope.warnings;
    expect(await warningsOf({ "migrations/002.sql": "second" })).toEqual([]);
    expect(world.comments(pr)[0]).toMatch(/Rollback safety unknown.*No `pre-deploy-command` is set/);
    const stale = [expect.stringContaining("already applied `migrations/002.sql`")];
    expect(await warningsOf({ "migrations/002.sql": "third" })).toEqual(stale);
    expect(await warningsOf({ "migrations/003.sql": "more" })).toEqual(stale);
    expect(await warningsOf({}, { command: "reset" })).toEqual([]);
    expect(await warningsOf({ "README.md": "Later" })).toEqual([]);
  });

  test.for([
    ["an image", { image: "ghcr.io/acme/shop:1" }, "`image`"],
    ["MySQL", { env: "DATABASE_URL={{MySQL.MYSQL_URL}}" }, "other than PostgreSQL"],
    ["MongoDB in production", { env: "A=b", "env-production": "STORE=mongodb://db.invalid/shop" }, "`STORE`"],
  ] as const)("is refused for %s, before anything changes", async ([, inputs, why]) => {
    const { world, run, openPr } = await createShop();
    for (const command of ["auto", "rehearse"]) {
      const { envelope, log } = await run(openPr(RENAME), { ...inputs, command });
      expect(envelope.error, log).toMatchObject({ code: "FEATURE_UNAVAILABLE", why: expect.stringContaining(why) });
    }
    expect(world.fixture.writes()).toEqual([]);
  });
});

describe.skipIf(!CAN_RUN_POSTGRES)("`rehearse`", () => {
  test("works for a fork, with no platform and no secret, and lets no command see a real database", async () => {
    const real = await new FakeServer(() => ({})).start();
    onCleanup(() => real.close());
    let connections = 0;
    real.http.on("connection", () => connections++);
    const { port } = new URL(real.url);
    const url = (name: string) => `postgresql://real:${name}-password@127.0.0.1:${port}/${name}`;
    const files = { ...peopleApp(), ".env": `FROM_FILE=${url("file")}` };
    const { world, run, openPr } = await createShop({ files });
    const seen = join(world.folder, "seen");
    const dump = `env >> ${seen}; cat .env >> ${seen};`;
    const inputs = {
      ...ALONE,
      env: `DATABASE_URL=${url("declared")}\nMISSING_SECRET\nGREETING=hello\nAPI_KEY=sk-canary-4711`,
      "env-production": "STRIPE_KEY\nPLAN=production-plan",
      "build-command": dump,
      "pre-deploy-command": `${dump} DATABASE_URL=${url("inline")} node migrate.js`,
      "seed-command": `${dump} node seed.js`,
      "start-command": `${dump} node server.js`,
      "smoke-command": dump,
    };
    const env = { REPORTS: url("ambient"), PGHOST: "127.0.0.1", PGPORT: port, STRIPE_KEY: "production-key" };
    const opened = openPr("ALTER TABLE people ADD key text DEFAULT 'sk-canary-4711'", { fork: true });
    const { envelope, log, summary, outputs } = await run(opened, inputs, { env });

    expect(envelope, log).toMatchObject({ outcome: "ok", result: { rehearsal: { rollback: "safe" } } });
    const shown = readFileSync(seen, "utf8");
    expect(shown.match(/^GREETING=hello$/gm)).toHaveLength(9);
    expect(shown).not.toMatch(
      new RegExp(`-password|:${port}/|PGPORT=${port}|production-|${world.github.readOnlyToken}`),
    );
    expect([connections, world.fixture.server.requests, world.github.writes()]).toEqual([0, [], []]);
    expect(summary).toContain("people.key");
    expect(log + summary + outputs.result).not.toMatch(/postgres:\w{48}@|canary/);
  });

  test("on a laptop tries uncommitted files against the merge base, and the smoke test can show them unsafe", async () => {
    const { world } = await createShop();
    const base = world.repository.head();
    world.repository.commit("feature", { "smoke.js": "process.exit(1)" });
    world.repository.commit("main", { "migrations/001b.sql": "a mistake that the branch does not have" });
    world.repository.checkout("feature");
    writeFileSync(join(world.repository.root, "migrations/002.sql"), RENAME);
    const smoke = `node -e "fetch(process.env.BRANCHLINE_URL).then(({ ok }) => process.exit(ok ? 0 : 1))"`;
    const flags = Object.entries({ ...PEOPLE_INPUTS, "health-path": "/health", "smoke-command": smoke });
    const args = ["rehearse", ...flags.map(([name, value]) => `--${name}=${value}`)];
    const { stdout, stderr, exitCode } = await world.cli(args, { inputs: false, env: WITH_POSTGRES });

    expect(exitCode, stderr).toBe(0);
    expect(stdout).toMatch(/^Migration rehearsed\n.*Rollback unsafe\n.* - Renamed column.*failed its smoke test/s);
    expect(stdout).toContain(`Rehearsed on \`${short(base)}\``);
    expect(world.repository.git("status", "--porcelain")).toBe("?? migrations/002.sql");
    expect(world.github.server.requests).toEqual([]);
  });

  test.for([
    ["the base does not build", { "build-command": "test -f migrations/002.sql" }, NOT_NULL, /at \w{7} did not build/],
    ["the base does not start", { "start-command": "exit 3" }, NEW_TABLE, /did not stay running.*code 3/],
    ["the base fails its smoke test anyway", { "smoke-command": "exit 1" }, NEW_TABLE, /failed its smoke test/],
    [
      "the command migrates something else",
      { "pre-deploy-command": "true", "seed-command": "true", "health-path": "/health" },
      RENAME,
      /no table/,
    ],
    [
      "the command hides an error",
      { "pre-deploy-command": "node migrate.js || true" },
      NOT_NULL,
      /exited with 0.*null values/,
    ],
    ["this machine lacks an extension", {}, "CREATE EXTENSION absent", /scratch database lacks/],
  ] as const)("is green with the reason when %s", async ([, inputs, sql, reason]) => {
    const { run, openPr } = await createShop();
    const { envelope, log } = await run(openPr(sql), { ...ALONE, ...inputs });
    expect(envelope, log).toMatchObject({
      outcome: "ok",
      result: { apps: [{ rehearsal: { rollback: "unknown", reason: expect.stringMatching(reason) } }] },
    });
  });

  test("takes apps that share a database in the order of `needs`, and gives another app its own", async () => {
    const second = {
      ...peopleApp(),
      "migrations/001.sql": null,
      "migrations/a.sql": "CREATE VIEW names AS TABLE people",
    };
    const files = { ...inFolder("api", peopleApp()), ...inFolder("web", second), ...inFolder("crm", peopleApp()) };
    const { world, run } = await createShop({ files, inputs: { migrations: undefined } });
    const apps = `web: { path: web, needs: api, migrations: web/migrations }
api: { path: api, migrations: [api/migrations], health-path: /health }
crm: { path: crm, env: "DATABASE_URL={{Customers.DATABASE_URL}}" }`;
    const change = { "api/migrations/002.sql": RENAME, "web/migrations/b.sql": "CREATE INDEX ON people (full_name)" };
    const { envelope, log } = await run(world.openPr({ files: change }), { ...ALONE, apps });

    const unsafe = { rollback: "unsafe", rows: 2, reason: expect.stringMatching(/web at \w{7} did not pass/) };
    expect(envelope.result, log).toMatchObject({
      rehearsal: {
        rollback: "unsafe",
        changes: [expect.stringMatching(/^Renamed/), expect.stringMatching(/^Added index/)],
      },
      apps: [
        { name: "api", rehearsal: unsafe },
        { name: "web", rehearsal: unsafe },
        { name: "crm", rehearsal: { rollback: "safe", rows: 2 } },
      ],
    });
  });

  test("says what it lacks, and runs no fork's code where secrets are", async () => {
    const { world, run, openPr } = await createShop();
    const opened = openPr(RENAME, { fork: true });
    const idle = await run(opened, { ...ALONE, "pre-deploy-command": undefined });
    expect(idle.envelope.error).toMatchObject({
      code: "USAGE_ERROR",
      fix: expect.stringContaining("pre-deploy-command"),
    });
    expect((await run({ ...opened, name: "pull_request_target" }, ALONE)).outputs.outcome).toBe("skipped");

    world.repository.commit("feature", { "migrations/002.sql": RENAME });
    const shallow = await world.cli(["rehearse", "--json", "--production-branch=main"], { branch: "feature" });
    expect(shallow.envelope.error).toMatchObject({
      code: "USAGE_ERROR",
      fix: expect.stringContaining("git fetch origin main"),
    });
  });
});
