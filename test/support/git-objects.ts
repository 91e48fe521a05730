// Reads and writes a repository's files directly, because starting Git would be most of what a test costs.
// It knows loose objects and loose refs only. Nothing in the tests packs either.

import { createHash } from "node:crypto";
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";

export const MODES = { file: "100644", executable: "100755", link: "120000", submodule: "160000", folder: "40000" };

export interface Entry {
  mode: string;
  id: string;
}

/** Every file of a commit, by its path. */
export type Tree = Map<string, Entry>;

interface GitObject {
  type: string;
  body: Buffer;
  /** As it is on the disk. */
  stored: Buffer;
}

export class GitObjects {
  private readonly known = new Map<string, GitObject>();

  /** `root` is the work tree, which holds `.git`. */
  constructor(readonly root: string) {}

  /** What a whole ref points to, if it exists. */
  readRef(ref: string): string | undefined {
    const file = this.path(ref);
    return existsSync(file) && statSync(file).isFile() ? readFileSync(file, "utf8").trim() : undefined;
  }

  /** For refs, and for other files of one line, such as `HEAD`. */
  writeRef(ref: string, value: string): void {
    writeInFolder(this.path(ref), `${value}\n`);
  }

  /** Each ref below the prefix, by the rest of its name, in Git's order. */
  listRefs(prefix: string): [name: string, id: string][] {
    const folder = this.path(prefix);
    return (existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [])
      .filter((entry) => entry.isFile() && !entry.name.endsWith(".lock"))
      .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
      .sort()
      .map((name) => [name, String(this.readRef(`${prefix}/${name}`))]);
  }

  isCommit(id: string): boolean {
    return /^[0-9a-f]{40}$/.test(id) && existsSync(this.objectPath(id)) && this.read(id).type === "commit";
  }

  parentsOf(commit: string): string[] {
    return [...this.headerOf(commit).matchAll(/^parent (\w+)$/gm)].map(([, id]) => id);
  }

  /** The commit and its ancestors. Each comes before its parents. */
  historyOf(commit: string): string[] {
    const oldestFirst = new Set<string>();
    const visit = (id: string) => {
      if (oldestFirst.has(id)) return;
      for (const parent of this.parentsOf(id)) visit(parent);
      oldestFirst.add(id);
    };
    visit(commit);
    return [...oldestFirst].reverse();
  }

  mergeBase(one: string, other: string): string | undefined {
    const ofOther = new Set(this.historyOf(other));
    return this.historyOf(one).find((id) => ofOther.has(id));
  }

  treeOf(commit: string): Tree {
    return new Map(this.walk(commit).filter(([, { mode }]) => mode !== MODES.folder));
  }

  write(type: string, content: string | Uint8Array): string {
    const body = Buffer.from(content);
    const whole = Buffer.concat([Buffer.from(`${type} ${body.length}\0`), body]);
    const id = createHash("sha1").update(whole).digest("hex");
    if (!this.known.has(id)) this.store(id, { type, body, stored: deflateSync(whole, { level: 1 }) });
    return id;
  }

  writeCommit(tree: Tree, parents: string[], message: string, seconds: number): string {
    const person = `Test <test@example.com> ${seconds} +0000`;
    const header = [`tree ${this.writeTree([...tree])}`, ...parents.map((id) => `parent ${id}`)];
    return this.write("commit", [...header, `author ${person}`, `committer ${person}`, "", message].join("\n"));
  }

  /** Gives another repository the commit and its files, without its history. */
  copyCommitTo(other: GitObjects, commit: string): void {
    const parts = this.walk(commit).flatMap(([, { mode, id }]) => (mode === MODES.submodule ? [] : id));
    for (const id of new Set([commit, ...parts])) other.store(id, this.read(id));
    if (this.parentsOf(commit).length > 0) other.writeRef("shallow", commit);
  }

  /** Writes the files of a tree for which `isPlain` holds. */
  writeFiles(tree: Tree, folder: string): void {
    for (const [path, { mode, id }] of tree) {
      rmSync(join(folder, path), { force: true, recursive: true });
      writeInFolder(join(folder, path), this.read(id).body, mode === MODES.executable ? 0o777 : 0o666);
    }
  }

