import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { powerShell } from "../source/saved.js";
import { createWorld, fetchText, inFolder, sampleApp } from "../support/world.js";

const json = JSON.stringify;
const setUp = (files) => createWorld({ platform: "local", files, inputs: { "start-command": undefined } });
const deploy = async (files, inputs = {}) => {
  const world = await setUp(files);
  return Object.assign(await world.run(world.openPr(), inputs), { world });
};
const statusOf = async (url) => (await fetch(url)).status;

test("a plain index.html is served, without the files that a visitor must not see", async () => {
  const run = await deploy({ "index.html": "Home", "about.html": "About", ".env": "KEY=1" });
  const { url, outcome } = run.outputs;
  expect(outcome, run.log).toBe("deployed");
  expect([await fetchText(url), await fetchText(`${url}/about`)]).toEqual(["Home", "About"]);
  const hidden = [".env", "%2eenv", "a%2F..%2F.env", "missing"];
  expect(await Promise.all(hidden.map((path) => statusOf(`${url}/${path}`)))).toEqual([404, 404, 404, 404]);
});

test("a static build is served under its own base path, and again after a rollback", async () => {
  const build = `fs.mkdirSync("dist"); fs.writeFileSync("dist/app.js", process.env.VERSION);
    fs.writeFileSync("dist/index.html", '<script src="/shop/app.js"></script>');`;
  const files = { "package.json": "{}", "index.html": "Template", "build.js": `const fs = require("fs"); ${build}` };
  const world = await setUp(files);
  const promote = (version) => world.release({}, { "build-command": "node build.js", env: `VERSION=${version}` });
  const { url } = (await promote("one")).outputs;
  expect(await fetchText(`${url}/shop/cart/1`)).toContain("/shop/app.js");
  await promote("two");
  expect(await fetchText(`${url}/shop/app.js`)).toBe("two");
  await world.run(world.dispatch(), { command: "rollback" });
  expect(await fetchText(`${url}/shop/app.js`)).toBe("one");
});

test.skipIf(process.platform === "win32" || spawnSync("python3", ["--version"]).status !== 0)(
  "a Procfile's `web` line starts a Python app",
  async () => {
    const run = await deploy({ Procfile: "web: python -m http.server $PORT --bind 127.0.0.1", "app.py": "print()" });
    expect(await fetchText(`${run.outputs.url}/app.py`), run.log).toBe("print()");
  },
);

test("the monorepo example runs as it is", async () => {
  const example = parse(readFileSync(join(import.meta.dirname, "../../examples/workflows/monorepo.yml"), "utf8"));
  const member = (name) => inFolder(`apps/${name}`, sampleApp({ name, version: name }));
  const files = { "package.json": json({ workspaces: ["apps/*"] }), ...member("api"), ...member("web") };
  const run = await deploy(files, { apps: example.jobs.deploy.steps[1].with.apps });
  const { api, web } = JSON.parse(run.outputs.urls);
  expect([await fetchText(api), await fetchText(web)], run.log).toEqual(["api", "web"]);
});

test.for([
  ["UTF-16", powerShell],
  ["a code page", (text) => Buffer.from(text, "latin1")],
] as const)("a package.json in %s is read by npm too", async ([, save]) => {
  const manifest = json({ name: "shop", description: "Café", scripts: { start: "node server.js café" } });
  const run = await deploy({
    ...sampleApp({ beforeStart: "process.env.WORD = process.argv[2];" }),
    "package.json": save(manifest),
  });
  expect(await fetchText(`${run.outputs.url}/env/WORD`), run.log).toBe("café");
});

test("a lockfile that is out of step is named as the cause, and `status` lists nothing as live", async () => {
  const files = {
    ...sampleApp(),
    "package.json": json({ name: "shop", dependencies: { money: "file:./money" } }),
    "package-lock.json": json({ lockfileVersion: 3, packages: { "": { name: "shop" } } }),
    "money/package.json": json({ name: "money", version: "1.0.0" }),
  };
  const { envelope, log, world } = await deploy(files);
  expect(envelope.error, log).toMatchObject({
    code: "BUILD_FAILED",
    why: expect.stringContaining("Missing: money@1.0.0 from lock file"),
    fix: "Run `npm install`, and commit package-lock.json.",
  });
  expect(envelope.result.apps[0].log.tail).toContain("Missing: money");
  expect(envelope.result.apps[0].log.tail).not.toContain("Usage:");

  const status = await world.run(world.dispatch(), { command: "status" });
  expect(status.envelope.result).toMatchObject({
    live: [],
    idle: [{ branch: expect.any(String), state: "not-deployed" }],
  });
  expect(status.summary).toMatch(/Not running.*has no release yet/s);
});
