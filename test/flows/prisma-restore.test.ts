import { expect, test } from "vitest";
import { createWorld } from "../support/world.js";

test("on Prisma a backup becomes one database outside production, which a sweep leaves and `discard` removes", async () => {
  const world = await createWorld({ platform: "prisma" });
  const { fake, production } = world.fixture;
  const [original] = fake.databases;
  original.region = { id: "eu-west-3", name: "Paris" };
  fake.backups
    .get(original.id)
    ?.push({ id: "bkp_running", backupType: "full", status: "running", createdAt: new Date().toISOString() });
  const run = async (inputs) => (await world.run(world.dispatch(), { command: "restore", ...inputs })).envelope;

  expect((await run({ command: "backups" })).result).toMatchObject({ backups: [{ id: "bkp_nightly" }], copies: [] });
  expect(await run({ from: "bkp_running" })).toMatchObject({ error: { code: "RESTORE_FAILED" } });
  expect(await run({ "dry-run": "true" })).toMatchObject({
    result: { plan: [expect.stringContaining("bkp_nightly")] },
  });
  expect(world.fixture.writes()).toEqual([]);

  const restored = await run({});
  const [, failed] = fake.databases;
  expect(failed, JSON.stringify(restored)).toMatchObject({
    status: "ready",
    isDefault: false,
    region: { id: "eu-west-3" },
    source: { type: "backup", databaseId: original.id, backupId: "bkp_nightly" },
    branchId: expect.not.stringContaining(production.id),
  });
  expect(JSON.stringify(restored)).not.toMatch(/postgres:\/\//);
  failed.status = "failure";
  expect((await run({ command: "status" })).result.copies).toMatchObject([{ state: "unfinished" }]);
  expect((await run({})).result.copies).toMatchObject([{ name: failed.name, state: "ready" }]);
  await run({ command: "sweep", ttl: "1ms" });
  expect(fake.databases).toHaveLength(2);

  expect((await run({ discard: "true" })).result.removed).toEqual([`database ${failed.name}`, `branch ${failed.name}`]);
  expect([fake.databases, fake.branches, world.fixture.productionWrites()]).toEqual([[original], [production], []]);
});
