import { expect, test } from "vitest";
import { createWorld, fetchText, inFolder, PLATFORM_NAMES, sampleApp } from "../support/world.js";

const apps = [..."abcdefgh"].map((letter) => ({ name: `app-${letter}`, path: `apps/${letter}` }));

test.for(PLATFORM_NAMES)(
  "eight matrix jobs at once on %s end with one preview, and one comment of eight right rows",
  { timeout: 300_000 },
  async (platform) => {
    const world = await createWorld({ platform, apps });
    world.github.server.latencyMs = 80;
    const files = apps.map(({ name, path }, index) =>
      inFolder(path, sampleApp({ name, version: name, build: index === 0 ? "fails" : "passes" })),
    );
    const opened = world.openPr({ files: Object.assign({}, ...files) });
    const runId = world.github.nextId();
    const runs = await Promise.all(apps.map(({ name, path }) => world.run(opened, { app: name, path }, { runId })));

    expect([await world.stage.previews(), world.comments(opened.pr)]).toMatchObject([{ length: 1 }, { length: 1 }]);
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
