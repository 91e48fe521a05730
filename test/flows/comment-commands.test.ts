import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { raceCommentAndPush } from "../races/comment-and-push.js";
import { createHold } from "../support/hold.js";
import { createWorld, fetchText, inFolder, sampleApp, short } from "../support/world.js";

const LISTENING = {
  ".github/workflows/deploy.yml":
    "on: [pull_request, issue_comment]\njobs: { a: { steps: [uses: acme/branchline@v1] } }",
};

async function withPreview(options = {}) {
  const world = await createWorld({ platform: "railway", ...options });
  const { pr, head, ...opened } = world.openPr({ files: sampleApp({ version: "v2" }), labels: ["preview"] });
  const first = await world.run(opened);
  expect(first.outputs.outcome, first.log).toBe("deployed");
  const ask = async (words: string, inputs = {}, more = {}) => {
    const event = world.comment(pr, `/branchline ${words}`, more);
    return Object.assign(await world.run(event, inputs), { reactions: event.comment.reactions });
  };
  return { world, pr, head, ask, url: first.outputs.url, shown: () => world.comments(pr).join("\n---\n") };
}

describe("`/branchline deploy`", () => {
  test.for(["railway", "prisma", "partiri", "local"])("deploys the head afresh on %s", async (platform) => {
    const { world, pr, head, ask, url, shown } = await withPreview({ platform });
    const before = await world.fixture.deploymentCount("preview");
    const run = await ask("deploy");
    expect(run.envelope, run.log).toMatchObject({
      command: "deploy",
      outcome: "deployed",
      result: { apps: [{ url, commit: head }], target: { role: "preview", pr: pr.number } },
    });
    expect([await fetchText(url), await world.fixture.deploymentCount("preview")]).toEqual(["v2", before + 1]);
    expect([run.reactions, world.comments(pr).length]).toEqual([["eyes", "rocket"], 1]);
    expect(shown()).toContain("✅ `/branchline deploy` from `@octocat`: Preview ready.");
    expect(world.fixture.productionWrites()).toEqual([]);
  });

  test("takes its env files from the default branch and its source from the head, and leaves nothing behind", async () => {
    const files = { ...inFolder("web", sampleApp()), "web/.env.preview": "FROM=the default branch" };
    const world = await createWorld({ platform: "railway", files, apps: [{ name: "shop", path: "web" }] });
    const own = { ...inFolder("web", sampleApp({ version: "head" })), "web/.env.preview": "FROM=the head" };
    const { pr } = world.openPr({ files: { ...own, "lib/shared.js": "" } });
    const seen = join(world.folder, "seen");
    const run = await world.run(world.comment(pr, "/branchline deploy"), {
      path: "web",
      watch: "lib/**",
      "env-file": "web/.env.{role}",
      "smoke-command": `grep -c head server.js && cat ../.git/config > ${seen} && git config --list >> ${seen}`,
    });

    expect([run.outputs.outcome, run.envelope.warnings], run.log).toEqual(["deployed", []]);
    const { url } = run.outputs;
    expect([await fetchText(url), await fetchText(`${url}/env/FROM`)]).toEqual(["head", "the default branch"]);
    expect([...world.fixture.fake.deployments.at(-1).files.keys()]).not.toContainEqual(expect.stringMatching(/\.env/));
    expect(readFileSync(seen, "utf8")).not.toMatch(/authorization|ghs_/i);
    expect(readFileSync(join(run.workspace, "web/server.js"), "utf8")).toContain("v1");
    expect(readdirSync(join(world.folder, "tmp")).filter((name) => name.includes("scratch"))).toEqual([]);
  });

  test("that names a commit deploys it only while it is the head", async () => {
    const { world, pr, head, ask, url } = await withPreview();
    const next = world.push(pr, sampleApp({ version: "v3" })).head;
    expect((await ask(`deploy ${head}`)).envelope.result.reason).toContain("is not the head");
    expect(await fetchText(url)).toBe("v2");
    await ask(`deploy ${short(next)}`);
    expect(await fetchText(url)).toBe("v3");
  });

  test("deploys no image but one that the commit's own run has deployed", async () => {
    const { world, pr, ask } = await withPreview();
    for (const tag of ["head", "main"]) world.fixture.fake.images.set(`acme/shop:${tag}`, sampleApp({ version: tag }));
    await world.run(world.push(pr), { image: "acme/shop:head" });
    const outcomes = [
      await ask("deploy", { image: "acme/shop:main" }),
      await ask("deploy", { image: "acme/shop:head" }),
    ];
    expect(outcomes.map(({ outputs }) => outputs["error-code"] || outputs.outcome)).toEqual([
      "BRANCH_NOT_DEPLOYABLE",
      "deployed",
    ]);
  });

  test("that fails says so once, with who asked", async () => {
    const { world, pr, ask, shown } = await withPreview();
    world.push(pr, sampleApp({ build: "fails" }));
    const run = await ask("deploy");
    expect([run.outputs["error-code"], run.reactions]).toEqual(["BUILD_FAILED", ["eyes", "confused"]]);
    expect(shown()).toContain("❌ `/branchline deploy` from `@octocat`: Preview failed.");
    expect(shown().match(/BUILD_FAILED/g)).toHaveLength(1);
  });

  test("that is killed is stopped and answered by the post step, though the pull request has closed", async () => {
    const { world, pr, shown } = await withPreview();
    const hold = createHold();
    world.push(pr, sampleApp({ beforeBuild: hold.script }));
    const event = world.comment(pr, "/branchline deploy");
    const job = await world.start(event, {}, { bundle: "main-step" });
    await hold.reached();
    await job.kill();
    world.close(pr);
    const post = await job.post();
    expect([post.exitCode, world.fixture.fake.deployments.at(-1).status], post.log).toEqual([0, "REMOVED"]);
    expect(event.comment.reactions).toEqual(["eyes", "confused"]);
    expect(shown()).toMatch(/Preview cancelled.*from `@octocat`: The run was stopped/s);
  });
});

