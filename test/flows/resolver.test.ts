import { describe, expect, test } from "vitest";
import { createWorld, fetchText, sampleApp } from "../support/world.js";

async function setUp(project = "shop") {
  const world = await createWorld({ platform: "railway", project });
  const opened = world.openPr();
  const deploy = async (inputs = {}) => (await world.run(opened, inputs)).envelope;
  return { world, fake: world.fixture.fake, deploy, plan: (inputs = {}) => deploy({ "dry-run": "true", ...inputs }) };
}

describe("the project", () => {
  test("is the one named by id, name or dashboard address, and is never created from a name", async () => {
    const { world, fake, plan, deploy } = await setUp();
    const { id } = fake.addProject("other");
    for (const project of [id, "other", `https://railway.com/project/${id}?environmentId=x`]) {
      expect((await plan({ project })).result.project).toEqual({ id, name: "other", source: "explicit" });
    }
    const { error } = await deploy({ project: "ohter" });
    expect(error).toMatchObject({ code: "PROJECT_NOT_FOUND", fix: expect.stringContaining("other") });
    expect(world.fixture.writes()).toEqual([]);
  });

  test("is the one connected to the repository, before one of the same name", async () => {
    const { fake, plan } = await setUp();
    const { id, production } = fake.addProject("storefront");
    fake.addService("web", { repo: "acme/shop" }, production);
    expect((await plan()).result.project).toMatchObject({ id, source: "platform-mapping" });
  });

  test("is remembered through a rename, and not swapped for a namesake once it is gone", async () => {
    const { fake, plan, deploy } = await setUp();
    const { project } = fake;
    expect((await deploy()).result.project).toMatchObject({ id: project.id, source: "package-name" });
    project.name = "renamed";
    const namesake = fake.addProject("shop");
    expect((await plan()).result.project).toMatchObject({ id: project.id, source: "remembered" });

    project.deletedAt = new Date().toISOString();
    expect((await deploy()).error).toMatchObject({
      code: "LOCAL_STATE_STALE",
      why: expect.stringContaining(namesake.id),
    });
    expect(namesake.environments).toHaveLength(1);
  });

  test.for(["before", "after"])(
    "of a pull request's trial leads neither production nor other previews, %s a release",
    async (when) => {
      const { world, fake, deploy } = await setUp();
      const own = { id: fake.project.id };
      const other = world.openPr();
      await world.run(other);
      if (when === "after") await world.run(world.dispatch());
      const sandbox = fake.addProject("sandbox");
      expect((await deploy({ project: "sandbox" })).result.project).toMatchObject({ id: sandbox.id });

      for (const command of ["promote", "env", "rollback", "status"]) {
        const { result } = (await world.run(world.push("main", {}), { command })).envelope;
        expect(result.project, command).toMatchObject(own);
      }
      expect((await world.run(world.openPr())).envelope.result.project).toMatchObject(own);
      expect((await world.run(world.close(other.pr))).envelope).toMatchObject({
        outcome: "removed",
        result: { project: own },
      });
      expect((await deploy({ command: "teardown" })).result.project).toMatchObject({ id: sandbox.id });
    },
  );

  test("is not made a second time for production, when only previews know it", async () => {
    const { world, fake, deploy } = await setUp();
    await deploy();
    fake.project.name = "renamed";
    const { error } = (await world.run(world.dispatch())).envelope;
    expect(error).toMatchObject({ code: "PROJECT_UNRESOLVED", why: expect.stringContaining("`renamed`") });
    expect(fake.projects).toHaveLength(1);
  });

  test("is ambiguous when two have the name", async () => {
    const { fake, deploy } = await setUp();
    fake.addProject("shop");
    const candidates = fake.projects.map(({ id }) => ({ id, name: "shop" }));
    expect((await deploy()).error).toMatchObject({ code: "PROJECT_AMBIGUOUS", meta: { candidates } });
  });

  test("is created only by a deploy, and only in a workspace that is beyond doubt", async () => {
    const { world, fake, plan, deploy } = await setUp("shop-2");
    expect((await deploy({ command: "status" })).error?.code).toBe("PROJECT_UNRESOLVED");
    expect((await plan()).result.plan).toContain("Create the project shop");
    fake.workspaces.push({ id: "7f1b5d0e-0000-4000-8000-000000000002", name: "Hobby" });
    expect((await deploy()).error).toMatchObject({ code: "PROJECT_UNRESOLVED", why: expect.stringContaining("Hobby") });
    expect(world.fixture.writes()).toEqual([]);

    fake.workspaces.pop();
    const { result } = await deploy();
    expect(result.project).toMatchObject({ name: "shop", source: "created" });
    expect(await fetchText(result.apps[0].url)).toBe("v1");
  });
});

describe("the app", () => {
  test("is the package's namesake, else the only one that is no database, else ambiguous", async () => {
    const world = await createWorld({ platform: "railway", apps: [{ name: "web", path: "" }], files: sampleApp() });
    const { fake } = world.fixture;
    const opened = world.openPr();
    const plan = async (inputs = {}) => (await world.run(opened, { "dry-run": "true", ...inputs })).envelope;
    fake.addDatabase();
    expect((await plan()).result.apps).toMatchObject([{ name: "web" }]);
    fake.addService("worker");
    expect((await plan()).error?.code).toBe("APP_AMBIGUOUS");
    expect((await plan({ app: "worker" })).result.apps).toMatchObject([{ name: "worker" }]);
    expect((await plan({ app: "wrker" })).error?.code).toBe("APP_NOT_FOUND");
    fake.addService("shop");
    expect((await plan()).result.apps).toMatchObject([{ name: "shop" }]);
  });

  test("is created beside others when partiri's own file names it, and never from a name that the file lacks", async () => {
    const world = await createWorld({ platform: "partiri" });
    const { fake } = world.fixture;
    const commands = { build_command: "node build.js", run_command: "node server.js" };
    const service = { name: "api", deploy_type: "webservice", runtime: "node", ...commands };
    const opened = world.openPr({ files: { ".partiri.jsonc": JSON.stringify({ id: null, service }) } });
    const plan = async (inputs = {}) => (await world.run(opened, { "dry-run": "true", ...inputs })).envelope;
    expect((await plan({ app: "apj" })).error?.code).toBe("APP_NOT_FOUND");
    expect((await plan({ app: "api" })).result.apps).toMatchObject([{ name: "api", outcome: "planned" }]);

    const run = await world.run(world.merge(opened.pr));
    expect(run.outputs.outcome, run.log).toBe("promoted");
    expect(await fetchText(await world.fixture.productionUrl("api"))).toBe("v1");
    expect(fake.deploys.map(({ service }) => service.fields.name)).toEqual(["api"]);
  });
});

describe("the platform", () => {
  test("follows from the token variable, and without one the action fails", async () => {
    const world = await createWorld({ platform: "railway" });
    const opened = world.openPr();
    const unnamed = { platform: "", token: "", "dry-run": "true" };
    const run = await world.run(opened, unnamed, { env: { RAILWAY_API_TOKEN: world.inputs.token } });
    expect(run.envelope, run.log).toMatchObject({ outcome: "planned", result: { platform: "railway" } });
    expect((await world.run(opened, unnamed)).outputs["error-code"]).toBe("USAGE_ERROR");
    expect((await world.run(opened, { token: "" })).outputs["error-code"]).toBe("AUTH_REQUIRED");
  });
});
