import { PLATFORMS } from "../platforms/index.js";

/** Runs the background process of the platform that started it. */
export async function daemon(): Promise<void> {
  const [name, ...args] = process.argv.slice(2);
  await PLATFORMS.find((platform) => platform.name === name)?.daemon?.(args);
}
