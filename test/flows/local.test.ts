import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, it } from "vitest";
import { closeRouters } from "../fakes/local/fixture.js";
import { onCleanup } from "../support/cleanup.js";
import { until } from "../support/until.js";
import { createWorld, fetchText, sampleApp } from "../support/world.js";

async function setUp() {
  const world = await createWorld({ platform: "local", inputs: { "health-timeout": "10s" } });
  const run = async (...args) => (await world.cli([...args, "--json"])).envelope;
  const promote = (app, ...args) => {
    world.repository.commit("main", sampleApp(app));
    return run("promote", ...args);
  };
  return { world, run, promote };
}

it("deploys a plain folder with no flags, and leaves the folder as it was", async () => {
  const { world } = await setUp();
  const cwd = join(world.folder, "plain app");
  mkdirSync(cwd);
  const beforeBuild = `require("node:fs").writeFileSync("built", "");`;
  for (const [file, text] of Object.entries(sampleApp({ beforeBuild }))) writeFileSync(join(cwd, file), text);
  const home = join(world.folder, "fresh-home");
  onCleanup(() => closeRouters(home));
  const cli = (...args) => world.cli(args, { cwd, inputs: false, env: { BRANCHLINE_HOME: home } });

  expect((await cli("deploy", "--dry-run")).exitCode).toBe(0);
  expect(existsSync(home)).toBe(false);
  const { stdout, stderr } = await cli("deploy");
  const url = /http:\/\/127\.0\.0\.1:\d+/.exec(stdout)?.[0];
  expect(await fetchText(url), stderr).toBe("v1");
  expect(existsSync(join(cwd, "built"))).toBe(false);
  expect((await cli("deploy", "--json")).envelope.outcome).toBe("unchanged");
  expect((await cli("teardown", "--json")).envelope.outcome).toBe("removed");
  await expect(fetchText(url)).rejects.toThrow();
});

it("fails no request across good and unhealthy promotes and rollbacks", async () => {
  const { world, run, promote } = await setUp();
  expect(await run("promote")).toMatchObject({ outcome: "promoted" });
  const url = await world.fixture.productionUrl();
  const answers = [];
  let isDone = false;
  const client = (async () => {
    while (!isDone) {
      const answer = await fetch(url)
        .then((reply) => reply.text())
        .catch(String);
      if (answer !== answers.at(-1)) answers.push(answer);
    }
  })();
  try {
    expect(await promote({ version: "v2" })).toMatchObject({ outcome: "promoted" });
    const unhealthy = await promote({ version: "unhealthy", run: "unhealthy" }, "--health-timeout", "1s");
    expect(unhealthy).toMatchObject({ outcome: "failed", production: "unchanged" });
    const [newest] = (await promote({ version: "v3" })).result.apps;
    for (const to of [[], [], ["--to", newest.deploymentId]]) {
      expect(await run("rollback", ...to)).toMatchObject({ outcome: "rolled-back" });
    }
  } finally {
    isDone = true;
    await client;
  }
  expect(answers).toEqual(["v1", "v2", "v3", "v2", "v1", "v3"]);
}, 240_000);

it("prunes variables with no GitHub to remember them", async () => {
  const { run } = await setUp();
  await run("deploy", "--env", "KEPT=1\nDROPPED=2");
  const [{ url }] = (await run("deploy", "--env", "KEPT=1", "--env-prune")).result.apps;
  expect(await fetchText(`${url}/env/KEPT`)).toBe("1");
  await expect(fetchText(`${url}/env/DROPPED`)).rejects.toThrow("404");
});

it("says why the router got no answer from an app that does listen", async () => {
  const { world, run } = await setUp();
  const server = `require("node:net").createServer((socket) => socket.on("error", () => {}).once("data", () => socket.end("SSH-2.0"))).listen(process.env.PORT);`;
  world.repository.commit("main", { "server.js": server });
  expect((await run("promote", "--health-timeout", "1s")).error).toMatchObject({
    why: expect.stringContaining("HPE_INVALID_CONSTANT"),
    meta: { cause: "bad-answer" },
  });
});

it.skipIf(process.platform === "win32")("does not take another program on the app's port for the app", async () => {
  const { world, run } = await setUp();
  const file = join(world.folder, "port");
  const server = `require("node:fs").writeFileSync(${JSON.stringify(file)}, process.env.PORT); setInterval(() => {}, 1000);`;
  world.repository.commit("main", { "server.js": server });
  const deploying = run("deploy");
  const port = await until(() => Number(/\d+/.exec(readFileSync(file, "utf8"))[0]));
  const other = createServer((_request, response) => response.end("another program")).listen(port, "127.0.0.1");
  onCleanup(() => other.close());
  expect((await deploying).error).toMatchObject({
    code: "RUN_FAILED",
    why: expect.stringContaining("another program"),
  });
});
