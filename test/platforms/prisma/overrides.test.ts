import { describe, expect, test } from "vitest";
import { fetchText } from "../../support/fetch-text.js";
import { BRANCH, setUp } from "./harness.js";

const LONG_AGO = "2020-01-01T00:00:00Z";

async function setUpRefusing() {
  const world = await setUp();
  world.fake.refusedOverrideMethods = ["POST", "PATCH"];
  world.fake.compute.deletionWaitMs = 0;
  return world;
}

describe("where Prisma refuses branch overrides", () => {
  test("a preview that declares no variables is deployed, listed and removed whole", async () => {
    const { fake, fixture, release, connect, overrides } = await setUpRefusing();
    await release(BRANCH);
    const { url, states } = await release(BRANCH);
    expect([await fetchText(url), states[0].variables.size]).toEqual(["unset", 0]);

    const { host } = await connect();
    expect((await host.preview(BRANCH).remove()).pending).toEqual(["service shop", `branch ${BRANCH}`]);
    fake.compute.finishStops();
    const previews = await host.listPreviews();
    expect(previews).toMatchObject([{ branch: BRANCH, isPending: true }]);
    await previews[0].remove();
    expect([await fixture.previews(), overrides(), fixture.productionWrites()]).toEqual([[], [], []]);
  });

  test.for([
    ["declared variables", { apps: [{ variables: { GREETING: "canary-value" } }] }],
    ["`database`", { database: true }],
  ] as const)("%s fail with the reason, and no database is made", async ([_name, options]) => {
    const { fake, begin } = await setUpRefusing();
    const error = await (await begin(BRANCH, options)).open().catch((thrown) => thrown);
    expect(error).toMatchObject({
      code: "ENV_SYNC_FAILED",
      details: { why: expect.stringContaining("withdrawing"), fix: expect.stringContaining("preview variables") },
    });
    expect([JSON.stringify(error).includes("canary-value"), fake.databases.length]).toEqual([false, 1]);
  });

  test("a preview from before keeps its database, and each deploy still counts as activity", async () => {
    const { fake, begin, release, connect } = await setUp();
    await (await begin(BRANCH, { database: true })).open();
    for (const row of fake.variables) if (row.key.endsWith("_ACTIVE")) row.updatedAt = LONG_AGO;
    fake.refusedOverrideMethods = ["POST", "PATCH"];

    const { url } = await release(BRANCH, { database: true });
    expect(await fetchText(`${url}/DATABASE_URL`)).toContain(fake.databases[1].id);
    expect((await (await connect()).host.listPreviews())[0].activeAt.getUTCFullYear()).toBeGreaterThan(2020);
  });

  test("marks that outlive their branch claim no other of its name", async () => {
    const { fake, fixture, project, begin, connect, overrides } = await setUpRefusing();
    await (await begin(BRANCH)).open();
    fake.compute.services.pop();
    fake.branches.pop();
    for (const row of fake.variables) row.updatedAt = LONG_AGO;
    fake.addBranch(project, BRANCH);

    const { host } = await connect();
    expect(await host.listPreviews()).toEqual([]);
    await (await begin(BRANCH)).open();
    expect(await host.preview(BRANCH).remove()).toEqual({ removed: ["service shop"] });
    expect([await fixture.previews(), overrides()]).toEqual([[BRANCH], []]);
  });

  test("any teardown clears this repository's marks of branches that Prisma has deleted, and no others", async () => {
    const { fake, begin, connect, overrides } = await setUpRefusing();
    const { host, context } = await connect();
    await (await begin("stays")).open();
    await (await begin("theirs", { repository: { ...context.repository, key: "acme/other" } })).open();
    const kept = overrides();
    await (await begin("deleted")).open();
    fake.compute.services.splice(-2);
    fake.branches.splice(-2);

    await host.preview(BRANCH).remove();
    expect([overrides(), kept.length]).toEqual([kept, 4]);
  });
});
