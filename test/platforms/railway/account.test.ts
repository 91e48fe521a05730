import { describe, expect, test } from "vitest";
import { railway } from "../../../src/platforms/railway/index.js";
import { setUp } from "./harness.js";

describe("Railway tokens and projects", () => {
  test.for([
    ["account", "warning", "personal"],
    ["workspace", "ok", "workspace token"],
    ["project", "warning", "cannot make previews"],
  ] as const)("knows a token of kind %s given as `token`, and promotes with it", async ([kind, level, text]) => {
    const { fake, release } = await setUp();
    const { platform, verdict } = await release("main", { context: { token: fake.addToken(kind) } });
    expect(verdict.state).toBe("live");
    expect(await platform.check()).toMatchObject([{ level, text: expect.stringContaining(text) }]);
  });

  test("promotes with a project token that may not read variables", async () => {
    const { fake, release } = await setUp();
    fake.reports.projectTokenReadsVariables = false;
    fake.addService("web", { variables: { OLD: "value" } });
    const context = { token: fake.addToken("project") };
    const { state, verdict } = await release("main", { context, variables: { NEW: "value" } });
    expect([[...state.variables], verdict.state]).toEqual([[["OLD", null]], "live"]);
    expect(fake.deployments[0].variables).toMatchObject({ OLD: "value", NEW: "value" });
  });

  test("tells a project token what it cannot do, before any write", async () => {
    const { fixture, fake, begin, connect } = await setUp();
    const context = { token: fake.addToken("project"), tokenVariable: "RAILWAY_TOKEN" };
    const denied = { code: "PERMISSION_DENIED", details: { fix: expect.stringContaining("workspace token") } };
    await expect(begin("feature", { context })).rejects.toMatchObject(denied);
    const token = fake.addToken("project", fake.project.addEnvironment("staging"));
    await expect(begin("main", { context: { token } })).rejects.toMatchObject(denied);
    expect(await (await connect(context)).platform.creationObstacle()).toBeDefined();
    expect(fixture.writes()).toEqual([]);
  });

  test("finds a project by dashboard address, and spends no request on a name", async () => {
    const { fake, connect } = await setUp();
    const { platform } = await connect();
    expect(await platform.getProject("shop")).toBeUndefined();
    expect(fake.server.requests).toHaveLength(1);
    const url = `https://railway.com/project/${fake.project.id}/service/x?environmentId=y`;
    expect(await platform.getProject(url)).toEqual({ id: fake.project.id, name: "shop" });
  });

  test("lists every page of every workspace, with shared projects and without deleted ones", async () => {
    const { fake, connect } = await setUp();
    fake.largestPage = 2;
    fake.workspaces.push({ id: "second", name: "Second" });
    for (const name of ["a", "b", "c"]) fake.addProject(name, "second");
    fake.addProject("shared", "somebody else's");
    fake.addProject("gone").deletedAt = new Date().toISOString();
    fake.addService("web", { repo: "Acme/Shop" });
    const { platform } = await connect();
    expect((await platform.listProjects()).map(({ name }) => name).sort()).toEqual(["a", "b", "c", "shared", "shop"]);
    expect(await platform.mappedProjects()).toEqual([{ id: fake.project.id, name: "shop" }]);
    expect((await platform.creationObstacle())?.message).toContain("Acme, Second");
  });

  test("tells a database by its image", async () => {
    const { fake, openProject } = await setUp(["web", "redis-commander"]);
    fake.addDatabase("orders");
    const apps = await (await openProject()).host.listApps();
    expect(apps.filter(({ isDatabase }) => isDatabase).map(({ name }) => name)).toEqual(["orders"]);
  });

  test("tells Railway's fallback page from the app's own 404", async () => {
    const { begin } = await setUp();
    const [url = ""] = await (await begin("feature")).open();
    const reply = await fetch(url);
    expect(railway.isEdgeReply?.({ status: reply.status, headers: reply.headers, text: await reply.text() })).toBe(
      true,
    );
    expect(railway.isEdgeReply?.({ status: 404, headers: new Map(), text: "Not found" })).toBe(false);
  });

  test("finds each set-up that fights us, and shows no value", async () => {
    const { fake, openProject } = await setUp();
    fake.addDatabase();
    const variables = {
      GOOD: "${{Postgres.DATABASE_URL}}",
      TYPO: "${{postgres.DATABASE_URL}}",
      CACHE: "redis://localhost:6379",
      ORDERS: "postgres://app:hunter2secret@db.example.com/orders",
    };
    fake.stageChange(fake.addService("web", { repo: "acme/shop", variables, sealed: { STRIPE_KEY: "sk_live" } }));
    await fake.addPullRequestEnvironment(7);
    const findings = await (await openProject()).host.check(["web"]);
    expect(Object.fromEntries(findings.map(({ subject, text }) => [subject, text]))).toEqual({
      "PR environments": expect.stringContaining("are on"),
      "Push deploys": expect.stringContaining("main"),
      "Staged changes": expect.any(String),
      "Health check": expect.stringContaining("no health check"),
      "Sealed variables": expect.stringContaining("lack STRIPE_KEY."),
      "Connection strings": expect.stringContaining("through ORDERS."),
      References: expect.stringContaining("is in TYPO."),
      Localhost: expect.stringContaining("is in CACHE."),
    });
    expect(JSON.stringify(findings)).not.toContain("hunter2");
  });
});
