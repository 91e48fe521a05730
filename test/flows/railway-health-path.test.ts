import { describe, expect, test } from "vitest";
import { createWorld } from "../support/world.js";

describe.for([
  ["a preview", "deployed"],
  ["production", "promoted"],
] as const)("`health-path` on Railway, in %s", ([target, released]) => {
  async function createShop() {
    const world = await createWorld({ platform: "railway" });
    const { fake } = world.fixture;
    const event = target === "production" ? world.dispatch() : world.openPr();
    const run = async (path?: string, inputs = {}) =>
      (await world.run(event, { "health-path": path, ...inputs })).outputs.outcome;
    await run();
    const service = (target === "production" ? fake.production : fake.previews[0]).instance("shop");
    return { world, fake, service, run, livePath: () => service.routed?.config.deploy.healthcheckPath };
  }

  test("reaches the service once when it is added or changed, unless Railway would refuse it", async () => {
    const { run, livePath } = await createShop();
    expect(await run("/up", { "dry-run": "true" })).toBe("planned");
    expect([await run("/up"), livePath(), await run("/up")]).toEqual([released, "/up", "unchanged"]);
    expect([await run("/ready"), livePath(), await run("/ready")]).toEqual([released, "/ready", "unchanged"]);
    expect([await run("/health-check"), await run()]).toEqual(["unchanged", "unchanged"]);
  });

  test("is released by the next run if a failed one has only stored it", async () => {
    const { fake, service, run, livePath } = await createShop();
    fake.refusals.set("up", "No");
    expect([await run("/up"), service.config.deploy.healthcheckPath]).toEqual(["failed", "/up"]);
    fake.refusals.clear();
    expect([await run("/up"), livePath(), await run("/up")]).toEqual([released, "/up", "unchanged"]);
  });
});

test("a new `health-path` is not left to the deployment that a push has made without it", async () => {
  const world = await createWorld({ platform: "railway" });
  const { fake } = world.fixture;
  const service = fake.addService("shop", { repo: "acme/shop" });
  await fake.addDomain(service);
  const event = world.dispatch();
  await fake.push("main", event.sha)[0].settled;
  fake.refusals.set("up", "No");
  const failed = await world.run(event, { "health-path": "/up" });
  fake.refusals.clear();
  const { log } = await world.rerun(failed);
  expect(service.routed?.config.deploy.healthcheckPath, log).toBe("/up");
});
