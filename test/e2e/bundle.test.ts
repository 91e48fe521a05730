import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { DIST } from "../support/context.js";
import { preload } from "../support/preload.js";
import { createWorld, type World } from "../support/world.js";

/** A text that only this library's code holds. */
const MARKS = {
  prismaBuild: "compute.manifest.json",
  undici: "undici.globalDispatcher.1",
  core: "ghadelimiter_",
  octokit: "octokit-core.js",
  puppeteer: "Target.createBrowserContext",
  artifact: "github.actions.results.api.v1.ArtifactService",
};
const holds = (file: string, library: keyof typeof MARKS) => readFileSync(file, "utf8").includes(MARKS[library]);

/** Notes the files that each Node loads. `loadedBy` returns those of the processes that one starter began. */
function watchLoading(world: World) {
  const list = join(world.folder, "loaded.txt");
  writeFileSync(
    join(world.folder, "hooks.mjs"),
    `import { appendFileSync } from "node:fs";
    let starter;
    export function load(url, context, next) {
      if (url.startsWith("file:")) appendFileSync(${JSON.stringify(list)}, (starter ??= url) + " " + url + "\\n");
      return next(url, context);
    }`,
  );
  const register = `import { register } from "node:module"; register("./hooks.mjs", import.meta.url);`;
  const loadedBy = (starter: string) =>
    [...new Set(readFileSync(list, "utf8").trim().split("\n"))]
      .map((line) => line.split(" ").map((url) => fileURLToPath(url)))
      .filter(([first]) => basename(first) === starter)
      .map(([, file]) => file);
  return { env: { NODE_OPTIONS: preload(world.folder, register) }, loadedBy };
}

test.each([
  ["railway", false],
  ["prisma", true],
  ["local", false],
] as const)(
  "a deploy to %s loads the Prisma build code: %s, its daemons no toolkit, and its post step next to nothing",
  async (platform, isLoaded) => {
    const world = await createWorld({ platform, bundle: true });
    const { env, loadedBy } = watchLoading(world);
    const job = await world.start(world.openPr(), {}, { env });
    const run = await job.result;
    expect(run.outputs.outcome, run.log).toBe("deployed");
    expect(run.stderr).toBe("");
    const [byAction, byDaemons] = [loadedBy("index.js"), loadedBy("daemon.js")];
    expect([...byAction, ...byDaemons].some((file) => holds(file, "prismaBuild"))).toBe(isLoaded);
    for (const library of ["puppeteer", "artifact"] as const) {
      const chunks = readdirSync(DIST).filter((name) => holds(join(DIST, name), library));
      expect([chunks.length > 0, byAction.some((file) => holds(file, library))], library).toEqual([true, false]);
    }
    expect(byDaemons.length > 0).toBe(platform !== "railway");
    for (const library of ["undici", "core", "octokit"] as const) {
      const loads = (files: string[]) => files.some((file) => holds(file, library));
      expect({ action: loads(byAction), daemons: loads(byDaemons) }, library).toEqual({ action: true, daemons: false });
    }

    await job.post();
    expect(loadedBy("post.js").map((file) => basename(file))).toEqual(["post.js", "bundle.js"]);
  },
);

test("the bundle holds one copy of undici", () => {
  const code = readdirSync(DIST).map((name) => readFileSync(join(DIST, name), "utf8"));
  expect(code.join("").split(MARKS.undici).length - 1).toBe(1);
});

test("an event file that is not JSON is a usage error", async () => {
  const world = await createWorld({ platform: "railway", bundle: true });
  const GITHUB_EVENT_PATH = join(world.folder, "broken.json");
  writeFileSync(GITHUB_EVENT_PATH, "{");
  const run = await world.run(world.openPr(), {}, { env: { GITHUB_EVENT_PATH } });
  expect(run.envelope.error).toMatchObject({ code: "USAGE_ERROR", fix: expect.stringContaining("GITHUB_EVENT_PATH") });
});

test.each([
  ["is missing", undefined],
  ["is not JSON", "{"],
])("the CLI talks to GitHub though an event file that it has no use for %s", async (_name, content) => {
  const world = await createWorld({ platform: "railway", bundle: true });
  const { github } = world;
  const GITHUB_EVENT_PATH = join(world.folder, "stray.json");
  if (content) writeFileSync(GITHUB_EVENT_PATH, content);
  const access = { GITHUB_API_URL: github.apiUrl, GITHUB_REPOSITORY: github.fullName, GITHUB_TOKEN: github.token };
  const run = await world.cli(["status", "--json"], { env: { ...access, GITHUB_EVENT_PATH } });
  expect(JSON.parse(run.stdout)).toMatchObject({ outcome: "ok", warnings: [] });
  expect(github.server.requests).not.toEqual([]);
});

test("a malformed proxy variable is a usage error when a request needs it, and no harm otherwise", async () => {
  const world = await createWorld({ platform: "railway", bundle: true });
  const env = { https_proxy: "not a proxy", http_proxy: "not a proxy" };
  const direct = await world.run(world.openPr(), {}, { env });
  expect(direct.envelope, direct.log).toMatchObject({ outcome: "deployed", warnings: [] });

  const GITHUB_API_URL = "https://github.corp.test/api/v3";
  const proxied = await world.run(world.dispatch(), {}, { env: { ...env, GITHUB_API_URL } });
  expect(proxied.log).toContain("`https_proxy` is not an HTTP proxy's address.");
});
