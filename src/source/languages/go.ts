import { type Language, type Manifest, type Manifests, type Reference, UnreadableManifest } from "../manifests.js";
import { below, childOf, isWithin } from "../paths.js";

const TOKEN = /\/\/.*|"(?:[^"\\\n]|\\.)*"|`[^`\n]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()"`])+|\S/g;
/** Anything else on the right of a `replace` is another module. */
const FOLDER = /^(?:\.\.?(?:[/\\]|$)|[/\\]|[a-z]:[/\\])/i;
const FIRST_DECLARATION = /^(?:func|type|var|const)\b/m;
const QUOTED_IMPORT = /["`]([\w.~+/-]+)["`]/g;

export const go: Language = {
  name: "Go",
  marker: /^go\.(?:mod|work)$|\.go$/,
  lockfiles: [],
  boundary: "go.mod",
  async *references(folder, manifests) {
    const work = folder === manifests.appPath ? await manifests.read(folder, "go.work") : undefined;
    if (work) yield* work.referToAll([...membersOf(work), ...replacingFolders(work)]);
    const [module] = await manifests.readAll(await manifests.nearest(folder, ["go.mod"]));
    if (!module) return;
    // `go mod vendor` has copied the replaced modules in.
    const isVendored = await manifests.kindOf(childOf(module.folder, "vendor/modules.txt"));
    const isPackage = module.folder !== folder && (await manifests.find(folder, ["**/*.go"])).length > 0;
    if (isPackage && !isWithin(manifests.appPath, module.folder)) yield* fromEnclosingModule(folder, module, manifests);
    yield* module.referToAll(replacingFolders(module), isVendored ? "optional" : "required");
    yield* fromWorkspace(folder, module, manifests);
  },
};

/** A folder such as `cmd/api` is a package of the module above it, and needs the other packages that it imports. */
async function* fromEnclosingModule(folder: string, module: Manifest, manifests: Manifests): AsyncGenerator<Reference> {
  const name = nameOf(module);
  const packages = [...(await importsOf(folder, manifests))].filter((path) => isWithin(name, path));
  yield* packages.map((path) => module.refer(below(name, path)));
  // Beside a package.json, a Go file may be only a tool.
  const need = (await manifests.filesIn(folder, ["package.json"])).length > 0 ? "optional" : "preferred";
  yield* module.referToAll(await manifests.find(module.folder, ["go.mod", "go.sum", "vendor"]), need);
}

/** Go reads every member's go.mod to choose versions, but compiles only the members that are imported. */
async function* fromWorkspace(folder: string, module: Manifest, manifests: Manifests): AsyncGenerator<Reference> {
  const [work] = await manifests.readAll(await manifests.nearest(folder, ["go.work"]));
  if (!work || isWithin(manifests.appPath, work.folder) || !membersOf(work).includes(module.folder)) return;
  const members = await manifests.readAll(membersOf(work).map((member) => childOf(member, "go.mod")));
  const others = members.filter((member) => member !== module);
  const offered = others.flatMap((other) => [[nameOf(other), other.folder] as const, ...replacementsOf(other)]);
  const required = directivesOf(module, "require").map(([name = ""]) => name);
  const wanted = [...required, ...(await importsOf(folder, manifests))];
  // An import belongs to the module with the longest name that it starts with.
  const names = [nameOf(module), ...offered.map(([name]) => name)].sort((one, other) => other.length - one.length);
  const usedNames = new Set(wanted.map((path) => names.find((name) => isWithin(name, path))));
  const used = offered.filter(([name]) => usedNames.has(name) && name !== nameOf(module)).map(([, path]) => path);
  yield* work.referToAll([...used, ...replacingFolders(work)]);

  const need = used.length > 0 || directivesOf(work, "replace").length > 0 ? "required" : "optional";
  yield* work.referToAll(await manifests.find(work.folder, ["go.work", "go.work.sum", "vendor"]), need);
  yield* work.referToAll(
    membersOf(work).map((member) => childOf(member, "go.mod")),
    "optional",
  );
  for (const [, other] of offered)
    yield* work.referToAll(await manifests.filesIn(other, ["go.mod", "go.sum"]), "optional");
}

async function importsOf(folder: string, manifests: Manifests): Promise<Set<string>> {
  const imports = new Set<string>();
  for await (const { text } of manifests.codeAt(folder, /\.go$/)) {
    const [header = ""] = text.replace(/^\s*\/\*[\s\S]*?\*\//gm, "").split(FIRST_DECLARATION, 1);
    for (const [, path = ""] of header.matchAll(QUOTED_IMPORT)) imports.add(path);
  }
  return imports;
}

function nameOf(module: Manifest): string {
  const name = directivesOf(module, "module")[0]?.[0];
  if (!name) throw new UnreadableManifest(module.path);
  return name;
}

function membersOf(work: Manifest): string[] {
  return directivesOf(work, "use").map(([path = ""]) => work.resolve(path));
}

function replacingFolders(manifest: Manifest): string[] {
  return replacementsOf(manifest).map(([, folder]) => folder);
}

/** Returns the folder of each module that is replaced by one. */
function replacementsOf(manifest: Manifest): [name: string, folder: string][] {
  return directivesOf(manifest, "replace").flatMap((words): [string, string][] => {
    const [name, target] = [words[0], words[words.indexOf("=>") + 1]];
    if (!words.includes("=>") || !name || !target) throw new UnreadableManifest(manifest.path);
    return FOLDER.test(target) ? [[name, manifest.resolve(target)]] : [];
  });
}

/** Returns the words after each `verb`, whether it stands on their line or opens a block around them. */
function directivesOf({ path, text }: Manifest, verb: string): string[][] {
  const directives: string[][] = [];
  let block: string | undefined;
  for (const line of text.split("\n")) {
    const tokens = (line.match(TOKEN) ?? []).filter((token) => !token.startsWith("//"));
    if (tokens.some((token) => token === '"' || token === "`")) throw new UnreadableManifest(path);
    const words = tokens
      .filter((token) => token !== "(" && token !== ")")
      .map((word) => word.replace(/^["`]|["`]$/g, ""));
    const opener = block ?? words.shift();
    if (opener === verb && words.length > 0) directives.push(words);
    if (tokens.includes("(")) block = opener;
    if (tokens.includes(")")) block = undefined;
  }
  if (block !== undefined) throw new UnreadableManifest(path);
  return directives;
}
