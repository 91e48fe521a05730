// One release that holds several pull requests.
import { expect, test } from "vitest";
import { createWorld, sampleApp, short } from "../support/world.js";

async function setUp({ isFirstRelease = false } = {}) {
  const world = await createWorld({ platform: "railway", inputs: { "health-timeout": "4s" } });
  const earlier = isFirstRelease ? undefined : await world.release(sampleApp({ version: "before" }));
  const files = [{ "a.txt": "a" }, { "b.txt": "b" }, sampleApp({ version: "queued" })];
  const opened = files.map((each) => world.openPr({ files: each }));
  await Promise.all(opened.map((event) => world.run(event)));
  const headlines = () => opened.map(({ pr }) => /^\*\*(.*?)\*\*/.exec(world.comments(pr).join())?.[1]);
  return { world, earlier, pulls: opened.map(({ pr }) => pr), headlines };
}

const all = (headline) => [headline, headline, headline];

test.for([
  ["merge commits", {}],
  ["squashes", { squash: true, deleteBranch: true }],
  ["merges into an empty production", { isFirstRelease: true }],
] as const)("each of a push's %s is in production, and loses its preview", async ([_, options]) => {
  const { world, pulls, headlines } = await setUp(options);
  const bystander = world.openPr();
  const run = await world.run(world.mergeTogether(pulls, options).push);
  expect([headlines(), await world.fixture.previews()], run.log).toEqual([all("In production"), []]);
  expect(world.comments(bystander.pr)).toEqual([]);
});

test("the `closed` events that follow take nothing back, and a rollback tells them all", async () => {
  const { world, earlier, pulls, headlines } = await setUp();
  const { closed } = world.mergeTogether(pulls);
  for (const event of closed.toReversed()) await world.run(event);
  expect([headlines(), await world.fixture.deploymentCount("production")]).toEqual([all("In production"), 2]);

  await world.run(world.dispatch(), { command: "rollback" });
  expect([headlines(), await world.inProduction()]).toEqual([all("Production rolled back"), "before"]);
  expect(world.comments(earlier.merged.pr)[0]).toContain(`**In production** at \`${short(earlier.merged.sha)}\``);
});

test("a branch that is in use again keeps its preview, and a dry run changes nothing", async () => {
  const { world, pulls, headlines } = await setUp();
  const { push } = world.mergeTogether(pulls);
  world.push(pulls[0].branch, { "more.txt": "" });
  const planned = await world.run(push, { "dry-run": "true" });
  expect(planned.envelope.result.plan?.filter((step) => step.startsWith("Remove the preview"))).toHaveLength(2);
  expect([headlines(), (await world.fixture.previews()).length]).toEqual([all("Preview ready"), 3]);

  await world.run(push);
  expect([headlines(), (await world.fixture.previews()).length]).toEqual([all("In production"), 1]);
});

test("`promote-on: push` leaves production and the preview to the push", async () => {
  const world = await createWorld({ platform: "railway", inputs: { "promote-on": "push" } });
  const opened = world.openPr({ files: sampleApp({ version: "v2" }) });
  await world.run(opened, { env: "KEY=of-the-preview" });
  const merged = world.merge(opened.pr);
  const closed = await world.run(merged, { env: "KEY=of-the-preview" });
  expect([closed.outputs.outcome, world.fixture.productionWrites()]).toEqual(["skipped", []]);
  expect(await world.fixture.previews()).toHaveLength(1);

  const run = await world.run(merged.push, { env: "KEY=of-production" });
  expect([run.outputs.outcome, await world.fixture.previews()], run.log).toEqual(["promoted", []]);
  expect(world.comments(opened.pr)).toEqual([expect.stringContaining("**In production**")]);
});
