import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { DJANGO_APP, KNEX_APP } from "../setup/apps.js";
import { writeFiles } from "../source/checkout.js";
import { createWorld, inFolder, sampleApp } from "../support/world.js";

const FILE = ".github/workflows/deploy.yml";
const MONOREPO = {
  "package.json": JSON.stringify({ name: "shop", workspaces: ["apps/*", "packages/*"] }),
  ...inFolder("apps/api", sampleApp({ name: "@acme/api" })),
  "apps/web/package.json": JSON.stringify({
    name: "The **web** site",
    scripts: { build: "vite build" },
    dependencies: { ui: "*" },
  }),
  "apps/web/index.html": "<p>",
  "packages/ui/package.json": JSON.stringify({ name: "ui", scripts: { start: "tsc --watch" } }),
  "packages/lint/package.json": JSON.stringify({ name: "lint" }),
};

/** With no flags but those given, as a new user has. */
async function setUp(files = sampleApp()) {
  const world = await createWorld({ platform: "railway", files });
  const { root } = world.repository;
  const init = (args, options = {}) =>
    world.cli(["init", "--json", ...args.split(" ").filter(Boolean)], { inputs: false, ...options });
  const stepsOf = async (args = "", options = {}) => {
    const { envelope, stderr } = await init(`--dry-run ${args}`, options);
    expect(envelope.outcome, stderr).toBe("planned");
    return parse(envelope.result.workflow.text).jobs.deploy.steps;
  };
  return { world, root, init, stepsOf };
}

test("shows the workflow, writes it only once confirmed, names the secret, and ends with `doctor`", async () => {
  const { world, root, init } = await setUp();
  const withToken = {
    env: { RAILWAY_API_TOKEN: world.inputs.token },
    inputs: { token: undefined, platform: undefined },
  };
  const unconfirmed = await init("", withToken);
  expect([unconfirmed.envelope.error?.code, existsSync(join(root, ".github"))]).toEqual([
    "CONFIRMATION_REQUIRED",
    false,
  ]);
  expect(unconfirmed.stderr).toContain("promote-on: push");

  const { envelope, stderr } = await init("--yes", withToken);
  expect(envelope, stderr).toMatchObject({
    ok: true,
    command: "init",
    result: { platform: "railway", project: { name: "shop" } },
  });
  expect(envelope.nextSteps).toContainEqual(expect.stringContaining("gh secret set RAILWAY_API_TOKEN"));
  expect(envelope.result.findings).toContainEqual(expect.objectContaining({ subject: "Token" }));
  const text = readFileSync(join(root, FILE), "utf8");
  expect([text, text.includes(world.inputs.token), world.fixture.writes()]).toEqual([
    envelope.result.workflow.text,
    false,
    [],
  ]);

  const { token, ...inputs } = parse(text).jobs.deploy.steps.at(-1).with;
  expect((await world.run(world.openPr(), inputs)).outputs.outcome).toBe("deployed");
});

