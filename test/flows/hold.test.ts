// What keeps a change out of production once it has been rolled back.
import { describe, expect, test } from "vitest";
import {
  BOTH_KINDS,
  createWorld,
  inFolder,
  outcomesOf,
  type PlatformName,
  sampleApp,
  short,
} from "../support/world.js";

async function createShop(platform: PlatformName = "railway") {
  const world = await createWorld({ platform, inputs: { "health-timeout": "4s" } });
  await world.release(sampleApp({ version: "good" }));
  const bad = (await world.release(sampleApp({ version: "bad" }))).merged;
  const run = (command: string, more = {}) => world.run(world.dispatch(), { command, ...more });
  return { world, bad, run };
}

describe("a release after a rollback", () => {
  test("warns that it holds the change, while none of its files has changed", async () => {
    const { world, bad, run } = await createShop();
    await run("rollback");
    const unrelated = await world.release({ "notes.txt": "" });
    const warning = new RegExp(`holds ${short(bad.sha)}, which was rolled back.*server.js`);
    expect(unrelated.envelope, unrelated.log).toMatchObject({
      outcome: "promoted",
      warnings: [expect.stringMatching(warning)],
    });
    expect(world.comments(unrelated.merged.pr)[0]).toMatch(warning);
  });

  test("does not warn of a change that has been worked on", async () => {
    const { world, run } = await createShop();
    await run("rollback");
    expect((await world.release(sampleApp({ version: "fixed" }))).envelope.warnings).toEqual([]);
  });
});

test.for([
  ["a rollback", {}],
  ["a rollback that left no record", { "github-token": "" }],
] as const)("after %s, `status` advises a fix and no release of the head", async ([, inputs]) => {
  const { run } = await createShop();
  await run("rollback", inputs);
  const { warnings, nextSteps } = (await run("status")).envelope;
  expect([warnings, nextSteps]).toEqual([
    [expect.stringContaining("since a rollback")],
    [expect.stringContaining("Merge a fix")],
  ]);
});

describe("`hold`", () => {
  test.for(BOTH_KINDS)("on %s keeps every merge out until a promote has `force`", async (platform) => {
    const { world, bad, run } = await createShop(platform);
    expect((await run("rollback", { hold: "true" })).outputs.outcome).toBe("rolled-back");
    expect(world.comments(bad.pr)[0]).toContain("on hold");

    const opened = world.openPr({ files: sampleApp({ version: "good" }) });
    await world.run(opened);
    const revert = await world.run(world.merge(opened.pr));
    const later = await world.release(sampleApp({ version: "fixed" }));
    expect([revert.outputs.outcome, later.outputs.outcome], later.log).toEqual(["skipped", "skipped"]);
    expect(world.comments(later.merged.pr)[0]).toContain("Production is on hold");
    expect([await world.inProduction(), (await world.fixture.previews()).length]).toEqual(["good", 1]);
    for (const command of ["status", "sweep"]) {
      const { result, warnings } = (await run(command)).envelope;
      expect([result.held?.[0].app, warnings[0]]).toEqual(["shop", expect.stringContaining("on hold")]);
    }

    expect((await run("promote", { force: "true", "smoke-command": "false" })).outputs.outcome).toBe("failed");
    expect((await run("promote")).outputs.outcome).toBe("skipped");
    expect((await run("promote", { force: "true" })).outputs.outcome).toBe("promoted");
    expect(world.comments(opened.pr)[0]).toContain("**In production**");
    expect((await world.release(sampleApp({ version: "next" }))).outputs.outcome).toBe("promoted");
    expect((await run("status")).envelope.result.held).toBeUndefined();
  });

  test("can follow a rollback, and tells each pull request of a merge queue's push", async () => {
    const { world, run } = await createShop();
    const { commit } = (await run("rollback")).envelope.result.apps[0];
    expect((await run("rollback", { hold: "true", to: commit })).outputs.outcome).toBe("unchanged");
    const pulls = ["a", "b"].map((name) => world.openPr({ files: { [name]: "" } }).pr);
    await world.run(world.mergeTogether(pulls).push);
    for (const pr of pulls) expect(world.comments(pr)[0]).toContain("on hold");
    expect(world.comments(pulls[0])[0]).not.toContain("It was released");
  });

  test("on one app holds the others of its step", async () => {
    const apps = ["api", "web"].map((name) => ({ name, path: name }));
    const world = await createWorld({ platform: "railway", apps });
    const release = (version: string) =>
      world.release(Object.assign({}, ...apps.map(({ name }) => inFolder(name, sampleApp({ name, version })))), {
        apps: "{ api: { path: api }, web: { path: web } }",
      });
    for (const version of ["good", "bad"]) await release(version);
    await world.run(world.dispatch(), { command: "rollback", app: "api", hold: "true" });
    expect(outcomesOf(await release("later"))).toEqual({ api: "skipped", web: "skipped" });
  });

  test("changes nothing in a dry run, without GitHub, or with another command", async () => {
    const { world, run } = await createShop();
    const runs = [
      await run("rollback", { hold: "true", "dry-run": "true" }),
      await run("rollback", { hold: "true", "github-token": "" }),
      await run("promote", { hold: "true" }),
    ];
    world.github.permissions.deployments = "read";
    runs.push(await run("rollback", { hold: "true" }));
    expect(runs.map(({ envelope }) => envelope.error?.code ?? envelope.result.plan?.[0])).toEqual([
      "Put production on hold",
      "FEATURE_UNAVAILABLE",
      "USAGE_ERROR",
      "FEATURE_UNAVAILABLE",
    ]);
    expect([await world.inProduction(), (await run("status")).envelope.result.held]).toEqual(["bad", undefined]);
  });
});
