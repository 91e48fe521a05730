import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Marks } from "../../src/platforms/prisma/marks.js";
import { readSeeding } from "../../src/platforms/railway/previews/seed.js";
import { COPY_MARKS, PREVIEW_MARKS } from "../../src/platforms/railway/resources/variables.js";
import { pointKey, withCopyKeys } from "../../src/platforms/shared/names.js";

const sample = JSON.parse(readFileSync(new URL("samples/data-v1.json", import.meta.url), "utf8"));

test("reads version 1 of a restored copy's name", async () => {
  const context = { repository: { key: "acme/shop" }, findRepositoryKeys: async () => [] };
  const key = pointKey({ database: { id: "database" }, backup: { id: "backup" } });
  const names = [sample.copy, sample.copy.replace("-r1", "-r2")].map((name) => ({ name }));
  expect(await withCopyKeys(context, names)).toEqual([{ name: sample.copy, key }]);
});

test("looks for version 1 of the marks of seeds, resets and restores", () => {
  const spell = (marks) => Object.values(marks).map((mark) => (typeof mark === "string" ? mark : mark("id")));
  expect([...spell(PREVIEW_MARKS), ...spell(COPY_MARKS)]).toEqual(sample.railwayMarks);
  expect(new Marks("acme/shop", "feat/login").seeded("id")).toBe(sample.prismaMark);
});

test("reads version 1 of a seed in a Railway service's settings", () => {
  expect(readSeeding({ preDeployCommand: [sample.railwaySeeding] })).toEqual({
    marks: ["A", "B"],
    after: "deployment",
    preDeployCommand: "echo 'it' \"$IS\"\nmigrate",
    seedCommand: "seed",
  });
});
