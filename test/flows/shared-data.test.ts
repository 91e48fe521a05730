import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createWorld, PLATFORM_NAMES, type PlatformName, sampleApp } from "../support/world.js";

const LIVE = "postgres://shop:live-password@ep-live-1.eu.aws.neon.tech/shop";
const POOLED = LIVE.replace("ep-live-1", "ep-live-1-pooler");
const TRIAL = "postgres://shop:trial-password@ep-trial-2.eu.aws.neon.tech/shop";

async function createShop<Name extends PlatformName>(platform: Name, options = {}) {
  const world = await createWorld({ platform, ...options });
  const journal = join(world.folder, "migrated");
  return { world, migration: { "pre-deploy-command": `touch ${journal}` }, hasMigrated: () => existsSync(journal) };
}

describe("a preview's pre-deploy command", () => {
  test.for(PLATFORM_NAMES)("on %s reaches production's database only with `yes`", async (platform) => {
    const { world, migration, hasMigrated } = await createShop(platform);
    const opened = world.openPr();
    const shared = [
      { env: `DATABASE_URL=${LIVE}` },
      { env: `DATABASE_URL=${LIVE}`, "dry-run": "true" },
      { "env-preview": `DATABASE_URL=${POOLED}`, "env-production": `DIRECT_URL=${LIVE}` },
    ];
    for (const inputs of shared) {
      const run = await world.run(opened, { ...migration, ...inputs });
      const error = { code: "CONFIRMATION_REQUIRED", why: expect.stringContaining("`DATABASE_URL` of shop") };
      expect(run.envelope.error, run.log).toMatchObject(error);
      expect(run.log).not.toContain("live-password");
    }
    expect([hasMigrated(), await world.fixture.previews()]).toEqual([false, []]);
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining("**Preview failed**")]);

    const accepted = await world.run(opened, { ...migration, ...shared[0], yes: "true" });
    expect([accepted.outputs.outcome, hasMigrated()], accepted.log).toEqual(["deployed", true]);
    expect(world.comments(opened.pr)[0]).toContain("may change production's data");
  });

  test("is not in the way of a database of its own, of an app without one, or of a promote", async () => {
    const { world, migration } = await createShop("railway");
    const opened = world.openPr();
    const env = `DATABASE_URL=${LIVE}`;
    const runs = [
      await world.run(opened, { env }),
      await world.run(opened, { ...migration, env, "env-preview": `DATABASE_URL=${TRIAL}` }),
      await world.run(world.merge(opened.pr), { ...migration, env }),
    ];
    expect(runs.map(({ outputs }) => outputs.outcome)).toEqual(["deployed", "deployed", "promoted"]);
  });

  test("is refused when it and the connection string are both inherited from production", async () => {
    const { world, migration } = await createShop("railway");
    await world.release(sampleApp(), { ...migration, env: `DATABASE_URL=${LIVE}` });
    const run = await world.run(world.openPr());
    expect(run.outputs["error-code"], run.log).toBe("CONFIRMATION_REQUIRED");
  });

  test.for([
    ["its own", TRIAL, "variables", "deployed"],
    ["production's", POOLED, "variables", "CONFIRMATION_REQUIRED"],
    ["perhaps production's, which is sealed", TRIAL, "sealed", "CONFIRMATION_REQUIRED"],
  ] as const)("inherits a string from another base that is %s", async ([, DATABASE_URL, kept, outcome]) => {
    const { world, migration } = await createShop("railway");
    const { fake } = world.fixture;
    fake.addService("shop", { [kept]: { DATABASE_URL: LIVE } });
    fake.addService("shop", { variables: { DATABASE_URL } }, fake.project.addEnvironment("staging"));
    const run = await world.run(world.openPr(), { ...migration, "base-environment": "staging" });
    expect(run.outputs["error-code"] || run.outputs.outcome, run.log).toBe(outcome);
  });

  test("is refused a connection string from the step's environment, unless that is the job's own", async () => {
    const { world, migration } = await createShop("prisma");
    const run = (POSTGRES_URL: string) => world.run(world.openPr(), migration, { env: { POSTGRES_URL } });
    expect((await run(LIVE)).outputs["error-code"]).toBe("CONFIRMATION_REQUIRED");
    expect((await run("postgres://localhost/test")).outputs.outcome).toBe("deployed");
  });

  test("is refused for the database that another app of the step has in production", async () => {
    const apps = ["api", "web"].map((name) => ({ name, path: name }));
    const { world, migration } = await createShop("railway", { apps });
    const entries = {
      api: { path: "api", "env-production": `DATABASE_URL=${LIVE}` },
      web: { path: "web", "env-preview": `DATABASE_URL=${LIVE}`, ...migration },
    };
    const run = await world.run(world.openPr(), { apps: JSON.stringify(entries) });
    expect(run.outputs["error-code"], run.log).toBe("CONFIRMATION_REQUIRED");
  });
});
