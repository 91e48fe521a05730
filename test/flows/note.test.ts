import { expect, test } from "vitest";
import { createWorld, sampleApp } from "../support/world.js";

const SIGN_IN = "[Sign in]({{apps.shop.url}}/login) as **demo**";

test("a note is shown with its references filled in and its secrets hidden, until the preview goes", async () => {
  const world = await createWorld({ platform: "railway", inputs: { env: "PASSWORD=hunter2-hunter2" } });
  const opened = world.openPr({ branch: "feat/@octocat" });
  const inputs = { note: `${SIGN_IN} with hunter2-hunter2\n\n- Branch: {{branchline.branch}}` };
  const { outputs, summary, log } = await world.run(opened, inputs);
  const note = `> [Sign in](${outputs.url}/login) as **demo** with ***\n> \n> - Branch: \`feat/@octocat\``;
  for (const markdown of [world.comments(opened.pr)[0], summary]) expect(markdown, log).toContain(note);
  expect(outputs.result).not.toContain("hunter2");

  await world.run(world.close(opened.pr), inputs);
  expect(world.comments(opened.pr)[0]).not.toContain("Sign in");
});

test("apps share one note, which is left out while an app that it links to has no address", async () => {
  const apps = ["shop", "api"].map((name) => ({ name, path: name }));
  const world = await createWorld({
    platform: "railway",
    apps,
    inputs: { apps: "shop: { path: shop }\napi: { path: api }" },
  });
  const opened = world.openPr({ files: { "shop/server.js": sampleApp({ run: "crashes" })["server.js"] } });
  await world.run(opened, { note: SIGN_IN });
  expect(world.comments(opened.pr)[0]).not.toContain("Sign in");
  await world.run(world.push(opened.pr, { "shop/server.js": sampleApp()["server.js"] }), { note: SIGN_IN });
  expect(world.comments(opened.pr)[0].match(/Sign in/g)).toHaveLength(1);
});

test.for([
  ["{{apps.shpo.url}}", "Did you mean `shop`?"],
  ["{{branchline.comit}}", "Did you mean `commit`?"],
  ["long ".repeat(1000), "Keep it to 4000"],
])("a bad note stops the run before anything changes: %#", async ([note, fix]) => {
  const world = await createWorld({ platform: "railway" });
  const run = await world.run(world.openPr(), { note });
  expect(run.envelope.error).toMatchObject({ code: "USAGE_ERROR", fix: expect.stringContaining(fix) });
  expect(world.fixture.server.requests.filter(({ json }) => json?.query?.includes("mutation"))).toEqual([]);
});
