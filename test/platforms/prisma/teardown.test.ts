import { describe, expect, test } from "vitest";
import { Http } from "../../../src/http/client.js";
import { createRoute } from "../../../src/http/proxy.js";
import { recordingLog } from "../../support/context.js";
import { fetchText } from "../../support/fetch-text.js";
import { BRANCH, routeOf, setUp } from "./harness.js";

describe("teardown", () => {
  test("leaves a branch, service, database and variable that we did not create", async () => {
    const { fake, fixture, project, begin, connect, overrides } = await setUp();
    const branch = fake.addBranch(project, BRANCH);
    await fake.compute.addService(branch, "shop");
    fake.addDatabase(branch, "theirs");
    fake.addVariable({ projectId: project.id, class: "preview", branchId: branch.id, key: "THEIRS" }, "old");
    await (await begin(BRANCH, { apps: [{ variables: { THEIRS: "new", OURS: "1" } }, { name: "api" }] })).open();

    const preview = (await connect()).host.preview(BRANCH);
    expect((await preview.remove()).removed).toEqual(["service api", "1 variable"]);
    expect([await fixture.previews(), overrides(), fake.databases.length]).toEqual([[BRANCH], ["THEIRS"], 2]);
    expect(await preview.exists()).toBe(false);
  });

  test("leaves a branch that Prisma's automation made a moment before we could", async () => {
    const { fake, fixture, project, begin, connect, overrides } = await setUp();
    fake.server.intercept = (request, handle) => {
      if (/POST.*branches/.test(routeOf(request))) fake.addBranch(project, BRANCH);
      return handle();
    };
    await (await begin(BRANCH)).open();
    expect((await (await connect()).host.preview(BRANCH).remove()).removed).toEqual(["service shop"]);
    expect([await fixture.previews(), overrides()]).toEqual([[BRANCH], []]);
  });

  test("keeps our branch, with a warning, once someone else uses it", async () => {
    const { fake, fixture, begin, connect } = await setUp();
    await (await begin(BRANCH)).open();
    fake.addDatabase(fake.branches[1], "theirs");
    const { host, log } = await connect();
    expect((await host.preview(BRANCH).remove()).removed).toEqual(["service shop"]);
    expect([await fixture.previews(), log.warnings]).toEqual([[BRANCH], [expect.stringContaining("stays")]]);
  });

  test("works where overrides hold a branch", async () => {
    const { fake, fixture, begin, connect } = await setUp();
    fake.variablesHoldBranch = true;
    await (await begin(BRANCH)).open();
    await (await connect()).host.preview(BRANCH).remove();
    expect(await fixture.previews()).toEqual([]);
  });

  test.for(["databases", "environment-variables", "branches"])(
    "does not believe a delete in %s that had no effect, and the next run finishes",
    async (collection) => {
      const { fake, fixture, begin, connect, ignore, overrides } = await setUp();
      await (await begin(BRANCH, { database: true })).open();
      ignore(new RegExp(`DELETE /v1/${collection}`));
      const preview = (await connect()).host.preview(BRANCH);
      await expect(preview.remove()).rejects.toMatchObject({ code: "REMOVE_FAILED" });
      ignore(/nothing/);
      await preview.remove();
      expect([await fixture.previews(), overrides(), fake.databases.length]).toEqual([[], [], 1]);
    },
  );

  test("is not failed by another that has finished in the meantime", async () => {
    const { fake, fixture, begin, connect, overrides } = await setUp();
    await (await begin(BRANCH)).open();
    const { host } = await connect();
    fake.server.intercept = async ({ method }, handle) => {
      if (method === "GET") return handle();
      fake.server.intercept = (_request, next) => next();
      await host.preview(BRANCH).remove();
      return handle();
    };
    await host.preview(BRANCH).remove();
    expect([await fixture.previews(), overrides()]).toEqual([[], []]);
  });

  test("spares the database that a deploy has taken up while it waited", async () => {
    const { fake, begin, connect } = await setUp();
    await (await begin(BRANCH, { database: true })).open();
    fake.server.intercept = async (request, handle) => {
      if (/DELETE.*services/.test(routeOf(request))) await (await begin(BRANCH, { database: true })).open();
      return handle();
    };
    await expect((await connect()).host.preview(BRANCH).remove()).rejects.toMatchObject({ code: "REMOVE_FAILED" });
    expect(fake.databases).toHaveLength(2);
  });

  test("removes the database although the service's deletion is refused", async () => {
    const { fake, begin, connect } = await setUp();
    await (await begin(BRANCH, { database: true })).open();
    fake.server.intercept = async (request, handle) =>
      /DELETE.*services/.test(routeOf(request)) ? { status: 403 } : handle();
    await expect((await connect()).host.preview(BRANCH).remove()).rejects.toMatchObject({ code: "PERMISSION_DENIED" });
    expect(fake.databases).toHaveLength(1);
  });
});

