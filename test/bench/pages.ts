// What `pages` adds to a push to a preview on Railway, in time and in memory.
import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { withLoopbackBrowser } from "../support/browser.js";
import { pagesApp } from "../support/pages-app.js";
import { preload } from "../support/preload.js";
import { createWorld } from "../support/world.js";
import type { Figure } from "./figure.js";
import { atMost, median, repeat, SHORT_BUILD_MS } from "./jobs.js";

const simple = (title) => `<h1>${title}</h1>${"<p>We roast on Mondays, and ship the day after.</p>".repeat(10)}`;
/** It is 12,000 px long, with a picture that compresses as badly as a photograph. */
const long = (title) => `<h1>${title}</h1><canvas id="photo" width="1200" height="500"></canvas>
  ${"<p>We roast on Mondays, and ship the day after.</p>".repeat(330)}<script>
  const pen = photo.getContext("2d"), noise = pen.createImageData(1200, 500);
  noise.data.forEach((_, at) => noise.data[at] = at % 4 == 3 ? 255 : at / 9600 + Math.abs(Math.sin(at) * 1e4) % 16);
  pen.putImageData(noise, 0, 0)</script>`;

/** `changed` of the `count` pages differ from production's. With a `count` of 0, `pages` is not set. */
async function timeJob({ count, changed = 0, buildMs = SHORT_BUILD_MS, page = simple }) {
  const paths = Array.from({ length: Math.max(count, 1) }, (_, index) => `/${index || ""}`);
  const app = (differing) =>
    pagesApp(
      Object.fromEntries(paths.map((path, index) => [path, page(`${index < differing ? "New" : "Old"} ${path}`)])),
    );
  const world = await createWorld({ platform: "railway", files: app(0), bundle: true });
  await world.run(world.dispatch());
  const opened = world.openPr();
  await world.run(opened);
  world.fixture.fake.buildMs = buildMs;

  const peakFile = join(world.folder, "peak.txt");
  const NODE_OPTIONS = preload(
    world.folder,
    `import { readFileSync, writeFileSync } from "node:fs";
    if (process.argv[1].endsWith("index.js"))
      process.on("exit", () => writeFileSync(${JSON.stringify(peakFile)}, readFileSync("/proc/self/status")));`,
  );
  let startedAt = 0;
  const run = await world.run(
    world.push(opened.pr, { ...app(changed), "pushed.txt": "" }),
    { pages: count > 0 ? paths.join("\n") : undefined },
    { env: { ...withLoopbackBrowser(), NODE_OPTIONS }, post: true, prepare: () => (startedAt = Date.now()) },
  );
  const seconds = (Date.now() - startedAt) / 1000;
  const states = run.envelope.result.pages?.map(({ state }) => state) ?? [];
  const expected = paths.slice(0, count).map((_, index) => (index < changed ? "changed" : "same"));
  assert.deepEqual([run.outputs.outcome, states], ["deployed", expected], run.log);
  const peakMb = (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(peakFile, "utf8"))[1]) * 1024) / 1e6;
  const reportMb = count > 0 ? statSync(run.outputs["report-path"]).size / 1e6 : 0;
  await world.dispose();
  return { seconds, peakMb, reportMb };
}

export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const buildMs of [SHORT_BUILD_MS, 0]) {
    const seconds = async (job) => median(await repeat(() => timeJob({ ...job, buildMs })), ({ seconds }) => seconds);
    const without = await seconds({ count: 0 });
    const added = [];
    for (const changed of [0, 2, 10]) added.push((await seconds({ count: 10, changed })) - without);
    const name = `Time that ten pages add with a ${buildMs / 1000} s build, when none, two and all have changed`;
    figures.push(atMost(name, [15], added, " s"));
  }
  const fifty = [await timeJob({ count: 50, changed: 50 }), await timeJob({ count: 50, changed: 50, page: long })];
  const of = (key) => fifty.map((job) => Math.round(job[key]));
  return [
    ...figures,
    atMost("Peak memory for 50 changed pages: simple ones, long ones", [400], of("peakMb"), " MB"),
    atMost("The whole job for those", [], of("seconds"), " s"),
    atMost("Their report", [], of("reportMb"), " MB"),
  ];
}
