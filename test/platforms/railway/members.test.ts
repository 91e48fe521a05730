import { describe, expect, test } from "vitest";
import { fetchText } from "../../support/fetch-text.js";
import { inFolder } from "../../support/repository.js";
import { sampleApp } from "../../support/sample-app.js";
import { setUp } from "./harness.js";

const json = JSON.stringify;
const apps = { web: "apps/web" };
const NPM = { "package.json": json({ workspaces: ["apps/*", "packages/*"] }), "package-lock.json": "{}" };
const PNPM = { "package.json": "{}", "pnpm-workspace.yaml": "packages: [apps/*]", "pnpm-lock.yaml": "" };
const member = (manifest = {}, files = {}) =>
  inFolder("apps/web", {
    "package.json": json({ scripts: { build: "tsc", start: "node ." }, dependencies: { express: "5" }, ...manifest }),
    ...files,
  });
const inMember = (command: string) => `cd apps/web && export PATH="$PWD/node_modules/.bin:$PATH" && ${command}`;

/** The service and the files of the upload. No command is run. */
async function deploy(files, service = {}, run = {}) {
  const harness = await setUp(["web"], files);
  const { fake } = harness;
  Object.assign(fake, { runsNothing: false, buildMs: 3_600_000 });
  const instance = fake.addService("web", service);
  const begun = await harness.begin("main", { apps, ...run });
  await begun.deploy();
  await new Promise((resolve) =>
    instance.deployments[0].files.size > 0 ? resolve(0) : instance.deployments[0].changes.once("change", resolve),
  );
  const { build, deploy, variables } = instance.config;
  return {
    ...harness,
    ...build,
    ...deploy,
    variables,
    instance,
    log: begun.log,
    uploaded: [...instance.deployments[0].files.keys()],
  };
}

