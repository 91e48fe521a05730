import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { previewKey } from "../../src/platforms/shared/names.js";
import { failureOf, setUp } from "../platforms/partiri/harness.js";

const sample = readFileSync(new URL("samples/partiri-preview-v1.json", import.meta.url), "utf8");

it("still finds and removes a Partiri preview of format 1", async () => {
  const world = await setUp();
  const { fields } = await world.fake.addService(JSON.parse(sample));
  const { host } = await world.start();
  expect(await host.listPreviews()).toMatchObject([
    { branch: "feat/login", key: previewKey("acme/shop", "feat/login") },
  ]);
  expect((await host.preview("feat/login").remove()).removed).toEqual([`service ${fields.name}`]);
});

it("leaves a newer format alone, with a warning", async () => {
  const world = await setUp();
  world.repository.git("branch", "feat/login");
  await world.fake.addService(JSON.parse(sample.replace("v=1", "v=2")));
  const { host, log } = await world.start();
  expect(await host.listPreviews()).toEqual([]);
  expect((await host.preview("feat/login").remove()).removed).toEqual([]);
  expect((await failureOf(world.release(host.preview("feat/login")))).code).toBe("BRANCH_NOT_DEPLOYABLE");
  expect(log.warnings[0]).toContain("newer Branchline");
  expect(world.fixture.writes()).toEqual([]);
});
