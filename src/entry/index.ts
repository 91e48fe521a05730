// Each way in has a starter in dist/ that calls its function here with its own address, and loads only what it needs.
import { DAEMONS } from "../platforms/daemons.js";

export const action = async (scriptUrl: string): Promise<void> => (await loadMain()).action(scriptUrl);
export const post = async (): Promise<void> => (await loadMain()).post();
export const cli = async (scriptUrl: string): Promise<void> => (await loadMain()).cli(scriptUrl);

export async function daemon(): Promise<void> {
  const [name = "", ...args] = process.argv.slice(2);
  await DAEMONS[name]?.(args);
}

/** @actions/github builds a proxy agent while it loads, which we never use, and throws on one such as `proxy:8080`. */
async function loadMain(): Promise<typeof import("./main.js")> {
  const { no_proxy: exempted } = process.env;
  process.env.no_proxy = "*";
  const main = await import("./main.js");
  if (exempted === undefined) delete process.env.no_proxy;
  else process.env.no_proxy = exempted;
  return main;
}
