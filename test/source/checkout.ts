import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { extract } from "tar";
import { loadSource } from "../../src/source/load.js";
import type { Source } from "../../src/source/source.js";
import { temporaryFolder } from "../support/cleanup.js";
import { GIT_ENVIRONMENT } from "../support/git.js";
import type { Files } from "../support/repository.js";

export function writeFiles(root: string, files: Files): string {
  for (const [path, content] of Object.entries(files)) {
    const file = join(root, path);
    mkdirSync(dirname(file), { recursive: true });
    rmSync(file, { force: true });
    if (typeof content === "string" || content instanceof Uint8Array) writeFileSync(file, content);
    else if (content && "link" in content) symlinkSync(content.link, file);
    else if (content) writeFileSync(file, content.executable, { mode: 0o755 });
  }
  return root;
}

interface SourceOptions {
  app?: string;
  watch?: string[];
  ignoreFiles?: string[];
  /** Where Git finds the user's settings. */
  home?: string;
}

/** A folder of these files, and the source of one app in it. */
export function checkoutOf(files: Files, options: SourceOptions = {}) {
  return sourceIn(writeFiles(join(temporaryFolder(), "shop"), files), options);
}

/** The source of one app in a folder that exists. */
export function sourceIn(root: string, { app = "", watch = [], ignoreFiles = [], home }: SourceOptions = {}) {
  const watched = watch.map((glob) => ({ from: root, glob }));
  const load = () =>
    loadSource({
      root,
      appFolder: join(root, app),
      watch: watched,
      ignoreFiles,
      environment: { ...GIT_ENVIRONMENT, HOME: home },
    });
  return {
    root,
    load,
    paths: async () => (await load()).files.map(({ path }) => path),
    /** Makes the change, and tells whether the hash noticed. */
    async notices(change: Files) {
      const before = await load();
      writeFiles(root, change);
      return (await load()).hash !== before.hash;
    },
  };
}

/** Each of the paths, as a file that holds its own name. */
export function named(...paths: string[]): Files {
  return Object.fromEntries(paths.map((path) => [path, path]));
}

export async function unpack(source: Source, base = "") {
  const folder = temporaryFolder();
  await extract({ file: (await source.archive(base)).file, cwd: folder, strict: true });
  return { folder, read: (path: string) => readFileSync(join(folder, path), "utf8") };
}
