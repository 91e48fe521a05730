import { readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { local } from "../../../src/platforms/local/index.js";
import { freePort } from "../../../src/platforms/local/router/loopback.js";
import { temporaryFolder } from "../../support/cleanup.js";
import { fetchText } from "../../support/fetch-text.js";
import { bareApp, expectGone, serverApp, setUp } from "./harness.js";

it("builds and migrates in a copy, with the app's variables", async () => {
  const { host, release } = await setUp();
  const files = {
    ...bareApp({ beforeStart: `process.env.STEPS = require("node:fs").readFileSync("steps", "utf8");` }),
    "step.js": `require("node:fs").appendFileSync("steps", process.argv[2] + process.env.MARK);`,
  };
  const settings = { buildCommand: "node step.js build", preDeployCommand: "node step.js migrate" };
  const { url } = await release(host.production(), files, settings, { MARK: "!" });
  expect(await fetchText(`${url}/env/STEPS`)).toBe("build!migrate!");
});

it("tells a failed pre-deploy command from a failed build", async () => {
  const { host, start } = await setUp();
  const files = { ...bareApp(), "migrate.js": `console.log("No such table"); process.exit(3);` };
  const { rollout, verdict } = await start(host.production(), files, { preDeployCommand: "node migrate.js" });
  expect(verdict).toEqual({ state: "failed", stage: "pre-deploy", why: "The pre-deploy command exited with code 3." });
  expect((await rollout.evidence("deploy")).log).toBe("No such table");
});

it.each([
  ["main", { main: "./app.js" }, "app.js"],
  ["a main with an odd name", { main: "my app$.js" }, "my app$.js"],
  ["server.js when main is missing", { main: "index.js" }, "server.js"],
  ["index.js", {}, "index.js"],
])("without a start script, starts %s", async (_name, manifest, file) => {
  const { host, release } = await setUp();
  const files = { "package.json": JSON.stringify(manifest), [file]: bareApp()["server.js"] };
  expect(await fetchText((await release(host.production(), files)).url)).toBe("v1");
});

it("asks for start-command before it writes anything", async () => {
  const { fixture, host, intend } = await setUp();
  await expect(host.preview("feature").preflight([await intend({ "package.json": "{}" })])).rejects.toMatchObject({
    code: "USAGE_ERROR",
    details: { fix: expect.stringContaining("`start-command`") },
  });
  expect(await fixture.previews()).toEqual([]);
});

it("refuses a port that it could not honour", async () => {
  const { host, intend } = await setUp();
  const intent = await intend(bareApp(), { port: 3000 });
  await expect(host.production().preflight([intent])).rejects.toMatchObject({ code: "FEATURE_UNAVAILABLE" });
});

it("gives an app a port that the system will not hand to another program while it starts", async () => {
  // Three, since one that is in use falls back to the system's choice.
  const ports = await Promise.all([freePort(), freePort(), freePort()]);
  expect(Math.min(...ports)).toBeLessThan(32_768);
});

it("fails an app that ignores PORT", async () => {
  const { host, start } = await setUp();
  const announce = `server.on("listening", () => console.log("Listening on port " + server.address().port));`;
  const { verdict } = await start(host.production(), serverApp(announce, "0, '127.0.0.1'"));
  expect(verdict).toMatchObject({ state: "failed", stage: "run", why: expect.stringContaining("wrong port") });
});

it("leaves an app that never listens to the probe", async () => {
  const { host, start } = await setUp();
  const { verdict } = await start(host.production(), { "server.js": "setInterval(() => {}, 1000);" });
  expect(verdict.state).toBe("staged");
  expect(local.isEdgeReply(await fetch(verdict.url))).toBe(true);
});

it("abandons a candidate, but never what took traffic", async () => {
  const { host, release, start, folderOf } = await setUp();
  const target = host.production();
  const live = await release(target, bareApp());
  const { rollout, verdict } = await start(target, serverApp());
  const pid = await fetchText(verdict.url);
  expect([await rollout.cancel(), await live.rollout.cancel()]).toEqual([true, false]);
  await expectGone(pid);
  await expect(verdict.switchTraffic()).rejects.toMatchObject({ code: "RUN_FAILED" });
  expect(await fetchText(live.url)).toBe("v1");
  expect(readdirSync(join(folderOf(target), "builds"))).toEqual([live.id]);
});

it("keeps five builds, each with the variables that it had", async () => {
  const { host, app, release, takeLive, folderOf } = await setUp();
  const target = host.production();
  for (const round of "123456") await release(target, bareApp(), {}, { ROUND: round });
  expect(readdirSync(join(folderOf(target), "builds"))).toHaveLength(5);
  const hosted = await target.app(app);
  const history = await hosted.history();
  await expect(hosted.rollBackTo(history[5])).rejects.toMatchObject({ code: "ROLLBACK_UNAVAILABLE" });
  const { url } = await takeLive(await hosted.rollBackTo(history[4]));
  expect(await fetchText(`${url}/env/ROUND`)).toBe("2");
  expect((await hosted.history()).slice(0, 2)).toMatchObject([
    { restores: history[4].id, wasLive: true },
    { id: history[0].id, wasRolledBack: true },
  ]);
});

it("loses no write when several come at once", async () => {
  const { host, app, intend } = await setUp();
  const intent = await intend(bareApp());
  const names = ["A", "B", "C", "D", "E", "F"];
  const urls = await Promise.all(
    names.map(async (name) => {
      const target = host.preview("feature");
      const [url] = await target.open([intent]);
      await (await target.app(app)).writeVariables({ set: new Map([[name, "1"]]), remove: [], managedNames: [] });
      return url;
    }),
  );
  expect(new Set(urls).size).toBe(1);
  const [{ variables }] = await host.preview("feature").inspect([app]);
  expect([...variables.keys()].sort()).toEqual(names);
});

it.runIf(process.platform !== "win32")("keeps its state from other users", async () => {
  const { fixture, host, release, folderOf } = await setUp();
  const { id } = await release(host.production(), bareApp());
  const files = ["state.json", "router.json", `logs/${id}.log`].map((file) => join(folderOf(host.production()), file));
  expect([fixture.home, ...files].map((path) => statSync(path).mode & 0o077)).toEqual([0, 0, 0, 0]);
});

it("refuses a home in the checkout, through a link too", async () => {
  const { context } = await setUp();
  const link = join(temporaryFolder(), "link");
  symlinkSync(context.repository.root, link, "junction");
  for (const folder of [context.repository.root, link]) {
    const environment = { BRANCHLINE_HOME: join(folder, "new", "state") };
    await expect(local.connect({ ...context, environment })).rejects.toMatchObject({ code: "USAGE_ERROR" });
  }
});

it("keeps repositories apart", async () => {
  const { context, machine } = await setUp();
  const [ours] = await machine.listProjects();
  const repository = { ...context.repository, key: "acme/other" };
  const other = await local.connect({ ...context, repository, findRepositoryKeys: async () => [repository.key] });
  expect(await other.listProjects()).toEqual([]);
  expect(await other.getProject(ours.id)).toBeUndefined();
  expect((await other.createProject(ours.name)).id).not.toBe(ours.id);
});
