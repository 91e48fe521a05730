import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { preload } from "../support/preload.js";
import { createWorld } from "../support/world.js";

test.each([
  ["railway", false],
  ["prisma", true],
] as const)(
  "a deploy to %s loads the Prisma build code: %s, and its post step next to nothing",
  async (platform, isLoaded) => {
    const world = await createWorld({ platform, bundle: true });
    const list = join(world.folder, "loaded.txt");
    writeFileSync(
      join(world.folder, "hooks.mjs"),
      `import { appendFileSync } from "node:fs";
    export function load(url, context, next) {
      if (url.startsWith("file:")) appendFileSync(${JSON.stringify(list)}, url + "\\n");
      return next(url, context);
    }`,
    );
    const takeLoaded = () => {
      const urls = new Set(readFileSync(list, "utf8").trim().split("\n"));
      writeFileSync(list, "");
      return [...urls].map((url) => fileURLToPath(url));
    };
    const register = `import { register } from "node:module"; register("./hooks.mjs", import.meta.url);`;
    const job = await world.start(world.openPr(), {}, { env: { NODE_OPTIONS: preload(world.folder, register) } });
    const run = await job.result;
    expect(run.outputs.outcome, run.log).toBe("deployed");
    expect(takeLoaded().some((file) => readFileSync(file, "utf8").includes("compute.manifest.json"))).toBe(isLoaded);

    await job.post();
    expect(takeLoaded().map((file) => basename(file))).toEqual(["post.js", "bundle.js"]);
  },
);
