import { posix } from "node:path";
import { z } from "zod";
import type { Language, Manifest, Manifests, Reference } from "../manifests.js";
import { childOf, foldersAbove, isWithin, parentOf } from "../paths.js";

const WORKSPACE_FILES = ["Cargo.toml", "Cargo.lock", "rust-toolchain", "rust-toolchain.toml"];
const CONFIG_FILES = [".cargo/config", ".cargo/config.toml"];

const paths = z.array(z.string()).default([]);
const Dependency = z.object({ path: z.string().optional(), workspace: z.boolean().optional() }).catch({});
const Dependencies = z.record(z.string(), Dependency).default({});
const Patches = z.record(z.string(), Dependencies).default({});
/** Cargo loads every path dependency to resolve versions, even one for tests or for another platform. */
const Tables = z.object({
  dependencies: Dependencies,
  "dev-dependencies": Dependencies,
  dev_dependencies: Dependencies,
  "build-dependencies": Dependencies,
  build_dependencies: Dependencies,
});
const Target = z.object({ path: z.string().optional() });

const Cargo = z.object({
  package: z
    .looseObject({ workspace: z.string().optional(), build: z.string().optional().catch(undefined) })
    .prefault({}),
  lints: Dependency,
  lib: Target.prefault({}),
  bin: z.array(Target).default([]),
  target: z.record(z.string(), Tables).default({}),
  patch: Patches,
  replace: Dependencies,
  workspace: z.object({ members: paths, exclude: paths, dependencies: Dependencies }).optional(),
});
const Config = z.object({ paths, patch: Patches });

export const rust: Language = {
  name: "Rust",
  marker: /^Cargo\.toml$/,
  lockfiles: ["Cargo.lock"],
  async *references(folder, manifests) {
    const manifest = await manifests.read(folder, "Cargo.toml");
    if (!manifest) return;
    const cargo = manifest.parse(Cargo);
    const dependencies = [manifest.parse(Tables), ...Object.values(cargo.target)]
      .flatMap((tables) => Object.values(tables))
      .flatMap((table) => Object.entries(table));
    yield* pathsOf(manifest, [...dependencies.map(([, dependency]) => dependency), ...overridesOf(manifest)]);
    // A crate's root file finds its modules beside itself.
    const roots = [cargo.lib, ...cargo.bin].map(({ path }) => ({
      path: path?.startsWith("..") ? posix.dirname(path) : undefined,
    }));
    yield* pathsOf(manifest, [...roots, { path: cargo.package.build }]);

    const root = await findWorkspaceRoot(manifest, manifests);
    if (root) {
      const shared = root.parse(Cargo).workspace?.dependencies ?? {};
      const inherited = dependencies.filter(([, { workspace }]) => workspace).map(([name]) => shared[name] ?? {});
      const inherits = inherited.length > 0 || [cargo.lints, ...Object.values(cargo.package)].some(isInherited);
      if (inherits) yield* [...manifest.referToAll([root.path]), ...pathsOf(root, inherited)];
      if (folder === manifests.appPath) yield* fromWorkspace(manifest, root, inherits, manifests);
    }
    if (folder === manifests.appPath) yield* fromConfigFiles(folder, manifests);
  },
};

/** Cargo loads no workspace unless each member has its manifest and its targets' files. */
async function* fromWorkspace(
  app: Manifest,
  root: Manifest,
  inherits: boolean,
  manifests: Manifests,
): AsyncGenerator<Reference> {
  const { workspace, package: rootPackage } = root.parse(Cargo);
  const members = await manifests.members(
    root.folder,
    workspace?.members ?? [],
    workspace?.exclude ?? [],
    "Cargo.toml",
  );
  if (root === app) return yield* root.referToAll(members.map(({ folder }) => folder));
  if (!inherits && !members.includes(app)) return;
  yield* root.referToAll(
    [...(await manifests.filesIn(root.folder, WORKSPACE_FILES)), ...members.map(({ path }) => path)],
    "preferred",
  );
  yield* pathsOf(root, overridesOf(root));
  const others = "name" in rootPackage ? [root, ...members] : members;
  yield* root.referToAll(
    others.map(({ folder }) => folder),
    "incidental",
  );
}

async function* fromConfigFiles(folder: string, manifests: Manifests): AsyncGenerator<Reference> {
  for (const base of [folder, ...foldersAbove(folder)]) {
    for (const config of await manifests.readAll(CONFIG_FILES.map((name) => childOf(base, name)))) {
      const { paths, patch } = config.parse(Config);
      const patched = Object.values(patch).flatMap((table) => Object.values(table).flatMap(({ path }) => path ?? []));
      const written = [...paths, ...patched];
      // These paths start at the folder that holds `.cargo`.
      yield* written.map((path) => config.refer(path, "required", parentOf(config.folder)));
      if (written.length > 0) yield* config.referToAll([config.path]);
    }
  }
}

async function findWorkspaceRoot(manifest: Manifest, manifests: Manifests): Promise<Manifest | undefined> {
  const named = manifest.parse(Cargo).package.workspace;
  if (named !== undefined) return manifests.read(manifest.resolve(named), "Cargo.toml");
  for await (const root of manifests.atOrAbove(manifest.folder, ["Cargo.toml"])) {
    const { workspace } = root.parse(Cargo);
    const holdsCrate = (path: string): boolean => isWithin(root.resolve(path), manifest.folder);
    if (workspace && (!workspace.exclude.some(holdsCrate) || workspace.members.some(holdsCrate))) return root;
  }
  return undefined;
}

function overridesOf(manifest: Manifest): z.infer<typeof Dependency>[] {
  const { patch, replace } = manifest.parse(Cargo);
  return [...Object.values(patch), replace].flatMap((table) => Object.values(table));
}

function isInherited(field: unknown): boolean {
  return Dependency.parse(field).workspace === true;
}

function pathsOf(manifest: Manifest, dependencies: readonly { path?: string }[]): Reference[] {
  return dependencies.flatMap(({ path }) => (path === undefined ? [] : manifest.refer(path)));
}
