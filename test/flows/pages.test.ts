import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findBrowser } from "../../src/pages/browser.js";
import { startFakeArtifacts } from "../fakes/github/artifacts.js";
import { BROWSER, serve, withLoopbackBrowser } from "../support/browser.js";
import { onCleanup, temporaryFolder } from "../support/cleanup.js";
import { stopSkipping } from "../support/clock.js";
import { BLANK_PAGE, pagesApp } from "../support/pages-app.js";
import { preload } from "../support/preload.js";
import { until } from "../support/until.js";
import { createWorld, fetchText, type PlatformName } from "../support/world.js";

const SHOP = { "/": "<h1>Shop</h1>", "/pricing": "<p>Costs 19</p>" };
const statesIn = (run) => run.envelope.result.pages?.map(({ path, state }) => `${path} ${state}`);

/** `run` has a browser, and the shop's pages unless it is given others. */
async function openShop(platform: PlatformName, { isReleased = true, files = pagesApp(SHOP) } = {}) {
  const world = await createWorld({ platform, files });
  if (isReleased) expect((await world.run(world.dispatch())).outputs.outcome).toBe("promoted");
  const browser = withLoopbackBrowser();
  const run = (event, inputs = {}, { env = {}, ...options } = {}) =>
    world.run(event, { pages: "/\n/pricing", ...inputs }, { env: { ...browser, ...env }, ...options });
  return { world, browser, run };
}

