import { describe, expect, test } from "vitest";
import { previewName } from "../../../src/platforms/shared/names.js";
import { DATA_PATH } from "../../fakes/railway/deployment.js";
import { Named, VolumeInstance } from "../../fakes/railway/model.js";
import { setUp, within } from "./harness.js";

const NAME = previewName("acme/shop", "feature");
const variables = { DATABASE_URL: "${{Postgres.DATABASE_URL}}" };

async function withDatabase(otherReports = false, services = ["web"]) {
  const world = await setUp(services, undefined, otherReports);
  world.fake.addDatabase();
  world.fake.production.volumes[0].region = "europe-west4-drams3a";
  const database = () => world.fake.previews[0].instance("Postgres");
  const tearDown = async () => {
    const { host, log } = await world.openProject();
    return { ...(await host.preview("feature").remove()), log };
  };
  return { ...world, database, tearDown };
}

describe.for([false, true])("a Railway preview's volumes, with the other reports %s", (otherReports) => {
  test("are there before anything starts, and in the preview alone", async () => {
    const { fixture, fake, release, database } = await withDatabase(otherReports);
    fake.addService("web", { volume: true });
    fake.addDatabase("Unused");
    const { preflight, verdict } = await release("feature", { variables });

    expect(preflight.steps).toEqual(
      expect.arrayContaining(["Give web an empty volume", "Give Postgres an empty volume"]),
    );
    expect(verdict.state).toBe("live");
    expect(database().volumes).toMatchObject([{ mountPath: DATA_PATH, region: "europe-west4-drams3a" }]);
    expect(fake.deployments.map(({ volume }) => volume?.mountPath).sort()).toEqual(["/data", DATA_PATH]);
    expect(fake.previewVolumes).toHaveLength(otherReports ? 3 : 2);
    expect([fixture.productionWrites(), fake.production.volumes.length]).toEqual([[], 3]);
  });

  test("are one for each service after four jobs at once", async () => {
    const names = [..."abcd"];
    const { fake, begin, database } = await withDatabase(otherReports, names);
    Object.assign(fake, { volumeLagMs: 700, databaseStartMs: 300 }).reports.copiesVolumes = false;
    const runs = await Promise.all(names.map((name) => begin("feature", { apps: { [name]: "" }, variables })));
    await Promise.all(runs.map((run) => run.open()));
    const verdicts = await Promise.all(runs.map(async (run) => (await run.deploy())[0].wait()));

    expect(verdicts.map(({ state }) => state)).toEqual(names.map(() => "live"));
    expect(fake.previewVolumes).toHaveLength(1);
    expect(database().routed?.volume).toBe(fake.previewVolumes[0]);
  });

  test.for(["no volume", "a volume made after it started"])(
    "are repaired when the database runs with %s",
    async (state) => {
      const { fake, begin, release, database } = await withDatabase(otherReports);
      fake.reports.copiesVolumes = false;
      fake.addService("web", { repo: "acme/shop", variables });
      const preview = fake.project.addEnvironment(NAME, { isEphemeral: true, source: fake.production });
      await fake.copy(fake.production, preview);
      await Promise.all(preview.instances.map((instance) => fake.deploySource(instance)?.settled));
      if (state !== "no volume") new VolumeInstance(new Named("late"), preview, database().service.id, DATA_PATH);
      expect(database().routed).toMatchObject({ status: "SUCCESS", container: undefined });

      expect((await release("feature")).state.redeployReason).toBe("Postgres has to be started");
      expect([database().routed?.container, database().volumes.length]).toEqual([fake.standIn, 1]);
      expect((await begin("feature")).state.redeployReason).toBeUndefined();
    },
  );

  test.for(["teardown", "sweep"])("go with a %s, and production's stay", async (command) => {
    const { fixture, fake, release, openProject, tearDown } = await withDatabase(otherReports);
    await release("feature", { variables });
    await release("other", { variables });
    const [{ volume }, kept] = fake.previewVolumes;
    const listed = (await (await openProject()).host.listPreviews()).find(({ name }) => name === NAME);
    const removal = await (command === "sweep" ? listed?.remove() : tearDown());

    expect(removal?.removed).toEqual([`environment ${NAME}`, ...(otherReports ? [] : [`volume ${volume.name}`])]);
    expect([fake.previewVolumes, fake.production.volumes.length, fixture.productionWrites()]).toEqual([[kept], 1, []]);
  });
});

