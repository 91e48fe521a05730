import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Deployment } from "../fakes/railway/deployment.js";
import { setUp } from "../platforms/railway/harness.js";

const sample = JSON.parse(readFileSync(new URL("samples/railway-v1.json", import.meta.url), "utf8"));

async function withPreview(name: string, cliMessage: string) {
  const world = await setUp();
  const { fake } = world;
  const environment = fake.project.addEnvironment(name, { isEphemeral: true, source: fake.production });
  await new Deployment(fake, fake.addService("web", {}, environment), { meta: { reason: "deploy", cliMessage } })
    .settled;
  return world;
}

test("reads version 1 of an environment's name and an upload's message", async () => {
  const { host, state } = await (await withPreview(sample.environment, sample.uploadMessage)).begin(sample.branch);
  expect(await host.listPreviews()).toMatchObject([{ name: sample.environment }]);
  expect(state.live).toMatchObject({
    fingerprint: "0123456789abcdef0123456789abcdef",
    commit: "9f8e7d6c5b4a39281706f5e4d3c2b1a098765432",
  });
});

test("leaves an environment with a newer mark alone, and warns", async () => {
  const { host, log } = await (await withPreview(sample.environment.replace("-b1", "-b2"), "")).openProject();
  expect(await host.listPreviews()).toEqual([]);
  expect(log.warnings).toEqual([expect.stringContaining("newer Branchline")]);
});

test("does not read a newer upload message, and warns", async () => {
  const world = await withPreview(sample.environment, sample.uploadMessage.replace("v1", "v2"));
  const { state, log } = await world.begin(sample.branch);
  expect(state.live).toMatchObject({ fingerprint: undefined, commit: undefined });
  expect(log.warnings).toEqual([expect.stringContaining("newer Branchline")]);
});
