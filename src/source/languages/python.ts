import { z } from "zod";
import type { Language, Manifest, Manifests, Reference } from "../manifests.js";
import { childOf, isWithin } from "../paths.js";
import type { Need } from "../source.js";
import { pathInRequirement, readRequirements } from "./python-requirements.js";

const REQUIREMENTS = /^(?:[\w.-]*[-_.])?requirements(?:[-_.][\w.-]*)?\.(?:txt|in)$/;
const WORKSPACE_FILES = ["pyproject.toml", "uv.lock", "uv.toml", ".python-version"];

const table = <T extends z.ZodType>(value: T) => z.record(z.string(), value).default({});
/** A dependency group may also hold a table that includes another group. */
const Requirements = z
  .array(z.unknown())
  .default([])
  .transform((entries) => entries.filter((entry) => typeof entry === "string"));
const Location = z.object({ path: z.string().optional(), file: z.string().optional() }).catch({});
/** A package has a version, a location, or a list of them for several platforms. */
const Sources = table(z.union([z.array(Location), Location.transform((location) => [location])]));

const Pyproject = z.object({
  project: z
    .object({ name: z.string().optional(), dependencies: Requirements, "optional-dependencies": table(Requirements) })
    .prefault({}),
  "build-system": z.object({ requires: Requirements }).prefault({}),
  "dependency-groups": table(Requirements),
  tool: z
    .object({
      uv: z
        .object({
          sources: Sources,
          "dev-dependencies": Requirements,
          workspace: z.object({ members: Requirements, exclude: Requirements }).optional(),
        })
        .prefault({}),
      poetry: z
        .object({
          dependencies: Sources,
          "dev-dependencies": Sources,
          group: table(z.object({ dependencies: Sources })),
          packages: z.array(z.object({ include: z.string(), from: z.string().default(".") })).default([]),
        })
        .prefault({}),
      pdm: z.object({ "dev-dependencies": table(Requirements) }).prefault({}),
    })
    .prefault({}),
});
type Pyproject = z.infer<typeof Pyproject>;

export const python: Language = {
  name: "Python",
  marker: new RegExp(`^(?:pyproject\\.toml|Pipfile|requirements)$|${REQUIREMENTS.source}`),
  lockfiles: ["uv.lock", "poetry.lock", "pdm.lock", "Pipfile.lock", "pylock.toml"],
  async *references(folder, manifests) {
    const files = [
      ...(await manifests.filesIn(folder, REQUIREMENTS)),
      ...(await manifests.find(folder, ["requirements/*.{txt,in}"])),
    ];
    for (const file of await manifests.readAll(files)) {
      // Builders install from this one file, and pip reads none of a library's.
      const need = file.path === childOf(manifests.appPath, "requirements.txt") ? "required" : "optional";
      yield* readRequirements(file, folder, need, manifests);
    }
    const pipfile = await manifests.read(folder, "Pipfile");
    if (pipfile) yield* fromPipfile(pipfile);
    const pyproject = await manifests.read(folder, "pyproject.toml");
    if (!pyproject) return;
    yield* fromPyproject(pyproject, manifests);
    yield* fromUvWorkspace(pyproject, manifests);
  },
};

function fromPipfile(pipfile: Manifest): Reference[] {
  return Object.entries(pipfile.parse(table(Sources.catch({})))).flatMap(([category, packages]) =>
    pathsInSources(packages, pipfile, category === "packages" ? "required" : "optional"),
  );
}

async function* fromPyproject(manifest: Manifest, manifests: Manifests): AsyncGenerator<Reference> {
  const pyproject = manifest.parse(Pyproject);
  const { uv, poetry } = pyproject.tool;
  for (const [requirement, need] of requirementsOf(pyproject)) {
    yield* pathInRequirement(requirement, manifest, need, manifest.folder);
  }
  yield* pathsInSources(uv.sources, manifest, "required");
  yield* pathsInSources(poetry.dependencies, manifest, "required");
  yield* pathsInSources(poetry["dev-dependencies"], manifest, "optional");
  for (const [name, { dependencies }] of Object.entries(poetry.group)) {
    yield* pathsInSources(dependencies, manifest, name === "main" ? "required" : "optional");
  }
  const packages = poetry.packages.map(({ from, include }) => `${from}/${include}`);
  yield* manifest.referToAll(await manifests.find(manifest.folder, packages));
}

/** A member shares the root's lockfile and sources, and may depend on another member by its name alone. */
async function* fromUvWorkspace(manifest: Manifest, manifests: Manifests): AsyncGenerator<Reference> {
  const workspace = await findUvWorkspace(manifest, manifests);
  if (!workspace) return;
  const { root, members } = workspace;
  if (root === manifest && manifest.folder === manifests.appPath)
    yield* root.referToAll(members.map(({ folder }) => folder));
  const own = manifest.parse(Pyproject);
  const requirements = requirementsOf(own).map(([requirement]) => requirement);
  const used = new Set([...requirements, ...Object.keys(own.tool.uv.sources)].map(nameIn));
  const isUsed = (other: Manifest): boolean =>
    other !== manifest && used.has(nameIn(other.parse(Pyproject).project.name));
  yield* manifest.referToAll([root, ...members].filter(isUsed).map(({ folder }) => folder));
  const inherited = Object.entries(root.parse(Pyproject).tool.uv.sources).filter(([name]) => used.has(nameIn(name)));
  yield* pathsInSources(Object.fromEntries(inherited), root, "required");
  if (!isWithin(manifests.appPath, manifest.folder)) return;
  yield* root.referToAll(
    [...(await manifests.filesIn(root.folder, WORKSPACE_FILES)), ...members.map(({ path }) => path)],
    "preferred",
  );
}

async function findUvWorkspace(
  manifest: Manifest,
  manifests: Manifests,
): Promise<{ root: Manifest; members: Manifest[] } | undefined> {
  for await (const root of manifests.atOrAbove(manifest.folder, ["pyproject.toml"])) {
    const { workspace } = root.parse(Pyproject).tool.uv;
    if (!workspace) continue;
    const members = await manifests.members(root.folder, workspace.members, workspace.exclude, "pyproject.toml");
    return root === manifest || members.includes(manifest) ? { root, members } : undefined;
  }
  return undefined;
}

function requirementsOf(pyproject: Pyproject): [requirement: string, need: Need][] {
  const { project, tool } = pyproject;
  const groups = [project["optional-dependencies"], pyproject["dependency-groups"], tool.pdm["dev-dependencies"]];
  const optional = [...groups.flatMap((group) => Object.values(group).flat()), ...tool.uv["dev-dependencies"]];
  return [
    ...[...project.dependencies, ...pyproject["build-system"].requires].map((each): [string, Need] => [
      each,
      "required",
    ]),
    ...optional.map((each): [string, Need] => [each, "optional"]),
  ];
}

function pathsInSources(sources: z.infer<typeof Sources>, manifest: Manifest, need: Need): Reference[] {
  return Object.values(sources)
    .flat()
    .flatMap(({ path, file = "" }) =>
      path ? manifest.refer(path, need) : pathInRequirement(file, manifest, need, manifest.folder),
    );
}

/** Returns a requirement's name in the one spelling that Python compares. */
function nameIn(requirement = ""): string | undefined {
  return /^\s*([\w.-]+)/
    .exec(requirement)?.[1]
    ?.toLowerCase()
    .replace(/[-_.]+/g, "-");
}
