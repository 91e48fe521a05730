// A run that is killed between the start of a release and the end of its checks.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fieldsOf } from "../fakes/railway/api.js";
import { PLATFORMS } from "../faults/platforms.js";
import { expectGone } from "../platforms/local/harness.js";
import { createHold } from "../support/hold.js";
import { failingWhen } from "../support/sample-app.js";
import { until } from "../support/until.js";
import { visit } from "../support/visitors.js";
import { createWorld, type PlatformName, sampleApp } from "../support/world.js";

const ALERT = /^::error .*without having passed its checks/m;
const onPosix = test.runIf(process.platform !== "win32");

/** Production serves `good`. The smoke test fails for `bad`, and waits while the file `held` exists. */
async function setUp(platform: PlatformName) {
  const world = await createWorld({ platform, inputs: { "health-timeout": "4s" } });
  const [held, script] = ["held", "smoke.cjs"].map((name) => join(world.folder, name));
  writeFileSync(
    script,
    `const wait = setInterval(() => {
      if (require("node:fs").existsSync(${JSON.stringify(held)})) return;
      clearInterval(wait);
      require("node:http").get(process.env.BRANCHLINE_URL, (reply) =>
        reply.on("data", (text) => process.exit(String(text) === "bad" ? 1 : 0)));
    }, 20);`,
  );
  const publish = platform === "partiri" ? PLATFORMS.partiri(world.fixture as never).publishImage : undefined;
  const merge = (app: Parameters<typeof sampleApp>[0]) => {
    world.inputs.image = publish?.(app.version, sampleApp(app));
    return world.merge(world.openPr({ files: sampleApp(app) }).pr);
  };
  const good = merge({ version: "good" });
  await world.run(good);
  world.inputs["smoke-command"] = `node ${script}`;

  async function killPromote(app) {
    const merged = merge(app);
    writeFileSync(held, "");
    const job = await world.start(merged, {}, { bundle: "main-step" });
    await job.waitForOutput("running the smoke test");
    const killed = await job.kill();
    rmSync(held);
    return { merged, job, killed };
  }
  return { world, good, held, merge, killPromote };
}

