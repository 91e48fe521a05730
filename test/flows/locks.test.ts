// Commands that overlap. `npm run race` tries every pair.
import { describe, expect, test } from "vitest";
import { COPY_MARKS } from "../../src/platforms/railway/resources/variables.js";
import { fieldsOf } from "../fakes/railway/api.js";
import type { FakeRequest } from "../fakes/server.js";
import { type Pair, RacedApp } from "../races/pairs.js";
import { createHold } from "../support/hold.js";
import { CAN_RUN_POSTGRES } from "../support/postgres.js";
import { until } from "../support/until.js";
import { createWorld, sampleApp } from "../support/world.js";

describe("on `local`, with no GitHub,", () => {
  test("a `restart` waits for a promote, and does not put the old commit back", async () => {
    const world = await createWorld({ platform: "local" });
    await world.cli(["promote"]);
    const hold = createHold();
    world.repository.commit("main", sampleApp({ version: "v2", beforeBuild: hold.script }));
    const promote = world.cli(["promote", "--json"], { branch: "main" });
    await hold.reached();
    const restart = await world.startCli(["restart"]);
    await restart.waitForOutput("waiting for the run");
    hold.release();

    expect([(await promote).envelope.outcome, (await restart.exit).exitCode]).toEqual(["promoted", 1]);
    expect(restart.stderr).toContain("Another run changed it");
    expect(await world.inProduction()).toBe("v2");
  });

  test.runIf(CAN_RUN_POSTGRES)("a `discard` and a promote wait for a `restore`", async () => {
    const app = await RacedApp.open("local", "production");
    const pairs: Pair[] = [
      ["restore", "discard"],
      ["restore", "promote"],
    ];
    for (const pair of pairs) expect(await app.race(pair)).toMatchObject({ gaveWay: false });
  });
});

