import { describe, expect, test } from "vitest";
import { createWorld, fetchText, sampleApp } from "../support/world.js";

describe("reporting", () => {
  test("with a read-only token warns of each missing permission, and the deploy is green", async () => {
    const world = await createWorld({ platform: "railway", post: true });
    Object.assign(world.github.permissions, { "pull-requests": "read", deployments: "none" });
    const run = await world.run(world.openPr());
    expect([run.exitCode, run.post.exitCode, await fetchText(run.outputs.url)], run.log).toEqual([0, 0, "v1"]);
    for (const text of ["pull-requests: write", "deployments: write", run.outputs.url]) {
      expect(run.summary).toContain(text);
    }
  });

  test("to a GitHub that is down does not fail the deploy", async () => {
    const world = await createWorld({ platform: "railway" });
    world.github.server.intercept = async () => ({ status: 503 });
    const run = await world.run(world.openPr());
    expect([run.exitCode, await fetchText(run.outputs.url)], run.log).toEqual([0, "v1"]);
    expect(run.envelope.warnings).toContainEqual(expect.stringContaining("comment could not be written"));
  });

  test("puts Deployments on the head commit of a branch that is behind, in one environment", async () => {
    const world = await createWorld({ platform: "railway", inputs: { comment: "false" } });
    const [one, other] = [world.openPr(), world.openPr()];
    world.push("main", { "moved-on.txt": "" });
    for (const { pr } of [one, other]) await world.run(world.changed(pr, "ready_for_review"));
    expect(world.github.deployments).toMatchObject(
      [one, other].map(({ head }) => ({ ref: head, environment: "preview", statuses: [{ state: "success" }, {}] })),
    );
    expect(world.github.comments).toEqual([]);
  });

  test("sets every output when the run fails before it reaches the platform", async () => {
    const world = await createWorld({ platform: "railway" });
    const opened = world.openPr();
    const run = await world.run(opened, { token: "revoked-long-ago" });
    expect(run.outputs).toEqual({
      outcome: "failed",
      url: "",
      urls: "{}",
      "deployment-id": "",
      "error-code": "AUTH_REQUIRED",
      "report-path": "",
      result: expect.stringContaining('"schemaVersion":1'),
    });
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining("AUTH_REQUIRED")]);
  });
});

test("a push takes 24 requests to GitHub at most, and leaves the post step nothing to do", async () => {
  const world = await createWorld({ platform: "railway", post: true });
  const opened = world.openPr();
  await world.run(opened);
  const { requests } = world.github.server;
  requests.length = 0;
  const run = await world.run(world.push(opened.pr, sampleApp({ version: "v2" })));
  expect([run.outputs.outcome, run.state.unfinished], run.log).toEqual(["deployed", ""]);
  expect(requests.length).toBeLessThanOrEqual(24);
});
