import { describe, expect, it } from "vitest";
import { sampleApp } from "../../support/sample-app.js";
import { until } from "../../support/until.js";
import { failureOf, served, setUp, type World } from "./harness.js";

const CHATTY = `setInterval(() => console.log("old version ticks"), 5);`;

async function productionApp(world: World) {
  return (await world.production()).app(world.appOf());
}

describe("a deploy", () => {
  it("fails with its job, though the old version still answers", async () => {
    const world = await setUp();
    const first = await world.release(await world.production());
    const old = world.repository.head();
    world.push("main", { version: "v2", build: "fails" });
    const target = await world.production();
    const rollout = await world.begin(target);

    expect((await rollout.wait()).state).toBe("failed");
    expect(await rollout.cancel()).toBe(true);
    expect(await served(first)).toBe("v1");
    expect((await target.inspect([world.appOf()]))[0].live?.commit).toBe(old);
  });

  it("fails, and says what went live, when the branch has moved", async () => {
    const world = await setUp();
    const commit = world.repository.head();
    const head = world.push("main", { version: "v2" });
    const rollout = await world.begin(await world.production(), { commit });
    const why = expect.stringContaining(`${head.slice(0, 7)} has gone live`);
    expect(await rollout.wait()).toMatchObject({ state: "failed", why });
    expect(await rollout.cancel()).toBe(false);
  });

  it.each([
    ["late and short, in a list that starts with the oldest", "end", "live"],
    ["never", "never", "failed"],
  ] as const)("copes with a deploy_ref that comes %s", async (_name, refKnownFrom, state) => {
    const world = await setUp();
    world.fake.service("web").addJob("deploy", { status: "succeeded", created_at: "2026-01-01T00:00:00Z" });
    Object.assign(world.fake.unconfirmed, { refKnownFrom, refLength: 7, listsJobsOldestFirst: true });
    expect((await world.release(await world.production())).state).toBe(state);
  });

  it("starts nothing that a shortened job list would hide", async () => {
    const world = await setUp();
    Object.assign(world.fake.unconfirmed, { listsJobsOldestFirst: true, jobsListed: 2 });
    for (const day of [1, 2, 3]) {
      world.fake.service("web").addJob("deploy", { status: "succeeded", created_at: `2026-01-0${day}T00:00:00Z` });
    }
    expect((await failureOf(world.release(await world.production()))).code).toBe("LIMIT_EXCEEDED");
    expect(world.fixture.writes()).toEqual([]);
  });

  it.each([
    ["follows a push deploy of its commit", { mayFollow: true }, "start", 1],
    ["follows one that names its commit only at the end", { mayFollow: true }, "end", 1],
    ["waits it out when told not to follow", { mayFollow: false }, "start", 2],
    ["waits it out when a setting changes", { mayFollow: true, settings: { healthPath: "/" } }, "start", 2],
  ] as const)("%s", async (_name, release, refKnownFrom, jobs) => {
    const world = await setUp();
    world.fake.unconfirmed.refKnownFrom = refKnownFrom;
    const resume = world.fake.holdJobs();
    const pushed = world.fake.deploy(world.fake.service("web"), "github_push");
    const { host, log } = await world.start();

    const starting = world.begin(host.production(), release);
    await until(() => expect(log.lines.length).toBeGreaterThan(0));
    resume();

    const rollout = await starting;
    expect((await rollout.wait()).state).toBe("live");
    expect(rollout.id === pushed.id).toBe(jobs === 1);
    expect(await world.fixture.deploymentCount("production")).toBe(jobs);
  });

  it("does not take a job that slips in first for its own", async () => {
    const world = await setUp();
    world.once(/^POST \/jobs/, (_request, handle) => {
      world.fake.deploy(world.fake.service("web"));
      return handle();
    });
    const rollout = await world.begin(await world.production());
    expect(rollout.id).toBe(world.fake.deploys[1].job.id);
  });

  it.each([400, 409, 429])("waits out a cooldown that answers %i", async (cooldownStatus) => {
    const world = await setUp();
    world.fake.service("web").addJob("deploy", { status: "succeeded" });
    Object.assign(world.fake.unconfirmed, { cooldownMs: 60_000, cooldownStatus });
    world.once(/^POST \/jobs/, (_request, handle) => handle().finally(() => (world.fake.unconfirmed.cooldownMs = 0)));
    expect((await world.release(await world.production())).state).toBe("live");
    expect(world.requests(/^POST \/jobs/)).toHaveLength(2);
  });

  it.each([
    ["another branch", { repository_branch: "feature" }, {}, "PROMOTE_SOURCE_INVALID"],
    ["another repository", { repository_url: "https://github.com/acme/workshop" }, {}, "PROMOTE_SOURCE_INVALID"],
    ["an image, when none is named", { repository_url: null, registry_url: "shop:1" }, {}, "USAGE_ERROR"],
    ["a repository, when an image is named", {}, { image: "shop:1" }, "FEATURE_UNAVAILABLE"],
  ])("refuses a service that runs %s", async (_name, fields, settings, code) => {
    const world = await setUp();
    Object.assign(world.fake.service("web").fields, fields);
    expect((await failureOf(world.release(await world.production(), { settings }))).code).toBe(code);
    expect(world.fixture.writes()).toEqual([]);
  });
});

