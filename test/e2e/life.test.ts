import { describe, expect, test } from "vitest";
import { createWorld, fetchText, PLATFORM_NAMES, sampleApp, short } from "../support/world.js";

const inputs = { "env-preview": "ROLE=for-the-preview", "env-production": "ROLE=for-production" };
/** The bundle makes the first deploy, the failure and the promote. The runs between them need no other part of it. */
const FROM_SOURCE = { bundle: false };

describe("a pull request's life", () => {
  test.for(PLATFORM_NAMES)("on %s", { timeout: 240_000 }, async (platform) => {
    const world = await createWorld({ platform, inputs, bundle: true });
    const { fixture, github } = world;
    const opened = world.openPr({
      branch: "feature/Check-out",
      files: sampleApp({ version: "opened", build: "passes" }),
    });
    const { pr } = opened;
    const review = github.addComment(pr.number, "Looks good.");

    function comment() {
      expect(world.comments(pr)).toHaveLength(1);
      return world.comments(pr)[0];
    }
    /** The latest status of each GitHub Deployment on the commit. */
    const statuses = (commit: string) =>
      github.deployments.filter(({ sha }) => sha === commit).map(({ statuses }) => statuses[0]);

    // Opened.
    const first = await world.run(opened, {}, { post: true });
    const { url } = first.outputs;
    expect(first.outputs, first.log).toMatchObject({ outcome: "deployed", "error-code": "" });
    expect([first.exitCode, first.post.exitCode]).toEqual([0, 0]);
    expect(first.envelope).toMatchObject({
      ok: true,
      command: "deploy",
      production: "unchanged",
      result: {
        target: { role: "preview", pr: pr.number },
        apps: [{ name: "shop", url, commit: opened.head, deploymentId: first.outputs["deployment-id"] }],
      },
    });
    expect(JSON.parse(first.outputs.urls ?? "")).toEqual({ shop: url });
    expect(await fetchText(url)).toBe("opened");
    expect(await fetchText(`${url}/env/ROLE`)).toBe("for-the-preview");
    expect(comment()).toContain(`**Preview ready** for \`${short(opened.head)}\``);
    expect(comment()).toContain(url);
    expect(first.summary).toContain(url);
    expect(github.deployments).toMatchObject([
      { sha: opened.head, transient_environment: true, production_environment: false },
    ]);
    expect(statuses(opened.head)).toMatchObject([{ state: "success", environment_url: url }]);
    const commentIds = github.comments.map(({ id }) => id);

    // Pushed.
    const pushed = world.push(pr, sampleApp({ version: "pushed" }));
    const second = await world.run(pushed, {}, FROM_SOURCE);
    expect(second.outputs, second.log).toMatchObject({ outcome: "deployed", url });
    expect(await fetchText(url)).toBe("pushed");
    expect(comment()).toContain(`**Preview ready** for \`${short(pushed.head)}\``);
    expect(statuses(opened.head)).toMatchObject([{ state: "inactive" }]);

    // Run again.
    const again = await world.rerun(second);
    expect(again.outputs, again.log).toMatchObject({ outcome: "unchanged", url });
    expect(again.exitCode).toBe(0);
    expect(await fixture.deploymentCount("preview")).toBe(2);
    expect(statuses(pushed.head)).toMatchObject([{ state: "success", environment_url: url }]);

    // Broken.
    const broken = world.push(pr, sampleApp({ version: "broken", build: "fails" }));
    const failure = await world.run(broken, {}, { post: true });
    // A platform that does not say at which stage a deploy failed gives the general code.
    const code = failure.outputs["error-code"];
    expect(code, failure.log).toMatch(/^(BUILD|DEPLOY)_FAILED$/);
    expect(failure.exitCode).toBe(1);
    expect(failure.envelope).toMatchObject({ ok: false, production: "unchanged" });
    expect(await fetchText(url)).toBe("pushed");
    expect(comment()).toContain(`**Preview failed** for \`${short(broken.head)}\``);
    expect(comment()).toContain(`still serving \`${short(pushed.head)}\``);
    expect(comment()).toContain(code);
    expect(comment()).toContain("error TS2304");
    expect(statuses(broken.head)).toMatchObject([{ state: "failure" }]);
    expect(statuses(pushed.head)).toMatchObject([{ state: "success" }]);

    // Fixed.
    const fixed = world.push(pr, sampleApp({ version: "fixed", build: "passes" }));
    const third = await world.run(fixed, {}, FROM_SOURCE);
    expect(third.outputs, third.log).toMatchObject({ outcome: "deployed", url });
    expect(await fetchText(url)).toBe("fixed");
    expect(comment()).toContain(`**Preview ready** for \`${short(fixed.head)}\``);
    expect(comment()).not.toContain(code);
    expect(await fixture.previews()).toHaveLength(1);
    expect(fixture.productionWrites()).toEqual([]);
    expect(await fixture.deploymentCount("production")).toBe(0);

    // Merged.
    const merged = world.merge(pr, { squash: true, deleteBranch: true });
    const promotion = await world.run(merged, {}, { post: true });
    const productionUrl = await fixture.productionUrl();
    expect(promotion.outputs, promotion.log).toMatchObject({ outcome: "promoted", url: productionUrl });
    expect(promotion.exitCode).toBe(0);
    expect(promotion.envelope).toMatchObject({ ok: true, command: "promote", production: "changed" });
    expect(await fetchText(productionUrl)).toBe("fixed");
    expect(await fetchText(`${productionUrl}/env/ROLE`)).toBe("for-production");
    expect(await fixture.previews()).toEqual([]);
    await expect(fetchText(url)).rejects.toThrow();
    expect(comment()).toContain(`**In production** at \`${short(merged.sha)}\``);
    expect(statuses(fixed.head)).toMatchObject([{ state: "inactive" }]);

    // The push that follows the merge.
    const echo = await world.run(merged.push, {}, FROM_SOURCE);
    expect(echo.outputs, echo.log).toMatchObject({ outcome: "unchanged", url: productionUrl });
    expect(echo.envelope).toMatchObject({ ok: true, production: "unchanged" });
    expect(await fixture.deploymentCount("production")).toBe(1);
    expect(statuses(merged.sha)).toMatchObject([{ state: "success", environment_url: productionUrl }]);
    expect(github.deployments.at(-1)).toMatchObject({ sha: merged.sha, production_environment: true });
    expect(comment()).toContain(`**In production** at \`${short(merged.sha)}\``);
    expect(github.comments.map(({ id }) => id)).toEqual(commentIds);
    expect(review.body).toBe("Looks good.");
  });
});

describe("bad input", () => {
  test.for(PLATFORM_NAMES)("is refused whole on %s, before anything changes", async (platform) => {
    const world = await createWorld({ platform });
    const run = await world.run(world.openPr(), { timeout: "soon", port: "eighty", "dry-run": "perhaps" });

    expect(run.outputs, run.log).toMatchObject({ outcome: "failed", "error-code": "USAGE_ERROR" });
    expect(run.exitCode).toBe(2);
    for (const input of ["timeout", "port", "dry-run"]) expect(run.envelope.error?.why).toContain(input);
    expect(world.fixture.writes()).toEqual([]);
    expect(await world.fixture.previews()).toEqual([]);
    expect(world.github.deployments).toEqual([]);
  });
});
