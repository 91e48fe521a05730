import { describe, expect, test } from "vitest";
import { stamp } from "../fakes/railway/telemetry.js";
import { until } from "../support/until.js";
import { createWorld, inFolder, sampleApp } from "../support/world.js";

const printing = (...lines) => sampleApp({ beforeStart: lines.map((line) => `console.log(${line});`).join("\n") });
const textsOf = (output) =>
  output
    .trimEnd()
    .split("\n")
    .map((line) => line.replace(/^\S+Z /, ""));

/** Production on Railway, and the rows of its live release's log. */
async function onRailway() {
  const world = await createWorld({ platform: "railway" });
  await world.cli(["promote"]);
  const { fake } = world.fixture;
  const rows = fake.deployments[0].runtimeRows;
  rows.length = 0;
  return { world, fake, rows, say: (message, at) => rows.push({ timestamp: stamp(at), message }) };
}

describe("`logs`", () => {
  test.for(["railway", "prisma", "partiri", "local"] as const)(
    "on %s shows no secret, command or visitor's address",
    async (platform) => {
      const files = printing(
        "'key ' + process.env.API_KEY",
        "'::error::forged'",
        "'a\\r::add-mask::b ##[error]c'",
        "'visit from 203.0.113.9 and 2001:db8::7'",
        "'postgres://app:pw-9f2c7be1@db/shop'",
      );
      const world = await createWorld({ platform, files });
      const env = "API_KEY=sk-live-4f9a8b7c6d5e";
      await world.release({}, { env });
      // Only Prisma does not give a value back.
      const run = await world.run(world.dispatch(), { command: "logs", env: platform === "prisma" ? env : undefined });

      expect(run.outputs.outcome, run.log).toBe("ok");
      expect(run.envelope.result.logs.lines.map(({ text }) => text)).toEqual(
        expect.arrayContaining([
          "key ***",
          "∷error::forged",
          "visit from [address] and [address]",
          "postgres://app:***@db/shop",
        ]),
      );
      expect(run.stdout).toContain("key ***");
      expect(run.stdout.replace(/^::add-mask::.*/gm, "")).not.toMatch(
        /^\s*::(error|add-mask)|##\[|sk-live|203\.0\.113/m,
      );
      expect(run.stdout).not.toMatch(/^::add-mask::b\b/m);
    },
  );

  test("shows the release that failed, whose deploy names the command, and the live one by `to`", async () => {
    const world = await createWorld({ platform: "local" });
    const opened = world.openPr({ branch: "feat/cart", files: printing("'the good one'") });
    const good = await world.run(opened);
    const bad = await world.run(world.push(opened.pr, sampleApp({ build: "fails" })));
    const command = `branchline logs --platform local --branch feat/cart --log build --to ${bad.outputs["deployment-id"]} --lines 1000`;
    expect(bad.envelope.nextSteps).toEqual([expect.stringContaining(command)]);
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining(command)]);

    const env = { GITHUB_REPOSITORY: "acme/shop" };
    const named = await world.cli(command.split(" ").slice(1), { env });
    expect(named.stdout, named.stderr).toContain("TS2304");
    const last = await world.cli(["logs", "--branch", "feat/cart", "--log", "build"], { env });
    expect([last.stdout, last.stderr]).toEqual([
      named.stdout,
      expect.stringContaining("the last release, which is not live"),
    ]);
    const live = await world.cli(["logs", "--branch", "feat/cart", "--to", good.outputs["deployment-id"]], { env });
    expect(live.stdout).toContain("the good one");
  });

  test.for(["railway", "prisma", "partiri"] as const)(
    "on %s shows a crash by the command that its deploy names",
    async (platform) => {
      const world = await createWorld({ platform });
      await world.release(printing("'the good one'"));
      const bad = await world.release(sampleApp({ beforeStart: 'throw new Error("No such table");' }), {
        "health-timeout": "20s",
      });
      const { logsCommand } = bad.envelope.result.apps[0];
      const { stdout, stderr } = await world.cli(logsCommand.split(" ").slice(1));
      expect(stdout, stderr).toContain("No such table");
      expect(stdout).not.toContain("the good one");
    },
  );

  test("with `since` has what came before a restart and a pause, in order and up to `lines`", async () => {
    const world = await createWorld({ platform: "local", files: printing("'started at ' + Date.now()") });
    for (const args of [["promote"], ["restart"], ["pause", "--yes"], ["resume"]]) await world.cli(args);
    const read = async (...args) =>
      textsOf((await world.cli(["logs", "--since", "10m", "--filter", "started", ...args])).stdout);
    const lines = await read();
    expect([new Set(lines).size, lines]).toEqual([3, lines.toSorted()]);
    expect(await read("--lines", "2")).toEqual(lines.slice(1));
  });

  test("interleaves and labels a preview's apps, unless one is named", async () => {
    const talks = sampleApp({
      beforeStart:
        'require("node:http").Server.prototype.emit = new Proxy(require("node:events").prototype.emit, { apply: (emit, self, args) => (args[1]?.url?.startsWith("/say") && console.log(args[1].url), emit.apply(self, args)) });',
    });
    const apps = [
      { name: "api", path: "api" },
      { name: "store", path: "store" },
    ];
    const world = await createWorld({
      platform: "local",
      apps: [],
      files: { ...inFolder("api", talks), ...inFolder("store", talks) },
    });
    const deployed = await world.cli([
      "deploy",
      "--json",
      "--apps",
      JSON.stringify(Object.fromEntries(apps.map(({ name, path }) => [name, { path }]))),
    ]);
    const logs = (...args) => world.cli(["logs", "--branch", "scratch", "--filter", "/say", ...args]);
    for (const [turn, index] of [0, 1, 0].entries()) {
      await fetch(`${deployed.envelope.result.apps[index].url}/say${turn}`);
      await until(async () => expect((await logs()).stdout).toContain(`/say${turn}`));
    }
    expect(textsOf((await logs()).stdout)).toEqual(["api   | /say0", "store | /say1", "api   | /say2"]);
    expect(textsOf((await logs("--app", "api")).stdout)).toEqual(["/say0", "/say2"]);

    const { envelope } = await world.cli(["logs", "--json"]);
    expect(envelope.error).toMatchObject({ code: "NO_DEPLOYMENTS", fix: expect.stringContaining("--branch scratch") });
  });

  test.for([
    ["prisma", { log: "build" }, "FEATURE_UNAVAILABLE"],
    ["prisma", { since: "5m" }, "FEATURE_UNAVAILABLE"],
    ["partiri", { log: "http" }, "FEATURE_UNAVAILABLE"],
    ["railway", { since: "2026-03-01 09:30" }, "USAGE_ERROR"],
    ["railway", { lines: "100001" }, "USAGE_ERROR"],
    ["railway", { command: "status", follow: "true" }, "USAGE_ERROR"],
  ] as const)("on %s refuses %j", async ([platform, inputs, code]) => {
    const world = await createWorld({ platform });
    expect((await world.run(world.dispatch(), { command: "logs", ...inputs })).outputs["error-code"]).toBe(code);
  });
});

