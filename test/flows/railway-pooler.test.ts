import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PREVIEW_MARKS } from "../../src/platforms/railway/resources/variables.js";
import type { FakeRailway } from "../fakes/railway/fake.js";
import { createWorld } from "../support/world.js";

const NODES = ["Postgres", "Postgres-2", "etcd-1"];
const FRONTS = {
  PgBouncer: { add: (fake: FakeRailway) => fake.addPooler(), behind: ["Postgres"] },
  HAProxy: { add: (fake: FakeRailway) => fake.addCluster(), behind: NODES },
  both: { add: (fake: FakeRailway) => fake.addPooler(fake.addCluster().service.name), behind: NODES },
};

async function createShop(front: keyof typeof FRONTS) {
  const world = await createWorld({ platform: "railway" });
  const { fake } = world.fixture;
  const journal = join(world.folder, "journal");
  fake.addDatabase();
  fake.addImage("Redis", "redis:8", { volume: true, variables: { URL: "redis://${{RAILWAY_PRIVATE_DOMAIN}}:6379" } });
  const pooler = FRONTS[front].add(fake);
  fake.addService("shop", {
    variables: { DATABASE_URL: `\${{${pooler.service.name}.DATABASE_URL}}`, REDIS_URL: "${{Redis.URL}}" },
  });
  world.inputs["seed-command"] = `printf x >> ${journal}`;
  const seeds = () => (existsSync(journal) ? readFileSync(journal).length : 0);
  const volumeIn = (name: string) => fake.previews[0].instance(name).routed?.volume;
  return { world, fake, pooler, seeds, volumeIn };
}

describe("a Railway database behind a pooler", () => {
  test.for(["PgBouncer", "HAProxy", "both"] as const)("is seeded once and reset, behind %s", async (front) => {
    const { world, seeds, volumeIn } = await createShop(front);
    const { behind } = FRONTS[front];
    const opened = world.openPr();
    const { plan } = (await world.run(opened, { "dry-run": "true" })).envelope.result;
    for (const name of behind) expect(plan).toContain(`Give ${name} an empty volume`);
    const first = await world.run(opened);
    expect([first.outputs.outcome, seeds()], first.log).toEqual(["deployed", 1]);
    const before = behind.map(volumeIn);

    const reset = await world.run(opened, { command: "reset" });
    expect([reset.outputs.outcome, seeds()], reset.log).toEqual(["ok", 2]);
    expect(behind.filter((name) => !volumeIn(name) || before.includes(volumeIn(name)))).toEqual([]);
    expect([(await world.run(opened)).outputs.outcome, world.fixture.productionWrites()]).toEqual(["unchanged", []]);
  });

  test.for([
    ["names no database", ""],
    ["leads out of the preview", "postgres://u:p@db.example.com/shop"],
  ])("is not taken for Redis when the pooler %s", async ([, UPSTREAM_URL]) => {
    const { world, pooler, seeds, volumeIn } = await createShop("PgBouncer");
    pooler.setVariables({ UPSTREAM_URL });
    const opened = world.openPr();
    await world.run(opened, { "seed-command": undefined });
    const redis = volumeIn("Redis");
    for (const inputs of [{}, { command: "reset", "seed-command": undefined }]) {
      const { envelope, log } = await world.run(opened, inputs);
      expect(envelope.error, log).toMatchObject({ code: "USAGE_ERROR", why: expect.stringContaining("DATABASE_URL") });
    }
    expect([seeds(), volumeIn("Redis")]).toEqual([0, redis]);
  });

  test("is not seeded again where an earlier version recorded its seed on Redis", async () => {
    const { world, fake, seeds, volumeIn } = await createShop("PgBouncer");
    const first = await world.run(world.openPr());
    const { shared } = fake.previews[0];
    const [ours, former] = ["Postgres", "Redis"].map((name) => PREVIEW_MARKS.seeded(volumeIn(name)?.id ?? ""));
    shared[former] = shared[ours];
    delete shared[ours];
    expect([(await world.rerun(first)).outputs.outcome, seeds()]).toEqual(["unchanged", 1]);
  });

  test("has no part that is taken for an app, and `doctor` sees where its pooler leads", async () => {
    const { world, pooler } = await createShop("both");
    pooler.setVariables({ UPSTREAM_URL: "postgres://u:p@db.example.com/shop" });
    const { findings } = (await world.cli(["doctor", "--json"])).envelope.result;
    expect(JSON.stringify(findings)).not.toMatch(/PgBouncer|Postgres|etcd/);
    expect(findings).toContainEqual(
      expect.objectContaining({ subject: "Connection strings", text: expect.stringContaining("DATABASE_URL") }),
    );
  });
});
