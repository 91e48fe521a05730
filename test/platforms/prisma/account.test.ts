import { describe, expect, test } from "vitest";
import { REPOSITORY } from "../../support/repository.js";
import { routeOf, setUp } from "./harness.js";

describe("GitHub OIDC", () => {
  async function setUpOidc() {
    const world = await setUp();
    world.fake.addProject("other");
    world.fake.verifyIdToken = (token) => (token === "jwt-for-prisma-cloud" ? REPOSITORY.id : undefined);
    const signIn = () => world.connect({ token: undefined, requestIdToken: async (audience) => `jwt-for-${audience}` });
    const exchanges = () => world.fake.server.requests.filter((request) => routeOf(request).includes("/auth/"));
    return { ...world, signIn, exchanges };
  }

  test("needs a connected repository", async () => {
    const { signIn } = await setUpOidc();
    await expect(signIn()).rejects.toMatchObject({
      code: "AUTH_REQUIRED",
      details: { fix: expect.stringContaining("connect") },
    });
  });

  test("maps to the connected project, creates none, and hides both tokens", async () => {
    const { fake, project, signIn, exchanges } = await setUpOidc();
    fake.addLink(project, REPOSITORY);
    const { platform, context } = await signIn();
    expect(await platform.mappedProjects()).toEqual([{ id: project.id, name: "shop" }]);
    expect(await platform.creationObstacle()).toBeDefined();
    expect(exchanges().map(({ headers }) => headers.authorization)).toEqual([undefined]);
    expect(context.secrets.redact(`jwt-for-prisma-cloud ${[...fake.grants.keys()].at(-1)}`)).toBe("*** ***");
  });

  test("renews a token that is about to expire, or is refused, once for all requests", async () => {
    const { fake, project, signIn, exchanges } = await setUpOidc();
    fake.addLink(project, REPOSITORY);
    fake.mintedTokenMs = 30_000;
    const { platform } = await signIn();
    fake.mintedTokenMs = 1_800_000;
    await Promise.all([platform.listProjects(), platform.listProjects()]);
    expect(exchanges()).toHaveLength(2);

    fake.grants.clear();
    expect((await Promise.all([platform.listProjects(), platform.listProjects()])).flat()).toHaveLength(2);
    expect(exchanges()).toHaveLength(3);
  });
});

describe("projects", () => {
  test("the connected one is found on any page, and a name is not taken for an id", async () => {
    const { fake, connect } = await setUp();
    fake.pageSize = 2;
    const projects = ["a", "b", "c", "d"].map((name) => fake.addProject(name));
    fake.addLink(projects[0], REPOSITORY).status = "archived";
    fake.addLink(projects[1], { id: 1, fullName: "acme/other" });
    fake.addLink(projects[3], { ...REPOSITORY, fullName: "acme/former-name" });
    const { platform } = await connect();
    expect(await platform.mappedProjects()).toEqual([{ id: projects[3].id, name: "d" }]);
    for (const name of ["shop", "..", "@acme/shop"]) expect(await platform.getProject(name)).toBeUndefined();
  });

  test("a new one gets no database", async () => {
    const { fake, connect } = await setUp();
    const { id } = await (await connect()).platform.createProject("blog");
    expect(fake.databases.filter(({ project }) => project.id === id)).toEqual([]);
  });

  test.each([
    ["a list that is cut short", { json: { data: [], pagination: { hasMore: true, nextCursor: null } } }],
    ["a proxy's page", { status: 404, text: "<html>Not found</html>" }],
    ["text that is not JSON", { text: "hello" }],
  ])("%s is an error, not an answer", async (_name, reply) => {
    const { fake, connect } = await setUp();
    fake.server.intercept = async () => reply;
    const { platform } = await connect();
    await expect(platform.listProjects()).rejects.toMatchObject({ code: "PLATFORM_UNAVAILABLE" });
    await expect(platform.getProject("proj_1")).rejects.toMatchObject({ code: "PLATFORM_UNAVAILABLE" });
  });
});

describe("the repository link", () => {
  test("is made and ended once, even when a reply is lost, and never by a dry run", async () => {
    const { fake, connect, loseReplies } = await setUp();
    fake.installApp(REPOSITORY);
    const { link } = (await connect()).host;
    expect([await link?.connect(true), fake.links.length]).toEqual([true, 0]);
    loseReplies(/POST .*source-repositories/, /DELETE/);
    expect([await link?.connect(false), await link?.connect(false)]).toEqual([true, false]);
    expect([await link?.disconnect(true), await link?.disconnect(false), await link?.disconnect(false)]).toEqual([
      true,
      true,
      false,
    ]);
    expect(fake.links).toMatchObject([{ repoId: REPOSITORY.id, status: "archived" }]);
  });

  test("needs the GitHub App, on this repository", async () => {
    const { fake, connect } = await setUp();
    const { link } = (await connect()).host;
    await expect(link?.connect(true)).rejects.toMatchObject({ code: "REPO_INSTALLATION_REQUIRED" });
    fake.installApp({ id: 1, fullName: "acme/other" });
    await expect(link?.connect(false)).rejects.toMatchObject({ code: "REPO_INSTALLATION_REQUIRED" });
  });

  test("needs a remote on GitHub", async () => {
    const { host, context } = await (await setUp()).connect();
    context.repository.remote = { host: "git.example", fullName: "acme/shop", cloneUrl: "", isGitHub: false };
    await expect(host.link?.connect(false)).rejects.toMatchObject({ code: "REPO_PROVIDER_UNSUPPORTED" });
    context.repository.remote = undefined;
    await expect(host.link?.connect(false)).rejects.toMatchObject({ code: "REPO_NOT_CONNECTED" });
  });

  test("of another repository is left alone", async () => {
    const { fake, fixture, project, connect } = await setUp();
    fake.addLink(project, { id: 1, fullName: "acme/other" });
    const { link } = (await connect()).host;
    await expect(link?.connect(false)).rejects.toMatchObject({ code: "CONFIRMATION_REQUIRED" });
    await expect(link?.disconnect(false)).rejects.toMatchObject({ code: "REPO_NOT_CONNECTED" });
    expect(fixture.writes()).toEqual([]);
  });
});

test("doctor warns of a database that all previews share, unless each gets its own", async () => {
  const { fake, project, connect } = await setUp();
  fake.addVariable({ projectId: project.id, class: "preview", key: "DATABASE_URL" }, "postgres://shared");
  const warnings = async (database: boolean) =>
    (await (await connect({ database })).host.check(["shop"])).filter(({ level }) => level !== "ok");
  expect(await warnings(false)).toMatchObject([{ subject: "Database" }]);
  expect(await warnings(true)).toEqual([]);
});
