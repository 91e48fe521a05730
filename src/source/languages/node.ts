// The members of a workspace are found by name, in `workspace.ts`. This finds what is named by its path.
import { z } from "zod";
import { parseYaml } from "../../system/yaml.js";
import type { Language, Manifest, Reference } from "../manifests.js";
import { pathInRange } from "../package.js";
import type { Need } from "../source.js";

const YARN_PATCH = /^patch:[^#]+#(?:optional!)?(\.\.?\/[^:&]+)/;

const Fields = z.record(z.string(), z.unknown());

/** A package manager installs a link to an absent folder, so a build may get by without all but `dependencies`. */
const FIELDS: Record<string, Need> = {
  dependencies: "required",
  devDependencies: "preferred",
  optionalDependencies: "preferred",
  peerDependencies: "optional",
  overrides: "preferred",
  resolutions: "preferred",
  pnpm: "preferred",
};

export const node: Language = {
  name: "JavaScript",
  marker: /^package\.json$/,
  // The lockfile above counts for an app of any language, so `load.ts` finds it.
  lockfiles: [],
  async *references(folder, manifests) {
    const manifest = await manifests.read(folder, "package.json");
    if (manifest) {
      const fields = manifest.parse(Fields);
      for (const [name, need] of Object.entries(FIELDS)) yield* pathsAmong(fields[name], manifest, need);
    }
    const pnpm = await manifests.read(folder, "pnpm-workspace.yaml");
    if (pnpm) yield* pathsAmong(Fields.safeParse(parseYaml(pnpm.path, pnpm.text)).data?.overrides, pnpm, "preferred");
  },
};

/** Overrides may nest. */
function pathsAmong(ranges: unknown, manifest: Manifest, need: Need): Reference[] {
  if (typeof ranges !== "string")
    return Object.values(ranges ?? {}).flatMap((range) => pathsAmong(range, manifest, need));
  const path = pathInRange(ranges) ?? YARN_PATCH.exec(ranges)?.[1];
  // Some packages link to themselves, as an alias for their own files.
  return path === undefined || manifest.resolve(path) === manifest.folder ? [] : [manifest.refer(path, need)];
}
