import { describe, expect, test } from "vitest";
import { createHold } from "../support/hold.js";
import { until } from "../support/until.js";
import { createWorld, sampleApp } from "../support/world.js";

const APPS = ["api", "web"].map((name) => ({ name, path: name }));

async function setUp({ inputs = {}, ...options } = {}) {
  const world = await createWorld({ platform: "railway", inputs: { "commit-status": "true", ...inputs }, ...options });
  world.github.permissions.statuses = "write";
  return {
    world,
    stateOf: (commit: string) => world.github.statusOf(commit)?.state,
    history: () => world.github.statuses.map(({ state }) => state),
  };
}

test("is pending while the head is deployed, and then a success that links the preview", async () => {
  const { world, stateOf } = await setUp({ inputs: { comment: "false" } });
  const hold = createHold();
  const opened = world.openPr({ files: sampleApp({ beforeBuild: hold.script }) });
  const job = await world.start(opened);
  await hold.reached();
  expect(stateOf(opened.head)).toBe("pending");
  hold.release();
  const { url } = (await job.end()).outputs;
  expect(world.github.statusOf(opened.head)).toMatchObject({ state: "success", target_url: url });

  const unchanged = world.push(opened.pr);
  expect([(await world.run(unchanged)).outputs.outcome, stateOf(unchanged.head)]).toEqual(["unchanged", "success"]);
  const count = world.github.statuses.length;
  await world.run(world.merge(opened.pr));
  await world.run(world.openPr(), { "dry-run": "true" });
  await world.run(world.openPr(), { "commit-status": "false" });
  expect(world.github.statuses).toHaveLength(count);
});

test("is not left green by a later run of the commit that fails, however early", async () => {
  const { world, stateOf } = await setUp();
  const opened = world.openPr();
  for (const inputs of [
    { "smoke-command": "false" },
    { env: "NOT_SET" },
    { timeout: "soon" },
    { token: "revoked-token" },
  ]) {
    await world.run(opened);
    expect(stateOf(opened.head)).toBe("success");
    await world.run(opened, inputs);
    expect(stateOf(opened.head), JSON.stringify(inputs)).toBe("failure");
  }
});

test("is not green for a commit that is not the one served", async () => {
  const { world, stateOf } = await setUp();
  const opened = world.openPr({ files: sampleApp({ version: "old" }) });
  const pushed = world.push(opened.pr, sampleApp({ version: "new" }));
  await world.run(pushed);
  await world.run(opened);
  expect([stateOf(opened.head), stateOf(pushed.head)]).toEqual(["error", "success"]);

  const other = world.openPr({ files: sampleApp({ version: "other" }) });
  const run = await world.run(other, {}, { checkout: pushed.head });
  expect([run.outputs.outcome, stateOf(other.head)], run.log).toEqual(["deployed", "error"]);
});

test.for(["SIGINT", "SIGKILL"] as const)("is an error after %s", async (signal) => {
  const { world, history } = await setUp();
  const hold = createHold();
  const job = await world.start(
    world.openPr({ files: sampleApp({ beforeBuild: hold.script }) }),
    {},
    { bundle: "main-step" },
  );
  await hold.reached();
  job.signal(signal);
  await job.post();
  expect(history()).toEqual(["pending", "error"]);
});

describe("of a matrix", () => {
  test("is green only once every job that has reported is", async () => {
    const { world, stateOf } = await setUp({ apps: APPS });
    const hold = createHold();
    const opened = world.openPr({ files: { "api/server.js": sampleApp({ beforeStart: hold.script })["server.js"] } });
    const slow = await world.start(opened, { path: "api", "smoke-command": "false" });
    await hold.reached();
    await world.run(opened, { path: "web" });
    expect(stateOf(opened.head)).toBe("pending");
    hold.release();
    await slow.end();
    await world.run(opened, { path: "web" });
    expect(stateOf(opened.head)).toBe("failure");
    await world.run(opened, { path: "api" });
    expect(stateOf(opened.head)).toBe("success");
  });

  test("is corrected by a job whose success overwrites a failure that it had not seen", async () => {
    const { world, history } = await setUp({ apps: APPS });
    const opened = world.openPr();
    world.github.statusLagMs = 700;
    world.github.server.intercept = async ({ url, json }, handle) => {
      if (url.pathname.includes(`/statuses/${opened.head}`) && json?.state === "success")
        await world.run(opened, { path: "api", env: "NOT_SET" });
      return handle();
    };
    await world.run(opened, { path: "web" });
    expect(history()).toEqual(["pending", "failure", "success", "failure"]);
  });

  test("follows a teardown or a sweep that names none of its apps", async () => {
    const { world, stateOf } = await setUp({ apps: APPS, inputs: { label: "preview" } });
    const opened = world.openPr({ labels: ["preview"] });
    const states = [];
    const run = async (event, inputs = {}) => states.push((await world.run(event, inputs)) && stateOf(opened.head));
    for (const removal of [world.comment(opened.pr, "/branchline teardown"), world.schedule()]) {
      for (const { path } of APPS) await run(opened, { path });
      world.github.advanceClock(3_600_000);
      await run(removal, { ttl: "1m" });
    }
    await run(opened, { path: "api", "smoke-command": "false" });
    await run(world.unlabel(opened.pr, "preview"));
    expect(states.join(" ")).toBe("success success error error success error failure success");
  });

  test("in one step is a failure if one app's is", async () => {
    const { world, history } = await setUp({ apps: APPS });
    await world.run(world.openPr(), { apps: "{ api: { path: api, smoke-command: 'false' }, web: { path: web } }" });
    expect(history()).toEqual(["pending", "failure"]);
  });
});