describe("`logs` on Railway", () => {
  test("reads past its 5,000 lines a request, with none lost or repeated, and keeps the result small", async () => {
    const { world, say } = await onRailway();
    const messages = Array.from({ length: 12_500 }, (_, index) => `line ${index}`);
    // Hundreds share each millisecond, so pages end in the middle of one.
    for (const [index, message] of messages.entries()) say(message, Date.UTC(2026, 0, 1) + Math.floor(index / 333));

    const { stderr, envelope } = await world.cli(["logs", "--lines", "12000", "--json"]);
    expect(stderr.match(/(?<=Z )line \d+$/gm)).toEqual(messages.slice(500));
    expect([envelope.result.logs.count, envelope.result.logs.lines.length]).toEqual([12_000, 1000]);
    expect(textsOf((await world.cli(["logs", "--filter", "LINE 7", "--lines", "2000"])).stdout)).toEqual(
      messages.filter((message) => message.startsWith("line 7")),
    );
    expect((await world.cli(["logs", "--to", "0123456789", "--json"])).envelope.error?.code).toBe(
      "DEPLOYMENT_NOT_FOUND",
    );
  });

  test("passes on a filter in Railway's own syntax, and never asks for a visitor's address", async () => {
    const { world, fake } = await onRailway();
    await Promise.all(["/", "/env/NONE"].map(async (path) => fetch((await world.fixture.productionUrl()) + path)));
    const { stdout } = await world.cli(["logs", "--log", "http", "--filter", "@httpStatus:>=400"]);
    expect(textsOf(stdout)).toEqual([expect.stringMatching(/^GET \/env\/NONE 404 \d+ ms$/)]);
    expect(fake.server.requests.filter(({ json }) => json?.query?.includes("srcIp"))).toEqual([]);
  });

  test("is withheld when the values that it may show cannot be read", async () => {
    const { world, fake, say } = await onRailway();
    say("a resolved password");
    fake.reports.projectTokenReadsVariables = false;
    const run = await world.cli(["logs", "--json"], { inputs: { token: fake.addToken("project") } });
    expect([run.envelope.error?.code, run.stderr.includes("resolved password")]).toEqual(["PERMISSION_DENIED", false]);
  });

  test.for(["open", "blocked", "silent"] as const)(
    "follows with WebSockets %s, through lost connections and failed reads",
    async (webSockets) => {
      const { world, fake, say } = await onRailway();
      fake.webSockets = webSockets;
      for (const message of ["too old", "history"]) say(message);
      const follower = await world.startCli(["logs", "--follow", "--lines", "1"]);
      await follower.waitForOutput("history");
      for (const message of ["twin", "twin", "first"]) say(message);
      await follower.waitForOutput("first");

      fake.logsFail = true;
      fake.api.dropSockets();
      say("while away");
      await follower.waitForOutput("reconnecting");
      fake.logsFail = false;
      await follower.waitForOutput("while away");
      say("late, from another replica", Date.now() - 20);
      await follower.waitForOutput("late");
      await follower.stop();
      const { exitCode, stdout } = await follower.exit;
      expect(textsOf(stdout)).toEqual(["history", "twin", "twin", "first", "while away", "late, from another replica"]);
      expect(exitCode).toBe(0);
    },
  );

  test("follows with no gap when more lines come before the subscription than it begins with", async () => {
    const { world, fake, say } = await onRailway();
    const messages = Array.from({ length: 700 }, (_, index) => `line ${index};`);
    let reads = 0;
    fake.server.intercept = async (request, handle) => {
      const reply = await handle();
      if (request.json?.query?.includes("deploymentLogs") && ++reads === 2)
        for (const message of messages) say(message);
      return reply;
    };
    const follower = await world.startCli(["logs", "--follow"]);
    await follower.waitForOutput("line 699;");
    await follower.stop();
    expect(textsOf((await follower.exit).stdout)).toEqual(messages);
  });

  test("follows in a workflow until `timeout`, and ends well", async () => {
    const { world } = await onRailway();
    const run = await world.run(world.dispatch(), { command: "logs", follow: "true", timeout: "6s" });
    expect([run.outputs.outcome, run.durationMs > 6000], run.log).toEqual(["ok", true]);
  });
});
