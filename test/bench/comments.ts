// How the comment's cost grows with a pull request's thread. GitHub takes no comment after the 2,500th.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { freshRow, writer } from "../github/comment-writer.js";
import { preload } from "../support/preload.js";
import { createWorld, type World } from "../support/world.js";
import type { Figure } from "./figure.js";

const [FEW, MANY] = [249, 2490];
const REVIEW = "This reads well, but what happens when the cart is empty? ".repeat(70);
const TRIES = 7;
const MOST_GROWTH = 12;
const MOST_MEGABYTES = 250;

const MEMORY_RECORDER = `
  import { writeFileSync } from "node:fs";
  const file = new URL("peak-kb.txt", import.meta.url);
  if (process.argv[1].endsWith("index.js"))
    process.on("exit", () => writeFileSync(file, String(process.resourceUsage().maxRSS)));`;

/** The comment's work alone, since the rest of a run would hide its growth. Ours is the thread's last. */
async function timeUpdate({ github }: World): Promise<number> {
  const times: number[] = [];
  while (times.length < TRIES) {
    const startedAt = performance.now();
    await writer(github.apiUrl, github.token).put(freshRow("web"));
    times.push(performance.now() - startedAt);
  }
  return times.sort((one, other) => one - other)[Math.floor(TRIES / 2)];
}

async function measureThread(length: number) {
  const world = await createWorld({ platform: "railway", bundle: true, post: true });
  try {
    const opened = world.openPr();
    for (let count = 0; count < length; count++) world.github.addComment(opened.pr.number, REVIEW);
    const run = await world.run(opened, {}, { env: { NODE_OPTIONS: preload(world.folder, MEMORY_RECORDER) } });
    const ms = await timeUpdate(world);
    if (run.outputs.outcome !== "deployed" || world.comments(opened.pr).length !== 1) throw new Error(run.log);
    return { ms, megabytes: (Number(readFileSync(join(world.folder, "peak-kb.txt"), "utf8")) * 1024) / 1e6 };
  } finally {
    await world.dispose();
  }
}

export async function measure(): Promise<Figure[]> {
  const few = await measureThread(FEW);
  const many = await measureThread(MANY);
  const growth = many.ms / few.ms;
  return [
    {
      measure: `Finding and editing the comment among ${MANY} of 4 kB, against ${FEW}`,
      target: `at most ${MOST_GROWTH} times`,
      value: `${growth.toFixed(1)} times (${Math.round(many.ms)} ms, ${Math.round(few.ms)} ms)`,
      met: growth <= MOST_GROWTH,
    },
    {
      measure: `Peak memory of a deploy among ${MANY} comments`,
      target: `under ${MOST_MEGABYTES} MB`,
      value: `${Math.round(many.megabytes)} MB`,
      met: many.megabytes < MOST_MEGABYTES,
    },
  ];
}
