import type { Language, Manifest, Manifests, Reference } from "../manifests.js";
import { childOf, isWithin } from "../paths.js";

const COMMENT = /<!--[\s\S]*?-->/g;
/** These elements hold the coordinates of other artifacts than the project's own. */
const OTHER_ARTIFACTS = /<(parent|dependencyManagement|dependencies|build|reporting|profiles)>[\s\S]*?<\/\1>/g;
const PATH_ELEMENTS = ["systemPath", "directory", "sourceDirectory", "source"];
const PROJECT_FOLDER = /^\$\{(?:project\.)?basedir\}/;

export const maven: Language = {
  name: "Maven",
  marker: /^pom\.xml$/,
  lockfiles: [],
  async *references(folder, manifests) {
    const pom = await manifests.read(folder, "pom.xml");
    if (!pom) return;
    if (isWithin(manifests.appPath, folder))
      yield* pom.referToAll((await modulesOf(pom, manifests)).map((module) => module.folder));
    const written = PATH_ELEMENTS.flatMap((name) => textsOf(pom.text, name)).map((path) =>
      path.replace(PROJECT_FOLDER, "."),
    );
    yield* pom.referToAll(
      await manifests.find(
        folder,
        written.filter((path) => path.includes("..")),
      ),
    );

    const parents = await parentsOf(pom, manifests);
    yield* pom.referToAll(parents.map(({ path }) => path));
    yield* fromReactor(pom, parents, manifests);
  },
};

/** The modules that are built together find each other by their coordinates. Maven loads the pom.xml of each. */
async function* fromReactor(pom: Manifest, parents: Manifest[], manifests: Manifests): AsyncGenerator<Reference> {
  const reactor = new Set(parents);
  for await (const above of manifests.atOrAbove(pom.folder, ["pom.xml"])) reactor.add(above);
  let isModule = false;
  for (const aggregator of reactor) {
    const modules = await modulesOf(aggregator, manifests);
    isModule ||= modules.includes(pom);
    for (const module of modules) reactor.add(module);
  }
  if (!isModule) return;

  // A module inherits its parents' dependencies and plugins.
  const used = new Set([pom, ...parents].flatMap(artifactsUsedBy));
  const modules = [...reactor].filter((module) => module !== pom && used.has(artifactIdOf(module.text) ?? ""));
  yield* pom.referToAll(modules.map(({ folder }) => folder));
  if (pom.folder !== manifests.appPath) return;
  yield* pom.referToAll(
    [...reactor].map(({ path }) => path),
    "optional",
  );
  for (const { folder } of parents)
    yield* pom.referToAll(await manifests.find(folder, [".mvn", "mvnw", "mvnw.cmd"]), "optional");
}

/** A parent that is not at its `relativePath` comes from a repository. */
async function parentsOf(pom: Manifest, manifests: Manifests): Promise<Manifest[]> {
  const line = new Set([pom]);
  for (const child of line) {
    const [element] = textsOf(child.text, "parent");
    if (element === undefined || /<relativePath\s*\/>/.test(element)) break;
    const [path = ".."] = textsOf(element, "relativePath");
    const parent = path ? await manifests.read(pomAt(child.resolve(path))) : undefined;
    if (parent && artifactIdOf(parent.text) === textsOf(element, "artifactId")[0]) line.add(parent);
  }
  return [...line].slice(1);
}

async function modulesOf(pom: Manifest, manifests: Manifests): Promise<Manifest[]> {
  const paths = [...textsOf(pom.text, "module"), ...textsOf(pom.text, "subproject")];
  return manifests.readAll(paths.map((path) => pomAt(pom.resolve(path))));
}

/** Maven takes the path of a project's folder, or of its file. */
function pomAt(path: string): string {
  return path.endsWith(".xml") ? path : childOf(path, "pom.xml");
}

/** A dependency whose version is only managed is not yet used. */
function artifactsUsedBy({ text }: Manifest): string[] {
  const own = artifactIdOf(text);
  const unmanaged = text.replace(COMMENT, "").replace(/<(parent|dependencyManagement)>[\s\S]*?<\/\1>/g, "");
  return textsOf(unmanaged, "artifactId").filter((id) => id !== own);
}

function artifactIdOf(xml: string): string | undefined {
  return textsOf(xml.replace(COMMENT, "").replace(OTHER_ARTIFACTS, ""), "artifactId")[0];
}

function textsOf(xml: string, element: string): string[] {
  const matches = xml.replace(COMMENT, "").matchAll(new RegExp(`<${element}\\s*>([\\s\\S]*?)</${element}\\s*>`, "g"));
  return [...matches].map(([, text = ""]) => text.trim());
}