describe("on Railway", () => {
  async function withBackup() {
    const world = await createWorld({ platform: "railway" });
    const { fake } = world.fixture;
    fake.addDatabase().volumes[0].addBackup("nightly");
    const asked = () =>
      world.fixture.writes().filter((write) => fieldsOf(write).includes("volumeInstanceBackupRestore"));
    /** The worst moment for a commit is right after a late swap. */
    const delayCommit = async (request: FakeRequest) => {
      if (fieldsOf(request).some((field) => field.startsWith("environmentPatchCommit")))
        await until(() => expect(fake.production.volumes.map(({ state }) => state)).not.toContain("RESTORING"));
    };
    return {
      world,
      fake,
      asked,
      delayCommit,
      restore: (inputs = {}) => world.run(world.dispatch(), { command: "restore", ...inputs }),
    };
  }

  test("two `restore`s that both read the records before either has a lock take turns, and share one copy", async () => {
    const { world, fake, asked, restore } = await withBackup();
    let arrivals = 0;
    world.github.server.intercept = async ({ method, url }, handle) => {
      if (method === "POST" && url.pathname.endsWith("/deployments") && ++arrivals)
        await until(() => expect(arrivals).toBe(2));
      return handle();
    };
    const runs = await Promise.all([restore(), restore()]);
    const reasons = runs.map(({ envelope }) => envelope.result.reason).join();
    expect(
      runs.map(({ outputs }) => outputs.outcome),
      runs.map(({ log }) => log).join("\n"),
    ).toEqual(["ok", "ok"]);
    expect([asked().length, fake.production.volumes.length, reasons]).toEqual([
      1,
      2,
      expect.stringContaining("made earlier"),
    ]);
  });

  describe("with no GitHub, when two `restore`s both reach Railway,", () => {
    const ALONE = { "github-token": "", timeout: "1m" };
    const marksVolume = ({ body }: FakeRequest) => String(body).includes(COPY_MARKS.volume("").replace(/[^_]+$/, ""));

    /** `secondIsHeard` fixes the order, which decides how many of the two volumes get a mark. */
    async function restoreTwice(secondIsHeard: "at once" | "after the first has ended" | "before the first's mark") {
      const { fake, asked, delayCommit, restore } = await withBackup();
      const [original] = fake.production.volumes;
      const states = () =>
        fake.production.volumes.flatMap(({ listedAt, state }) => (listedAt <= Date.now() ? state : []));
      const bothCopied = () => until(() => expect(states()).toEqual(["READY", "READY", "READY"]));
      let [decided, arrivals, marks, ended] = [0, 0, 0, 0];
      fake.server.intercept = async (request, handle) => {
        await delayCommit(request);
        // A run that sees the other's mark waits for its copy, so neither may write one until both mean to.
        if (String(request.body).includes(COPY_MARKS.asked) && ++decided) await until(() => expect(decided).toBe(2));
        if (secondIsHeard === "before the first's mark" && marksVolume(request) && ++marks)
          await until(() => expect(marks).toBeGreaterThan(1));
        if (!fieldsOf(request).includes("volumeInstanceBackupRestore")) return handle();

        const isSecond = ++arrivals === 2;
        await until(() => expect(arrivals).toBe(2));
        if (isSecond && secondIsHeard === "after the first has ended") {
          await until(() => expect(ended).toBe(1));
          fake.backupMs = 2000;
        }
        if (isSecond && secondIsHeard === "before the first's mark") await until(() => expect(marks).toBe(1));
        const reply = await handle();
        if (secondIsHeard === "at once" || (isSecond && secondIsHeard === "before the first's mark"))
          await bothCopied();
        return reply;
      };
      const runs = await Promise.all([0, 1].map(() => restore(ALONE).finally(() => ended++)));
      expect(asked(), runs.map(({ log }) => log).join("\n")).toHaveLength(2);
      await bothCopied();
      expect(fake.production.instance("Postgres").volumes).toEqual([original]);
      return {
        fake,
        warnings: runs.flatMap(({ envelope }) => envelope.warnings).join(),
        restored: () => fake.production.volumes.filter((volume) => volume !== original),
        discard: (inputs = {}) => restore({ ...ALONE, discard: "true", ...inputs }),
      };
    }

    test.for(["at once", "after the first has ended"] as const)(
      "`discard` names the unmarked volume of one that is heard %s",
      async (order) => {
        const { fake, warnings, restored, discard } = await restoreTwice(order);
        if (order === "after the first has ended") expect(warnings).toContain("stage a second swap");

        for (const attempt of ["first", "with no copy left"]) {
          const { envelope, log } = await discard();
          expect([envelope.outcome, restored().length, fake.production.staged], log).toEqual(["ok", 1, {}]);
          expect(envelope.warnings, attempt).toEqual([expect.stringContaining(restored()[0].volume.id)]);
        }
      },
    );

    test("`discard` removes both volumes if each run has marked one", async () => {
      const { fake, restored, discard } = await restoreTwice("before the first's mark");
      const planned = (await discard({ "dry-run": "true" })).envelope;
      const { envelope, log } = await discard();
      expect([envelope.outcome, envelope.warnings, restored(), fake.production.staged], log).toEqual([
        "ok",
        [],
        [],
        {},
      ]);
      expect([planned.result.plan.length, planned.warnings, envelope.result.removed.length]).toEqual([3, [], 3]);
    });
  });

  test("a `restore` waits for a second volume that is listed as restoring, and neither commits its swap nor leaves it", async () => {
    const { fake, delayCommit, restore } = await withBackup();
    const [original] = fake.production.volumes;
    fake.server.intercept = async (request, handle) => {
      await delayCommit(request);
      const reply = await handle();
      if (fieldsOf(request).includes("volumeInstanceBackupRestore")) {
        fake.backupMs = 4000;
        await handle();
      }
      return reply;
    };
    const { outputs, log } = await restore();
    const { volumes, staged } = fake.production;
    expect([outputs.outcome, volumes.map(({ state }) => state), staged], log).toEqual([
      "ok",
      ["READY", "READY", "READY"],
      {},
    ]);
    expect(fake.production.instance("Postgres").volumes).toEqual([original]);
  });

  test("a `restore` on a schedule, which names no commit, takes the lock too", async () => {
    const { world } = await withBackup();
    const hold = createHold();
    const promote = world.release(sampleApp({ beforeBuild: hold.script }));
    await hold.reached();
    const restore = await world.start(world.schedule(), { command: "restore" });
    await restore.waitForOutput("waiting for the run");
    hold.release();
    expect([(await promote).outputs.outcome, (await restore.result).outputs.outcome]).toEqual(["promoted", "ok"]);
  });

  test("`env` compares with what is stored once it has its turn", async () => {
    const world = await createWorld({ platform: "railway" });
    await world.release({}, { env: "ONE=old\nTWO=wanted" });
    const { server } = world.github;
    server.intercept = async ({ json }, handle) => {
      if (json?.payload?.kind === "variables") await world.release({}, { env: "ONE=old\nTWO=other" });
      return handle();
    };
    const run = await world.run(world.dispatch(), { command: "env", env: "ONE=wanted\nTWO=wanted" });
    expect(world.fixture.fake.production.instance("shop").rendered(), run.log).toMatchObject({
      ONE: "wanted",
      TWO: "wanted",
    });
  });
});
