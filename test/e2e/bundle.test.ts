import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { createWorld } from "../support/world.js";

test.each([
  ["railway", false],
  ["prisma", true],
] as const)("a deploy to %s loads the Prisma build code: %s", async (platform, isLoaded) => {
  const world = await createWorld({ platform, bundle: true });
  const [list, hooks, register] = ["loaded.txt", "hooks.mjs", "register.mjs"].map((name) => join(world.folder, name));
  writeFileSync(
    hooks,
    `import { appendFileSync } from "node:fs";
    export function load(url, context, next) {
      if (url.startsWith("file:")) appendFileSync(${JSON.stringify(list)}, url + "\\n");
      return next(url, context);
    }`,
  );
  writeFileSync(register, `import { register } from "node:module"; register("./hooks.mjs", import.meta.url);`);
  const run = await world.run(world.openPr(), {}, { env: { NODE_OPTIONS: `--import=${pathToFileURL(register)}` } });
  expect(run.outputs.outcome, run.log).toBe("deployed");

  const loaded = [...new Set(readFileSync(list, "utf8").trim().split("\n"))];
  expect(loaded.some((url) => readFileSync(fileURLToPath(url), "utf8").includes("compute.manifest.json"))).toBe(
    isLoaded,
  );
});