describe("a Railway preview's volumes", () => {
  test("are missed when the app itself runs without its own", async () => {
    const { fake, release } = await setUp();
    await release("feature");
    fake.addService("web", { volume: true });
    expect((await release("feature")).state.redeployReason).toBe("it runs without its volume");
    expect(fake.previews[0].instance("web").routed?.volume?.mountPath).toBe("/data");
  });

  test("are missed behind a service that runs", async () => {
    const { fake, release, database } = await withDatabase();
    fake.images.set("acme/api", undefined);
    fake.addService("api", { image: "acme/api", variables });
    const run = { variables: { API: "${{api.RAILWAY_PRIVATE_DOMAIN}}" } };
    await release("feature", run);
    fake.project.volumeInstances.pop();
    expect((await release("feature", run)).state.redeployReason).toBe("Postgres has to be started");
    expect(database().routed?.volume).toBe(database().volumes[0]);
  });

  test("wait out the throttle", async () => {
    const { fake, release } = await withDatabase();
    Object.assign(fake, { volumeThrottleMs: 1000 }).addService("web", { volume: true });
    expect([(await release("feature", { variables })).verdict.state, fake.previewVolumes.length]).toEqual(["live", 2]);
  });

  test.for([
    ["never shows", (fake) => fake.ignored.set("volumeCreate", 2), "DEPLOY_FAILED"],
    [
      "is refused",
      (fake) => fake.refusals.set("volumeCreate", "Volume limit reached. Please upgrade"),
      "QUOTA_EXCEEDED",
    ],
  ] as const)("keep the database from starting when one %s", async ([, trouble, code]) => {
    const { fake, begin, database } = await withDatabase();
    trouble(fake);
    const { deploy } = await begin("feature", { variables });
    await expect(within(9000, async () => (await deploy())[0].wait())).rejects.toMatchObject({ code });
    expect(database().deployments).toEqual([]);
  });

  test.for(["production", "another preview"])("are never deleted when %s has the same volume", async (holder) => {
    const { fake, release, sent, tearDown } = await withDatabase();
    await release("feature", { variables });
    const other =
      holder === "production" ? fake.production : fake.project.addEnvironment("pr-9", { isEphemeral: true });
    const twin = new VolumeInstance(fake.previewVolumes[0].volume, other, undefined, "/data");
    expect((await tearDown()).removed).toEqual([`environment ${NAME}`]);
    expect([sent("volumeDelete"), twin.deletedAt]).toEqual([[], undefined]);
  });

  test.for([
    ["refuses", (fake) => fake.refusals.set("volumeDelete", "Not Authorized")],
    ["ignores it", (fake) => fake.ignored.set("volumeDelete", 1)],
  ] as const)("are named, and the preview still goes, when Railway %s", async ([, trouble]) => {
    const { fake, release, tearDown } = await withDatabase();
    await release("feature", { variables });
    trouble(fake);
    const { removed, log } = await within(6000, tearDown);
    expect([removed, fake.previews]).toEqual([[`environment ${NAME}`], []]);
    expect(log.warnings).toEqual([expect.stringContaining(fake.previewVolumes[0].volume.name)]);
  });

  test("keep their environment through a passing fault, unless another run has deleted them", async () => {
    const { fake, release, tearDown, interceptFirst } = await withDatabase();
    await release("feature", { variables });
    fake.refusals.set("volumeDelete", "Problem processing request");
    await expect(tearDown()).rejects.toMatchObject({ code: "PLATFORM_UNAVAILABLE" });
    expect(fake.previews).toHaveLength(1);

    fake.server.requests.length = 0;
    interceptFirst("volumeDelete", (_, handle) => {
      fake.previewVolumes[0].delete();
      return handle();
    });
    expect([(await tearDown()).log.warnings, fake.previews]).toEqual([[], []]);
  });
});
