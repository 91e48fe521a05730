import { describe, expect, test } from "vitest";
import { createWorld, fetchText, sampleApp, short } from "../support/world.js";

describe("a preview", () => {
  test("belongs to the branch, so push and pull_request share it", async () => {
    const world = await createWorld({ platform: "railway" });
    const pushed = await world.run(world.push("ci/pipeline-✨", sampleApp({ version: "pushed" })));
    expect([pushed.outputs.outcome, world.github.comments], pushed.log).toEqual(["deployed", []]);

    const opened = world.openPr({ branch: "ci/pipeline-✨" });
    expect((await world.run(opened)).outputs).toMatchObject({ outcome: "unchanged", url: pushed.outputs.url });
    const { push, head } = world.push(opened.pr, sampleApp({ version: "again" }));
    expect((await world.run(push)).outputs).toMatchObject({ outcome: "deployed", url: pushed.outputs.url });
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining(short(head))]);
  });

  test.for(["delete", "push"])("goes with its branch on `%s`, with no checkout", async (name) => {
    const world = await createWorld({ platform: "railway" });
    await world.run(world.push("feature", {}));
    const deleted = world.deleteBranch("feature");
    const run = await world.run(name === "delete" ? deleted : deleted.push, {}, { checkout: false });
    expect([run.outputs.outcome, await world.fixture.previews()], run.log).toEqual(["removed", []]);
    expect(world.fixture.productionWrites()).toEqual([]);
  });

  test("comes and goes with the required label", async () => {
    const world = await createWorld({ platform: "railway", inputs: { label: "preview" } });
    const opened = world.openPr();
    const outcomeOf = async (event) => (await world.run(event)).outputs.outcome;
    expect([await outcomeOf(opened), await outcomeOf(opened.push)]).toEqual(["skipped", "skipped"]);
    expect(await outcomeOf(world.label(opened.pr, "preview"))).toBe("deployed");
    expect(await outcomeOf(world.unlabel(opened.pr, "bug"))).toBe("skipped");
    expect(await outcomeOf(world.unlabel(opened.pr, "preview"))).toBe("removed");
    expect(await world.fixture.previews()).toEqual([]);
  });

  test("stays after a close while `retention` or another pull request holds it", async () => {
    const world = await createWorld({ platform: "railway" });
    const first = world.openPr({ branch: "shared" });
    await world.run(first);
    const second = world.openPr({ branch: "shared" });
    const closed = await world.run(world.close(first.pr));
    expect(closed.envelope.result.reason, closed.log).toContain(`pull request ${second.pr.number} is open`);
    const last = world.close(second.pr);
    expect((await world.run(last, { retention: "3d" })).outputs.outcome).toBe("skipped");
    expect(await world.fixture.previews()).toHaveLength(1);

    expect((await world.run(last)).outputs.outcome).toBe("removed");
    expect((await world.run(last)).outputs.outcome).toBe("unchanged");
  });

  test("stays after a close when GitHub cannot say whether another pull request holds it", async () => {
    const world = await createWorld({ platform: "railway" });
    const first = world.openPr({ branch: "shared" });
    await world.run(first);
    world.openPr({ branch: "shared" });
    world.github.server.intercept = async ({ url }, handle) =>
      url.pathname.endsWith("/pulls") ? { status: 502 } : handle();
    const run = await world.run(world.close(first.pr));
    expect(await world.fixture.previews(), run.log).toHaveLength(1);
  });

  test("is deployed and removed by hand with `pr`", async () => {
    const world = await createWorld({ platform: "railway" });
    const { pr, head } = world.openPr({ files: sampleApp({ version: "by hand" }) });
    const named = { pr: String(pr.number) };
    const wrongCode = await world.run(world.dispatch(), { ...named, command: "deploy" });
    expect(wrongCode.outputs["error-code"], wrongCode.log).toBe("USAGE_ERROR");
    const run = await world.run(world.dispatch(), { ...named, command: "deploy" }, { checkout: head });
    expect(await fetchText(run.outputs.url), run.log).toBe("by hand");
    expect((await world.run(world.dispatch(), { ...named, command: "teardown" })).outputs.outcome).toBe("removed");
    expect(world.fixture.productionWrites()).toEqual([]);
  });
});

