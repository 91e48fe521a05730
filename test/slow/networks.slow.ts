import { describe, expect, test } from "vitest";
import { FakeServer } from "../fakes/server.js";
import { onCleanup } from "../support/cleanup.js";
import { startCompanyNetwork } from "../support/company-network.js";
import type { Settings } from "../support/execution.js";
import { REPOSITORY } from "../support/repository.js";
import { createWorld, type PlatformName } from "../support/world.js";

/** GitHub Enterprise Server and the platform, both behind the proxy. */
async function setUp<Name extends PlatformName>(platform: Name) {
  const world = await createWorld({ platform, enterprise: true, bundle: true });
  const network = await startCompanyNetwork(world.folder);
  if (world.fixture.server) world.inputs["api-url"] = network.publishPlatform(world.fixture.server);
  const server = network.publish("github", world.github.server.url);
  const env = {
    ...network.env,
    GITHUB_SERVER_URL: server,
    GITHUB_API_URL: `${server}/api/v3`,
    GITHUB_GRAPHQL_URL: `${server}/api/graphql`,
  };
  const hostsAsked = () => [...new Set(network.proxy.asked.map((host) => host.replace(/(-\d+)?\.corp\.test$/, "")))];
  const status = (more: Settings, ...flags: string[]) =>
    world.cli(["status", "--json", ...flags], { env: { ...network.env, ...more } });
  return { world, network, server, env, hostsAsked, status };
}

describe.concurrent("behind a proxy, with a private certificate and GitHub Enterprise", () => {
  test.for(["railway", "prisma", "partiri"] as const)("%s, GitHub and the probe go through it", async (platform) => {
    const { world, server, env, hostsAsked } = await setUp(platform);
    const opened = world.openPr();
    const run = await world.run(opened, {}, { env, post: true });

    expect(run.outputs.outcome, run.log).toBe("deployed");
    expect(run.log + run.post.log).not.toMatch(/::warning::.*(GitHub|comment)/);
    expect(run.outputs.url).toMatch(/^https:\/\/app-\d+\.corp\.test:\d+$/);
    expect(hostsAsked().sort()).toEqual(["api", "app", "github"]);
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining(`(${server}/acme/shop/actions/runs/`)]);
    expect(world.github.deployments[0]?.statuses[0]).toMatchObject({ state: "success" });
    expect(world.github.server.requests.filter(({ url }) => !url.pathname.startsWith("/api/"))).toEqual([]);
    if ("fake" in world.fixture && "api" in world.fixture.fake) {
      // No name resolves without the proxy, so the subscription came through it.
      expect(world.fixture.fake.api.sockets).toHaveLength(1);
    }
  });

  test("so they do when the proxy itself speaks TLS, with no warning from Node", async () => {
    const { world, network, env, hostsAsked } = await setUp("railway");
    const run = await world.run(world.openPr(), {}, { env: { ...env, https_proxy: network.secureProxyUrl } });
    expect(run.outputs.outcome, run.log).toBe("deployed");
    expect(hostsAsked().sort()).toEqual(["api", "app", "github"]);
    expect(world.fixture.fake.api.sockets).toHaveLength(1);
    expect(run.stderr).toBe("");
  });

  test("so do the OIDC request and the purge", async () => {
    const { world, network, server, env } = await setUp("prisma");
    const { github, fixture } = world;
    fixture.fake.installApp(REPOSITORY);
    fixture.fake.addLink(fixture.project, REPOSITORY);
    fixture.fake.verifyIdToken = (token) => (github.idTokens[0]?.value === token ? REPOSITORY.id : undefined);
    github.permissions["id-token"] = "write";
    const route = await new FakeServer(() => ({})).start();
    onCleanup(() => route.close());

    const purge = `url: ${network.publish("cache", route.url)}/purge`;
    const inputs = { token: "", purge, "purge-token": "purge-1f7c", "health-timeout": "5s" };
    const ACTIONS_ID_TOKEN_REQUEST_URL = github.idTokenUrl.replace(github.server.url, server);
    const run = await world.run(world.dispatch(), inputs, { env: { ...env, ACTIONS_ID_TOKEN_REQUEST_URL } });
    expect(run.outputs.outcome, run.log).toBe("promoted");
    expect([github.idTokens.length, route.requests.length]).toEqual([1, 1]);
  });

  test("so does the post step, while `local` stays on loopback", async () => {
    const { world, env, hostsAsked, network } = await setUp("local");
    const opened = world.openPr();
    const smoke = { "smoke-command": `node -e "console.log('smoking'); setTimeout(() => {}, 3000)"` };
    const job = await world.start(opened, smoke, { env: { ...env, http_proxy: network.proxyUrl } });
    await job.waitForOutput("smoking");
    await job.kill();
    const post = await job.post();
    expect(world.comments(opened.pr), post.log).toEqual([expect.stringContaining("Cancelled")]);
    expect(world.github.deployments[0]?.statuses[0]).toMatchObject({ state: "error" });
    expect(hostsAsked()).toEqual(["github"]);
  });

  test("`no_proxy` exempts the hosts that it names, for the subscription and the probe too", async () => {
    const { world, network, env, hostsAsked } = await setUp("railway");
    const { https_proxy, ...rest } = env;
    // In capitals, and with no scheme.
    const HTTPS_PROXY = https_proxy.replace("http://", "");
    const opened = world.openPr();
    const some = { ...rest, HTTPS_PROXY, NO_PROXY: "hub.corp.test, api.corp.test", INTRANET: "api.corp.test" };
    const first = await world.run(opened, {}, { env: some });
    expect(first.outputs.outcome, first.log).toBe("deployed");
    expect(hostsAsked().sort()).toEqual(["app", "github"]);
    expect(world.fixture.fake.api.sockets).toHaveLength(1);

    network.proxy.asked.length = 0;
    const INTRANET = `api.corp.test,github.corp.test,${new URL(first.outputs.url).hostname}`;
    const second = await world.run(opened, { force: "true" }, { env: { ...env, no_proxy: ".corp.test", INTRANET } });
    expect(second.outputs.outcome, second.log).toBe("deployed");
    expect(hostsAsked()).toEqual([]);
  });

  test("the CLI finds Enterprise's API from the server's address alone", async () => {
    const { world, network, server } = await setUp("local");
    const { pr } = world.openPr();
    world.github.addComment(pr.number, "<!-- branchline -->");
    const env = { ...network.env, GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: "acme/shop" };
    const options = { branch: pr.branch, env: { ...env, GITHUB_TOKEN: world.github.token } };
    const run = await world.cli(["deploy", "--json", `--pr=${pr.number}`], options);
    expect(run.envelope, run.stderr).toMatchObject({ outcome: "deployed", warnings: [] });
    expect(world.comments(pr)).toEqual([expect.stringContaining("Preview ready")]);
    expect(world.github.server.requests.map(({ url }) => url.pathname)).toContain("/api/graphql");
  });
});

