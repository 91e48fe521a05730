import { describe, expect, test } from "vitest";
import { fetchText } from "../../support/fetch-text.js";
import { inFolder } from "../../support/repository.js";
import { sampleApp } from "../../support/sample-app.js";
import { COMMIT, setUp } from "./harness.js";

const SETTINGS = {
  buildCommand: "node build.js",
  startCommand: "node server.js",
  preDeployCommand: "node -v",
  healthPath: "/",
  region: "europe-west4-drams3a",
  port: 3000,
};

describe("Railway settings", () => {
  test.for(["feature", "main"])("reach only the environment of %s, once, with one deployment", async (branch) => {
    const { fixture, fake, release } = await setUp();
    fake.runsNothing = false;
    const staging = fake.addService("web", {}, fake.project.addEnvironment("staging"));
    fake.production.instance("web").config.deploy.multiRegionConfig = { "us-west2": { numReplicas: 2 } };
    await release(branch, { settings: SETTINGS });

    const [{ config, variables, instance }, ...others] = fake.deployments;
    expect(config.deploy).toEqual({
      startCommand: "node server.js",
      preDeployCommand: ["node -v"],
      healthcheckPath: "/",
      multiRegionConfig: { "europe-west4-drams3a": { numReplicas: 2 } },
    });
    expect([config.build.buildCommand, variables.PORT, instance.domain?.targetPort]).toEqual([
      "node build.js",
      "3000",
      3000,
    ]);
    expect([others, staging.config.deploy, await fetchText(instance.url)]).toEqual([[], {}, "v1"]);
    expect(fixture.productionWrites().length > 0).toBe(branch === "main");

    const writes = fixture.writes().length;
    await release(branch, { settings: SETTINGS });
    expect(
      fixture
        .writes()
        .slice(writes)
        .map(({ url }) => url.pathname),
    ).toEqual([expect.stringMatching(/\/up$/)]);
  });

  test("never commit somebody's staged changes", async () => {
    const { fixture, fake, begin } = await setUp();
    fake.project.addEnvironment("staging");
    fake.stageChange(fake.addService("web", { variables: { OLD: "value" } }));
    const { hosted } = await begin("main");
    await Promise.all([
      expect(begin("main", { settings: SETTINGS })).rejects.toMatchObject({ code: "DEPLOY_FAILED" }),
      expect(
        hosted.writeVariables({ set: new Map([["NEW", "value"]]), remove: ["OLD"], managedNames: [] }),
      ).rejects.toMatchObject({ code: "ENV_SYNC_FAILED" }),
    ]);
    expect(fixture.writes()).toEqual([]);
  });

  test("move the domain's port with the traffic, and back on a rollback", async () => {
    const { fake, begin, release } = await setUp();
    await release("main", { settings: { port: 3000 } });
    const { hosted, deploy } = await begin("main", { settings: { port: 4000 } });
    const { domain } = fake.production.instance("web");
    const [rollout] = await deploy();
    expect(domain?.targetPort).toBe(3000);
    await rollout.wait();
    expect(domain?.targetPort).toBe(4000);
    await (await hosted.rollBackTo((await hosted.history())[1])).wait();
    expect(domain?.targetPort).toBe(3000);
  });

  test.for([false, true])("deploy an image once, when Railway's own deploy of it is %s", async (deploysOnNewImage) => {
    const { fake, release } = await setUp();
    fake.runsNothing = false;
    fake.reports.deploysOnNewImage = deploysOnNewImage;
    fake.images.set("acme/web:2", sampleApp({ version: "from the image" }));
    expect((await release("feature", { settings: { image: "acme/web:2" } })).verdict.state).toBe("live");
    expect(fake.deployments).toHaveLength(1);
    expect(await fetchText(fake.previews[0].instance("web").url)).toBe("from the image");
  });

  test("never make a private production service public", async () => {
    const { fake, release } = await setUp();
    await fake.deploySource(fake.addService("web", { repo: "acme/shop" }))?.settled;
    expect((await release("main")).verdict).toEqual({ state: "live", url: undefined });
    expect(fake.production.instance("web").domain).toBeUndefined();
  });
});

