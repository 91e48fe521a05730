// Which database an app on `local` has from one run to the next, and what happens when that database stops.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Store } from "../../src/platforms/local/state.js";
import { expectGone } from "../platforms/local/harness.js";
import { CAN_RUN_POSTGRES, SHOP_INPUTS, shopWithOrders } from "../support/postgres.js";
import { createWorld, fetchText, sampleApp } from "../support/world.js";

const ELSEWHERE = "postgres://db.example.com/shop";
const OWN = expect.stringMatching(/^postgresql:\/\/postgres:\w+@127\.0\.0\.1:\d+\/postgres\?sslmode=disable$/);

async function setUp(files = sampleApp(), inputs = {}) {
  const world = await createWorld({ platform: "local", files, inputs });
  const run = async (...args) => (await world.cli([...args, "--json"])).envelope;
  const succeed = async (...args) => {
    const envelope = await run(...args);
    expect(envelope.error, args.join(" ")).toBeNull();
    return envelope;
  };
  const databaseOf = async (url?: string) =>
    fetchText(`${url ?? (await world.fixture.productionUrl())}/env/DATABASE_URL`).catch(() => "none");
  const folderOf = (role) => world.fixture.targets().find(({ folder }) => folder.includes(role)).folder;
  return { world, run, succeed, databaseOf, folderOf };
}

async function stopPostgres(folder: string, signal = "SIGINT") {
  const pid = Number.parseInt(readFileSync(join(folder, "data/postmaster.pid"), "utf8"), 10);
  process.kill(pid, signal);
  await expectGone(pid);
}

describe.skipIf(!CAN_RUN_POSTGRES)("production's database", () => {
  test("stays attached without `database`, through a rollback to a release from before it too", async () => {
    const { succeed, databaseOf } = await setUp();
    const [before] = (await succeed("promote")).result.apps;
    await succeed("promote", "--database");
    const url = await databaseOf();
    expect(url).toEqual(OWN);
    for (const args of [
      ["promote", "--yes"],
      ["restart"],
      ["rollback", "--to", before.deploymentId],
      ["promote", "--force"],
    ]) {
      await succeed(...args);
      expect(await databaseOf(), args.join(" ")).toBe(url);
    }
  });

  test("is detached by another address or with `yes`, and comes back only with `yes`", async () => {
    const { run, succeed, databaseOf } = await setUp(sampleApp(), { database: "true" });
    const [attached] = (await succeed("promote")).result.apps;
    const url = await databaseOf();
    const away = ["--env", `DATABASE_URL=${ELSEWHERE}`];
    for (const args of [["promote"], ["promote", "--dry-run"], ["env"]]) {
      expect(await run(...args, "--env", "DATABASE_URL=")).toMatchObject({ error: { code: "CONFIRMATION_REQUIRED" } });
    }
    expect((await run("promote")).outcome).toBe("unchanged");

    expect((await succeed("env", ...away)).warnings).toContainEqual(expect.stringContaining("takes the place"));
    expect((await succeed("promote")).warnings).toContainEqual(expect.stringContaining("stored `DATABASE_URL`"));
    expect(await databaseOf()).toBe(ELSEWHERE);
    expect((await run("promote", "--backup", "--force")).error?.code).toBe("BACKUP_FAILED");
    for (const args of [
      ["promote", "--env-prune", "--env", "A=1"],
      ["rollback", "--to", attached.deploymentId],
    ]) {
      await succeed(...args);
      expect(await databaseOf(), args.join(" ")).toBe(ELSEWHERE);
    }
    await succeed("promote", "--env-prune", "--yes");
    expect(await databaseOf()).toBe(url);
  });

  test("stays attached beside a `DATABASE_URL` that an earlier Branchline left stored and overrode", async () => {
    const { succeed, databaseOf, folderOf } = await setUp(sampleApp(), { database: "true" });
    await succeed("promote");
    await new Store(folderOf("production")).update(({ apps: [app] }) => {
      for (const { variables } of [app, ...app.releases]) variables.push(["DATABASE_URL", ELSEWHERE]);
    });
    await succeed("promote", "--force");
    expect(await databaseOf()).toEqual(OWN);
  });

  test("shows in `status` and `doctor` once it has stopped, and is started by whatever starts the app", async () => {
    const { world, run, succeed, folderOf } = await setUp(shopWithOrders("v1"), {
      ...SHOP_INPUTS,
      "health-path": "/env/PORT",
    });
    await succeed("promote");
    for (const [command, signal] of [
      ["resume", "SIGKILL"],
      ["restart", "SIGINT"],
      ["promote", "SIGQUIT"],
    ]) {
      await stopPostgres(join(folderOf("production"), "database"), signal);
      expect((await run("status")).result.alerts).toEqual([expect.stringContaining("has stopped")]);
      expect((await run("doctor")).result.findings).toContainEqual(
        expect.objectContaining({ level: "problem", subject: "Database" }),
      );
      expect((await succeed(command)).result.alerts).toBeUndefined();
      expect(await world.inProduction()).toBe("v1: ");
    }
  });

  test("can be a restored copy, which stays in use and starts again after its backup has gone", async () => {
    const { world, run, succeed, databaseOf, folderOf } = await setUp(shopWithOrders("v1"), SHOP_INPUTS);
    await succeed("promote");
    await fetchText(`${await world.fixture.productionUrl()}/add/tea`);
    await succeed("promote", "--backup", "--force");
    const [backup] = (await succeed("backups")).result.backups;
    const [copy] = (await succeed("restore")).result.copies;
    const folder = join(folderOf("production"), "copies", copy.name);
    rmSync(join(folderOf("production"), "backups", backup.id), { recursive: true });
    await stopPostgres(folder);
    expect((await succeed("restore", "--from", backup.name)).result.copies).toEqual([copy]);
    // An earlier Branchline kept no such file.
    rmSync(join(folder, "source.json"));
    await stopPostgres(folder);
    expect((await succeed("restore", "--from", copy.name)).result.copies).toEqual([copy]);

    const url = readFileSync(join(folder, "url"), "utf8").trim();
    await succeed("env", "--env", `DATABASE_URL=${url}`, "--yes");
    await succeed("promote");
    await stopPostgres(folder);
    await succeed("resume", "--health-path", "/env/PORT");
    expect([await databaseOf(), await world.inProduction()]).toEqual([url, "v1: tea"]);
    await succeed("env", "--env-prune", "--yes");
    expect((await run("restore", "--discard")).error?.code).toBe("REMOVE_FAILED");
  });
});

test.skipIf(!CAN_RUN_POSTGRES)(
  "a preview keeps its database without `database`, can reset it, and says when it has stopped",
  async () => {
    const { run, succeed, folderOf } = await setUp(shopWithOrders("v1"), {
      ...SHOP_INPUTS,
      database: undefined,
      "health-path": "/env/PORT",
    });
    const [{ url }] = (await succeed("deploy", "--database")).result.apps;
    await fetchText(`${url}/add/trial`);
    await succeed("deploy");
    expect(await fetchText(url)).toBe("v1: sample, trial");

    await stopPostgres(join(folderOf("previews"), "database"));
    expect((await run("status")).warnings).toContainEqual(expect.stringContaining("preview of `scratch` has stopped"));
    await succeed("resume", "--branch", "scratch");
    expect(await fetchText(url)).toBe("v1: sample, trial");
    await succeed("reset");
    expect(await fetchText(url)).toBe("v1: sample");
  },
);
