import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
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

test("never overwrites a file, and writes no second workflow beside one of ours", async () => {
  const { root, init } = await setUp();
  writeFiles(root, { [FILE]: "# uses: acme/branchline@v1\nname: Theirs" });
  expect((await init("--yes")).envelope.result.workflow.path).toBe(".github/workflows/branchline.yml");
  expect((await init("--yes --platform prisma")).envelope).toMatchObject({
    ok: true,
    result: { reason: expect.stringContaining("already") },
  });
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
    { api: { path: "apps/api" }, web: { path: "apps/web" } },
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
