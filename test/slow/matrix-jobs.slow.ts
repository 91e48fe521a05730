import { expect, test } from "vitest";
import { createWorld, fetchText, inFolder, PLATFORM_NAMES, sampleApp } from "../support/world.js";

const apps = [..."abcdefgh"].map((letter) => ({ name: `app-${letter}`, path: `apps/${letter}` }));

test.concurrent.for(PLATFORM_NAMES)(
  "eight matrix jobs at once on %s end with one preview, and one comment of eight right rows",
  { timeout: 300_000 },
  async (platform) => {
    const world = await createWorld({ platform, apps, post: true });
    world.github.server.latencyMs = 80;
    const files = apps.map(({ name, path }, index) =>
      inFolder(path, sampleApp({ name, version: name, build: index === 0 ? "fails" : "passes" })),
    );
    const opened = world.openPr({ files: Object.assign({}, ...files) });
    const runId = world.github.nextId();
    const runs = await Promise.all(apps.map(({ name, path }) => world.run(opened, { app: name, path }, { runId })));

    expect([await world.fixture.previews(), world.comments(opened.pr)]).toMatchObject([{ length: 1 }, { length: 1 }]);
    const rows = world.comments(opened.pr)[0].match(/^\| app.?-[a-h] .*/gm) ?? [];
    const [broken, ...sound] = runs;
    expect([rows.length, broken.outputs.outcome], broken.log).toEqual([8, "failed"]);
    expect(rows[0]).toContain("failed");
    for (const [index, { outputs, log }] of sound.entries()) {
      expect(await fetchText(outputs.url), log).toBe(apps[index + 1].name);
      expect(rows[index + 1]).toMatch(new RegExp(`Ready.*${outputs.url}\\b`));
    }
  },
);

test.concurrent("eight matrix jobs at once on Prisma share one branch and one database", {
  timeout: 300_000,
}, async () => {
  const world = await createWorld({ platform: "prisma", apps, inputs: { database: "true", env: "SHARED=same" } });
  const opened = world.openPr({ files: { "README.md": "Eight apps" } });
  const runs = await Promise.all(apps.map(({ name, path }) => world.run(opened, { app: name, path })));

  const [, database, ...extra] = world.fixture.fake.databases;
  for (const { outputs, log } of runs) {
    expect(outputs.outcome, log).toBe("deployed");
    expect(await fetchText(`${outputs.url}/env/DATABASE_URL`)).toContain(database.id);
  }
  expect([extra, await world.fixture.deploymentCount("preview")]).toEqual([[], 8]);
  expect(await world.fixture.previews()).toHaveLength(1);
});
