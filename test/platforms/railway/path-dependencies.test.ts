import { describe, expect, test } from "vitest";
import type { Instance } from "../../../src/platforms/railway/api/schemas.js";
import { findLayout, layoutOf, type Upload } from "../../../src/platforms/railway/deploy/layout.js";
import type { AppSettings } from "../../../src/platforms/target.js";
import { checkoutOf, named, unpack } from "../../source/checkout.js";
import type { Files } from "../../support/repository.js";

const IN_APP = 'cd apps/api && export PATH="$PWD/node_modules/.bin:$PATH" && ';
const GO = {
  "apps/api/go.mod": "module shop/api\ngo 1.24.2\nreplace shop/lib => ../../lib\n",
  ...named("apps/api/cmd/serve/main.go", "lib/lib.go", "other/other.go"),
};
const CARGO = {
  "Cargo.toml": '[workspace]\nmembers = ["apps/*"]',
  "Cargo.lock": "",
  "apps/api/Cargo.toml": '[package]\nname = "shop-api"',
};
const PIP = { "apps/api/requirements.txt": "django\n-e ../../lib", ...named("apps/api/main.py", "lib/lib.py") };

interface Service {
  settings?: AppSettings;
  instance?: Partial<Instance>;
  variables?: Record<string, string>;
}

async function uploadOf(files: Files, { settings = {}, instance, variables = {} }: Service = {}): Promise<Upload> {
  const source = await checkoutOf(files, { app: "apps/api" }).load();
  const app = { name: "api", id: undefined, folder: source.root, settings };
  return { app, source, instance: instance as Instance, variables: new Map(Object.entries(variables)) };
}

async function railpackConfigOf(files: Files, service?: Service) {
  return JSON.parse(layoutOf(await uploadOf(files, service)).added?.["railpack.json"] ?? "null");
}

test("an app goes up with its path dependencies, and with what tells Railpack to build it in its folder", async () => {
  const upload = await uploadOf(GO);
  const { root, leftOut, added, commands } = layoutOf(upload);
  const { read } = await unpack({ ...upload.source, archive: () => upload.source.archive(root, leftOut, added) });
  expect([read("lib/lib.go"), commands?.startCommand]).toEqual(["lib/lib.go", `${IN_APP}./out`]);
  expect(read("start.sh")).toContain(commands?.startCommand);
  expect(JSON.parse(read("railpack.json"))).toMatchObject({
    provider: "shell",
    packages: { go: "1.24.2" },
    steps: { install: { commands: [{ cmd: "sh -c 'cd apps/api && go build -o out ./cmd/serve'" }] } },
  });
});

test("the upload starts no higher than it must", async () => {
  const files = { "apps/api/go.mod": "replace shop/lib => ../lib", ...named("apps/lib/lib.go") };
  expect(layoutOf(await uploadOf(files))).toMatchObject({
    root: "apps",
    commands: { startCommand: expect.stringMatching(/^cd api /) },
  });
});

test("the inputs' commands run in the app's folder, and `build-command` replaces the usual build", async () => {
  const settings = { buildCommand: "make", preDeployCommand: "./migrate", startCommand: "./serve" };
  expect(layoutOf(await uploadOf(GO, { settings })).commands).toEqual({
    buildCommand: `${IN_APP}make`,
    preDeployCommand: `${IN_APP}./migrate`,
    startCommand: `${IN_APP}./serve`,
  });
  expect((await railpackConfigOf(GO, { settings })).steps.install.commands).toEqual([]);
});

test("the commands are taken out again once the app has no path dependency", async () => {
  const settings = { startCommand: "./serve" };
  const instance = layoutOf(await uploadOf(GO, { settings })).commands;
  const alone = await uploadOf({ ...GO, "apps/api/go.mod": "module shop/api" }, { settings, instance });
  expect(layoutOf(alone)).toEqual({ root: "apps/api", commands: { buildCommand: "", startCommand: "./serve" } });
});

test("a recipe at the root, which would build another app, is left out", async () => {
  const files = { ...GO, "apps/api/go.mod": "replace shop => ../..", ...named("Dockerfile", "railpack.json") };
  expect(layoutOf(await uploadOf(files)).leftOut).toEqual(["Dockerfile", "railpack.json"]);
});

test("Railpack's variables still choose the version and the binary", async () => {
  const config = await railpackConfigOf(GO, { variables: { RAILPACK_GO_VERSION: "1.26", RAILPACK_GO_BIN: "worker" } });
  expect([config.packages.go, config.steps.install.commands[0].cmd]).toEqual([
    "1.26",
    expect.stringContaining("./cmd/worker"),
  ]);
});

test("Debian packages in Railpack's variables are kept beside those that the language needs", async () => {
  const files = { ...PIP, "apps/api/requirements.txt": "psycopg2\n-e ../../lib" };
  const config = await railpackConfigOf(files, { variables: { RAILPACK_DEPLOY_APT_PACKAGES: "ffmpeg jq" } });
  expect([config.buildAptPackages, config.deploy.aptPackages]).toEqual([["libpq-dev"], ["libpq-dev", "ffmpeg", "jq"]]);
});

