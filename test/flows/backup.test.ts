import { describe, expect, test } from "vitest";
import { fieldsOf } from "../fakes/railway/api.js";
import { createWorld, sampleApp, short } from "../support/world.js";

const inputs = { backup: "true", "health-timeout": "4s" };

describe("`backup: true`", () => {
  test("on Railway finishes one backup before anything else changes, and names it", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    const { fake } = world.fixture;
    fake.addDatabase();
    fake.backupMs = 700;
    const [volume] = fake.production.volumes;
    const backupsAtWrite = [];
    fake.server.intercept = (request, handle) => {
      const isOtherWrite =
        world.fixture.writes().includes(request) && !fieldsOf(request).includes("volumeInstanceBackupCreate");
      if (isOtherWrite) backupsAtWrite.push(volume.backups.length);
      return handle();
    };

    const run = await world.release(sampleApp({ version: "v2" }), { env: "GREETING=hello" });
    expect(run.outputs.outcome, run.log).toBe("promoted");
    expect(new Set(backupsAtWrite)).toEqual(new Set([1]));
    expect((await world.run(run.merged.push, { env: "GREETING=hello" })).envelope).toMatchObject({
      outcome: "unchanged",
      result: { notes: [expect.stringMatching(/^This run took no backup, since it had nothing to deploy/)] },
    });
    expect(world.comments(run.merged.pr)[0]).not.toContain("took no backup");
    expect(volume.backups).toMatchObject([{ name: `branchline-${short(run.merged.sha)}` }]);
    expect(world.comments(run.merged.pr)[0]).toContain(
      `Backed up \`postgres-volume\` as \`${volume.backups[0].name}\``,
    );
  });

  test("on Railway leaves production untouched when the backup fails, and previews take none", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    const { fake } = world.fixture;
    fake.addDatabase();
    fake.backups = "fail";
    fake.reports.showsWorkflows = true;
    const opened = world.openPr();
    expect((await world.run(opened)).outputs.outcome).toBe("deployed");

    const run = await world.run(world.merge(opened.pr), { env: "GREETING=hello" });
    expect(run.envelope, run.log).toMatchObject({ production: "unchanged", error: { code: "BACKUP_FAILED" } });
    expect(world.fixture.productionWrites().flatMap(fieldsOf)).toEqual(["volumeInstanceBackupCreate"]);
    expect(world.comments(opened.pr)[0]).toContain("Backup failed");
    expect(await world.fixture.previews()).toHaveLength(1);
  });

  test.for(["with", "without"])(
    "on Railway keeps the backups from around the last healthy release, however many promotes fail %s GitHub",
    async (access) => {
      const world = await createWorld({ platform: "railway", inputs });
      const { fake } = world.fixture;
      Object.assign(fake, { mostBackups: 3 }).addDatabase();
      const names = [];
      for (const run of ["healthy", "healthy", "unhealthy", "unhealthy", "unhealthy", "unhealthy"] as const) {
        const { merged } = await world.release(
          sampleApp({ version: `v${names.length}`, run }),
          access === "with" ? {} : { "github-token": "" },
        );
        names.push(`branchline-${short(merged.sha)}`);
      }
      const kept = fake.production.volumes[0].backups.map(({ name }) => names.indexOf(name));
      expect(kept.sort()).toEqual([1, 2, 5]);
    },
  );

  test("on Railway is refused by a dry run too, on a plan without backups", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    Object.assign(world.fixture.fake, { mostBackups: 0 }).addDatabase();
    const run = await world.run(world.dispatch(), { "dry-run": "true" });
    expect(run.envelope.error, run.log).toMatchObject({ code: "BACKUP_FAILED", why: expect.stringContaining("plan") });
    expect(world.fixture.writes()).toEqual([]);
  });

  test("on Prisma names the latest backup and its age, and fails without one", async () => {
    const world = await createWorld({ platform: "prisma", inputs });
    const run = await world.release(sampleApp({ version: "backed up" }));
    expect(world.comments(run.merged.pr)[0], run.log).toMatch(/bkp.?_nightly.*5 h/);

    world.fixture.fake.backups.clear();
    const refused = await world.release(sampleApp({ version: "not backed up" }));
    expect(refused.envelope, refused.log).toMatchObject({ production: "unchanged", error: { code: "BACKUP_FAILED" } });
    expect(await world.inProduction()).toBe("backed up");
  });

  test("is refused on Partiri, with the way to do without", async () => {
    const world = await createWorld({ platform: "partiri", inputs });
    const run = await world.release(sampleApp());
    expect(run.envelope.error, run.log).toMatchObject({
      code: "FEATURE_UNAVAILABLE",
      fix: expect.stringContaining("backup"),
    });
    expect(await world.fixture.deploymentCount("production")).toBe(0);
  });
});

describe("`command: backup`", () => {
  test("on Railway takes one under a name of its own, deploys nothing, and never runs for a pull request", async () => {
    const world = await createWorld({ platform: "railway", inputs: { command: "backup" } });
    world.fixture.fake.addDatabase();
    const [volume] = world.fixture.fake.production.volumes;
    expect((await world.run(world.openPr())).outputs["error-code"]).toBe("USAGE_ERROR");
    const plan = await world.run(world.schedule(), { "dry-run": "true" });
    expect(plan.envelope, plan.log).toMatchObject({ outcome: "planned", result: { plan: ["Back up production"] } });
    expect(world.fixture.writes()).toEqual([]);

    const { envelope, log } = await world.run(world.schedule());
    const [{ id, name }] = volume.backups;
    expect(name).toMatch(/^branchline-\d{8}-\d{6}$/);
    expect(envelope, log).toMatchObject({
      outcome: "ok",
      production: "unchanged",
      result: { backups: [{ id, name }] },
    });
    expect(world.fixture.writes().flatMap(fieldsOf)).toEqual(["volumeInstanceBackupCreate"]);
  });

  test.for([
    ["railway", "BACKUP_FAILED"],
    ["local", "BACKUP_FAILED"],
    ["prisma", "FEATURE_UNAVAILABLE"],
    ["partiri", "FEATURE_UNAVAILABLE"],
  ] as const)("on %s is never green without a backup", async ([platform, code]) => {
    const world = await createWorld({ platform });
    const database = platform === "local" ? "true" : undefined;
    const { envelope, log } = await world.run(world.dispatch(), { command: "backup", database });
    expect(envelope.error?.code, log).toBe(code);
  });
});
