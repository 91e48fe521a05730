// A log comes as one JSON reply of a whole hour, which may be too large to hold.

import type { Readable } from "node:stream";
import { JSONParser } from "@streamparser/json";
import { BranchlineError } from "../../../errors/error.js";
import { checkReply, unreadableReply } from "../../../http/replies.js";
import type { LogLine } from "../../operations.js";
import { LogBuffer, MOST_SCANNED_LINES, PAGE_LINES } from "../../shared/log-buffer.js";
import { LogEntry } from "./schemas.js";

export async function parseLogReply(body: Readable, since: number | undefined): Promise<LogBuffer> {
  const lines = new LogBuffer({ lines: MOST_SCANNED_LINES, since });
  const page: LogLine[] = [];
  const notALog = (): BranchlineError => unreadableReply("Partiri", "It is not a whole log.", false);
  let hasLogs = false;
  const parser = new JSONParser({ paths: ["$.logs.*"], keepStack: false });
  parser.onToken = ({ value }) => {
    hasLogs ||= value === "logs";
  };
  parser.onValue = ({ value }) => {
    if (page.push(checkReply("Partiri", LogEntry, value)) === PAGE_LINES) lines.addNewer(page.splice(0));
  };
  parser.onError = (error) => {
    throw error instanceof BranchlineError ? error : notALog();
  };
  for await (const chunk of body) parser.write(chunk);
  if (!hasLogs || !parser.isEnded) throw notALog();
  return lines.addNewer(page);
}
