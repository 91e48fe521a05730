import { describe, expect, it } from "vitest";
import { refusal } from "../../fakes/partiri/refusal.js";
import { sampleApp } from "../../support/sample-app.js";
import { configFile, failureOf, marked, save, served, setUp, type World } from "./harness.js";

const NAME = marked("feature").name;

/** Production builds a private repository through the GitHub App. */
async function setUpConnected(apps = ["web"]) {
  const world = await setUp(apps);
  world.fake.repositorySecret = "secret-1";
  for (const { fields } of world.fake.services.values()) Object.assign(fields, world.fake.github.connection);
  return world;
}

describe("a service that the GitHub App connects", () => {
  it.each([400, 403])("gives its preview the connection, without push deploys (the check says %i)", async (status) => {
    const world = await setUpConnected();
    world.fake.unconfirmed.unreadableStatus = status;
    world.push("feature", { version: "v2" });
    expect(await served(await world.release(await world.preview()))).toBe("v2");

    world.push("feature", { version: "v3" });
    world.fake.hearPush("feature");
    expect(await served(await world.release(await world.preview()))).toBe("v3");
    expect(await world.fixture.deploymentCount("preview")).toBe(2);
    expect(world.fake.charges).toEqual([5]);
    expect(world.fixture.productionWrites()).toEqual([]);
  });

  it("gives its preview the new installation after the App was installed again", async () => {
    const world = await setUpConnected();
    world.fake.github.installation.id = crypto.randomUUID();
    expect(await served(await world.release(await world.preview()))).toBe("v1");
  });

  it("gives a preview of an image no connection", async () => {
    const world = await setUpConnected();
    world.fake.registry.set("shop:1", sampleApp({ version: "image" }));
    expect(await served(await world.release(await world.preview(), { settings: { image: "shop:1" } }))).toBe("image");
  });

  it.each<[string, (github: World["fake"]["github"]) => unknown, string]>([
    ["the key's owner has no GitHub account connected", (app) => (app.hasIdentity = false), "GitHub account"],
    ["the installation is suspended", (app) => (app.installation.suspended = true), "suspended"],
    ["the installation is gone", (app) => app.installations.pop(), "not installed"],
    ["the App has lost the repository", (app) => app.repositories.pop(), "cannot see"],
    ["the API has no GitHub App", (app) => (app.isReleased = false), "404"],
  ])("buys no preview when %s", async (_name, spoil, why) => {
    const world = await setUpConnected();
    spoil(world.fake.github);
    expect(await failureOf(world.release(await world.preview()))).toMatchObject({
      code: "REPO_NOT_CONNECTED",
      why: expect.stringContaining(why),
      fix: expect.stringContaining("GitHub App"),
    });
    expect(world.fixture.writes()).toEqual([]);
  });

  it("buys no preview of a branch that was never pushed, or of a Dockerfile build", async () => {
    const world = await setUpConnected();
    const unpushed = (await world.start()).host.preview("scratch");
    expect((await failureOf(world.release(unpushed))).code).toBe("BRANCH_NOT_DEPLOYABLE");
    Object.assign(world.fake.service("web").fields, { runtime: "dockerfile", build_command: null, run_command: null });
    expect((await failureOf(world.release(await world.preview()))).fix).toMatch(/^[^\n]*`image`[^\n]*$/);
    expect(world.fixture.writes()).toEqual([]);
  });

  it("explains a create that is refused for the App's sake", async () => {
    const world = await setUpConnected();
    world.once(/^POST \/services/, async () => refusal(403, "Not yours", "github_installation_forbidden"));
    expect((await failureOf(world.release(await world.preview()))).code).toBe("REPO_NOT_CONNECTED");
  });

  it("says why a preview that was bought without the connection cannot clone, and removes it", async () => {
    const world = await setUpConnected();
    const { repository_url, build_command, run_command } = world.fake.service("web").fields;
    const source = { repository_url, repository_branch: "feature", build_command, run_command };
    await world.fake.addService({ ...marked("feature"), ...source });
    expect(await failureOf(world.release(await world.preview()))).toMatchObject({
      code: "REPO_NOT_CONNECTED",
      fix: expect.stringContaining("teardown"),
    });
    expect(world.fixture.writes()).toEqual([]);

    world.fake.repositorySecret = undefined;
    expect(await served(await world.release(await world.preview()))).toBe("v1");
    expect((await (await world.preview()).remove()).removed).toEqual([`service ${NAME}`]);
  });

  it("is created from a file that asks for the App, however many repositories have a like name", async () => {
    const world = await setUpConnected([]);
    const { repositories } = world.fake.github;
    repositories.unshift(...Array.from({ length: 120 }, (_, id) => ({ id, full_name: `acme/shop-${id}` })));
    save(world, configFile(world, { extra: `"github_app": true` }));
    const own = repositories.splice(-1);
    expect((await failureOf(world.release(await world.production()))).code).toBe("REPO_NOT_CONNECTED");
    expect(world.fixture.writes()).toEqual([]);

    repositories.push(...own);
    expect(await served(await world.release(await world.production()))).toBe("v1");
    expect(world.fake.service("web").fields).toMatchObject({ github_repo_id: 4242, auto_deploy: false });
  });
});

describe("nothing is bought", () => {
  it.each([
    ["the repository", {}, "REPO_NOT_CONNECTED"],
    ["the image", { image: "shop:1" }, "PERMISSION_DENIED"],
  ])("when the check of %s answers 403", async (_name, settings, code) => {
    const world = await setUp();
    world.fake.mayProbe = false;
    expect((await failureOf(world.release(await world.preview(), { settings }))).code).toBe(code);
    expect(world.fixture.writes()).toEqual([]);
  });

  it("and no project is made, when the repository check answers 403", async () => {
    const world = await setUp([]);
    world.fake.mayProbe = false;
    expect((await (await world.start()).platform.creationObstacle())?.message).toContain("403");
  });
});

it("an API without the GitHub App is sent none of its fields", async () => {
  const world = await setUp();
  world.fake.github.isReleased = false;
  expect(await served(await world.release(await world.preview()))).toBe("v1");
});
