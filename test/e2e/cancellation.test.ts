import { describe, expect, test } from "vitest";
import { createHold } from "../support/hold.js";
import type { RunOptions } from "../support/runner.js";
import { until } from "../support/until.js";
import { createWorld, fetchText, PLATFORM_NAMES, type PlatformName, sampleApp, short } from "../support/world.js";

const RUNNER_PATIENCE_MS = 7500;
// Windows has no signal that a test could send and a process could catch.
const onPosix = test.runIf(process.platform !== "win32");

/** A preview whose build is under way, and will stay so. */
async function startHeldDeploy(platform: PlatformName, inputs = {}, bundle: RunOptions["bundle"] = true) {
  const world = await createWorld({ platform, inputs });
  const hold = createHold();
  const opened = world.openPr({ files: sampleApp({ version: "held", beforeBuild: hold.script }) });
  const job = await world.start(opened, {}, { bundle });
  await hold.reached();
  const comment = () => world.comments(opened.pr).join();
  const records = () => world.github.deployments.map(({ statuses }) => statuses[0]?.state);
  await until(() => expect([comment(), ...records()].join()).toMatch(/Deploying.*in_progress/s));
  return { world, hold, pr: opened.pr, job, comment, records };
}

describe("a cancelled run", () => {
  onPosix.for(PLATFORM_NAMES)("on %s reports before the runner's next signal", async (platform) => {
    const { job, comment, records } = await startHeldDeploy(platform);
    const signalledAt = Date.now();
    job.signal("SIGINT");
    const run = await job.result;

    expect(Date.now() - signalledAt).toBeLessThan(RUNNER_PATIENCE_MS);
    expect([run.exitCode, run.outputs["error-code"]], run.log).toEqual([130, "CANCELED"]);
    expect(comment()).toContain("**Preview cancelled**");
    expect(records()).toEqual(["error"]);
  });

  onPosix("reports in time when the platform has stopped answering", async () => {
    const { world, job, comment } = await startHeldDeploy("railway");
    world.fixture.server.intercept = () => new Promise(() => {});
    const signalledAt = Date.now();
    job.signal("SIGTERM");
    expect((await job.result).exitCode).toBe(130);
    expect(Date.now() - signalledAt).toBeLessThan(RUNNER_PATIENCE_MS);
    expect(comment()).toContain("**Preview cancelled**");
  });

  onPosix("stops a promote that is still building, so production is unchanged", async () => {
    const world = await createWorld({ platform: "railway", inputs: { "health-timeout": "4s" } });
    await world.release(sampleApp({ version: "good" }));
    const hold = createHold();
    const files = sampleApp({ version: "held", beforeBuild: hold.script });
    const job = await world.start(world.merge(world.openPr({ files }).pr), {}, { bundle: true });
    await job.waitForOutput("building on Railway");
    job.signal("SIGINT");

    expect((await job.result).envelope).toMatchObject({ production: "unchanged", error: { code: "CANCELED" } });
    hold.release();
    await world.fixture.fake.deployments.at(-1).settled;
    expect(await world.inProduction()).toBe("good");
  });
});

describe("after a kill, the post step", () => {
  test("closes the comment and the record", async () => {
    const { job, comment, records } = await startHeldDeploy("railway");
    await job.kill();
    expect(comment()).toContain("Deploying");
    expect((await job.post()).exitCode).toBe(0);
    expect(comment()).toContain("**Preview cancelled**");
    expect(records()).toEqual(["error"]);
  });

  test("leaves alone what a newer run owns", async () => {
    const { world, pr, job, comment, records } = await startHeldDeploy("railway", {}, "main-step");
    await job.kill();
    world.github.advanceClock(200_000);
    const pushed = world.push(pr, sampleApp({ version: "newer" }));
    await world.run(pushed);
    await job.post();
    expect(comment()).toContain(`**Preview ready** for \`${short(pushed.head)}\``);
    expect(records()).toEqual(["error", "success"]);
  });
});

describe("after a lost runner", () => {
  test.for(["railway", "local"] as const)("the next run on %s waits out the lock, and repairs", async (platform) => {
    const { world, pr, job, comment, records } = await startHeldDeploy(platform);
    await job.kill();
    const next = await world.start(world.push(pr, sampleApp({ version: "next" })));
    await next.waitForOutput("waiting for the run");
    world.github.advanceClock(200_000);

    const run = await next.result;
    expect(await fetchText(run.outputs.url), run.log).toBe("next");
    expect(comment()).toContain("**Preview ready**");
    expect(records()).toEqual(["error", "success"]);
  });

  test("a second attempt of the same run does not wait for the first", async () => {
    const { world, hold, job, records } = await startHeldDeploy("railway");
    const lost = await job.kill();
    hold.release();
    const again = await world.rerun(lost);
    expect(await fetchText(again.outputs.url), again.log).toBe("held");
    expect(again.log).not.toContain("waiting for the run");
    expect([records(), await world.fixture.deploymentCount("preview")]).toEqual([["error", "success"], 1]);
  });
});

test("a run that outlasts `timeout` stops the build and says so", async () => {
  const { world, job, comment } = await startHeldDeploy("railway", { timeout: "15s" }, false);
  expect((await job.result).outputs["error-code"]).toBe("TIMED_OUT");
  expect(comment()).toContain("Timed out");
  expect(world.fixture.fake.deployments.map(({ status }) => status)).toEqual(["REMOVED"]);
});