describe("a promote that is killed once its release is live", () => {
  test.for(["railway", "partiri"] as const)(
    "on %s raises an alert, and its re-run takes a bad one back",
    async (platform) => {
      const { world, good, killPromote } = await setUp(platform);
      const { merged, job, killed } = await killPromote({ version: "bad" });
      const post = await job.post();
      expect([post.exitCode, post.log]).toEqual([1, expect.stringMatching(ALERT)]);
      expect(await world.inProduction()).toBe("bad");

      const again = await world.rerun(killed);
      expect(again.envelope, again.log).toMatchObject({
        production: "restored",
        error: { meta: { cause: "smoke-test" } },
        result: { apps: [{ servingCommit: good.sha }] },
      });
      expect([await world.inProduction(), world.comments(merged.pr)]).toEqual([
        "good",
        [expect.stringContaining("production restored")],
      ]);
      const count = await world.fixture.deploymentCount("production");
      expect((await world.rerun(again)).envelope).toMatchObject({ ok: false, production: "unchanged" });
      expect(await world.fixture.deploymentCount("production")).toBe(count);
    },
  );

  test("with a good release is checked by the re-run, which builds nothing and puts it on record", async () => {
    const { world, killPromote } = await setUp("railway");
    const { merged, killed } = await killPromote({ version: "better" });
    const again = await world.rerun(killed);
    expect([again.outputs.outcome, await world.fixture.deploymentCount("production")], again.log).toEqual([
      "unchanged",
      2,
    ]);
    expect(again.log).toMatch(/checking the live release.*smoke test.*healthy/s);
    expect((await world.run(merged.push)).log).not.toContain("checking the live release");
  });

  test.for([
    ["a later commit that leaves the app alone", (world) => world.run(world.push("main"))],
    ["a later commit that does not build", (world) => world.release(sampleApp({ build: "fails" }))],
    ["a `restart`", (world) => world.run(world.dispatch(), { command: "restart" })],
  ] as const)("with a bad release is taken back by %s", async ([, run]) => {
    const { world, killPromote } = await setUp("railway");
    await (await killPromote({ version: "bad" })).job.post();
    const next = await run(world);
    expect([next.envelope.production, await world.inProduction()], next.log).toEqual(["restored", "good"]);
  });

  test.for([
    ["the smoke test", { version: "bad" }, "running the smoke test"],
    ["the probe", { version: "bad", run: "unhealthy" }, "not healthy yet"],
  ] as const)("with no GitHub is taken back by the same command again, when it fails %s", async ([, app, pattern]) => {
    const { world, held, merge } = await setUp("railway");
    merge(app);
    writeFileSync(held, "");
    const killed = await world.startCli(["promote", "--health-timeout", "1m"], { branch: "main", bundle: true });
    await killed.waitForOutput(pattern);
    killed.signal("SIGKILL");
    await killed.exit;
    rmSync(held);
    const again = await world.cli(["promote", "--json"], { branch: "main" });
    expect([again.envelope.production, await world.inProduction()], again.stderr).toEqual(["restored", "good"]);
  });

  test.for(["with GitHub", "without"])("on `local` during the bake goes back to the commit before, %s", async (how) => {
    const world = await createWorld({ platform: "local", inputs: how === "without" ? { "github-token": "" } : {} });
    const good = await world.release(sampleApp({ version: "good" }));
    const broken = sampleApp({ version: "broken", beforeStart: failingWhen('request.url === "/buy"') });
    const merged = world.merge(world.openPr({ files: broken }).pr);
    const job = await world.start(merged, { "max-error-rate": "5%", "bake-time": "10m" }, { bundle: "main-step" });
    await job.waitForOutput("judging its visitors");
    const killed = await job.kill();
    expect((await job.post()).log).toMatch(ALERT);

    visit(`${good.outputs.url}/buy`);
    const again = await world.rerun(killed);
    expect(again.envelope, again.log).toMatchObject({
      production: "restored",
      error: { meta: { cause: "error-rate" } },
      result: { apps: [{ servingCommit: good.merged.sha }] },
    });
    expect(await world.inProduction()).toBe("good");
  });
});

describe("a promote that ends while the platform builds", () => {
  async function startBuilding(platform: PlatformName) {
    const { world, merge } = await setUp(platform);
    const hold = createHold();
    const merged = merge({ version: "bad", [platform === "partiri" ? "beforeStart" : "beforeBuild"]: hold.script });
    return { world, hold, start: () => world.start(merged, {}, { bundle: "main-step" }) };
  }

  onPosix.for([
    ["SIGKILL", "during the build"],
    ["SIGKILL", "before Railway has answered the upload"],
    ["SIGINT", "before Railway has answered the upload"],
  ] as const)("by %s %s never takes the traffic", async ([signal, when]) => {
    const { world, hold, start } = await startBuilding("railway");
    const { fake } = world.fixture;
    fake.server.intercept = async ({ url }, handle) => {
      const reply = await handle();
      return when !== "during the build" && url.pathname.endsWith("/up") ? new Promise(() => {}) : reply;
    };
    const job = await start();
    await hold.reached();
    job.signal(signal);
    const post = await job.post();
    hold.release();
    await fake.deployments[1].settled;
    expect([post.exitCode, fake.deployments[1].status, await world.inProduction()], post.log).toEqual([
      0,
      "REMOVED",
      "good",
    ]);
  });

  test("is stopped although a later step has deleted its `env-file`", async () => {
    const { world, hold, start } = await startBuilding("railway");
    world.inputs["env-file"] = join(world.folder, ".env");
    writeFileSync(world.inputs["env-file"], "GREETING=hello");
    const job = await start();
    await hold.reached();
    await job.kill();
    rmSync(world.inputs["env-file"]);
    const post = await job.post();
    expect([post.exitCode, world.fixture.fake.deployments[1].status], post.log).toEqual([0, "REMOVED"]);
  });

  test.for([
    ["Railway refuses to cancel it", "railway", (fake) => fake.refusals.set("deploymentCancel", "Not Authorized")],
    ["Railway is down", "railway", (fake) => Object.assign(fake.server, { intercept: async () => ({ status: 503 }) })],
    ["Partiri, which cannot cancel, has it", "partiri", () => {}],
  ] as const)("is the subject of an alert when %s", async ([, platform, arrange]) => {
    const { world, hold, start } = await startBuilding(platform);
    const job = await start();
    await hold.reached();
    await job.kill();
    arrange(world.fixture.fake);
    const post = await job.post();
    expect([post.exitCode, post.log]).toEqual([1, expect.stringMatching(ALERT)]);
    expect(world.github.deployments.at(-1).statuses[0].state).toBe("error");
  });
});

