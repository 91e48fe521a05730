// A skip needs proof, and a run that cannot tell the order of two commits fails.
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { createWorld, fetchText, sampleApp, type World } from "../support/world.js";

/** GitHub goes on giving `head` for the branch for that long. */
function trail(world: World, branch: string, head: string, forMs: number) {
  const endsAt = Date.now() + forMs;
  world.github.server.intercept = async ({ url }, handle) =>
    decodeURIComponent(url.pathname).endsWith(`/branches/${branch}`) && Date.now() < endsAt
      ? { json: { name: branch, commit: { sha: head } } }
      : handle();
}

describe("when GitHub's head trails the push", () => {
  test.for([
    [4000, "closed"],
    [20_000, "push"],
  ] as const)("by %i ms, the merge's %s event ships it", async ([ms, name]) => {
    const world = await createWorld({ platform: "railway" });
    const parent = (await world.release(sampleApp({ version: "parent" }))).merged.sha;
    const merged = world.merge(world.openPr({ files: sampleApp({ version: "merged" }) }).pr);
    trail(world, "main", parent, ms);
    // An earlier step's record of the commit proves nothing of the branch.
    await world.run(merged.push, { command: "env", env: "A=1" });
    const run = await world.run(name === "push" ? merged.push : merged);
    expect([run.outputs.outcome, await world.inProduction()], run.log).toEqual(["promoted", "merged"]);
  });

  test("an amended commit is previewed", async () => {
    const world = await createWorld({ platform: "railway" });
    const opened = world.openPr({ files: sampleApp({ version: "first" }) });
    await world.run(opened);
    const amended = world.push(opened.pr, sampleApp({ version: "amended" }), { force: true });
    trail(world, opened.pr.branch, opened.head, 10_000);
    const run = await world.run(amended);
    expect([run.outputs.outcome, await fetchText(run.outputs.url)], run.log).toEqual(["deployed", "amended"]);
  });

  test("for good, the run fails and the comment says so", async () => {
    const world = await createWorld({ platform: "railway" });
    const opened = world.openPr();
    await world.run(opened);
    const pushed = world.push(opened.pr, sampleApp({ version: "v2" }));
    trail(world, opened.pr.branch, opened.head, Number.POSITIVE_INFINITY);
    const run = await world.run(pushed);
    expect(run.envelope.error, run.log).toMatchObject({ code: "PLATFORM_UNAVAILABLE", retryable: true });
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining("**Preview failed**")]);
  });
});

test("where GitHub lists no activity, only an earlier run proves that a commit was dropped", async () => {
  const world = await createWorld({ platform: "railway" });
  world.github.activity = undefined;
  const kept = (await world.release(sampleApp({ version: "kept" }))).merged.sha;
  const released = await world.release(sampleApp({ version: "released" }));
  const unseen = world.push("main", sampleApp({ version: "unseen" }));
  await world.run(world.rewind("main", kept));
  expect((await world.rerun(released)).outputs.outcome).toBe("skipped");
  expect((await world.run(unseen)).outputs["error-code"]).toBe("PLATFORM_UNAVAILABLE");
  expect(await world.inProduction()).toBe("kept");
});

describe("tags on release branches", () => {
  async function createShop() {
    const world = await createWorld({ platform: "railway", inputs: { command: "promote" } });
    const tag = (name: string, branch: string) => {
      world.push(branch, sampleApp({ version: name }));
      return world.tag(name, branch);
    };
    const hotfix = await world.run(tag("v1.0.1", "hotfix"));
    world.push("main", { "feature.txt": "" });
    const release = await world.run(tag("v1.1.0", "release/1.1"));
    return { world, tag, hotfix, release };
  }

  test("ship, with a warning that they are not on the production branch", async () => {
    const { world, hotfix, release } = await createShop();
    expect([hotfix.outputs.outcome, release.outputs.outcome], release.log).toEqual(["promoted", "promoted"]);
    expect(await world.inProduction()).toBe("v1.1.0");
    expect(release.envelope.warnings).toContainEqual(expect.stringContaining("The tag `v1.1.0` is not on `main`"));

    world.push("main", sampleApp({ version: "v1.2.0" }));
    const onMain = await world.run(world.tag("v1.2.0"));
    expect(onMain.outputs.outcome, onMain.log).toBe("promoted");
    expect(onMain.log).not.toContain("is not on");
  });

  test("ship from a clone too, with no GitHub to ask", async () => {
    const world = await createWorld({ platform: "railway" });
    for (const branch of ["hotfix", "release/1.1"]) {
      world.repository.checkout(world.push(branch, sampleApp({ version: branch })).sha);
      const { outcome, warnings } = (await world.cli(["promote", "--json"])).envelope;
      expect([outcome, warnings.at(-1)]).toEqual(["promoted", expect.stringContaining("is not on `main`")]);
    }
  });

  test("do not take production back by a re-run, nor by a lower version without `force`", async () => {
    const { world, tag, hotfix } = await createShop();
    expect((await world.rerun(hotfix)).outputs.outcome).toBe("skipped");
    const lower = tag("v1.0.2", "hotfix");
    expect((await world.run(lower)).outputs["error-code"]).toBe("PROMOTE_SOURCE_INVALID");
    expect(await world.inProduction()).toBe("v1.1.0");
    expect((await world.run(lower, { force: "true" })).outputs.outcome).toBe("promoted");
  });

  test("ship a lower version once the higher one has been rolled back", async () => {
    const { world, tag } = await createShop();
    await world.run(world.dispatch(), { command: "rollback" });
    const run = await world.run(tag("v1.0.2", "hotfix"));
    expect(run.outputs.outcome, run.log).toBe("promoted");
  });
});

describe("where nothing gives the ancestry", () => {
  // The test repository dates each commit a second after the last, however little time has passed.
  const letTimePass = () => delay(10_000);

  async function createShop() {
    const world = await createWorld({ platform: "railway" });
    const older = world.push("main", sampleApp({ version: "older" }));
    world.push("main", { "between.txt": "" });
    await letTimePass();
    return { world, older };
  }

  test("a commit from before the live release fails, while GitHub cannot compare", async () => {
    const { world, older } = await createShop();
    await world.release(sampleApp({ version: "newer" }));
    world.github.server.intercept = async ({ url }, handle) =>
      url.pathname.includes("/compare/") ? { status: 500, json: {} } : handle();
    const run = await world.run(older);
    expect([run.outputs["error-code"], await world.inProduction()], run.log).toEqual(["PLATFORM_UNAVAILABLE", "newer"]);
  });

  test("a shallow clone in another CI ships a later commit, and an earlier one only with `force`", async () => {
    const { world, older } = await createShop();
    const promote = async (...flags: string[]) =>
      (await world.cli(["promote", "--json", ...flags], { branch: "main" })).envelope;
    await promote();
    await letTimePass();
    for (const version of ["passed over", "newer"]) world.push("main", sampleApp({ version }));
    expect((await promote()).outcome).toBe("promoted");

    world.rewind("main", older.sha);
    expect((await promote()).error).toMatchObject({
      code: "BRANCH_NOT_DEPLOYABLE",
      why: expect.stringContaining("which came first"),
    });
    expect(await world.inProduction()).toBe("newer");
    expect((await promote("--force")).outcome).toBe("promoted");
  });
});
