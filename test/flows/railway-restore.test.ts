import { describe, expect, test } from "vitest";
import { COPY_MARKS } from "../../src/platforms/railway/resources/variables.js";
import { fieldsOf } from "../fakes/railway/api.js";
import { reports } from "../fakes/railway/reports.js";
import { until } from "../support/until.js";
import { createWorld } from "../support/world.js";

const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000).toISOString();

/** Where Railway takes no empty patch, a change to the copy stays staged, with this warning. */
const leftStaged = (side: string) => (side === "default" ? [] : [expect.stringContaining("It does no harm")]);

async function createShop(side: "default" | "other" = "default") {
  const world = await createWorld({ platform: "railway" });
  const { fake } = world.fixture;
  fake.reports = reports(side);
  const { production } = fake;
  const database = fake.addDatabase();
  const [volume] = database.volumes;
  for (const [name, hours] of [
    ["older", 9],
    ["before-the-loss", 5],
  ] as const)
    volume.addBackup(name, undefined, hoursAgo(hours));
  const copies = () => production.instances.filter(({ service }) => service.name.startsWith("restored-"));
  const restore = (inputs = {}) => world.run(world.dispatch(), { command: "restore", ...inputs });
  const config = JSON.stringify(database.config);
  const expectUntouched = () =>
    expect([database.volumes, JSON.stringify(database.config), database.deployments]).toEqual([[volume], config, []]);
  /** Calls `act` in place of each request with that field. */
  const on = (field: string, act) => {
    fake.server.intercept = (request, handle) => (fieldsOf(request).includes(field) ? act(handle) : handle());
  };
  const hasSwap = () => JSON.stringify(production.staged).includes(database.service.id);
  return { world, fake, production, database, volume, copies, restore, expectUntouched, on, hasSwap };
}

