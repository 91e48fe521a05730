import { posix } from "node:path";
import { unescape as unescapeUrl } from "node:querystring";
import type { Language, Manifest, Manifests, Reference } from "../manifests.js";
import { isWithin, parentOf } from "../paths.js";
import type { Need } from "../source.js";

const PROJECT = /\.(?:cs|fs|vb)proj$/;
const SOLUTION = /\.slnx?$/;
const PROJECT_IN_SOLUTION = /"([^"\n]+\.(?:cs|fs|vb)proj)"/g;
const COMMENT = /<!--[\s\S]*?-->/;
const PROJECT_REFERENCE = /<ProjectReference\b[^>]*?\bInclude\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const IMPORT = /<Import\b[^>]*?\bProject\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const OTHER_ITEM = /<(?!ProjectReference)\w+\b[^>]*?\bInclude\s*=\s*(?:"([^"]*)"|'([^']*)')|<HintPath>([^<]*)/g;
const FILE_ABOVE = /GetPathOfFileAbove|GetDirectoryNameOfFileAbove/;

/** MSBuild and NuGet look for each of these in the project's folder, and then in those above it. */
const IMPLICIT_FILES: [name: RegExp, need: Need][] = [
  [/^Directory\.Packages\.props$/, "required"],
  [/^Directory\.Build\.props$/, "preferred"],
  [/^Directory\.Build\.targets$/, "preferred"],
  [/^global\.json$/, "optional"],
  [/^nuget\.config$/i, "optional"],
];

export const dotnet: Language = {
  name: ".NET",
  marker: new RegExp(`${PROJECT.source}|${SOLUTION.source}`),
  lockfiles: [],
  async *references(folder, manifests) {
    const projects = await manifests.readAll(await manifests.filesIn(folder, PROJECT));
    // A solution beside a project often lists others that the project does not use.
    const solutions = projects.length > 0 ? [] : await manifests.readAll(await manifests.filesIn(folder, SOLUTION));
    for (const solution of solutions) {
      yield* solution.findAll(PROJECT_IN_SOLUTION).map((path) => solution.refer(`${path}/..`));
    }
    for (const project of projects) {
      const seen = new Set<string>();
      yield* readProjectFile(project, folder, manifests, seen);
      for (const [name, need] of IMPLICIT_FILES) {
        for (const file of await manifests.readAll(await manifests.nearest(folder, name))) {
          yield* project.referToAll([file.path], need);
          yield* readProjectFile(file, folder, manifests, seen);
        }
      }
    }
  },
};

/** An import is found from the file that names it, but an item from `project`, the folder of the project being built. */
async function* readProjectFile(
  file: Manifest,
  project: string,
  manifests: Manifests,
  seen: Set<string>,
): AsyncGenerator<Reference> {
  if (seen.has(file.path)) return;
  seen.add(file.path);
  const pathsIn = (pattern: RegExp): string[] =>
    file
      .findAll(pattern, COMMENT)
      .flatMap((list) => list.split(";"))
      .map((path) => path.trim())
      .filter(Boolean);

  for (const written of pathsIn(PROJECT_REFERENCE)) {
    const path = evaluate(written, file, project, project);
    if (path === undefined) yield file.refer(undefined);
    else yield* file.referToAll((await expand(path, manifests)).map((each) => file.resolve(`${each}/..`, "")));
  }
  for (const written of pathsIn(OTHER_ITEM).filter((path) => /\.\.|\$\(MSBuildThisFileDirectory/.test(path))) {
    const path = evaluate(written, file, project, project);
    // Such an item is often a file that is only shown in the editor, or that the build makes.
    if (path !== undefined && !isWithin(project, path))
      yield* file.referToAll(await manifests.find("", [path]), "preferred");
  }
  for (const written of pathsIn(IMPORT)) {
    const path = evaluate(written, file, project, file.folder);
    const above = FILE_ABOVE.test(written) && file.folder !== "";
    const found = above
      ? await manifests.nearest(parentOf(file.folder), [posix.basename(file.path)])
      : await manifests.find("", path === undefined ? [] : [path]);
    yield* file.referToAll(found, "preferred");
    for (const imported of await manifests.readAll(found)) yield* readProjectFile(imported, project, manifests, seen);
  }
}

/** Returns the path from the source's root, unless it holds a property that only MSBuild knows. */
function evaluate(written: string, file: Manifest, project: string, from: string): string | undefined {
  const [, property = "", rest = ""] = /^(?:\$\((\w+)\)[/\\]?)?(.*)/s.exec(written) ?? [];
  const bases: Record<string, string> = {
    "": from,
    MSBuildThisFileDirectory: file.folder,
    MSBuildProjectDirectory: project,
    ProjectDir: project,
  };
  const base = Object.hasOwn(bases, property) ? bases[property] : undefined;
  return base === undefined || /[$@]\(/.test(rest) ? undefined : file.resolve(unescapeUrl(rest), base);
}

function expand(path: string, manifests: Manifests): Promise<string[]> | string[] {
  return path.includes("*") ? manifests.find("", [path]) : [path];
}
