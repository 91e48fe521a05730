import { join } from "node:path";
import { z } from "zod";
import { BranchlineError } from "../errors/error.js";
import { readDecodedFile } from "../system/text-file.js";

const MEND_JSON = "Mend the file. JSON takes straight double quotes, and no comments or trailing commas.";

// Package managers pass over a field of the wrong type, so it must not stop a deploy either.
const text = z.string().optional().catch(undefined);
const textMap = z.record(z.string(), text).optional().catch(undefined);
const globs = z.array(z.string());

const PackageJson = z.object({
  name: text,
  main: text,
  packageManager: text,
  engines: textMap,
  devEngines: z
    .object({ packageManager: z.object({ name: text, version: text }) })
    .optional()
    .catch(undefined),
  scripts: textMap,
  dependencies: textMap,
  devDependencies: textMap,
  optionalDependencies: textMap,
  peerDependencies: textMap,
  workspaces: z
    .union([globs, z.object({ packages: globs }).transform(({ packages }) => packages)])
    .optional()
    .catch(undefined),
});
export type PackageJson = z.infer<typeof PackageJson>;

export async function readPackage(folder: string): Promise<PackageJson | undefined> {
  const file = join(folder, "package.json");
  const json = await readDecodedFile(file);
  if (json === undefined) return undefined;
  const checked = PackageJson.safeParse(parse(file, json.text));
  if (!checked.success) throw unreadable(file, "It does not hold a JSON object.");
  // The name goes on to find or create a project, and `main` to start the app.
  const doubtful = (["name", "main"] as const).find((field) => /\P{ASCII}/u.test(checked.data[field] ?? ""));
  if (json.isGuessed && doubtful) {
    const why = `It is not UTF-8 but in a code page such as Windows-1252, so the letters in \`${doubtful}\` are in doubt.`;
    throw unreadable(file, why, "Save it as UTF-8.");
  }
  return checked.data;
}

/** Lists the dependencies of every kind. */
export function dependenciesOf(manifest: PackageJson): [name: string, range: string | undefined][] {
  const { dependencies, devDependencies, optionalDependencies, peerDependencies } = manifest;
  return [dependencies, devDependencies, optionalDependencies, peerDependencies].flatMap((map) =>
    Object.entries(map ?? {}),
  );
}

function parse(file: string, json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw unreadable(file, `It is not valid JSON at line ${brokenLine(json)}.`);
  }
}

/** The parser's message may quote the file and give no position, so the longest sound start is found by halving. */
function brokenLine(json: string): number {
  let [sound, broken] = [0, json.trimEnd().length];
  while (broken - sound > 1) {
    const middle = Math.floor((sound + broken) / 2);
    if (canStartJson(json.slice(0, middle))) sound = middle;
    else broken = middle;
  }
  return json.slice(0, sound).split("\n").length;
}

function canStartJson(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (fault) {
    const { message } = fault as SyntaxError;
    return message.startsWith("Unexpected end") || Number(/at position (\d+)/.exec(message)?.[1]) >= start.length;
  }
}

function unreadable(file: string, why: string, fix = MEND_JSON): BranchlineError {
  return new BranchlineError("USAGE_ERROR", { summary: `${file} cannot be read.`, why, fix });
}
