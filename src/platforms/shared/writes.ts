// A platform's "yes" is a claim: a write can show late, or never. And another run may be making the same one.
import { type PollOptions, poll } from "../../system/deadline.js";

/** How long reads may trail a write, and how often to look meanwhile. */
export type Lag = Required<Omit<PollOptions, "isTimeLimit">>;

/** Looks until something is so, and says whether it came to be. */
export async function eventually(isSo: () => Promise<boolean>, lag: Lag): Promise<boolean> {
  return (await poll(async () => (await isSo()) || undefined, lag)) ?? false;
}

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

/** Of several with one name, every run picks the same. */
export function oldestFirst<T extends { id: string; createdAt: Date }>(items: readonly T[]): T[] {
  return items.toSorted((one, other) => +one.createdAt - +other.createdAt || one.id.localeCompare(other.id));
}
