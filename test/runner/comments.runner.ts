import { expect, test } from "vitest";
import { createWorld, fetchText, sampleApp } from "../support/world.js";
import { runWorkflow } from "./act.js";
import { adopt, fromExample } from "./workflows.js";

async function setUp(example: string) {
  const world = await createWorld({ platform: "railway", bundle: true });
  adopt(world, fromExample(example), { "api-url": world.fixture.server.url });
  return world;
}

test("the example of commands deploys a head that no run has checked out, and removes it", async () => {
  const world = await setUp("commands");
  const { pr, head } = world.openPr({ files: sampleApp({ version: "head" }) });
  const chat = await runWorkflow(world, world.comment(pr, "Looks good"));
  expect([chat.exitCode, chat.steps.main], chat.log).toEqual([0, undefined]);

  const asked = world.comment(pr, "/Branchline deploy");
  const run = await runWorkflow(world, asked);
  expect([run.steps, run.printedLater], run.log).toEqual([{ main: "success", post: "success" }, "head"]);
  expect(asked.comment.reactions).toEqual(["eyes", "rocket"]);
  expect(world.github.statusOf(head)).toMatchObject({ state: "success", target_url: run.outputs.url });

  await runWorkflow(world, world.push(pr));
  expect(world.comments(pr)).toEqual([expect.stringContaining("Comment `/branchline help` for commands")]);
  const removal = await runWorkflow(world, world.comment(pr, "/branchline teardown"));
  expect([removal.outputs.outcome, await world.fixture.previews()], removal.log).toEqual(["removed", []]);
});

test("the example of forks previews the commit that a writer approves, and sweeps it away", async () => {
  const world = await setUp("forks");
  const { fake } = world.fixture;
  fake.addService("shop", {}, fake.project.addEnvironment("previews"));
  const opened = world.openPr({ fork: true, branch: "main", files: sampleApp({ version: "forked" }) });
  const own = await runWorkflow(world, opened);
  const [line] = /\/branchline deploy [0-9a-f]{40}/.exec(own.summary) ?? [];
  expect([own.outputs.outcome, world.fixture.server.requests], own.log).toEqual(["skipped", []]);

  const run = await runWorkflow(world, world.comment(opened.pr, line));
  expect([run.outputs.outcome, run.printedLater], run.log).toEqual(["deployed", "forked"]);
  expect(await fetchText(`${run.outputs.url}/env/PAYMENTS_KEY`)).toBe("none");
  expect([world.github.statusOf(opened.head)?.state, world.fixture.productionWrites()]).toEqual(["success", []]);

  world.close(opened.pr);
  const sweep = await runWorkflow(world, world.schedule());
  expect([sweep.outputs.outcome, await world.fixture.previews()], sweep.log).toEqual(["removed", []]);
});