test("the other commands act on the preview, whatever target the workflow names, and the comment stays true", async () => {
  const { world, ask, url, shown } = await withPreview();
  await world.run(world.dispatch());
  const writes = world.fixture.productionWrites();
  const atProduction = { branch: "main", pr: "99", yes: "true", retention: "3d" };

  expect((await ask("pause", atProduction)).outputs.outcome).toBe("ok");
  await expect(fetchText(url)).rejects.toThrow();
  expect(shown()).toMatch(/\*\*Preview paused\*\*.*⏸️ Paused.*`\/branchline pause` from `@octocat`: Paused\./s);
  expect(shown()).not.toContain(url);

  expect([(await ask("resume", atProduction)).outputs.outcome, await fetchText(url)]).toEqual(["ok", "v2"]);
  expect(shown()).toMatch(/\*\*Preview ready\*\*.*`\/branchline resume`/s);
  expect((await ask("restart", atProduction)).envelope).toMatchObject({ command: "restart", outcome: "ok" });

  const removed = await ask("teardown", atProduction);
  expect([removed.outputs.outcome, await world.fixture.previews()], removed.log).toEqual(["removed", []]);
  expect(shown()).toMatch(/\*\*Preview removed\*\*.*`\/branchline teardown`/s);

  expect((await ask("restart")).reactions).toEqual(["eyes", "confused"]);
  expect(shown()).toMatch(/Restart failed.*NO_DEPLOYMENTS/s);
  expect(world.fixture.productionWrites()).toEqual(writes);
});

test("a restart that fails is shown until one succeeds, while a deploy's failure stays", async () => {
  const { world, pr, ask, shown } = await withPreview({ inputs: { note: "Sign in as demo" } });
  const unhealthy = { "health-path": "/env/MISSING", "health-timeout": "2s" };
  await ask("restart", unhealthy);
  expect(shown()).toMatch(/\*\*Preview failed\*\*.*Sign in as demo/s);
  await ask("restart");
  expect(shown()).toMatch(/\*\*Preview ready\*\*.*Sign in as demo/s);
  expect(shown()).not.toContain("FAILED");

  await world.run(world.push(pr, sampleApp({ build: "fails" })));
  for (const inputs of [{}, unhealthy, {}]) await ask("restart", inputs);
  expect(shown()).toContain("**Preview failed**");
});

