import { utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findBuiltStart, findCommands, findWorkingFolder } from "../../../src/platforms/local/commands.js";
import { checkoutOf, named, writeFiles } from "../../source/checkout.js";
import { SAVED } from "../../source/saved.js";

const manifest = (fields) => ({ "package.json": JSON.stringify(fields) });
const scripts = (values) => manifest({ scripts: values });
const serves = (folder: string) => expect.stringContaining(` static ${folder}`);

async function commandsOf(files, isWorker = false, settings = {}) {
  const { root, load } = checkoutOf(files);
  return findCommands({ name: "shop", id: undefined, folder: root, settings }, await load(), isWorker);
}

describe("the start command", () => {
  test.for([
    ["a `start` script", scripts({ start: "node app" }), "npm run start"],
    [
      "a Procfile beside one",
      { ...scripts({ start: "webpack" }), Procfile: "# Heroku\nweb: bin/rails s" },
      "bin/rails s",
    ],
    ["an entry file", named("app.js"), "node app.js"],
    ["a server beside its page", { ...named("server.js"), "index.html": '<script src="client.js">' }, "node server.js"],
    [
      "a page and its script",
      { ...named("index.js"), "index.html": '<script defer src="./index.js?v=2">' },
      serves("."),
    ],
    ["a page and its author's tool", named("index.html", "resize.py"), serves(".")],
    ["a project of Bun", { ...manifest({}), ...named("bun.lock", "server.js") }, "bun server.js"],
    [
      "a build and a generator's dev server",
      scripts({ start: "npx @11ty/eleventy --serve", build: "eleventy" }),
      undefined,
    ],
    ["a folder of pages", named("public/index.html"), serves("public")],
    [
      "a dev server that takes `PORT`",
      scripts({ start: "vite preview --port $PORT", build: "vite build" }),
      "npm run start",
    ],
    ["a dev server and no build", scripts({ start: "react-scripts start" }), "npm run start"],
    ["a build and a dev server", scripts({ start: "ng serve", build: "ng build" }), undefined],
    [
      "a build and a `main` that is not there",
      manifest({ main: "index.js", scripts: { build: "vite build" } }),
      undefined,
    ],
  ] as const)("of %s", async ([, files, command]) => {
    expect((await commandsOf(files)).start?.command).toEqual(command);
  });

  test("of a worker is the Procfile's line for that", async () => {
    expect((await commandsOf({ Procfile: "web: a\nworker: b" }, true)).start?.command).toBe("b");
  });

  test.for(SAVED)("is read from a Procfile saved %s", async ([, save]) => {
    const { steps, start } = await commandsOf({ Procfile: save("release: ./migrate\nweb:  ./serve --port $PORT \n") });
    expect([steps, start]).toMatchObject([
      [{ name: "pre-deploy", command: "./migrate" }],
      { command: "./serve --port $PORT" },
    ]);
  });

  test.for([
    [named("requirements.txt", "index.html"), "Python", "web: gunicorn"],
    [named("Gemfile", "tool.py"), "Ruby", "web: bundle"],
    [named("app.py", "index.html"), "Python", "web: gunicorn"],
    [named("_config.yml", "Gemfile", "index.html"), "Jekyll", "`build-command`"],
    [{ ...named("hugo.toml"), ...manifest({}) }, "Hugo", "`build-command`"],
    [named("go.mod"), "Go", "web: go run"],
    [named("Dockerfile"), "Dockerfile", "`start-command`"],
    [{ Procfile: "worker: ./jobs" }, "`worker`", "`type: worker`"],
    [{ ...named("README.md"), "api/package.json": "{}" }, "no Procfile", "folder: api"],
  ] as const)("that %j lacks is asked for in the words of %s", async ([files, why, fix]) => {
    const { details } = await commandsOf(files).catch((error) => error);
    expect(details).toMatchObject({ why: expect.stringContaining(why), fix: expect.stringContaining(fix) });
    expect(details.why + details.fix).not.toContain("package.json");
  });

  test("of a Vite project with no scripts comes from a build all the same", async () => {
    const { steps, start } = await commandsOf({
      ...manifest({ devDependencies: { vite: "7" } }),
      ...named("index.html"),
    });
    expect([steps.at(-1)?.command, start]).toEqual(["vite build", undefined]);
  });

  test("is not that of a site for a package that only has a `public` folder", async () => {
    const { details } = await commandsOf({ ...manifest({}), ...named("public/index.html") }).catch((error) => error);
    expect(details.fix).toContain("`start` script");
  });
});

