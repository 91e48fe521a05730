import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { loadSource } from "../../src/source/load.js";
import { removeFolder, temporaryFolder } from "../support/cleanup.js";
import { GIT_ENVIRONMENT } from "../support/git.js";
import { bestOf, type Cost, costInChild, describeRatio, growthFigure, reportCost } from "./child.js";
import type { Figure } from "./figure.js";

const FILES = 20_000;
/** They average 10 kB, and most are small, as in a repository. */
const SIZES = [300, 700, 1000, 2000, 3000, 4000, 6000, 9000, 18_000, 56_000];
const FILES_IN_FOLDER = 20;
const IGNORED = "node_modules .env .env.* !.env.example *.log *.tsbuildinfo /dist/ .next/ coverage/ .cache/ **/tmp/*";

export async function measure(): Promise<Figure[]> {
  const folder = temporaryFolder();
  try {
    const [small, large] = [FILES / 10, FILES].map((count) => writeTree(join(folder, `${count}`), count));
    const [few, ours, tar] = await bestOf(
      () => costInChild(import.meta.url, small),
      () => costInChild(import.meta.url, large),
      () => costOfTar(large, join(folder, "source.tar.gz")),
    );
    return [
      {
        measure: "Select, hash and archive 20,000 files (200 MB)",
        target: "at most 1.5 times `tar czf`",
        value: describeRatio(ours, tar),
        met: ours.ms <= 1.5 * tar.ms,
      },
      growthFigure("Ten times the files (2,000 to 20,000)", few, ours),
    ];
  } finally {
    await removeFolder(folder);
  }
}

/** Three files in four are stretches of real code. The fourth does not compress, like an image. */
function writeTree(root: string, count: number): string {
  const code = readFileSync(createRequire(import.meta.url).resolve("typescript"));
  for (let n = 0; n < count; n++) {
    const folder = join(root, `src/area-${Math.floor(n / 500)}/feature-${Math.floor(n / FILES_IN_FOLDER)}`);
    if (n % FILES_IN_FOLDER === 0) mkdirSync(folder, { recursive: true });
    const size = SIZES[n % SIZES.length];
    const start = (n * 1_000_003) % (code.length - size);
    const isImage = Math.floor(n / SIZES.length) % 4 === 0;
    const content = isImage
      ? createHash("shake128", { outputLength: size }).update(`${n}`).digest()
      : code.subarray(start, start + size);
    writeFileSync(join(folder, `file-${n}.${isImage ? "png" : "js"}`), content);
  }
  writeFileSync(join(root, ".gitignore"), IGNORED.replaceAll(" ", "\n"));
  return root;
}

async function costOfTar(root: string, archive: string): Promise<Cost> {
  const startedAt = performance.now();
  const { stdout } = await promisify(execFile)("sh", ["-c", 'tar czf "$0" . && times', archive], { cwd: root });
  const cpuMs = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, m, s]) => sum + (+m * 60 + +s) * 1000, 0);
  return { ms: performance.now() - startedAt, cpuMs, peakMb: 0 };
}

await reportCost(import.meta.url, async (root) => {
  const source = await loadSource({ root, appFolder: root, watch: [], ignoreFiles: [], environment: GIT_ENVIRONMENT });
  await source.archive("");
});
