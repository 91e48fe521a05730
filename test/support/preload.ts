import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** A `NODE_OPTIONS` that runs `source`, a module, first in the bundle's process and in every Node that it starts. */
export function preload(folder: string, source: string): string {
  const file = join(folder, "preload.mjs");
  writeFileSync(file, source);
  return `--import=${pathToFileURL(file)}`;
}
