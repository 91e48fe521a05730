import { execSync, spawnSync } from "node:child_process";
import { delimiter, dirname, join } from "node:path";
import { temporaryFolder } from "../support/cleanup.js";

const FOREIGN =
  /^(GITHUB|GH|ACTIONS|RAILWAY|PRISMA|PARTIRI|BRANCHLINE|VITEST)_|^NODE_(ENV|PATH)$|^npm_config_\w*prefix$/;

/** This machine's variables, which npm needs to reach its registry, less all that a workflow or this checkout adds. */
export function userEnvironment() {
  const kept = Object.entries(process.env).filter(([name]) => !FOREIGN.test(name));
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.endsWith(".bin"));
  return { ...Object.fromEntries(kept), PATH: folders.join(delimiter), NEXT_TELEMETRY_DISABLED: "1" };
}

/** `.ci/run` installs a Python that has Django and psycopg. */
const PYTHON = process.env.DJANGO_PYTHON ?? "python3";
export const HAS_DJANGO = spawnSync(PYTHON, ["-c", "import django, psycopg"]).status === 0;
export const WITH_DJANGO = { PATH: [dirname(PYTHON), userEnvironment().PATH].join(delimiter) };

/** These keep Prisma from fetching its native engines, and from looking for updates. */
export const PRISMA_WITHOUT_ENGINES = {
  PRISMA_SCHEMA_ENGINE_BINARY: "/bin/false",
  PRISMA_QUERY_ENGINE_LIBRARY: "/bin/false",
  CHECKPOINT_DISABLE: "1",
};

/** Packs this checkout as npm would publish it, and returns the tarball's path. */
export function packTarball() {
  const folder = temporaryFolder();
  const options = { cwd: join(import.meta.dirname, "../.."), env: userEnvironment() };
  const [{ filename }] = JSON.parse(String(execSync(`npm pack --json --pack-destination "${folder}"`, options)));
  return join(folder, filename);
}
