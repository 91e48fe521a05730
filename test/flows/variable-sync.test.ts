import { describe, expect, test } from "vitest";
import { createWorld, fetchText, PLATFORM_NAMES, sampleApp } from "../support/world.js";

describe("variables", () => {
  test.for(PLATFORM_NAMES)("on %s cause a deploy when changed, and are pruned only on request", async (platform) => {
    const world = await createWorld({ platform });
    const opened = world.openPr();
    const deploy = async (env: string, more = {}) => {
      const run = await world.run(opened, { env, ...more });
      expect(run.outputs.outcome, run.log).toBe("deployed");
      return run.envelope.result.apps[0];
    };
    const { url } = await deploy("KEPT=one\nDROPPED=two");
    await deploy("KEPT=three");
    expect([await fetchText(`${url}/env/KEPT`), await fetchText(`${url}/env/DROPPED`)]).toEqual(["three", "two"]);
    expect((await deploy("KEPT=three", { "env-prune": "true" })).variables?.removed).toEqual(["DROPPED"]);
    await expect(fetchText(`${url}/env/DROPPED`)).rejects.toThrow("404");
    expect(world.fixture.productionWrites()).toEqual([]);
  });

  test.for(["railway", "prisma", "partiri"] as const)("that %s will not store stop the deploy", async (platform) => {
    const world = await createWorld({ platform });
    const opened = world.openPr();
    const { url } = (await world.run(opened)).outputs;
    world.fixture.server.intercept = async (request, handle) =>
      world.fixture.storesVariables(request) ? { status: 400, json: { message: "Refused" } } : handle();

    const run = await world.run(world.push(opened.pr, sampleApp({ version: "v2" })), { env: "GREETING=hello" });
    expect(run.outputs["error-code"], run.log).toBe("ENV_SYNC_FAILED");
    expect([await world.fixture.deploymentCount("preview"), await fetchText(url)]).toEqual([1, "v1"]);
  });

  test("written by `env` deploy nothing, spare other people's, and reach the next release", async () => {
    const world = await createWorld({ platform: "railway", inputs: { "health-timeout": "4s", "env-prune": "true" } });
    world.fixture.fake.addService("shop", { variables: { THEIRS: "set by hand" } });
    const { merged, outputs } = await world.release(sampleApp(), { env: "OURS=old" });

    const run = await world.run(world.dispatch(), { command: "env", env: "OURS=new" });
    expect(run.envelope, run.log).toMatchObject({ outcome: "ok", production: "changed" });
    expect(await world.fixture.deploymentCount("production")).toBe(1);
    expect((await world.run(merged.push, { env: "OURS=new" })).outputs.outcome).toBe("promoted");
    const served = await Promise.all(["OURS", "THEIRS"].map((name) => fetchText(`${outputs.url}/env/${name}`)));
    expect(served).toEqual(["new", "set by hand"]);
  });

  test("come from a file for each role on the command line too", async () => {
    const world = await createWorld({ platform: "railway" });
    world.repository.commit("main", { "preview.env": "ROLE=from the file" });
    const { envelope } = await world.cli(["deploy", "--json", "--dotenv", "{role}.env"]);
    expect(await fetchText(`${envelope.result.apps[0].url}/env/ROLE`)).toBe("from the file");
  });

  test("can hold an app's host, and a mistyped reference gets a warning", async () => {
    const world = await createWorld({ platform: "railway" });
    const opened = world.openPr();
    const env = "HOSTS={{apps.shop.host}},localhost\nSITE={{apps.shop.uri}}";
    const { outputs, envelope } = await world.run(opened, { env });
    expect(await fetchText(`${outputs.url}/env/HOSTS`)).toBe(`${new URL(outputs.url).host},localhost`);
    expect(envelope.warnings).toEqual([expect.stringMatching(/^`SITE` .* Did you mean `{{apps.shop.url}}`/)]);
    expect((await world.run(opened, { env })).outputs.outcome).toBe("unchanged");
  });

  test("`env` creates no preview", async () => {
    const world = await createWorld({ platform: "railway" });
    const run = await world.run(world.openPr(), { command: "env", env: "GREETING=hello" });
    expect([run.outputs["error-code"], world.fixture.writes()], run.log).toEqual(["NO_DEPLOYMENTS", []]);
  });
});