describe("what is uploaded to Railway", () => {
  const manifest = (fields: object) => JSON.stringify({ version: "1.0.0", scripts: { start: "node -v" }, ...fields });
  const workspace = {
    "package.json": manifest({ name: "root", workspaces: ["apps/*", "packages/*"] }),
    "apps/web/package.json": manifest({ name: "web", dependencies: { ui: "*" } }),
    "apps/docs/package.json": manifest({ name: "docs" }),
    "apps/docs/index.js": "",
    "packages/ui/package.json": manifest({ name: "ui" }),
    "packages/ui/index.js": "",
  };
  const refusal = (text: string) => ({ code: "USAGE_ERROR", details: { why: expect.stringContaining(text) } });

  test("is a member's workspace, with the code of only those members that it needs", async () => {
    const { fake, release } = await setUp(["web", "docs"], workspace);
    fake.runsNothing = false;
    await release("feature", { apps: { web: "apps/web" }, settings: { startCommand: "node -v" } });
    const expected = Object.keys(workspace).filter((path) => path !== "apps/docs/index.js");
    expect([...fake.deployments[0].files.keys()].sort()).toEqual(expected.sort());
  });

  test("keeps its path under a root directory, which must hold the app", async () => {
    const files = { ...inFolder("site", sampleApp()), "other/index.js": "" } as Record<string, string>;
    const { fake, begin, release } = await setUp(["web"], files);
    fake.runsNothing = false;
    fake.addService("web", { rootDirectory: "/site/" });
    expect((await release("main", { apps: { web: "site" } })).verdict.state).toBe("live");
    await expect(begin("main", { apps: { web: "other" } })).rejects.toMatchObject(refusal('are in "other"'));
    fake.addService("web", { rootDirectory: "/missing" });
    await expect(begin("main")).rejects.toMatchObject(refusal("no such folder"));
  });

  test.for([
    ["the service's setting", "/services/api/Dockerfile", {}, "services/api/Dockerfile"],
    ["the variable", undefined, { RAILWAY_DOCKERFILE_PATH: "services/api/Dockerfile" }, "services/api/Dockerfile"],
    ["a path from the app's folder", "Dockerfile", {}, "Dockerfile"],
  ] as const)("starts where a Dockerfile path does: %s", async ([, dockerfilePath, variables, uploadedAs]) => {
    const { fake, release } = await setUp(["web"], { "services/api/Dockerfile": "FROM node" });
    fake.runsNothing = false;
    fake.addService("web", { dockerfilePath, startCommand: "node -v" });
    await release("main", { apps: { web: "services/api" }, variables });
    expect([[...fake.deployments[0].files.keys()], fake.deployments[0].steps]).toEqual([
      [uploadedAs],
      [{ step: "BUILD_IMAGE" }],
    ]);
  });

  test("is the workspace for a member's Dockerfile path, with no start command, and must hold the file", async () => {
    const { fake, begin, release } = await setUp(["web"], { ...workspace, "apps/web/Dockerfile": "FROM node" });
    fake.runsNothing = false;
    fake.addService("web", { dockerfilePath: "apps/web/Dockerfile" });
    await release("feature", { apps: { web: "apps/web" } });
    expect([...fake.deployments[0].files.keys()]).toEqual(
      expect.arrayContaining(["apps/web/Dockerfile", "packages/ui/index.js"]),
    );
    fake.addService("web", { dockerfilePath: "docker/web.Dockerfile" });
    await expect(begin("main", { apps: { web: "apps/web" } })).rejects.toMatchObject(refusal("Dockerfile path"));
  });

  test("can be too large", async () => {
    const { fake, release } = await setUp();
    fake.largestUpload = 10;
    await expect(release("main")).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  });
});

