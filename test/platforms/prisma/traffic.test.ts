import { describe, expect, test } from "vitest";
import { prisma } from "../../../src/platforms/prisma/index.js";
import { fetchText } from "../../support/fetch-text.js";
import { BRANCH, routeOf, setUp, takeLive } from "./harness.js";

const version = (VERSION: string) => ({ apps: [{ variables: { VERSION } }] });

async function setUpReleases(...versions: string[]) {
  const world = await setUp();
  const releases = [];
  for (const name of versions) releases.push(await world.release("main", version(name)));
  const [{ hosted, url }] = releases;
  const rollBackTo = ({ id }: { id: string }) => hosted.rollBackTo({ id, createdAt: new Date() });
  return { ...world, releases, rollBackTo, served: () => fetchText(`${url}/VERSION`) };
}

describe("while a stop takes an hour", () => {
  test("production's former deployment runs until the next promote, and a rollback needs no start", async () => {
    const { fixture, releases, rollBackTo, served, statuses } = await setUpReleases("1", "2", "3");
    expect(statuses()).toEqual(["stopping", "running", "running"]);
    await takeLive(await rollBackTo(releases[1]));
    expect([await served(), await fixture.deploymentCount("production")]).toEqual(["2", 3]);
  });

  test("a rollback that is given up leaves that deployment running", async () => {
    const { releases, rollBackTo, statuses } = await setUpReleases("1", "2");
    expect([await (await rollBackTo(releases[0])).cancel(), statuses()]).toEqual([true, ["running", "running"]]);
  });

  test("a rollback to one that is stopping is unavailable until it has stopped", async () => {
    const { fake, releases, rollBackTo, served } = await setUpReleases("1", "2", "3");
    await expect(rollBackTo(releases[0])).rejects.toMatchObject({
      code: "ROLLBACK_UNAVAILABLE",
      details: { why: expect.stringContaining("still stopping"), retryable: true },
    });
    fake.compute.finishStops();
    await takeLive(await rollBackTo(releases[0]));
    expect(await served()).toBe("1");
  });

  test("a preview's former deployment is stopped, but not a newer one of another run", async () => {
    const { begin, release, statuses } = await setUp();
    await release(BRANCH);
    const ours = await (await begin(BRANCH)).deploy();
    await (await (await begin(BRANCH)).deploy()).wait();
    await takeLive(ours);
    expect(statuses()).toEqual(["stopping", "running", "running"]);
  });

  test("a new deployment that somebody stops has failed", async () => {
    const { fake, begin } = await setUp();
    const rollout = await (await begin(BRANCH)).deploy();
    fake.compute.stop(fake.compute.deployments[0]);
    expect(await rollout.wait()).toMatchObject({ state: "failed", why: expect.stringContaining("stopping") });
  });
});

describe("a pause", () => {
  test("stops the former deployment too, may be repeated, and leaves both able to start again", async () => {
    const { fake, releases, rollBackTo, served, statuses } = await setUpReleases("1", "2");
    const [former, { hosted, id }] = releases;
    expect([await hosted.pause(id), statuses()]).toEqual([true, ["stopping", "stopping"]]);
    fake.compute.finishStops();
    expect([await hosted.pause(id), statuses()]).toEqual([true, ["stopped", "stopped"]]);
    await takeLive(await hosted.resume(id));
    expect(await served()).toBe("2");
    await takeLive(await rollBackTo(former));
    expect(await served()).toBe("1");
  });

  test("fails while the former deployment runs on, and the next one finishes the work", async () => {
    const { fake, releases, ignore, statuses } = await setUpReleases("1", "2");
    const [former, { hosted, id }] = releases;
    ignore(new RegExp(`${former.id}/stop`));
    await expect(hosted.pause(id)).rejects.toMatchObject({ details: { why: expect.stringContaining(former.id) } });
    fake.server.intercept = (_request, handle) => handle();
    expect([await hosted.pause(id), statuses()]).toEqual([true, ["stopping", "stopping"]]);
  });
});

