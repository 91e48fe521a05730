// With no `to`, a workflow run goes back at most once, and takes back no release but its own.
import { describe, expect, test } from "vitest";
import { BOTH_KINDS, createWorld, inFolder, outcomesOf, type PlatformName, sampleApp } from "../support/world.js";

const ROLLBACK = { command: "rollback" };

async function createShop(platform: PlatformName = "railway") {
  const world = await createWorld({ platform, inputs: { "health-timeout": "4s" } });
  for (const version of ["first", "second"]) await world.release(sampleApp({ version }));
  /** A later step of the same workflow run. */
  const rollBackAfter = ({ job }, more = {}) => world.run(job.event, { ...ROLLBACK, ...more }, job.options);
  return { world, rollBackAfter };
}

describe("a rollback under `if: failure()`", () => {
  test.for(BOTH_KINDS)("on %s takes nothing back after a promote that has undone itself", async (platform) => {
    const { world, rollBackAfter } = await createShop(platform);
    for (const app of [{ run: "unhealthy" }, { build: "fails" }] as const) {
      const promote = await world.release(sampleApp(app));
      const ofOtherEvent = await world.run(promote.merged.push, ROLLBACK);
      for (const { envelope, log } of [await rollBackAfter(promote), ofOtherEvent]) {
        const result = { reason: expect.stringContaining("nothing to roll back") };
        expect(envelope, log).toMatchObject({ outcome: "unchanged", production: "unchanged", result });
      }
    }
    expect(await world.inProduction()).toBe("second");
  });

  test("takes back the run's own release once, whichever of the merge's runs asks", async () => {
    const { world, rollBackAfter } = await createShop();
    const promote = await world.release(sampleApp({ version: "third" }));
    const rollback = await rollBackAfter(promote);
    const again = [await world.rerun(rollback), await world.run(promote.merged.push, ROLLBACK)];
    expect([rollback, ...again].map(({ outputs }) => outputs.outcome)).toEqual([
      "rolled-back",
      "unchanged",
      "unchanged",
    ]);
    expect(await world.inProduction()).toBe("second");
  });

  test("takes back neither the release that its promote has kept, nor a later one", async () => {
    const { world, rollBackAfter } = await createShop();
    const kept = await world.release({});
    expect([kept.outputs.outcome, (await rollBackAfter(kept)).outputs.outcome]).toEqual(["unchanged", "unchanged"]);
    const overtaken = await world.release(sampleApp({ version: "third" }));
    await world.release(sampleApp({ version: "fourth" }));
    await rollBackAfter(overtaken);
    expect(await world.inProduction()).toBe("fourth");
  });

  test("takes nothing of production's back for a preview that has failed", async () => {
    const { world } = await createShop();
    const opened = world.openPr({ files: sampleApp({ build: "fails" }) });
    for (const event of [opened, opened.push]) {
      expect((await world.run(event, ROLLBACK)).outputs["error-code"]).toBe("ROLLBACK_UNAVAILABLE");
    }
    expect(await world.inProduction()).toBe("second");
  });

  test("is refused when the merge never got as far as a release, unless it has `to`", async () => {
    const { world, rollBackAfter } = await createShop();
    const promote = await world.release(sampleApp({ version: "third" }), { env: "not a variable" });
    expect((await rollBackAfter(promote)).outputs["error-code"]).toBe("ROLLBACK_UNAVAILABLE");
    expect(await world.inProduction()).toBe("second");
    await rollBackAfter(promote, { to: world.github.pulls[0].mergeCommitSha });
    expect(await world.inProduction()).toBe("first");
  });
});

describe("a re-run of a rollback's job", () => {
  test("stays where the first attempt went", async () => {
    const { world } = await createShop();
    await world.release(sampleApp({ version: "third" }));
    const again = await world.rerun(await world.run(world.dispatch(), ROLLBACK));
    expect(again.envelope.result.reason, again.log).toContain("rolled back already");
    expect(await world.inProduction()).toBe("second");
  });

  test("is refused where no record tells what the first attempt did", async () => {
    const { world } = await createShop();
    await world.release(sampleApp({ version: "third" }));
    const first = await world.run(world.dispatch(), { ...ROLLBACK, "github-token": "" });
    expect(first.envelope.warnings, first.log).toEqual([expect.stringContaining("leaves no record")]);
    expect((await world.rerun(first)).outputs["error-code"]).toBe("ROLLBACK_UNAVAILABLE");
    expect(await world.inProduction()).toBe("second");
  });

  test("goes on with the app that the first attempt could not move", async () => {
    const apps = ["api", "web"].map((name) => ({ name, path: name }));
    const world = await createWorld({
      platform: "prisma",
      apps,
      inputs: { apps: "{ api: { path: api }, web: { path: web } }" },
    });
    for (const version of ["first", "second"]) {
      await world.release(Object.assign({}, ...apps.map(({ name }) => inFolder(name, sampleApp({ name, version })))));
    }
    const failsWeb = 'test "$(basename "$PWD")" = api || test "$GITHUB_RUN_ATTEMPT" = 2';
    const first = await world.run(world.dispatch(), { ...ROLLBACK, "smoke-command": failsWeb });
    expect(outcomesOf(first), first.log).toEqual({ api: "rolled-back", web: "failed" });
    world.fixture.finishStops();
    const again = await world.rerun(first);
    expect(outcomesOf(again), again.log).toEqual({ api: "unchanged", web: "rolled-back" });
  });
});
