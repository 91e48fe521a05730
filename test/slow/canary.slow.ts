import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { reports } from "../fakes/railway/reports.js";
import { DIST } from "../support/context.js";
import { createWorld, fetchText } from "../support/world.js";

const SCRIPT = join(import.meta.dirname, "../../scripts/canary.mjs");
const TOKEN_VARIABLES = { railway: "RAILWAY_API_TOKEN", prisma: "PRISMA_SERVICE_TOKEN", partiri: "PARTIRI_API_KEY" };

/** An empty project, and what the scheduled workflow gives the script. */
async function setUp(platform, project = "branchline-canary") {
  const world = await createWorld({ platform, project, apps: [], files: { "README.md": "Branchline" } });
  const { folder, github, repository, fixture } = world;
  // The fake GitHub does not speak Git, so Git is sent to the repository behind it.
  const remote = `${github.server.url}/${github.fullName}.git`;
  writeFileSync(join(folder, ".gitconfig"), `[url "${pathToFileURL(repository.root)}"]\ninsteadOf = ${remote}\n`);
  const { PATH, PATHEXT, SystemRoot, ComSpec } = process.env;
  const env = {
    ...{ PATH, PATHEXT, SystemRoot, ComSpec, HOME: folder, BRANCHLINE_DIST: DIST },
    ...fixture.env,
    [TOKEN_VARIABLES[platform]]: fixture.inputs.token,
    GITHUB_EVENT_NAME: "schedule",
    GITHUB_SHA: repository.head(),
    GITHUB_TOKEN: github.token,
    GITHUB_REPOSITORY: github.fullName,
    GITHUB_SERVER_URL: github.server.url,
    GITHUB_API_URL: github.apiUrl,
  };
  const flags = ["--allow-paid-previews", "--bake-time", "0s", "--region", "", "--api-url", fixture.inputs["api-url"]];
  const canary = (...more) => promisify(execFile)(process.execPath, [SCRIPT, platform, ...flags, ...more], { env });
  const branches = () => repository.git("branch", "--format=%(refname:short)").split("\n");
  return { ...world, canary, branches };
}

/** The assumptions that the closing table gives that result. */
function verdictsIn(stdout: string, result: string): string[] {
  return [...stdout.matchAll(/^\| (.+) \| (.+) \|$/gm)].filter((row) => row[2] === result).map((row) => row[1]);
}

describe.concurrent("the canary", { timeout: 300_000 }, () => {
  test.for(Object.keys(TOKEN_VARIABLES))("takes a change through its life on %s", async (platform) => {
    const { fixture, repository, canary, branches } = await setUp(platform);
    const { stdout } = await canary();

    expect(stdout.match(/^[\w-]+: \w+/gm)).toEqual([
      "Preview: deployed",
      "Push: deployed",
      "Re-run: unchanged",
      "Promote: promoted",
      "Teardown: removed",
    ]);
    const trunk = `canary/${platform}/production`;
    const served = await fetchText(await fixture.productionUrl("canary"));
    expect(repository.git("log", "-1", "--format=%s", trunk)).toBe(`Serve ${served}`);
    expect(await fixture.previews()).toEqual([]);
    expect(branches()).toEqual([trunk, "main"]);
    expect(verdictsIn(stdout, "held")).not.toEqual([]);
    expect([...verdictsIn(stdout, "**broken**"), ...verdictsIn(stdout, "not met")]).toEqual([]);
  });

  test("names each assumption that another Railway breaks, and stays green", async () => {
    const { fixture, canary } = await setUp("railway");
    Object.assign(fixture.fake, { reports: reports("other"), keepsMeta: false });
    const { stdout } = await canary();
    expect(verdictsIn(stdout, "**broken**")).toEqual(
      ["without volumes", "message", "limits", "second Railway domain", "second volume"].map((text) =>
        expect.stringContaining(text),
      ),
    );
    expect([fixture.fake.previewVolumes, fixture.fake.production.volumes.length]).toEqual([[], 1]);
  });

  test("fails when a green deploy serves something else, and still clears up", async () => {
    const { fixture, repository, canary, branches } = await setUp("railway");
    const server = `require("node:http").createServer((_, reply) => reply.end("stale")).listen(process.env.PORT);`;
    repository.commit("canary/railway/production", { "stale.js": server });

    await expect(canary("--start-command", "node stale.js")).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/The canary failed\. Preview: \S+ serves "stale"/),
    });
    expect(await fixture.previews()).toEqual([]);
    expect(branches()).toEqual(["canary/railway/production", "main"]);
  });

  test("touches nothing when the token reaches only another project", async () => {
    const { fixture, canary, branches } = await setUp("railway", "shop");
    await expect(canary()).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining("PROJECT_NOT_FOUND") });
    expect([fixture.writes(), branches()]).toEqual([[], ["main"]]);
  });
});