test.each([
  ["a Cargo member", CARGO, { rust: "latest" }, "cargo install --locked --path .", "./bin/shop-api"],
  [
    "a pip app",
    { ...PIP, "apps/api/Procfile": "worker: rq\r\nweb: gunicorn main:app\r\n", "apps/api/.python-version": "3.12\n" },
    { python: "3.12" },
    "pip install -r requirements.txt",
    "gunicorn main:app",
  ],
  [
    "a FastAPI app",
    { ...PIP, "apps/api/requirements.txt": "FastAPI\nuvicorn\n../../lib" },
    { python: "3.13" },
    "pip install -r requirements.txt",
    "uvicorn main:app --host 0.0.0.0 --port $PORT",
  ],
  [
    "a uv member",
    {
      "pyproject.toml": '[tool.uv.workspace]\nmembers = ["apps/*"]',
      "apps/api/pyproject.toml": "",
      ...named("uv.lock", "apps/api/main.py"),
    },
    { python: "3.13", uv: "latest" },
    "uv sync --frozen",
    "python main.py",
  ],
  [
    "a package with a `file:` dependency",
    {
      "apps/api/package.json": '{"dependencies":{"lib":"file:../../lib"},"scripts":{"start":"node ."}}',
      ...named("lib/index.js"),
    },
    { node: "lts" },
    "npm install",
    "npm run start",
  ],
  [
    "a Maven module",
    {
      "pom.xml": "<artifactId>shop</artifactId><module>apps/api</module>",
      "apps/api/pom.xml": "<parent><artifactId>shop</artifactId><relativePath>../..</relativePath></parent>",
      "apps/api/Procfile": "web: java -jar target/api.jar",
    },
    { java: "21", maven: "latest" },
    "-f ../../pom.xml -pl apps/api -am package",
    "java -jar target/api.jar",
  ],
])("%s is installed and started in its language's way", async (_name, files, tools, install, start) => {
  const { commands, added } = layoutOf(await uploadOf(files));
  const config = JSON.parse(added?.["railpack.json"] ?? "");
  expect([config.packages, commands?.startCommand]).toEqual([tools, IN_APP + start]);
  expect(config.steps.install.commands.at(-1).cmd).toContain(install);
});

test.each([
  ["modules that are vendored", { ...GO, "apps/api/vendor/modules.txt": "" }],
  [
    "a Go workspace whose other members it does not use",
    { ...GO, "apps/api/go.mod": "module api", "go.work": "use ./apps/api" },
  ],
  [
    "a dependency for development",
    { ...named("lib/a"), "apps/api/pyproject.toml": '[tool.poetry.group.dev.dependencies]\nlib.path = "../../lib"' },
  ],
])("an app with only %s goes up alone, as any other", async (_name, files) => {
  expect(layoutOf(await uploadOf(files))).toEqual({ root: "apps/api", commands: {} });
});

test("a Dockerfile whose path starts at the root has the path dependencies in its context", async () => {
  const variables = { RAILWAY_DOCKERFILE_PATH: "apps/api/Dockerfile" };
  const upload = await uploadOf({ ...GO, ...named("apps/api/Dockerfile") }, { variables });
  expect(layoutOf(upload)).toEqual({ root: "", commands: {} });
});

describe.each<[string, Files, Service, string]>([
  ["a Root Directory", {}, { instance: { rootDirectory: "/apps/api" } }, "Clear Root Directory"],
  ["its own Dockerfile", named("apps/api/Dockerfile"), {}, "RAILWAY_DOCKERFILE_PATH=apps/api/Dockerfile"],
  ["its own railpack.json", named("apps/api/railpack.json"), {}, "RAILWAY_DOCKERFILE_PATH=apps/api/Dockerfile"],
  ["an install command in a variable", {}, { variables: { RAILPACK_INSTALL_CMD: "make" } }, "RAILWAY_DOCKERFILE_PATH"],
  [
    "a migration in railway.toml",
    { "apps/api/railway.toml": 'deploy.preDeployCommand = "./migrate"' },
    {},
    "to the inputs",
  ],
  ["PHP in it", { "apps/api/composer.json": "{}" }, {}, "RAILWAY_DOCKERFILE_PATH"],
  ["a start command set on Railway", {}, { instance: { startCommand: "./serve" } }, "`start-command`"],
])("an app with %s", (_name, files, service, fix) => {
  test("is refused if it needs a folder outside its own", async () => {
    expect(findLayout(await uploadOf({ ...GO, ...files }, service))).toEqual({
      message: expect.stringContaining("without `lib`, which `apps/api/go.mod` names"),
      fix: expect.stringContaining(fix),
    });
  });

  test("is built as before, with a warning, if it loses only its workspace's lockfile", async () => {
    const { added, warning } = layoutOf(await uploadOf({ ...CARGO, ...files }, service));
    expect([added, warning?.fix]).toEqual([undefined, expect.stringContaining(fix)]);
  });
});

test("an app whose start cannot be told is refused", async () => {
  expect(findLayout(await uploadOf(PIP))).toMatchObject({ fix: expect.stringContaining("Set `start-command`") });
});