test("says what it found and where, lists the secrets, and its `doctor` finds nothing to warn of in the file", async () => {
  const railway = { deploy: { healthcheckPath: "/healthz/", preDeployCommand: ["python manage.py migrate"] } };
  const { world, init } = await setUp({ ...DJANGO_APP, "railway.json": JSON.stringify(railway) });
  const { envelope, stderr } = await init("--yes", { inputs: { "github-token": undefined } });
  expect(stderr).toMatch(/Found health-path, from railway.json.*Found DJANGO_SECRET_KEY in env, from .env.example/s);
  expect(envelope.result.workflow.secrets).toEqual(["RAILWAY_API_TOKEN", "DJANGO_SECRET_KEY"]);
  const warnings = envelope.result.findings.filter(({ level, subject }) => level !== "ok" && subject !== "Token");
  expect([warnings, envelope.warnings, world.fixture.writes()], stderr).toEqual([[], [], []]);

  const { text } = envelope.result.workflow;
  const { on, permissions, jobs } = parse(text);
  expect([text + stderr]).not.toContainEqual(expect.stringContaining("change-me"));
  expect(Object.keys(on)).toEqual(["pull_request", "push", "issue_comment", "schedule", "workflow_dispatch"]);
  expect(permissions).toEqual({ contents: "read", "pull-requests": "write", deployments: "write" });
  expect(jobs.deploy.steps.at(-1)).toMatchObject({
    with: { env: "DJANGO_SECRET_KEY\n", "pre-deploy-command": "python manage.py migrate" },
    env: { DJANGO_SECRET_KEY: "${{ secrets.DJANGO_SECRET_KEY }}" },
  });
  // A line that is offered becomes an input once its `#` is gone.
  const accepted = parse(text.replace(/# (env-production:| {2}\w+=)/g, "$1")).jobs.deploy.steps.at(-1).with;
  expect([jobs.deploy.steps.at(-1).with["env-production"], accepted["env-production"]]).toEqual([
    undefined,
    accepted["env-preview"],
  ]);
});

test("on Partiri too, `doctor` does not ask for the `health-path` that it is given", async () => {
  const world = await createWorld({ platform: "partiri" });
  const subjects = async (inputs) =>
    (await world.cli(["doctor", "--json"], { inputs })).envelope.result.findings.map(({ subject }) => subject);
  expect(await subjects({})).toContain("Health check");
  expect(await subjects({ "health-path": "/health" })).not.toContain("Health check");
});

test("gives each app of a workspace its own settings, and runs none of their code", async () => {
  const trap = { "apps/api/knexfile.js": `require("fs").writeFileSync("ran", "");\n${KNEX_APP["knexfile.js"]}` };
  const { root, stepsOf } = await setUp({ ...MONOREPO, ...inFolder("apps/api", KNEX_APP), ...trap });
  const [, step] = await stepsOf("--platform local");
  expect([step.with.database, step.env, existsSync(join(root, "ran"))]).toEqual([
    true,
    { ADMIN_TOKEN: "${{ secrets.ADMIN_TOKEN }}" },
    false,
  ]);
  expect(parse(step.with.apps).guestbook).toMatchObject({ migrations: "apps/api/migrations/**", env: "ADMIN_TOKEN\n" });
});

test("never overwrites a file, and writes no second workflow beside one of ours", async () => {
  const { root, init } = await setUp();
  writeFiles(root, { [FILE]: "# uses: acme/branchline@v1\nname: Theirs" });
  expect((await init("--yes")).envelope.result.workflow.path).toBe(".github/workflows/branchline.yml");
  expect((await init("--yes --platform prisma")).envelope).toMatchObject({
    ok: true,
    result: { reason: expect.stringContaining("already") },
  });
  expect((await init("--dry-run --platform prisma")).stderr).toContain("platform: prisma");
  writeFiles(root, { ".github/workflows/branchline.yml": "name: Theirs too" });
  expect((await init("--yes")).envelope.error?.why).toContain("never overwrites");
  expect(readFileSync(join(root, FILE), "utf8")).toContain("name: Theirs");
});

test("finds a workspace's apps, LFS and submodules, and takes one app from its folder", async () => {
  const extras = { "apps/web/.gitattributes": "*.png filter=lfs diff=lfs -text", ".gitmodules": '[submodule "theme"]' };
  const { root, stepsOf } = await setUp({ ...MONOREPO, ...extras, "apps/api/railway.json": "{}" });
  const [checkout, ours] = await stepsOf();
  expect(checkout.with).toEqual({ lfs: true, submodules: "recursive", "persist-credentials": false });
  expect([ours.with.platform, parse(ours.with.apps)]).toEqual([
    "railway",
    { api: { path: "apps/api" }, web: { path: "apps/web", pages: "/" } },
  ]);
  expect((await stepsOf("", { cwd: join(root, "apps/api") }))[1].with).toMatchObject({
    platform: "railway",
    path: "apps/api",
  });
});

test.for([
  [{}, "local"],
  [{ ".gitattributes": "# *.png filter=lfs\n* text=auto", ".partiri.jsonc": "{}" }, "partiri"],
  [{ "prisma.compute.ts": "" }, "prisma"],
])("with %j and no token, it takes %s, and runs no `doctor`", async ([files, platform]) => {
  const { init } = await setUp({ ...sampleApp(), ...files });
  const { result } = (await init("--yes")).envelope;
  expect([result.platform, result.findings, result.workflow.text.includes("lfs")]).toEqual([
    platform,
    undefined,
    false,
  ]);
});

test("takes the only branch for production, and refuses what it would have to guess or could not write safely", async () => {
  const { world, root, init, stepsOf } = await setUp({ ...sampleApp(), "railway.toml": "", ".partiri.jsonc": "{}" });
  expect((await init("--yes")).envelope.error?.why).toContain("Railway and Partiri");
  world.repository.git("branch", "--move", "main", "trunk");
  expect((await stepsOf("--platform railway"))[1].with["production-branch"]).toBe("trunk");
  expect((await init("--yes --platform railway --production-branch ${{github.token}}")).envelope.error?.why).toContain(
    "expression",
  );
  mkdirSync(join(world.folder, "outside"));
  symlinkSync(join(world.folder, "outside"), join(root, ".github"), "junction");
  expect((await init("--yes --platform railway")).envelope.error?.why).toContain("leads out");
  expect((await world.run(world.dispatch("trunk"), { command: "init" })).envelope.error?.why).toContain("CLI alone");
});