test("`/branchline reset` empties the database and seeds it again", async () => {
  const world = await createWorld({ platform: "prisma", inputs: { database: "true" } });
  const seeds = join(world.folder, "seeds");
  world.inputs["seed-command"] = `echo >> ${seeds}`;
  const opened = world.openPr();
  await world.run(opened);
  const run = await world.run(world.comment(opened.pr, "/branchline reset"));
  expect([run.outputs.outcome, readFileSync(seeds, "utf8")], run.log).toEqual(["ok", "\n\n"]);
  expect(world.comments(opened.pr)[0]).toContain("Preview reset.");
});

describe("nothing is asked of the platform", () => {
  async function setUp(inputs = {}) {
    const world = await createWorld({ platform: "railway", inputs });
    const { pr } = world.openPr();
    const run = async (event, more = {}) => {
      const ended = await world.run(event, more);
      expect(world.fixture.server.requests, ended.log).toEqual([]);
      return ended;
    };
    return { world, pr, run };
  }

  test("nor of GitHub, for a comment that gives no command", async () => {
    const { world, pr, run } = await setUp({ "commit-status": "true" });
    world.github.roles.set("helper[bot]", "write");
    const onIssue = world.comment(pr, "/branchline deploy");
    onIssue.payload.issue = { number: 5 };
    for (const event of [
      world.comment(pr, "Looks good"),
      world.comment(pr, "> /branchline deploy"),
      world.comment(pr, "/branchline deploy", { action: "edited" }),
      world.comment(pr, "/branchline deploy", { action: "deleted" }),
      world.comment(pr, "/branchline deploy", { author: "helper[bot]" }),
      onIssue,
    ]) {
      expect((await run(event)).envelope).toMatchObject({ ok: true, outcome: "skipped" });
    }
    expect(world.github.server.requests).toEqual([]);
  });

  test.for(["read", "triage", undefined])("for someone whose role is now %s", async (role) => {
    const { world, pr, run } = await setUp();
    if (role) world.github.roles.set("mallory", role);
    const event = world.comment(pr, "/branchline deploy", { author: "mallory" });
    Object.assign(event.payload.comment, { author_association: "OWNER" });
    await run(world.comment(pr, "/branchline help", { author: "mallory" }));
    expect(world.github.writes()).toEqual([]);
    expect([(await run(event)).outputs.outcome, event.comment.reactions]).toEqual(["skipped", ["-1"]]);
    expect(world.comments(pr)).toEqual([expect.stringContaining("Only someone with write access")]);
  });

  test.for([403, 404, 500])("and nothing is written, when the permission is answered with %i", async (status) => {
    const { world, pr, run } = await setUp();
    world.github.server.intercept = async ({ url }, handle) =>
      /permission/.test(url.pathname) ? { status } : handle();
    const { envelope } = await run(world.comment(pr, "/branchline deploy"));
    expect([envelope.error?.summary, world.github.writes()]).toEqual([expect.stringMatching(/nothing was done/), []]);
  });

  test.for([
    ["help", "ok", "admin"],
    ["promote", "skipped", "maintain"],
    ["deploy --env @everyone=[x](http://evil.example)", "skipped", "write"],
  ])("for `%s`, which gets the help", async ([words, outcome, role]) => {
    const { world, pr, run } = await setUp();
    world.github.roles.set("octocat", role);
    expect((await run(world.comment(pr, `/branchline ${words}`))).outputs.outcome).toBe(outcome);
    const [comment] = world.comments(pr);
    expect(comment).toContain("| `/branchline reset` | Empty a preview's database, then migrate and seed it. |");
    expect(comment).not.toMatch(/everyone|evil|promote/);
  });

  test("for a pull request that lacks the label, is closed, or comes from production's branch", async () => {
    const { world, pr, run } = await setUp({ label: "preview" });
    const merged = world.openPr({ labels: ["preview"] }).pr;
    world.merge(merged);
    const fromMain = world.openPr({ branch: "main", base: "main", labels: ["preview"] }).pr;
    for (const [on, why, commands] of [
      [pr, "with the label `preview`", ["deploy", "resume"]],
      [merged, "The pull request is closed.", ["deploy", "reset", "restart", "pause"]],
      [fromMain, "is the production branch.", ["deploy", "pause", "teardown"]],
    ]) {
      for (const command of commands) {
        const event = world.comment(on, `/branchline ${command}`);
        expect([(await run(event)).outputs.outcome, event.comment.reactions]).toEqual(["skipped", ["eyes", "-1"]]);
        expect(world.comments(on)).toEqual([expect.stringMatching(`⛔ \`/branchline ${command}\`.*${why}`)]);
      }
    }
  });
});

