import { expect, it } from "vitest";
import { createWorld, fetchText, inFolder, sampleApp } from "../support/world.js";

it("asks before paying for a preview, then shows its price on every run", async () => {
  const world = await createWorld({ platform: "partiri" });
  const opened = world.openPr({ files: sampleApp({ version: "v2" }) });

  const refused = await world.run(opened, { "allow-paid-previews": "false" });
  expect(refused.outputs["error-code"], refused.log).toBe("CONFIRMATION_REQUIRED");
  expect(world.comments(opened.pr)).toEqual([expect.stringContaining("EUR a month")]);
  expect(world.fixture.writes()).toEqual([]);

  for (const outcome of ["deployed", "unchanged"]) {
    const run = await world.run(opened);
    expect(run.outputs.outcome, run.log).toBe(outcome);
    expect(await fetchText(run.outputs.url)).toBe("v2");
    expect(world.comments(opened.pr)).toEqual([expect.stringMatching(/costs 5\\?\.00 EUR a month/)]);
  }
  expect(world.fixture.fake.charges).toEqual([5]);
});

it("reports Partiri's own preview instead of paying for a second", async () => {
  const world = await createWorld({ platform: "partiri" });
  const { fake } = world.fixture;
  const parent = fake.service("shop");
  Object.assign(parent.fields, fake.github.connection, { previews_enabled: true });
  const opened = world.openPr({ branch: "feature", files: sampleApp({ version: "v2" }) });
  fake.deploy(await fake.addNativePreview(parent, opened.pr.number, "feature"), "preview");

  const run = await world.run(opened, { "allow-paid-previews": "false" });
  expect(run.outputs.outcome, run.log).toBe("deployed");
  expect(await fetchText(run.outputs.url)).toBe("v2");
  expect(world.fixture.writes()).toEqual([]);
});

it("previews, promotes and tears down a private repository that the GitHub App connects", async () => {
  const world = await createWorld({ platform: "partiri" });
  const { fake } = world.fixture;
  fake.repositorySecret = "held-by-no-service";
  Object.assign(fake.service("shop").fields, fake.github.connection);
  const opened = world.openPr({ files: sampleApp({ version: "v2" }) });

  const preview = await world.run(opened);
  expect(preview.outputs.outcome, preview.log).toBe("deployed");
  expect(await fetchText(preview.outputs.url)).toBe("v2");

  const promoted = await world.run(world.merge(opened.pr));
  expect(await fetchText(promoted.outputs.url), promoted.log).toBe("v2");
  expect(await world.fixture.previews()).toEqual([]);
});

it("deploys a change to a file that is committed although it is ignored", async () => {
  const world = await createWorld({ platform: "partiri" });
  const opened = world.openPr({ files: { ".gitignore": "server.js" } });
  await world.run(opened);
  const run = await world.run(world.push(opened.pr, { "server.js": sampleApp({ version: "v2" })["server.js"] }));
  expect(await fetchText(run.outputs.url), run.log).toBe("v2");
});

it("follows the deploy that the merge's push has started", async () => {
  const world = await createWorld({ platform: "partiri" });
  const { fake } = world.fixture;
  const merged = world.merge(world.openPr({ files: sampleApp({ version: "v2" }) }).pr);
  const resume = fake.holdJobs();
  const pushed = fake.deploy(fake.service("shop"), "github_push");

  const job = await world.start(merged);
  await job.waitForOutput("following that job");
  resume();

  const run = await job.result;
  expect(run.outputs, run.log).toMatchObject({ outcome: "promoted", "deployment-id": pushed.id });
  expect(world.fixture.writes()).toEqual([]);
});

it("brings back the earlier image after an unhealthy one", async () => {
  const world = await createWorld({ platform: "partiri" });
  const { fake } = world.fixture;
  fake.registry.set("ghcr.io/acme/shop:1", sampleApp({ version: "v1" }));
  fake.registry.set("ghcr.io/acme/shop:2", sampleApp({ version: "v2", run: "unhealthy" }));
  const source = { runtime: "registry", repository_url: null, registry_url: "ghcr.io/acme/shop:1" };
  Object.assign(fake.service("shop").fields, source);
  const promote = (tag: number) =>
    world.run(world.merge(world.openPr({ files: { VERSION: `${tag}` } }).pr), {
      image: `ghcr.io/acme/shop:${tag}`,
      "health-timeout": "2s",
    });

  expect((await promote(1)).outputs.outcome).toBe("promoted");
  const unhealthy = await promote(2);
  expect(unhealthy.envelope, unhealthy.log).toMatchObject({ ok: false, production: "restored" });
  expect(await fetchText(await world.fixture.productionUrl())).toBe("v1");
});

it("says that production changed, and how to undo it, when an unhealthy commit goes live", async () => {
  const world = await createWorld({ platform: "partiri", inputs: { "health-timeout": "2s" } });
  const promote = (run: "healthy" | "unhealthy") =>
    world.run(world.merge(world.openPr({ files: sampleApp({ run, version: run }) }).pr));

  expect((await promote("healthy")).outputs.outcome).toBe("promoted");
  const unhealthy = await promote("unhealthy");
  expect(unhealthy.envelope, unhealthy.log).toMatchObject({ ok: false, production: "changed" });
  expect(unhealthy.log).toContain("revert the commit");
});

it("a new service for a pnpm member installs by its workspace's lockfile", async () => {
  const root = {
    "package.json": '{"packageManager":"pnpm@10.1.0"}',
    "pnpm-workspace.yaml": "packages: [web]",
    "pnpm-lock.yaml": "",
  };
  const files = { ...root, ...inFolder("web", sampleApp()) };
  const world = await createWorld({ platform: "partiri", apps: [], files, inputs: { path: "web" } });
  world.fixture.server.intercept = (request, handle) =>
    request.url.pathname.includes("/deploy") ? { status: 400, json: { message: "No job runs here" } } : handle();
  await world.release({});
  expect(world.fixture.fake.service("shop").fields).toMatchObject({
    root_path: "web",
    build_command: "npx --yes --package=pnpm@10.1.0 -- pnpm install --prod=false --frozen-lockfile",
  });
});

it("does not call production unchanged after a promote that ends a pause and is then refused", async () => {
  const world = await createWorld({ platform: "partiri" });
  await world.run(world.dispatch());
  await world.run(world.dispatch(), { command: "pause", yes: "true" });
  world.fixture.server.intercept = async ({ url }, handle) =>
    url.pathname.includes("/deploy/") ? { status: 400, json: { message: "No" } } : handle();
  const run = await world.run(world.dispatch());
  expect(run.envelope, run.log).toMatchObject({ outcome: "failed", production: "unknown" });
  expect(await world.inProduction()).toBe("v1");
});

it("gives the service a `health-path` that is all that has changed", async () => {
  const world = await createWorld({ platform: "partiri" });
  await world.run(world.dispatch());
  for (const outcome of ["promoted", "unchanged"]) {
    const run = await world.run(world.dispatch(), { "health-path": "/ready" });
    expect(run.outputs.outcome, run.log).toBe(outcome);
  }
  expect(world.fixture.fake.service("shop").fields.health_check_path).toBe("/ready");
});
