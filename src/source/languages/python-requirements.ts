// Reads requirements as pip writes them, in a requirements file or as one string of a pyproject.toml.
import { unescape as unescapeUrl } from "node:querystring";
import type { Manifest, Manifests, Reference } from "../manifests.js";
import type { Need } from "../source.js";

const INCLUDE = /^(?:-[rc]|--requirement\b|--constraint\b)[\s=]*(.+)/;
const PATH_OPTION = /^(?:-[ef]|--editable\b|--find-links\b)[\s=]*/;
const NAME_BEFORE_URL = /^[\w.-]+\s*(?:\[[^\]]*\])?\s*@\s*/;
const AFTER_PATH = /\s*;.*|\s+--\w.*|#.*|\[[^\]]*\]\s*(?=[;#]|$)/g;
/** PDM, Hatch and the shell each have a word for the project's folder. */
const PROJECT_FOLDER = /^(?:file:\/*)?(?:\$\{(?:PROJECT_ROOT|PWD)\}|\{root:(?:uri|real)\})/;
const REMOTE_URL = /^(?!(?:git\+)?file:)[a-z][\w+.-]+:|^git@/i;

/** pip finds an included file from the file that names it, but a package from `project`, the folder that it runs in. */
export async function* readRequirements(
  file: Manifest,
  project: string,
  need: Need,
  manifests: Manifests,
  seen = new Set<Manifest>(),
): AsyncGenerator<Reference> {
  if (seen.has(file)) return;
  seen.add(file);
  const lines = file.text
    .replace(/(?:^|\s)#.*/gm, "\n")
    .replaceAll("\\\n", "")
    .split("\n");
  for (const line of lines.map((each) => each.trim())) {
    const included = INCLUDE.exec(line)?.[1]?.replace(/^["']|["']$/g, "");
    if (included === undefined) yield* pathInRequirement(line, file, need, project);
    if (included === undefined || REMOTE_URL.test(included)) continue;
    yield file.refer(included.includes("${") ? undefined : included, need);
    const next = await manifests.read(file.resolve(included));
    if (next) yield* readRequirements(next, project, need, manifests, seen);
  }
}

/** Returns the path that a requirement names, if it is not one for an index or a remote URL. */
export function pathInRequirement(requirement: string, manifest: Manifest, need: Need, project: string): Reference[] {
  const written = requirement.replace(PATH_OPTION, "").replace(NAME_BEFORE_URL, "").replace(AFTER_PATH, "").trim();
  const target = written
    .replace(/^["']|["']$/g, "")
    .replace(/^\{root((?::parent)+):uri\}/, (_, parents: string) => `.${parents.replaceAll(":parent", "/..")}`)
    .replace(PROJECT_FOLDER, ".");
  const isUrl = /^(?:git\+)?file:/.test(target);
  if (!isUrl && (REMOTE_URL.test(target) || !/^(?:[./\\]|[\w.-]+[/\\]|[a-z]:[/\\])/i.test(target))) return [];
  const path = isUrl ? unescapeUrl(target.replace(/^(?:git\+)?file:(?:\/\/(?:localhost)?)?/, "")) : target;
  return [manifest.refer(path.includes("${") ? undefined : path, need, project)];
}
