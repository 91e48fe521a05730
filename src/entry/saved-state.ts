/** Under this name the action saves what its post step is to do. */
export const STATE_NAME = "unfinished";

export function savedState(): string {
  return process.env[`STATE_${STATE_NAME}`] ?? "";
}
