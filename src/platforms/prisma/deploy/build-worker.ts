import "./global-require.js";
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createArchive, createBuildStrategy, resolveBuildSettings } from "@prisma/compute-sdk";
import { detectComputeAppFromDirectory } from "@prisma/compute-sdk/config/directory";
import { ARCHIVE_FILE, isPrivate, JOB_FILE, Job, MISSING_BUN, RESULT_FILE, type Result } from "./build-job.js";

const DEFAULT_PORT = 3000;

/** Runs in a process of its own, because the SDK hands its whole environment to the app's build. */
export async function runBuildJob(folder: string): Promise<void> {
  const job = Job.parse(JSON.parse(await readFile(join(folder, JOB_FILE), "utf8")));
  const result = await build(job, join(folder, ARCHIVE_FILE)).catch(explain);
  await writeFile(join(folder, RESULT_FILE), JSON.stringify(result));
}

async function build({ appFolder: appPath, buildCommand, entry, ...job }: Job, archive: string): Promise<Result> {
  const committed = await Promise.all(job.trackedEnvFiles.map((file) => readFile(file).catch(() => undefined)));
  const detected = entry ? null : await detectComputeAppFromDirectory({ appPath });
  const buildType = detected?.buildType ?? "bun";
  console.log(`Building with the ${detected?.frameworkName ?? "Bun"} preset`);
  const defaults = await resolveBuildSettings({ appPath, buildType });
  const { directory, entrypoint, defaultPortMapping } = await createBuildStrategy({
    appPath,
    buildType,
    entrypoint: entry ?? detected?.entrypoint ?? undefined,
    buildSettings: buildCommand ? { ...defaults, buildCommand, buildCommandSource: "Branchline" } : defaults,
    // Without standalone output, Next.js ships every dependency, and misses those that a workspace has hoisted.
    io: { env: { NEXT_PRIVATE_STANDALONE: "true" }, onOutput: (line) => console.log(line) },
  }).execute();

  const port = job.port ?? defaultPortMapping?.http ?? DEFAULT_PORT;
  if (buildType === "bun") await supplyPort(join(directory, entrypoint), port);
  await removePrivateFiles(directory, committed);
  await writeFile(archive, await createArchive(directory, entrypoint));
  return { port };
}

/** Prisma does not promise to set `PORT`. The statement joins an existing line, which keeps the source map's lines. */
async function supplyPort(bundle: string, port: number): Promise<void> {
  const code = await readFile(bundle, "utf8");
  await writeFile(bundle, code.replace(/^(#!.*\n)?(\/\/ @bun.*\n)?/, `$&process.env.PORT ??= "${port}";`));
}

/** An env file that the build wrote may hold secrets. A framework's copy of a committed one is for the running app. */
async function removePrivateFiles(folder: string, committed: readonly (Buffer | undefined)[]): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (isPrivate(entry.name)) {
      const content = entry.isFile() && (await readFile(path));
      if (!content || !committed.some((each) => each?.equals(content))) await rm(path, { recursive: true });
    } else if (entry.isDirectory()) await removePrivateFiles(path, committed);
  }
}

/** The SDK's errors have no codes. A failed command's message goes on with output that has been printed already. */
function explain(error: unknown): Result {
  const why = (error instanceof Error ? error.message : String(error)).split("\n")[0]?.replace(/:$/, ".") ?? "";
  if (why.startsWith("Bun is required")) return MISSING_BUN;
  if (why.startsWith("Entrypoint")) {
    const fix = "Name the server's file in `start-command`, as in `bun src/server.ts`, or as `main` in package.json.";
    return { why: "The file that starts the app was not found.", fix };
  }
  // The SDK calls any failure of an app without a framework a failure of Bun.
  return { why: why.replace(/^Bun build failed/, "The build failed") };
}
