import { poll } from "../../../system/deadline.js";
import { announcedPorts } from "../../shared/evidence.js";
import type { InstanceStatus } from "../api/schemas.js";
import { readLogFile } from "../resources/log-file.js";
import { listeningPorts } from "../resources/processes.js";
import { isListening } from "../router/loopback.js";

export interface StartFailure {
  why: string;
  fix?: string;
}

const LOG_LINES = 2000;
/** After this long, the health probe takes over the wait. */
const SILENCE_MS = 6000;
/** An app may open a port for metrics or a debugger before its own. */
const SECOND_PORT_MS = 4000;

/** Waits for a new process to listen. Returns what is wrong with it, if that is already certain. */
export async function awaitStart(
  { pid, port, otherPorts = [] }: InstanceStatus,
  logFile: string,
  findCrash: () => Promise<string | undefined>,
): Promise<StartFailure | undefined> {
  const look = async (): Promise<StartFailure | "listening" | undefined> => {
    const why = await findCrash();
    if (why) return { why };
    return (await Promise.all([port, ...otherPorts].map(isListening))).every(Boolean) ? "listening" : undefined;
  };
  const pollFor = (forMs: number): ReturnType<typeof look> => poll(look, { firstMs: 20, mostMs: 50, forMs });

  for (const endsAt = Date.now() + SILENCE_MS; Date.now() < endsAt; ) {
    const seen = await pollFor(1000);
    if (seen) return seen === "listening" ? undefined : seen;
    const [other] = (pid ? await listeningPorts(pid) : undefined) ?? announcedPorts(await readLog(logFile));
    if (other === undefined || [port, ...otherPorts].includes(other)) continue;
    const verdict = (await pollFor(SECOND_PORT_MS)) ?? wrongPort(other, port);
    return verdict === "listening" ? undefined : verdict;
  }
  return undefined;
}

/** The end of what a release has printed. */
export async function readLog(file: string): Promise<string> {
  const lines = [...(await readLogFile(file, { lines: LOG_LINES }))].flat();
  return lines.map(({ text }) => text).join("\n");
}

function wrongPort(actual: number, given: number): StartFailure {
  return {
    why: `It listens on the wrong port: ${actual}, while \`PORT\` is ${given}.`,
    fix: "Make the app listen on the port in the `PORT` variable.",
  };
}
