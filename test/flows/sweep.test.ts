import { describe, expect, test } from "vitest";
import { previewName } from "../../src/platforms/shared/names.js";
import { BOTH_KINDS, createWorld, type World } from "../support/world.js";

const DAY_MS = 86_400_000;

function sweep(world: World, inputs = {}) {
  return world.run(world.schedule(), inputs, { checkout: false });
}

/** Previews that cost no run to make. */
async function setUp() {
  const world = await createWorld({ platform: "railway" });
  const { project } = world.fixture.fake;
  const addPreview = (branch: string, repository = "acme/shop") =>
    project.addEnvironment(previewName(repository, branch), { isEphemeral: true }).name;
  const addPr = (branch: string, fields = {}) => world.github.addPull({ branch, headSha: head, ...fields });
  const head = world.repository.head();
  return { world, project, addPreview, addPr };
}

describe("sweep", () => {
  test.for(BOTH_KINDS)("on %s removes the preview of a close that never ran", async (platform) => {
    const world = await createWorld({ platform });
    const [open, closed] = [world.openPr(), world.openPr()];
    await world.run(open);
    const wanted = await world.fixture.previews();
    await world.run(closed);
    world.close(closed.pr);

    const run = await sweep(world);
    expect(run.envelope, run.log).toMatchObject({ command: "sweep", outcome: "removed" });
    expect(await world.fixture.previews()).toEqual(wanted);
    expect(world.comments(closed.pr)).toEqual([expect.stringContaining("**Preview removed**")]);
    expect(world.github.deployments.map(({ statuses }) => statuses[0].state)).toEqual(["success", "inactive"]);
    expect(world.fixture.productionWrites()).toEqual([]);
  });

  test("removes only what is ours and unwanted", async () => {
    const { world, project, addPreview, addPr } = await setUp();
    addPr("closed", { closedAt: Date.now() });
    addPr("shared", { closedAt: Date.now() });
    addPr("shared", { base: "release" });
    world.repository.commit("no-pull-request", {});
    const unwanted = [addPreview("closed"), addPreview("gone")];
    for (const branch of ["shared", "no-pull-request"]) addPreview(branch);
    addPreview("closed", "acme/other");
    project.addEnvironment(previewName("acme/shop", "durable"));
    project.addEnvironment("staging");
    await world.fixture.fake.addPullRequestEnvironment(1);
    const names = () => project.liveEnvironments.map(({ name }) => name);
    const before = names();

    const planned = await sweep(world, { "dry-run": "true" });
    expect([planned.envelope.result.plan?.length, world.fixture.writes()], planned.log).toEqual([2, []]);
    const run = await sweep(world);
    expect(run.envelope.result.removed?.toSorted(), run.log).toEqual(unwanted);
    expect(names()).toEqual(before.filter((name) => !unwanted.includes(name)));
    expect((await sweep(world)).outputs.outcome).toBe("ok");
  });

  test("honours `retention` and `ttl`", async () => {
    const { world, addPreview, addPr } = await setUp();
    addPr("closed", { closedAt: Date.now() });
    addPr("idle");
    const [closed, idle] = [addPreview("closed"), addPreview("idle")];
    const removedAfter = async (days: number) => {
      world.github.advanceClock(days * DAY_MS);
      return (await sweep(world, { retention: "3d", ttl: "7d" })).envelope.result.removed;
    };
    expect([await removedAfter(2), await removedAfter(2), await removedAfter(4)]).toEqual([[], [closed], [idle]]);
  });

  test.for(["/pulls", "/branches"])("removes nothing when a later page of %s fails", async (list) => {
    const { world, addPreview, addPr } = await setUp();
    const head = world.repository.head();
    for (let index = 0; index < 101; index++) {
      addPr(`branch-${index}`);
      if (list === "/branches") world.repository.reset(`branch-${index}`, head);
    }
    addPreview("gone");
    world.github.server.intercept = async ({ url }, handle) =>
      url.pathname.endsWith(list) && url.searchParams.get("page") === "2" ? { status: 502 } : handle();

    const run = await sweep(world);
    expect([run.outputs["error-code"], world.fixture.writes()], run.log).toEqual(["PLATFORM_UNAVAILABLE", []]);
  });

  test("takes 500 previews within both rate limits", async () => {
    const { world, addPreview, addPr } = await setUp();
    for (let index = 0; index < 500; index++) {
      addPreview(`branch-${index}`);
      addPr(`branch-${index}`, { closedAt: Date.now() });
    }
    const run = await sweep(world);
    expect(await world.fixture.previews(), run.log).toEqual([]);
    expect(world.fixture.server.requests.length).toBeLessThanOrEqual(100);
    expect(world.github.server.requests.length).toBeLessThanOrEqual(200);
  });

  test("goes on next time when the platform's rate limit cuts it short", async () => {
    const { world, addPreview } = await setUp();
    for (let index = 0; index < 120; index++) addPreview(`gone-${index}`);
    const { server } = world.fixture;
    const spent = { status: 429, headers: { "retry-after": "3000" } };
    server.intercept = async (_, handle) => (world.fixture.fake.previews.length < 120 ? spent : handle());

    const cut = await sweep(world);
    expect(cut.envelope.warnings, cut.log).toContainEqual(expect.stringContaining("next sweep"));
    expect([cut.exitCode, cut.envelope.result.removed?.length]).toEqual([0, 120 - world.fixture.fake.previews.length]);
    server.intercept = (_, handle) => handle();
    await sweep(world);
    expect(await world.fixture.previews()).toEqual([]);
  });
});
