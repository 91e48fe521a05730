import { isInterruption, toBranchlineError } from "../../errors/error.js";
import type { LogReader } from "../../platforms/operations.js";
import { poll } from "../../system/deadline.js";
import type { Log } from "../../system/log.js";
import { interleave } from "./interleave.js";
import type { LogPrinter } from "./printer.js";

const RETRY = { firstMs: 1000, mostMs: 30_000 };

/** Prints each app's new lines until the run ends, the output is closed, or a read fails for good. */
export async function followLogs(
  logs: readonly { app: string; reader: LogReader }[],
  printer: LogPrinter,
  log: Log,
): Promise<void> {
  const follow = async ({ app, reader }: (typeof logs)[number]): Promise<void> => {
    const retryIfTransient = (error: unknown): undefined => {
      if (isInterruption(error) || !toBranchlineError(error).retryable) throw error;
      log.progress(`${app}: reconnecting. ${toBranchlineError(error).details.summary}`);
      return undefined;
    };
    while (
      await printer.print(interleave([{ app, pages: await poll(() => reader.more().catch(retryIfTransient), RETRY) }]))
    );
  };
  // Ending the run is the usual way to stop following, so it is not a failure.
  await Promise.race(logs.map(follow)).catch((error: unknown) => {
    if (!isInterruption(error)) throw error;
  });
}
