// Making and removing half a million files takes too long for `npm test`, which tries the other limits.
import { linkSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { expectRefusal } from "../support/small-heap.js";
import { createWorld } from "../support/world.js";

test("over 500,000 source files are refused on a small heap, before anything changes", async () => {
  const world = await createWorld({ platform: "railway" });
  // With the app's own files, these are just over the limit. Hard links cost the disk no inodes.
  for (let group = 0; group < 1000; group++) {
    const folder = join(world.repository.root, `src/generated/module-${group}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "index.js"), "");
    for (let n = 1; n < 500; n++) linkSync(join(folder, "index.js"), join(folder, `component-${n}.js`));
  }
  await expectRefusal(world, "sourceFiles", {}, 120);
});
