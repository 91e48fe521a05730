import { expect, test } from "vitest";
import { writeFiles } from "../source/checkout.js";
import { createHold } from "../support/hold.js";
import { until } from "../support/until.js";
import { createWorld, fetchText, sampleApp, short } from "../support/world.js";
import { runWorkflow, startWorkflow } from "./act.js";
import { adopt, fromInit, fromReadme } from "./workflows.js";

/** It is no secret of the workflow's, so the runner hides it only if Branchline asks. */
const API_KEY = "key-7f3a9c1e5b2d8046";
const BOTH_SUCCEEDED = { main: "success", post: "success" };

async function setUp(source: "the README" | "init") {
  const world = await createWorld({ platform: "railway", bundle: true });
  const workflow = source === "init" ? await fromInit(world, "railway") : fromReadme();
  adopt(world, workflow, { "api-url": world.fixture.server.url, env: `API_KEY=${API_KEY}` }, "/env/API_KEY");
  const statesOf = (commit: string) =>
    world.github.deployments.filter(({ sha }) => sha === commit).map(({ statuses }) => statuses[0]?.state);
  return { world, statesOf };
}

test.for(["the README", "init"] as const)(
  "the workflow from %s takes a pull request to production on Railway",
  async (source) => {
    const { world, statesOf } = await setUp(source);
    const { fixture } = world;

    const opened = world.openPr({ files: sampleApp({ version: "opened" }) });
    const first = await runWorkflow(world, opened);
    expect([first.exitCode, first.steps], first.log).toEqual([0, BOTH_SUCCEEDED]);
    const { url, urls, result } = first.outputs;
    expect(first.outputs).toMatchObject({
      outcome: "deployed",
      "deployment-id": fixture.fake.deployments.at(-1).id,
      "error-code": "",
    });
    expect(JSON.parse(urls)).toEqual({ shop: url });
    expect(JSON.parse(result)).toMatchObject({ warnings: [], result: { apps: [{ url, commit: opened.head }] } });
    expect(await fetchText(url)).toBe("opened");
    expect([await fetchText(`${url}/env/API_KEY`), first.printedLater]).toEqual([API_KEY, "***"]);
    expect(first.summary).toContain(url);
    expect(world.comments(opened.pr)).toEqual([
      expect.stringContaining(`**Preview ready** for \`${short(opened.head)}\``),
    ]);
    expect(statesOf(opened.head)).toEqual(["success"]);

    const pushed = world.push(opened.pr, sampleApp({ version: "pushed" }));
    const second = await runWorkflow(world, pushed);
    expect([second.exitCode, second.outputs], second.log).toMatchObject([0, { outcome: "deployed", url }]);
    expect(await fetchText(url)).toBe("pushed");
    expect([statesOf(opened.head), statesOf(pushed.head)]).toEqual([["inactive"], ["success"]]);

    const merged = world.merge(opened.pr);
    const closing = await runWorkflow(world, merged);
    expect([closing.exitCode, closing.outputs], closing.log).toMatchObject([0, { outcome: "skipped" }]);
    expect(fixture.productionWrites()).toEqual([]);

    const promotion = await runWorkflow(world, merged.push);
    expect([promotion.exitCode, promotion.steps], promotion.log).toEqual([0, BOTH_SUCCEEDED]);
    expect(promotion.outputs).toMatchObject({ outcome: "promoted", url: await fixture.productionUrl() });
    expect([await world.inProduction(), await fixture.previews()]).toEqual(["pushed", []]);
    expect(promotion.summary).toContain(promotion.outputs.url);
    expect(world.comments(opened.pr)).toEqual([
      expect.stringContaining(`**In production** at \`${short(merged.sha)}\``),
    ]);
    expect([statesOf(pushed.head), statesOf(merged.sha)]).toEqual([["inactive"], ["success"]]);

    const shown = [first, second, closing, promotion].map(({ log, summary, outputs }) => [log, summary, outputs]);
    for (const secret of [API_KEY, fixture.inputs.token, world.github.token]) {
      expect(JSON.stringify(shown)).not.toContain(secret);
    }
  },
);

test("a failed build fails the job, and a later step gets the error's code", async () => {
  const { world } = await setUp("the README");
  const run = await runWorkflow(world, world.openPr({ files: sampleApp({ build: "fails" }) }));
  expect([run.exitCode, run.steps], run.log).toEqual([1, { main: "failure", post: "success" }]);
  expect(run.outputs).toMatchObject({ outcome: "failed", "error-code": "BUILD_FAILED" });
  expect(run.summary).toContain("error TS2304");
});

test.for([
  { job: "preview", headline: "**Preview cancelled**" },
  { job: "promote", headline: "**Production release cancelled**" },
])(
  "the post step stops the build, and closes the comment and the Deployment, of a $job that is cancelled while Railway builds",
  async ({ job, headline }) => {
    const { world, statesOf } = await setUp("the README");
    const hold = createHold();
    const opened = world.openPr({ files: sampleApp({ version: "cancelled", beforeBuild: hold.script }) });
    const event = job === "promote" ? world.merge(opened.pr).push : opened;
    const commit = job === "promote" ? event.sha : opened.head;
    const running = await startWorkflow(world, event);
    await until(() => expect(running.log()).toContain("building on Railway"), 60_000);
    await hold.reached();
    await until(() => expect([world.comments(opened.pr).length, statesOf(commit)]).toEqual([1, ["in_progress"]]));
    const deployment = world.fixture.fake.deployments.at(-1);
    expect(deployment.status).toBe("BUILDING");

    running.cancel();
    const run = await running.result;
    // A step that had been given time to report would have left a summary.
    expect([run.steps, run.summary], run.log).toEqual([{ main: "failure", post: "success" }, undefined]);
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining(headline)]);
    expect(statesOf(commit)).toEqual(["error"]);

    hold.release();
    await deployment.settled;
    // The fake lets a deployment be rolled back to once it has had the traffic.
    expect([deployment.status, deployment.canRollback]).toEqual(["REMOVED", false]);
  },
);

test("a promote from a checkout with uncommitted edits is refused, and production is not touched", async () => {
  const { world } = await setUp("the README");
  const prepare = (checkout: string) => writeFiles(checkout, sampleApp({ version: "uncommitted" }));
  const run = await runWorkflow(world, world.push("main"), { prepare });
  expect([run.exitCode, run.outputs["error-code"]], run.log).toEqual([1, "CONFIRMATION_REQUIRED"]);
  expect(world.fixture.writes()).toEqual([]);
});