describe("follows the commands", () => {
  test("that stop, start and remove the preview", async () => {
    const { world, stateOf } = await setUp();
    const opened = world.openPr();
    await world.run(opened);
    const states = [];
    for (const command of ["pause", "resume", "restart", "help", "teardown", "resume", "deploy", "pause", "restart"]) {
      await world.run(world.comment(opened.pr, `/branchline ${command}`));
      states.push(stateOf(opened.head));
    }
    expect(states.join(" ")).toBe("error success success success error error success error success");
    expect(world.github.statusOf(opened.head)?.target_url).toBe(world.fixture.fake.previews[0].instances[0].url);
    await world.run(world.close(opened.pr));
    expect(stateOf(opened.head)).toBe("success");
  });

  test("but a resume does not mend a failed check", async () => {
    const { world, stateOf } = await setUp();
    const opened = world.openPr();
    await world.run(opened);
    await world.run(opened, { "smoke-command": "false" });
    for (const command of ["pause", "resume"]) await world.run(world.comment(opened.pr, `/branchline ${command}`));
    expect(stateOf(opened.head)).toBe("failure");
  });

  test("and a late post step does not bring back a success", async () => {
    const { world, stateOf } = await setUp();
    const opened = world.openPr();
    const { server } = world.github;
    server.intercept = async ({ url, json }, handle) =>
      url.pathname.endsWith(opened.head) && json?.state === "success" ? { status: 500 } : handle();
    const job = await world.start(opened);
    await job.result;
    server.intercept = (_, handle) => handle();
    await world.run(world.comment(opened.pr, "/branchline teardown"));
    await job.post();
    expect(stateOf(opened.head)).toBe("error");
  });
});

describe("does not block", () => {
  test("a pull request without the label, but an old event does not speak for one that has it now", async () => {
    const { world, stateOf } = await setUp({ inputs: { label: "preview" } });
    const opened = world.openPr({ files: sampleApp({ build: "fails" }) });
    await world.run(opened);
    expect(world.github.statusOf(opened.head)).toMatchObject({
      state: "success",
      description: expect.stringMatching(/^No preview is needed/),
    });

    world.github.advanceClock(5000);
    await world.run(world.label(opened.pr, "preview"));
    for (const stale of [opened, world.label(opened.pr, "bug"), world.openPr({ branch: opened.pr.branch })]) {
      await world.run(stale);
      expect(stateOf(opened.head)).toBe("failure");
    }
    await world.run(world.unlabel(opened.pr, "preview"));
    expect(stateOf(opened.head)).toBe("success");
  });

  test("a merge queue", async () => {
    const { world, stateOf } = await setUp();
    const pushed = world.push("gh-readonly-queue/main/pr-1-abc", {});
    const group = world.push("gh-readonly-queue/main/pr-2-abc", {});
    await world.run(pushed);
    await world.run(world.event("merge_group", { action: "checks_requested" }, group));
    expect([stateOf(pushed.sha), stateOf(group.sha), world.fixture.server.requests]).toEqual([
      "success",
      "success",
      [],
    ]);
  });

  test("a fork that can get no preview, while one that can waits for its approval", async () => {
    const { world, stateOf } = await setUp({ inputs: { "base-environment": "forks" } });
    const { fake } = world.fixture;
    fake.addService("shop", {}, fake.project.addEnvironment("forks"));
    const forks = { "fork-previews": "true" };
    const [waiting, byEvent, byComment] = [1, 2, 3].map(() => world.openPr({ fork: true }));
    expect((await world.run(waiting)).envelope.warnings).toEqual([]);
    await world.run(world.asTarget(waiting), forks);
    await world.run(world.comment(waiting.pr, "/branchline deploy"), forks);
    await world.run(world.comment(byComment.pr, "/branchline deploy", { author: "contributor" }));
    expect(world.github.statuses).toEqual([]);

    await world.run(world.asTarget(byEvent));
    await world.run(world.comment(byComment.pr, "/branchline deploy"));
    await world.run(world.comment(waiting.pr, `/branchline deploy ${waiting.head}`), forks);
    expect([byEvent, byComment].map(({ head }) => stateOf(head))).toEqual(["success", "success"]);
    expect(world.github.statusOf(waiting.head)?.description).toMatch(/ready, without the checks/);
  });
});

test("that GitHub would not take is posted by the post step", async () => {
  const { world, stateOf } = await setUp();
  const opened = world.openPr({ files: sampleApp({ build: "fails" }) });
  const job = await world.start(opened);
  await until(() => expect(stateOf(opened.head)).toBe("pending"));
  world.github.writesLimitedUntil = Date.now() + 3_600_000;
  await job.result;
  expect(stateOf(opened.head)).toBe("pending");
  world.github.writesLimitedUntil = 0;
  await job.post();
  expect(stateOf(opened.head)).toBe("failure");
});

test.for(["none", "read"] as const)("with `statuses: %s` is a warning, and a finding of `doctor`", async (level) => {
  const workflow = `on: push\npermissions: { statuses: ${level} }\njobs: { deploy: {} }`;
  const { world } = await setUp({ files: { ...sampleApp(), ".github/workflows/deploy.yml": workflow } });
  world.github.permissions.statuses = level;
  const { envelope } = await world.run(world.openPr());
  const fix = expect.stringContaining("Add `statuses: write` to the job's `permissions`");
  expect([envelope.outcome, envelope.warnings]).toEqual(["deployed", [fix]]);

  const env = level === "read" ? { GITHUB_WORKFLOW_REF: "acme/shop/.github/workflows/deploy.yml@refs/heads/main" } : {};
  const doctor = await world.run(world.dispatch(), { command: "doctor" }, { env });
  expect(doctor.envelope.result.findings).toContainEqual(expect.objectContaining({ fix }));
});
