// An app's files as `init` looks at them. It reads them as text, and never runs any.

import { stat } from "node:fs/promises";
import { join } from "node:path";
import { ignoreFailure } from "../errors/error.js";
import { scriptCommand } from "../platforms/shared/package-tools.js";
import { dependenciesOf, findPackageManager, type PackageJson, type PackageManager } from "../source/package.js";
import { below, childOf } from "../source/paths.js";
import type { Tree } from "../source/tree.js";
import { findWorkspace } from "../source/workspace.js";
import { escapesBySymlink } from "../system/paths.js";
import { remember } from "../system/promises.js";
import { readTextFile } from "../system/text-file.js";

const MOST_FILES_SEARCHED = 2000;
/** A larger file is a bundle or data, rather than something that a person has written. */
const LARGEST_FILE_BYTES = 512 * 1024;
/** These hold somebody else's code, or routes and settings that are not the app's own. */
const NOT_THE_APP =
  /(?:^|\/)(?:\.[^/]+|node_modules|vendor|venv|site-packages|dist|build|tests?|__tests__|spec|e2e|examples?|docs)$/;
const TEST_FILE = /\.(?:test|spec)\.\w+$|(?:^|\/)(?:tests?|test_\w+)\.py$/;
/** Such a path can go into a command, a glob and a comment as it is. */
const PLAIN_PATH = /^[\w.][\w./+@()[\]-]*$/;
const COMMENT_LINE = /^[ \t]*(?:#|\/\/|\/?\*).*$/gm;
const RUNS_A_PROGRAM: Record<PackageManager["name"], string> = {
  npm: "npx",
  pnpm: "pnpm exec",
  yarn: "yarn",
  bun: "bunx",
};

export const CODE_FILES = /\.(?:[cm]?[jt]sx?|py|rb|go)$/;

export interface Match {
  path: string;
  /** The whole file, without its comment lines. */
  code: string;
  /** The match, and then its groups. */
  groups: (string | undefined)[];
}

export class AppFiles {
  private readonly texts = new Map<string, Promise<string>>();

  private constructor(
    private readonly root: string,
    /** The app's folder, from the repository's root. Every other path here starts at that folder. */
    readonly folder: string,
    /** The files that are nearest to the app's folder come first. */
    private readonly paths: readonly string[],
    readonly manifest: PackageJson,
    private readonly packageManager: PackageManager,
    readonly isWorkspaceMember: boolean,
  ) {}

  static async open(tree: Tree, folder: string): Promise<AppFiles> {
    const paths: string[] = [];
    await tree.walk(folder, (path, kind) => {
      const own = below(folder, path);
      if (kind === "file" && PLAIN_PATH.test(own) && !TEST_FILE.test(own)) paths.push(own);
      return !NOT_THE_APP.test(own);
    });
    paths.sort((one, other) => one.split("/").length - other.split("/").length || one.localeCompare(other, "en"));
    const installPath = (await findWorkspace(tree, folder))?.folder ?? folder;
    const packageManager = await findPackageManager(join(tree.root, installPath), () => true);
    const manifest = (await tree.packageIn(folder)) ?? {};
    return new AppFiles(tree.root, folder, paths, manifest, packageManager, installPath !== folder);
  }

  get absoluteFolder(): string {
    return join(this.root, this.folder);
  }

  find(pattern: RegExp): string | undefined {
    return this.paths.find((path) => pattern.test(path));
  }

  hasFilesIn(folder: string): boolean {
    return this.paths.some((path) => path.startsWith(`${folder}/`));
  }

  /** Reads a file that Git ignores too. One that cannot be read counts as empty, since all that it gives is a hint. */
  read(path: string): Promise<string> {
    return remember(this.texts, path, async () => {
      const file = join(this.absoluteFolder, path);
      const stats = await stat(file).catch(ignoreFailure);
      if (!stats?.isFile() || stats.size > LARGEST_FILE_BYTES || escapesBySymlink(this.root, file)) return "";
      return (await readTextFile(file).catch(ignoreFailure)) ?? "";
    });
  }

  async search(files: RegExp, pattern: RegExp): Promise<Match | undefined> {
    for await (const match of this.searchAll(files, pattern)) return match;
    return undefined;
  }

  /** Gives the first match of each file, and passes over comment lines. */
  async *searchAll(files: RegExp, pattern: RegExp): AsyncGenerator<Match> {
    for (const path of this.paths.filter((each) => files.test(each)).slice(0, MOST_FILES_SEARCHED)) {
      const code = (await this.read(path)).replace(COMMENT_LINE, "");
      const groups = pattern.exec(code);
      if (groups) yield { path, code, groups };
    }
  }

  /** Returns the version range by which the app depends on a package, if it does. */
  rangeOf(dependency: string): string | undefined {
    return dependenciesOf(this.manifest).find(([name]) => name === dependency)?.[1];
  }

  get scripts(): [name: string, body: string][] {
    const entries = Object.entries(this.manifest.scripts ?? {});
    return entries.flatMap(([name, body]) => (body && /^[\w:.-]+$/.test(name) ? [[name, body.trim()]] : []));
  }

  runScript(name: string): string {
    return scriptCommand(this.packageManager, name);
  }

  /** Returns the command that runs a program of one of the app's packages. */
  runProgram(command: string): string {
    return `${RUNS_A_PROGRAM[this.packageManager.name]} ${command}`;
  }

  fromRoot(path: string): string {
    return childOf(this.folder, path);
  }
}