describe("a volume backup", () => {
  test.for(["default", "other"] as const)(
    "is mounted on a duplicate, listed and discarded, by the %s reports",
    async (side) => {
      const { world, fake, production, database, volume, copies, restore, hasSwap, expectUntouched } =
        await createShop(side);
      fake.replayMs = 1500;
      const run = await restore();
      expect(run.envelope, run.log).toMatchObject({
        outcome: "ok",
        production: "unchanged",
        warnings: leftStaged(side),
      });
      const [copy] = copies();
      expect(copy.routed?.volume?.restoredFrom).toBe("before-the-loss");
      expect(copy.routed?.runtimeLog).toContain("ready to accept connections");
      expect(run.log + run.summary + run.outputs.result).not.toContain(
        database.config.variables.POSTGRES_PASSWORD.value,
      );
      expect(run.summary).toContain(`railway connect ${copy.service.name}`);
      expect([hasSwap(), run.state.unfinished, world.github.deployments]).toEqual([false, "", []]);
      expect(Object.keys(production.staged)).toHaveLength(leftStaged(side).length);

      const listed = { copies: [{ name: copy.service.name, state: "ready" }] };
      for (const command of ["restore", "status", "backups"])
        expect((await restore({ command })).envelope.result).toMatchObject(listed);
      expect(production.volumes).toHaveLength(2);
      // The copy is neither an app nor something to back up.
      const promoted = await restore({ command: "promote", backup: "true" });
      expect([promoted.outputs.outcome, copy.volumes[0].backups], promoted.log).toEqual(["promoted", []]);

      expect((await restore({ discard: "true", "dry-run": "true" })).envelope.result.plan).toHaveLength(2);
      expect((await restore({ discard: "true" })).envelope.result.removed).toHaveLength(2);
      expect([copies(), production.volumes]).toEqual([[], [volume]]);
      expectUntouched();
    },
  );

  test("gives the duplicate production's password, but neither its addresses nor its archive", async () => {
    const { database, copies, restore } = await createShop();
    database.setVariables({
      BY_NAME: "postgres://${{Postgres.RAILWAY_PRIVATE_DOMAIN}}/a",
      BY_HOST: "postgres://postgres.railway.internal/b",
      DATABASE_PUBLIC_URL: "postgres://${{RAILWAY_TCP_PROXY_DOMAIN}}/c",
      WAL_ARCHIVE_BUCKET: "archive",
    });
    database.setVariables({ SEALED: "sealed value" }, true);
    await restore();
    const [{ routed, privateDomain }] = copies();
    expect(routed?.variables).toMatchObject({
      POSTGRES_PASSWORD: database.rendered().POSTGRES_PASSWORD,
      DATABASE_URL: expect.stringContaining(`@${privateDomain}:`),
      BY_NAME: `postgres://${privateDomain}/a`,
      BY_HOST: `postgres://${privateDomain}/b`,
      SEALED: "sealed value",
    });
    expect(Object.keys(routed?.variables ?? {}).filter((name) => /^WAL_|PUBLIC/.test(name))).toEqual([]);
  });

  test("gives the duplicate of a pooled database no address that leads back to production", async () => {
    const { fake, database, copies, restore } = await createShop();
    fake.addPooler();
    database.setVariables({
      DATABASE_UNPOOLED_URL: database.config.variables.DATABASE_URL.value,
      DATABASE_URL: "${{PgBouncer.DATABASE_URL}}",
      POOLED_HOST: "pgbouncer.railway.internal",
      PATRONI_ENABLED: "false",
    });
    const { log } = await restore();
    expect(copies()[0]?.routed?.variables.DATABASE_URL, log).toContain(`@${copies()[0]?.privateDomain}:`);
    expect(JSON.stringify(copies()[0].routed?.variables)).not.toContain("pgbouncer");
  });

  test("of a cluster's node or of its coordinator is refused", async () => {
    const { world, fake, production, restore } = await createShop();
    fake.addCluster();
    production.instance("etcd-1").volumes[0].addBackup("before-the-loss");
    expect([(await restore()).outputs["error-code"], world.fixture.writes()]).toEqual(["FEATURE_UNAVAILABLE", []]);
  });

  test("says beforehand that a Member cannot remove its copy, and who can", async () => {
    const { fake, copies, restore } = await createShop();
    const needsAdmin = expect.stringContaining("Admin");
    expect((await restore({ "dry-run": "true" })).envelope.result.plan).not.toContainEqual(needsAdmin);
    fake.members[0].role = "MEMBER";
    expect((await restore({ "dry-run": "true" })).envelope.result.plan).toContainEqual(needsAdmin);
    const made = await restore();
    expect(made.envelope, made.log).toMatchObject({ outcome: "ok", warnings: [needsAdmin] });
    expect(made.log.indexOf("Admin")).toBeLessThan(made.log.indexOf("Mounting"));

    expect((await restore({ discard: "true", "dry-run": "true" })).envelope.warnings).toEqual([needsAdmin]);
    const { error } = (await restore({ discard: "true" })).envelope;
    expect(error).toMatchObject({ code: "PERMISSION_DENIED", fix: needsAdmin });
    expect(error?.fix).toContain(copies()[0].service.name);
  });

  test("that is not the newest names those that Railway would drop, and needs `yes`", async () => {
    const { world, volume, restore } = await createShop();
    for (const inputs of [{}, { "dry-run": "true" }]) {
      const { error } = (await restore({ from: "older", ...inputs })).envelope;
      expect(error).toMatchObject({ code: "CONFIRMATION_REQUIRED", why: expect.stringContaining("before-the-loss") });
    }
    expect(world.fixture.writes()).toEqual([]);
    expect((await restore({ from: hoursAgo(7), yes: "true" })).envelope.result.reason).toContain("the backup older");
    expect(volume.backups).toMatchObject([{ name: "older" }]);
  });

  test("is not restored while anything else is staged, nor on a pull request's event", async () => {
    const { world, fake, production, restore } = await createShop();
    expect((await world.run(world.openPr(), { command: "restore" })).outputs["error-code"]).toBe("USAGE_ERROR");
    fake.stageChange(production.instance("shop"));
    expect((await restore()).envelope.error).toMatchObject({
      code: "RESTORE_FAILED",
      summary: expect.stringContaining("staged"),
    });
    expect(world.fixture.writes()).toEqual([]);
  });

  test.for(["volumeInstanceBackupRestore", "environmentPatchCommit"])(
    "neither deploys nor loses a change that somebody stages just before %s",
    async (field) => {
      const { fake, production, restore, expectUntouched } = await createShop();
      const shop = production.instance("shop");
      fake.server.intercept = (request, handle) => {
        if (fieldsOf(request).some((each) => each.startsWith(field))) fake.stageChange(shop);
        return handle();
      };
      const run = await restore();
      expect([shop.config.variables, run.outputs.outcome], run.log).toEqual([{}, "ok"]);
      expect(production.staged).toEqual({
        services: { [shop.service.id]: { variables: { HALF_DONE: { value: "not ready yet" } } } },
      });
      expectUntouched();
    },
  );

  test("keeps a change that is staged between two tries at clearing the swap", async () => {
    const { fake, production, restore, on, hasSwap } = await createShop();
    let tries = 0;
    fake.ignored.set("environmentStageChanges", 1);
    on("environmentStageChanges", (handle) =>
      handle().finally(() => tries++ || fake.stageChange(production.instance("shop"))),
    );
    const run = await restore();
    expect([run.outputs.outcome, hasSwap()], run.log).toEqual(["ok", false]);
    expect(JSON.stringify(production.staged)).toContain("not ready yet");
  });

  test.for(["default", "other"] as const)(
    "is taken off the stage when the commit is refused, by the %s reports",
    async (side) => {
      const { fake, production, volume, restore, hasSwap, expectUntouched } = await createShop(side);
      fake.refusals.set("environmentPatchCommit", "Not Authorized");
      const run = await restore();
      expect(run.envelope, run.log).toMatchObject({ production: "unchanged", error: { code: "PERMISSION_DENIED" } });
      const left = leftStaged(side);
      expect([hasSwap(), run.envelope.warnings]).toEqual([false, left]);
      expect(Object.keys(production.staged)).toHaveLength(left.length);
      expect((await restore({ discard: "true" })).outputs.outcome).toBe("ok");
      expect(production.volumes).toEqual([volume]);
      expectUntouched();
    },
  );

  test("fails when Railway keeps its swap, which the run, its post step and every later run say first", async () => {
    const { world, fake, restore, hasSwap, expectUntouched } = await createShop();
    fake.ignored.set("environmentStageChanges", Number.POSITIVE_INFINITY);
    const job = await world.start(world.dispatch(), { command: "restore" });
    const run = await job.result;
    expect(run.envelope, run.log).toMatchObject({
      production: "unknown",
      error: { code: "RESTORE_FAILED", meta: { cause: "swap-staged" } },
    });
    expect(run.summary).toMatch(/^> \[!CAUTION\]\n> Do not press Deploy/);
    expect(world.fixture.writes().flatMap(fieldsOf)).not.toContain("environmentPatchCommitStaged");
    fake.ignored.clear();
    fake.refusals.set("environmentStageChanges", "Not Authorized");
    const post = await job.post();
    expect([post.exitCode, hasSwap()]).toEqual([1, true]);
    expect(post.log).toMatch(/::error .*Do not press Deploy/);

    fake.refusals.clear();
    expect((await world.run(world.openPr())).envelope.result.alerts).toEqual([
      expect.stringContaining("Do not press Deploy"),
    ]);
    expect((await world.cli(["status"])).stdout).toMatch(/^DANGER: Do not press Deploy/);
    const { findings } = (await restore({ command: "doctor" })).envelope.result;
    expect(findings).toContainEqual(expect.objectContaining({ level: "problem", subject: "Restore" }));

    const finished = await restore();
    expect([finished.outputs.outcome, finished.envelope.result.alerts, hasSwap()], finished.log).toEqual([
      "ok",
      undefined,
      false,
    ]);
    expectUntouched();
  });

  test.for([
    ["SIGINT", 1500, "CANCELED"],
    ["SIGINT", 6000, "RESTORE_FAILED"],
    ["SIGKILL", 1500, undefined],
  ] as const)("is not left staged after %s while Railway copies for %i ms", async ([signal, backupMs, code]) => {
    const { world, fake, production, copies, restore, hasSwap, expectUntouched } = await createShop();
    fake.backupMs = backupMs;
    const job = await world.start(world.dispatch(), { command: "restore" }, { bundle: true });
    await until(() => expect(production.volumes).toHaveLength(2));
    job.signal(signal);
    const run = await job.result;
    expect(run.outputs["error-code"], run.log).toBe(code);
    if (code === "CANCELED") expect([production.volumes[1].state, hasSwap()]).toEqual(["READY", false]);
    const post = await job.post();
    expect([post.exitCode, production.volumes[1].state, production.staged], post.log).toEqual([0, "READY", {}]);

    expect((await restore()).outputs.outcome).toBe("ok");
    expect([copies().length, production.volumes.length]).toEqual([1, 2]);
    expectUntouched();
  });

  test.for(["the post step", "`discard`"])(
    "is cleared by %s before its volume is listed, with no alert",
    async (by) => {
      const { world, fake, production, restore, hasSwap, expectUntouched } = await createShop();
      const job = await world.start(world.dispatch(), { command: "restore" }, { bundle: "main-step" });
      fake.server.intercept = async (request, handle) => {
        const isRestore = fieldsOf(request).includes("volumeInstanceBackupRestore");
        if (isRestore) fake.volumeLagMs = 5000;
        const reply = await handle();
        if (isRestore) await job.kill();
        return reply;
      };
      await until(() => expect(hasSwap()).toBe(true), 60_000);
      const cleared = by === "`discard`" ? await restore({ discard: "true", "github-token": "" }) : await job.post();
      expect([cleared.exitCode, production.staged], cleared.log).toEqual([0, {}]);
      expect(cleared.log).not.toContain("Do not press Deploy");
      if (by === "`discard`") expect(cleared.envelope.result.removed).toHaveLength(2);
      expectUntouched();
    },
  );

  test("takes no volume back from a service that somebody has given it to", async () => {
    const { fake, production, restore } = await createShop();
    fake.refusals.set("environmentPatchCommit", "Not Authorized");
    await restore();
    fake.refusals.clear();
    const other = fake.addService("Archive");
    production.volumes[1].serviceId = other.service.id;
    expect((await restore()).envelope.error?.why).toContain("Archive");
    await restore({ discard: "true" });
    expect([other.volumes.length, production.staged]).toEqual([1, {}]);
  });

  test("goes on when Railway's answer to the request cannot be understood", async () => {
    const { production, restore, on } = await createShop();
    on("volumeInstanceBackupRestore", (handle) => handle().then(() => ({ json: { data: { call0: 7 } } })));
    const run = await restore();
    expect([run.outputs.outcome, production.volumes.length, production.staged], run.log).toEqual(["ok", 2, {}]);
  });

  test("that is still being copied keeps a promote from committing the stage, and another restore from starting", async () => {
    const { world, fake, production, restore } = await createShop();
    Object.assign(fake, { backupMs: 600_000 }).addService("shop", { variables: { OLD: "1" } });
    production.project.addEnvironment("staging");
    const job = await world.start(world.dispatch(), { command: "restore", "github-token": "" }, { bundle: true });
    await job.waitForOutput("Waiting for Railway to copy");
    await job.kill();
    const promote = await restore({ command: "promote", "start-command": "node server.js" });
    expect(promote.envelope.error?.why, promote.log).toContain("as soon as Railway has copied");
    expect((await restore({ from: "older", yes: "true" })).envelope.error?.summary).toContain("Another restore");
    expect(production.volumes).toHaveLength(2);
  });

  test.for([
    ["refuses it", (fake) => fake.refusals.set("volumeInstanceBackupRestore", "Not Authorized"), "PERMISSION_DENIED"],
    [
      "fails to copy it",
      (fake) => Object.assign(fake, { backups: "fail", reports: { ...fake.reports, showsWorkflows: true } }),
      "RESTORE_FAILED",
    ],
  ] as const)("leaves no duplicate when Railway %s", async ([, arrange, code]) => {
    const { fake, copies, restore } = await createShop();
    arrange(fake);
    const run = await restore();
    expect([run.outputs["error-code"], run.envelope.result.alerts, copies()], run.log).toEqual([code, undefined, []]);
  });

  describe("whose swap somebody has deployed", () => {
    async function deploySwap() {
      const shop = await createShop();
      const { fake, production, database, volume, restore, on } = shop;
      on("environmentStagedChanges", (handle) => {
        if (JSON.stringify(production.staged).includes(database.service.id)) {
          [production.staged, volume.serviceId, production.volumes[1].serviceId] = [{}, undefined, database.service.id];
        }
        return handle();
      });
      fake.volumeLagMs = 0;
      const run = await restore();
      fake.server.intercept = (_, handle) => handle();
      return { ...shop, run };
    }

    test("is reported, and `discard` spares the volume that production now has", async () => {
      const { production, restore, run } = await deploySwap();
      expect(run.envelope, run.log).toMatchObject({
        production: "unknown",
        result: { alerts: [expect.stringContaining("old data")] },
      });
      expect((await restore({ discard: "true" })).envelope.result.removed).toEqual([expect.stringMatching(/^service/)]);
      expect(production.volumes).toHaveLength(2);
    });

    test.for([
      ["`restore`", {}, "neither"],
      ["`discard`", { discard: "true" }, "neither"],
      ["`discard`, though the restored one is marked", { discard: "true" }, "restored"],
      ["`discard`, though it is marked", { discard: "true" }, "former"],
    ] as const)("leaves production's former volume staged to go back in %s", async ([, inputs, marked]) => {
      const { production, database, volume, copies, restore } = await deploySwap();
      const [, swapped] = production.volumes;
      swapped.addBackup("since");
      const { id } = { restored: swapped.volume, former: volume.volume, neither: undefined }[marked] ?? {};
      if (id) copies()[0].setVariables({ [COPY_MARKS.volume(id)]: "1" });
      const volumeMounts = { [swapped.volume.id]: null, [volume.volume.id]: { mountPath: volume.mountPath } };
      const staged = { services: { [database.service.id]: { volumeMounts } } };
      production.staged = structuredClone(staged);

      const { log } = await restore(inputs);
      expect([production.volumes, volume.serviceId, production.staged], log).toEqual([
        [volume, swapped],
        undefined,
        staged,
      ]);
    });

    test("keeps production's former volume in `discard`, though somebody has staged it for the copy", async () => {
      const { production, volume, copies, restore } = await deploySwap();
      const volumeMounts = { [volume.volume.id]: { mountPath: volume.mountPath } };
      production.staged = { services: { [copies()[0].service.id]: { volumeMounts } } };
      const { log } = await restore({ discard: "true" });
      expect([copies(), production.volumes.length], log).toEqual([[], 2]);
    });
  });
});

