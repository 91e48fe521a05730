import { describe, expect, test } from "vitest";
import { BOTH_KINDS, createWorld, fetchText, sampleApp } from "../support/world.js";

const inputs = { "health-timeout": "2s" };

/** An app that answers each path with a status and headers, and any other with 200. */
function answering(routes: Record<string, unknown[]>, version = "v2") {
  const server = `const routes = ${JSON.stringify(routes)};
    require("node:http").createServer((request, response) => {
      const [status = 200, headers] = routes[request.url + (request.headers.cookie ? " with cookie" : "")] ?? [];
      response.writeHead(status, headers).end("${version}");
    }).listen(process.env.PORT, "127.0.0.1");`;
  return { "server.js": server };
}
const toEnglish = [307, { location: "/en" }];
const failure = (why: string) => ({
  outcome: "failed",
  error: { code: "DEPLOY_FAILED", why: expect.stringContaining(why) },
});

describe("with no `health-path`, a redirect", () => {
  test.for(BOTH_KINDS)("on %s that ends in an error is unhealthy", async (platform) => {
    const world = await createWorld({ platform, inputs });
    await world.release({});
    const run = await world.release(answering({ "/": toEnglish, "/en": [500] }));
    expect(run.envelope, run.log).toMatchObject(failure("`GET /` led to `/en`, which answered HTTP 500"));
    expect(await world.inProduction()).toBe("v1");
  });

  test.for([
    ["that ends well", { "/": toEnglish }, "promoted"],
    ["to a login elsewhere", { "/": [302, { location: "http://127.0.0.1:1/login" }] }, "promoted"],
    ["that waits for its cookie", { "/": [302, { location: "/", "set-cookie": ["a=1; Path=/", "b=2"] }] }, "promoted"],
    ["that never ends", { "/": toEnglish, "/en": [307, { location: "/" }] }, "failed"],
  ] as const)("%s ends as %s", async ([, routes, outcome]) => {
    const run = await (await createWorld({ platform: "railway", inputs })).release(answering(routes));
    expect(run.outputs.outcome, run.log).toBe(outcome);
  });
});

test("a redirect from `health-path` is not followed", async () => {
  const world = await createWorld({ platform: "prisma", inputs: { ...inputs, "health-path": "/up" } });
  const run = await world.release(answering({ "/up": [302, { location: "/login" }] }));
  expect(run.envelope, run.log).toMatchObject(failure("answered HTTP 302"));
});

describe("a release that refuses visitors", () => {
  test.for(BOTH_KINDS)("on %s does not replace one that served them", async (platform) => {
    const world = await createWorld({ platform, inputs });
    await world.release({});
    const run = await world.release(answering({ "/": [403] }));
    const error = { why: expect.stringContaining("HTTP 403"), fix: expect.stringContaining("`health-path`") };
    expect(run.envelope, run.log).toMatchObject({ error: { ...error, meta: { cause: "refusal" } } });
    expect(await world.inProduction()).toBe("v1");

    const meant = await world.release(answering({ "/": [403] }, "v3"), { "health-path": "/up" });
    expect(meant.outputs.outcome, meant.log).toBe("promoted");
  });

  test("is compared with the live one where there is no record, too", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    await world.cli(["promote"]);
    world.repository.commit("main", answering({ "/": [404] }));
    expect((await world.cli(["promote", "--json"])).envelope).toMatchObject(failure("HTTP 404"));
  });

  test("passes when it asks for a login", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    await world.release({});
    expect((await world.release(answering({ "/": [401] }))).outputs.outcome).toBe("promoted");
  });

  test("passes as a first one, with a note in the comment, and so does the next", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    const opened = world.openPr({ files: answering({ "/": [404] }) });
    expect((await world.run(opened)).outputs.outcome).toBe("deployed");
    expect(world.comments(opened.pr)).toEqual([expect.stringMatching(/HTTP 404.*health-path/)]);
    const next = await world.run(world.push(opened.pr, answering({ "/": [404] }, "v3")));
    expect(next.outputs.outcome, next.log).toBe("deployed");
  });

  test("that could not be rolled back sets no standard, and `status` says that it failed", async () => {
    const world = await createWorld({ platform: "partiri", inputs });
    await world.release({});
    const run = await world.release(answering({ "/": [403] }));
    expect(run.envelope, run.log).toMatchObject({ ...failure("HTTP 403"), production: "changed" });
    expect((await world.rerun(run)).envelope).toMatchObject(failure("HTTP 403"));
    const { result } = (await world.run(world.dispatch(), { command: "status" })).envelope;
    expect(result.live).toMatchObject([{ failed: true }]);
  });

  test("can be rolled back to", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    await world.release(answering({ "/": [404] }));
    await world.release(sampleApp());
    expect((await world.run(world.dispatch(), { command: "rollback" })).outputs.outcome).toBe("rolled-back");
  });
});