describe("a variable write", () => {
  const write = { set: new Map([["PEM", "a\nb"]]), remove: ["OLD"], managedNames: ["PEM"] };

  it("keeps the variables that are not ours, and deploys nothing", async () => {
    const world = await setUp();
    const web = world.fake.service("web");
    web.fields.env = ["THEIRS", "OLD", "PEM"].map((key) => ({ key, value: "x" }));
    await (await productionApp(world)).writeVariables(write);
    expect(web.variables).toEqual({ THEIRS: "x", PEM: "a\nb" });
    expect(world.fixture.writes()).toHaveLength(1);
  });

  it("fails when Partiri alters a value", async () => {
    const world = await setUp();
    world.fake.unconfirmed.keepsLineBreaks = false;
    const failure = await failureOf((await productionApp(world)).writeVariables(write));
    expect(failure).toMatchObject({ code: "ENV_SYNC_FAILED", why: expect.stringContaining("PEM") });
  });
});

describe("evidence", () => {
  it.each([true, false])("never holds the old version's lines (failed jobs are logged: %s)", async (areLogged) => {
    const world = await setUp();
    world.fake.unconfirmed.untaggedLogsShowFailedJobs = areLogged;
    world.push("main", { beforeStart: CHATTY });
    await world.release(await world.production());
    world.push("main", { version: "v2", run: "crashes" });
    const rollout = await world.begin(await world.production());
    await rollout.wait();

    const { log } = await rollout.evidence("deploy");
    expect(log).not.toMatch(/old version|Listening|\bv1\b/);
    expect(log.includes("reading 'cart'")).toBe(areLogged);
  });

  it("blames memory only when the new pod filled it", async () => {
    const world = await setUp();
    const verdict = async (memoryUse: number) => {
      world.fake.memoryUse = memoryUse;
      const rollout = await world.begin(await world.production());
      await rollout.wait();
      return (await rollout.evidence("run")).outOfMemory;
    };
    expect(await verdict(2040 * 2 ** 20)).toBe("Memory reached 2040 of 2048 MiB");
    world.push("main", { run: "crashes" });
    expect(await verdict(100 * 2 ** 20)).toBeUndefined();
  });
});

describe("a rollback", () => {
  async function setUpImages(...images: string[]) {
    const world = await setUp();
    const web = world.fake.service("web");
    Object.assign(web.fields, { runtime: "registry", repository_url: null, registry_url: images[0] });
    for (const image of images) world.fake.registry.set(image, sampleApp({ version: image }));
    world.fake.deploy(web);
    await world.fake.idle();
    return world;
  }

  it.each([
    ["tag", "ghcr.io/acme/shop:1"],
    ["digest", `ghcr.io/acme/shop@sha256:${"ab".repeat(32)}`],
  ])("brings back an image by its %s, even one deployed from the dashboard", async (_name, first) => {
    const world = await setUpImages(first, "ghcr.io/acme/shop:2");
    const target = await world.production();
    await world.release(target, { settings: { image: "ghcr.io/acme/shop:2" } });
    const hosted = await target.app(world.appOf());
    const [, previous] = await hosted.history();
    expect(await served(await (await hosted.rollBackTo(previous)).wait())).toBe(first);
  });

  it("refuses a tag that the live release has too", async () => {
    const world = await setUpImages("shop:latest");
    const target = await world.production();
    await world.release(target, { settings: { image: "shop:latest" } });
    const hosted = await target.app(world.appOf());
    const [, previous] = await hosted.history();
    expect((await failureOf(hosted.rollBackTo(previous))).code).toBe("ROLLBACK_UNAVAILABLE");
  });

  it("gives the manual way for a repository", async () => {
    const world = await setUp();
    const failure = await failureOf((await productionApp(world)).rollBackTo({ id: "1", createdAt: new Date() }));
    expect(failure).toMatchObject({ code: "FEATURE_UNAVAILABLE", fix: expect.stringContaining("revert the commit") });
    expect(world.fixture.writes()).toEqual([]);
  });
});

it.each(["production", "preview"] as const)("%s has no history of an app that is still to be created", async (role) => {
  const world = await setUp([]);
  const hosted = await (await world[role]()).app(world.appOf());
  expect(await hosted.history()).toEqual([]);
  expect((await failureOf(hosted.pause("1"))).code).toBe("APP_NOT_FOUND");
  expect(world.fixture.writes()).toEqual([]);
});