describe("a service that Prisma will not delete yet", () => {
  const pending = ["service shop", `branch ${BRANCH}`];

  test("is pending within 30 s, serves nothing, and goes with a later removal", async () => {
    const { fake, fixture, begin, release, connect, overrides, statuses } = await setUp();
    const { url } = await release(BRANCH, { database: true });
    await (await (await begin(BRANCH, { database: true })).deploy()).wait();
    const { host } = await connect({ http: new Http(createRoute({}), recordingLog(), 60_000) });
    expect(await host.listPreviews()).toMatchObject([{ isPending: false }]);

    const startedAt = Date.now();
    expect(await host.preview(BRANCH).remove()).toEqual({ removed: [`database ${BRANCH}`, "2 variables"], pending });
    expect(Date.now() - startedAt).toBeLessThan(30_000);
    expect([fake.databases.length, statuses()]).toEqual([1, ["stopping", "stopping"]]);
    await expect(fetchText(url)).rejects.toThrow("404");

    fake.compute.finishStops();
    const [listed] = await host.listPreviews();
    expect([listed, await listed.describe()]).toMatchObject([{ isPending: true }, []]);
    expect(await listed.remove()).toEqual({ removed: pending });
    expect([await fixture.previews(), overrides(), fixture.productionWrites()]).toEqual([[], [], []]);
  });

  test("is pending within 30 s when the deletion never answers, and finished once it has gone by itself", async () => {
    const { fake, project, begin, connect, overrides } = await setUp();
    fake.addBranch(project, BRANCH);
    await (await begin(BRANCH)).open();
    fake.server.intercept = (request, handle) =>
      /DELETE.*services/.test(routeOf(request)) ? new Promise(() => {}) : handle();
    const preview = (await connect()).host.preview(BRANCH);
    const startedAt = Date.now();
    expect(await preview.remove()).toEqual({ removed: [], pending: ["service shop"] });
    expect(Date.now() - startedAt).toBeLessThan(30_000);

    fake.compute.services.pop();
    expect([await preview.remove(), overrides()]).toEqual([{ removed: ["Branchline's own variables"] }, []]);
  });

  test("is pending too when the deletion says yes and does nothing", async () => {
    const { begin, connect, ignore } = await setUp();
    await (await begin(BRANCH)).open();
    ignore(/DELETE.*services/);
    expect(await (await connect()).host.preview(BRANCH).remove()).toEqual({ removed: [], pending });
  });

  test("counts as no release, and once deployed again is safe from a sweep that had listed it", async () => {
    const { fake, release, connect } = await setUp();
    fake.compute.deletionWaitMs = 0;
    await release(BRANCH, { database: true });
    const { host } = await connect();
    await host.preview(BRANCH).remove();
    const [listed] = await host.listPreviews();

    const { states, url } = await release(BRANCH, { database: true });
    expect(states[0].live).toBeUndefined();
    expect(await listed.remove()).toEqual({ removed: [] });
    expect(await host.listPreviews()).toMatchObject([{ isPending: false }]);
    expect(await fetchText(`${url}/DATABASE_URL`)).toContain(fake.databases[1].id);
  });
});
