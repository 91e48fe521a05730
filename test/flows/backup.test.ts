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
    expect((await world.run(run.merged.push, { env: "GREETING=hello" })).outputs.outcome).toBe("unchanged");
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
