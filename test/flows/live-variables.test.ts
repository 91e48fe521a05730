import { describe, expect, test } from "vitest";
import { now } from "../fakes/railway/model.js";
import {
  BOTH_KINDS,
  createWorld,
  fetchText,
  inFolder,
  outcomesOf,
  PLATFORM_NAMES,
  sampleApp,
} from "../support/world.js";

const served = (run, name) => fetchText(`${run.outputs.url}/env/${name}`);

describe("a variable that changed on Railway after the live release began", () => {
  const shop = (fake) => fake.production.instance("shop");
  const shared = (fake, value) => Object.assign(fake.production.shared, { KEY: { value, updatedAt: now() } });
  const reference = (name: string) => `\${{${name}}}`;

  test.for([
    ["its own", (fake, value) => shop(fake).setVariables({ KEY: value })],
    ["a sealed one", (fake, value) => shop(fake).setVariables({ KEY: value }, true)],
    ["a shared one", (fake, value) => shared(fake, value), { KEY: reference("shared.KEY") }],
    [
      "one that another service's refers to",
      (fake, value) => fake.production.instance("vault").setVariables({ PASSWORD: value }),
      { KEY: reference("vault.URL") },
    ],
  ] as const)("is deployed, once: %s", async ([, set, variables = {}]) => {
    const world = await createWorld({ platform: "railway", inputs: { app: "shop" } });
    const { fake } = world.fixture;
    fake.addService("vault", { variables: { URL: reference("PASSWORD"), OTHER: "1" } });
    shop(fake).setVariables(variables);
    set(fake, "old");
    const first = await world.release({});
    fake.production.instance("vault").setVariables({ OTHER: "2" });
    expect((await world.rerun(first)).outputs.outcome).toBe("unchanged");

    set(fake, "new");
    const run = await world.rerun(first);
    expect([run.outputs.outcome, await served(run, "KEY")], run.log).toEqual(["promoted", "new"]);
    expect(run.log).toContain("since it began before the last change to KEY");
    expect((await world.rerun(run)).outputs.outcome).toBe("unchanged");
  });

  test("is deployed when a rollback has brought its old value back", async () => {
    const world = await createWorld({ platform: "railway" });
    const { fake } = world.fixture;
    shop(fake).setVariables({ KEY: "old" }, true);
    await world.release({});
    shop(fake).setVariables({ KEY: "new" }, true);
    await world.release(sampleApp({ version: "v2" }));
    await world.run(world.dispatch(), { command: "rollback" });
    const reverted = await world.release(sampleApp());
    expect([reverted.outputs.outcome, await served(reverted, "KEY")], reverted.log).toEqual(["promoted", "new"]);
  });

  test("is deployed when it was removed", async () => {
    const world = await createWorld({ platform: "railway" });
    shop(world.fixture.fake).setVariables({ KEY: "old" });
    const first = await world.release({});
    delete shop(world.fixture.fake).config.variables.KEY;
    await expect(served(await world.rerun(first), "KEY")).rejects.toThrow("404");
  });

  test("reaches an app that refers to it, when the same run writes it for another", async () => {
    const apps = ["web", "api"].map((name) => ({ name, path: name }));
    const world = await createWorld({ platform: "railway", apps });
    const withKey = (key) => ({
      apps: `web: { path: web, env: "KEY={{api.KEY}}" }\napi: { path: api, env: KEY=${key} }`,
    });
    await world.release({}, withKey("old"));
    const run = await world.release({}, withKey("new"));
    expect([outcomesOf(run), await served(run, "KEY")], run.log).toEqual([{ web: "promoted", api: "promoted" }, "new"]);
    expect(outcomesOf(await world.rerun(run))).toEqual({ web: "unchanged", api: "unchanged" });
  });
});

test("a variable that changed on Partiri is deployed", async () => {
  const world = await createWorld({ platform: "partiri" });
  const first = await world.release({});
  world.fixture.fake.service("shop").fields.env = [{ key: "KEY", value: "new" }];
  expect(await served(await world.rerun(first), "KEY")).toBe("new");
});

