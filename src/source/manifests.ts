// What a language needs in order to tell which paths its manifests name.

import { posix } from "node:path";
import JSON5 from "json5";
import { parse as parseToml } from "smol-toml";
import type { z } from "zod";
import { remember } from "../system/promises.js";
import { decodeText } from "../system/text-file.js";
import { chunksOf } from "./files.js";
import type { Kind } from "./folder.js";
import { childOf, depthOf, foldersAbove, Globs, globIn, isAbsolute, isWithin, parentOf } from "./paths.js";
import type { Need } from "./source.js";
import type { Tree } from "./tree.js";

const MOST_BYTES = 32 * 2 ** 20;

/** A reference is a file or folder that a manifest names. */
export interface Reference {
  /** The path starts at the source's root, and may lead out of it. It is absent if only the tool can work it out. */
  path: string | undefined;
  need: Need;
  manifest: string;
}

export interface Language {
  name: string;
  /** A file or subfolder with such a name marks a folder as a project in this language. */
  marker: RegExp;
  /** The nearest of these above a project that has none counts, even where no workspace is declared. */
  lockfiles: readonly string[];
  /** A subfolder that holds a file of this name is no part of the project around it. */
  boundary?: string;
  /** Lists what the project in `folder` names. Each folder among them is then read in the same way. */
  references(folder: string, manifests: Manifests): AsyncIterable<Reference>;
}

export class UnreadableManifest extends Error {
  constructor(readonly path: string) {
    super(`${path} cannot be parsed.`);
  }
}

export class Manifest {
  readonly folder: string;
  private readonly parsed = new Map<z.ZodType, unknown>();

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.folder = parentOf(path);
  }

  /** Reads the text as JSON if its name says so, and otherwise as TOML. */
  parse<T>(schema: z.ZodType<T>): T {
    try {
      return remember(this.parsed, schema, () => schema.parse(this.decode())) as T;
    } catch {
      throw new UnreadableManifest(this.path);
    }
  }

  /** Returns the first group that has matched, for each match. */
  findAll(pattern: RegExp, comments?: RegExp): string[] {
    const matches = (comments ? withoutComments(this.text, comments) : this.text).matchAll(pattern);
    return [...matches].map(([, ...groups]) => groups.find((group) => group !== undefined) ?? "");
  }

  /** Turns a path as it is written here into one from the source's root. */
  resolve(written: string, from = this.folder): string {
    const path = written.replaceAll("\\", "/");
    return isAbsolute(path) ? path : posix.join(from, path).replace(/\/$/, "").replace(/^\.$/, "");
  }

  /** `written` is absent for a path that only the tool can work out. */
  refer(written: string | undefined, need: Need = "required", from = this.folder): Reference {
    return { path: written === undefined ? undefined : this.resolve(written, from), need, manifest: this.path };
  }

  /** Refers to paths that already start at the source's root. */
  referToAll(paths: readonly string[], need: Need = "required"): Reference[] {
    return paths.map((path) => ({ path, need, manifest: this.path }));
  }

  private decode(): unknown {
    const { path, text } = this;
    return /\.jsonc?$/.test(path)
      ? JSON5.parse(text.trim() || "{}")
      : parseToml(text, { integersAsBigInt: "asNeeded" });
  }
}

/** Reads the manifests of a tree, each only once. */
export class Manifests {
  /** These manifests were asked for, and the commit has them, but the checkout does not. */
  readonly missing = new Set<string>();
  private readonly known = new Map<string, Promise<Manifest | undefined>>();
  private readonly workspaces = new Map<string, Promise<Manifest[]>>();

  constructor(
    private readonly tree: Tree,
    readonly appPath: string,
  ) {}

  /** The app's own files are source even where Git ignores its folder. */
  kindOf(path: string): Promise<Kind | undefined> {
    return this.tree.kindOf(path, isWithin(this.appPath, path) ? this.appPath : "");
  }

