import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { failureOf, GONE, served, setUp, UNPAID } from "./harness.js";

describe("creating", () => {
  it("a service lists every broken rule at once", async () => {
    const world = await setUp([]);
    rmSync(join(world.checkout, "package.json"));
    const { code, why } = await failureOf(world.release(await world.production(), { app: "my_rather_long_name" }));
    expect(code).toBe("USAGE_ERROR");
    expect(why).toMatch(/1 to 16.*\n.*runtime.*\n.*build command.*\n.*run command/);
    expect(world.fixture.writes()).toEqual([]);
  });

  it("production's service needs consent too, and works from package.json alone", async () => {
    const world = await setUp([]);
    expect((await failureOf(world.plan(await world.production(UNPAID)))).code).toBe("CONFIRMATION_REQUIRED");
    expect(await served(await world.release(await world.production()))).toBe("v1");
  });

  it("a project is held back by whatever would refuse the deploy", async () => {
    const world = await setUp([]);
    const obstacle = async (overrides = {}) =>
      (await (await world.start(overrides)).platform.creationObstacle())?.message;
    expect(await obstacle()).toBeUndefined();
    expect(await obstacle(UNPAID)).toContain("5.00 EUR a month");
    world.fake.balance = 0;
    expect(await obstacle()).toContain("balance");
    world.fake.regions.push({ id: GONE, name: "us-east", label: "Virginia" });
    expect(await obstacle()).toContain("region");
    world.fake.workspaces.push({ id: GONE, name: "Other" });
    expect(await obstacle()).toContain("workspace");
  });

  it.each([true, false])("a project twice at once ends in the same one (unique names: %s)", async (enforced) => {
    const world = await setUp([]);
    world.fake.unconfirmed.enforcesUniqueNames = enforced;
    const [one, other] = await Promise.all(
      [1, 2].map(async () => (await world.start()).platform.createProject("blog")),
    );
    expect(one).toEqual(other);
    expect(one.name).toBe("blog");
  });
});

it("examines the key, and the set-ups that fight us", async () => {
  const world = await setUp();
  const { platform, host } = await world.start();
  const env = [{ key: "API", value: "http://localhost:4000/v1" }];
  Object.assign(world.fake.service("web").fields, world.fake.github.connection, { previews_enabled: true, env });
  world.fake.balance = 0;

  const findings = [...(await platform.check()), ...(await host.check(["web"]))];
  const troubles = findings.filter(({ level, fix }) => level !== "ok" && fix).map(({ subject }) => subject);
  expect(troubles).toEqual(["Balance", "Health check", "Push deploys", "Native previews", "Variables"]);
  expect(JSON.stringify(findings)).not.toContain("4000");
  expect(world.fixture.writes()).toEqual([]);
});
