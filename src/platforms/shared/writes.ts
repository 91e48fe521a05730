// A platform's "yes" is a claim: a write can show late, or never. And another run may be making the same one.
import { eventually, type Lag } from "../../http/writes.js";
import { poll } from "../../system/deadline.js";

export { eventually, type Lag, oldestFirst } from "../../http/writes.js";

/** Makes each attempt in turn until the change reads back, and says whether it did. */
export async function writeUntilShown(
  attempts: readonly (() => Promise<unknown>)[],
  shows: () => Promise<boolean>,
  lag: () => Lag,
): Promise<boolean> {
  for (const attempt of attempts) {
    await attempt();
    if (await eventually(shows, lag())) return true;
  }
  return false;
}

/** For `catch`: a create that is refused as a conflict gives what the other run has made, once that shows. */
export function orFindRival<T>(
  isConflict: (error: unknown) => boolean,
  find: () => Promise<T | undefined>,
  lag: Lag,
): (error: unknown) => Promise<T> {
  return async (error) => {
    const found = isConflict(error) ? await poll(find, lag) : undefined;
    if (found === undefined) throw error;
    return found;
  };
}
