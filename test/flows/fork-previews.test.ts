// Each line of the threat model in docs/security.md, tried with a fork that attempts it.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { list } from "tar";
import { describe, expect, test } from "vitest";
import { type Files, LFS_POINTER } from "../support/repository.js";
import { createWorld, fetchText, inFolder, sampleApp, short } from "../support/world.js";

const LIVE = "postgres://shop:live-password@db.example.com/shop";

async function setUp({ inputs = {}, ...options } = {}) {
  const all = { "fork-previews": "true", "base-environment": "forks", ...inputs };
  const world = await createWorld({ platform: "railway", inputs: all, ...options });
  const { fake } = world.fixture;
  const base = fake.project.addEnvironment("forks");
  const service = fake.addService("shop", {}, base);
  const fork = (files: Files = sampleApp({ version: "forked" }), more = {}) =>
    world.openPr({ fork: true, files, ...more });
  const approve = (pr, more = {}, runOptions = {}) =>
    world.run(world.comment(pr, `/branchline deploy ${pr.headSha}`), more, runOptions);
  const uploaded = () => {
    const paths: string[] = [];
    list({ onReadEntry: ({ path, linkpath }) => paths.push(linkpath ? `${path} -> ${linkpath}` : path) }).end(
      fake.deployments.at(-1).origin.content,
    );
    return paths.sort();
  };
  return { world, fake, base, service, fork, approve, uploaded };
}

describe("an approval", () => {
  test("is the line that the fork's own run prints, and holds for that commit alone", async () => {
    const { world, fork } = await setUp();
    const { pr, head, ...opened } = fork();
    const line = `/branchline deploy ${head}`;
    const own = await world.run(opened);
    expect([own.outputs.outcome, own.summary]).toEqual(["skipped", expect.stringContaining(`\`${line}\``)]);

    const approved = await world.run(world.comment(pr, line));
    expect(await fetchText(approved.outputs.url), approved.log).toBe("forked");
    expect(world.comments(pr)[0]).toContain(`**Preview ready** for \`${short(head)}\``);

    const pushed = world.push(pr, sampleApp({ version: "unread" }));
    const requests = world.fixture.server.requests.length;
    const attempts = [
      await world.run(pushed),
      await world.run(world.asTarget(pushed)),
      await world.run(world.asTarget(pushed), { command: "deploy" }, { checkout: pushed.head }),
      await world.run(world.comment(pr, "Please"), { command: "deploy" }, { checkout: pushed.head }),
      await world.run(world.dispatch(), { command: "deploy", pr: "1" }, { checkout: pushed.head }),
      await world.run(world.comment(pr, `/branchline deploy ${pushed.head}`, { author: "contributor" })),
      await world.rerun(approved),
    ];
    expect(new Set(attempts.map(({ outputs }) => outputs.outcome))).toEqual(new Set(["skipped"]));
    expect(world.fixture.server.requests).toHaveLength(requests);
    expect(world.comments(pr)[0]).toContain(`\`${short(head)}\` is not the fork's head.`);

    await world.run(world.comment(pr, `/branchline deploy ${pushed.head}`));
    expect([await fetchText(approved.outputs.url), world.fixture.productionWrites()]).toEqual(["unread", []]);
  });

  test("without the whole commit is answered with the line to paste", async () => {
    const { world, fork } = await setUp();
    const { pr, head } = fork();
    for (const words of ["deploy", `deploy ${head.slice(0, 39)}`, "reset"]) {
      await world.run(world.comment(pr, `/branchline ${words}`));
      expect(world.comments(pr)).toEqual([expect.stringContaining(`\`/branchline ${words.split(" ")[0]} ${head}\``)]);
    }
    expect(world.fixture.server.requests).toEqual([]);
  });

  test("deploys the commit that was read, though a push lands right after the check", async () => {
    const { world, fork, approve } = await setUp();
    const { pr } = fork();
    let hasPushed = false;
    world.github.server.intercept = async ({ url }, handle) => {
      if (url.pathname.endsWith("/info/refs") && !hasPushed)
        hasPushed = !!world.push(pr, sampleApp({ version: "unread" }));
      return handle();
    };
    const run = await approve(pr);
    expect([hasPushed, await fetchText(run.outputs.url)], run.log).toEqual([true, "forked"]);
    expect(world.comments(pr)[0]).toContain("Preview behind its branch");
  });

  test("needs `fork-previews`, and a platform that builds an upload", async () => {
    const { world, fork, approve } = await setUp();
    const { pr } = fork();
    expect((await approve(pr, { "fork-previews": "false" })).envelope.result.reason).toContain("`fork-previews: true`");
    for (const [platform, why] of [
      ["prisma", "built on the runner"],
      ["partiri", "one commit of a fork"],
      ["local", "beside your secrets"],
    ]) {
      const { error } = (await approve(pr, { platform, "base-environment": undefined })).envelope;
      expect(error).toMatchObject({ code: "FEATURE_UNAVAILABLE", fix: expect.stringContaining(why) });
      expect(world.comments(pr)[0]).toContain(why);
    }
    expect(world.fixture.server.requests).toEqual([]);
  });
});