test("the post step does not cancel the rollback of a run that was killed while it went back", async () => {
  const { world, merge } = await setUp("railway");
  const { fake } = world.fixture;
  const job = await world.start(merge({ version: "bad" }), {}, { bundle: "main-step" });
  fake.server.intercept = async (request, handle) => {
    if (fieldsOf(request).includes("deploymentRollback")) await job.kill();
    return handle();
  };
  expect((await job.post()).log).toMatch(ALERT);
  await fake.deployments[2].settled;
  expect(await world.inProduction()).toBe("good");
  expect(world.fixture.writes().flatMap(fieldsOf)).not.toContain("deploymentCancel");
});

test("on Partiri, the re-run of a promote that was killed while it went back returns to the good image", async () => {
  const { world, merge } = await setUp("partiri");
  const job = await world.start(merge({ version: "bad" }), {}, { bundle: "main-step" });
  let deploys = 0;
  world.fixture.server.intercept = async ({ url }, handle) => {
    const reply = await handle();
    if (url.pathname.includes("/jobs/services/deploy/") && ++deploys === 2) await job.kill();
    return reply;
  };
  const killed = await job.result;
  await until(async () => expect(await world.inProduction()).toBe("good"));

  const again = await world.rerun(killed);
  expect([again.envelope.production, await world.inProduction()], again.log).toEqual(["restored", "good"]);
});

onPosix("a promote that is cancelled once its release is live says that it is unchecked", async () => {
  const { world, held, merge } = await setUp("railway");
  writeFileSync(held, "");
  const job = await world.start(merge({ version: "bad" }), {}, { bundle: "main-step" });
  await job.waitForOutput("running the smoke test");
  job.signal("SIGINT");
  expect((await job.result).envelope).toMatchObject({
    production: "changed",
    result: { alerts: [expect.stringContaining("is live in production without having passed its checks")] },
  });
});

onPosix.for([
  ["local", "build-command"],
  ["local", "pre-deploy-command"],
  ["local", "seed-command"],
  ["prisma", "build-command"],
  ["prisma", "seed-command"],
  ["railway", "smoke-command"],
] as const)("on %s, `%s` and its children end with a killed run", async ([platform, input]) => {
  const world = await createWorld({
    platform,
    inputs: { "env-preview": "DATABASE_URL=postgres://db.example.com/trial" },
  });
  const [pids, late] = ["pids", "late"].map((name) => join(world.folder, name));
  const command = `sleep 600 & echo $$ $! > ${pids}; wait; touch ${late}`;
  const job = await world.start(world.openPr(), { [input]: command }, { bundle: "main-step" });
  await until(() => expect(readFileSync(pids, "utf8")).toMatch(/^\d+ \d+\n/), 60_000);
  await job.kill();
  for (const pid of readFileSync(pids, "utf8").trim().split(" ")) await expectGone(pid);
  expect(existsSync(late)).toBe(false);
});
