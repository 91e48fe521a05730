// The commit that a report names is the one that was deployed.
import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { createWorld, fetchText, sampleApp, short } from "../support/world.js";

const withoutGit = { prepare: (workspace) => rmSync(join(workspace, ".git"), { recursive: true }) };
const setUp = (platform = "railway" as const) => createWorld({ platform, inputs: { "health-timeout": "4s" } });

describe("a preview", () => {
  test.for([
    ["with Git", {}],
    ["without Git", withoutGit],
  ] as const)("is refused the test merge of an earlier push, %s", async ([_, options]) => {
    const world = await setUp();
    const opened = world.openPr({ files: sampleApp({ version: "old" }) });
    const first = await world.run(opened, {}, options);
    const pushed = world.push(opened.pr, sampleApp({ version: "new" }));
    const run = await world.run({ ...pushed, sha: opened.sha }, {}, options);
    expect([first.outputs.outcome, run.outputs["error-code"]], run.log).toEqual(["deployed", "BRANCH_NOT_DEPLOYABLE"]);
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining("**Preview failed**")]);
    expect(world.github.deployments.map(({ sha }) => sha)).toEqual([opened.head]);
  });

  test("on a platform that fetches the branch gets the head, whatever the test merge holds", async () => {
    const world = await setUp("partiri");
    const opened = world.openPr({ files: sampleApp({ version: "old" }) });
    await world.run(opened);
    const run = await world.run({ ...world.push(opened.pr, sampleApp({ version: "new" })), sha: opened.sha });
    expect([run.outputs.outcome, await fetchText(run.outputs.url)], run.log).toEqual(["deployed", "new"]);
  });

  test("says that the head has moved when an old run is run again", async () => {
    const world = await setUp();
    const opened = world.openPr();
    const first = await world.run(opened);
    const { head } = world.push(opened.pr, sampleApp({ version: "never run" }));
    const again = await world.rerun(first);
    expect(again.envelope.result.behind, again.log).toEqual([{ app: "shop", commit: opened.head, head }]);
    for (const text of [again.summary, ...world.comments(opened.pr)]) {
      expect(text).toMatch(new RegExp(`Preview behind its branch.*moved on to \`${short(head)}\``, "s"));
      expect(text).not.toContain("up to date");
    }
  });

  test("is not behind when only the pull request trails its branch", async () => {
    const world = await setUp();
    const opened = world.openPr();
    await world.run(opened);
    const { push } = world.push(opened.pr, sampleApp({ version: "pushed" }));
    opened.pr.headSha = opened.head;
    const run = await world.run(push);
    expect([run.outputs.outcome, run.envelope.result.behind], run.log).toEqual(["deployed", undefined]);
  });

  test("names the commit that was checked out in place of the event's", async () => {
    const world = await setUp();
    const opened = world.openPr();
    const other = world.push("other", sampleApp({ version: "other" })).sha;
    const elsewhere = await world.run(opened, {}, { checkout: other });
    expect(elsewhere.envelope.result.apps, elsewhere.log).toMatchObject([{ outcome: "deployed", commit: other }]);

    const { head } = world.push(opened.pr, sampleApp({ version: "moved" }));
    const byName = await world.run(opened, {}, { checkout: head });
    expect(byName.envelope.result.apps, byName.log).toMatchObject([{ outcome: "deployed", commit: head }]);
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining(`ready** for \`${short(head)}\``)]);
  });

  test("follows a force-push backwards, which the dropped commit's run does not undo", async () => {
    const world = await setUp();
    const opened = world.openPr({ files: sampleApp({ version: "kept" }) });
    const dropped = await world.run(world.push(opened.pr, sampleApp({ version: "dropped" })));
    world.rewind(opened.pr.branch, opened.head);
    await world.run(world.changed(opened.pr, "synchronize"));
    expect([(await world.rerun(dropped)).outputs.outcome, await fetchText(dropped.outputs.url)]).toEqual([
      "skipped",
      "kept",
    ]);
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining(`ready** for \`${short(opened.head)}\``)]);
  });
});

