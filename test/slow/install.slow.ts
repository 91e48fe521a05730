// Branchline as a user gets it: far from this checkout, and with none of its node_modules.
import { exec } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test, vi } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { onCleanup, temporaryFolder } from "../support/cleanup.js";
import { fetchText } from "../support/fetch-text.js";
import { packTarball, userEnvironment } from "./machine.js";

const ROOT = join(import.meta.dirname, "../..");
const ACTION_COPY = temporaryFolder();

// The harness reads this as it loads, so it is imported afterwards.
vi.stubEnv("BRANCHLINE_DIST", join(ACTION_COPY, "dist"));
const { closeRouters } = await import("../fakes/local/fixture.js");
const { DIST } = await import("../support/context.js");
const { createWorld, sampleApp } = await import("../support/world.js");

async function shell(command: string, cwd: string, env = {}) {
  const { stdout } = await promisify(exec)(command, { cwd, env: { ...userEnvironment(), ...env } });
  return stdout.trim();
}

/** A repository of the tracked files as they are now, since a shallow or edited checkout would not do. */
async function publishToGit() {
  const folder = temporaryFolder();
  const tracked = (await shell("git ls-files", ROOT)).split("\n").filter((path) => existsSync(join(ROOT, path)));
  for (const path of tracked) cpSync(join(ROOT, path), join(folder, path));
  const commit = "git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -qm Release";
  await shell(`git init -q && git add . && ${commit}`, folder);
  return `git+${pathToFileURL(folder)}`;
}

test.each([
  ["a tarball", packTarball],
  ["a Git address", publishToGit],
])("installed from %s, the CLI serves an app and removes it", async (_name, publish) => {
  const scratch = temporaryFolder();
  const [prefix, app, home] = ["prefix", "my app", "home"].map((name) => join(scratch, name));
  // With no registry and an empty cache, this fails if npm wants anything but the package. It does want every dev
  // dependency of a Git package that has a script called `build`, `prepare` or `prepack`.
  const alone = `--offline --cache "${join(scratch, "cache")}"`;
  await shell(`npm install --global --prefix "${prefix}" ${alone} "${await publish()}"`, scratch);
  cpSync(join(ROOT, "examples/app"), app, { recursive: true });
  onCleanup(() => closeRouters(home));
  const env = { PATH: [join(prefix, "bin"), prefix, userEnvironment().PATH].join(delimiter), BRANCHLINE_HOME: home };
  const branchline = (args: string) => shell(`branchline ${args}`, app, env);

  expect(await branchline("--version")).toBe(manifest.version);
  const { outcome, result } = JSON.parse(await branchline("deploy --platform local --branch demo --json"));
  expect(outcome).toBe("deployed");
  expect(await fetchText(result.apps[0].url)).toBe("Welcome: Tea €4");
  expect(JSON.parse(await branchline("teardown --branch demo --json")).outcome).toBe("removed");
  await expect(fetchText(result.apps[0].url)).rejects.toThrow();
});

test("the action runs from a copy of action.yml and dist/ alone", async () => {
  for (const path of ["action.yml", "dist"]) cpSync(join(ROOT, path), join(ACTION_COPY, path), { recursive: true });
  expect(DIST).toBe(join(ACTION_COPY, "dist"));
  const world = await createWorld({ platform: "local", bundle: true, post: true });

  const opened = world.openPr({ files: sampleApp({ version: "v2" }) });
  const preview = await world.run(opened);
  expect([preview.outputs.outcome, preview.post.exitCode], preview.log).toEqual(["deployed", 0]);
  expect(await fetchText(preview.outputs.url)).toBe("v2");
  expect(world.comments(opened.pr)).toEqual([expect.stringContaining("Preview ready")]);
  expect((await world.run(world.close(opened.pr))).outputs.outcome).toBe("removed");
});
