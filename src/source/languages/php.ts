import { z } from "zod";
import type { Language, Manifest, Manifests, Reference } from "../manifests.js";

/** PHP writes an empty map as a list, so each of these may be either. */
const entries = <T extends z.ZodType>(value: T) =>
  z.preprocess((written) => Object.values(written ?? {}), z.array(value));
const names = z.preprocess((written) => Object.keys(written ?? {}), z.array(z.string()));
const paths = entries(z.union([z.string(), z.array(z.string())])).transform((written) => written.flat());
const Autoload = z
  .object({ "psr-4": paths, "psr-0": paths, classmap: paths, files: paths })
  .catch({ "psr-4": [], "psr-0": [], classmap: [], files: [] })
  .transform((kinds) => Object.values(kinds).flat());

const Composer = z.object({
  name: z.string().optional(),
  repositories: entries(z.object({ type: z.string(), url: z.string() }).optional().catch(undefined)),
  require: names,
  "require-dev": names,
  autoload: Autoload,
  "autoload-dev": Autoload,
});

export const php: Language = {
  name: "PHP",
  marker: /^composer\.json$/,
  lockfiles: ["composer.lock"],
  async *references(folder, manifests) {
    const manifest = await manifests.read(folder, "composer.json");
    if (!manifest) return;
    const composer = manifest.parse(Composer);
    yield* manifest.referToAll(await manifests.find(folder, composer.autoload.filter(leavesFolder)));
    yield* manifest.referToAll(await manifests.find(folder, composer["autoload-dev"].filter(leavesFolder)), "optional");
    const local = composer.repositories.flatMap((each) =>
      each?.type === "path" || each?.type === "artifact" ? each.url : [],
    );
    // Composer reads no library's repositories, though they say where the library's own dependencies are.
    const need = folder === manifests.appPath ? "required" : "optional";
    yield* local.filter((url) => !isGlob(url)).map((url) => manifest.refer(url, need));
    for await (const reference of amongPackages(manifest, local.filter(isGlob), manifests))
      yield { ...reference, need };
  },
};

/** A glob offers many packages, of which only the required ones are installed. */
async function* amongPackages(manifest: Manifest, globs: string[], manifests: Manifests): AsyncGenerator<Reference> {
  const offered = await manifests.members(manifest.folder, globs, [], "composer.json");
  const composer = manifest.parse(Composer);
  const required = new Set([...composer.require, ...composer["require-dev"]].map((name) => name.toLowerCase()));
  for (const name of required) {
    for (const used of offered.filter((each) => each.parse(Composer).name?.toLowerCase() === name)) {
      yield* manifest.referToAll([used.folder]);
      for (const next of used.parse(Composer).require) required.add(next.toLowerCase());
    }
  }
}

function isGlob(url: string): boolean {
  return /[*?{]/.test(url);
}

function leavesFolder(path: string): boolean {
  return path.includes("..");
}
