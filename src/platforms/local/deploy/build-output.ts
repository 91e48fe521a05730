// How to serve what a build has made, for an app that names no way to start.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { childOf } from "../../../source/paths.js";
import { appHasFile, type Source } from "../../../source/source.js";
import { entryCommand, findPages } from "./commands.js";
import { serveCommand } from "./static-server.js";

/** By a file that only that framework's build makes. These come before pages, which such a build makes too. */
const SERVERS: [file: string, command: string][] = [
  [".output/server/index.mjs", "node .output/server/index.mjs"],
  ["dist/server/entry.mjs", "node dist/server/entry.mjs"],
  ["build/handler.js", "node build"],
  ["out/_next", serveCommand("out", "pages")],
  [".next/BUILD_ID", "next start"],
];
/** SvelteKit's default adapter makes nothing else outside the hosts that it knows. */
const SVELTEKIT = ".svelte-kit/output/server";
const USUAL_FOLDERS = ["dist", "build", "out", "_site", "public"];
const NEVER_PAGES = ["node_modules", "coverage", "storybook-static"];
/** A page that is a bundler's template. No browser can run what it loads. */
const NEEDS_BUILD = /<script[^>]+src=["']?[^"'>]+\.(?:tsx?|jsx)\b/i;

/** `folder` is the app's, in its build. What has been written there since `copiedAt` is the build's work. */
export function findBuiltStart(
  folder: string,
  source: Source,
  isWorker: boolean,
  copiedAt: number,
): string | undefined {
  const has = (path: string): boolean => existsSync(join(folder, path));
  const isMade = (path: string): boolean =>
    has(path) && (!appHasFile(source, path) || Math.floor(statSync(join(folder, path)).mtimeMs) > copiedAt);
  const { main } = source.manifest ?? {};
  if (main && [main, `${main}.js`].some(isMade)) return entryCommand(source, main);
  if (isWorker) return undefined;

  const server = SERVERS.find(([file]) => has(file))?.[1];
  if (server) return server;
  const built = foldersOf(folder, source).find((path) => isMade(`${path}/index.html`));
  if (built) return serveCommand(built, "app");
  if (has(SVELTEKIT)) return "vite preview --host 127.0.0.1 --port $PORT";
  // The build may have made only what a page of the source loads, such as its styles.
  const pages = findPages(source);
  return pages && !NEEDS_BUILD.test(readFileSync(join(folder, pages, "index.html"), "utf8"))
    ? serveCommand(pages, "pages")
    : undefined;
}

/** Where a build may have put its pages, the likeliest first. */
function foldersOf(folder: string, source: Source): string[] {
  const isWorkspace = source.manifest?.workspaces !== undefined || appHasFile(source, "pnpm-workspace.yaml");
  const inside = (parent: string): string[] =>
    readdirSync(join(folder, parent), { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && /^\w[\w.-]*$|^\.(?:output|vitepress|vuepress)$/.test(entry.name))
      .map(({ name }) => childOf(parent, name))
      // One member's pages would pass for all of a workspace's apps.
      .filter(
        (path) =>
          !NEVER_PAGES.includes(posix.basename(path)) && !(isWorkspace && appHasFile(source, path, "package.json")),
      );
  const first = inside("");
  const second = first.flatMap(inside);
  return [...USUAL_FOLDERS, ...first, ...second, ...second.flatMap(inside)];
}