  /** Writes the work tree and the index, in version 2 of its format. It deletes no file. */
  checkOut(tree: Tree): void {
    this.writeFiles(tree, this.root);
    const entries = [...tree]
      .sort(([one], [other]) => compareBytes(one, other))
      .map(([path, { mode, id }]) => {
        const { ctimeNs, mtimeNs, dev, ino, uid, gid, size } = lstatSync(join(this.root, path), { bigint: true });
        const times = [ctimeNs, mtimeNs].flatMap((ns) => [ns / 1_000_000_000n, ns % 1_000_000_000n]);
        const name = Buffer.from(path);
        return Buffer.concat([
          words(...times, dev, ino, BigInt(`0o${mode}`), uid, gid, size),
          Buffer.from(id, "hex"),
          words(BigInt(name.length)).subarray(2),
          name,
          Buffer.alloc(8 - ((62 + name.length) % 8)),
        ]);
      });
    const index = Buffer.concat([Buffer.from("DIRC"), words(2n, BigInt(entries.length)), ...entries]);
    writeFileSync(this.path("index"), Buffer.concat([index, createHash("sha1").update(index).digest()]));
  }

  private writeTree(files: [string, Entry][]): string {
    const entries = files.filter(([path]) => !path.includes("/"));
    for (const name of new Set(files.flatMap(([path]) => /^[^/]+\//.exec(path) ?? []))) {
      const inside = files.filter(([path]) => path.startsWith(name));
      const id = this.writeTree(inside.map(([path, entry]) => [path.slice(name.length), entry]));
      entries.push([name, { mode: MODES.folder, id }]);
    }
    // Git sorts a folder by its name with the slash, and stores it without.
    const rows = entries
      .sort(([one], [other]) => compareBytes(one, other))
      .flatMap(([name, { mode, id }]) => [Buffer.from(`${mode} ${name.replace("/", "")}\0`), Buffer.from(id, "hex")]);
    return this.write("tree", Buffer.concat(rows));
  }

  /** The commit's folders and files, from its root down. */
  private walk(commit: string): [string, Entry][] {
    const all: [string, Entry][] = [["", { mode: MODES.folder, id: this.headerOf(commit).slice(5, 45) }]];
    for (const [folder, entry] of all) {
      if (entry.mode !== MODES.folder) continue;
      for (let rest = this.read(entry.id).body; rest.length > 0; rest = rest.subarray(rest.indexOf(0) + 21)) {
        const [space, end] = [rest.indexOf(" "), rest.indexOf(0)];
        const name = rest.toString("utf8", space + 1, end);
        const id = rest.toString("hex", end + 1, end + 21);
        all.push([folder ? `${folder}/${name}` : name, { mode: rest.toString("utf8", 0, space), id }]);
      }
    }
    return all;
  }

  private headerOf(commit: string): string {
    return this.read(commit).body.toString().split("\n\n")[0];
  }

  private read(id: string): GitObject {
    let object = this.known.get(id);
    if (!object) {
      const stored = readFileSync(this.objectPath(id));
      const whole = inflateSync(stored);
      object = {
        type: whole.toString("utf8", 0, whole.indexOf(" ")),
        body: whole.subarray(whole.indexOf(0) + 1),
        stored,
      };
      this.known.set(id, object);
    }
    return object;
  }

  private store(id: string, object: GitObject): void {
    this.known.set(id, object);
    if (!existsSync(this.objectPath(id))) writeInFolder(this.objectPath(id), object.stored);
  }

  private objectPath(id: string): string {
    return this.path(`objects/${id.slice(0, 2)}/${id.slice(2)}`);
  }

  private path(name: string): string {
    return join(this.root, ".git", name);
  }
}

/** Whether Git would check each file out as it is stored: no link, no submodule, and no attributes. */
export function isPlain(tree: Tree): boolean {
  return [...tree].every(
    ([path, { mode }]) => [MODES.file, MODES.executable].includes(mode) && !path.endsWith(".gitattributes"),
  );
}

function writeInFolder(file: string, content: string | Uint8Array, mode?: number): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content, { mode });
}

function compareBytes(one: string, other: string): number {
  return Buffer.compare(Buffer.from(one), Buffer.from(other));
}

/** The low 32 bits of each. */
function words(...values: bigint[]): Buffer {
  const buffer = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) buffer.writeUInt32BE(Number(BigInt.asUintN(32, value)), 4 * index);
  return buffer;
}
