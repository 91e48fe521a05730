import { describe, expect, test } from "vitest";
import { raceMergeEvents } from "../races/merge-events.js";
import { createHold } from "../support/hold.js";
import { BOTH_KINDS, createWorld, fetchText, PLATFORM_NAMES, sampleApp, short } from "../support/world.js";

const inputs = { "health-timeout": "4s" };

describe("production", () => {
  test.for(PLATFORM_NAMES)("on %s is deployed once when a merge's two events race", async (platform) => {
    const world = await createWorld({ platform, post: true });
    await raceMergeEvents(world, "first");
    await raceMergeEvents(world, "second");
  });

  test.for(BOTH_KINDS)("on %s skips an older merge that runs last", async (platform) => {
    const world = await createWorld({ platform, inputs });
    const older = world.merge(world.openPr({ files: sampleApp({ version: "older" }) }).pr);
    const newer = await world.release(sampleApp({ version: "newer" }));

    const late = await world.run(older, { force: "true" });
    expect(late.envelope, late.log).toMatchObject({ ok: true, outcome: "skipped", production: "unchanged" });
    expect(late.envelope.result.reason).toContain(short(newer.merged.sha));
    expect([await world.inProduction(), await world.fixture.deploymentCount("production")]).toEqual(["newer", 1]);
  });

  test("skips an older merge that waited behind a newer one, and removes its preview", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    const hold = createHold();
    const opened = world.openPr({ files: sampleApp({ version: "older" }) });
    await world.run(opened);
    const older = world.merge(opened.pr);
    const newer = world.release(sampleApp({ version: "newer", beforeBuild: hold.script }));
    await hold.reached();
    const late = await world.start(older);
    await late.waitForOutput("waiting for the run");
    hold.release();

    expect([(await newer).outputs.outcome, (await late.result).outputs.outcome]).toEqual(["promoted", "skipped"]);
    expect([await world.inProduction(), await world.fixture.previews()]).toEqual(["newer", []]);
  });

  test("follows the deployment that Railway started for the push, unless that waits for CI", async () => {
    for (const waitForCi of [false, true]) {
      const world = await createWorld({ platform: "railway", inputs });
      const { fake } = world.fixture;
      await fake.addDomain(fake.addService("shop", { repo: "acme/shop", waitForCi }));
      const hold = createHold();
      const files = sampleApp({ version: "merged", beforeBuild: hold.script });
      const merged = world.merge(world.openPr({ files }).pr);
      const [own] = fake.push("main", merged.sha, files);
      const job = await world.start(merged);
      await job.waitForOutput(waitForCi ? "building on Railway" : "following the deployment");
      hold.release();

      const run = await job.result;
      expect(run.outputs.outcome, run.log).toBe("promoted");
      expect(run.outputs["deployment-id"] === own.id).toBe(!waitForCi);
      expect(await world.inProduction()).toBe("merged");
    }
  });

  test("does not depend on finding the merged pull request", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    world.github.mergeLagMs = 600_000;
    const merged = world.merge(world.openPr({ files: sampleApp({ version: "v2" }) }).pr, { squash: true });
    expect((await world.run(merged.push)).outputs.outcome).toBe("promoted");
    expect(world.comments(merged.pr)).toEqual([]);
  });

  test("tells the pull request of this very merge, once GitHub knows it", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    const opened = world.openPr({ files: sampleApp({ version: "v2" }) });
    await world.run(opened);
    world.github.mergeLagMs = 2000;
    const merged = world.merge(opened.pr, { squash: true, deleteBranch: true });
    const stacked = world.openPr({ files: { "later.txt": "holds the merge commit too" } });

    expect((await world.run(merged.push)).outputs.outcome).toBe("promoted");
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining("**In production**")]);
    expect([world.comments(stacked.pr), await world.fixture.previews()]).toEqual([[], []]);
  });
});

describe("a preview", () => {
  test("and its row stay on the newer commit when an older run comes last", async () => {
    const world = await createWorld({ platform: "railway" });
    const older = world.openPr({ files: sampleApp({ version: "older" }) });
    const newer = world.push(older.pr, sampleApp({ version: "newer" }));
    const { url } = (await world.run(newer)).outputs;

    const late = await world.run(older);
    expect(late.outputs.outcome, late.log).toBe("skipped");
    expect(await fetchText(url)).toBe("newer");
    expect(world.comments(older.pr)).toEqual([expect.stringContaining(`ready** for \`${short(newer.head)}\``)]);
  });

  test("ends on the newer commit when both deploy at once", async () => {
    const world = await createWorld({ platform: "railway" });
    const hold = createHold();
    const older = world.openPr({ files: sampleApp({ version: "older", beforeBuild: hold.script }) });
    const slow = world.run(older);
    await hold.reached();
    const newer = world.push(older.pr, sampleApp({ version: "newer" }));
    const job = await world.start(newer);
    await job.waitForOutput("waiting for the run");
    hold.release();

    const [{ outputs }] = await Promise.all([job.result, slow, job.post()]);
    expect(await fetchText(outputs.url)).toBe("newer");
    expect(world.comments(older.pr)).toEqual([expect.stringContaining(`ready** for \`${short(newer.head)}\``)]);
  });

  test("follows a force-push, and the replaced commit's run does not undo it", async () => {
    const world = await createWorld({ platform: "railway" });
    const replaced = await world.run(world.openPr({ files: sampleApp({ version: "replaced" }) }));
    const [pr] = world.github.pulls;
    const forced = await world.run(world.push(pr, sampleApp({ version: "amended" }), { force: true }));
    expect(forced.outputs.outcome, forced.log).toBe("deployed");
    expect((await world.rerun(replaced)).outputs.outcome).toBe("skipped");
    expect(await fetchText(forced.outputs.url)).toBe("amended");
  });

  test.for(PLATFORM_NAMES)("on %s is not left behind by a close during its deploy", async (platform) => {
    const world = await createWorld({ platform, inputs });
    const hold = createHold();
    const opened = world.openPr({ files: sampleApp({ beforeBuild: hold.script }) });
    const deploying = world.run(opened);
    await hold.reached();
    const closing = await world.start(world.close(opened.pr));
    // A platform may refuse to remove what it is still building.
    await Promise.any([closing.result, closing.waitForOutput("Waiting for a job")]);
    hold.release();

    const [run, closed] = await Promise.all([deploying, closing.result, closing.post()]);
    expect([closed.exitCode, run.outputs.outcome], closed.log + run.log).toEqual([0, "removed"]);
    expect(await world.fixture.previews()).toEqual([]);
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining("**Preview removed**")]);
    expect(world.github.deployments.map(({ statuses }) => statuses[0].state)).not.toContain("success");
  });

  test("is not made by a run that starts after the close", async () => {
    const world = await createWorld({ platform: "railway" });
    const opened = world.openPr();
    world.close(opened.pr);
    expect((await world.run(opened)).outputs.outcome).toBe("skipped");
    expect(world.fixture.writes()).toEqual([]);
  });

  test("outlives a close that runs after the pull request was reopened", async () => {
    const world = await createWorld({ platform: "railway" });
    const opened = world.openPr();
    const closed = world.close(opened.pr);
    await world.run(world.reopen(opened.pr));
    expect((await world.run(closed)).outputs.outcome).toBe("skipped");
    expect(await world.fixture.previews()).toHaveLength(1);
  });
});