test("a comment does not accept Partiri's price", async () => {
  const world = await createWorld({ platform: "partiri", inputs: { "allow-paid-previews": "false" } });
  const run = await world.run(world.comment(world.openPr().pr, "/branchline deploy"));
  expect([run.outputs["error-code"], await world.fixture.previews()]).toEqual(["CONFIRMATION_REQUIRED", []]);
});

test("a teardown on a closed pull request spares the preview that another now uses", async () => {
  const { world, pr, ask } = await withPreview();
  world.close(pr);
  const next = world.openPr({ branch: pr.branch }).pr;
  expect((await ask("teardown")).envelope.result.reason).toContain(`pull request ${next.number} is open`);
  world.close(next);
  expect((await ask("teardown", { retention: "3d" })).outputs.outcome).toBe("removed");
});

test("`dry-run` changes nothing, and `comment: false` leaves only the reactions", async () => {
  const { world, ask, shown } = await withPreview();
  const [before, writes] = [shown(), world.github.writes()];
  expect([(await ask("teardown", { "dry-run": "true" })).outputs.outcome, world.github.writes()]).toEqual([
    "planned",
    writes,
  ]);
  expect([(await ask("restart", { comment: "false" })).reactions, shown()]).toEqual([["eyes", "rocket"], before]);
});

test("of a matrix, the job that fared worst answers, until it is run again", async () => {
  const apps = ["api", "web"].map((name) => ({ name, path: name }));
  const world = await createWorld({ platform: "railway", apps });
  const event = world.comment(world.openPr().pr, "/branchline deploy");
  await world.run(event, { path: "api", "smoke-command": "false" });
  await world.run(event, { path: "web" });
  expect(world.comments(1)).toEqual([expect.stringContaining("❌ `/branchline deploy`")]);
  await world.run(event, { path: "api" }, { attempt: 2 });
  expect(world.comments(1)).toEqual([expect.stringContaining("✅ `/branchline deploy`")]);
});

test("the footer mentions the commands only where a workflow listens, and a later deploy folds the help away", async () => {
  const { world, pr, ask, shown } = await withPreview();
  expect(shown()).not.toContain("/branchline");
  await ask("help");
  world.push("main", LISTENING);
  await world.run(world.push(pr));
  expect(shown()).toMatch(
    /from `@octocat`: These are the commands\..*Comment `\/branchline help` for commands<\/sub>$/s,
  );
  expect(shown()).not.toContain("/branchline reset");
  await world.run(world.merge(pr));
  expect(shown()).not.toContain("for commands");
});

test("a workflow with its own `command` or `pr` reads no command from a comment", async () => {
  const { world, pr, head, url } = await withPreview();
  const own = await world.run(world.comment(pr, "/branchline teardown", { author: "anyone" }), { command: "restart" });
  expect([own.envelope.command, own.outputs.outcome, await fetchText(url)]).toEqual(["restart", "ok", "v2"]);
  const named = await world.run(world.comment(pr, "/preview"), { pr: String(pr.number) }, { checkout: head });
  expect(named.envelope).toMatchObject({ command: "deploy", outcome: "unchanged" });
});

test.for([
  ["railway", "teardown", "the comment first"],
  ["railway", "teardown", "the push first"],
  ["railway", "deploy", "together"],
  ["prisma", "pause", "the push first"],
] as const)("on %s, `%s` and a push take turns, with %s", async ([platform, ...race]) => {
  await expect(raceCommentAndPush(platform, race)).resolves.toBeDefined();
});
