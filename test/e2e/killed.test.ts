import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectGone } from "../platforms/local/harness.js";
import { fetchText } from "../support/fetch-text.js";
import { sampleApp } from "../support/sample-app.js";
import { until } from "../support/until.js";
import { createWorld } from "../support/world.js";

test("a rollback that was killed after the traffic moved is finished by the next, which goes no further back", async () => {
  const world = await createWorld({ platform: "railway" });
  await world.release(sampleApp({ version: "first" }));
  await world.release(sampleApp({ version: "second" }));
  const { merged } = await world.release(sampleApp({ version: "third" }));
  const job = await world.start(world.dispatch(), { command: "rollback", "bake-time": "1m" }, { bundle: "main-step" });
  await job.waitForOutput("watching it");
  await job.kill();
  await job.post();

  const again = await world.run(world.dispatch(), { command: "rollback" }, { checkout: false });
  expect([again.outputs.outcome, await world.inProduction()], again.log).toEqual(["rolled-back", "second"]);
  expect(world.comments(merged.pr)[0]).toContain("Rolled back");
  expect((await world.run(merged.push)).outputs.outcome).toBe("skipped");
});

test("the last healthy release keeps running when a promote is killed after its switch, and run again", async () => {
  const world = await createWorld({ platform: "prisma", inputs: { "health-timeout": "4s" } });
  const { server } = world.fixture;
  const healthy = await world.run(world.dispatch());
  const push = world.push("main", sampleApp({ version: "v2" }));
  const job = await world.start(push, {}, { bundle: "main-step" });
  server.intercept = async ({ url }, handle) => {
    const reply = await handle();
    if (url.pathname.endsWith("/promote")) await job.kill();
    return reply;
  };
  await job.post();
  server.intercept = (_, handle) => handle();
  expect((await world.run(push)).outputs.outcome).toBe("promoted");

  const rollback = await world.run(world.dispatch(), { command: "rollback" });
  expect(rollback.outputs["deployment-id"], rollback.log).toBe(healthy.outputs["deployment-id"]);
  expect(await world.inProduction()).toBe("v1");
});

test("`local` ends the candidate of a killed run", async () => {
  const world = await createWorld({ platform: "local" });
  const pidFile = join(world.folder, "pid");
  const beforeStart = `require("node:fs").writeFileSync(${JSON.stringify(pidFile)}, String(process.pid));`;
  world.repository.commit("main", sampleApp({ run: "unhealthy", beforeStart }));
  const killed = await world.startCli(["deploy", "--health-timeout", "2m"], { bundle: true });
  await until(() => expect(readFileSync(pidFile, "utf8")).toBeTruthy());
  killed.signal("SIGKILL");
  await expectGone(readFileSync(pidFile, "utf8"));

  world.repository.commit("main", sampleApp({ version: "v2" }));
  expect(await fetchText((await world.cli(["deploy", "--json"])).envelope.result.apps[0].url)).toBe("v2");
});

test("a promote that fails after a killed rollback returns to the release that the rollback went to", async () => {
  const world = await createWorld({ platform: "railway" });
  await world.release(sampleApp({ version: "first" }));
  await world.release(sampleApp({ version: "second" }));
  const job = await world.start(world.dispatch(), { command: "rollback", "bake-time": "1m" }, { bundle: "main-step" });
  await job.waitForOutput("watching it");
  await job.kill();
  await job.post();

  const run = await world.release(sampleApp({ version: "third" }), { "smoke-command": "exit 1" });
  expect([run.envelope.production, await world.inProduction()], run.log).toEqual(["restored", "first"]);
});