describe("a fork's files", () => {
  test("start no install, check, Git hook or filter on the runner, and the comment says what was left out", async () => {
    const { world, fake, fork, approve } = await setUp();
    fake.runsNothing = true;
    const sign = join(world.folder, "ran");
    const script = { executable: `#!/bin/sh\ntouch ${sign}\ncat` };
    const config = `[filter "tidy"]\nsmudge = touch ${sign} && cat\n[core]\nhooksPath = hooks\n`;
    writeFileSync(join(world.folder, "home/.gitconfig"), config);
    const { pr } = fork({
      "package.json": JSON.stringify({
        scripts: { preinstall: "./run.sh", build: "./run.sh", start: "node server.js" },
      }),
      "run.sh": script,
      "hooks/post-checkout": script,
      ".gitattributes": "* filter=tidy",
      "migrations/001.sql": "CREATE TABLE t ()",
      // Git takes a folder with these files for a repository, and obeys its config.
      ...inFolder("lib", { HEAD: "ref: refs/heads/main\n", "objects/x": "", "refs/x": "" }),
      "lib/config": `[core]\nbare = false\nworktree = .\nfsmonitor = touch ${sign}\n`,
    });
    const checks = { "smoke-command": `touch ${sign}`, migrations: "migrations/*", pages: "/" };
    const run = await approve(pr, { ...checks, "pre-deploy-command": "./run.sh", watch: "lib/**" });

    expect([run.outputs.outcome, existsSync(sign)], run.log).toEqual(["deployed", false]);
    expect(Object.keys(run.envelope.result)).not.toContainEqual(expect.stringMatching(/rehearsal|pages|report/));
    expect(world.comments(pr)[0]).toContain(
      "These checks were left out: the smoke test, the rehearsal of migrations, the pages in a browser.",
    );
  });

  test("bring nothing of the runner's into the upload or the log", async () => {
    const { world, fork, approve, uploaded } = await setUp();
    const secret = join(world.folder, "home/credentials");
    writeFileSync(secret, '{"deploy": {"the-runners-secret": 1}}');
    const { pr } = fork({
      "package.json": JSON.stringify({
        scripts: { start: "node server.js" },
        dependencies: { a: "file:../../../home" },
      }),
      absolute: { link: secret },
      relative: { link: "../../../home/credentials" },
      folder: { link: "../../../home" },
      chained: { link: "folder/credentials" },
      process: { link: "/proc/self/environ" },
      git: { link: ".git/config" },
      Procfile: { link: secret },
      "inside.js": { link: "server.js" },
    });
    const prepare = (workspace: string) => writeFileSync(join(workspace, "made-by-an-earlier-step"), "");
    const run = await approve(pr, {}, { prepare });
    expect(run.outputs.outcome, run.log).toBe("deployed");
    const links = ["chained -> folder/credentials", "inside.js -> server.js"];
    expect(uploaded()).toEqual(["build.js", ...links, "package.json", "server.js"]);

    for (const name of ["package.json", "railway.json"]) {
      const linked = await approve(fork({ [name]: { link: secret } }, { branch: name }).pr);
      expect(linked.log + linked.summary).not.toContain("the-runners");
    }
  });

  test.for([
    ["a submodule", { ".gitmodules": '[submodule "a"]\npath = a\nurl = ../a', a: { submodule: "1".repeat(40) } }],
    ["a Git LFS file", { ".gitattributes": "*.bin filter=lfs", "a.bin": LFS_POINTER }],
  ] as const)("are refused with %s, which is not fetched", async ([, files]) => {
    const { world, fork, approve } = await setUp();
    const { error } = (await approve(fork(files).pr)).envelope;
    expect([error?.fix, world.fixture.writes()]).toEqual([expect.stringContaining("fetches neither"), []]);
  });

  test("choose neither the project nor the app, nor make a project", async () => {
    const { world, fake, base, fork, approve } = await setUp();
    fake.addService("billing", { variables: { STRIPE_KEY: "sk_test_of_billing" } }, base);
    fake.addProject("billing").addEnvironment("forks");
    const { pr } = fork(sampleApp({ name: "billing" }));
    const run = await approve(pr);
    expect(run.envelope.result, run.log).toMatchObject({ project: { name: "shop" }, apps: [{ name: "shop" }] });

    expect((await approve(pr, {}, { checkout: pr.headSha })).envelope.error?.fix).toContain("no `ref`");

    for (const project of fake.projects) project.name = "other";
    world.github.deployments.length = 0;
    const writes = world.fixture.writes();
    expect([(await approve(pr)).outputs["error-code"], world.fixture.writes()]).toEqual(["PROJECT_UNRESOLVED", writes]);
  });
});

