import { type Language, type Manifest, type Manifests, type Reference, withoutComments } from "../manifests.js";
import { childOf, foldersAbove, isWithin } from "../paths.js";

const BUILD_SCRIPTS = ["build.gradle", "build.gradle.kts"];
const SETTINGS = ["settings.gradle", "settings.gradle.kts"];
const ROOT_FILES = [
  "{build,settings}.gradle{,.kts}",
  "{,settings-}gradle.{properties,lockfile}",
  "gradle",
  "gradlew{,.bat}",
  "buildSrc",
];

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//;
const INCLUDE = /\binclude\b[\s(]*((?:["'][^"'\n]+["'][\s,]*)+)/g;
const INCLUDED_BUILD = /\bincludeBuild[\s(]*["']([^"'\n]+)["']/g;
const PROJECT_FOLDER = /\bproject\(\s*["']([^"'\n]+)["']\s*\)\.projectDir\s*=\s*(?:[^"'\n]*["']([^"'$\n]+)["'])?/g;
const USED_PROJECT = /\bproject\(\s*(?:path\s*[:=]\s*)?["']([^"'\n]+)["'](?!\s*\)\s*\{)|\bprojects\.([\w.]+)/g;
const PATH_UP = /["'](?:\$\{?projectDir\}?\/)?(\.\.\/[^"'$\n]*)["']/g;
const PATH_FROM_ROOT =
  /["']\$\{?(?:rootDir|rootProject\.projectDir)\}?\/([^"'$\n]+)["']|\brootProject\.files?\(\s*["']([^"'$\n]+)["']/g;

export const gradle: Language = {
  name: "Gradle",
  marker: /^(?:build|settings)\.gradle(?:\.kts)?$/,
  lockfiles: [],
  async *references(folder, manifests) {
    const [script] = await manifests.readAll(await manifests.filesIn(folder, BUILD_SCRIPTS));
    if (script) yield* script.referToAll(await manifests.find(folder, script.findAll(PATH_UP, COMMENT)), "preferred");
    const [settings] = await manifests.readAll(await manifests.nearest(folder, SETTINGS));
    if (!settings) return;
    const projects = projectsOf(settings);
    const includedBuilds = settings.findAll(INCLUDED_BUILD, COMMENT).map((path) => settings.refer(path));
    if (settings.folder === folder) {
      yield* [...includedBuilds, ...[...projects.values()].map((path) => settings.refer(path))];
    } else if (script && !isWithin(manifests.appPath, settings.folder)) {
      yield* includedBuilds;
      yield* fromRootProject(script, settings, manifests);
    }
  },
};

/** Gradle configures every project of a build, but compiles only those that are used. */
async function* fromRootProject(script: Manifest, settings: Manifest, manifests: Manifests): AsyncGenerator<Reference> {
  const root = settings.folder;
  const projects = projectsOf(settings);
  yield* settings.referToAll(await manifests.find(root, ROOT_FILES), "preferred");
  for (const path of projects.values()) {
    if (path !== undefined)
      yield* settings.referToAll(await manifests.filesIn(settings.resolve(path), BUILD_SCRIPTS), "optional");
  }
  // The scripts of the projects above may give dependencies to those below them.
  const above = foldersAbove(script.folder).filter((folder) => isWithin(root, folder));
  const parents = await manifests.readAll(
    above.flatMap((folder) => BUILD_SCRIPTS.map((name) => childOf(folder, name))),
  );
  for (const each of [script, ...parents]) {
    yield* each.referToAll(await manifests.find(root, each.findAll(PATH_FROM_ROOT, COMMENT)), "preferred");
    for (const name of each.findAll(USED_PROJECT, COMMENT)) {
      // Settings may include their projects in a loop, and then a project's name gives its folder.
      const path = projects.has(keyOf(name)) ? projects.get(keyOf(name)) : await findByName(name, root, manifests);
      yield each.refer(path, "required", root);
    }
  }
}

async function findByName(name: string, root: string, manifests: Manifests): Promise<string | undefined> {
  return (await manifests.kindOf(childOf(root, folderOf(name)))) ? folderOf(name) : undefined;
}

/** Returns each project's folder as it is written, or nothing for one that is computed. */
function projectsOf(settings: Manifest): Map<string, string | undefined> {
  const names = settings.findAll(INCLUDE, COMMENT).flatMap((list) => list.match(/[^"',\s]+/g) ?? []);
  const projects = new Map<string, string | undefined>(
    names.filter((name) => !name.includes("$")).map((name) => [keyOf(name), folderOf(name)]),
  );
  for (const [, name = "", path] of withoutComments(settings.text, COMMENT).matchAll(PROJECT_FOLDER))
    projects.set(keyOf(name), path);
  return projects;
}

function folderOf(name: string): string {
  return name.replace(/^:/, "").replaceAll(":", "/");
}

/** The project `:libs:shop-core` is also written `projects.libs.shopCore`. */
function keyOf(name: string): string {
  return name
    .replace(/^:|[-_]/g, "")
    .replaceAll(":", ".")
    .toLowerCase();
}
