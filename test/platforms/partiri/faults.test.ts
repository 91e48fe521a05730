import { describe, expect, it } from "vitest";
import { refusal } from "../../fakes/partiri/refusal.js";
import type { Interceptor } from "../../fakes/server.js";
import { failureOf, served, setUp } from "./harness.js";

const FAULTS: Record<string, Interceptor> = {
  "fails before it takes effect": async () => ({ status: 502, text: "<html>Bad Gateway</html>" }),
  "is reset after it took effect": (_request, handle) => handle().then(() => "reset"),
};
const WRITES = { create: /^POST \/services/, variables: /^PUT/, deploy: /^POST \/jobs/, delete: /^DELETE/ };

describe.each(Object.entries(FAULTS))("a write that %s", (name, fault) => {
  // A create is never sent again, so one that took no effect fails the run.
  const survivable = Object.entries(WRITES).filter(([write]) => write !== "create" || name.includes("after"));
  it.each(survivable)("%s: one charge, one job, and nothing left", async (_write, route) => {
    const world = await setUp();
    world.once(route, fault);
    const verdict = await world.release(await world.preview(), { variables: { GREETING: "hello" } });
    expect(await served(verdict, "/env/GREETING")).toBe("hello");
    await (await world.preview()).remove();

    expect(world.fake.charges).toEqual([5]);
    expect(await world.fixture.deploymentCount("preview")).toBe(1);
    expect(await world.fixture.previews()).toEqual([]);
  });
});

it("follows its own job when an unanswered deploy lands late", async () => {
  const world = await setUp();
  let late: (() => unknown) | undefined;
  world.fake.server.intercept = async (request, handle) => {
    if (request.method !== "POST") return handle();
    if (late) return Promise.resolve(late()).then(handle);
    late = handle;
    return "reset";
  };
  expect((await world.release(await world.production())).state).toBe("live");
  expect(await world.fixture.deploymentCount("production")).toBe(1);
});

it("does not claim that nothing started when it loses sight of an accepted deploy", async () => {
  const world = await setUp();
  world.fake.server.intercept = async (_request, handle) =>
    world.fake.deploys.length > 0 ? refusal(401, "Invalid API key") : handle();
  expect(await failureOf(world.begin(await world.production()))).toMatchObject({
    code: "AUTH_REQUIRED",
    unclear: true,
  });
});

it.each([
  [400, ["name is too long", "env must be an array"], "USAGE_ERROR", "Correct"],
  [401, "Invalid API key", "AUTH_REQUIRED", "`token`"],
  [402, "Insufficient balance", "QUOTA_EXCEEDED", "Top up"],
  [403, "Forbidden resource", "PERMISSION_DENIED", "Management"],
  [403, "Service limit reached", "QUOTA_EXCEEDED", "sweep"],
  [409, "Active job already exists for this service", "PLATFORM_UNAVAILABLE", "current job"],
])("explains %i %s", async (status, message, code, fix) => {
  const world = await setUp();
  world.once(/^POST \/services/, async () => refusal(status, message));
  expect(await failureOf(world.release(await world.preview()))).toMatchObject({
    code,
    why: expect.stringContaining([message].flat().join("; ")),
    fix: expect.stringContaining(fix),
  });
  expect(world.fixture.writes()).toHaveLength(1);
});
