import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { type FakeReply, FakeServer } from "../fakes/server.js";
import { canary, findLeaks, placesOfRequests, tokensOf } from "../support/canaries.js";
import { onCleanup } from "../support/cleanup.js";
import { HOSTED } from "../support/platforms.js";
import { sampleApp } from "../support/sample-app.js";
import { createWorld } from "../support/world.js";

const PURGE_TOKEN = canary("purge token");

describe("a token goes only to its own origin", () => {
  async function startElsewhere(reply: FakeReply = { json: {} }) {
    const server = await new FakeServer(() => reply).start();
    onCleanup(() => server.close());
    return server;
  }
  const redirectTo = ({ url }: FakeServer, status = 307) => ({ status, headers: { location: `${url}/moved` } });

  test.for(HOSTED)("when %s and GitHub redirect", async (platform) => {
    const world = await createWorld({ platform });
    const elsewhere = await startElsewhere();
    const servers = [world.fixture.server as FakeServer, world.github.server];
    for (const server of servers) {
      server.intercept = async ({ method }) => redirectTo(elsewhere, method === "GET" ? 302 : 307);
    }
    const run = await world.run(world.openPr());
    expect(run.outputs.outcome, run.log).toBe("failed");
    for (const server of servers) expect(server.requests).not.toEqual([]);
    expect(elsewhere.requests).toEqual([]);
  });

  test("when the purge route redirects", async () => {
    const world = await createWorld({ platform: "local" });
    const elsewhere = await startElsewhere();
    const route = await startElsewhere(redirectTo(elsewhere));
    const inputs = { command: "purge", purge: `url: ${route.url}/purge`, "purge-token": PURGE_TOKEN };
    const run = await world.run(world.dispatch(), inputs);
    expect(run.outputs["error-code"], run.log).toBe("PURGE_FAILED");
    expect(route.requests.map(({ headers }) => headers.authorization)).toEqual([`Bearer ${PURGE_TOKEN}`]);
    expect(elsewhere.requests).toEqual([]);
  });

  test("not to the app, nor to the storage that Prisma names for an upload", async () => {
    const world = await createWorld({ platform: "prisma" });
    const api = world.fixture.fake.server;
    const storage = await new FakeServer(async ({ method, url, body }) => {
      const onward = { method, headers: { "content-type": "application/gzip" }, body: new Uint8Array(body) };
      return { status: (await fetch(api.url + url.pathname + url.search, onward)).status };
    }).start();
    onCleanup(() => storage.close());
    api.intercept = async (_request, handle) =>
      JSON.parse(JSON.stringify(await handle()).replaceAll(`${api.url}/uploads/`, `${storage.url}/uploads/`));
    const heard = join(world.folder, "heard.txt");
    const beforeStart = `const http = require("node:http"), { createServer } = http;
      http.createServer = (answer) => createServer((request, response) => {
        require("node:fs").appendFileSync(${JSON.stringify(heard)}, JSON.stringify(request.headers));
        answer(request, response);
      });`;

    const run = await world.run(world.openPr({ files: sampleApp({ beforeStart }) }));
    expect(run.outputs.outcome, run.log).toBe("deployed");
    expect(storage.requests).toHaveLength(1);
    const places = { app: readFileSync(heard, "utf8"), ...placesOfRequests("storage", storage.requests) };
    expect(places.app).toContain("branchline");
    expect(findLeaks(tokensOf(world), places)).toEqual([]);
  });
});
