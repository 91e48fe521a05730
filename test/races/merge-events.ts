import assert from "node:assert/strict";
import { sampleApp, type World } from "../support/world.js";

/** Runs the `closed` and `push` events of one merge at once, and throws unless they deploy once between them. */
export async function raceMergeEvents(world: World, version: string): Promise<void> {
  const before = await world.fixture.deploymentCount("production");
  const merged = world.merge(world.openPr({ files: sampleApp({ version }) }).pr);
  const runs = await Promise.all([world.run(merged), world.run(merged.push)]);

  const logs = runs.map(({ log }) => log).join("\n");
  assert.deepEqual(runs.map(({ outputs }) => outputs.outcome).sort(), ["promoted", "unchanged"], logs);
  assert.equal(await world.fixture.deploymentCount("production"), before + 1, logs);
  assert.equal(await world.inProduction(), version);
  assert.equal(world.comments(merged.pr).length, 1);
  assert.match(world.comments(merged.pr)[0], /\*\*In production\*\*/);
  assert.equal(world.github.deployments.filter(({ sha }) => sha === merged.sha).length, 1, logs);
  const shown = world.github.deployments.filter(({ statuses }) => statuses[0]?.state !== "inactive");
  assert.deepEqual(
    shown.map(({ sha, statuses }) => [sha, statuses[0]?.state]),
    [[merged.sha, "success"]],
  );
}
