import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { previewKey } from "../../src/platforms/shared/names.js";
import { setUp } from "../platforms/prisma/harness.js";

const SAMPLE = readFileSync(new URL("samples/prisma-preview-v1.json", import.meta.url), "utf8");
const PENDING_SAMPLE = readFileSync(new URL("samples/prisma-pending-preview-v1.json", import.meta.url), "utf8");

async function plant(text: string) {
  const world = await setUp();
  const { fake, project } = world;
  const sample = JSON.parse(text);
  const scope = { projectId: project.id, class: "preview" as const };
  if (sample.projectVariable) fake.addVariable({ ...scope, key: sample.projectVariable }, "1");
  const branch = fake.addBranch(project, sample.branch);
  await fake.compute.addService(branch, "shop", { logicalId: sample.services.shop });
  if (sample.databaseLogicalId) fake.addDatabase(branch, sample.branch, { logicalId: sample.databaseLogicalId });
  for (const key of sample.overrides) fake.addVariable({ ...scope, branchId: branch.id, key }, "1");
  for (const key of sample.shared ?? []) fake.addVariable({ ...scope, key }, "1");
  return { ...world, ...(await world.connect()), sample };
}

test("a Prisma preview marked in format 1 is listed and removed whole", async () => {
  const { host, sample, overrides } = await plant(SAMPLE);
  const previews = await host.listPreviews();
  expect(previews).toMatchObject([{ branch: sample.branch, key: previewKey(sample.repository, sample.branch) }]);
  expect((await previews[0].remove()).removed).toEqual([
    "service shop",
    "database feat/cart",
    "2 variables",
    "branch feat/cart",
  ]);
  expect(overrides()).toEqual([]);
});

test.for([[["POST", "PATCH"]], [["POST", "PATCH", "DELETE"]]])(
  "it is removed whole too where Prisma refuses %s on overrides",
  async ([methods]) => {
    const { fake, fixture, host, sample, overrides } = await plant(SAMPLE);
    fake.refusedOverrideMethods = methods;
    expect((await host.preview(sample.branch).remove()).removed).toHaveLength(4);
    expect([await fixture.previews(), overrides(), fake.databases.length]).toEqual([[], [], 1]);
  },
);

test("one whose teardown is pending, with its marks among the shared variables, is finished", async () => {
  const { host, fixture, overrides } = await plant(PENDING_SAMPLE);
  const previews = await host.listPreviews();
  expect(previews).toMatchObject([{ isPending: true }]);
  expect(await previews[0].remove()).toEqual({ removed: ["service shop", "branch feat/cart"] });
  expect([await fixture.previews(), overrides()]).toEqual([[], []]);
});

test("one marked in a newer format is left alone, with a warning", async () => {
  const { host, log, fixture, sample, begin } = await plant(SAMPLE.replace(/(branchline[-_])1/gi, "$12"));
  expect([await host.listPreviews(), (await host.preview(sample.branch).remove()).removed]).toEqual([[], []]);
  expect(log.warnings).toContainEqual(expect.stringContaining("newer Branchline"));
  await expect(begin(sample.branch)).rejects.toMatchObject({ code: "BRANCH_NOT_DEPLOYABLE" });
  expect(fixture.writes()).toEqual([]);
});
