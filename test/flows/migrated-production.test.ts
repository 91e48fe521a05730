// What a promote and a rollback say once a pre-deploy command has run.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { NOT_NULL, PEOPLE_INPUTS, peopleApp, peopleServer, RENAME } from "../support/people-app.js";
import { CAN_RUN_POSTGRES } from "../support/postgres.js";
import { until } from "../support/until.js";
import { createWorld, inFolder, sampleApp, short } from "../support/world.js";

const ALERT = /^> \[!CAUTION\]\n> .*is unhealthy in production after a migration.*HTTP 500/;
const ALL_IS_WELL = /production (is )?unchanged|was restored/i;

/** A file stands for the new schema, on which the first release answers 500. */
async function createShop(platform, inputs = {}, options = {}) {
  const world = await createWorld({ platform, inputs: { "health-timeout": "4s", ...inputs }, ...options });
  const schema = join(world.folder, "migrated");
  const old = sampleApp({ version: "old" });
  old["server.js"] = old["server.js"].replace(
    "writeHead(false",
    `writeHead(require("node:fs").existsSync(${JSON.stringify(schema)})`,
  );
  return { world, schema, old, migrate: `touch ${schema}` };
}

describe("a promote that fails after its migration", () => {
  test.skipIf(!CAN_RUN_POSTGRES)(
    "raises an alert for the old code that it has broken, in both runs of the merge",
    async () => {
      const inputs = { ...PEOPLE_INPUTS, database: "true", backup: "true", "health-timeout": "1s" };
      const world = await createWorld({ platform: "local", files: peopleApp(), inputs });
      const good = await world.run(world.dispatch(), {
        "health-timeout": "1m",
        "pre-deploy-command": "node migrate.js && node seed.js",
      });

      const refused = await world.release({ "migrations/002.sql": NOT_NULL });
      expect(refused.envelope.error, refused.log).toMatchObject({
        code: "DEPLOY_FAILED",
        why: expect.stringContaining('column "age" of relation "people" contains null values'),
        fix: expect.not.stringContaining("health-path"),
      });
      expect(refused.envelope.result.alerts).toBeUndefined();
      expect(refused.summary).toMatch(/may have run.*stays applied\. What is serving passes its probe/);

      const crashed = await world.release({
        "migrations/002.sql": RENAME,
        ...peopleServer("full_name", "process.exit(1);"),
      });
      const echo = await world.run(crashed.merged.push);
      const backup = `branchline-${short(refused.merged.sha)}`;
      for (const { envelope, log } of [crashed, echo]) {
        expect(envelope, log).toMatchObject({
          production: "unchanged",
          result: {
            alerts: [expect.stringContaining(short(good.job.event.sha))],
            apps: [{ migration: { state: "applied", serving: "unhealthy", backup } }],
          },
        });
      }
      for (const report of [crashed.summary, echo.summary, world.comments(crashed.merged.pr)[0]]) {
        expect(report).toMatch(ALERT);
        expect(report).toContain("the migration stays applied. What is serving is unhealthy.");
        expect(report).toContain(backup);
        expect(report).not.toMatch(ALL_IS_WELL);
      }
    },
  );

  test.for([
    ["railway", "the input"],
    ["railway", "the service"],
    ["prisma", "the input"],
    ["partiri", "the service"],
  ] as const)("on %s probes what is left, with the command in %s", async ([platform, setIn]) => {
    const { world, old, migrate, schema } = await createShop(platform);
    const stored = { "pre-deploy-command": `test ! -f new || ${migrate}` };
    expect((await world.release(old, setIn === "the service" ? stored : {})).outputs.outcome).toBe("promoted");
    const run = await world.release(
      { ...sampleApp({ run: "unhealthy" }), new: "" },
      setIn === "the input" ? stored : {},
    );

    expect(existsSync(schema), run.log).toBe(true);
    expect(world.comments(run.merged.pr)[0], run.log).toMatch(ALERT);
    expect(run.summary).toContain("stays applied");
    expect(run.summary).not.toMatch(ALL_IS_WELL);
  });

  test.for([
    { "railway.json": JSON.stringify({ deploy: { preDeployCommand: ["true"] } }) },
    { Procfile: "release: true" },
  ])("on railway says only that the command in %j may have run", async (file) => {
    const { world } = await createShop("railway");
    await world.release(sampleApp());
    const { envelope, log } = await world.release({ ...sampleApp({ run: "unhealthy" }), ...file });
    expect(envelope.result.apps[0].migration, log).toEqual({ state: "maybe-applied", serving: "healthy" });
  });

  test.for(["railway", "prisma", "partiri"] as const)(
    "on %s quotes the migration's error, and blames no `health-path`",
    async (platform) => {
      const { world } = await createShop(platform, { "pre-deploy-command": "node migrate.js" });
      const line = 'error: column "age" of relation "people" contains null values';
      const { envelope, log } = await world.release({ "migrate.js": `console.error('${line}'); process.exit(1);` });
      expect(envelope.error, log).toMatchObject({
        code: "DEPLOY_FAILED",
        why: expect.stringContaining(line),
        fix: expect.not.stringContaining("health-path"),
      });
      expect(envelope.result.apps[0].migration).toEqual({ state: "maybe-applied" });
    },
  );

  test("says nothing of a migration that a failed build never reached, and raises no alert for code that copes", async () => {
    const { world } = await createShop("railway", { "pre-deploy-command": "true" });
    await world.release(sampleApp());
    const unbuilt = await world.release(sampleApp({ build: "fails" }));
    expect(unbuilt.summary, unbuilt.log).toContain("Production is unchanged.");

    const { envelope, summary } = await world.release(sampleApp({ run: "unhealthy" }));
    expect(envelope).toMatchObject({
      production: "restored",
      result: { apps: [{ migration: { serving: "healthy" } }] },
    });
    expect(envelope.result.alerts).toBeUndefined();
    expect(summary).toContain(
      "Production's code was rolled back. The pre-deploy command has run, so the migration stays applied.",
    );
  });

  test("probes the other apps of the step, which may share the database", async () => {
    const apps = [
      { name: "api", path: "api" },
      { name: "web", path: "web" },
    ];
    const { world, old, migrate } = await createShop("prisma", {}, { apps });
    const listed = (command: string) => ({
      apps: `api: { path: api, pre-deploy-command: "${command}" }\nweb: { path: web }`,
    });
    await world.release(inFolder("web", old), listed("true"));
    const run = await world.release(inFolder("api", sampleApp({ run: "crashes" })), listed(migrate));
    expect(run.envelope.result.alerts, run.log).toEqual([expect.stringMatching(/^web.* is unhealthy/)]);
    expect(world.comments(run.merged.pr)[0]).toMatch(ALERT);
  });

  test.for(["SIGINT", "SIGKILL"] as const)("says that it may stay applied when %s ends the run", async (signal) => {
    const { world, old, migrate, schema } = await createShop("local");
    await world.release(old);
    const merged = world.merge(world.openPr({ files: sampleApp() }).pr);
    const job = await world.start(merged, { "pre-deploy-command": `${migrate}; sleep 60` }, { bundle: "main-step" });
    await until(() => expect([existsSync(schema), world.comments(merged.pr).length]).toEqual([true, 1]));
    job.signal(signal);
    await job.post();
    const [comment] = world.comments(merged.pr);
    expect(comment).toMatch(/may have run.*stays applied/);
    expect(comment).toMatch(signal === "SIGINT" ? ALERT : /check it/);
  });
});

