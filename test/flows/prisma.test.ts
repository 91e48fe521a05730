import { describe, expect, test } from "vitest";
import { HOUR_MS } from "../fakes/prisma/compute.js";
import { REPOSITORY } from "../support/repository.js";
import { createWorld, fetchText, sampleApp } from "../support/world.js";

test("after `connect`, a pull request gets a preview and a database with no stored secret", async () => {
  const world = await createWorld({ platform: "prisma" });
  const { fake } = world.fixture;
  fake.installApp(REPOSITORY);
  fake.verifyIdToken = (token) =>
    world.github.idTokens.some(({ audience, value }) => audience === "prisma-cloud" && value === token)
      ? REPOSITORY.id
      : undefined;
  const connected = await world.run(world.dispatch(), { command: "connect" });
  expect(connected.outputs.outcome, connected.log).toBe("ok");

  world.github.permissions["id-token"] = "write";
  const inputs = { token: "", database: "true", "pre-deploy-command": "node -p process.env.DATABASE_URL" };
  const beforeBuild =
    "console.log('inherited:', Object.keys(process.env).filter((key) => /^INPUT_|TOKEN/.test(key)).length);";
  const opened = world.openPr({ files: sampleApp({ version: "v2", beforeBuild }) });
  const preview = await world.run(opened, inputs);
  expect(preview.outputs.outcome, preview.log).toBe("deployed");
  expect(preview.envelope.result.project?.source).toBe("platform-mapping");
  expect(await fetchText(`${preview.outputs.url}/env/DATABASE_URL`)).toContain(fake.databases[1].id);
  expect(preview.log).toContain("inherited: 0");
  expect(preview.log + preview.summary + world.comments(opened.pr)).not.toMatch(/postgres:\/\/|minted-|signature=/);

  const closed = await world.run(world.close(opened.pr), inputs);
  expect(closed.outputs.outcome, closed.log).toBe("removed");
  expect(world.comments(opened.pr)).toEqual([expect.stringContaining("database")]);
  expect([await world.fixture.previews(), fake.databases.length, world.fixture.productionWrites()]).toEqual([
    [],
    1,
    [],
  ]);
});

test("an app gets the address that the app it needs had after going live", async () => {
  const apps = ["web", "api"].map((name) => ({ name, path: name }));
  const world = await createWorld({ platform: "prisma", apps });
  const provisional = (_, value) =>
    value?.latestDeploymentId === null ? { ...value, appEndpointDomain: "provisional.prisma.test" } : value;
  world.fixture.server.intercept = async (_, handle) => JSON.parse(JSON.stringify(await handle(), provisional));
  const run = await world.run(world.openPr(), {
    apps: JSON.stringify({
      web: { path: "web", needs: ["api"], env: "API={{apps.api.url}}" },
      api: { path: "api", env: "WEB={{apps.web.url}}" },
    }),
  });

  const urls = JSON.parse(run.outputs.urls);
  expect(await fetchText(`${urls.web}/env/API`), run.log).toBe(urls.api);
  expect(run.envelope.warnings).toEqual([expect.stringContaining("api may have the old one")]);
});

describe("while a preview's stop takes an hour", () => {
  async function setUp() {
    const world = await createWorld({ platform: "prisma", inputs: { database: "true" } });
    const { compute } = world.fixture.fake;
    compute.stoppingMs.preview = HOUR_MS;
    compute.deletionWaitMs = 0;
    const opened = world.openPr({ branch: "cart" });
    await world.run(opened);
    const sweep = () => world.run(world.schedule(), {}, { checkout: false });
    return { world, compute, opened, sweep, comment: () => world.comments(opened.pr)[0] };
  }
  const pending = ["service shop", "branch cart"];

  test("a teardown ends green with the service pending, and a sweep finishes it although the pull request is open", async () => {
    const { world, compute, opened, sweep, comment } = await setUp();
    const run = await world.run(opened, { command: "teardown" });
    const result = { removed: ["database cart", "2 variables"], pending };
    expect(run.envelope, run.log).toMatchObject({ ok: true, outcome: "removed", result });
    for (const text of [run.summary, comment()]) expect(text).toMatch(/Preview partly removed.*yet.*service shop/s);

    const early = await sweep();
    expect(early.envelope, early.log).toMatchObject({ ok: true, result: { removed: [], pending: ["cart"] } });
    expect(comment()).toContain("Partly removed");

    compute.finishStops();
    const { envelope, log } = await sweep();
    expect([envelope.result.removed, envelope.result.pending], log).toEqual([["cart"], undefined]);
    expect([await world.fixture.previews(), /partly|yet/i.test(comment())]).toEqual([[], false]);
    expect(comment()).toMatch(/\*\*Preview removed\*\*.*database cart.*service shop/s);
  });

  test("a merge is in production, and its comment names what is pending until a sweep has removed it", async () => {
    const { world, compute, opened, sweep, comment } = await setUp();
    const run = await world.run(world.merge(opened.pr));
    expect(run.envelope, run.log).toMatchObject({ outcome: "promoted", warnings: [], result: { pending } });
    expect(comment()).toMatch(/In production.*Not deleted yet/s);
    compute.finishStops();
    await sweep();
    expect([await world.fixture.previews(), comment().includes("Not deleted yet")]).toEqual([[], false]);
    expect(comment()).toContain("**In production**");
  });

  test("a preview that is wanted again is deployed afresh, and no sweep takes it", async () => {
    const { world, opened, sweep, comment } = await setUp();
    await world.run(opened, { command: "teardown" });
    const again = await world.run(opened);
    expect(again.outputs.outcome, again.log).toBe("deployed");
    expect([(await sweep()).outputs.outcome, await fetchText(again.outputs.url)]).toEqual(["ok", "v1"]);
    expect(comment()).not.toContain("Not deleted yet");
  });
});

test("the edge's plain 404 is not a healthy app", async () => {
  const world = await createWorld({ platform: "prisma", inputs: { "health-timeout": "2s" } });
  world.fixture.fake.compute.isRouting = false;
  const run = await world.run(world.openPr());
  expect(run.envelope.error, run.log).toMatchObject({ code: "DEPLOY_FAILED", why: expect.stringContaining("404") });
});

test("after a pause no release answers at its own address, and `resume` and `rollback` still work", async () => {
  const world = await createWorld({ platform: "prisma" });
  const { compute } = world.fixture.fake;
  for (const version of ["first", "second"]) await world.release(sampleApp({ version }));
  const run = async (command: string) => {
    const { envelope, log } = await world.run(world.dispatch(), { command, yes: "true" });
    expect(envelope.ok, log).toBe(true);
  };

  await run("pause");
  await run("pause");
  const replies = compute.deployments.map(({ row }) => fetch(`http://${row.previewDomain}`));
  expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([404, 404]);
  compute.finishStops();
  await run("resume");
  expect(await world.inProduction()).toBe("second");
  await run("rollback");
  expect(await world.inProduction()).toBe("first");
});
