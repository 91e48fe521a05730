import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Http } from "../../../src/http/client.js";
import { createRoute } from "../../../src/http/proxy.js";
import { writeFiles } from "../../source/checkout.js";
import { recordingLog } from "../../support/context.js";
import { fetchText } from "../../support/fetch-text.js";
import { sampleApp } from "../../support/sample-app.js";
import { until } from "../../support/until.js";
import { BRANCH, routeOf, SERVER, setUp, takeLive } from "./harness.js";

describe("the build", () => {
  test("sees the declared variables and no others of ours, and committed env files only, and leaves the checkout as it was", async () => {
    const beforeBuild = `const fs = require("fs");
      console.log("saw", process.env.GREETING, process.env.VITEST, fs.existsSync(".env.production"), fs.existsSync(".env.local"));
      fs.writeFileSync("generated.txt", "");`;
    const files = sampleApp({ beforeBuild });
    const { fake, repository, begin } = await setUp({
      ...files,
      "package.json": `\uFEFF${files["package.json"]}`,
      ".env.production": "KEY=canary",
    });
    writeFiles(repository.root, { ".env.local": "KEY=mine" });
    const run = await begin(BRANCH, { apps: [{ variables: { GREETING: "hello" } }] });
    await takeLive(await run.deploy());

    expect(run.log.lines).toContain("saw hello undefined true false");
    expect(run.log.warnings).toEqual([expect.stringContaining("does not track .env.local")]);
    expect(repository.git("status", "--porcelain", "--ignored")).toBe("?? .env.local");
    const [{ folder, row, signature }] = fake.compute.deployments;
    expect(readdirSync(`${folder}/bundle`).sort()).toEqual(["server.js", "server.js.map"]);
    expect(row.portMapping).toEqual({ http: 3000 });
    const uploadUrl = `${fake.server.url}/uploads/${row.id}?signature=${signature}`;
    expect(run.context.secrets.redact(uploadUrl)).toBe("***");
  });

  test("takes its entry from `start-command`, and gives the app the port that it maps", async () => {
    const { fake, begin } = await setUp({ "source.js": SERVER["index.js"] });
    const settings = {
      buildCommand: `node -e "fs.cpSync('source.js', 'out/main.js')"`,
      startCommand: "node out/main.js",
      port: 8123,
    };
    await takeLive(await (await begin(BRANCH, { apps: [{ settings }] })).deploy());
    const [{ folder, row }] = fake.compute.deployments;
    expect(row.portMapping).toEqual({ http: 8123 });
    expect(readFileSync(`${folder}/bundle/main.js`, "utf8")).toContain('process.env.PORT ??= "8123"');
  });

  test("says how to add Bun when it is missing", async () => {
    const { fake, begin } = await setUp({ ...SERVER, "index.js": "" });
    const run = await begin(BRANCH, {
      environment: { PATH: "" },
      apps: [{ settings: { startCommand: "bun index.js" } }],
    });
    expect(await (await run.deploy()).wait()).toMatchObject({
      stage: "build",
      fix: expect.stringContaining("setup-bun"),
    });
    expect(fake.compute.deployments).toEqual([]);
  });

  test("says how to name an entry that it cannot find", async () => {
    const { begin } = await setUp({ "notes.txt": "" });
    const rollout = await (await begin(BRANCH)).deploy();
    expect(await rollout.wait()).toMatchObject({ stage: "build", fix: expect.stringContaining("start-command") });
  });
});

describe("`database`", () => {
  const print = `node -p "'migrating ' + process.env.DIRECT_URL"`;
  const migrated = (lines: string[]) => lines.find((line) => line.startsWith("migrating ")) ?? "";

  test("wires the app and every push's migration to the preview's own database", async () => {
    const { fake, fixture, begin } = await setUp();
    for (const _push of [1, 2]) {
      const run = await begin(BRANCH, { database: true, apps: [{ settings: { preDeployCommand: print } }] });
      const url = await takeLive(await run.deploy());
      const { id } = fake.databases[1];
      expect(await fetchText(`${url}/DATABASE_URL`)).toContain(`@pooled.db.invalid:5432/${id}`);
      expect(await fetchText(`${url}/DIRECT_URL`)).toContain(`@db.invalid:5432/${id}`);
      expect(migrated(run.log.lines)).toContain(`@db.invalid:5432/${id}`);
      expect(run.context.secrets.redact(migrated(run.log.lines))).toBe("migrating ***");
      expect(fake.connections.filter(({ name }) => name.startsWith("branchline"))).toHaveLength(1);
    }
    expect([fake.databases.length, fixture.productionWrites()]).toEqual([2, []]);
  });

  test("gives production's migration the project's own database", async () => {
    const { fake, begin } = await setUp();
    const run = await begin("main", { database: true, apps: [{ settings: { preDeployCommand: print } }] });
    await run.deploy();
    expect(migrated(run.log.lines)).toContain(fake.databases[0].id);
    expect(fake.connections).toHaveLength(1);
  });

  test("lets a production without `DATABASE_URL` through, and migrates no database that it is not given", async () => {
    const { fake, fixture, begin, release } = await setUp();
    fake.databases.length = 0;
    fake.variables.length = 0;
    const promote = async () => {
      const { url, log } = await release("main", { database: true, apps: [{ settings: { preDeployCommand: print } }] });
      expect([await fetchText(`${url}/DATABASE_URL`), migrated(log.lines)]).toEqual(["unset", "migrating undefined"]);
      expect(log.warnings).toEqual([expect.stringContaining("`env-production`")]);
    };
    await (await begin(BRANCH, { database: true })).open();
    await promote();
    fake.databases.length = 0;
    fake.addDatabase(fixture.production, "reports");
    await promote();
    // A default database whose variable is missing.
    fake.databases[0].isDefault = true;
    await promote();
  });

  test("a migration is tried again only if it could not connect, and its failure deploys nothing", async () => {
    const migrate = `const fs = require("fs");
      console.log(fs.existsSync("tried") ? "P3009 bad migration" : "P1001 cannot reach the server");
      fs.writeFileSync("tried", "");
      process.exit(1);`;
    const { fake, begin } = await setUp({ ...SERVER, "migrate.js": migrate });
    const settings = { preDeployCommand: "node migrate.js", startCommand: "bun index.js" };
    const run = await begin(BRANCH, { database: true, apps: [{ settings }] });
    const rollout = await run.deploy();
    expect([rollout.id, await rollout.wait()]).toMatchObject([undefined, { state: "failed", stage: "pre-deploy" }]);
    expect((await rollout.evidence("deploy")).log).toBe("P3009 bad migration");
    expect(run.log.lines.filter((line) => /^P\d/.test(line))).toHaveLength(2);
    expect(fake.compute.deployments).toEqual([]);
  });
});