test("a point in time is restored by Railway's own call, once", async () => {
  const { world, production, database, volume, copies, restore, on } = await createShop();
  database.setVariables({ WAL_ARCHIVE_BUCKET: "archive" });
  expect((await restore({ from: hoursAgo(24 * 40) })).envelope.error).toMatchObject({ code: "RESTORE_FAILED" });
  const from = hoursAgo(1);
  on("volumeInstancePITRRestore", (handle) => handle().then(() => "reset"));
  const run = await restore({ from });
  expect([run.outputs.outcome, (await restore({ from })).outputs.outcome], run.log).toEqual(["ok", "ok"]);
  expect(copies().map(({ routed }) => routed?.volume?.restoredFrom)).toEqual([from]);
  expect(
    world.fixture
      .writes()
      .flatMap(fieldsOf)
      .filter((field) => /Stage|BackupRestore/.test(field)),
  ).toEqual([]);
  await restore({ discard: "true" });
  expect([copies(), production.volumes, volume.backups.length]).toEqual([[], [volume], 2]);
});

test("`discard` removes no copy that is in use, that has another volume, or that is not ours", async () => {
  const { fake, production, copies, restore } = await createShop();
  await restore();
  const [copy] = copies();
  const [restored] = copy.volumes;
  const shop = fake.addService("shop", { variables: { DATABASE_URL: `\${{${copy.service.name}.DATABASE_URL}}` } });
  expect((await restore({ discard: "true" })).envelope.error).toMatchObject({
    code: "REMOVE_FAILED",
    why: expect.stringContaining("shop"),
  });

  shop.setVariables({ DATABASE_URL: "" });
  const [foreign] = fake.addService("Archive", { volume: true }).volumes;
  foreign.serviceId = copy.service.id;
  expect((await restore({ discard: "true" })).envelope.error?.why).toContain("did not restore");
  restored.serviceId = undefined;
  expect((await restore({ discard: "true" })).envelope.error?.why).toContain("did not restore");

  copy.service.name = copy.service.name.replace(/-r1..../, "-r1zzzz");
  expect((await restore({ discard: "true" })).envelope.result.reason).toBe("There was none to remove.");
  expect([copies(), production.volumes.length]).toEqual([[copy], 3]);
});
