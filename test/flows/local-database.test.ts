// `database: true` on `local`, with a real PostgreSQL.
import { execFile, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";
import { expect, test } from "vitest";
import { CAN_RUN_POSTGRES, SHOP_INPUTS, shopWithOrders } from "../support/postgres.js";
import { until } from "../support/until.js";
import { createWorld, fetchText, short } from "../support/world.js";

const RUNBOOK = readFileSync(join(import.meta.dirname, "../../docs/recovery.md"), "utf8");
/** `.ci/run` installs it. */
const hasPsql = spawnSync("psql", ["--version"]).status === 0;

const createShop = (inputs = {}) =>
  createWorld({ platform: "local", files: shopWithOrders("v1"), inputs: { ...SHOP_INPUTS, ...inputs } });

async function query(connectionString: string, sql = "SELECT item FROM orders ORDER BY id") {
  const client = new pg.Client({ connectionString });
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows.map(({ item }) => item);
}

async function psql(url: string, sql: string, cwd: string) {
  const running = promisify(execFile)("psql", ["-X", "-v", "ON_ERROR_STOP=1", url], { cwd });
  running.child.stdin?.end(sql);
  return (await running).stdout;
}

function sqlOf(heading: string): string[] {
  const section = RUNBOOK.split(/^## /m).find((each) => each.startsWith(heading)) ?? "";
  return [...section.matchAll(/```sql\n(.*?)```/gs)].map(([, sql]) => sql);
}

const urlIn = (reach = "") => readFileSync(String(/`(.+)`/.exec(reach)?.[1]), "utf8").trim();

test.skipIf(!CAN_RUN_POSTGRES)(
  "a preview is seeded once, keeps a visitor's row across a push and a killed router, and loses it on reset",
  async () => {
    const world = await createShop();
    const opened = world.openPr({ files: shopWithOrders("v2") });
    const first = await world.run(opened);
    const { url } = first.outputs;
    expect(first.outputs.outcome, first.log).toBe("deployed");
    expect(await fetchText(`${url}/add/trial`)).toBe("v2: sample, trial");
    const address = await fetchText(`${url}/env/DATABASE_URL`);
    expect(await fetchText(`${url}/env/DIRECT_URL`)).toBe(address);
    expect(address).toMatch(/^postgresql:\/\/postgres:\w{48}@127\.0\.0\.1:/);
    await expect(query(address.replace(/:\w{48}@/, ":guess@"))).rejects.toThrow(/password authentication failed/);

    const [{ folder }] = world.fixture.targets().filter((target) => target.folder.includes("previews"));
    process.kill(JSON.parse(readFileSync(join(folder, "router.json"), "utf8")).pid, "SIGKILL");
    await until(() => expect(existsSync(join(folder, "database/data/postmaster.pid"))).toBe(false));
    const push = world.push(opened.pr, shopWithOrders("v3"));
    const pushed = await world.run(push);
    expect(await fetchText(pushed.outputs.url), pushed.log).toBe("v3: sample, trial");
    expect((await world.run(push)).outputs.outcome).toBe("unchanged");

    const plan = await world.run(push, { command: "reset", "dry-run": "true" });
    expect(plan.envelope.result.plan, plan.log).toEqual([
      expect.stringMatching(/^Empty the database/),
      expect.stringMatching(/^Deploy shop/),
      "Seed the database of shop",
    ]);
    const reset = await world.run(push, { command: "reset" });
    expect(reset.outputs, reset.log).toMatchObject({ outcome: "ok", url: pushed.outputs.url });
    expect(await fetchText(reset.outputs.url)).toBe("v3: sample");
    expect([first, pushed, reset].map(({ log, summary }) => log + summary).join()).not.toContain(
      new URL(address).password,
    );

    await world.run(world.close(opened.pr));
    expect(existsSync(folder)).toBe(false);
    await expect(query(address)).rejects.toThrow(/ECONNREFUSED/);
  },
);

test.skipIf(!CAN_RUN_POSTGRES || !hasPsql)(
  "the runbook brings back the rows that a migration deleted, and keeps the new ones",
  async () => {
    const world = await createShop({ backup: "true" });
    const first = await world.run(world.dispatch());
    const { url } = first.outputs;
    expect(first.envelope.result.notes, first.log).toEqual([expect.stringContaining("nothing to back up")]);
    for (const item of ["tea", "coffee", "cocoa"]) await fetchText(`${url}/add/${item}`);

    const harmful = await world.release(shopWithOrders("v2", "DELETE FROM orders WHERE item LIKE 'co%'"));
    const name = `branchline-${short(harmful.merged.sha)}`;
    expect(world.comments(harmful.merged.pr)[0], harmful.log).toContain(name);
    expect(await fetchText(`${url}/add/juice`)).toBe("v2: tea, juice");

    const listed = await world.cli(["backups", "--json"]);
    expect(listed.envelope.result.backups).toMatchObject([{ name }]);
    const restored = await world.cli(["restore", "--from", name, "--json"]);
    expect(restored.envelope, restored.stderr).toMatchObject({ outcome: "ok", production: "unchanged" });
    const [copy] = restored.envelope.result.copies ?? [];
    const [copyUrl, productionUrl] = [urlIn(copy.reach), urlIn(listed.envelope.result.notes?.[0])];
    expect(new URL(copyUrl).password).not.toBe(new URL(productionUrl).password);
    expect(restored.stdout + restored.stderr).not.toContain(new URL(copyUrl).password);
    expect(await fetchText(url)).toBe("v2: tea, juice");

    const [exporting, ...repairing] = sqlOf("Steps");
    await psql(copyUrl, exporting, world.folder);
    expect(await psql(productionUrl, repairing.join(""), world.folder)).toMatch(/INSERT 0 2\n.*\(0 rows\)/s);
    expect(await fetchText(`${url}/add/milk`)).toBe("v2: tea, coffee, cocoa, juice, milk");

    expect((await world.cli(["restore", "--json"])).envelope.result.copies).toEqual([copy]);
    expect((await world.cli(["status", "--json"])).envelope.result.copies).toEqual([copy]);
    await world.cli(["env", "--env", `OLD_DATA=${copyUrl}`]);
    expect((await world.cli(["restore", "--discard", "--json"])).envelope.error?.code).toBe("REMOVE_FAILED");
    await world.cli(["env", "--env", "OLD_DATA=none"]);
    expect((await world.cli(["restore", "--discard", "--json"])).envelope.result.removed).toEqual([
      `database ${copy.name}`,
    ]);
    await expect(query(copyUrl)).rejects.toThrow(/ECONNREFUSED/);
    expect(readdirSync(join(world.fixture.targets()[0].folder, "copies"))).toEqual([]);
    expect(await query(productionUrl)).toHaveLength(5);
  },
);

test.skipIf(!CAN_RUN_POSTGRES || !hasPsql)(
  "the runbook brings back a dropped table from a backup that was taken on request, and new rows get new ids",
  async () => {
    const world = await createShop();
    const { url } = (await world.run(world.dispatch())).outputs;
    for (const item of ["tea", "coffee"]) await fetchText(`${url}/add/${item}`);
    const taken = await world.cli(["backup", "--json"]);
    const [{ name = "" }] = taken.envelope.result.backups ?? [];
    const productionUrl = await fetchText(`${url}/env/DATABASE_URL`);
    await query(productionUrl, "DROP TABLE orders");

    const [copy] = (await world.cli(["restore", "--from", name, "--json"])).envelope.result.copies ?? [];
    await psql(urlIn(copy.reach), sqlOf("Steps")[0], world.folder);
    await psql(productionUrl, sqlOf("A dropped table").join(""), world.folder);
    expect(await fetchText(`${url}/add/milk`)).toBe("v1: tea, coffee, milk");
  },
);

test("`backup: true` is refused for data that `local` does not hold", async () => {
  const world = await createWorld({ platform: "local", inputs: { backup: "true" } });
  for (const inputs of [{}, { database: "true", "env-production": "DATABASE_URL=postgres://db.example.com/shop" }]) {
    const run = await world.run(world.dispatch(), inputs);
    expect(run.envelope, run.log).toMatchObject({ production: "unchanged", error: { code: "BACKUP_FAILED" } });
  }
  expect(await world.fixture.deploymentCount("production")).toBe(0);
});
