// What takes a real PostgreSQL too long for `npm test`: fetching it, and eleven backups under load.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { expect, test } from "vitest";
import { SHOP_INPUTS, shopWithOrders } from "../support/postgres.js";
import { createWorld, fetchText, short } from "../support/world.js";
import { userEnvironment } from "./machine.js";

test.skipIf(existsSync("/usr/lib/postgresql/17"))(
  "PostgreSQL is fetched, once, where the machine lacks the version",
  async () => {
    const world = await createWorld({
      platform: "local",
      files: shopWithOrders("v1"),
      inputs: SHOP_INPUTS,
      bundle: true,
    });
    const { url } = (await world.run(world.dispatch(), { backup: "true" })).outputs;
    await fetchText(`${url}/add/tea`);
    await world.run(world.dispatch(), { backup: "true", force: "true" });

    // Without the tests' own PostgreSQL on the PATH.
    const env = userEnvironment();
    const restored = await world.cli(["restore"], { env });
    expect([restored.exitCode, restored.stderr], restored.stderr).toEqual([
      0,
      expect.stringContaining("Fetching PostgreSQL 17"),
    ]);
    expect(existsSync(join(world.fixture.home, "postgres"))).toBe(true);
    await world.cli(["restore", "--discard"], { env });
    const again = await world.cli(["restore"], { env });
    expect([again.exitCode, again.stderr]).toEqual([0, expect.not.stringContaining("Fetching")]);
  },
);

test("backups that are taken under load restore whole, ten are kept, and failed promotes do not push them all out", async () => {
  const inputs = { ...SHOP_INPUTS, backup: "true" };
  const world = await createWorld({ platform: "local", files: shopWithOrders("v0"), inputs });
  const { url } = (await world.run(world.dispatch())).outputs;
  const production = new pg.Client({ connectionString: await fetchText(`${url}/env/DATABASE_URL`) });
  await production.connect();
  await production.query("INSERT INTO orders (total) SELECT 0 FROM generate_series(1, 20000)");
  let isBusy = true;
  // Each statement keeps the sum at 0, and a checkpoint lets go of old log.
  const load = (async () => {
    for (let round = 0; isBusy; round++) {
      await production.query(
        "UPDATE orders SET total = total + CASE id % 2 WHEN 0 THEN 1 ELSE -1 END WHERE id % 200 < 2",
      );
      if (round % 20 === 0) await production.query("CHECKPOINT");
    }
  })();
  const names = [];
  for (let version = 1; version <= 11; version++) {
    const push = world.push("main", shopWithOrders(`v${version}`));
    const run = await world.run(push, { "health-path": "/env/PORT" });
    expect(run.outputs.outcome, run.log).toBe("promoted");
    names.unshift(`branchline-${short(push.sha)}`);
  }
  isBusy = false;
  await load.finally(() => production.end());

  expect((await world.cli(["backups", "--json"])).envelope.result.backups?.map(({ name }) => name)).toEqual(
    names.slice(0, 10),
  );
  for (const from of [names[0], names[9]]) {
    const [{ reach }] = (await world.cli(["restore", "--from", from, "--json"])).envelope.result.copies ?? [];
    const copy = new pg.Client({ connectionString: readFileSync(String(/`(.+)`/.exec(reach)?.[1]), "utf8").trim() });
    await copy.connect();
    const { rows } = await copy
      .query("SELECT count(*)::int, sum(total)::int, max(total) > 0 AS moved FROM orders")
      .finally(() => copy.end());
    expect(rows).toEqual([{ count: 20000, sum: 0, moved: true }]);
  }

  await world.cli(["restore", "--discard"]);
  const failed = [];
  for (let attempt = 1; attempt <= 10; attempt++) {
    const push = world.push("main", shopWithOrders(`broken ${attempt}`, "not SQL"));
    expect((await world.run(push)).outputs["error-code"]).toBe("DEPLOY_FAILED");
    failed.unshift(`branchline-${short(push.sha)}`);
  }
  const kept = (await world.cli(["backups", "--json"])).envelope.result.backups?.map(({ name }) => name);
  expect(kept).toEqual([...failed.slice(0, 8), failed[9], names[0]]);
});
