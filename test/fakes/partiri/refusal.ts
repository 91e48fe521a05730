import { STATUS_CODES } from "node:http";
import type { FakeReply } from "../server.js";

/** `error` is the status's name, except where Partiri has a code of its own. */
export function refusal(status: number, message: string | string[], error = STATUS_CODES[status]): FakeReply {
  return { status, json: { statusCode: status, message, error } };
}
