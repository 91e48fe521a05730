import type { getOctokit } from "@actions/github";
import { USER_AGENT } from "../http/address.js";
import { once } from "../system/promises.js";

export type Octokit = ReturnType<typeof getOctokit>;

const READ_ON_IMPORT = /^(GITHUB_EVENT_PATH|GITHUB_API_URL|https?_proxy)$/i;

/**
 * On import, @actions/github parses the event file and builds a proxy agent, and we use neither. It would throw on a
 * malformed value, and print to the CLI's stdout when the file is missing, so those variables are hidden meanwhile.
 */
const importToolkit = once(async () => {
  const { env } = process;
  const hidden = Object.entries(env).filter(([name]) => READ_ON_IMPORT.test(name));
  for (const [name] of hidden) delete env[name];
  try {
    return await import("@actions/github");
  } finally {
    Object.assign(env, Object.fromEntries(hidden));
  }
});

export async function createOctokit(token: string, baseUrl: string): Promise<Octokit> {
  return (await importToolkit()).getOctokit(token, { baseUrl, userAgent: USER_AGENT });
}
