import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { setUp } from "../platforms/local/harness.js";

async function withSample() {
  const world = await setUp();
  cpSync(join(import.meta.dirname, "samples/local-v1"), world.fixture.home, { recursive: true });
  const preview = world.host.preview("feat/login");
  return { ...world, preview, stateFile: join(world.folderOf(preview), "state.json") };
}

it("still reads and removes local state of format 1", async () => {
  const { machine, host, preview, app } = await withSample();
  expect(await machine.listProjects()).toEqual([{ id: "shop-ijo7x2cd", name: "shop" }]);
  expect(await host.listPreviews()).toMatchObject([{ branch: "feat/login", activeAt: new Date("2026-12-18T14:04Z") }]);
  expect(await preview.inspect([app])).toEqual([
    { url: "http://127.0.0.1:41873", variables: new Map([["GREETING", "hello"]]), managedNames: ["GREETING"] },
  ]);
  expect(await (await preview.app(app)).history()).toMatchObject([
    { restores: "rel-000000000001" },
    { commit: "2".repeat(40), fingerprint: "b".repeat(32), wasRolledBack: true },
    { id: "rel-000000000001", wasLive: true },
  ]);
  expect((await preview.remove()).removed).toEqual(["preview feat-login-b1xdbdjqqpf5g"]);
});

it.each([
  ["newer Branchline", (text) => text.replace('"version": 1', '"version": 2')],
  ["damaged", (text) => text.slice(0, 200)],
])("leaves state alone that it cannot read, with a warning: %s", async (warning, change) => {
  const { host, preview, app, log, stateFile } = await withSample();
  const text = change(readFileSync(stateFile, "utf8"));
  writeFileSync(stateFile, text);
  expect(await host.listPreviews()).toEqual([]);
  expect((await preview.remove()).removed).toEqual([]);
  await expect(preview.open([{ app }])).rejects.toMatchObject({ code: "LOCAL_STATE_STALE" });
  expect(log.warnings[0]).toContain(warning);
  expect(readFileSync(stateFile, "utf8")).toBe(text);
});
