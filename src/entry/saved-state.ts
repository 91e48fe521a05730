/** Under this name the action saves what its post step is to do. */
export const STATE_NAME = "unfinished";

/** `core.getState` is not used, so that a post step with nothing to do ends without loading the toolkit. */
export function savedState(): string {
  return process.env[`STATE_${STATE_NAME}`] ?? "";
}