describe("a promote", () => {
  test("that says yes and does nothing fails, and stops neither deployment", async () => {
    const { fake, begin, ignore, statuses } = await setUpReleases("1");
    ignore(/promote$/, { appEndpointDomain: fake.compute.services[0].appEndpointDomain });
    const rollout = await (await begin("main")).deploy();
    await expect(takeLive(rollout)).rejects.toMatchObject({ code: "DEPLOY_FAILED" });
    expect([await rollout.cancel(), statuses()], "it may yet take effect").toEqual([false, ["running", "running"]]);
  });

  test("that is refused leaves a deployment that can be stopped", async () => {
    const { fake, begin, statuses } = await setUpReleases("1");
    fake.server.intercept = async (request, handle) => (/promote$/.test(routeOf(request)) ? { status: 409 } : handle());
    const rollout = await (await begin("main")).deploy();
    await expect(takeLive(rollout)).rejects.toMatchObject({ code: "DEPLOY_FAILED" });
    expect([await rollout.cancel(), statuses()]).toEqual([true, ["running", "stopping"]]);
  });

  test("that shows late is awaited", async () => {
    const { showLate, release } = await setUpReleases("1");
    showLate(/promote$/);
    const { rollout, target, intents, id } = await release("main");
    expect([await rollout.cancel(), (await target.inspect([intents[0].app]))[0].live?.id]).toEqual([false, id]);
  });
});

describe("a custom domain", () => {
  async function setUpStuck() {
    const world = await setUpReleases("1");
    const domain = world.fake.compute.addHostname(world.fake.compute.services[0], "shop.example");
    domain.isStuck = true;
    return { ...world, domain };
  }

  test("that stays on the old release fails the promote, and keeps the next run from calling it unchanged", async () => {
    const { connect, release } = await setUpStuck();
    await expect(release("main")).rejects.toMatchObject({
      code: "DEPLOY_FAILED",
      details: { summary: expect.stringContaining("shop.example") },
    });
    const [state] = await (await connect()).host
      .production()
      .inspect([{ name: "shop", id: undefined, folder: "", settings: {} }]);
    expect(state.redeployReason).toContain("shop.example");
  });

  test.each([
    ["pending_dns", 1],
    ["active", 0],
  ])("of the older kind that is %s lacks %i records", async (status, count) => {
    const { fake, begin } = await setUp();
    const record = { type: "CNAME", name: "shop.example", value: "switchboard.prisma.invalid" };
    const domain = { hostname: "shop.example", status, dnsRecords: [{ ...record, ttl: null }] };
    fake.compute.customDomains.push({ appId: fake.compute.services[0].id, ...domain });
    const { hosted } = await begin("main");
    expect(await hosted.missingDnsRecords("shop.example")).toEqual(Array(count).fill(record));
  });

  test("that moves at Prisma's second attempt is no trouble", async () => {
    const { fake, domain, release } = await setUpStuck();
    fake.server.intercept = async (request, handle) => {
      const reply = await handle();
      if (JSON.stringify(reply).includes("update_failed") && /urls$/.test(routeOf(request))) domain.isStuck = false;
      return reply;
    };
    const { id, log } = await release("main");
    expect([domain.deploymentId, log.warnings]).toEqual([id, []]);
  });

  test("that only a refused stop gives away is reported", async () => {
    const { fake, releases, release } = await setUpStuck();
    fake.server.intercept = async (request, handle) => (/urls$/.test(routeOf(request)) ? { status: 403 } : handle());
    await release("main");
    const { log } = await release("main");
    expect(log.warnings).toEqual([expect.stringMatching(new RegExp(`${releases[0].id}.*custom domain`))]);
  });
});

test.each([
  [404, "404 Not Found\n", true],
  [404, "Not Found", true],
  [404, "404 page not found", true],
  [404, "404", true],
  [404, "", true],
  [404, "<h1>There is no service on this URL</h1>", true],
  [502, "Bad Gateway", true],
  [404, "<pre>Cannot GET /</pre>", false],
  [404, '{"error":"Not Found"}', false],
  [404, "NOT_FOUND", false],
  [200, "", false],
])("HTTP %i with %j may be the edge's: %s", (status, text, isEdge) => {
  expect(prisma.isEdgeReply?.({ status, text, headers: new Map() })).toBe(isEdge);
});
