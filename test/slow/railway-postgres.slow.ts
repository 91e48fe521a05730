// The main job: an app with Postgres on Railway, from an opened pull request to production.
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { reports } from "../fakes/railway/reports.js";
import { createWorld, fetchText } from "../support/world.js";
import { installPostgres } from "./postgres.js";

const folder = mkdtempSync(join(tmpdir(), "postgres-"));
let postgres: Awaited<ReturnType<typeof installPostgres>>;
beforeAll(async () => {
  postgres = await installPostgres(folder);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** `/` lists the orders, and `/add/x` adds one. It dies if the database is not there when it starts. */
function shop(version: string, start: string) {
  return {
    "package.json": JSON.stringify({ name: "shop", scripts: { start } }),
    "db.js": `const { Pool } = require(${JSON.stringify(postgres.client)});
module.exports = new Pool({ connectionString: process.env.DATABASE_URL, allowExitOnIdle: true });`,
    "migrate.js": `require("./db.js").query(\`CREATE TABLE IF NOT EXISTS orders (id serial, item text);
  INSERT INTO orders (item) SELECT 'sample' WHERE NOT EXISTS (SELECT FROM orders)\`);`,
    "server.js": `const db = require("./db.js");
require("node:http").createServer(async ({ url }, reply) => {
  if (url.startsWith("/add/")) await db.query("INSERT INTO orders (item) VALUES ($1)", [url.slice(5)]);
  const { rows } = await db.query("SELECT item FROM orders ORDER BY id");
  reply.end("${version}: " + rows.map(({ item }) => item).join(", "));
}).listen(process.env.PORT, "127.0.0.1");`,
  };
}

test.for([
  ["before each deploy", "default", "node server.js", { "pre-deploy-command": "node migrate.js" }],
  ["as it starts", "default", "node migrate.js && node server.js", {}],
  ["as it starts", "other", "node migrate.js && node server.js", {}],
] as const)("an app that migrates %s is previewed and promoted, by the %s reports", async ([, side, start, more]) => {
  const inputs = { env: "DATABASE_URL={{Postgres.DATABASE_URL}}", ...more };
  const world = await createWorld({ platform: "railway", files: shop("v1", start), inputs });
  const { fake } = world.fixture;
  Object.assign(fake, { reports: reports(side), startDatabase: postgres.start, volumeLagMs: 3000 });
  const database = fake.addDatabase();
  async function productionRows() {
    const { Client } = createRequire(import.meta.url)(postgres.client);
    const { container, variables } = database.routed;
    const client = new Client({
      host: "127.0.0.1",
      port: container.port,
      user: "postgres",
      password: variables.POSTGRES_PASSWORD,
      database: "railway",
    });
    await client.connect();
    return (await client.query("SELECT xmin::text, id, item FROM orders ORDER BY id").finally(() => client.end())).rows;
  }

  const first = await world.run(world.dispatch());
  expect(await fetchText(`${first.outputs.url}/add/paid`), first.log).toBe("v1: sample, paid");
  const [rows, writes] = [await productionRows(), world.fixture.productionWrites()];

  const opened = world.openPr({ files: shop("v2", start) });
  const preview = await world.run(opened);
  expect(preview.outputs.outcome, preview.log).toBe("deployed");
  expect(await fetchText(preview.outputs.url)).toBe("v2: sample");
  await fetchText(`${preview.outputs.url}/add/trial`);

  const pushed = await world.run(world.push(opened.pr, shop("v3", start)));
  expect(await fetchText(pushed.outputs.url), pushed.log).toBe("v3: sample, trial");
  expect(world.fixture.productionWrites()).toEqual(writes);

  const merged = await world.run(world.merge(opened.pr), { backup: "true" });
  expect(merged.outputs.outcome, merged.log).toBe("promoted");
  expect(await world.inProduction()).toBe("v3: sample, paid");
  expect([await productionRows(), database.deployments.length]).toEqual([rows, 1]);
  expect([fake.previews, fake.previewVolumes, fake.production.volumes.length]).toEqual([[], [], 1]);
});
