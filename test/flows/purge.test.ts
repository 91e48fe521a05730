import { describe, expect, test } from "vitest";
import { type FakeReply, FakeServer } from "../fakes/server.js";
import { onCleanup } from "../support/cleanup.js";
import { createWorld, fetchText, sampleApp } from "../support/world.js";

const TOKEN = "purge-token-4f9a1c7e";

/** Gives the replies in turn, and then the last one for ever. */
async function startRoute(...replies: FakeReply[]) {
  const route = await new FakeServer(() => (replies.length > 1 ? replies.shift() : replies[0]) ?? {}).start();
  onCleanup(() => route.close());
  return route;
}

async function setUp(url: string) {
  const purge = `{ url: "${url}", tags: [products], paths: [/] }`;
  const inputs = { purge, "purge-token": TOKEN, "health-timeout": "4s" };
  const world = await createWorld({ platform: "railway", inputs });
  return { world, purgeNow: () => world.run(world.schedule(), { command: "purge" }, { checkout: false }) };
}

describe("a purge", () => {
  test("follows a healthy promote or rollback, and nothing else", async () => {
    const route = await startRoute({});
    const { world } = await setUp(`${route.url}/purge`);
    await world.run(world.openPr());
    const first = await world.release(sampleApp({ version: "first" }));
    await world.run(first.merged.push);
    await world.release(sampleApp({ build: "fails" }));
    expect(route.requests, first.log).toMatchObject([
      { method: "POST", headers: { authorization: `Bearer ${TOKEN}` }, json: { tags: ["products"], paths: ["/"] } },
    ]);

    await world.release(sampleApp({ version: "second" }));
    await world.run(world.dispatch(), { command: "rollback" });
    expect(route.requests).toHaveLength(3);
  });

  test("goes to a path on production", async () => {
    const { world, purgeNow } = await setUp("/api/purge");
    const beforeStart = `require("node:diagnostics_channel").subscribe("http.server.request.start", ({ request }) => {
      if (request.method === "POST") process.env.POSTS = (process.env.POSTS ?? "") + request.url;
    });`;
    await world.release(sampleApp({ beforeStart }));
    const run = await purgeNow();
    expect(run.outputs.outcome, run.log).toBe("ok");
    expect(await fetchText(`${await world.fixture.productionUrl()}/env/POSTS`)).toBe("/api/purge/api/purge");
  });

  test("is tried again after a passing fault", async () => {
    const route = await startRoute({ status: 503 }, {});
    const run = await (await setUp(route.url)).purgeNow();
    expect([run.outputs.outcome, route.requests.length], run.log).toEqual(["ok", 2]);
  });

  test("that fails only warns after a promote, and is PURGE_FAILED as a command", async () => {
    const route = await startRoute({ status: 401 });
    const { world, purgeNow } = await setUp(route.url);
    const promoted = await world.release(sampleApp());
    expect(promoted.envelope).toMatchObject({ ok: true, warnings: [expect.stringContaining("PURGE_FAILED")] });
    const run = await purgeNow();
    expect(run.envelope.error).toMatchObject({ code: "PURGE_FAILED", fix: expect.stringContaining("purge-token") });
  });

  test("never follows a redirect to another origin", async () => {
    const elsewhere = await startRoute({});
    const route = await startRoute({ status: 307, headers: { location: elsewhere.url } });
    const run = await (await setUp(route.url)).purgeNow();
    expect([run.outputs["error-code"], elsewhere.requests], run.log).toEqual(["PURGE_FAILED", []]);
  });
});
