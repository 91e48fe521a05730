import { expect, test } from "vitest";
import { GitHub } from "../../src/github/client.js";
import { DeploymentLock, Heartbeat } from "../../src/github/deployments/lock.js";
import { productionKey } from "../../src/github/deployments/record.js";
import { PostStepState } from "../../src/github/post-step-state.js";
import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import { historyOf } from "../../src/resolve/target.js";
import { recordingLog } from "../support/context.js";
import { createWorld } from "../support/world.js";

/** One run, which can lock the same app more than once. */
async function setUp() {
  const { github: fake, repository } = await createWorld({ platform: "railway" });
  const log = recordingLog();
  const access = { token: fake.token, apiUrl: fake.apiUrl, graphqlUrl: fake.graphqlUrl, repository: fake.fullName };
  const github = new GitHub(access, new Http(createRoute({}), log, 30_000));
  const project = { id: "project-1", name: "shop" };
  const history = historyOf({ github, reporter: log, platform: { name: "railway" } }, project, productionKey());
  const postStep = new PostStepState(() => {});
  const subject = { platform: "railway", project, app: "shop", path: ".", commit: repository.head() };
  const request = {
    environment: { name: "production", isTransient: false, isProduction: true },
    payload: { branchline: 1, kind: "release", ...subject, variables: [], owner: postStep.owner },
    postStep,
    heartbeat: new Heartbeat(),
  };
  return { fake, lock: () => DeploymentLock.request(history, request) };
}

test.for(["before", "after"])(
  "a run's second lock is a record of its own, when its request is lost %s it lands",
  async (when) => {
    const { fake, lock } = await setUp();
    const first = await lock();
    await first.succeed({ deploymentId: "one" });
    let isLost = false;
    fake.server.intercept = async ({ method }, handle) => {
      if (isLost || method !== "POST") return handle();
      isLost = true;
      if (when === "after") await handle();
      return "reset";
    };
    const second = await lock();
    await second.close("failure", "Failed");
    expect(fake.deployments.map(({ statuses }) => statuses[0].state)).toEqual(["success", "failure"]);
  },
);

test("a run does not wait for a lock of its own whose end GitHub did not hear", async () => {
  const { fake, lock } = await setUp();
  const first = await lock();
  fake.writesLimitedUntil = Date.now() + 600_000;
  await first.close("inactive", "Done");
  fake.writesLimitedUntil = 0;
  const second = await lock();
  expect(await second.wait([])).toMatchObject({ waitedFor: [], records: [{ state: "open" }] });
  await second.withdraw();
});
