import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createWorld, inFolder, sampleApp } from "../support/world.js";

const IMAGE = "ghcr.io/acme/shop:1";
const WORKSPACE = {
  "package.json": JSON.stringify({ private: true, workspaces: ["apps/*"] }),
  ...inFolder("apps/shop", sampleApp()),
};
const KINDS = {
  "an app": {},
  "a workspace member": { files: WORKSPACE, inputs: { path: "apps/shop" } },
  "an image": { inputs: { image: IMAGE } },
};

async function createShop(kind: keyof typeof KINDS) {
  const world = await createWorld({ platform: "railway", ...KINDS[kind] });
  const { fake } = world.fixture;
  Object.assign(world.inputs, { "health-timeout": "2s", env: "DATABASE_URL={{Postgres.DATABASE_URL}}" });
  fake.images.set(IMAGE, sampleApp());
  fake.addDatabase();
  return { world, fake };
}

describe("a command of several lines on Railway", () => {
  test.for([
    ["build-command", "an app"],
    ["build-command", "a workspace member"],
    ["pre-deploy-command", "an app"],
    ["pre-deploy-command", "a workspace member"],
    ["pre-deploy-command", "an image"],
    ["seed-command", "an app"],
    ["seed-command", "a workspace member"],
    ["start-command", "an app"],
    ["start-command", "an image"],
  ] as const)("stops at the first that fails, as `%s` of %s", async ([input, kind]) => {
    const { world } = await createShop(kind);
    const [first, last] = ["first", "last"].map((name) => join(world.folder, name));
    const run = await world.run(world.openPr(), { [input]: `touch ${first}; false # it's over\ntouch '${last}'\n` });
    expect([run.outputs.outcome, existsSync(first), existsSync(last)], run.log).toEqual(["failed", true, false]);
  });

  test("that fails before a seed keeps the seed from running", async () => {
    const { world } = await createShop("an app");
    const seeded = join(world.folder, "seeded");
    const inputs = { "pre-deploy-command": "false\ntrue", "seed-command": `touch ${seeded}` };
    expect([(await world.run(world.openPr(), inputs)).outputs.outcome, existsSync(seeded)]).toEqual(["failed", false]);
  });

  test("is stored once for a workspace member, and kept as it is when the input goes", async () => {
    const { world, fake } = await createShop("a workspace member");
    const opened = world.openPr();
    const first = await world.run(opened, { "build-command": "true\ntrue", "pre-deploy-command": "true\ntrue" });
    const { config } = fake.previews[0].instance("shop");
    const stored = structuredClone(config);
    expect((await world.rerun(first)).outputs.outcome, first.log).toBe("unchanged");
    expect((await world.run(opened)).outputs.outcome).toBe("deployed");
    expect(config).toEqual(stored);
  });
});
