// Merges that come faster than they can be built.
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { createHold } from "../support/hold.js";
import { createWorld, fetchText, inFolder, outcomesOf, sampleApp, short, type World } from "../support/world.js";

const inputs = { "health-timeout": "4s", "promote-on": "push" };

/** Production is at `v1`, and the merge of `first` is being built. */
async function setUp() {
  const world = await createWorld({ platform: "railway", inputs });
  await world.run(world.dispatch());
  const hold = createHold();
  const first = await world.start(merge(world, { version: "first", beforeBuild: hold.script }).push);
  await hold.reached();
  return { world, hold, first };
}

function merge(world: World, app: Parameters<typeof sampleApp>[0]) {
  return world.merge(world.openPr({ files: sampleApp(app) }).pr);
}

async function joinQueue(world: World, event, more = {}) {
  const job = await world.start(event, more);
  await job.waitForOutput("waiting for the run");
  return job;
}

/** Two merges that have previews, and then `last`, all waiting behind the first. */
async function queueThree(last: Parameters<typeof sampleApp>[0]) {
  const { world, hold, first } = await setUp();
  const [merges, jobs] = [[], []];
  for (const version of ["second", "third"]) {
    const opened = world.openPr({ files: sampleApp({ version }) });
    await world.run(opened);
    merges.push(world.merge(opened.pr));
    jobs.push(await joinQueue(world, merges.at(-1).push));
  }
  const newest = merge(world, last);
  const newestJob = await joinQueue(world, newest.push);
  const between = await Promise.all(jobs.map((job) => job.result));
  const previews = await world.fixture.previews();
  hold.release();
  await first.result;
  return { world, merges, between, previews, newest, run: await newestJob.result };
}

describe("a run with a later commit waiting behind it", () => {
  test("stands down, and that one's release ships its merge and removes its preview", async () => {
    const { world, merges, between, previews, newest, run } = await queueThree({ version: "fourth" });
    for (const { envelope } of between) {
      expect(envelope).toMatchObject({
        ok: true,
        outcome: "skipped",
        result: { reason: expect.stringContaining("next in line") },
      });
    }
    expect([previews.length, run.outputs.outcome], run.log).toEqual([2, "promoted"]);
    expect([await world.inProduction(), await world.fixture.deploymentCount("production")]).toEqual(["fourth", 3]);
    for (const { pr } of [...merges, newest]) {
      expect(world.comments(pr)).toEqual([expect.stringContaining(`**In production** at \`${short(newest.sha)}\``)]);
    }
    expect([await world.fixture.previews(), run.envelope.result.removed?.length]).toEqual([[], 2]);
  });

  test("is named as not live when that one fails, and keeps its preview", async () => {
    const { world, merges, newest, run } = await queueThree({ version: "fourth", build: "fails" });
    const notLive = [newest, ...merges.toReversed()].map(({ sha, pr }) => ({ commit: sha, pr: pr.number }));
    expect(run.envelope, run.log).toMatchObject({ error: { code: "BUILD_FAILED" }, result: { notLive } });
    const sentence = `not live: ${notLive.map(({ commit, pr }) => `pull request ${pr} (${short(commit)})`).join(", ")}.`;
    for (const text of [run.summary, ...[...merges, newest].flatMap(({ pr }) => world.comments(pr))]) {
      expect(text).toContain(sentence);
    }
    expect([await world.inProduction(), (await world.fixture.previews()).length]).toEqual(["first", 2]);
  });

  test("goes ahead with `force`", async () => {
    const { world, hold } = await setUp();
    const forced = await joinQueue(world, merge(world, { version: "second" }).push, { force: "true" });
    const last = await joinQueue(world, merge(world, { version: "third" }).push);
    hold.release();
    expect([(await forced.result).outputs.outcome, (await last.result).outputs.outcome]).toEqual([
      "promoted",
      "promoted",
    ]);
  });

  test("goes ahead when that one's run has died", async () => {
    const { world, hold } = await setUp();
    world.github.permissions.actions = "read";
    const second = await joinQueue(world, merge(world, { version: "second" }).push);
    const waiting = world.github.deployments.at(-1);
    const payload = {
      ...waiting.payload,
      commit: merge(world, { version: "third" }).sha,
      owner: "dead",
      run: { id: "7", attempt: 1 },
    };
    world.github.runs.set(7, { status: "completed", attempt: 1 });
    world.github.deployments.push({ ...waiting, id: world.github.nextId(), payload, statuses: [] });
    hold.release();
    expect([(await second.result).outputs.outcome, await world.inProduction()]).toEqual(["promoted", "second"]);
  });

  test("stands down with all of its apps, also one that the later run has not queued yet", async () => {
    const apps = ["api", "web"].map((name) => ({ name, path: name }));
    const world = await createWorld({
      platform: "railway",
      apps,
      inputs: { apps: "api: { path: api }\nweb: { path: web, needs: [api] }" },
    });
    const files = (version, beforeBuild?) => ({
      ...inFolder("api", sampleApp({ name: "api", version, beforeBuild })),
      ...inFolder("web", sampleApp({ name: "web", version })),
    });
    const hold = createHold();
    const first = world.run(world.push("main", files("first", hold.script)));
    await hold.reached();
    const second = await joinQueue(world, world.push("main", files("second")));
    const third = await joinQueue(world, world.push("main", files("third")));
    expect(outcomesOf(await second.result)).toEqual({ api: "skipped", web: "skipped" });
    hold.release();
    await Promise.all([first, third.result]);
    expect([await world.inProduction("api"), await world.inProduction("web")]).toEqual(["third", "third"]);
  });

  test("stands down in a preview too", async () => {
    const world = await createWorld({ platform: "railway" });
    const hold = createHold();
    const opened = world.openPr({ files: sampleApp({ beforeBuild: hold.script }) });
    const first = world.run(opened);
    await hold.reached();
    const second = await joinQueue(world, world.push(opened.pr, sampleApp({ version: "second" })));
    const pushed = world.push(opened.pr, sampleApp({ version: "third" }));
    const third = await joinQueue(world, pushed);
    expect((await second.result).outputs.outcome).toBe("skipped");
    hold.release();
    const [{ outputs }] = await Promise.all([third.result, first]);
    expect([await fetchText(outputs.url), await world.fixture.deploymentCount("preview")]).toEqual(["third", 2]);
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining(`ready** for \`${short(pushed.head)}\``)]);
  });
});

