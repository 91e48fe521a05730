import { describe, expect, test } from "vitest";
import { createHold } from "../support/hold.js";
import { until } from "../support/until.js";
import {
  BOTH_KINDS,
  createWorld,
  fetchText,
  inFolder,
  outcomesOf,
  PLATFORM_NAMES,
  type PlatformName,
  sampleApp,
} from "../support/world.js";

const APPS = `
web:
  path: apps/web
  needs: [api]
  watch: ["packages/design/**"]
  env: API_URL={{apps.api.url}}
api:
  path: apps/api
  env: WEB_URL={{apps.web.url}}
docs:
  path: apps/docs`;

const app = (name: string, traits = {}) => inFolder(`apps/${name}`, sampleApp({ name, ...traits }));

function setUp(platform: PlatformName) {
  const apps = ["web", "api", "docs"].map((name) => ({ name, path: `apps/${name}` }));
  return createWorld({ platform, apps, inputs: { apps: APPS, "health-timeout": "15s" } });
}

test.for(PLATFORM_NAMES)("on %s, a change to a path dependency is deployed, and no other is", async (platform) => {
  const world = await createWorld({
    platform,
    apps: [{ name: "api", path: "apps/api" }],
    inputs: { path: "apps/api", app: "api" },
  });
  const opened = world.openPr({
    files: {
      "apps/api/go.mod": "module shop/api\n\nreplace shop/lib => ../../lib\n",
      "apps/api/build.cjs": 'require("fs").readFileSync("../../lib/lib.go");',
      "lib/lib.go": "package lib\n",
    },
  });
  const inputs = { "build-command": "node build.cjs" };
  const first = await world.run(opened, inputs);
  expect(first.outputs.outcome, first.log).toBe("deployed");
  const outcomeAfter = async (file: string) =>
    (await world.run(world.push(opened.pr, { [file]: "package changed\n" }), inputs)).outputs.outcome;
  expect([await outcomeAfter("other/other.go"), await outcomeAfter("lib/lib.go")]).toEqual(["unchanged", "deployed"]);
});

test("Railway is told how to build an app below the upload's root, and a path that is lost gives a warning", async () => {
  const world = await createWorld({
    platform: "railway",
    apps: [{ name: "api", path: "apps/api" }],
    inputs: { path: "apps/api", app: "api" },
  });
  const files = { "apps/api/go.mod": "replace a => ../../lib\nreplace b => /opt/b\n", "lib/lib.go": "" };
  const run = await world.run(world.openPr({ files }));
  expect(run.envelope.warnings, run.log).toContainEqual(expect.stringContaining("`/opt/b` in `apps/api/go.mod`"));
  const uploaded = [...world.fixture.fake.deployments.at(-1).files.keys()];
  expect(uploaded).toEqual(expect.arrayContaining(["railpack.json", "start.sh", "lib/lib.go"]));
});