describe("production's custom domain", () => {
  const [DOMAIN, URL] = ["shop.example.com", "https://shop.example.com"];
  const env = "AUTH_URL={{apps.shop.url}}";
  const addDomain = {
    railway: (fake) => fake.production.instance("shop").customDomains.push({ id: "custom", domain: DOMAIN }),
    prisma: (fake) => fake.compute.addHostname(fake.compute.services[0], DOMAIN),
    "prisma by its other route": (fake) =>
      fake.compute.customDomains.push({ appId: fake.compute.services[0].id, hostname: DOMAIN, status: "active" }),
    partiri: (fake) => Object.assign(fake.service("shop").fields, { custom_url: DOMAIN }),
  };

  test.for(Object.entries(addDomain))("on %s is the address in references and reports", async ([name, add]) => {
    const world = await createWorld({ platform: name.split(" ")[0], inputs: { env } });
    const own = (await world.release({})).outputs.url;
    add(world.fixture.fake);

    const run = await world.release({});
    expect(run.outputs, run.log).toMatchObject({ outcome: "promoted", url: URL });
    expect(await fetchText(`${own}/env/AUTH_URL`)).toBe(URL);
    expect(world.comments(run.merged.pr)).toEqual([expect.stringContaining(URL)]);
    expect(world.github.deployments.at(-1).statuses[0]).toMatchObject({ state: "success", environment_url: URL });
    expect((await world.rerun(run)).outputs).toMatchObject({ outcome: "unchanged", url: URL });
    expect((await world.run(world.dispatch(), { command: "status" })).outputs.url).toBe(URL);
  });

  test("is not that of a preview, of the smoke test or of a purge, and counts only once it is verified", async () => {
    const purge = { purge: "{ url: /purge }", "purge-token": "purge-token-value" };
    const smoke = { "smoke-command": "node -p \"'smoke at ' + process.env.BRANCHLINE_URL\"" };
    const world = await createWorld({ platform: "railway", inputs: { env, ...purge, ...smoke } });
    const own = (await world.release({})).outputs.url;
    const { customDomains } = world.fixture.fake.production.instance("shop");
    customDomains.push({ id: "wild", domain: "*.example.com" }, { id: "new", domain: DOMAIN, isUnverified: true });
    expect((await world.release(sampleApp({ version: "v2" }))).outputs.url).toBe(own);

    customDomains[1].isUnverified = false;
    const run = await world.release({});
    expect(run.envelope.result, run.log).toMatchObject({
      apps: [{ url: URL }],
      notes: [expect.stringContaining("purged")],
    });
    expect(run.log).toContain(`smoke at ${own}`);
    expect((await world.run(world.openPr())).outputs.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  });
});

test("an answer with 17 KB of headers passes the probe", async () => {
  const world = await createWorld({ platform: "local" });
  const beforeStart = `const http = require("node:http"), { createServer } = http;
    http.createServer = (answer) => createServer((request, response) => answer(request, response.setHeader("link", "a".repeat(17_000))));`;
  const run = await world.run(world.openPr({ files: sampleApp({ beforeStart }) }), { "health-timeout": "4s" });
  expect(run.outputs.outcome, run.log).toBe("deployed");
});