describe("a fork's preview", () => {
  test("gets only `env-fork` and the base's variables, whose names the comment gives", async () => {
    const files = { ...sampleApp(), ".env.preview": "IN_FILE=secret-of-a-file" };
    const { world, fake, base, service, fork, approve, uploaded } = await setUp({ files });
    fake.addService("shop", { variables: { OF_PRODUCTION: "secret-of-production" } });
    service.setVariables({ THEME: "inherited-value", MAIL: "${{shared.MAIL_HOST}}" });
    base.shared.MAIL_HOST = { value: "mail.invalid" };
    const { pr } = fork({ ".env.fork": "OWN=1" });
    const own = { env: "OF_APP=secret-of-an-app", "env-fork": "OF_ENTRY=1" };
    const run = await approve(pr, {
      env: "API_KEY=secret-of-the-team\nMISSING",
      "env-preview": "PREVIEW_KEY=secret-of-previews",
      "env-file": ".env.{role}",
      "env-fork": "API_KEY=dummy\nPR={{branchline.pr}}",
      apps: JSON.stringify({ shop: own }),
    });

    expect(run.outputs.outcome, run.log).toBe("deployed");
    const stored = Object.keys(fake.previews[0].instance("shop").config.variables);
    expect(stored.sort()).toEqual(["API_KEY", "MAIL", "OF_ENTRY", "PR", "THEME"]);
    expect(JSON.stringify(world.fixture.writes().map(({ json }) => json))).not.toContain("secret-of");
    expect(uploaded()).not.toContain(".env.preview");
    expect(world.comments(pr)[0]).toContain("From `forks`, shop inherits `MAIL`, `MAIL_HOST`, `THEME`.");
    expect(world.comments(pr)[0]).not.toContain("inherited-value");
  });

  test("is not made from production, under any name, nor with a way to its data", async () => {
    const { world, fake, service, fork, approve } = await setUp({ inputs: { yes: "true" } });
    fake.addService("shop", { variables: { DATABASE_URL: LIVE } });
    fake.addService("shop", {}, fake.project.addEnvironment("staging"));
    fake.addService("shop", {}, fake.project.addEnvironment("pr-9", { isEphemeral: true }));
    const { pr } = fork();
    const refusalOf = async (inputs) => (await approve(pr, inputs)).envelope.error;
    for (const inputs of [
      { "base-environment": "" },
      { "base-environment": "Production" },
      { "base-environment": fake.production.id },
      { "base-environment": "staging", "production-environment": "staging" },
      { "base-environment": "production", "production-environment": "staging" },
      { "base-environment": "pr-9" },
    ]) {
      expect(await refusalOf(inputs)).toMatchObject({
        code: "USAGE_ERROR",
        fix: expect.stringContaining("no secrets"),
      });
    }
    expect((await refusalOf({ "env-fork": `DB=${LIVE}` }))?.why).toContain("could reach production's data");
    service.setVariables({ DATABASE_URL: LIVE });
    expect((await refusalOf({}))?.why).toContain("could reach production's data");
    expect(world.fixture.writes()).toEqual([]);
  });

  test("is its pull request's own, whatever its branch is called", async () => {
    const { world, fork, approve } = await setUp();
    const ours = await world.run(world.openPr({ branch: "fork-3", files: sampleApp({ version: "ours" }) }));
    const runs = [ours];
    for (const [branch, version] of [
      ["main", "a"],
      ["fork-3", "b"],
      ["fork-3", "c"],
    ]) {
      runs.push(await approve(fork(sampleApp({ version }), { branch }).pr));
    }
    expect(await Promise.all(runs.map(({ outputs }) => fetchText(outputs.url)))).toEqual(["ours", "a", "b", "c"]);
    expect(world.fixture.productionWrites()).toEqual([]);
  });

  test("can be paused, restarted and read, with none of the workflow's checks", async () => {
    const { world, fork, approve } = await setUp({ inputs: { "smoke-command": "false" } });
    const { pr } = fork();
    const { url } = (await approve(pr)).outputs;
    for (const command of ["pause", "resume", "restart"]) {
      const run = await world.run(world.comment(pr, `/branchline ${command}`));
      expect(run.outputs.outcome, run.log).toBe("ok");
    }
    expect(await fetchText(url)).toBe("forked");

    world.push(pr, sampleApp({ build: "fails" }));
    const [, flags] = /`branchline (logs .*)`/.exec((await approve(pr)).envelope.nextSteps[0]);
    const env = { GITHUB_API_URL: world.github.apiUrl };
    const log = await world.cli([...flags.split(" "), "--github-token", world.github.token], { env });
    expect(log.stdout, log.stderr).toContain("error TS2304");
  });

  const ends = {
    "`pull_request_target` for its close": (world, pr) => world.asTarget(world.close(pr)),
    "`pull_request_target` for its merge": (world, pr) => world.asTarget(world.merge(pr)),
    "a sweep": (world, pr) => world.close(pr) && world.schedule(),
    "a command": (world, pr) => world.comment(pr, "/branchline teardown"),
  };
  test.for(Object.keys(ends))("goes by %s, though the fork has been deleted", async (way) => {
    const { world, fork, approve } = await setUp();
    const { pr } = fork();
    await approve(pr);
    await world.run(world.schedule());
    expect(await world.fixture.previews()).toHaveLength(1);
    pr.isForkDeleted = true;
    const run = await world.run(ends[way](world, pr));
    expect([run.outputs.outcome, await world.fixture.previews()], run.log).toEqual(["removed", []]);
    expect([world.comments(pr)[0], world.fixture.productionWrites()]).toEqual([
      expect.stringContaining("Preview removed"),
      [],
    ]);
  });

  test("goes by the merge's push, and stays for a close that has been taken back", async () => {
    const { world, fork, approve } = await setUp();
    const { pr } = fork();
    await approve(pr);
    const closed = world.asTarget(world.close(pr));
    world.github.advanceClock(5000);
    world.reopen(pr);
    expect((await world.run(closed)).outputs.outcome).toBe("skipped");
    expect((await world.run(world.merge(pr).push)).outputs.outcome).toBe("promoted");
    expect([await world.inProduction(), await world.fixture.previews()]).toEqual(["forked", []]);
  });
});

test.for(["prisma", "partiri", "local"])(
  "a fork's merge reaches production on %s, which has no preview of it",
  async (platform) => {
    const world = await createWorld({ platform });
    const { envelope } = await world.run(world.merge(world.openPr({ fork: true }).pr).push);
    expect([envelope.outcome, envelope.warnings]).toEqual(["promoted", []]);
  },
);