describe("a deployment", () => {
  test("goes live once although every write's reply is lost", async () => {
    const { fake, fixture, begin, loseReplies } = await setUp();
    const pending = loseReplies(/POST.*deployments$/, /PUT/, /start$/, /promote$/);
    const rollout = await (await begin("main")).deploy();
    expect(await takeLive(rollout)).toBe(await fixture.productionUrl());
    expect([pending.size, await fixture.deploymentCount("production")]).toEqual([0, 1]);
    expect(fake.compute.deployments.filter(({ isDeleted }) => !isDeleted)).toMatchObject([{ row: { id: rollout.id } }]);
  });

  test("whose upload is refused is not left behind", async () => {
    const { fake, begin } = await setUp();
    fake.server.intercept = async (request, handle) =>
      routeOf(request).startsWith("PUT") ? { status: 403 } : handle();
    await expect((await begin(BRANCH)).deploy()).rejects.toMatchObject({ code: "DEPLOY_FAILED" });
    expect(fake.compute.deployments).toMatchObject([{ isDeleted: true, starts: 0 }]);
  });

  test("that dies quietly is found out, although Prisma still calls it running", async () => {
    const { fake, begin } = await setUp();
    const rollout = await (await begin(BRANCH)).deploy();
    await takeLive(rollout);
    const [{ container, row }] = fake.compute.deployments;
    container?.process.stop();
    await container?.process.ended;
    expect([row.status, await rollout.findCrash()]).toEqual(["running", expect.stringContaining("502")]);
  });

  test("that was deleted is left out of the history, and cannot be rolled back to", async () => {
    const { fake, begin } = await setUp();
    const [deleted, draft] = [1, 2].map(() => fake.compute.addDeployment(fake.compute.services[0], 3000));
    deleted.isDeleted = true;
    const { hosted } = await begin("main");
    expect(await hosted.history()).toMatchObject([{ id: draft.row.id, wasLive: false }]);
    for (const { row } of [deleted, draft]) {
      const rollingBack = hosted.rollBackTo({ id: row.id, createdAt: new Date() });
      await expect(rollingBack).rejects.toMatchObject({ code: "ROLLBACK_UNAVAILABLE" });
    }
  });
});

test("`backup` names production's newest finished backup and its age, or fails", async () => {
  const { fake, begin, connect } = await setUp();
  await (await begin(BRANCH, { database: true })).open();
  const backups = fake.backups.get(fake.databases[0].id) ?? [];
  backups.push({ id: "bkp_new", backupType: "full", status: "running", createdAt: new Date().toISOString() });
  const production = (await connect()).host.production();
  expect(await production.backUp?.()).toEqual([
    expect.stringContaining("takes no backup on request"),
    "shop: backup bkp_nightly, 5 h old",
  ]);
  backups.shift();
  await expect(production.backUp?.()).rejects.toMatchObject({ code: "BACKUP_FAILED" });
});

test("the look for a crash gives an app that never answers a few seconds, not a request's whole timeout", async () => {
  const fetch = `({ url }) => (url.endsWith("/up") ? new Response("up") : new Promise(() => {}))`;
  const { begin } = await setUp({
    "package.json": '{"main":"index.js"}',
    "index.js": `Bun.serve({ idleTimeout: 0, fetch: ${fetch} });`,
  });
  const http = new Http(createRoute({}), recordingLog(), 30_000);
  const rollout = await (await begin(BRANCH, { http })).deploy();
  const { url } = await rollout.wait();
  await until(async () => expect(await fetchText(`${url}/up`)).toBe("up"));

  const startedAt = Date.now();
  expect(await rollout.findCrash()).toBeUndefined();
  expect(Date.now() - startedAt).toBeLessThan(15_000);
});

test.for(["main", BRANCH])("an app that %s does not have yet has no history, and nothing to start", async (branch) => {
  const { fixture, begin } = await setUp();
  const { hosted } = await begin(branch, { apps: [{ name: "new" }] });
  expect(await hosted.history()).toEqual([]);
  const release = { id: "cpv_1", createdAt: new Date() };
  await expect(hosted.rollBackTo(release)).rejects.toMatchObject({ code: "ROLLBACK_UNAVAILABLE" });
  await expect(hosted.restart(release.id)).rejects.toMatchObject({ code: "DEPLOY_FAILED" });
  expect(fixture.writes()).toEqual([]);
});
