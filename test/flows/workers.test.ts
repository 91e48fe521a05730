import { describe, expect, test } from "vitest";
import { createWorld, fetchText, inFolder, sampleApp } from "../support/world.js";

const inputs = { "health-timeout": "2s" };
const worker = (code = "") => ({
  "server.js": `console.log("Listening for jobs"); setInterval(() => {}, 1000); ${code}`,
});
const CRASHING = worker(`setTimeout(() => { throw new Error("Queue is gone"); }, 300);`);
const files = { ...sampleApp(), ...worker() };

async function runPrivately(fake, environment = fake.production) {
  await fake.deploySource(fake.addService("shop", { repo: "acme/shop" }, environment)).settled;
}

describe("a worker", () => {
  test.for(["railway", "local", "partiri"] as const)(
    "on %s has no address, and must keep running",
    async (platform) => {
      const apps = platform === "partiri" ? [] : undefined;
      const world = await createWorld({ platform, files, apps, inputs: { ...inputs, type: "worker" } });
      const opened = world.openPr();
      const preview = await world.run(opened);
      expect(preview.outputs, preview.log).toMatchObject({ outcome: "deployed", url: "", urls: "{}" });
      expect((await world.rerun(preview)).outputs).toMatchObject({ outcome: "unchanged", url: "" });
      const { result } = (await world.run(world.dispatch(), { command: "status" })).envelope;
      expect(result.live.map(({ app, url }) => [app, url])).toEqual([["shop", undefined]]);

      const crashed = await world.run(world.push(opened.pr, CRASHING));
      expect(crashed.envelope.error, crashed.log).toMatchObject({
        code: "RUN_FAILED",
        why: expect.stringContaining("Queue is gone"),
      });
      if (platform === "partiri") expect((await world.rerun(crashed)).outputs["error-code"]).toBe("RUN_FAILED");
    },
  );

  test("that crashes in production gives way to the release before", async () => {
    const world = await createWorld({ platform: "railway", files, inputs: { ...inputs, type: "worker" } });
    await world.release({});
    const run = await world.release(CRASHING);
    expect(run.envelope, run.log).toMatchObject({ outcome: "failed", production: "restored" });
    expect(world.fixture.fake.production.instance("shop").domains).toEqual([]);
  });

  test("is refused on Prisma, which makes every service public", async () => {
    const world = await createWorld({ platform: "prisma", files });
    const run = await world.run(world.openPr(), { type: "worker" });
    expect([run.outputs["error-code"], world.fixture.writes()]).toEqual(["FEATURE_UNAVAILABLE", []]);
  });

  test("is refused where Partiri runs the app as a web service", async () => {
    const world = await createWorld({ platform: "partiri", files });
    const run = await world.release({}, { type: "worker" });
    expect([run.outputs["error-code"], world.fixture.writes()]).toEqual(["FEATURE_UNAVAILABLE", []]);
  });

  test("in `apps` does not take the step's `health-path`", async () => {
    const apps = ["web", "jobs"].map((name) => ({ name, path: name }));
    const both = { ...inFolder("web", sampleApp()), ...inFolder("jobs", files) };
    const world = await createWorld({
      platform: "railway",
      apps,
      files: both,
      inputs: { ...inputs, "health-path": "/up" },
    });
    const run = await world.run(world.openPr(), { apps: "jobs: { path: jobs, type: worker }\nweb: { path: web }" });
    expect(Object.keys(JSON.parse(run.outputs.urls)), run.log).toEqual(["web"]);
    expect(run.outputs.outcome).toBe("deployed");
  });
});

describe("a Railway service that production runs with no domain", () => {
  test.for([
    ["as the base", async () => ({})],
    [
      "while the base has never run it",
      async (fake) => {
        fake.addService("shop", {}, fake.project.addEnvironment("staging"));
        return { "base-environment": "staging" };
      },
    ],
  ] as const)("%s is previewed as a worker", async ([, prepare]) => {
    const world = await createWorld({ platform: "railway", files, inputs });
    const { fake } = world.fixture;
    await runPrivately(fake);
    const opened = world.openPr();
    const run = await world.run(opened, await prepare(fake));
    expect(run.outputs, run.log).toMatchObject({ outcome: "deployed", url: "" });
    expect(fake.previews[0].instance("shop").domains).toEqual([]);
    expect(world.comments(opened.pr)).toEqual([expect.stringContaining("type: web")]);
  });

  test("has no address to refer to, which is said before anything changes", async () => {
    const world = await createWorld({ platform: "railway", files, inputs: { env: "SELF={{apps.shop.url}}" } });
    await runPrivately(world.fixture.fake);
    const { error } = (await world.run(world.openPr())).envelope;
    expect(error).toMatchObject({ code: "USAGE_ERROR", fix: expect.stringContaining("`type: web`") });
    expect(world.fixture.writes()).toEqual([]);
  });

  test("becomes public when `type: web` asks for it, though nothing else has changed", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    await runPrivately(world.fixture.fake);
    const first = await world.release({});
    expect(first.outputs, first.log).toMatchObject({ outcome: "promoted", url: "" });
    expect(await fetchText((await world.run(first.merged.push, { type: "web" })).outputs.url)).toBe("v1");
  });
});

test("a preview on `local` is a worker if production is", async () => {
  const world = await createWorld({ platform: "local", files, inputs });
  await world.release({}, { type: "worker" });
  const run = await world.run(world.openPr());
  expect(run.outputs, run.log).toMatchObject({ outcome: "deployed", url: "" });
});

test("a preview on Partiri is as private as production", async () => {
  const world = await createWorld({ platform: "partiri", inputs });
  world.fixture.fake.service("shop").fields.deploy_type = "private-service";
  const run = await world.run(world.openPr());
  expect(run.outputs, run.log).toMatchObject({ outcome: "deployed", url: "" });
  expect(world.fixture.fake.deploys[0].service.fields.deploy_type).toBe("private-service");
});
