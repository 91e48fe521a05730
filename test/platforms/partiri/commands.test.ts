import { describe, expect, it } from "vitest";
import type { AppSettings } from "../../../src/platforms/target.js";
import { configFile, save, setUp, type World } from "./harness.js";

const FAILS_FIRST = "false\necho checked";

async function redeployReason(world: World, role: "production" | "preview", settings: AppSettings) {
  const [state] = await (await world[role]()).inspect([world.appOf({ settings })]);
  expect(state.live).toBeDefined();
  return state.redeployReason;
}

describe.skipIf(process.platform === "win32")("a command of several lines", () => {
  it.each([
    ["production", { buildCommand: FAILS_FIRST }],
    ["preview", { preDeployCommand: FAILS_FIRST }],
    ["production", { startCommand: "false\nnode server.js" }],
  ] as const)("fails a release to %s at its first failing line: %j", async (role, settings) => {
    const world = await setUp();
    expect((await world.release(await world[role](), { settings })).state).toBe("failed");
  });

  it("stops there when it comes from the file too, which is then no drift", async () => {
    const world = await setUp([]);
    save(world, configFile(world, { extra: `pre_deploy_command: ${JSON.stringify(FAILS_FIRST)}` }));
    expect((await world.release(await world.production())).state).toBe("failed");
    const { host, log } = await world.start();
    await world.plan(host.production());
    expect(log.warnings).toEqual([]);
  });

  it("is no reason to deploy again, even as an earlier version stored it", async () => {
    const world = await setUp();
    const settings = { preDeployCommand: "true\ntrue" };
    expect((await world.release(await world.production(), { settings })).state).toBe("live");
    expect(await redeployReason(world, "production", settings)).toBeUndefined();
    world.fake.service("web").fields.pre_deploy_command = settings.preDeployCommand;
    expect(await redeployReason(world, "production", settings)).toBeUndefined();
  });
});

it.each(["production", "preview"] as const)("a `health-path` that %s lacks is a reason to deploy", async (role) => {
  const world = await setUp();
  const settings = { healthPath: "/ready" };
  await world.release(await world[role]());
  expect(await redeployReason(world, role, settings)).toContain("`health-path`");
  await world.release(await world[role](), { settings });
  expect(await redeployReason(world, role, settings)).toBeUndefined();
  expect(await redeployReason(world, role, {})).toBeUndefined();
});

it.each([
  ["apps/old", 1],
  ["./apps/new/", 0],
  ["apps/new/server", 0],
  [".", 0],
])("with `path: apps/new`, a service that builds %s gets %i warnings", async (root_path, count) => {
  const world = await setUp();
  Object.assign(world.fake.service("web").fields, { root_path });
  const { host, log } = await world.start();
  const app = { ...world.appOf(), folder: `${world.checkout}/apps/new` };
  await host.production().preflight([{ app, variables: new Map(), source: undefined }]);
  expect(log.warnings).toEqual(Array(count).fill(expect.stringContaining("`path`")));
});
