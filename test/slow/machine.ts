import { delimiter } from "node:path";

const FOREIGN =
  /^(GITHUB|GH|ACTIONS|RAILWAY|PRISMA|PARTIRI|BRANCHLINE|VITEST)_|^NODE_(ENV|PATH)$|^npm_config_\w*prefix$/;

/** This machine's variables, which npm needs to reach its registry, less all that a workflow or this checkout adds. */
export function userEnvironment() {
  const kept = Object.entries(process.env).filter(([name]) => !FOREIGN.test(name));
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.endsWith(".bin"));
  return { ...Object.fromEntries(kept), PATH: folders.join(delimiter), NEXT_TELEMETRY_DISABLED: "1" };
}
