import { join } from "node:path";
import { readTextFile } from "../../../system/text-file.js";

/** The commands of a folder's Procfile, by process type. Empty without one. */
export async function readProcfile(folder: string): Promise<Map<string, string>> {
  const lines = (await readTextFile(join(folder, "Procfile")))?.split("\n") ?? [];
  const entries = lines.map((line) => /^\s*([\w-]+)\s*:\s*(\S.*)/.exec(line)).filter((entry) => entry !== null);
  return new Map(entries.map(([, type = "", command = ""]) => [type, command.trim()]));
}