test.for(PLATFORM_NAMES)(
  "on %s, `env` works on a preview before any promote, and the next deploy ships it",
  async (platform) => {
    const world = await createWorld({ platform, apps: [], files: sampleApp() });
    const opened = world.openPr();
    await world.run(opened);
    const written = await world.run(opened, { command: "env", env: "KEY=new" });
    expect(written.outputs.outcome, written.log).toBe("ok");
    expect(await served(await world.run(opened), "KEY")).toBe("new");
  },
);

describe("on Prisma, which shows no value,", () => {
  test("a new commit is deployed only if its content, a value or a row's date has changed", async () => {
    const files = { ...inFolder("web", sampleApp()) };
    const world = await createWorld({ platform: "prisma", files, inputs: { path: "web", env: "KEY=ours" } });
    const { fake } = world.fixture;
    await world.release({});
    const same = await world.release({ "README.md": "one" });
    expect(same.envelope.result.apps, same.log).toMatchObject([{ outcome: "unchanged" }]);

    const row = fake.variables.find(({ key }) => key === "KEY");
    fake.values.set(row.id, "theirs");
    row.updatedAt = new Date().toISOString();
    const edited = await world.release({ "README.md": "two" });
    expect([edited.outputs.outcome, await served(edited, "KEY")], edited.log).toEqual(["promoted", "ours"]);
    expect(await served(await world.release({}, { env: "KEY=other" }), "KEY")).toBe("other");
  });

  test("a change to one app leaves the others alone, though they share the variables", async () => {
    const apps = ["web", "api"].map((name) => ({ name, path: name }));
    const entries = `web: { path: web, needs: [api], env: "API={{apps.api.url}}" }\napi: { path: api }`;
    const world = await createWorld({ platform: "prisma", apps, inputs: { apps: entries, env: "BOTH=1" } });
    const opened = world.openPr();
    await world.run(opened);
    for (const content of ["one", "two"]) {
      const run = await world.run(world.push(opened.pr, { "web/new.txt": content }));
      expect(outcomesOf(run), run.log).toEqual({ web: "deployed", api: "unchanged" });
    }
  });
});

describe("`{{branchline.…}}`", () => {
  const env = "SHA={{branchline.commit}}\nREF={{ branchline.branch }}\nTAG=pr-{{branchline.pr}}";
  const valuesOf = (run) => Promise.all(["SHA", "REF", "TAG"].map((name) => served(run, name)));

  test.for(BOTH_KINDS)("on %s gives the commit, the branch and the pull request, unmasked", async (platform) => {
    const world = await createWorld({
      platform,
      files: inFolder("web", sampleApp()),
      apps: [{ name: "shop", path: "web" }],
      inputs: { env, path: "web" },
    });
    const { pr } = world.openPr({ branch: "feat/long-login-page" });
    await world.run(world.push(pr, { "README.md": "one" }));
    const run = await world.run(world.push(pr, { "README.md": "two" }));
    expect(await valuesOf(run), run.log).toEqual([
      world.repository.head("feat/long-login-page"),
      "feat/long-login-page",
      `pr-${pr.number}`,
    ]);
    expect(run.masks.filter((mask) => run.outputs.result.includes(mask))).toEqual([]);
  });

  test("is the same for both events of a merge", async () => {
    const world = await createWorld({ platform: "railway", inputs: { env } });
    const run = await world.release({});
    expect(await valuesOf(run)).toEqual([run.merged.sha, "main", "pr-"]);
    expect((await world.run(run.merged.push)).outputs.outcome).toBe("unchanged");
  });

  test.for([
    ["a name that it lacks", "A={{branchline.comit}}", "feature", "`commit`"],
    ["a branch that reads as a reference", "A=x{{branchline.branch}}", "a$\u007b{shared.KEY}}", "Rename the branch"],
  ])("refuses %s before anything changes", async ([, env, branch, fix]) => {
    const world = await createWorld({ platform: "railway", inputs: { env } });
    const { error } = (await world.run(world.openPr({ branch }))).envelope;
    expect([error, world.fixture.writes()]).toMatchObject([
      { code: "USAGE_ERROR", fix: expect.stringContaining(fix) },
      [],
    ]);
  });
});
