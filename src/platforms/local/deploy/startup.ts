import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { poll } from "../../../system/deadline.js";
import { announcedPorts } from "../../shared/evidence.js";
import type { InstanceStatus } from "../api/schemas.js";
import { listeningPorts } from "../resources/processes.js";
import { isListening } from "../router/loopback.js";

export interface StartFailure {
  why: string;
  fix?: string;
}

const LOG_BYTES = 256 * 1024;
/** After this long, the health probe takes over the wait. */
const SILENCE_MS = 6000;
/** An app may open a port for metrics or a debugger before its own. */
const SECOND_PORT_MS = 4000;

/** Waits for a new process to listen. Returns what is wrong with it, if that is already certain. */
export async function awaitStart(
  { pid, port }: InstanceStatus,
  logFile: string,
  findCrash: () => Promise<string | undefined>,
): Promise<StartFailure | undefined> {
  const look = async (): Promise<StartFailure | "listening" | undefined> => {
    const why = await findCrash();
    if (why) return { why };
    return (await isListening(port)) ? "listening" : undefined;
  };
  const pollFor = (forMs: number): ReturnType<typeof look> => poll(look, { firstMs: 20, mostMs: 50, forMs });

  for (const endsAt = Date.now() + SILENCE_MS; Date.now() < endsAt; ) {
    const seen = await pollFor(1000);
    if (seen) return seen === "listening" ? undefined : seen;
    const [other] = (pid ? await listeningPorts(pid) : undefined) ?? announcedPorts(await readLog(logFile));
    if (other === undefined) continue;
    const verdict = (await pollFor(SECOND_PORT_MS)) ?? wrongPort(other, port);
    return verdict === "listening" ? undefined : verdict;
  }
  return undefined;
}

/** The end of a log, from the start of a line: half a secret would get past the redactor. */
export async function readLog(file: string): Promise<string> {
  const size = (await stat(file).catch(() => undefined))?.size;
  if (!size) return "";
  const start = Math.max(0, size - LOG_BYTES);
  const tail = await text(createReadStream(file, { start, end: size }));
  return start === 0 ? tail : tail.replace(/^[^\n]*\n?/, "");
}

function wrongPort(actual: number, given: number): StartFailure {
  return {
    why: `It listens on the wrong port: ${actual}, while \`PORT\` is ${given}.`,
    fix: "Make the app listen on the port in the `PORT` variable.",
  };
}
