import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../source/checkout.js";
import { LFS_POINTER } from "../support/repository.js";
import { createWorld, inFolder, sampleApp } from "../support/world.js";

const uploaded = (world) => [...world.fixture.fake.deployments.at(-1).files.keys()];

test("the upload has what Git tracks, and nothing that the runner's user ignores", async () => {
  const files = { ...sampleApp(), ".gitignore": "data/", "src/data/prices.json": "{}" };
  const world = await createWorld({ platform: "railway", files });
  writeFiles(join(world.folder, "home"), { ".config/git/ignore": ".env" });
  const run = await world.run(world.openPr(), {}, { prepare: (root) => writeFiles(root, { ".env": "KEY=1" }) });
  expect(run.outputs.outcome, run.log).toBe("deployed");
  expect(uploaded(world)).toContain("src/data/prices.json");
  expect(uploaded(world)).not.toContain(".env");
});

describe("a checkout that lacks part of the commit", () => {
  const sparse = (cwd) => execFileSync("git", ["sparse-checkout", "set", "src"], { cwd });
  const CASES = [
    ["logo.png", "lfs: true", { ".gitattributes": "*.png filter=lfs", "logo.png": LFS_POINTER }],
    ["theme", "submodules: recursive", { theme: { submodule: "a".repeat(40) } }],
    ["public/a.css", "sparse-checkout", { "public/a.css": "" }, sparse],
  ] as const;

  test.for(CASES)("is refused, naming %s and %s", async ([path, option, files, prepare]) => {
    const world = await createWorld({ platform: "railway", files: { ...sampleApp(), ...files } });
    const { error } = (await world.run(world.openPr(), {}, { prepare })).envelope;
    expect(error).toMatchObject({
      code: "USAGE_ERROR",
      why: expect.stringContaining(path),
      fix: expect.stringContaining(option),
    });
    expect(world.fixture.writes()).toEqual([]);
  });

  test("will do for a platform that clones the repository, and a change there counts", async () => {
    const world = await createWorld({ platform: "partiri", files: { ...sampleApp(), ...CASES[1][2] } });
    expect((await world.release({})).outputs.outcome).toBe("promoted");
    expect((await world.release({ theme: { submodule: "b".repeat(40) } })).outputs.outcome).toBe("promoted");
  });
});

test("a change to the root's Dockerfile alone promotes a member, and one to its README does not", async () => {
  const root = { "package.json": '{"name":"shop","workspaces":["web"]}', Dockerfile: "FROM node:22" };
  const inputs = { path: "web", "start-command": "node web/server.js" };
  const world = await createWorld({ platform: "railway", files: { ...root, ...inFolder("web", sampleApp()) }, inputs });
  await world.release({});
  expect((await world.release({ "README.md": "New" })).outputs.outcome).toBe("unchanged");
  expect((await world.release({ Dockerfile: "FROM node:24" })).outputs.outcome).toBe("promoted");
});

test.for(["design/**", "../design"])("`watch: %s` counts for a single app", async (watch) => {
  const files = { ...inFolder("web", sampleApp()), "design/a.css": "one" };
  const world = await createWorld({ platform: "railway", files, inputs: { path: "web", watch } });
  expect((await world.release({})).envelope.warnings).toEqual([]);
  expect((await world.release({ "other.txt": "New" })).outputs.outcome).toBe("unchanged");
  expect((await world.release({ "design/a.css": "two" })).outputs.outcome).toBe("promoted");
});

test("a job with no Git is told what its ignore rules leave out", async () => {
  const world = await createWorld({ platform: "railway" });
  const prepare = (root) => writeFiles(root, { ...sampleApp(), ".gitignore": "data/", "data/prices.json": "{}" });
  const run = await world.run(world.openPr(), {}, { checkout: false, prepare });
  expect(run.envelope.warnings, run.log).toContainEqual(expect.stringContaining("leave out data,"));
});
