import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GitHub } from "../../src/github/client.js";
import { EarlierRuns } from "../../src/github/deployments/history.js";
import { productionKey } from "../../src/github/deployments/record.js";
import { PostStepState } from "../../src/github/post-step-state.js";
import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import { historyOf } from "../../src/resolve/target.js";
import { startFakeGitHub, WORKFLOW_LOGIN } from "../fakes/github/index.js";
import { onCleanup, temporaryFolder } from "../support/cleanup.js";
import { recordingLog } from "../support/context.js";

/** Deployments and their statuses, both oldest first. */
const SAMPLE = JSON.parse(readFileSync(new URL("samples/deployments-v1.json", import.meta.url), "utf8"));

async function plant(deployments) {
  const fake = await startFakeGitHub({ checkout: temporaryFolder() });
  onCleanup(() => fake.close());
  const stamp = () => ({ id: fake.nextId(), creator: WORKFLOW_LOGIN, createdAt: fake.now() });
  for (const { statuses, ...fields } of deployments) {
    const stamped = statuses.map((status) => ({ ...stamp(), ...status }));
    fake.deployments.push({ ...stamp(), ...fields, statuses: stamped.reverse() });
  }
  const log = recordingLog();
  const access = { token: fake.token, apiUrl: fake.apiUrl, graphqlUrl: fake.graphqlUrl, repository: fake.fullName };
  const github = new GitHub(access, new Http(createRoute({}), log, 30_000));
  // Through this, so that the sample's task is held to the one that a run asks for.
  const source = { github, reporter: log, platform: { name: "railway" } };
  const history = historyOf(source, { id: "project-1", name: "shop" }, productionKey(), [{ name: "shop" }]);
  return { fake, github, history, log };
}

test("reads Deployments of version 1, and the descriptions of their statuses", async () => {
  const { github, history, log } = await plant(SAMPLE);
  const [released, unhealthy, _withdrawn, undone, rolledBack] = SAMPLE.map(({ payload }) => payload);

  expect(await history.all("shop")).toMatchObject([
    { ...rolledBack, state: "open" },
    { ...undone, state: "dropped", code: "CANCELED" },
    {
      ...unhealthy,
      state: "failed",
      code: "DEPLOY_FAILED",
      deploymentId: "deployment-2",
      restored: { id: "deployment-3", of: "deployment-1" },
    },
    { ...released, state: "healthy", deploymentId: "deployment-1", isRetired: true },
  ]);
  const [newest] = await new EarlierRuns(github, "railway", "acme/shop", log).newest(productionKey());
  expect(newest).toMatchObject({ project: { id: "project-1", name: "shop" }, path: "." });
  expect(log.warnings).toEqual([]);
});

test("retires a Deployment of version 1, but leaves a newer one alone, with a warning", async () => {
  const open = SAMPLE.at(-1);
  const newer = { ...open, payload: { ...open.payload, branchline: 2 } };
  const { fake, history, log } = await plant([open, newer]);
  await history.retireAll(new PostStepState(() => {}));
  expect(fake.deployments.map(({ statuses }) => statuses[0].state)).toEqual(["inactive", "in_progress"]);
  expect(log.warnings).toEqual([expect.stringContaining("newer Branchline")]);
});
