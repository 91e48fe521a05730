import { z } from "zod";
import type { Language, Manifest, Manifests, Reference } from "../manifests.js";
import { childOf, isWithin } from "../paths.js";

const CONFIGS = ["deno.json", "deno.jsonc"];
const CODE = /\.[cm]?[jt]sx?$/;
const SPECIFIER = /\b(?:from|import)[\s(]*["']([^"'\n]+)["']/g;
const RELATIVE = /^\.\.?\//;

const paths = z.array(z.string()).default([]);
const Imports = z.record(z.string(), z.string().catch("")).default({});
const Config = z.object({
  name: z.string().optional(),
  imports: Imports,
  scopes: z.record(z.string(), Imports).default({}),
  importMap: z.string().optional(),
  workspace: z.union([paths, z.object({ members: paths }).transform(({ members }) => members)]).default([]),
  links: paths,
  patch: paths,
});

/** An alias is a bare specifier, or the start of some, with the path that it stands for. */
type Alias = [specifier: string, path: string];

export const deno: Language = {
  name: "Deno",
  marker: /^deno\.jsonc?$/,
  lockfiles: ["deno.lock"],
  async *references(folder, manifests) {
    const aliases: Alias[] = [];
    const named: string[] = [];
    const [config] = await manifests.readAll(await manifests.filesIn(folder, CONFIGS));
    if (config) {
      const { importMap, links, patch } = config.parse(Config);
      const map = importMap && !importMap.includes(":") ? await manifests.read(config.resolve(importMap)) : undefined;
      if (map) yield* config.referToAll([map.path]);
      yield* [...links, ...patch].map((path) => config.refer(path));
      // An alias for a folder around the project, such as the repository's root, counts only where it is imported.
      aliases.push(...aliasesOf(map ?? config));
      named.push(...aliases.map(([, path]) => path).filter((path) => !isWithin(path, folder)));
      yield* config.referToAll(named);
    }
    const workspace = await findWorkspace(folder, manifests);
    if (workspace) {
      const { root, members } = workspace;
      aliases.push(...aliasesOf(root), ...members.flatMap(aliasOfMember));
      const lockfiles = await manifests.filesIn(root.folder, deno.lockfiles);
      yield* root.referToAll([root.path, ...lockfiles, ...members.map(({ path }) => path)], "preferred");
    }
    if (manifests.appPath !== "") yield* followImports(folder, named, aliases, manifests);
  },
};

/** Deno needs no manifest to name another folder, since a module imports any file by its path. */
async function* followImports(
  folder: string,
  named: readonly string[],
  aliases: readonly Alias[],
  manifests: Manifests,
): AsyncGenerator<Reference> {
  const reached = new Set([folder, ...named.filter((path) => CODE.test(path))]);
  for (const path of reached) {
    for await (const module of manifests.codeAt(path, CODE)) {
      for (const specifier of module.findAll(SPECIFIER)) {
        const target = RELATIVE.test(specifier) ? module.resolve(specifier) : resolveAlias(specifier, aliases);
        if (target === undefined || isWithin(folder, target) || !(await manifests.kindOf(target))) continue;
        yield* module.referToAll([target]);
        if (CODE.test(target)) reached.add(target);
      }
    }
  }
}

function resolveAlias(specifier: string, aliases: readonly Alias[]): string | undefined {
  const bare = specifier.replace(/^jsr:\/?(@[^/]+\/[^@/]+).*/, "$1");
  const fits = ([name]: Alias): boolean => isWithin(name.replace(/\/$/, ""), bare);
  const [name, path] = aliases.filter(fits).sort(([one], [other]) => other.length - one.length)[0] ?? [];
  return name?.endsWith("/") ? childOf(path ?? "", bare.slice(name.length)) : path;
}

function aliasesOf(config: Manifest): Alias[] {
  const { imports, scopes } = config.parse(Config);
  return [imports, ...Object.values(scopes)]
    .flatMap((map) => Object.entries(map))
    .filter(([, target]) => RELATIVE.test(target))
    .map(([name, target]) => [name, config.resolve(target)]);
}

function aliasOfMember(member: Manifest): Alias[] {
  const { name } = member.parse(Config);
  return name ? [[name, member.folder]] : [];
}

async function findWorkspace(
  folder: string,
  manifests: Manifests,
): Promise<{ root: Manifest; members: Manifest[] } | undefined> {
  for await (const root of manifests.atOrAbove(folder, CONFIGS)) {
    const members = await manifests.members(root.folder, root.parse(Config).workspace, [], "deno.json{,c}");
    if (members.some((member) => member.folder === folder)) return { root, members };
  }
  return undefined;
}