describe.skipIf(!BROWSER).sequential("in a browser", () => {
  test("the comment links to the changed pages and to the uploaded report, and shows no secret", async () => {
    const { world, run } = await openShop("railway");
    const artifacts = await startFakeArtifacts();
    onCleanup(() => artifacts.server.close());
    const files = pagesApp({ ...SHOP, "/pricing": "<p>Costs 18 @octocat &lt;b>", "/keys": "<p>Key: $KEY" });
    const opened = world.openPr({ files });
    const { pr } = opened;
    // The library takes any host but GitHub's own and `*.localhost` for an Enterprise Server.
    const env = { ...artifacts.env, GITHUB_SERVER_URL: "http://github.localhost" };
    const inputs = { pages: "/\n/pricing\n/keys", env: "KEY=sk_live_0123456789" };
    const preview = await run(opened, inputs, { env, bundle: true });

    expect([preview.outputs.outcome, preview.envelope.warnings], preview.log).toEqual(["deployed", []]);
    expect(preview.envelope.result.pages).toEqual([
      { app: "shop", path: "/", state: "same" },
      { app: "shop", path: "/pricing", state: "changed" },
      { app: "shop", path: "/keys", state: "new" },
    ]);
    const { url, "report-path": reportPath } = preview.outputs;
    const runUrl = `http://github.localhost/acme/shop/actions/runs/${preview.job.options.runId}`;
    const part = `🖼️ **2 of 3 pages changed.** [See before and after](${runUrl}/artifacts/700)

- [\`/pricing\`](${url}/pricing) reads differently
- [\`/keys\`](${url}/keys) is new

<details><summary>How the text differs</summary>

\`\`\`\`diff
@@ /pricing @@
- Costs 19
+ Costs 18 @octocat <b>
\`\`\`\``;
    for (const markdown of [world.comments(pr)[0], preview.summary]) expect(markdown).toContain(part);

    const report = readFileSync(reportPath, "utf8");
    expect(artifacts.stored).toMatchObject([{ type: "text/html", content: report, isFinal: true }]);
    expect(report.match(/<image /g)).toHaveLength(4);
    expect(report).toContain("No picture was taken");
    expect(report + preview.log + preview.outputs.result).not.toContain("sk_live");

    const merged = await run(world.merge(pr), inputs);
    expect([merged.outputs.outcome, statesIn(merged)]).toEqual(["promoted", ["/ ok", "/pricing ok", "/keys ok"]]);
    expect(merged.envelope.warnings).toEqual([expect.stringContaining("could not be uploaded")]);
    expect(world.comments(pr)[0]).toContain("✅ **3 pages opened.** None is broken.");
  });

  test.for([
    ["railway", "restored"],
    ["prisma", "unchanged"],
  ] as const)(
    "on %s a blank page that throws fails the preview, and leaves production %s",
    async ([platform, production]) => {
      const { world, run } = await openShop(platform);
      const opened = world.openPr({ files: pagesApp({ ...SHOP, "/pricing": BLANK_PAGE }) });
      const preview = await run(opened);
      const why =
        "`/pricing` shows nothing, and the browser says: Uncaught TypeError: Cannot read properties of undefined (reading 'cart').";
      expect(preview.envelope.error, preview.log).toMatchObject({
        code: "DEPLOY_FAILED",
        why,
        meta: { cause: "broken-page" },
      });
      expect(statesIn(preview)).toEqual(["/ same", "/pricing broken"]);
      expect(world.comments(opened.pr)[0]).toMatch(
        /Preview failed[\s\S]*1 of 2 pages broken.*\n\n- `\/pricing` is broken/,
      );

      const merged = await run(world.merge(opened.pr));
      expect(merged.envelope, merged.log).toMatchObject({ production, error: { why } });
      expect(await fetchText(`${await world.fixture.productionUrl()}/pricing`)).toContain("Costs 19");
    },
  );

  test("a run that deploys nothing still opens the pages, with whichever baseline it is given", async () => {
    const { world, run } = await openShop("railway", { isReleased: false });
    const [opened, staging] = [world.openPr(), await serve({ "/": "<h1>Staging</h1>" })];
    const first = await run(opened, { pages: "/" });
    expect([first.outputs.outcome, statesIn(first)], first.log).toEqual(["deployed", ["/ ok"]]);
    expect(world.comments(opened.pr)[0]).toContain("Nothing was compared, because shop is not in production yet.");

    const other = await run(opened, { pages: "/", "page-baseline": staging.url });
    expect([other.outputs.outcome, statesIn(other)]).toEqual(["unchanged", ["/ changed"]]);

    const down = await run(opened, { pages: "/", "page-baseline": "http://127.0.0.1:1" });
    expect([down.outputs.outcome, statesIn(down)]).toEqual(["unchanged", ["/ ok"]]);
    expect(world.comments(opened.pr)[0]).toContain("the baseline is down");

    const broken = await run(opened, { pages: "sitemap", "page-baseline": "none" });
    expect(broken.envelope.error?.why).toBe("`/sitemap.xml` answered HTTP 404.");
  });

  test("of a long sitemap, the pages that are named like a changed file come first", async () => {
    const paths = Array.from({ length: 60 }, (_, index) => `/item${index}`);
    const files = pagesApp(Object.fromEntries(["/", ...paths].map((path) => [path, "Hi"])), paths);
    const { world, run } = await openShop("railway", { files, isReleased: false });
    const opened = world.openPr({ files: { "content/item57.md": "New" } });
    const preview = await run(opened, { pages: "/\nsitemap", "page-baseline": "none" });
    expect(statesIn(preview), preview.log).toEqual(["/", "/item57", ...paths.slice(0, 48)].map((path) => `${path} ok`));
    expect(world.comments(opened.pr)[0]).toContain("leaves out 11 of the sitemap's");
  });

  test("the CLI prints the changed pages of a preview on `local`, and the report's path", async () => {
    const { world, browser } = await openShop("local");
    const { pr } = world.openPr({ files: pagesApp({ ...SHOP, "/pricing": "<p>Costs 18</p>" }) });
    const { stdout, stderr } = await world.cli(["deploy", "--pages", "/", "--pages", "/pricing"], {
      branch: pr.branch,
      env: browser,
    });
    expect(stdout, stderr).toMatch(
      /1 of 2 pages changed\n {2}- http:\/\/127[\d.:]+\/pricing reads differently\n.*\n +- Costs 19\n +\+ Costs 18/,
    );
    expect(existsSync(/Report: (.+)/.exec(stdout)[1])).toBe(true);
  });

  test("the sandbox is given up only when the browser says that it cannot have one", async () => {
    const { world, run } = await openShop("railway", { isReleased: false });
    const NODE_OPTIONS = preload(world.folder, "process.getuid = () => 1000;");
    const refusing = (words) =>
      withLoopbackBrowser(`case "$*" in *--no-sandbox*) ;; *) echo '${words}' >&2; exit 1;; esac`);
    const runWith = (words) =>
      run(world.openPr(), { pages: "/" }, { env: { ...refusing(words), NODE_OPTIONS }, bundle: true });

    const failed = await runWith("libnss3.so: cannot open shared object file");
    expect(failed.envelope.error).toMatchObject({
      code: "FEATURE_UNAVAILABLE",
      why: expect.stringContaining("libnss3.so"),
    });
    const passed = await runWith("No usable sandbox!");
    expect([statesIn(passed), passed.envelope.warnings[0]], passed.log).toEqual([
      ["/ ok"],
      expect.stringContaining("sandbox cannot run"),
    ]);
  });

  test.for(["SIGINT", "SIGKILL"] as const)(
    "%s during a page that never loads leaves no browser and no folder",
    async (signal) => {
      stopSkipping();
      const other = await serve({ "/never.js": () => {} });
      const files = pagesApp({ "/": `<script src="${other.url}/never.js"></script>` });
      const { world } = await openShop("railway", { files, isReleased: false });
      const pidFile = join(world.folder, "browser.pid");
      const env = withLoopbackBrowser(`echo $$ > '${pidFile}'`);
      const job = await world.start(world.openPr(), { pages: "/" }, { env, bundle: true });
      await until(() => expect(other.requests).not.toEqual([]));
      const pid = readFileSync(pidFile, "utf8");
      job.signal(signal);
      expect((await job.result).outputs["error-code"]).toBe(signal === "SIGINT" ? "CANCELED" : undefined);
      await until(() => expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH"));
      await until(() => expect(readdirSync(join(world.folder, "tmp")).join()).not.toMatch(/scratch|chrom/i));
    },
  );
});

test.for([
  [{ pages: "/" }, { CHROME_PATH: "/no/such/chrome" }, "USAGE_ERROR", "Set `CHROME_PATH` to the full path"],
  [{ pages: "/", "dry-run": "true" }, { CHROME_PATH: "/" }, "USAGE_ERROR", "Set `CHROME_PATH` to the full path"],
  [{ pages: "https://evil.test/" }, {}, "USAGE_ERROR", "Give one path a line"],
  [{ pages: "/", "page-baseline": "https://me:pw@shop.test" }, {}, "USAGE_ERROR", "with no path or login"],
  [{ "page-baseline": "none" }, {}, "USAGE_ERROR", "Set `pages`"],
  [{ pages: "/", type: "worker" }, {}, "USAGE_ERROR", "only for the apps that serve them"],
] as const)("%j with %j stops before anything changes", async ([inputs, env, code, fix]) => {
  const world = await createWorld({ platform: "railway" });
  const opened = world.openPr();
  const run = await world.run(opened, inputs, { env });
  expect(run.envelope.error).toMatchObject({ code, fix: expect.stringContaining(fix) });
  expect(world.fixture.server.requests.filter(({ json }) => json?.query?.includes("mutation"))).toEqual([]);
});

test.skipIf(process.platform !== "linux")("a machine with no browser is told how to get one", () => {
  const details = expect.objectContaining({ fix: expect.stringContaining("apt-get install chromium") });
  expect(() => findBrowser({ PATH: temporaryFolder() })).toThrow(
    expect.objectContaining({ code: "FEATURE_UNAVAILABLE", details }),
  );
});
