import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../../support/cleanup.js";
import { setUp } from "./harness.js";

const ROOT = join(import.meta.dirname, "../../..");

function check(args: string[], env: Record<string, string> = {}) {
  const command = ["--import", "tsx", "scripts/check-railway-schema.ts", ...args];
  return promisify(execFile)(process.execPath, command, { cwd: ROOT, env: { PATH: process.env.PATH, ...env } });
}

describe("the check of Railway's schema", () => {
  test("names each operation and part of the fake that a changed schema breaks", async () => {
    const file = join(temporaryFolder(), "schema.graphql");
    const schema = readFileSync(join(ROOT, "test/fakes/railway/schema.graphql"), "utf8");
    writeFileSync(file, schema.replace("deploymentRollback(", "deploymentRevert("));
    const stderr = expect.stringMatching(/^rollBack: .*\nThe fake's schema: .*deploymentRollback/);
    await expect(check([file])).rejects.toMatchObject({ code: 1, stderr });
  });

  test("introspects an API with the token", async () => {
    const { fixture, fake } = await setUp();
    const { stdout } = await check(["--live", "--api-url", fake.server.url], {
      RAILWAY_API_TOKEN: fixture.inputs.token,
    });
    expect(stdout).toContain("agree");
    expect(fake.server.requests[0].headers.authorization).toBe(`Bearer ${fixture.inputs.token}`);
  });
});
