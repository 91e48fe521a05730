import { expect, test } from "vitest";
import { createWorld, sampleApp, short } from "../support/world.js";

const staging = { "production-environment": "staging" };

async function createShop() {
  const world = await createWorld({ platform: "railway", inputs: { "health-timeout": "4s" } });
  const { fake } = world.fixture;
  fake.addService("shop");
  fake.addService("shop", {}, fake.project.addEnvironment("staging"));
  return world;
}

test("a `production-environment` is never called production", async () => {
  const world = await createShop();
  Object.assign(world.inputs, staging, { purge: "url: /purge", "purge-token": "a-purge-token" });
  const run = (command: string, more = {}) => world.run(world.dispatch(), { command, ...more });
  const good = await world.release(sampleApp({ version: "good" }));
  const bad = await world.release(sampleApp({ version: "bad" }));
  const runs = [good, bad, await run("rollback", { hold: "true" }), await run("status"), await run("pause")];
  const held = await world.release({ "a.txt": "" });
  const whileHeld = world.comments(held.merged.pr)[0];
  const refused = await world.release({ "b.txt": "" }, { env: "not a variable" });
  const failed = await world.release(sampleApp({ run: "unhealthy" }), { force: "true", env: "A=1" });

  const comments = [...[good, bad, refused, failed].map(({ merged }) => world.comments(merged.pr)[0]), whileHeld];
  expect(comments.map((comment) => /\*\*(.+?)\*\*/.exec(comment)?.[1])).toEqual([
    "In staging",
    "Staging rolled back",
    "Staging release failed",
    "Staging release failed",
    "Staging release skipped",
  ]);
  const texts = [...comments, ...[...runs, held, refused, failed].flatMap(({ log, summary }) => [log, summary])];
  expect(texts.join("\n").match(/.*production(?!-environment).*/gi)).toBeNull();
});

test("with a job for each environment, the comment shows both and `status` the one asked for", async () => {
  const world = await createShop();
  await world.release(sampleApp({ version: "first" }), staging);
  const opened = world.openPr({ files: sampleApp({ version: "second" }) });
  await world.run(opened);
  const { push, sha } = world.merge(opened.pr);
  const comment = () => world.comments(opened.pr).join();
  const labels = () => [...comment().matchAll(/^\| (shop.*?) \|/gm)].map(([, label]) => label);

  await world.run(push, staging);
  expect(labels()).toEqual(["shop"]);
  await world.run(push);
  expect(labels()).toEqual(["shop (production)", "shop (staging)"]);
  expect(comment()).toMatch(new RegExp(`^\\*\\*In production\\*\\* at .${short(sha)}.*\\n\\n\\*\\*In staging`));

  await world.run(world.dispatch(), { command: "rollback", ...staging });
  expect(comment()).toMatch(/\*\*In production\*\*.*\*\*Staging rolled back\*\*/s);
  for (const inputs of [staging, {}]) {
    const { live } = (await world.run(world.dispatch(), { command: "status", ...inputs })).envelope.result;
    expect(live?.map(({ target, commit }) => [target, commit === sha])).toEqual([
      inputs === staging ? ["staging", false] : ["production", true],
    ]);
  }
});
