import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { appendToLog, LogCursor, readLogFile } from "../../../src/platforms/local/log-file.js";
import { temporaryFolder } from "../../support/cleanup.js";

const ALL = { lines: 100_000 };
const PADDING = "x".repeat(2 ** 17);
const labelsOf = (pages) => [...pages].flat().map(({ text }) => text.replace(PADDING, ""));

/** Eight of its lines are a megabyte. */
function startLog() {
  const folder = temporaryFolder();
  const file = join(folder, "release.log");
  const written = [];
  function write(count) {
    for (let line = 0; line < count; line++) {
      written.push(String(written.length));
      appendToLog(file, [written.at(-1) + PADDING]);
    }
  }
  return { folder, file, written, write };
}

it("a log stays near 20 MB, keeps its latest lines, and is followed with none lost or repeated", async () => {
  const { folder, file, written, write } = startLog();
  const cursor = new LogCursor(file);
  const followed = [];
  for (const count of [0, 50, 50, 0, 60, 1, 79, 30]) {
    write(count);
    followed.push(...labelsOf(await cursor.read(ALL)));
  }
  expect(followed).toEqual(written);
  const bytes = readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  expect(bytes).toBeLessThan(21 * 2 ** 20);
  expect(labelsOf(await readLogFile(file, { lines: 80 }))).toEqual(written.slice(-80));
});

it("a reader that has fallen behind both files is told of the gap", async () => {
  const { file, written, write } = startLog();
  const cursor = new LogCursor(file);
  write(1);
  await cursor.read(ALL);
  write(170);
  expect(labelsOf(await cursor.read(ALL))).toEqual([expect.stringContaining("missing"), ...written.slice(80)]);
});