describe("`apps`", () => {
  test.for(PLATFORM_NAMES)("on %s share a preview, know each other, and deploy only on change", async (platform) => {
    const world = await setUp(platform);
    const opened = world.openPr();
    const first = await world.run(opened);
    expect(outcomesOf(first), first.log).toEqual({ web: "deployed", api: "deployed", docs: "deployed" });
    const urls = JSON.parse(first.outputs.urls);
    expect(await fetchText(`${urls.web}/env/API_URL`)).toBe(urls.api);
    expect(await fetchText(`${urls.api}/env/WEB_URL`)).toBe(urls.web);
    expect(await world.fixture.previews()).toHaveLength(1);

    const second = await world.run(world.push(opened.pr, { "apps/web/new.txt": "", "apps/api/new.txt": "" }));
    expect(outcomesOf(second), second.log).toEqual({ web: "deployed", api: "deployed", docs: "unchanged" });
    expect(await world.fixture.deploymentCount("preview")).toBe(5);
    expect(world.comments(opened.pr)[0].match(/✅ (Unchanged|Ready)/g)).toHaveLength(3);

    await world.run(world.close(opened.pr));
    expect([await world.fixture.previews(), world.fixture.productionWrites()]).toEqual([[], []]);
  });

  test("count `watch`, workspace packages and the root's files as content", async () => {
    const world = await setUp("railway");
    const manifest = JSON.parse(sampleApp({ name: "api" })["package.json"]);
    const opened = world.openPr({
      files: {
        "package.json": JSON.stringify({ name: "shop", workspaces: ["apps/*", "packages/*"] }),
        "package-lock.json": "{}",
        "packages/design/package.json": JSON.stringify({ name: "design" }),
        "packages/money/package.json": JSON.stringify({ name: "money" }),
        "apps/api/package.json": JSON.stringify({ ...manifest, dependencies: { money: "*" } }),
      },
    });
    world.fixture.fake.runsNothing = true;
    const commands = { "start-command": "node server.js" };
    const first = await world.run(opened, commands);
    expect(first.outputs.outcome, first.log).toBe("deployed");
    const deployedAfter = async (file: string) => {
      const outcomes = outcomesOf(await world.run(world.push(opened.pr, { [file]: "{ }" }), commands));
      return Object.keys(outcomes).filter((name) => outcomes[name] !== "unchanged");
    };
    expect(await deployedAfter("README.md")).toEqual([]);
    expect(await deployedAfter("packages/design/tokens.json")).toEqual(["web"]);
    expect(await deployedAfter("package-lock.json")).toEqual(["web", "api", "docs"]);
    expect(await deployedAfter("packages/money/rates.json")).toEqual(["api"]);
  });

  test("deploy side by side, except where one needs another", async () => {
    const world = await setUp("railway");
    const hold = createHold();
    const running = world.run(world.openPr({ files: app("api", { beforeBuild: hold.script }) }));
    const statuses = () =>
      Object.fromEntries(world.fixture.fake.deployments.map((each) => [each.instance.service.name, each.status]));
    await until(() => expect(statuses()).toEqual({ api: "BUILDING", docs: "SUCCESS" }), 60_000);
    hold.release();
    expect((await running).outputs.outcome).toBe("deployed");
    expect(statuses().web).toBe("SUCCESS");
  });

  test("that need a failed one are held back, and the others go on", async () => {
    const world = await setUp("railway");
    const opened = world.openPr({ files: app("api", { build: "fails" }) });
    const run = await world.run(opened);
    expect(outcomesOf(run), run.log).toEqual({ web: "skipped", api: "failed", docs: "deployed" });
    expect([run.outputs["error-code"], await world.fixture.deploymentCount("preview")]).toEqual(["BUILD_FAILED", 2]);
    expect(world.comments(opened.pr)[0]).toContain("because it needs api");
  });

  test.for(BOTH_KINDS)("on %s go back together when a promote fails halfway", async (platform) => {
    const world = await setUp(platform);
    await world.release({});
    const files = { ...app("api", { version: "v2" }), ...app("web", { build: "fails" }) };
    const run = await world.release(files);
    expect(outcomesOf(run), run.log).toEqual({ web: "failed", api: "rolled-back", docs: "unchanged" });
    expect([run.envelope.production, await world.inProduction("api")]).toEqual(["restored", "v1"]);

    const fixed = await world.release(app("web", { version: "v2" }));
    expect(outcomesOf(fixed), fixed.log).toEqual({ web: "promoted", api: "promoted", docs: "unchanged" });
    const back = await world.run(world.dispatch(), { command: "rollback" });
    expect(outcomesOf(back), back.log).toEqual({ web: "rolled-back", api: "rolled-back", docs: "unchanged" });
    expect([await world.inProduction("web"), await world.inProduction("api")]).toEqual(["v1", "v1"]);
  });

  test("say exactly what is live when one cannot go back", async () => {
    const world = await setUp("partiri");
    const first = await world.release({});
    const run = await world.release({ ...app("api", { version: "v2" }), ...app("web", { build: "fails" }) });
    expect(run.envelope, run.log).toMatchObject({
      production: "changed",
      result: {
        apps: [
          { name: "web", outcome: "failed", servingCommit: first.merged.sha },
          { name: "api", outcome: "promoted", commit: run.merged.sha },
          { name: "docs", outcome: "unchanged" },
        ],
      },
      warnings: expect.arrayContaining([expect.stringContaining("api stays on the new commit")]),
    });
  });

  test("with a cycle or an unknown name are refused", async () => {
    const world = await setUp("railway");
    for (const [apps, why] of [
      ["web: { path: apps/web, needs: [api] }\napi: { path: apps/api, needs: [web] }", "web"],
      ["web: { path: apps/web, needs: [apo] }", "apo"],
      ['web: { path: apps/web, env: "URL={{apps.apo.url}}" }', "apo"],
    ]) {
      const { error } = (await world.run(world.openPr(), { apps })).envelope;
      expect(error).toMatchObject({ code: "USAGE_ERROR", why: expect.stringContaining(why) });
    }
    expect(world.fixture.server.requests).toEqual([]);
  });
});
