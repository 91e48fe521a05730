// What a run and its build process say to each other, through files in the build's own folder.
import { z } from "zod";

export const JOB_FILE = "job.json";
export const RESULT_FILE = "result.json";
export const ARCHIVE_FILE = "artifact.tar.gz";

export const Job = z.object({
  appFolder: z.string(),
  buildCommand: z.string().optional(),
  entry: z.string().optional(),
  port: z.number().optional(),
  /** The env files that Git tracks, as absolute paths in the copy. */
  trackedEnvFiles: z.array(z.string()),
});
export type Job = z.infer<typeof Job>;

const Problem = z.object({ why: z.string(), fix: z.string().optional() });
export const Result = z.union([z.object({ port: z.number() }), Problem]);
export type Result = z.infer<typeof Result>;

export const MISSING_BUN = {
  why: "This app is built with Bun, which is not on the PATH.",
  fix: "Add a step `uses: oven-sh/setup-bun@v2` before Branchline, or run `npm install --global bun`.",
};

/** Returns the file that a `start-command` such as `node dist/server.js` runs, if that is all it does. */
export function entryOf(startCommand: string): string | undefined {
  return /^(?:node|tsx|bun(?: run)?) +(?:\.\/)?(\w[\w./@-]*\.[cm]?[jt]sx?)$/.exec(startCommand.trim())?.[1];
}

/** Says whether a file or folder of this name is an env file or belongs to Git. */
export function isPrivate(name: string): boolean {
  return name === ".git" || name.toLowerCase().startsWith(".env");
}
