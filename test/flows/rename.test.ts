// A repository that is renamed or transferred, while its previews bear the mark of the old name.
import { expect, test } from "vitest";
import { previewName } from "../../src/platforms/shared/names.js";
import { createWorld, fetchText, PLATFORM_NAMES, sampleApp } from "../support/world.js";

test.for(PLATFORM_NAMES)("on %s its previews are pushed to, listed, promoted, closed and swept", async (platform) => {
  const world = await createWorld({ platform, inputs: { "health-timeout": "15s" } });
  const [pushed, merged, closed, forgotten] = [1, 2, 3, 4].map(() => world.openPr({ files: { "note.txt": "" } }));
  const { url } = (await world.run(pushed)).outputs;
  const wanted = await world.fixture.previews();
  await Promise.all([merged, closed, forgotten].map((opened) => world.run(opened)));
  const production = (await world.run(world.dispatch())).outputs.url;
  // As the first release wrote them.
  for (const { payload } of world.github.deployments) delete payload.repositoryKeys;
  world.github.rename("megacorp/Store");

  const run = await world.run(world.push(pushed.pr, sampleApp({ version: "renamed" })));
  expect([run.outputs.url, await fetchText(url), world.comments(pushed.pr).length], run.log).toEqual([
    url,
    "renamed",
    1,
  ]);
  const { live } = (await world.run(world.schedule(), { command: "status" })).envelope.result;
  expect(live?.flatMap(({ branch }) => branch ?? [])).toHaveLength(4);

  const promoted = await world.run(world.merge(merged.pr));
  expect(promoted.outputs, promoted.log).toMatchObject({ outcome: "promoted", url: production });
  expect((await world.run(world.close(closed.pr))).outputs.outcome).toBe("removed");
  world.close(forgotten.pr);
  expect((await world.run(world.schedule())).envelope.result.removed).toHaveLength(1);
  expect(await world.fixture.previews()).toEqual(wanted);
});

test("a preview is found after a second rename, when its record is no longer among the newest", async () => {
  const world = await createWorld({ platform: "railway" });
  const opened = world.openPr();
  const { url } = (await world.run(opened)).outputs;
  world.github.rename("acme/store");
  await world.run(world.openPr());
  const { deployments } = world.github;
  const [latest] = deployments.slice(-1);
  while (deployments.length < 120) deployments.push({ ...latest, id: world.github.nextId() });
  world.github.rename("megacorp/store");
  const run = await world.run(world.push(opened.pr, sampleApp({ version: "v2" })));
  expect([run.outputs.url, (await world.fixture.previews()).length], run.log).toEqual([url, 2]);
});

test("the previews of another repository that has taken the old name are left alone", async () => {
  const world = await createWorld({ platform: "railway" });
  await world.run(world.openPr());
  world.github.rename("acme/legacy");
  const theirs = world.fixture.fake.project.addEnvironment(previewName("acme/shop", "theirs"), { isEphemeral: true });
  const { pr } = world.openPr({ branch: "theirs" });
  const runs = [await world.run(world.close(pr)), await world.run(world.schedule())];
  expect(runs.map(({ outputs }) => outputs.outcome)).toEqual(["unchanged", "ok"]);
  expect(await world.fixture.previews()).toContain(theirs.name);
});