  /** Lists the files of `folder` that have such a name. */
  async filesIn(folder: string, names: RegExp | readonly string[]): Promise<string[]> {
    if ((await this.kindOf(folder)) !== "folder") return [];
    const entries = await this.tree.entriesOf(folder);
    const paths =
      names instanceof RegExp
        ? [...entries.keys()].filter((path) => names.test(posix.basename(path))).sort()
        : names.map((name) => childOf(folder, name));
    return paths.filter((path) => (entries.get(path) ?? "folder") !== "folder");
  }

  /** Lists the files of such a name in the nearest folder, at or above `folder`, that has any. */
  async nearest(folder: string, names: RegExp | readonly string[]): Promise<string[]> {
    for (const each of [folder, ...foldersAbove(folder)]) {
      const paths = await this.filesIn(each, names);
      if (paths.length > 0) return paths;
    }
    return [];
  }

  /** Lists the files and folders that match globs which start at `folder`. */
  async find(folder: string, patterns: readonly string[]): Promise<string[]> {
    const globs = new Globs(patterns.map((glob) => globIn(folder, glob.replaceAll("\\", "/"))));
    const found = new Set<string>();
    for (const { base, depth } of globs.reaches) {
      const kind = await this.kindOf(base);
      if (kind === "missing" || (kind && globs.matches(base))) found.add(base);
      if (kind !== "folder" || depthOf(base) >= depth) continue;
      await this.tree.walk(base, (path) => {
        if (globs.matches(path)) found.add(path);
        return depthOf(path) < depth;
      });
    }
    return [...found].sort();
  }

  read(folder: string, name = ""): Promise<Manifest | undefined> {
    const path = name ? childOf(folder, name) : folder;
    return remember(this.known, path, async () => {
      const text = await this.textOf(path);
      return text === undefined ? undefined : new Manifest(path, text);
    });
  }

  async readAll(paths: readonly string[]): Promise<Manifest[]> {
    const manifests = [];
    for (const path of paths) manifests.push(await this.read(path));
    return manifests.filter((manifest) => manifest !== undefined);
  }

  /** Reads the manifests of these names in `folder` and those above it, the nearest first. */
  async *atOrAbove(folder: string, names: readonly string[]): AsyncGenerator<Manifest> {
    for (const each of [folder, ...foldersAbove(folder)]) yield* await this.readAll(await this.filesIn(each, names));
  }

  /** Reads the manifest of each member of the workspace in `folder`. Every member asks, so the answer is kept. */
  members(folder: string, globs: readonly string[], excluded: readonly string[], name: string): Promise<Manifest[]> {
    const patterns = [...globs.map((glob) => `${glob}/${name}`), ...excluded.map((glob) => `!${glob}/${name}`)];
    const key = JSON.stringify([folder, patterns]);
    return remember(this.workspaces, key, async () => this.readAll(await this.find(folder, patterns)));
  }

  /** Reads the file at `path`, or those below it that have such a name, without keeping them in memory. */
  async *codeAt(path: string, names: RegExp): AsyncGenerator<Manifest> {
    const paths = [path];
    if ((await this.kindOf(path)) === "folder") await this.tree.walk(path, (each) => paths.push(each) > 0);
    for (const each of paths.filter((candidate) => names.test(candidate))) {
      const text = await this.textOf(each);
      if (text !== undefined) yield new Manifest(each, text);
    }
  }

  private async textOf(path: string): Promise<string | undefined> {
    const file = (await this.kindOf(path)) === "link" ? await this.tree.resolveLink(path) : path;
    const kind = file === undefined ? undefined : await this.kindOf(file);
    if (kind === "missing") this.missing.add(path);
    if (kind !== "file" || file === undefined) return undefined;
    const described = await this.tree.describe(file, undefined);
    if (described.size > MOST_BYTES) throw new UnreadableManifest(path);
    const chunks = [];
    for await (const chunk of chunksOf(this.tree.root, described)) chunks.push(chunk);
    return decodeText(Buffer.concat(chunks)).text;
  }
}

/** What looks like a comment inside a quoted string is kept. */
export function withoutComments(text: string, comments: RegExp): string {
  return text.replace(new RegExp(`("(?:[^"\\\\\\n]|\\\\.)*"|'[^'\\n]*')|${comments.source}`, "g"), "$1");
}
