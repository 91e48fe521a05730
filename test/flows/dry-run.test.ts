import { expect, test } from "vitest";
import { createWorld, PLATFORM_NAMES, sampleApp } from "../support/world.js";

test.for(PLATFORM_NAMES)("a dry run on %s plans, and changes nothing anywhere", async (platform) => {
  const world = await createWorld({ platform, inputs: { env: "GREETING=hello" } });
  const { fixture, github } = world;
  const changes = async () => [
    fixture.writes().length,
    github.writes().length,
    await fixture.previews(),
    await fixture.deploymentCount("preview"),
    await fixture.deploymentCount("production"),
  ];
  async function plan(event, inputs = {}) {
    const before = await changes();
    const run = await world.run(event, { "dry-run": "true", ...inputs });
    expect(run.outputs.outcome, run.log).toBe("planned");
    expect(await changes()).toEqual(before);
    return run.envelope.result.plan?.join("\n");
  }

  const opened = world.openPr({ files: sampleApp({ version: "v2" }) });
  expect(await plan(opened)).toMatch(/Add variables of shop: GREETING\nDeploy shop to /);
  await world.run(opened);
  expect(await plan(opened)).toBe("Deploy nothing");
  expect(await plan(opened, { command: "env", env: "EXTRA=1" })).toBe("Add variables of shop: EXTRA");
  expect(await plan(opened, { command: "teardown" })).toMatch(/^Remove the preview /);
  expect(await plan(world.merge(opened.pr))).toMatch(/Deploy shop to production\nRemove the preview of /);
});
