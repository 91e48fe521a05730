import type { Language, Manifest, Manifests, Reference } from "../manifests.js";
import type { Need } from "../source.js";

const COMMENT = /#.*|(?<=^|\n)=begin[\s\S]*?\n=end/;
/** Each of these finds the expression after a keyword, up to the end of its line. */
const GEM_PATH = /(?:\bpath:|(?::path|["']path["'])\s*=>|["']path["']:|^[ \t]*path(?=[ (])(?!\s*=)\(?)\s*(?=(.*))/gm;
const INCLUDED_GEMFILE = /\beval_gemfile[ (]\s*(.*)/g;
const VERSION_FILE = /^\s*ruby[ (]\s*file:\s*(.*)/gm;
const LOCKED_PATH = /^PATH\n +remote: (.+)/gm;
const STRING =
  /^(?:File\.(?:expand_path|join)\(\s*(?:__dir__,\s*)?)?(?:"(?:#\{__dir__\}\/)?((?:(?!#\{)[^"])*)"|'([^']*)')(.*)/;

export const ruby: Language = {
  name: "Ruby",
  marker: /^(?:Gemfile|gems\.rb)$/,
  lockfiles: ["Gemfile.lock", "gems.locked"],
  async *references(folder, manifests) {
    // Bundler reads no library's Gemfile, though that says where the library's own dependencies are.
    const need = folder === manifests.appPath ? "required" : "optional";
    const [lockfile] = await manifests.readAll(await manifests.filesIn(folder, ruby.lockfiles));
    const locked = lockfile?.findAll(LOCKED_PATH).map((path) => lockfile.refer(path.trim(), need));
    yield* locked ?? [];
    for (const gemfile of await manifests.readAll(await manifests.filesIn(folder, ruby.marker))) {
      for await (const reference of readGemfile(gemfile, need, manifests, new Set())) {
        // A lockfile has what the Gemfile's code came to, which settles a computed or conditional path.
        if (reference.path !== undefined || !locked) yield reference;
      }
    }
  },
};

async function* readGemfile(
  gemfile: Manifest,
  need: Need,
  manifests: Manifests,
  seen: Set<Manifest>,
): AsyncGenerator<Reference> {
  if (seen.has(gemfile)) return;
  seen.add(gemfile);
  for (const pattern of [GEM_PATH, VERSION_FILE, INCLUDED_GEMFILE]) {
    for (const expression of gemfile.findAll(pattern, COMMENT)) {
      const reference = gemfile.refer(evaluate(expression), need);
      yield reference;
      const included = pattern === INCLUDED_GEMFILE && reference.path && (await manifests.read(reference.path));
      if (included) yield* readGemfile(included, need, manifests, seen);
    }
  }
}

/** Returns the path that an expression starts with, if it is a plain string or one taken from the Gemfile's folder. */
function evaluate(expression: string): string | undefined {
  const [, double, single, rest = ""] = STRING.exec(expression) ?? [];
  const path = double ?? single;
  if (path === undefined || /^\s*(?:\+|,\s*["'])/.test(rest)) return undefined;
  return /^\s*,\s*__FILE__/.test(rest) ? `Gemfile/${path}` : path;
}
