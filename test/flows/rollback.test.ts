import { describe, expect, test } from "vitest";
import type { PrismaFixture } from "../fakes/prisma/fixture.js";
import { BOTH_KINDS, createWorld, sampleApp, short, type World } from "../support/world.js";

const inputs = { "health-timeout": "4s" };

function rollBack(world: World, more = {}) {
  return world.run(world.dispatch(), { command: "rollback", ...more }, { checkout: false });
}

describe("rollback", () => {
  test.for(BOTH_KINDS)(
    "on %s passes over a failed candidate, goes further back each time, and stays",
    { timeout: 300_000 },
    async (platform) => {
      const world = await createWorld({ platform });
      const first = await world.release(sampleApp({ version: "first" }));
      const second = await world.release(sampleApp({ version: "second" }));
      await world.release(sampleApp({ run: "unhealthy" }), inputs);
      const third = await world.release(sampleApp({ version: "third" }));

      const once = await rollBack(world);
      expect(once.envelope, once.log).toMatchObject({
        outcome: "rolled-back",
        production: "changed",
        result: { apps: [{ commit: second.merged.sha }] },
      });
      expect(await world.inProduction()).toBe("second");
      expect(world.comments(third.merged.pr)[0]).toContain(`Rolled back to \`${short(second.merged.sha)}\``);

      const late = await world.run(third.merged.push);
      expect(late.outputs.outcome, late.log).toBe("skipped");
      expect(world.comments(third.merged.pr)[0]).toContain("Rolled back");

      // The third promote stopped the first release, which takes Prisma an hour.
      if (platform === "prisma") (world.fixture as PrismaFixture).fake.compute.finishStops();
      expect((await rollBack(world)).envelope.result.apps[0].commit).toBe(first.merged.sha);
      expect((await rollBack(world)).outputs["error-code"]).toBe("ROLLBACK_UNAVAILABLE");
      expect((await world.rerun(third)).outputs.outcome).toBe("skipped");
      expect(await world.inProduction()).toBe("first");

      const forced = await world.run(third.merged.push, { force: "true" });
      expect(forced.outputs.outcome, forced.log).toBe("promoted");
      expect(await world.inProduction()).toBe("third");
      expect(world.comments(third.merged.pr)[0]).toContain("**In production**");
    },
  );

  test("goes to the commit or deployment in `to`, but not to one that failed", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    const first = await world.release(sampleApp({ version: "first" }));
    const unhealthy = await world.release(sampleApp({ run: "unhealthy" }));
    const second = await world.release(sampleApp({ version: "second" }));
    const writes = world.fixture.writes().length;

    expect((await rollBack(world, { to: "0000000" })).outputs["error-code"]).toBe("DEPLOYMENT_NOT_FOUND");
    expect((await rollBack(world, { to: unhealthy.merged.sha })).outputs["error-code"]).toBe("ROLLBACK_UNAVAILABLE");
    expect((await rollBack(world, { to: second.merged.sha })).outputs.outcome).toBe("unchanged");
    const planned = await rollBack(world, { "dry-run": "true" });
    expect(planned.envelope.result.plan, planned.log).toEqual([expect.stringContaining(short(first.merged.sha))]);
    expect(world.fixture.writes()).toHaveLength(writes);

    await rollBack(world, { to: short(first.merged.sha) });
    expect(await world.inProduction()).toBe("first");
    await rollBack(world, { to: second.outputs["deployment-id"] });
    expect(await world.inProduction()).toBe("second");
  });

  test("lets the next fix through", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    await world.release(sampleApp({ version: "first" }));
    await world.release(sampleApp({ version: "regretted" }));
    await rollBack(world);
    expect((await world.release(sampleApp({ version: "fixed" }))).outputs.outcome).toBe("promoted");
    await rollBack(world);
    expect(await world.inProduction()).toBe("first");
  });

  test("has nothing to do before the first promote", async () => {
    const run = await rollBack(await createWorld({ platform: "railway" }));
    expect(run.outputs["error-code"], run.log).toBe("NO_DEPLOYMENTS");
  });

  test("gives the manual way where Partiri builds from the repository", async () => {
    const world = await createWorld({ platform: "partiri", inputs });
    await world.release(sampleApp({ version: "first" }));
    await world.release(sampleApp({ version: "second" }));
    const run = await rollBack(world);
    expect(run.envelope, run.log).toMatchObject({
      production: "unchanged",
      error: { code: "FEATURE_UNAVAILABLE", fix: expect.stringMatching(/revert/i) },
    });
    expect(await world.inProduction()).toBe("second");
  });
});
