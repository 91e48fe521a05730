import { describe, expect, test } from "vitest";
import { isStored } from "../../../src/platforms/railway/resources/variables.js";
import { setUp, within } from "./harness.js";

/** Each write that a later step depends on, with the code for its loss. */
const WRITES = [
  ["variableCollectionUpsert", "ENV_SYNC_FAILED"],
  ["environmentStageChanges", "ENV_SYNC_FAILED"],
  ["serviceInstanceAutoDeployUpdate", "DEPLOY_FAILED"],
  ["serviceDomainCreate", "DEPLOY_FAILED"],
  ["serviceDomainUpdate", "DEPLOY_FAILED"],
  ["serviceInstanceUpdate", "DEPLOY_FAILED"],
  ["volumeCreate", "DEPLOY_FAILED"],
];

/** A first preview that needs every one of them. */
async function setUpPreview(field: string) {
  const { fake, begin } = await setUp();
  const web = fake.addService("web", { repo: "acme/shop", variables: { OLD: "value" }, volume: true });
  if (field === "serviceDomainUpdate") await fake.addDomain(web, 8080);
  const run = await begin("feature", { settings: { startCommand: "node app.js", port: 3000 } });
  const deploy = () =>
    within(12_000, async () => {
      await run.open();
      await run.hosted.writeVariables({ set: new Map([["NEW", "value"]]), remove: ["OLD"], managedNames: [] });
      return (await run.deploy())[0].wait();
    });
  function expectWhole() {
    const [{ variables, config, volume, instance }] = fake.deployments;
    expect([variables.OLD, variables.NEW, config.deploy.startCommand]).toEqual([undefined, "value", "node app.js"]);
    expect(instance).toMatchObject({ deploysOnPush: false, domains: [{ targetPort: 3000 }], volumes: [volume] });
  }
  return { fake, deploy, expectWhole };
}

describe("a write that Railway agrees to", () => {
  test.for(WRITES)("is made again when nothing comes of it: %s", async ([field]) => {
    const { fake, deploy, expectWhole } = await setUpPreview(field);
    fake.ignored.set(field, 1);
    expect([(await deploy()).state, fake.ignored.get(field)]).toEqual(["live", 0]);
    expectWhole();
  });

  test.for(WRITES)("is waited for when it shows late: %s", async ([field]) => {
    const { fake, deploy, expectWhole } = await setUpPreview(field);
    if (field === "volumeCreate") fake.volumeLagMs = 1500;
    else fake.late.set(field, 400);
    expect((await deploy()).state).toBe("live");
    expectWhole();
  });

  test.for(WRITES)("fails the run when it never shows: %s", async ([field, code]) => {
    const { fake, deploy } = await setUpPreview(field);
    fake.ignored.set(field, Number.POSITIVE_INFINITY);
    // A patch is the second way to change a setting.
    if (field === "serviceInstanceUpdate") {
      fake.server.intercept = (request, handle) => {
        if (request.json?.query?.includes(field)) fake.ignored.set("environmentStageChanges", 1);
        return handle();
      };
    }
    await expect(deploy()).rejects.toMatchObject({ code, retryable: true });
  });
});

test.for([
  ["as written", "new", "old", "new", true],
  ["still the old one", "new", "old", "old", false],
  ["missing", "new", undefined, undefined, false],
  ["empty and left out", "", "old", undefined, true],
  ["sealed", "new", null, null, true],
  ["worked out by Railway", "${{secret(8)}}", undefined, "a1b2c3d4", true],
  ["tidied, as it was the last time", "${{ db.URL }}\n", "${{db.URL}}", "${{db.URL}}", true],
] as const)("a variable that reads back %s", ([, written, before, now, expected]) => {
  expect(isStored(written, before, now)).toBe(expected);
});
