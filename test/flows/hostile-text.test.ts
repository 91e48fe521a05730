import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { readComment, renderComment } from "../../src/report/comment.js";
import { outsideCode, skeleton, toHtml } from "../report/html.js";
import { row } from "../report/samples.js";
import { canary } from "../support/canaries.js";
import {
  createWorld,
  fetchText,
  inFolder,
  PLATFORM_NAMES,
  type RunResult,
  sampleApp,
  type World,
} from "../support/world.js";

/** A shell that read any of these would leave a file called `intruder`. Git allows all of it in a branch's name. */
const BRANCH = "x/$(id>intruder)`id>intruder`;id>intruder;'\"|@octocat#12%2F%2e%2e&a=b</details><!--🚀";
/** Railway takes no longer ones. */
const APP_NAMES = ["../../intruder|@a`id>intruder`<b>", "::error::intruder ##[a](//evil)"];
const FORGED_COMMENT = renderComment([row({ name: "forged" })]);
const LINES = [
  "::error::intruder",
  "  ::add-mask::intruder",
  "text\r::stop-commands::intruder",
  "\u001b[0m:\u0000:set-output name=outcome::intruder",
  "text ##[error]intruder",
  "````",
  "~~~~",
  "</details>",
  "| a | b |",
  "@octocat @acme/team #12 <img src=x> [a](javascript:alert(1)) https://evil.test",
  FORGED_COMMENT.split("\n")[0],
  "$(id>intruder) `id>intruder`",
].join("\n");
const PRINT_LINES = `console.log(${JSON.stringify(LINES)});`;

const OUR_TAGS = /^<\/?(p|h3|strong|a|table|thead|tbody|tr|th|td|ul|li|details|summary|pre|sub)( href="http.*")?>$/;

