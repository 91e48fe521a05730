import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ComputeClient, PreBuilt } from "@prisma/compute-sdk";
import { createManagementApiClient } from "@prisma/management-api-sdk";
import { expect, test } from "vitest";
import { QUICK_STOP_MS } from "../../fakes/prisma/fixture.js";
import { temporaryFolder } from "../../support/cleanup.js";
import { fetchText } from "../../support/fetch-text.js";
import { SERVER, setUp } from "./harness.js";

test("Prisma's own client deploys and redeploys against the fake", async () => {
  const { fake, fixture } = await setUp();
  fake.compute.stoppingMs.production = QUICK_STOP_MS;
  const appPath = temporaryFolder();
  writeFileSync(join(appPath, "index.js"), String(SERVER["index.js"]));
  const client = new ComputeClient(createManagementApiClient({ token: fake.token, baseUrl: fake.server.url }));

  for (const GREETING of ["hello", "again"]) {
    const result = await client.deploy({
      strategy: new PreBuilt({ appPath, entrypoint: "index.js" }),
      appId: fake.compute.services[0].id,
      envVars: { GREETING },
      portMapping: { http: 3000 },
      pollIntervalMs: 50,
    });
    expect(result.isOk(), JSON.stringify(result)).toBe(true);
    expect(await fetchText(`${await fixture.productionUrl()}/GREETING`)).toBe(GREETING);
  }
  expect(fake.compute.deployments.map(({ row }) => row.status)).toEqual(["stopped", "running"]);
});