describe.concurrent("a network that is in the way is named", () => {
  test("an unknown certificate, before the token is sent", async () => {
    const { world, status } = await setUp("partiri");
    const { envelope } = await status({ NODE_EXTRA_CA_CERTS: undefined });
    expect(envelope.error?.fix).toContain("NODE_EXTRA_CA_CERTS");
    expect(world.fixture.server?.requests).toEqual([]);
  });

  test("a proxy that wants another password, without showing ours", async () => {
    const { network, status } = await setUp("partiri");
    const run = await status({ https_proxy: `http://runner:100%-wr0ng@${network.proxyHost}` });
    expect(run.envelope.error).toMatchObject({
      code: "PLATFORM_UNAVAILABLE",
      why: expect.stringContaining("HTTP 407 from the proxy"),
      fix: expect.stringContaining("https_proxy"),
    });
    expect(run.stdout + run.stderr).not.toContain("wr0ng");
  });

  test("a proxy that drops every tunnel, which is not tried without end", async () => {
    const { network, status } = await setUp("partiri");
    network.proxy.fault = "drops";
    const { envelope } = await status({});
    expect(envelope.error?.why).toContain("from the proxy");
    expect(network.proxy.asked.length).toBeLessThan(20);
  });

  test("a proxy that never answers, which does not outlast `timeout` for long", async () => {
    const { network, status } = await setUp("partiri");
    network.proxy.fault = "hangs";
    expect((await status({}, "--timeout=2s")).envelope.error?.code).toBe("TIMED_OUT");
  });

  test("a proxy that never answers, when there is time to wait for it", async () => {
    const { network, status } = await setUp("partiri");
    network.proxy.fault = "hangs";
    expect((await status({})).envelope.error?.why).toContain("ETIMEDOUT from the proxy");
  });

  test("a proxy of another kind", async () => {
    const { network, status } = await setUp("partiri");
    const run = await status({ https_proxy: `socks5://${network.proxyHost}` });
    expect(run.envelope.error).toMatchObject({ code: "USAGE_ERROR", summary: expect.stringContaining("https_proxy") });
  });
});
