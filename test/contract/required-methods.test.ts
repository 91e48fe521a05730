// A platform with only the methods that docs/adding-a-platform.md requires: Railway, with all the others taken away.

import { expect, test } from "vitest";
import { deploy } from "../../src/commands/deploy.js";
import { doctor } from "../../src/commands/doctor.js";
import { promote } from "../../src/commands/promote.js";
import { createRun } from "../../src/commands/run.js";
import { status } from "../../src/commands/status.js";
import { teardown } from "../../src/commands/teardown.js";
import { checkInputs } from "../../src/config/invocation.js";
import { findJob, loadConfig, readRequest } from "../../src/config/load.js";
import { railway } from "../../src/platforms/railway/index.js";
import { Reporter } from "../../src/report/reporter.js";
import { failure } from "../../src/report/result.js";
import { Secrets } from "../../src/variables/secrets.js";
import { GIT_ENVIRONMENT } from "../support/git.js";
import { createWorld, fetchText, sampleApp } from "../support/world.js";

const ROLLOUT = { wait: true, findCrash: true };
const APP = { writeVariables: true, deploy: ROLLOUT, history: true };
const TARGET = { inspect: true, preflight: true, open: true, app: APP };
const PROJECT = {
  listApps: true,
  production: TARGET,
  preview: { ...TARGET, exists: true, remove: true },
  listPreviews: { describe: true, remove: true },
};
const PLATFORM = { connect: { listProjects: true, openProject: PROJECT } };

/** Keeps an object's plain values and the named methods, and does the same to what those methods return. */
function only(object, methods) {
  if (methods === true) return object;
  if (object instanceof Promise) return object.then((value) => only(value, methods));
  if (Array.isArray(object)) return object.map((item) => only(item, methods));
  const values = ["id", "name", "role", "key", "activeAt"].map((name) => [name, object[name]]);
  const kept = Object.entries(methods).map(([name, next]) => [name, (...args) => only(object[name](...args), next)]);
  return Object.fromEntries([...values, ...kept]);
}

const withoutUnset = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

async function setUp() {
  const world = await createWorld({ platform: "railway" });
  const platform = { ...railway, features: [], workarounds: {}, ...only(railway, PLATFORM) };
  async function run(command, handler, inputs = {}) {
    const invocation = {
      surface: "cli",
      rawInputs: withoutUnset({ ...world.inputs, command, ...inputs }),
      environment: withoutUnset(GIT_ENVIRONMENT),
      workspace: world.repository.root,
      reporter: new Reporter(new Secrets()),
      saveForPostStep() {},
    };
    const checked = checkInputs(invocation);
    const request = await readRequest(invocation, { ...checked, choice: { ...checked.choice, platform } });
    return loadConfig(invocation, { ...request, job: await findJob(invocation, request, command) })
      .then((config) => handler(createRun(config, invocation)))
      .catch(failure);
  }
  function checkOut(branch, app) {
    world.repository.commit(branch, sampleApp(app));
    world.repository.checkout(branch);
  }
  return { world, run, checkOut };
}

test("the required methods take a branch from its preview to production", async () => {
  const { world, run, checkOut } = await setUp();
  checkOut("feature", { version: "v2" });
  const preview = await run("deploy", deploy, { env: "GREETING=hello", project: world.fixture.fake.projects[0].id });
  expect(await fetchText(`${preview.apps[0].url}/env/GREETING`)).toBe("hello");

  checkOut("main", { version: "v2" });
  expect((await run("promote", promote)).outcome).toBe("promoted");
  expect(await world.inProduction()).toBe("v2");
  expect((await run("status", status)).live.map(({ role }) => role)).toEqual(["production", "preview"]);
  expect((await run("doctor", doctor)).outcome).toBe("ok");
  expect((await run("teardown", teardown, { branch: "feature" })).outcome).toBe("removed");
  expect(await world.fixture.previews()).toEqual([]);
});

test("without `rollBackTo`, an unhealthy promote fails and says that production has changed", async () => {
  const { run, checkOut } = await setUp();
  await run("promote", promote);
  checkOut("main", { run: "unhealthy" });
  const { apps } = await run("promote", promote, { "health-timeout": "1s" });
  expect(apps).toMatchObject([{ outcome: "failed", production: "changed", error: { code: "DEPLOY_FAILED" } }]);
});

test.for([
  ["an input that it does not list", { region: "us-west2" }, "FEATURE_UNAVAILABLE", "Do without `region`"],
  ["a project that does not exist", {}, "PROJECT_UNRESOLVED", "Create the project yourself"],
])("it refuses %s, and changes nothing", async ([, inputs, code, fix]) => {
  const { world, run } = await setUp();
  world.fixture.fake.projects[0].name = "another";
  const { error } = await run("promote", promote, inputs);
  expect(error).toMatchObject({ code, details: { fix: expect.stringContaining(fix) } });
  expect(world.fixture.writes()).toEqual([]);
});
