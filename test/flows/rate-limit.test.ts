import { expect, test } from "vitest";
import { createWorld, sampleApp } from "../support/world.js";

test("a secondary rate limit of a minute is waited out, and the release is on record", {
  timeout: 180_000,
}, async () => {
  const world = await createWorld({ platform: "railway", inputs: { timeout: "30s" } });
  const { github } = world;
  github.server.intercept = ({ json }, handle) => {
    if (json?.state === "success") github.writesLimitedUntil ||= Date.now() + 60_000;
    return handle();
  };
  const run = await world.release(sampleApp({ version: "v2" }));
  expect(run.envelope, run.log).toMatchObject({ outcome: "promoted", warnings: [] });
  expect(github.deployments.map(({ statuses }) => statuses[0].state)).toEqual(["success"]);
  expect(world.comments(run.merged.pr)).toEqual([expect.stringContaining("**In production**")]);
});
