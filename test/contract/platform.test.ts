// What the core may assume of any platform. A test may branch on a definition's traits, and never on its name.

import { assert, describe, expect, test } from "vitest";
import { needsToken } from "../../src/platforms/platform.js";
import { previewKey } from "../../src/platforms/shared/names.js";
import { recordingLog } from "../support/context.js";
import { fetchText } from "../support/fetch-text.js";
import { REPOSITORY } from "../support/repository.js";
import { until } from "../support/until.js";
import { PRODUCTION, SUBJECTS, setUpPlatform, takeLive } from "./harness.js";

const BRANCH = "feature/Check-out";

for (const { definition, otherReports, title } of SUBJECTS) {
  const setUp = () => setUpPlatform(definition, otherReports);

  describe(`${title} keeps the platform contract`, () => {
    test("has a way to do what it lists among its features", async () => {
      const host = await (await setUp()).openProject();
      expect(host.link !== undefined).toBe(definition.features.includes("connect"));
      expect(host.production().backUp !== undefined).toBe(definition.features.includes("backup"));
      expect([host.production().role, host.preview(BRANCH).role]).toEqual(["production", "preview"]);
    });

    if (needsToken(definition)) {
      test("refuses a missing token and a dead one", async () => {
        const { connect } = await setUp();
        await expect(connect({ token: undefined })).rejects.toMatchObject({ code: "AUTH_REQUIRED" });
        const examined = connect({ token: "a-revoked-token" }).then((platform) => platform.check());
        await expect(examined).rejects.toMatchObject({ code: "AUTH_REQUIRED" });
      });
    }

    test("changes nothing by reading", async () => {
      const { fixture, connect, openProject, begin } = await setUp();
      const platform = await connect();
      const [project] = await platform.listProjects();
      assert(project);
      expect(await platform.getProject(project.id)).toMatchObject({ id: project.id, name: "shop" });
      expect(await platform.getProject("00000000-0000-4000-8000-000000000000")).toBeUndefined();
      await platform.mappedProjects?.();
      await platform.creationObstacle?.();

      const host = await openProject();
      const findings = [...(await platform.check()), ...(await host.check(["shop"]))];
      expect(findings.filter(({ level, fix }) => level !== "ok" && !fix)).toEqual([]);
      expect(await host.listPreviews()).toEqual([]);
      expect(await host.preview(BRANCH).exists()).toBe(false);
      for (const branch of [BRANCH, PRODUCTION]) {
        const { target, app, state } = await begin(branch, { variables: { GREETING: "hello" } });
        expect(state).toMatchObject({ live: undefined });
        expect(await (await target.app(app)).history()).toEqual([]);
      }
      expect((await begin(BRANCH)).preflight.steps).not.toEqual([]);

      expect(fixture.writes()).toEqual([]);
      expect(await fixture.previews()).toEqual([]);
    });

    test("ends with one project when two runs create it at once", async () => {
      const { connect } = await setUp();
      const log = recordingLog();
      const platforms = await Promise.all([connect({ log }), connect({ log })]);
      const [one, other] = await Promise.all(platforms.map((platform) => platform.createProject("blog")));
      expect(other).toEqual(one);
      // A platform that cannot delete the spare one has to own up to it.
      const named = (await (await connect()).listProjects()).filter(({ name }) => name === "blog");
      expect(named).toContainEqual(one);
      expect(named.length > 1).toBe(log.warnings.length > 0);
    });

    test("opens one preview for two runs at once and a later one, and starts no app", async () => {
      const { fixture, openProject, begin } = await setUp();
      const runs = [await begin(BRANCH), await begin(BRANCH)];
      const [url, otherUrl] = await Promise.all(runs.map((run) => run.open()));
      const later = await begin(BRANCH);

      expect([otherUrl, await later.open()]).toEqual([url, url]);
      expect(later.preflight.steps).toEqual([]);
      expect(await fixture.previews()).toHaveLength(1);
      expect(await fixture.deploymentCount("preview")).toBe(0);
      expect(await (await openProject()).preview(BRANCH).exists()).toBe(true);
    });

    test("writes variables without deploying, and gives them to the next release", async () => {
      const { fixture, begin, release } = await setUp();
      const key = '-----BEGIN KEY-----\na=b== #"c" $HOME é\n-----END KEY-----';
      const first = await begin(BRANCH);
      await first.open();
      const set = new Map(Object.entries({ KEPT: key, CHANGED: "before", DROPPED: "gone soon" }));
      await (await first.target.app(first.app)).writeVariables({ set, remove: [], managedNames: [...set.keys()] });
      const { target, app, open } = await begin(BRANCH);
      await open();
      const managedNames = ["CHANGED", "KEPT"];
      await (await target.app(app)).writeVariables({
        set: new Map([["CHANGED", "after"]]),
        remove: ["DROPPED"],
        managedNames,
      });
      expect(await fixture.deploymentCount("preview")).toBe(0);

      const [state] = await target.inspect([app]);
      expect(state?.variables.get("CHANGED")).toBeOneOf(["after", null]);
      expect(state?.variables.get("KEPT")).toBeOneOf([key, null]);
      expect(state?.variables.has("DROPPED")).toBe(false);
      expect(state?.managedNames?.toSorted()).toBeOneOf([managedNames, undefined]);

      const { url } = await release(BRANCH, {});
      expect(await fetchText(`${url}/env/KEPT`)).toBe(key);
      expect(await fetchText(`${url}/env/CHANGED`)).toBe("after");
      await expect(fetchText(`${url}/env/DROPPED`)).rejects.toThrow("404");
    });

    for (const [role, branch] of [
      ["preview", BRANCH],
      ["production", PRODUCTION],
    ] as const) {
      test(`serves each ${role} release at the same address`, async () => {
        const { fixture, begin, release } = await setUp();
        const { url, rollout: first } = await release(branch, { app: { version: "one" } });
        expect(await fetchText(url)).toBe("one");

        const run = await begin(branch, { app: { version: "two" } });
        expect(run.state).toMatchObject({ url, live: { id: first.id } });
        const rollout = await run.deploy();
        const verdict = await rollout.wait();
        expect(verdict.state).toBe(definition.stagesReleases ? "staged" : "live");
        if (verdict.state === "staged") {
          expect([await fetchText(verdict.url), await fetchText(url)]).toEqual(["two", "one"]);
          expect(await verdict.switchTraffic()).toBe(url);
        } else expect(verdict).toMatchObject({ url });

        expect(await rollout.findCrash()).toBeUndefined();
        expect(await rollout.cancel(), "a live release is never stopped").toBe(false);
        expect(await fetchText(url)).toBe("two");
        expect(await fixture.deploymentCount(role)).toBe(2);
        const [state] = await run.target.inspect([run.app]);
        expect(state?.live?.id).toBe(rollout.id);
        expect(state?.live?.commit).toBeOneOf([run.stamp.commit, undefined]);
        expect(state?.live?.fingerprint).toBeOneOf([run.stamp.fingerprint, undefined]);
      });
    }

    test("keeps the old release through a failed build, and gives the build's log", async () => {
      const { begin, release } = await setUp();
      const good = await release(BRANCH, { app: { version: "good" } });
      const rollout = await (await begin(BRANCH, { app: { version: "bad", build: "fails" } })).deploy();

      // `deploy` is the answer of a platform that does not say how far it got.
      const verdict = await rollout.wait();
      expect(verdict).toMatchObject({ state: "failed", stage: expect.stringMatching(/^(build|deploy)$/) });
      expect((await rollout.evidence(verdict.stage)).log).toContain("TS2304");
      expect(await fetchText(good.url)).toBe("good");
      expect((await begin(BRANCH)).state?.live?.id).toBe(good.rollout.id);
    });

    test("owns up to a crash on start, and gives the app's log", async () => {
      const { begin } = await setUp();
      const rollout = await (await begin(BRANCH, { app: { run: "crashes" } })).deploy();
      const verdict = await rollout.wait();

      // A platform may call it started first, and notice afterwards.
      if (verdict.state === "failed") expect(verdict.stage).not.toBe("build");
      else await until(async () => expect(await rollout.findCrash()).toBeDefined());
      const evidence = await rollout.evidence("run");
      expect(evidence).toMatchObject({ kind: "runtime", log: expect.stringContaining("reading 'cart'") });
    });

    if (definition.stagesReleases) {
      test("never gives traffic to a release that was abandoned", async () => {
        const { begin, release } = await setUp();
        const good = await release(PRODUCTION, { app: { version: "good" } });
        const { target, app, deploy } = await begin(PRODUCTION, { app: { run: "unhealthy" } });
        const rollout = await deploy();
        expect(await rollout.wait()).toMatchObject({ state: "staged" });

        expect(await rollout.cancel()).toBe(true);
        expect(await fetchText(good.url)).toBe("good");
        expect((await (await target.app(app)).history()).find(({ id }) => id === rollout.id)?.wasLive).not.toBe(true);
      });
    }

    test("lists releases newest first, and restores one or says that it cannot", async () => {
      const { fixture, begin, release } = await setUp();
      const older = await release(PRODUCTION, { app: { version: "older" } });
      const newer = await release(PRODUCTION, { app: { version: "newer" } });
      const { target, app } = await begin(PRODUCTION);
      const history = await (await target.app(app)).history();
      expect(history.map(({ id }) => id)).toEqual([newer.rollout.id, older.rollout.id]);
      expect(history.filter(({ wasLive }) => wasLive === false)).toEqual([]);
      assert(history[1]);

      const restoring = (await target.app(app)).rollBackTo(history[1]);
      // A platform that fetches the branch by itself can build only its head.
      if (definition.source === "repository") {
        await expect(restoring).rejects.toMatchObject({ code: "FEATURE_UNAVAILABLE" });
        expect(await fixture.deploymentCount("production")).toBe(2);
        expect(await fetchText(older.url)).toBe("newer");
        return;
      }
      const rollout = await restoring;
      expect(await takeLive(rollout)).toBe(older.url);
      expect(await fetchText(older.url)).toBe("older");
      expect((await target.inspect([app]))[0]?.live?.id).toBe(rollout.id);
    });

    test("lists and removes only this repository's previews", async () => {
      const { fixture, openProject, begin } = await setUp();
      const repositoryKey = "acme/other-shop";
      await (await begin("theirs", { repositoryKey })).open();
      const theirs = await fixture.previews();
      for (const branch of [BRANCH, "second"]) await (await begin(branch)).open();
      expect(await fixture.previews()).toHaveLength(3);

      const host = await openProject();
      const keyOf = (branch: string) => previewKey(REPOSITORY.fullName, branch);
      const listed = await host.listPreviews();
      expect(listed.map(({ key }) => key).sort()).toEqual([keyOf(BRANCH), keyOf("second")].sort());
      expect(await host.preview("theirs").exists()).toBe(false);
      expect((await host.preview("theirs").remove()).removed).toEqual([]);

      expect((await host.preview(BRANCH).remove()).removed).not.toEqual([]);
      expect((await (await openProject()).preview(BRANCH).remove()).removed).toEqual([]);
      expect(await fixture.previews()).toHaveLength(2);
      expect((await listed.find(({ key }) => key === keyOf("second"))?.remove())?.removed).toContainEqual(
        expect.any(String),
      );
      expect(await fixture.previews()).toEqual(theirs);
      expect(await (await openProject()).listPreviews()).toEqual([]);
      expect(await (await openProject(repositoryKey)).preview("theirs").exists()).toBe(true);
    });

    test("leaves production alone for a preview's whole life", async () => {
      const { fixture, openProject, begin, release } = await setUp();
      const production = await release(PRODUCTION, { app: { version: "live" }, variables: { ROLE: "for production" } });
      const before = (await begin(PRODUCTION)).state;
      const writes = fixture.productionWrites();
      const apps = await (await openProject()).listApps();
      if (fixture.server) expect(writes, "the fixture sees production's own writes").not.toEqual([]);

      const variables = { ROLE: "for the preview", EXTRA: "only here" };
      const preview = await release(BRANCH, { app: { version: "draft" }, variables });
      expect(await fetchText(`${preview.url}/env/ROLE`)).toBe("for the preview");
      const host = await openProject();
      expect(await host.listApps()).toEqual(apps);
      const [stored] = await host.listPreviews();
      expect(await stored?.describe()).toMatchObject([{ app: "shop", url: preview.url }]);
      await host.preview(BRANCH).remove();
      await expect(fetchText(preview.url)).rejects.toThrow();

      expect(fixture.productionWrites()).toEqual(writes);
      expect(await fixture.deploymentCount("production")).toBe(1);
      expect((await begin(PRODUCTION)).state).toEqual(before);
      expect(await fixture.productionUrl()).toBe(production.url);
      expect(await fetchText(`${production.url}/env/ROLE`)).toBe("for production");
    });
  });
}
