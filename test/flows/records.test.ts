// What GitHub's Deployments say, and what later runs make of them.
import { describe, expect, test } from "vitest";
import { createWorld, sampleApp, short, type World } from "../support/world.js";

const DAY_MS = 86_400_000;
const inputs = { "health-timeout": "4s" };
const rollBack = (world: World) => world.run(world.dispatch(), { command: "rollback" });
const statesOf = (world: World) => world.github.deployments.map(({ statuses }) => statuses[0]?.state);

describe("after 90 days, when only each record's last status is left,", () => {
  const WORDS = { "as written now": undefined, "with no facts in it": "Replaced", "as GitHub retires one": "" };
  const cases = [
    ["railway", "as written now"],
    ["prisma", "with no facts in it"],
    ["railway", "as GitHub retires one"],
  ] as const;

  test.for(cases)("a rollback on %s passes over a failed release, with the status %s", async ([platform, form]) => {
    const world = await createWorld({ platform, inputs });
    const good = await world.release(sampleApp({ version: "good" }));
    await world.release(sampleApp({ version: "broken", build: "fails" }));
    await world.release(sampleApp({ version: "latest" }));
    const [retired] = world.github.deployments[0].statuses;
    retired.description = WORDS[form] ?? retired.description;
    world.github.advanceClock(91 * DAY_MS);

    const run = await rollBack(world);
    expect([run.outputs.outcome, await world.inProduction()], run.log).toEqual(["rolled-back", "good"]);
    expect(run.envelope.result.apps[0].commit).toBe(good.merged.sha);
    expect(world.github.deployments[0].statuses).toHaveLength(1);
  });
});

describe("when GitHub limits writes as a healthy release ends", () => {
  async function releaseUnheard() {
    const world = await createWorld({ platform: "railway", inputs });
    await world.release(sampleApp({ version: "first" }));
    const merged = world.merge(world.openPr({ files: sampleApp({ version: "second" }) }).pr);
    world.github.server.intercept = ({ json }, handle) => {
      if (json?.description?.match(/^(Ready|Replaced)/)) world.github.writesLimitedUntil = Date.now() + 600_000;
      return handle();
    };
    const job = await world.start(merged);
    expect([(await job.result).outputs.outcome, statesOf(world)]).toEqual(["promoted", ["success", "in_progress"]]);
    world.github.server.intercept = (_, handle) => handle();
    world.github.writesLimitedUntil = 0;
    return { world, job, merged };
  }

  test("for longer than a run waits, the post step writes the true verdict", async () => {
    const { world, job, merged } = await releaseUnheard();
    await job.post();
    expect(statesOf(world)).toEqual(["inactive", "success"]);
    expect(world.comments(merged.pr)).toEqual([expect.stringContaining("**In production**")]);
  });

  test("a later rollback returns to it, though the next run took it for lost", async () => {
    const { world, job } = await releaseUnheard();
    world.github.advanceClock(200_000);
    await world.release(sampleApp({ version: "third" }));
    await job.post();
    expect(statesOf(world)).toEqual(["inactive", "inactive", "success"]);
    const run = await rollBack(world);
    expect(await world.inProduction(), run.log).toBe("second");
  });
});

test("the post step retires the release before, when GitHub was down from the lock on", async () => {
  const world = await createWorld({ platform: "railway", inputs: { comment: "false" } });
  await world.run(world.dispatch());
  const { server, deployments } = world.github;
  const refusal = { status: 429, headers: { "retry-after": "600" } };
  server.intercept = async (_, handle) => (deployments.length > 1 ? refusal : handle());
  const job = await world.start(world.push("main", sampleApp({ version: "v2" })));
  await job.result;
  server.intercept = (_, handle) => handle();
  await job.post();
  expect(statesOf(world)).toEqual(["inactive", "success"]);
});

test("the post step finishes the report of a teardown that GitHub did not hear", async () => {
  const world = await createWorld({ platform: "railway" });
  const opened = world.openPr();
  await world.run(opened);
  world.github.writesLimitedUntil = Date.now() + 600_000;
  const job = await world.start(world.close(opened.pr));
  expect([(await job.result).outputs.outcome, statesOf(world)]).toEqual(["removed", ["success"]]);
  world.github.writesLimitedUntil = 0;
  await job.post();
  expect([statesOf(world), world.comments(opened.pr)]).toEqual([
    ["inactive"],
    [expect.stringContaining("**Preview removed**")],
  ]);
});

test.for([
  [undefined, "production", true],
  ["staging", "staging", false],
  ["prod-eu", "prod-eu", true],
] as const)("`production-environment: %s` is recorded as %s", async ([input, environment, production_environment]) => {
  const world = await createWorld({ platform: "railway", inputs: { "production-environment": input } });
  const { fake } = world.fixture;
  if (input) fake.addService("shop", {}, fake.project.addEnvironment(input));
  const run = await world.run(world.dispatch());
  expect(world.github.deployments, run.log).toMatchObject([
    { environment, production_environment, transient_environment: false },
  ]);
});

describe("a merge that started no run", () => {
  test.for(["status", "sweep"])("is noticed by `%s`, until the workflow is started by hand", async (command) => {
    const world = await createWorld({ platform: "railway", inputs });
    const look = async () => await world.run(world.schedule(), { command }, { checkout: false });
    const { merged } = await world.release(sampleApp({ version: "shipped" }));
    expect((await look()).envelope).toMatchObject({ warnings: [], nextSteps: [] });

    const opened = world.openPr({ files: { "notes.txt": "Merged with the workflow's token" } });
    const { sha } = world.merge(opened.pr);
    const { envelope, summary } = await look();
    expect(envelope).toMatchObject({ ok: true, result: { behind: [{ app: "shop", commit: merged.sha, head: sha }] } });
    for (const text of ["Production is behind `main`", short(sha), "workflow_dispatch"])
      expect(summary).toContain(text);

    await world.run(world.dispatch());
    expect((await look()).envelope.result.behind).toBeUndefined();
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining("**In production**")]);
  });
});
