import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import { parseJson, unreadableReply } from "../../../http/replies.js";
import { sleep } from "../../../system/deadline.js";
import type { LogLine, LogQuery, LogReader } from "../../operations.js";
import { LogBuffer, MOST_LOG_LINES, PAGE_LINES, withAllLines } from "../../shared/log-buffer.js";
import { type PrismaApi, SERVICE } from "../api.js";
import { LOG_FOLLOW_MS } from "../timings.js";

const LogRecord = z.discriminatedUnion("type", [
  z.object({ type: z.literal("log"), text: z.string(), byteEnd: z.number() }),
  z.object({
    type: z.literal("terminal"),
    kind: z.string(),
    message: z.string(),
    retryable: z.boolean(),
    cursor: z.string().nullable(),
  }),
]);
type Terminal = Extract<z.infer<typeof LogRecord>, { type: "terminal" }>;

/** Without a cursor, this many of the last lines are read again. */
const OVERLAP_LINES = 5000;

interface Read {
  lines: LogBuffer;
  /** The last record ends at this byte of the whole log. */
  byteEnd: number;
  /** This many records were new. */
  count: number;
  end: Terminal;
}

export async function readLog(api: PrismaApi, deploymentId: string, query: LogQuery): Promise<LogReader> {
  const path = `/v1/deployments/${encodeURIComponent(deploymentId)}/logs`;
  const read = (window: Record<string, string>, wanted: LogQuery, afterByte = -1): Promise<Read> =>
    readRecords(api, `${path}?${new URLSearchParams(window)}`, wanted, afterByte);
  const first = await read({ tail: String(query.filter ? MOST_LOG_LINES : query.lines) }, query);
  let [cursor, byteEnd] = [first.end.cursor, first.byteEnd];
  const readNewer = async (): Promise<Read> => {
    if (cursor) return read({ cursor }, withAllLines(query));
    const readLast = (tail: number): Promise<Read> => read({ tail: String(tail) }, withAllLines(query), byteEnd);
    const last = await readLast(OVERLAP_LINES);
    // With no overlap, lines may lie between the two reads.
    return last.count < OVERLAP_LINES ? last : readLast(MOST_LOG_LINES);
  };
  return {
    history: first.lines,
    async more() {
      await sleep(LOG_FOLLOW_MS);
      const next = await readNewer();
      [cursor, byteEnd] = [next.end.cursor, Math.max(byteEnd, next.byteEnd)];
      return next.lines;
    },
  };
}

async function readRecords(api: PrismaApi, path: string, query: LogQuery, afterByte: number): Promise<Read> {
  let read: Partial<Read> = {};
  await api.stream(path, async (body) => {
    read = await parseRecords(body, query, afterByte);
  });
  const { lines, byteEnd = -1, count = 0, end } = read;
  if (!lines || !end) throw unreadableReply(SERVICE, "The log was cut short.", false);
  if (end.kind !== "error") return { lines, byteEnd, count, end };
  throw new BranchlineError("LOGS_FAILED", {
    summary: "Prisma could not give the log.",
    why: `It said: ${end.message}`,
    fix: "Run it again, or read the log in the Prisma Console.",
    retryable: end.retryable,
  });
}

async function parseRecords(input: Readable, query: LogQuery, afterByte: number): Promise<Partial<Read>> {
  const read: Partial<Read> = {};
  const lines = new LogBuffer(query);
  const page: LogLine[] = [];
  for await (const json of createInterface({ input })) {
    const record = LogRecord.safeParse(parseJson(json)).data;
    if (record?.type === "terminal") read.end = record;
    if (record?.type !== "log" || record.byteEnd <= afterByte) continue;
    read.byteEnd = record.byteEnd;
    read.count = (read.count ?? 0) + 1;
    for (const text of record.text.replace(/\n$/, "").split("\n")) page.push({ text });
    if (page.length >= PAGE_LINES) lines.addNewer(page.splice(0));
  }
  return { ...read, lines: lines.addNewer(page) };
}
