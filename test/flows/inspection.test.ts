import { describe, expect, test } from "vitest";
import { createWorld, PLATFORM_NAMES, sampleApp, short } from "../support/world.js";

describe("status and doctor", () => {
  test.for(PLATFORM_NAMES)("on %s tell what is live and how it resolved, and write nothing", async (platform) => {
    const world = await createWorld({ platform, inputs: { "health-timeout": "8s" } });
    const promoted = await world.release(sampleApp({ version: "v2" }));
    const opened = world.openPr({ branch: "feature/status" });
    const preview = await world.run(opened);
    const writes = () => [world.fixture.writes().length, world.github.writes().length];
    const before = writes();

    const status = await world.run(world.dispatch(), { command: "status" }, { checkout: false });
    const age = { ageSeconds: expect.toSatisfy((seconds) => seconds >= 0 && seconds < 120) };
    expect(status.envelope.result.live, status.log).toMatchObject([
      { role: "production", app: "shop", commit: promoted.merged.sha, url: promoted.outputs.url, ...age },
      { role: "preview", branch: "feature/status", commit: opened.head, url: preview.outputs.url, ...age },
    ]);
    expect(status.summary).toContain(short(opened.head));

    const doctor = await world.run(world.dispatch(), { command: "doctor" });
    const { findings = [] } = doctor.envelope.result;
    expect(doctor.outputs.outcome, doctor.log).toBe("ok");
    expect(findings.find(({ subject }) => subject === "Project")?.text).toContain("as in earlier runs");
    expect(doctor.envelope.result.project?.source).toBe("remembered");
    expect(findings.filter(({ level, fix }) => level !== "ok" && !fix)).toEqual([]);
    expect(writes()).toEqual(before);
  });

  test("doctor names each set-up on Railway that fights us, and no value", async () => {
    const world = await createWorld({ platform: "railway" });
    const { fake } = world.fixture;
    fake.project.prDeploys = true;
    fake.addService("shop", {
      repo: "acme/shop",
      sealed: { SIGNING_KEY: "sealed-value" },
      variables: { CACHE_URL: "${{Redis.URL}}", API_URL: "http://localhost:4000/private-path" },
    });
    world.github.permissions.deployments = "none";

    const run = await world.run(world.dispatch(), { command: "doctor" });
    const complaints = run.envelope.result.findings?.filter(({ level }) => level !== "ok") ?? [];
    expect(Object.fromEntries(complaints.map(({ subject, text }) => [subject, text])), run.log).toEqual({
      Token: expect.stringMatching(/personal.*Acme.*membership/),
      "PR environments": expect.stringContaining("are on"),
      "Push deploys": expect.stringContaining("each push to main"),
      "Health check": expect.stringContaining("no health check"),
      "Sealed variables": expect.stringContaining("SIGNING_KEY"),
      References: expect.stringContaining("CACHE_URL"),
      Localhost: expect.stringContaining("API_URL"),
      GitHub: expect.stringContaining("deployments: write"),
    });
    expect(run.log + run.summary).not.toMatch(/sealed-value|private-path/);
  });

  test("doctor fails on a dead token", async () => {
    const world = await createWorld({ platform: "railway" });
    const run = await world.run(world.dispatch(), { command: "doctor", token: "revoked-long-ago" });
    expect(run.outputs["error-code"], run.log).toBe("AUTH_REQUIRED");
  });
});
