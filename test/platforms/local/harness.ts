import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { local } from "../../../src/platforms/local/index.js";
import { startLocalFixture } from "../../fakes/local/fixture.js";
import { sourceIn } from "../../source/checkout.js";
import { onCleanup, temporaryFolder } from "../../support/cleanup.js";
import { platformContext } from "../../support/context.js";
import { fetchText } from "../../support/fetch-text.js";
import { REPOSITORY } from "../../support/repository.js";
import { sampleApp } from "../../support/sample-app.js";
import { until } from "../../support/until.js";

/** With no scripts, so that no test waits for npm. */
export function bareApp(app = {}) {
  return { "package.json": "{}", "server.js": sampleApp(app)["server.js"] };
}

/** Answers `GET /` with its pid, and runs `more` with `server` at hand. */
export function serverApp(more = "", listen = "process.env.PORT") {
  const server = `const server = require("node:http").createServer((request, response) => {
  if (request.url === "/") response.end(String(process.pid));
}).listen(${listen});`;
  return { "package.json": "{}", "server.js": `${server}\n${more}` };
}

/** A process that has ended but that nobody has reaped counts as gone. */
export function isAlive(pid) {
  try {
    process.kill(Number(pid), 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

export async function expectGone(pid) {
  await until(async () => expect(await isAlive(pid)).toBe(false));
}

export async function setUp() {
  const scratch = temporaryFolder();
  const checkout = join(scratch, "shop");
  mkdirSync(checkout);
  const options = { checkout, scratch, repository: REPOSITORY, project: "shop", apps: [{ name: "shop", path: "" }] };
  const fixture = await startLocalFixture(options);
  onCleanup(() => fixture.close());
  const { context, log } = platformContext(fixture, options);
  const machine = await local.connect(context);
  const host = machine.openProject(await machine.createProject("shop"));
  const app = { name: "shop", id: "shop", folder: checkout, settings: {} };

  async function intend(files, settings = {}, variables = {}) {
    const root = temporaryFolder();
    for (const [path, text] of Object.entries(files)) writeFileSync(join(root, path), text);
    const source = await sourceIn(root).load();
    return { app: { ...app, folder: root, settings }, source, variables: new Map(Object.entries(variables)) };
  }

  async function start(target, files, settings = {}, variables = {}) {
    const intent = await intend(files, settings, variables);
    await target.preflight([intent]);
    await target.open([intent]);
    const stamp = { commit: undefined, fingerprint: "0".repeat(32) };
    const rollout = await (await target.app(intent.app)).deploy({ ...intent, stamp, mayFollow: false });
    return { rollout, verdict: await rollout.wait() };
  }

  async function takeLive(rollout) {
    const verdict = await rollout.wait();
    expect(verdict).toMatchObject({ state: "staged" });
    await until(async () => expect(await fetchText(verdict.url)).toBeTruthy());
    return { rollout, id: rollout.id, url: await verdict.switchTraffic() };
  }

  const release = async (...args) => takeLive((await start(...args)).rollout);
  const folderOf = (target) => fixture.targets().find(({ folder }) => folder.endsWith(target.name)).folder;
  const routerOf = (target) => JSON.parse(readFileSync(join(folderOf(target), "router.json"), "utf8"));
  return { fixture, context, log, machine, host, app, intend, start, takeLive, release, folderOf, routerOf };
}
