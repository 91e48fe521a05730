import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GitHub } from "../../src/github/client.js";
import { rememberedProjects } from "../../src/github/ledger.js";
import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import { productionLedger } from "../../src/resolve/site.js";
import { WORKFLOW_LOGIN } from "../fakes/github/index.js";
import { recordingLog } from "../support/context.js";
import { createWorld } from "../support/world.js";

/** Deployments and their statuses, both oldest first. */
const SAMPLE = JSON.parse(readFileSync(new URL("samples/deployments-v1.json", import.meta.url), "utf8"));

function plant(github, { task, payload, statuses }) {
  const stamp = () => ({ id: github.nextId(), creator: WORKFLOW_LOGIN, createdAt: github.now() });
  const deployment = { ...stamp(), task, payload, sha: payload.commit, environment: "production" };
  deployment.statuses = statuses.map((status) => ({ ...stamp(), ...status })).reverse();
  github.deployments.push(deployment);
  return deployment;
}

test("reads Deployments of version 1, and the descriptions of their statuses", async () => {
  const { github: fake } = await createWorld({ platform: "local" });
  for (const deployment of SAMPLE) plant(fake, deployment);
  const log = recordingLog();
  const access = { token: fake.token, apiUrl: fake.apiUrl, graphqlUrl: fake.graphqlUrl, repository: fake.fullName };
  const github = new GitHub(access, new Http(createRoute({}), log, 10_000));
  const [released, sick, _withdrawn, undone, rolledBack] = SAMPLE.map(({ payload }) => payload);
  const run = { github, log, definition: { name: "railway" }, inputs: {} };

  expect(await productionLedger(run, { project: released.project }, ["shop"]).history("shop")).toMatchObject([
    { ...rolledBack, state: "open" },
    { ...undone, state: "dropped", code: "CANCELED" },
    {
      ...sick,
      state: "failed",
      code: "DEPLOY_FAILED",
      deploymentId: "deployment-2",
      restored: { id: "deployment-3", of: "deployment-1" },
    },
    { ...released, state: "healthy", deploymentId: "deployment-1", isRetired: true },
  ]);
  expect(await rememberedProjects(github, "railway")).toContainEqual({ id: "project-1", name: "shop", path: "." });
  expect(log.warnings).toEqual([]);
});

test("a deploy and a teardown leave a newer version alone, with a warning", async () => {
  const world = await createWorld({ platform: "local" });
  const opened = world.openPr();
  await world.run(opened);
  const [newer] = world.github.deployments;
  newer.payload.branchline = 2;
  const before = structuredClone(newer);

  const pushed = await world.run(world.push(opened.pr, { "notes.txt": "More" }));
  const closed = await world.run(world.close(opened.pr));
  expect([pushed.outputs.outcome, closed.outputs.outcome], pushed.log).toEqual(["deployed", "removed"]);
  for (const { envelope } of [pushed, closed]) {
    expect(envelope.warnings).toEqual([expect.stringContaining("newer Branchline")]);
  }
  expect(world.github.deployments[0]).toEqual(before);
  expect(world.github.deployments[1].statuses[0].state).toBe("inactive");
});
