import { describe, expect, test } from "vitest";
import { createWorld, sampleApp } from "../support/world.js";

describe("on Gitea or Forgejo", () => {
  test.for(["GITEA_ACTIONS", "FORGEJO_ACTIONS", "GITHUB_API_URL"])("known by %s, `auto` is refused", async (name) => {
    const world = await createWorld({ platform: "railway" });
    const env = { [name]: name === "GITHUB_API_URL" ? `${world.github.server.url}/api/v1` : "true" };
    const run = await world.run(world.push("main", sampleApp({ version: "v2" })), {}, { env });
    const error = { code: "REPO_PROVIDER_UNSUPPORTED", fix: expect.stringContaining("branchline auto --branch") };
    expect(run.envelope.error, run.log).toMatchObject(error);
    expect([world.fixture.server.requests, world.github.server.requests]).toEqual([[], []]);
  });

  test("the CLI works as in any other CI, without the forge's event or API", async () => {
    const world = await createWorld({ platform: "railway" });
    const env = {
      GITEA_ACTIONS: "true",
      GITHUB_EVENT_NAME: "push",
      GITHUB_REF: "refs/heads/main",
      GITHUB_REPOSITORY: "acme/shop",
      GITHUB_TOKEN: world.github.token,
      GITHUB_API_URL: `${world.github.server.url}/api/v1`,
    };
    const { envelope } = await world.cli(["auto", "--branch", "main", "--json"], { env });
    expect([envelope.outcome, world.github.server.requests]).toEqual(["promoted", []]);
  });
});
