// Each way in has a starter in dist/ that calls its function here with its own address, and loads only what it needs.
import { DAEMONS } from "../platforms/daemons.js";
import { savedState } from "./saved-state.js";

export const action = async (scriptUrl: string): Promise<void> => (await import("./action.js")).action(scriptUrl);
export const cli = async (scriptUrl: string): Promise<void> => (await import("./cli/index.js")).cli(scriptUrl);

/** Every job waits for this step, and it seldom has anything to do. */
export async function post(scriptUrl: string): Promise<void> {
  if (savedState()) await (await import("./action.js")).post(scriptUrl);
}

export async function daemon(): Promise<void> {
  const [name = "", ...args] = process.argv.slice(2);
  await DAEMONS[name]?.(args);
}