describe("a rollback", () => {
  const RAN = /A pre-deploy command has run since .* A rollback undoes no migration/;

  test("warns of a pre-deploy command on record, as does its dry run, and keeps the backup's name", async () => {
    const world = await createWorld({ platform: "railway" });
    world.fixture.fake.addDatabase();
    const warningsOf = async (inputs = {}) =>
      (await world.run(world.dispatch(), { command: "rollback", ...inputs })).envelope.warnings;
    await world.release(sampleApp({ version: "v1" }));
    await world.release(sampleApp({ version: "v2" }));
    expect(await warningsOf({ "dry-run": "true" })).toEqual([]);

    const { merged } = await world.release(sampleApp({ version: "v3" }), {
      "pre-deploy-command": "true",
      backup: "true",
    });
    const backup = `branchline-${short(merged.sha)}`;
    for (const inputs of [{ "dry-run": "true" }, {}]) {
      expect(await warningsOf(inputs)).toEqual([expect.stringMatching(new RegExp(`${RAN.source}.*${backup}`))]);
    }
    expect(await world.inProduction()).toBe("v2");
    expect(world.comments(merged.pr)[0]).toMatch(
      new RegExp(`Production rolled back.*Backed up .* as \`${backup}\``, "s"),
    );
  });

  test("with `migrations` names the files in between, a failed promote's too, and is quiet if there are none", async () => {
    const inputs = { "pre-deploy-command": "true", migrations: "db/**", "health-timeout": "4s" };
    const world = await createWorld({ platform: "prisma", inputs });
    const plan = async () => (await world.run(world.dispatch(), { command: "rollback", "dry-run": "true" })).envelope;
    await world.release({ "db/1.sql": "" });
    await world.release(sampleApp({ version: "v2" }));
    expect(await plan()).toMatchObject({ outcome: "planned", warnings: [] });

    await world.release({ "db/2.sql": "two" });
    await world.release({ "db/3.sql": "three", ...sampleApp({ run: "crashes" }) });
    expect(await plan()).toMatchObject({
      outcome: "planned",
      warnings: [expect.stringContaining(": `db/2.sql`, `db/3.sql`.")],
    });
  });

  test.for(["local", "railway"] as const)("on %s warns without GitHub too", async (platform) => {
    const world = await createWorld({ platform });
    for (const version of ["v1", "v2"]) {
      world.repository.commit("main", sampleApp({ version }));
      await world.cli(["promote", "--pre-deploy-command=true"]);
    }
    const { envelope, stderr } = await world.cli(["rollback", "--dry-run", "--json"]);
    expect(envelope.warnings, stderr).toEqual([expect.stringMatching(RAN)]);
  });

  test("takes a released record, which does not tell, to have migrated if the app has a command now", async () => {
    const world = await createWorld({ platform: "railway", inputs: { "pre-deploy-command": "true" } });
    for (const version of ["v1", "v2"]) await world.release(sampleApp({ version }));
    for (const { payload } of world.github.deployments) delete payload.preDeploy;
    const inputs = { command: "rollback", "dry-run": "true", "pre-deploy-command": undefined };
    expect((await world.run(world.dispatch(), inputs)).envelope.warnings).toEqual([expect.stringMatching(RAN)]);
  });
});