describe("with `start-command`", () => {
  const stepsOf = async (files, settings) =>
    (await commandsOf(files, false, settings)).steps.map(({ name, command }) => `${name}: ${command}`);

  test.for([
    ["requirements.txt", "pip install -r requirements.txt"],
    ["uv.lock", "uv sync"],
    ["Gemfile", "bundle install"],
    ["go.mod", "go build"],
    ["Cargo.toml", "cargo build"],
  ])("a project with %s is still installed", async ([file, install]) => {
    const files = named(file, ...(file === "uv.lock" ? ["pyproject.toml"] : []));
    expect(await stepsOf(files, { startCommand: "./serve" })).toEqual([expect.stringContaining(install)]);
  });

  test("a Node.js app does not install the Gemfile of its author's tools", async () => {
    expect(await stepsOf(named("Gemfile", "server.js"), { startCommand: "node server.js" })).toEqual([]);
  });

  test.for([
    ["web: a\nrelease: ./migrate", { startCommand: "b" }, "./migrate"],
    ["release: ./migrate", { startCommand: "b" }, "./migrate"],
    ["release: ./migrate", {}, "./migrate"],
    ["release: ./migrate", { startCommand: "b", preDeployCommand: "./other" }, "./other"],
  ] as const)("or without, the Procfile %j and %j run %s first", async ([Procfile, settings, command]) => {
    expect(await stepsOf({ Procfile, ...named("server.js") }, settings)).toEqual([`pre-deploy: ${command}`]);
  });
});

test.for([
  [["dist/index.html"], ["index.html"], serves("dist app")],
  [["build/index.html"], ["public/index.html"], serves("build app")],
  [["dist/shop/browser/index.html"], ["src/index.html"], serves("dist/shop/browser")],
  [["docs/.vitepress/dist/index.html"], [], serves("docs/.vitepress/dist")],
  [["output.css"], ["index.html"], serves(". pages")],
  [[".output/server/index.mjs", ".output/public/index.html"], [], "node .output/server/index.mjs"],
  [[".next/BUILD_ID", ".next/server/app/index.html"], [], "next start"],
  [["lib/main.js"], [], "node lib/main.js"],
  [["coverage/index.html", "node_modules/a/index.html"], ["public/index.html"], undefined],
] as const)("a build that makes %j, of %j, is started", async ([made, source, command]) => {
  const { root, load } = checkoutOf({ ...manifest({ main: "lib/main.js" }), ...named(...source) });
  const loaded = await load();
  expect(findBuiltStart(writeFiles(root, named(...made)), loaded, false, Date.now() + 1000)).toEqual(command);
});

test("of committed pages, only those that the build has written again are served", async () => {
  const template = { "index.html": '<script type="module" src="/src/main.tsx">' };
  const { root, load } = checkoutOf({ ...manifest({}), ...template, ...named("dist/index.html", "docs/index.html") });
  const [source, copiedAt] = [await load(), Date.now() + 1000];
  expect(findBuiltStart(root, source, false, copiedAt)).toBeUndefined();
  utimesSync(join(root, "docs/index.html"), new Date(), new Date(copiedAt + 1000));
  expect(findBuiltStart(root, source, false, copiedAt)).toEqual(serves("docs"));
});

test("a member's pages do not pass for its workspace's", async () => {
  const { root, load } = checkoutOf({ ...manifest({ workspaces: ["web"] }), "web/package.json": "{}" });
  const source = await load();
  expect(
    findBuiltStart(writeFiles(root, named("web/dist/index.html")), source, false, Date.now() + 1000),
  ).toBeUndefined();
});

test.for([
  ["npm start --workspace apps/api", ""],
  ["npm -w api start", ""],
  ["pnpm --filter=api start", ""],
  ["yarn workspace api start", ""],
  ["npx turbo run start", ""],
  ["node apps/api/server.js", ""],
  ["cd apps/api && npm start", ""],
  ["npm run start:api", ""],
  ["node --require=./scripts/trace ./apps/api/server", ""],
  ["npm start", "apps/api"],
  ["node server.js", "apps/api"],
  ["next start -p $PORT", "apps/api"],
  ["node ../../scripts/trace.js", "apps/api"],
])("a member's command %s runs in %j", async ([command, path]) => {
  const { root, load } = checkoutOf(
    {
      ...manifest({ workspaces: ["apps/*"], scripts: { start: "a", "start:api": "b" } }),
      "apps/api/package.json": scripts({ start: "c" })["package.json"],
      ...named("apps/api/server.js", "scripts/trace.js"),
    },
    { app: "apps/api" },
  );
  expect(await findWorkingFolder(command, await load(), root)).toBe(path);
});

test.for([
  ["package-lock.json", "npm install"],
  ["pnpm-lock.yaml", "pnpm install --prod=false --no-frozen-lockfile"],
])("an install does not count on an ignored %s, which the build's copy lacks", async ([lockfile, command]) => {
  const { steps } = await commandsOf({
    ...manifest({ dependencies: { express: "5" } }),
    ...named("server.js", lockfile),
    ".gitignore": lockfile,
  });
  expect(steps[0].command).toContain(command);
});
