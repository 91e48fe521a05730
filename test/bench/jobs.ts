// Whole jobs of the bundle: the action's step and its post step, each in a process of its own.
import assert from "node:assert/strict";
import type { FakeServer } from "../fakes/server.js";
import type { WorkflowEvent } from "../support/events.js";
import type { Files } from "../support/repository.js";
import type { World } from "../support/world.js";
import type { Figure } from "./figure.js";

const REPEATS = 3;
export const SHORT_BUILD_MS = 15_000;

/** From the start of the action's process to the exit of its post step. */
export async function timeJob(world: World, event: WorkflowEvent, outcome: string) {
  const servers = [world.fixture.server as FakeServer, world.github.server];
  for (const { requests } of servers) requests.length = 0;
  let startedAt = 0;
  const run = await world.run(event, {}, { post: true, prepare: () => (startedAt = Date.now()) });
  const endedAt = Date.now();
  assert.equal(run.outputs.outcome, outcome, run.log);
  const [requests, githubRequests] = servers.map((server) => server.requests.length);
  return { ms: endedAt - startedAt, endedAt, requests, githubRequests };
}

/** A pull request's first run, a push, that push's run again, and a push that leaves the apps alone. */
export async function timeLife<T>(
  world: World,
  change: (version: string) => Files,
  time: (event: WorkflowEvent, outcome: string) => Promise<T>,
) {
  const opened = world.openPr({ files: change("opened") });
  const first = await time(opened, "deployed");
  const pushed = world.push(opened.pr, change("pushed"));
  const later = await time(pushed, "deployed");
  const again = await time(pushed, "unchanged");
  const elsewhere = await time(world.push(opened.pr, { "README.md": "No app's content" }), "unchanged");
  await world.dispose();
  return { first, later, again, elsewhere };
}

export async function repeat<T>(work: () => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < REPEATS) results.push(await work());
  return results;
}

export function median<T>(samples: T[], read: (sample: T) => number): number {
  return samples.map(read).sort((one, other) => one - other)[Math.floor(samples.length / 2)];
}

/** With no limits, the figure has no target. */
export function atMost(measure: string, limits: number[], values: number[], unit = ""): Figure {
  const show = (numbers: number[]) => numbers.map((number) => `${Number(number.toFixed(2))}${unit}`).join(", ");
  const met = values.every((value, index) => value <= (limits[index] ?? limits[0] ?? value));
  return { measure, target: limits.length > 0 ? `at most ${show(limits)}` : "", value: show(values), met };
}