describe("a skip", () => {
  test("is green, gives its reason and asks the platform nothing", async () => {
    const world = await createWorld({ platform: "railway" });
    const fork = world.openPr({ fork: true });
    const queue = "gh-readonly-queue/main/pr-1-abc";
    const forkRun = { head_sha: fork.head, head_branch: "main", head_repository: { id: 1, full_name: "other/shop" } };
    for (const [event, reason] of [
      [fork, "fork"],
      [world.asTarget(fork), "pull_request_target"],
      [world.openPr({ dependabot: true }), "Dependabot"],
      [world.openPr({ branch: "main", base: "main" }), "production branch"],
      [world.tag("v1.0.0"), "tag"],
      [world.event("merge_group", {}, { ref: `refs/heads/${queue}`, sha: fork.head }), "merge_group"],
      [world.push(queue, {}), "queue"],
      [world.event("workflow_run", { workflow_run: forkRun }), "workflow_run"],
    ] as const) {
      const run = await world.run(event, {}, { checkout: false });
      expect([run.exitCode, run.outputs.outcome], run.log).toEqual([0, "skipped"]);
      expect(run.envelope.result.reason).toContain(reason);
    }
    expect(world.fixture.server.requests).toEqual([]);
  });

  test("spares `local` a fork's pull_request, but never its pull_request_target", async () => {
    const world = await createWorld({ platform: "local" });
    const fork = world.openPr({ fork: true, branch: "main", files: sampleApp({ version: "forked" }) });
    const target = await world.run(world.asTarget(fork), { command: "deploy" }, { checkout: fork.head });
    expect([target.outputs.outcome, await world.fixture.previews()], target.log).toEqual(["skipped", []]);
    const run = await world.run(fork);
    expect(await fetchText(run.outputs.url), run.log).toBe("forked");
    expect(await world.fixture.deploymentCount("production")).toBe(0);
  });
});

describe("of a pull request's event and its state now, the newer decides", () => {
  const setUp = async () => {
    // A comment would move the pull request's date forward.
    const world = await createWorld({ platform: "railway", inputs: { label: "preview", comment: "false" } });
    return { world, pr: world.openPr().pr };
  };
  /** GitHub's reads trail the event, and show the pull request as it was. */
  const lagging = (world, pr, change) => {
    const before = structuredClone(pr);
    world.github.advanceClock(5000);
    const event = change();
    Object.assign(pr, { closedAt: undefined }, before);
    return event;
  };

  test("an old `labeled` event makes no preview once the label has gone, and still names the project", async () => {
    const { world, pr } = await setUp();
    const labeled = world.label(pr, "preview");
    world.unlabel(pr, "preview");
    const { envelope } = await world.run(labeled);
    expect(envelope).toMatchObject({ outcome: "skipped", result: { project: { name: "shop" } } });
    expect(world.fixture.writes()).toEqual([]);
  });

  test("a read that trails the event neither withholds a preview nor keeps one", async () => {
    const { world, pr } = await setUp();
    const labeled = await world.run(lagging(world, pr, () => world.label(pr, "preview")));
    expect(labeled.outputs.outcome, labeled.log).toBe("deployed");
    pr.labels = ["preview"];
    const unlabeled = await world.run(lagging(world, pr, () => world.unlabel(pr, "preview")));
    expect([unlabeled.outputs.outcome, await world.fixture.previews()], unlabeled.log).toEqual(["removed", []]);
  });
});

describe("a comment on a pull request", () => {
  const commentOn = (world, { number }, isPullRequest = true) =>
    world.event("issue_comment", {
      action: "created",
      issue: { number, pull_request: isPullRequest ? {} : undefined },
    });

  test("means its preview, for every command that could mean production", async () => {
    const world = await createWorld({ platform: "railway", inputs: { yes: "true", env: "GREETING=hello" } });
    await world.release({});
    const opened = world.openPr();
    await world.run(opened);
    const writes = world.fixture.productionWrites();
    for (const command of ["restart", "pause", "resume", "env", "releases"]) {
      const run = await world.run(commentOn(world, opened.pr), { command, env: "GREETING=bye" });
      const target = { role: "preview", pr: opened.pr.number };
      expect(run.envelope, run.log).toMatchObject({ outcome: "ok", result: { target } });
    }
    world.merge(opened.pr);
    const late = await world.run(commentOn(world, opened.pr), { command: "env", env: "GREETING=late" });
    expect(late.envelope.result.target?.role, late.log).toBe("preview");
    expect(world.fixture.productionWrites()).toEqual(writes);
  });

  test("leaves production to a command or a `branch` that names it, and to a comment on an issue", async () => {
    const world = await createWorld({ platform: "railway" });
    const { pr } = world.openPr();
    for (const [event, inputs] of [
      [commentOn(world, pr), { command: "promote" }],
      [commentOn(world, pr), { command: "releases", branch: "main" }],
      [commentOn(world, pr, false), { command: "releases" }],
    ]) {
      const run = await world.run(event, inputs);
      expect(run.envelope, run.log).toMatchObject({ ok: true, result: { target: { role: "production" } } });
    }
    expect((await world.run(commentOn(world, pr))).outputs.outcome).toBe("skipped");
  });
});