describe("waiting for a lock", () => {
  test("spends none of `timeout`", async () => {
    const { world, hold } = await setUp();
    const job = await joinQueue(world, merge(world, { version: "second" }).push, { timeout: "12s" });
    await delay(12_500);
    hold.release();
    const run = await job.result;
    expect([run.outputs.outcome, await world.inProduction()], run.log).toEqual(["promoted", "second"]);
  });

  test("goes on while the holder's heartbeats go to an older record of its run", async () => {
    const { world, hold, first } = await setUp();
    const { deployments } = world.github;
    const [held] = deployments.slice(-1);
    world.github.advanceClock(200_000);
    const beat = { ...held.statuses[0], id: world.github.nextId(), createdAt: world.github.now() };
    deployments.splice(-1, 0, { ...held, id: held.id - 1, payload: { ...held.payload, app: "api" }, statuses: [beat] });
    const job = await joinQueue(world, merge(world, { version: "second" }).push);
    hold.release();
    await Promise.all([first.result, job.result]);
    expect(held.statuses.map(({ state }) => state)).not.toContain("error");
  });

  test("ends with the other event of the same merge, whatever waits behind, and leaves one record", async () => {
    const world = await createWorld({ platform: "railway" });
    const hold = createHold();
    const merged = merge(world, { version: "first", beforeBuild: hold.script });
    const closed = world.run(merged);
    await hold.reached();
    const twin = await joinQueue(world, merged.push);
    const later = await joinQueue(world, merge(world, { version: "second" }).push);
    hold.release();
    const runs = await Promise.all([closed, twin.result, later.result]);
    expect(runs.map(({ outputs }) => outputs.outcome)).toEqual(["promoted", "unchanged", "promoted"]);
    expect(world.github.deployments.filter(({ sha }) => sha === merged.sha)).toHaveLength(1);
  });
});
