import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createWorld } from "../support/world.js";

const [failed, ready, removed] = JSON.parse(
  readFileSync(new URL("samples/commit-status-v1.json", import.meta.url), "utf8"),
);

test.for([
  ["a failure of version 1", [failed, ready], "failure"],
  ["a success of version 1", [ready], "success"],
  ["a removal of version 1", [ready, removed], "error"],
  ["a verdict of a later version", [{ ...ready, description: "Later [v2 w81fep07mz doubtful]" }], "failure"],
])("another step's status, with %s, counts", async ([, earlier, state]) => {
  const world = await createWorld({ platform: "railway", inputs: { "commit-status": "true" } });
  const { github } = world;
  github.permissions.statuses = "write";
  const opened = world.openPr();
  for (const status of earlier)
    github.statuses.push({ ...status, id: github.nextId(), sha: opened.head, context: "branchline/preview" });
  await world.run(opened);
  expect(github.statusOf(opened.head)?.state).toBe(state);
});
