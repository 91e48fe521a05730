import { describe, expect, test } from "vitest";
import { fetchText } from "../../support/fetch-text.js";
import { REPOSITORY } from "../../support/repository.js";
import { BRANCH, routeOf, setUp } from "./harness.js";

describe("a write that shows late", () => {
  test.for(["services", "databases", "environment-variables"])("in %s is awaited", async (collection) => {
    const { fake, release, showLate } = await setUp();
    showLate(new RegExp(`POST /v1/${collection}$`));
    const { url } = await release(BRANCH, { database: true });
    expect(await fetchText(`${url}/DATABASE_URL`)).toContain(fake.databases[1].id);
  });
});

describe("a write that says yes and does nothing", () => {
  test.for([
    ["POST", { NEW: "value" }, []],
    ["PATCH", { OLD: "changed" }, []],
    ["DELETE", {}, ["OLD"]],
  ] as const)("fails a %s of a variable", async ([method, set, remove]) => {
    const { fake, project, begin, ignore } = await setUp();
    const row = fake.addVariable({ projectId: project.id, class: "production", key: "OLD" }, "value");
    row.updatedAt = "2020-01-01T00:00:00Z";
    const { hosted } = await begin("main");
    ignore(new RegExp(`${method} /v1/environment-variables`), { ...row, updatedAt: new Date().toISOString() });
    const write = { set: new Map(Object.entries(set)), remove, managedNames: [] };
    await expect(hosted.writeVariables(write)).rejects.toMatchObject({ code: "ENV_SYNC_FAILED" });
  });

  test("fails `connect`", async () => {
    const { fake, project, connect, ignore } = await setUp();
    fake.installApp(REPOSITORY);
    fake.addLink(project, REPOSITORY);
    ignore(/POST.*source-repositories/, fake.links.pop());
    await expect((await connect()).host.link?.connect(false)).rejects.toMatchObject({ code: "PLATFORM_UNAVAILABLE" });
  });

  test("fails `disconnect`", async () => {
    const { fake, project, connect, ignore } = await setUp();
    fake.addLink(project, REPOSITORY);
    ignore(/DELETE/);
    const { link } = (await connect()).host;
    await expect(link?.disconnect(false)).rejects.toMatchObject({ code: "PLATFORM_UNAVAILABLE" });
  });

  test("is a warning when it leaves the build's database connection open", async () => {
    const { release, ignore } = await setUp();
    ignore(/DELETE.*connections/);
    expect((await release("main", { database: true })).log.warnings).toEqual([expect.stringContaining("left behind")]);
  });

  test("fails a teardown that would leave a service with no mark for the sweep", async () => {
    const { fake, begin, connect } = await setUp();
    await (await begin(BRANCH)).open();
    fake.server.intercept = async (request, handle) => {
      if (/DELETE.*services/.test(routeOf(request))) return { status: 409 };
      return request.method === "POST" ? { json: { data: fake.variables[0] } } : handle();
    };
    await expect((await connect()).host.preview(BRANCH).remove()).rejects.toMatchObject({ code: "REMOVE_FAILED" });
  });
});