describe("a workspace member with no start command", () => {
  test.for([
    ["npm", NPM, "package-lock.json", "5"],
    ["pnpm", PNPM, "pnpm-lock.yaml", "catalog:"],
    ["yarn", { "package.json": NPM["package.json"], "yarn.lock": "" }, "yarn.lock", "5"],
    ["bun", { "package.json": NPM["package.json"], "bun.lock": "" }, "bun.lock", "5"],
  ] as const)("goes up with the lockfile of %s, and gets its commands", async ([manager, root, lockfile, express]) => {
    expect(await deploy({ ...root, ...member({ dependencies: { express } }) })).toMatchObject({
      uploaded: expect.arrayContaining([lockfile, "apps/web/package.json"]),
      buildCommand: inMember(`${manager} run build`),
      startCommand: inMember(`${manager} run start`),
    });
  });

  test("is built after the packages that it needs, and served, on every deploy", async () => {
    const build = `node -e "fs.writeFileSync('built', 'from ui')"`;
    const beforeBuild = `require("fs").copyFileSync("../../packages/ui/built", "page");`;
    const app = sampleApp({
      beforeBuild,
      beforeStart: `process.env.PAGE = require("fs").readFileSync("page", "utf8");`,
    });
    const manifest = json({ ...JSON.parse(app["package.json"]), dependencies: { ui: "*" } });
    const ui = { "packages/ui/package.json": json({ name: "ui", scripts: { build } }) };
    const { fake, release } = await setUp(["web"], {
      ...NPM,
      ...ui,
      ...inFolder("apps/web", { ...app, "package.json": manifest }),
    });
    fake.runsNothing = false;
    for (const branch of ["main", "feature"]) {
      expect(await fetchText(`${(await release(branch, { apps })).verdict.url}/env/PAGE`)).toBe("from ui");
    }
  });

  test("keeps running its other commands in its own folder, and gets them back when it no longer needs ours", async () => {
    const { fake, write, release } = await setUp(["web"], { ...NPM, ...member() });
    const { config } = fake.addService("web");
    config.build.buildCommand = "make";
    await release("main", { apps, settings: { preDeployCommand: "prisma migrate deploy" } });
    await release("main", { apps });
    expect(config).toMatchObject({
      build: { buildCommand: inMember("make") },
      deploy: { preDeployCommand: [inMember("prisma migrate deploy")] },
    });
    write({ "apps/web/Dockerfile": "FROM node" });
    await release("main", { apps });
    expect(config).toMatchObject({
      build: { buildCommand: "make" },
      deploy: { preDeployCommand: ["prisma migrate deploy"] },
    });
    expect(config.deploy.startCommand).toBeFalsy();
  });

  test("is not built by the root's Dockerfile or `build` script, which may be another app's", async () => {
    const { uploaded, buildCommand, log } = await deploy({
      ...NPM,
      Dockerfile: "FROM node",
      ...member({ scripts: { start: "node ." } }),
    });
    expect([uploaded.includes("Dockerfile"), buildCommand]).toEqual([false, inMember("true")]);
    expect(log.warnings).toContainEqual(expect.stringContaining("not by Dockerfile"));
  });

  test.for([
    ["Vite", { build: "tsc && vite build" }, {}, "apps/web/dist"],
    ["Create React App", { build: "react-scripts build", start: "react-scripts start" }, {}, "apps/web/build"],
    ["a folder that the service names", { build: "eleventy" }, { RAILPACK_SPA_OUTPUT_DIR: "_site" }, "apps/web/_site"],
  ] as const)("that is a site of %s is served by Railway", async ([, scripts, stored, folder]) => {
    const { startCommand, variables, uploaded } = await deploy(
      { ...NPM, ...member({ scripts }) },
      { variables: stored },
    );
    expect([startCommand, variables.RAILPACK_SPA_OUTPUT_DIR.value]).toEqual([undefined, folder]);
    expect(uploaded).toContain("package-lock.json");
  });

  test("that is a Vite site is served from the folder that its settings name", async () => {
    const files = member(
      { scripts: { build: "npm run build:app" } },
      { "index.html": "", "vite.config.mts": 'outDir: "build",' },
    );
    expect((await deploy({ ...NPM, ...files })).variables.RAILPACK_SPA_OUTPUT_DIR.value).toBe("apps/web/build");
  });

  test.for([
    ["its own Dockerfile, with a warning", { ...NPM, ...member({}, { Dockerfile: "" }) }, 1],
    ["the only lockfile", { "package.json": NPM["package.json"], ...member({}, { "package-lock.json": "{}" }) }, 0],
  ] as const)("that has %s goes up alone", async ([, files, warnings]) => {
    const { uploaded, startCommand, log } = await deploy(files);
    expect([uploaded.length, startCommand, log.warnings.length]).toEqual([2, undefined, warnings]);
  });

  test.for([
    ["no way to start", member({ scripts: {} }), {}, "`start-command`"],
    [
      "a Vite build whose folder is computed",
      member({ scripts: { build: "vite build" } }, { "vite.config.ts": "outDir: resolve('www')" }),
      {},
      "RAILPACK_SPA_OUTPUT_DIR",
    ],
    ["a Root Directory", member(), { rootDirectory: "/apps/web" }, "Clear Root Directory"],
    [
      "a Dockerfile and a catalog",
      member({ dependencies: { express: "catalog:" } }, { Dockerfile: "" }),
      {},
      "RAILWAY_DOCKERFILE_PATH",
    ],
  ] as const)("with %s is refused rather than built without the lockfile", async ([, files, service, fix]) => {
    const refusal = { code: "USAGE_ERROR", details: { fix: expect.stringContaining(fix) } };
    await expect(deploy({ ...PNPM, ...files }, service)).rejects.toMatchObject(refusal);
  });
});

test("a start command of the user's is left as it is, and runs from the workspace's root", async () => {
  const result = await deploy({ ...NPM, Dockerfile: "", ...member() }, { startCommand: "npm start -w web" });
  expect(result).toMatchObject({ startCommand: "npm start -w web", uploaded: expect.arrayContaining(["Dockerfile"]) });
  expect(result.buildCommand).toBeUndefined();
});
