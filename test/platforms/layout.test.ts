import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { PLATFORMS } from "../../src/platforms/index.js";

const FILES = ["account", "doctor", "index", "operations", "preview", "production", "project", "rollout", "target"];

test.for(PLATFORMS)("$name has the files that every platform has, and the rest in folders", ({ name }) => {
  const entries = readdirSync(new URL(`../../src/platforms/${name}`, import.meta.url));
  expect(entries.filter((entry) => entry.endsWith(".ts")).sort()).toEqual(FILES.map((file) => `${file}.ts`));
  expect(entries).toEqual(expect.arrayContaining(["api", "deploy", "resources"]));
});
