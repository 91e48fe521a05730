// Partiri has no idempotency key, and may carry out a write long after its reply was lost.
import { describe, expect, it } from "vitest";
import { withDeadline } from "../../../src/system/deadline.js";
import type { FakeReply } from "../../fakes/server.js";
import { failureOf, setUp, type World } from "./harness.js";

const CREATE = /^POST \/services/;
const YES = { options: { database: false, allowPaidPreviews: true, yes: true } };

/** The first such request is answered at once with a failure, and takes effect later. */
function landLate(world: World, route: RegExp, afterMs: number, reply: FakeReply | "reset" = { status: 504 }) {
  return new Promise((landed) =>
    world.once(route, async (_request, handle) => {
      setTimeout(() => landed(handle()), afterMs);
      return reply;
    }),
  );
}

describe.each([
  ["a preview", "preview", "web"],
  ["a production service", "production", "api"],
] as const)("the purchase of %s", (_name, role, app) => {
  const open = async (world: World) =>
    (await world[role]()).open([{ app: world.appOf({ app }), variables: new Map(), source: undefined }]);

  it.each([
    ["a gateway's timeout", { status: 504 }],
    ["a success with no id", { status: 202 }],
  ])("is awaited after %s", async (_fault, reply) => {
    const world = await setUp();
    landLate(world, CREATE, 20_000, reply);
    expect(await open(world)).toEqual([expect.stringContaining("127.0.0.1")]);
    expect([world.requests(CREATE).length, world.fake.charges]).toEqual([1, [5]]);
  });

  it("says what to do when the run's time ends first, and the next run takes the late service", async () => {
    const world = await setUp();
    const landed = landLate(world, CREATE, 8000, "reset");
    const failure = await failureOf(withDeadline(6000, new AbortController().signal, () => open(world)));
    expect(failure).toMatchObject({ code: "TIMED_OUT", retryable: false, fix: expect.stringContaining("dashboard") });
    await landed;
    await open(world);
    expect([world.requests(CREATE).length, world.fake.charges]).toEqual([1, [5]]);
  });
});

it("a purchase that never shows is not sent again", async () => {
  const world = await setUp();
  world.once(CREATE, async () => ({ status: 502 }));
  expect(await failureOf(world.release(await world.preview()))).toMatchObject({
    code: "PLATFORM_UNAVAILABLE",
    why: expect.stringContaining("HTTP 502"),
    fix: expect.stringContaining("dashboard"),
    unclear: true,
  });
  expect(world.requests(CREATE)).toHaveLength(1);
});

it("a purchase that meets a rate limit is sent again", async () => {
  const world = await setUp();
  world.once(CREATE, async () => ({ status: 429, headers: { "retry-after": "1" } }));
  expect((await world.release(await world.preview())).state).toBe("live");
  expect(world.fake.charges).toEqual([5]);
});

it.each([
  ["more replicas, whose reply is lost", { replicas: 2 }, { status: 504 }],
  ["more replicas, which show late", { replicas: 2 }, {}],
  ["a larger pod, whose reply is lost", { cpu: 2 }, { status: 504 }],
])("a change to %s is sent once", async (_name, serviceSettings, reply) => {
  const world = await setUp();
  world.fake.service("web").fields.fk_pod = world.fake.pods[2].id;
  landLate(world, /^PUT/, 8000, reply);
  const app = { ...world.appOf(), serviceSettings };
  const hosted = await (await world.production(YES)).app(app);
  const stamp = { commit: world.repository.head("main"), fingerprint: "0".repeat(32) };
  const rollout = await hosted.deploy({ app, variables: new Map(), source: undefined, stamp, mayFollow: false });
  expect((await rollout.wait()).state).toBe("live");
  expect([world.requests(/^PUT/).length, world.fake.deploys.length]).toEqual([1, 1]);
});

it("a project that is made late is made once, since none can be deleted", async () => {
  const world = await setUp([]);
  const landed = landLate(world, /^POST \/projects/, 8000);
  await Promise.all([(await world.start()).platform.createProject("blog"), landed]);
  expect(world.fake.projects.map(({ name }) => name)).toEqual(["shop", "blog"]);
});

describe("a deploy whose reply is lost", () => {
  it("is not asked for again while it may be on its way", async () => {
    const world = await setUp();
    const landed = landLate(world, /^POST \/jobs/, 6000);
    await Promise.all([world.release(await world.production()), landed]);
    expect(world.fake.deploys).toHaveLength(1);
  });

  it.each([400, 429])("is followed when its own cooldown refuses the second request with %i", async (status) => {
    const world = await setUp();
    Object.assign(world.fake.unconfirmed, { listLagMs: 15_000, cooldownMs: 30_000, cooldownStatus: status });
    world.once(/^POST \/jobs/, (_request, handle) => handle().then(() => "reset"));
    expect((await world.release(await world.production())).state).toBe("live");
    expect(world.fake.deploys).toHaveLength(1);
  });
});