/** The page has our own structure, links and rows, and nobody is notified. */
function expectOnlyText(markdown: string, rows: number) {
  const html = toHtml(markdown);
  const tags = skeleton(html).filter((tag) => tag !== '<code class="language-text">');
  const count = (tag: string) => tags.filter((each) => each === tag).length;
  expect(tags.filter((tag) => !OUR_TAGS.test(tag) || tag.includes("evil"))).toEqual([]);
  expect([count("<table>"), count("<tr>"), count("<td>")]).toEqual([1, rows + 1, rows * count("<th>")]);
  expect(count("</details>")).toBe(count("<details>"));
  expect(tags.at(-2)).toBe("</sub>");
  expect(outsideCode(html)).not.toMatch(/@|#12/);
}

function expectNoHarm(world: World, run: RunResult, apps: string[]) {
  // The runner splits lines at either character, and finds its older form of command anywhere in one.
  const lines = `${run.stdout}\n${run.stderr}\n${run.post.log}`.split(/[\r\n]/);
  const commands = lines.filter((line) => /^\s*::|##\[/.test(line));
  const ours = /^::(add-mask::(?!intruder)|group::|endgroup::|warning::(?!intruder)|error title=[A-Z_]+::)/;
  expect(commands.filter((line) => !ours.test(line) || line.includes("##["))).toEqual([]);
  expect(Object.keys(run.outputs)).toEqual([
    "outcome",
    "url",
    "urls",
    "deployment-id",
    "error-code",
    "report-path",
    "result",
  ]);

  const [comment, ...others] = world.github.comments;
  expect(others).toEqual([]);
  expect(readComment(comment.body)).toMatchObject({
    rows: apps.map(() => ({ owner: expect.stringMatching(/.{36}/) })),
  });
  expect(comment.body.match(/(?<!\\)<!--/g)).toHaveLength(1);
  expectOnlyText(comment.body, apps.length);
  expectOnlyText(run.summary, apps.length);

  const files = readdirSync(world.folder, { recursive: true, encoding: "utf8" });
  expect(files.filter((path) => basename(path) === "intruder")).toEqual([]);
}

describe("text stays text", { timeout: 300_000 }, () => {
  // Windows cannot store such a branch.
  const branch = process.platform === "win32" ? BRANCH.replace(/["<>|]/g, "") : BRANCH;

  test.for(PLATFORM_NAMES)("in a branch, a title, a commit message and a log, on %s", async (platform) => {
    const world = await createWorld({ post: true, platform });
    world.repository.commit(branch, sampleApp({ version: "v2" }), { message: LINES });
    const opened = world.openPr({ branch, title: LINES });
    const first = await world.run(opened);
    expect(first.outputs.outcome, first.log).toBe("deployed");
    expect(await fetchText(first.outputs.url)).toBe("v2");
    expect(first.envelope.result.target?.branch).toBe(branch);
    expectNoHarm(world, first, ["shop"]);

    const files = sampleApp({ build: "fails", beforeBuild: PRINT_LINES });
    const broken = await world.run(world.push(opened.pr, files, { message: LINES }).push);
    expect(broken.outputs.outcome, broken.log).toBe("failed");
    expect(world.comments(opened.pr)[0]).toContain("@octocat @acme/team #12 <img src=x>");
    expectNoHarm(world, broken, ["shop"]);

    // Had the name left its place in a URL, the branch would seem gone and its preview would be swept.
    const swept = await world.run(world.schedule());
    expect(await world.fixture.previews(), swept.log).toHaveLength(1);
    const closed = await world.run(world.close(opened.pr));
    expect(closed.outputs.outcome, closed.log).toBe("removed");
    expect(await world.fixture.previews()).toEqual([]);
    expect(world.fixture.productionWrites()).toEqual([]);
  });

  test.for(["railway", "local"] as const)("in an app's name, on %s", async (platform) => {
    const apps = APP_NAMES.map((name, index) => ({ name, path: `app-${index}` }));
    const files = {
      ...inFolder("app-0", sampleApp()),
      ...inFolder("app-1", sampleApp({ run: "crashes", beforeStart: PRINT_LINES })),
    };
    const world = await createWorld({ post: true, platform, apps, files });
    const input = JSON.stringify(Object.fromEntries(apps.map(({ name, path }) => [name, { path }])));
    const run = await world.run(world.openPr(), { apps: input, env: "GREETING=hello" });
    expect(run.envelope.result.apps, run.log).toMatchObject([
      { name: APP_NAMES[0], outcome: "deployed" },
      { name: APP_NAMES[1], outcome: "failed" },
    ]);
    expectNoHarm(world, run, APP_NAMES);
  });

  test("in a platform's error", async () => {
    const world = await createWorld({ post: true, platform: "railway" });
    world.fixture.fake.refusals.set("up", LINES);
    const run = await world.run(world.openPr());
    expect(run.envelope.error?.why, run.log).toContain("@acme/team");
    expectNoHarm(world, run, ["shop"]);

    // The CLI can be a workflow's step too.
    world.fixture.fake.project.name = APP_NAMES[1];
    const cli = await world.cli(["deploy", "--json", `--project=${APP_NAMES[1]}`]);
    expect(cli.envelope.result.project?.name).toBe(APP_NAMES[1]);
    expect(cli.envelope.error?.why).toContain("@acme/team");
    expect(cli.stdout + cli.stderr).not.toMatch(/^\s*::|##\[/m);
  });

  test("in somebody's copy of our comment", async () => {
    const world = await createWorld({ post: true, platform: "railway" });
    const opened = world.openPr();
    const copy = world.github.addComment(opened.pr.number, FORGED_COMMENT, "mallory");
    await world.run(opened);
    expect(copy.body).toBe(FORGED_COMMENT);
    expect(world.github.comments.map(({ body }) => readComment(body))).toMatchObject([
      { rows: [{ name: "forged" }] },
      { rows: [{ name: "shop" }] },
    ]);
  });

  test("in an address from the platform that is not HTTP", async () => {
    const world = await createWorld({ post: true, platform: "partiri" });
    const { server } = world.fixture.fake;
    server.intercept = async (_request, handle) =>
      JSON.parse(JSON.stringify(await handle()).replace(/(http:\/\/)?127\.0\.0\.1:\d+/g, "javascript://%0Aalert(1)"));
    const opened = world.openPr();
    const run = await world.run(opened, { "health-timeout": "1s" });
    expect(await world.fixture.deploymentCount("preview"), run.log).toBe(1);
    expect(run.outputs.url).toBe("");
    const statuses = JSON.stringify(world.github.deployments);
    expect(world.comments(opened.pr)[0] + run.summary + statuses).not.toContain("javascript:");
    expectNoHarm(world, run, ["shop"]);
  });

  test("in logs that together are far over GitHub's size limit", async () => {
    const apps = ["a", "b", "c", "d"].map((name) => ({ name, path: name }));
    const files = apps.map(({ name }) => {
      const log = Array.from({ length: 800 }, (_, line) => canary(`${name}${line}`, 390)).join("\n");
      const beforeBuild = "console.log(require('node:fs').readFileSync('log.txt', 'utf8'));";
      return inFolder(name, { ...sampleApp({ build: "fails", beforeBuild }), "log.txt": `${log}\n` });
    });
    const world = await createWorld({ post: true, platform: "railway", apps, files: Object.assign({}, ...files) });
    const run = await world.run(world.openPr(), {
      apps: apps.map(({ name }) => `${name}: { path: ${name} }`).join("\n"),
    });

    expectNoHarm(world, run, ["a", "b", "c", "d"]);
    const { body } = world.github.comments[0];
    expect(Buffer.byteLength(body)).toBeLessThan(65_536);
    for (const part of [/❌ Build failed/g, /\*\*Fix:\*\*/g, /Last 10 lines/g])
      expect(body.match(part)).toHaveLength(4);
    expect(run.summary.match(/Last 40 lines/g)).toHaveLength(4);
  });
});