describe("a Railway deployment", () => {
  test.for([
    ["pre-deploy command", { preDeployCommand: "exit 3" }, "pre-deploy"],
    ["health check", { healthPath: "/env/MISSING" }, "deploy"],
  ] as const)("names a failed %s, whether or not there are logs", async ([step, settings, stage]) => {
    const { fake, release } = await setUp();
    Object.assign(fake, { runsNothing: false, logsFail: true });
    const { verdict, rollout } = await release("main", { settings });
    expect(verdict).toMatchObject({ state: "failed", stage, why: expect.stringContaining(step) });
    await expect(rollout.evidence("deploy")).rejects.toMatchObject({ code: "PLATFORM_UNAVAILABLE" });
  });

  test("goes live, once, after a slow build whose log cannot be read", async () => {
    const { fake, release } = await setUp();
    Object.assign(fake, { logsFail: true, buildMs: 1500 });
    expect([(await release("main")).verdict.state, fake.deployments.length]).toEqual(["live", 1]);
  });

  test("is judged by its own id, not by another that goes live in its place", async () => {
    const { fake, begin } = await setUp();
    fake.buildMs = 60_000;
    const [rollout] = await (await begin("main")).deploy();
    fake.buildMs = 0;
    await fake.deploySource(fake.addService("web", { repo: "acme/shop" }))?.settled;
    expect(fake.production.instance("web").routed?.status).toBe("SUCCESS");
    expect((await rollout.wait()).state).toBe("failed");
  });

  test("shows memory running out, and hides what references resolve to", async () => {
    const { fake, release } = await setUp();
    const database = fake.addDatabase();
    const { rollout, context } = await release("main", { variables: { DB: "${{Postgres.DATABASE_URL}}" } });
    expect((await rollout.evidence("run")).outOfMemory).toBeUndefined();
    fake.memory.usedGb = 0.5;
    expect((await rollout.evidence("run")).outOfMemory).toBe("Memory reached 0.5 of 0.5 GB");
    expect(context.secrets.redact(database.rendered().DATABASE_URL)).toBe("***");
  });

  test("can be abandoned while it builds, and is then no rollback target", async () => {
    const { fake, begin, release } = await setUp();
    await release("main");
    fake.buildMs = 60_000;
    const { hosted, deploy } = await begin("main");
    const [rollout] = await deploy();
    expect(await rollout.cancel()).toBe(true);
    expect((await hosted.history()).map(({ wasLive }) => wasLive)).toEqual([false, true]);
  });

  test("is followed when Railway is deploying the pushed commit", async () => {
    const { fake, release } = await setUp();
    fake.buildMs = 500;
    fake.addService("web", { repo: "acme/shop" });
    const [pushed] = fake.push("main", COMMIT);
    const { rollout, verdict } = await release("main", { mayFollow: true });
    expect([rollout.id, verdict.state, fake.deployments.length]).toEqual([pushed.id, "live", 1]);
  });

  test.for(["waits for CI", "is of another commit", "predates a variable"])(
    "is not followed when the pushed one %s",
    async (reason) => {
      const { fake, release } = await setUp();
      const web = fake.addService("web", { repo: "acme/shop", waitForCi: reason === "waits for CI" });
      const [pushed] = fake.push("main", reason === "is of another commit" ? "b".repeat(40) : COMMIT);
      if (reason === "predates a variable") web.setVariables({ NEW: "value" });
      const { rollout, verdict } = await release("main", { mayFollow: true });
      expect([rollout.id === pushed.id, verdict.state]).toEqual([false, "live"]);
    },
  );

  test("is followed when a killed run left it under way", async () => {
    const { fake, begin } = await setUp();
    fake.buildMs = 60_000;
    const start = async (fingerprint: string) =>
      (await (await begin("feature", { fingerprint: fingerprint.repeat(32), mayFollow: true })).deploy())[0].id;
    const first = await start("a");
    expect(await start("a")).toBe(first);
    expect(await start("b")).not.toBe(first);
  });

  test.for([true, false])("comes back by rollback or by rebuild, as its image being kept is %s", async (isKept) => {
    const { fake, release } = await setUp();
    const first = await release("main");
    const { hosted } = await release("main");
    fake.deployments[0].canRollback = isKept;
    const rollout = await hosted.rollBackTo((await hosted.history())[1]);
    await rollout.wait();
    expect(fake.deployments[2].meta?.reason).toBe(isKept ? "rollback" : "redeploy");
    const history = await hosted.history();
    expect(history).toMatchObject([{ id: rollout.id, restores: first.rollout.id }, { wasRolledBack: true }, {}]);

    Object.assign(fake.deployments[1], { canRollback: false, canRedeploy: false });
    await expect(hosted.rollBackTo(history[1])).rejects.toMatchObject({ code: "ROLLBACK_UNAVAILABLE" });
  });

  test("is released and rolled back when Railway keeps no message", async () => {
    const { fake, release } = await setUp();
    fake.keepsMeta = false;
    const first = await release("main");
    const { hosted, state } = await release("main");
    expect(state.live).toMatchObject({ id: first.rollout.id, fingerprint: undefined });
    const rollout = await hosted.rollBackTo((await hosted.history())[1]);
    expect([rollout.id, (await rollout.wait()).state]).toEqual([fake.deployments[2].id, "live"]);
  });
});