describe("a promote", () => {
  test("after another workflow needs its success, and the commit that it tested", async () => {
    const world = await setUp();
    const tested = world.push("main", sampleApp({ version: "tested" }));
    world.push("main", sampleApp({ version: "untested" }));
    const promote = (conclusion, options = {}) =>
      world.run(world.afterWorkflow(tested, conclusion), { command: "promote" }, options);

    expect((await promote("failure", { checkout: tested.sha })).outputs["error-code"]).toBe("PROMOTE_SOURCE_INVALID");
    for (const options of [{}, withoutGit]) {
      const { error } = (await promote("success", options)).envelope;
      expect(error).toMatchObject({
        code: "PROMOTE_SOURCE_INVALID",
        fix: expect.stringContaining("workflow_run.head_sha"),
      });
    }
    expect(world.fixture.writes()).toEqual([]);
    const run = await promote("success", { checkout: tested.sha });
    expect([run.outputs.outcome, await world.inProduction()], run.log).toEqual(["promoted", "tested"]);
  });

  test("takes the files of a checkout with no `.git`, and still refuses an older commit or no files", async () => {
    const world = await setUp();
    const older = world.push("main", sampleApp({ version: "older" }));
    const newer = world.push("main", sampleApp({ version: "newer" }));
    expect((await world.run(newer, {}, { checkout: false })).outputs["error-code"]).toBe("PROMOTE_SOURCE_INVALID");
    const run = await world.run(newer, {}, withoutGit);
    expect(run.envelope.result.apps, run.log).toMatchObject([{ outcome: "promoted", commit: newer.sha }]);
    expect([(await world.run(older, {}, withoutGit)).outputs.outcome, await world.inProduction()]).toEqual([
      "skipped",
      "newer",
    ]);
  });

  test("follows a force-push backwards, which the dropped commit's run does not undo", async () => {
    const world = await setUp();
    const kept = await world.release(sampleApp({ version: "kept" }));
    const dropped = await world.release(sampleApp({ version: "dropped" }));
    const run = await world.run(world.rewind("main", kept.merged.sha));
    expect([run.outputs.outcome, await world.inProduction()], run.log).toEqual(["promoted", "kept"]);
    expect([(await world.rerun(dropped)).outputs.outcome, await world.inProduction()]).toEqual(["skipped", "kept"]);
  });

  test("skips a commit that was dropped before it ran, but not a tag that was never on the branch", async () => {
    const world = await setUp();
    const start = world.repository.head();
    const dropped = world.push("main", sampleApp({ version: "dropped" }));
    world.rewind("main", start);
    expect((await world.run(dropped)).envelope.result.reason).toContain("force-push");
    const tag = world.event("push", { ref: "refs/tags/v2" }, { ref: "refs/tags/v2", sha: dropped.sha });
    expect((await world.run(tag, { command: "promote" })).outputs.outcome).toBe("promoted");
  });

  test.for([0, 2500])(
    "is not skipped when GitHub's first word on the branch, after %i ms, trails the push",
    async (ms) => {
      const world = await setUp();
      const { merged } = await world.release(sampleApp({ version: "before" }));
      const stale = [{ json: { name: "main", commit: { sha: merged.sha } } }];
      world.github.server.intercept = async ({ url }, handle) =>
        url.pathname.endsWith("/branches/main") && stale.length > 0 ? delay(ms, stale.pop()) : handle();
      const run = await world.run(world.push("main", sampleApp({ version: "after" })));
      expect([run.outputs.outcome, stale], run.log).toEqual(["promoted", []]);
    },
  );
});

describe("a promote under `act`", () => {
  const env = { ACT: "true" };
  const apps = [{ name: "shop", path: "web" }];

  test.for([
    ["an edited file", "web/server.js"],
    ["a file that Git does not track", "web/new.js"],
    ["an edited file outside `path`", "shared.txt"],
  ])("from a checkout with %s needs `yes`", async ([, path]) => {
    const world = await createWorld({ platform: "railway", apps, inputs: { path: "web" } });
    const event = world.push("main", { "shared.txt": "" });
    const prepare = (workspace) => appendFileSync(join(workspace, path), "// edited\n");
    const { error } = (await world.run(event, {}, { env, prepare })).envelope;
    expect(error).toMatchObject({ code: "CONFIRMATION_REQUIRED", why: expect.stringContaining(path) });
    expect(world.fixture.writes()).toEqual([]);
    expect((await world.run(event, { yes: "true" }, { env, prepare })).outputs.outcome).toBe("promoted");
  });

  test("needs `yes` with no Git to ask, and none from a clean checkout or for a preview", async () => {
    const world = await createWorld({ platform: "railway" });
    const edit = (workspace) => appendFileSync(join(workspace, "server.js"), "// edited\n");
    const runs = [
      await world.run(world.dispatch(), {}, { env, ...withoutGit }),
      await world.run(world.dispatch(), {}, { env }),
      await world.run(world.openPr(), {}, { env, prepare: edit }),
    ];
    expect(runs.map(({ outputs }) => outputs["error-code"] || outputs.outcome)).toEqual([
      "CONFIRMATION_REQUIRED",
      "promoted",
      "deployed",
    ]);
  });
});
