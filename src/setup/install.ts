// Finds the GitHub repository that this copy of Branchline came from, which is the one that a workflow must use.

import { dirname, join } from "node:path";
import { z } from "zod";
import { parseRemote } from "../config/workflow.js";
import { ignoreFailure } from "../errors/error.js";
import { parseJson } from "../http/replies.js";
import { dependenciesOf, readPackage } from "../source/package.js";
import { Git } from "../system/git.js";
import { realPath } from "../system/paths.js";
import type { Environment } from "../system/shell.js";
import { readTextFile } from "../system/text-file.js";

const Manifest = z.object({
  repository: z.union([z.string(), z.object({ url: z.string() }).transform(({ url }) => url)]),
});
const FULL_NAME = /^[A-Za-z\d][\w-]*\/\w[\w.-]*$/;

/** Returns `owner/name`. npm keeps no record of where a global install came from, so the answer may be nothing. */
export async function findOwnRepository(script: string, environment: Environment): Promise<string | undefined> {
  const folder = dirname(dirname(realPath(script)));
  const [installer = folder] = folder.split(/[\\/]node_modules[\\/]/);
  const git = new Git(folder, environment);
  const addresses = [
    // A project's install has this entry, and so have those of npx, pnpm, Yarn and Bun.
    dependenciesOf((await readPackage(installer).catch(ignoreFailure)) ?? {}).find(
      ([name]) => name === "branchline",
    )?.[1],
    (await git.checkout())?.root === folder ? await git.originUrl() : undefined,
    Manifest.safeParse(parseJson((await readTextFile(join(folder, "package.json"))) ?? "")).data?.repository,
  ];
  return addresses.map((address) => readRepositoryName(address ?? "")).find(Boolean);
}

/** Reads `owner/name`, `github:owner/name` or a repository's address on GitHub. */
export function readRepositoryName(text: string): string | undefined {
  const address = text.trim().replace(/^github:|^git\+|#.*$/g, "");
  const remote = parseRemote(address, "github.com");
  const name = remote?.isGitHub ? remote.fullName : address;
  return FULL_NAME.test(name) ? name : undefined;
}
