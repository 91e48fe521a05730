import { describe, expect, test } from "vitest";
import { previewName } from "../../../src/platforms/shared/names.js";
import type { Interceptor } from "../../fakes/server.js";
import { until } from "../../support/until.js";
import { setUp, within } from "./harness.js";

describe("requests to Railway", () => {
  test("stay within 24 for a first preview and 12 for a later push, with a database, its volume and a trigger", async () => {
    const { fake, release } = await setUp();
    fake.buildMs = 5000;
    fake.addDatabase();
    fake.addService("web", { repo: "acme/shop" });
    const run = { variables: { DB: "${{Postgres.DATABASE_URL}}" }, settings: { healthPath: "/" }, mayFollow: true };
    await release("feature", run);
    expect(fake.server.requests.splice(0).length).toBeLessThanOrEqual(24);
    // A run writes only the variables that differ.
    await release("feature", { ...run, variables: {} });
    expect(fake.server.requests.length).toBeLessThanOrEqual(12);
  });

  test("are shared by ten apps, as is the socket", async () => {
    const names = [..."abcdefghij"];
    const { fake, release, sent } = await setUp(names);
    fake.buildMs = 1000;
    const apps = Object.fromEntries(names.map((name) => [name, ""]));
    const { verdicts } = await release("feature", { apps, variables: { GREETING: "hello" } });
    expect(verdicts.map(({ state }) => state)).toEqual(names.map(() => "live"));
    const counts = [sent("serviceDomainCreate"), sent("variableCollectionUpsert"), fake.api.sockets];
    expect(counts.map(({ length }) => length)).toEqual([1, 1, 1]);
  });

  test("are few for a sweep of 500", async () => {
    const { fake, openProject } = await setUp();
    for (let index = 0; index < 500; index++) {
      fake.project.addEnvironment(previewName("acme/shop", `branch-${index}`), { isEphemeral: true });
    }
    const previews = await (await openProject()).host.listPreviews();
    await Promise.all(previews.map((preview) => preview.remove()));
    expect([previews.length, fake.previews.length]).toEqual([500, 0]);
    expect(fake.server.requests.length).toBeLessThanOrEqual(60);
  });

  test.for(["blocked", "hang"] as const)("poll when WebSockets are %s", async (webSockets) => {
    const { fake, release } = await setUp();
    Object.assign(fake, { webSockets, buildMs: 500 });
    expect((await release("main")).verdict.state).toBe("live");
  });

  test("poll when the socket drops during a build", async () => {
    const { fake, begin, sent } = await setUp();
    fake.buildMs = 2000;
    const [rollout] = await (await begin("main")).deploy();
    const settling = rollout.wait();
    await until(() => expect(sent("deployment").length).toBeGreaterThan(0));
    fake.api.dropSockets();
    expect((await settling).state).toBe("live");
  });

  test("end with the run's deadline", async () => {
    const { fake, begin } = await setUp();
    fake.buildMs = 60_000;
    const [rollout] = await (await begin("main")).deploy();
    const settling = within(500, () => rollout.wait());
    await expect(settling).rejects.toMatchObject({ code: "TIMED_OUT" });
  });
});

const FAULTS: Record<string, Interceptor> = {
  "a reset before it": async () => "reset",
  "a reset after it": (_, handle) => handle().then(() => "reset"),
  "an HTML page after it": (_, handle) => handle().then(() => ({ text: "<html>Cloudflare</html>" })),
};
const WRITES = [
  "environmentCreate",
  "serviceCreate",
  "serviceDomainCreate",
  "variableCollectionUpsert",
  "volumeCreate",
  "volumeDelete",
  "serviceInstanceDeployV2",
  "up",
  "environmentDelete",
  "environmentPatchCommitStaged",
  "volumeInstanceBackupCreate",
  "deploymentRollback",
];

describe("a write to Railway takes effect once", () => {
  const cases = WRITES.flatMap((field) => Object.keys(FAULTS).map((fault) => [field, fault]));
  test.for(cases)("%s, with %s", async ([field, fault]) => {
    const { fixture, fake, openProject, release, sent, interceptFirst } = await setUp([]);
    fake.addDatabase();
    interceptFirst(field, FAULTS[fault]);

    const preview = await release("feature", { variables: { DB: "${{Postgres.DATABASE_URL}}" } });
    expect([preview.verdict.state, await fixture.deploymentCount("preview")]).toEqual(["live", 2]);
    const { hosted } = await release("main");
    await (await openProject()).host.production().backUp?.({ name: "before" });
    expect((await (await hosted.rollBackTo((await hosted.history())[0])).wait()).state).toBe("live");
    await (await openProject()).host.preview("feature").remove();

    expect(sent(field)).not.toEqual([]);
    expect([await fixture.previews(), await fixture.deploymentCount("production")]).toEqual([[], 2]);
    const made = [fake.project.environments, fake.project.services, fake.production.volumes[0].backups];
    expect(made.map(({ length }) => length)).toEqual([2, 2, 1]);
    expect([fake.project.volumeInstances.length, fake.previewVolumes]).toEqual([2, []]);
  });

  test("an unconfirmed upload is neither repeated nor claimed when nothing marks it", async () => {
    const { fake, release, interceptFirst } = await setUp();
    fake.keepsMeta = false;
    interceptFirst("up", FAULTS["a reset after it"]);
    await expect(release("main")).rejects.toMatchObject({ code: "PLATFORM_UNAVAILABLE", details: { unclear: true } });
    expect(fake.deployments).toHaveLength(1);
  });
});
