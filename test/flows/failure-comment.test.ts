// Every failure that knows its pull request reaches the comment, however early it comes.
import { describe, expect, test } from "vitest";
import { createWorld, sampleApp, short } from "../support/world.js";

const rowsOf = (comment: string) =>
  [...comment.matchAll(/^\| (.+?) \| \S+ (.+?)<br>/gm)].map(([, name, status]) => `${name}: ${status}`);

/** The app's name is neither the project's nor the package's. */
async function createShop() {
  const world = await createWorld({
    platform: "railway",
    apps: [{ name: "storefront", path: "" }],
    files: sampleApp(),
  });
  const opened = world.openPr();
  await world.run(opened);
  return { world, opened, comment: () => world.comments(opened.pr).join() };
}

describe("a failure before the deploy", () => {
  test.for([
    ["ENV_INVALID", { env: "not a variable" }],
    ["ENV_INVALID", { env: "not a variable", command: "env" }],
    ["USAGE_ERROR", { timeout: "soon" }],
    ["USAGE_ERROR", { apps: "[" }],
    ["USAGE_ERROR", { platform: "", token: "" }],
    ["FEATURE_UNAVAILABLE", { database: "true" }],
    ["AUTH_REQUIRED", { token: "a-revoked-token" }],
  ] as const)("shows as %s for %j, until a run succeeds", async ([code, inputs]) => {
    const { world, opened, comment } = await createShop();
    const pushed = world.push(opened.pr, sampleApp({ version: "v2" }));
    const run = await world.run(pushed, inputs);
    expect(run.outputs["error-code"], run.log).toBe(code);
    expect(comment()).toContain(`**Preview failed** for \`${short(pushed.head)}\``);
    expect(comment()).toContain(code);
    expect(rowsOf(comment())).toEqual([`storefront: Failed; still serving \`${short(opened.head)}\``]);

    await world.run(pushed);
    expect(rowsOf(comment())).toEqual([expect.stringMatching(/^storefront: Ready/)]);
  });

  test("reaches the pull request from a push, and from either event of its merge", async () => {
    for (const name of ["closed", "push"]) {
      const { world, opened, comment } = await createShop();
      const inputs = { env: "not a variable" };
      await world.run(world.push(opened.pr, { "a.txt": "" }).push, inputs);
      expect(comment()).toContain("**Preview failed**");

      const merged = world.merge(opened.pr);
      await world.run(name === "push" ? merged.push : merged, inputs);
      expect(comment()).toContain("**Production release failed**");
      expect(rowsOf(comment())).toEqual(["storefront: Failed; production unchanged"]);
    }
  });

  test("makes a first comment, under the best name that is known", async () => {
    const world = await createWorld({
      platform: "railway",
      apps: [{ name: "web", path: "" }],
      files: sampleApp({ name: "@acme/site" }),
    });
    const [unread, resolved] = [world.openPr(), world.openPr()];
    await world.run(unread, { project: "shop", env: "not a variable" });
    await world.run(resolved, { project: "shop", env: "A={{apps.api.url}}" });
    expect([unread, resolved].flatMap(({ pr }) => rowsOf(world.comments(pr)[0]))).toEqual([
      "site: Failed",
      "web: Failed",
    ]);
  });

  test("leaves no row behind once its mistyped `path` is mended", async () => {
    const { world, opened, comment } = await createShop();
    await world.run(world.push(opened.pr, { "a.txt": "" }), { path: "typo" });
    expect(comment()).toContain("**Preview failed**");
    await world.run(world.push(opened.pr, { "b.txt": "" }));
    expect(rowsOf(comment())).toEqual([expect.stringMatching(/^storefront: Ready/)]);
  });

  test("leaves the comment alone for an older commit, a dry run, and a command that only reads", async () => {
    const { world, opened, comment } = await createShop();
    const pushed = world.push(opened.pr, { "a.txt": "" });
    await world.run(pushed);
    const before = comment();
    await world.run(opened, { env: "not a variable" });
    await world.run(pushed, { env: "not a variable", "dry-run": "true" });
    await world.run(pushed, { command: "logs", to: "0000000" });
    expect(comment()).toBe(before);
  });
});

test("a teardown or a restart that fails shows in the comment", async () => {
  const { world, opened, comment } = await createShop();
  await world.run(opened, { command: "restart", "smoke-command": "false" });
  expect(rowsOf(comment())).toEqual(["storefront: Deploy failed"]);
  await world.run(world.close(opened.pr), { token: "a-revoked-token" });
  expect(comment()).toContain("AUTH_REQUIRED");
});

describe("a `production-branch` that does not exist", () => {
  const inputs = { "production-branch": "master" };

  test("fails both events of a merge, and keeps the preview", async () => {
    const { world, opened, comment } = await createShop();
    const warned = await world.run(opened, inputs);
    expect(warned.envelope).toMatchObject({
      ok: true,
      warnings: expect.arrayContaining([expect.stringContaining("no such branch")]),
    });
    const merged = world.merge(opened.pr);
    for (const event of [merged, merged.push]) {
      const { envelope, log } = await world.run(event, inputs);
      expect(envelope.error, log).toMatchObject({
        code: "USAGE_ERROR",
        fix: expect.stringContaining("such as `main`"),
      });
    }
    expect(await world.fixture.previews()).toHaveLength(1);
    expect(comment()).toContain("no such branch");
  });

  test("shows in `doctor`, with or without GitHub, and also where GitHub answers for its new name", async () => {
    const world = await createWorld({ platform: "railway", inputs });
    const levelOf = ({ envelope }) =>
      envelope.result.findings.find(({ subject }) => subject === "Production branch")?.level;
    const doctor = async () => levelOf(await world.run(world.dispatch(), { command: "doctor" }));
    expect([await doctor(), levelOf(await world.cli(["doctor", "--json"]))]).toEqual(["problem", "warning"]);
    world.push("master");
    expect([await doctor(), levelOf(await world.cli(["doctor", "--json"]))]).toEqual([undefined, undefined]);
    world.github.server.intercept = async ({ url }, handle) =>
      url.pathname.endsWith("/branches/master")
        ? { status: 301, headers: { location: url.href.replace("master", "main") } }
        : handle();
    expect(await doctor()).toBe("problem");
  });
});
